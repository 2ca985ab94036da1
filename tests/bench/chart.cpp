
#include <algorithm>
#include <cmath>

#include "bench/tables.h"
#include "pathflat/base/format.h"

namespace pathflat::bench {
namespace {

constexpr double kLeft = 80;
constexpr double kRight = 560;
constexpr double kTop = 40;
constexpr double kBottom = 370;
constexpr std::string_view kColors[] = {"#d1341c", "#2f6fbf", "#f08a24", "#2f9e5b", "#8455b8", "#6b7480"};

/// A logarithmic axis with a margin at each end.
struct Scale {
  double least;
  double most;
  double from;
  double to;

  [[nodiscard]] double operator()(double value) const {
    return std::lerp(from, to, 0.05 + 0.9 * std::log(value / least) / std::log(most / least));
  }
};

std::string grid(const Scale& x, const Scale& y) {
  std::string svg;
  for (int power = -4; power < 9; ++power) {
    for (const double digit : {1, 2, 5}) {
      const double value = digit * std::pow(10.0, power);
      if (digit == 1 && x(value) > kLeft && x(value) < kRight) {
        svg += fmt::format(
            R"(<path d="M{0:.1f} {1}V{2}" stroke="#dde1e6"/><text x="{0:.1f}" y="{3}" text-anchor="middle">{4:g}</text>)"
            "\n",
            x(value), kTop, kBottom, kBottom + 18, value);
      }
      if (y(value) > kTop && y(value) < kBottom) {
        svg += fmt::format(
            R"(<path d="M{0} {1:.1f}H{2}" stroke="#dde1e6"/><text x="{3}" y="{4:.1f}" text-anchor="end">{5:.0f}</text>)"
            "\n",
            kLeft, y(value), kRight, kLeft - 8, y(value) + 4, value);
      }
    }
  }
  return svg;
}

}  // namespace

std::string chart(std::span<const Measurement> measurements) {
  const auto [least, most] = std::ranges::minmax(measurements, {}, &Measurement::worst_error);
  const auto [fewest, many] = std::ranges::minmax(measurements, {}, &Measurement::segments);
  const Scale x{least.worst_error, most.worst_error, kLeft, kRight};
  const Scale y{static_cast<double>(fewest.segments), static_cast<double>(many.segments), kBottom, kTop};
  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="740" height="420" viewBox="0 0 740 420" font-family="sans-serif" font-size="13">
<rect width="740" height="420" fill="#fff"/>
<text x="80" y="24" font-size="15">Segments against the worst error. Lower and further left is better.</text>
<text x="320" y="410" text-anchor="middle">Worst error of any curve, on a page of 1000 units</text>
)" + grid(x, y);
  for (std::size_t series = 0;
       series < measurements.size() && measurements[series].tolerance == measurements[0].tolerance;
       ++series) {
    const std::string_view color = kColors[series % std::size(kColors)];
    std::string points;
    for (const Measurement& m : measurements) {
      if (m.name != measurements[series].name) continue;
      const double height = y(static_cast<double>(m.segments));
      points += fmt::format("{:.1f},{:.1f} ", x(m.worst_error), height);
      svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="4" fill="{}"/>)", x(m.worst_error), height,
                         color);
    }
    svg += fmt::format(
        R"(<polyline points="{0}" fill="none" stroke="{1}" stroke-width="2"/><text x="{2}" y="{3}" fill="{1}">{4}</text>)"
        "\n",
        points, color, kRight + 20, kTop + 20 + 22 * static_cast<double>(series), measurements[series].name);
  }
  return svg + "</svg>\n";
}

}  // namespace pathflat::bench
