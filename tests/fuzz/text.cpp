#include <algorithm>
#include <utility>

#include "pathflat/text/lines.h"
#include "pathflat/text/typesetter.h"
#include "pipeline.h"

namespace pathflat::fuzz {
namespace {

/// Takes the bytes both as a font and as a string.
void set_as_text(const std::string& bytes) {
  Diagnostics diagnostics;
  text::Typesetter typesetter({.fonts = fonts()}, diagnostics);
  typesetter.add_font({"Fuzzed", bytes}, 1);
  const text::Style plain{.font = {.families = {"Fuzzed"}}};
  const text::Style fancy{.font = {.families = {"Fuzzed"}, .weight = 700, .slant = text::Slant::italic},
                          .letter_spacing = 1,
                          .caps = text::Caps::small};
  text::Text content{.direction = static_cast<text::Direction>(bytes.size() % 2),
                     .is_vertical = bytes.size() % 3 == 0};
  content.append("ABC ff O אב 日", {.style = &plain});
  const std::string_view tail =
      std::string_view(bytes).substr(bytes.size() - std::min<std::size_t>(bytes.size(), 200));
  content.append(tail.substr(0, tail.size() / 2), {.style = &plain, .wrap = text::Wrap::anywhere});
  content.append(tail.substr(tail.size() / 2),
                 {.style = &fancy, .embedding = static_cast<text::Embedding>(bytes.size() % 5)});
  content.append("Aa O", {.style = &fancy, .joint = text::Joint::anew});

  const text::Shaped shaped = typesetter.shape(content, 1);
  const text::Lines lines = text::set_lines(content, shaped, {.width = 100, .align = text::Align::justify});
  Path path;
  std::uint32_t covered = 0;
  for (std::size_t i = 0; i < shaped.clusters.size(); ++i) {
    // The clusters must take up every character, in order.
    if (std::exchange(covered, shaped.clusters[i].characters.end) != shaped.clusters[i].characters.begin) {
      std::abort();
    }
    typesetter.draw(shaped, shaped.clusters[i], Affine::translate(lines.origins[i] - Point{}), path, 1);
  }
  const Box box = PathView(path).tight_bounds();
  if (!box.empty() && !(is_finite(box.min) && is_finite(box.max))) std::abort();
}

}  // namespace
}  // namespace pathflat::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathflat;
  const std::string bytes(data, data + size);
  try {
    fuzz::set_as_text(bytes);
  } catch (const Error&) {
    return 0;
  }
  // As the content of each element that holds text.
  const std::string frames[] = {
      "<text>" + bytes + "</text>",
      "<flowRoot><flowRegion><rect width='50' height='50'/></flowRegion><flowPara>" + bytes +
          "</flowPara></flowRoot>",
      "<foreignObject width='50' height='50'><div xmlns='http://www.w3.org/1999/xhtml'>" + bytes +
          "</div></foreignObject>"};
  fuzz::run_pipeline(
      "<svg viewBox='0 0 99 99'><path id='p' d='M0 0Q50 90 99 0'/>" + frames[size % 3] + "</svg>",
      InputFormat::svg);
  return 0;
}
