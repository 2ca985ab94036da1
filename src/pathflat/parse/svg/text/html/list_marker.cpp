#include "pathflat/parse/svg/text/html/list_marker.h"

#include <cmath>

namespace pathflat::svg {
namespace {

std::optional<double> first_baseline(const HtmlBox& box) {
  if (!box.lines.lines.empty()) return box.lines.lines.front().baseline;
  for (const HtmlBox& child : box.children) {
    if (const auto baseline = first_baseline(child)) return child.offset.y + *baseline;
  }
  return std::nullopt;
}

}  // namespace

void place_list_marker(const TextJob& job, HtmlBox& item) {
  HtmlBox& marker = *item.marker;
  const double ascent = std::round(job.metrics(*item.part).ascent);
  const double baseline = first_baseline(item).value_or(ascent);
  double reach = 0;  // from the item to the marker's far side
  if (marker.paragraph) {
    marker.shaped = job.typesetter().shape(marker.paragraph->text(), job.line());
    marker.lines = text::set_lines(marker.paragraph->text(), marker.shaped, {});
    marker.size = marker.lines.size;
    marker.offset.y = baseline - first_baseline(marker).value_or(0);
    for (const text::Cluster& cluster : marker.shaped.clusters) reach += cluster.advance;
  } else {
    // Chromium's measures, in whole pixels.
    constexpr double kBulletGap = 7;
    const double two_thirds = std::floor(2 * ascent / 3);
    marker.size = std::floor((two_thirds + 1) / 2) * Vector{1, 1};
    marker.offset.y = baseline - ascent + std::floor(1.5 * (ascent - two_thirds));
    reach = two_thirds + kBulletGap;
  }
  marker.offset.x = is_reversed(item) ? item.size.x + reach - marker.size.x : -reach;
}

Path bullet_outline(ListMarker kind, const Box& box) {
  Path outline;
  const Vector radii = box.size() / 2;
  const Point middle = box.min + radii;
  if (kind == ListMarker::square) {
    outline.add_rectangle(box);
  } else if (kind == ListMarker::disc) {
    outline.add_ellipse(middle, radii);
  } else {
    // A line of one pixel, whose inner edge runs the other way round.
    constexpr Vector kHalfLine{0.5, 0.5};
    outline.add_ellipse(middle, radii + kHalfLine);
    Path hole;
    if (radii.x > kHalfLine.x) hole.add_ellipse({}, radii - kHalfLine);
    outline.add(hole, {1, 0, 0, -1, middle.x, middle.y});
  }
  return outline;
}

}  // namespace pathflat::svg
