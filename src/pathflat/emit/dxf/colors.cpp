#include "pathflat/emit/dxf/colors.h"

namespace pathflat::dxf {
namespace {

constexpr int kForegroundIndex = 7;

struct IndexedColor {
  int index = 0;
  std::array<int, 3> channels{};
};

/// The indices from 10 to 249 are 24 hues, each in five values, each pure and pale.
constexpr IndexedColor wheel_color(int index) {
  constexpr int kValues[] = {255, 165, 127, 76, 38};
  const int value = kValues[index % 10 / 2];
  const int least = index % 2 == 0 ? 0 : value / 2;
  const auto channel = [&](int own_hue) {
    const int ahead = (index / 10 - 1 - own_hue + 24) % 24;
    return least + (value - least) * std::clamp(8 - std::min(ahead, 24 - ahead), 0, 4) / 4;
  };
  return {index, {channel(0), channel(8), channel(16)}};
}

/// Without the greys from 250 on, about which programs disagree.
constexpr auto kIndexedColors = [] {
  std::array<IndexedColor, 250> colors{{{1, {255, 0, 0}},
                                        {2, {255, 255, 0}},
                                        {3, {0, 255, 0}},
                                        {4, {0, 255, 255}},
                                        {5, {0, 0, 255}},
                                        {6, {255, 0, 255}},
                                        {kForegroundIndex, {0, 0, 0}},
                                        {8, {128, 128, 128}},
                                        {9, {192, 192, 192}},
                                        {255, {255, 255, 255}}}};
  for (int index = 10; index < 250; ++index) colors[static_cast<std::size_t>(index)] = wheel_color(index);
  return colors;
}();

}  // namespace

CadColor cad_color(Color color) {
  const auto gap = [&](const IndexedColor& other) {
    return square(color.red - other.channels[0]) + square(color.green - other.channels[1]) +
           square(color.blue - other.channels[2]);
  };
  const IndexedColor& nearest = *std::ranges::min_element(kIndexedColors, {}, gap);
  if (nearest.index <= kForegroundIndex && gap(nearest) == 0) return {nearest.index};
  return {nearest.index, color.red << 16U | color.green << 8U | color.blue};
}

}  // namespace pathflat::dxf
