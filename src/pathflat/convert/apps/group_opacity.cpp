#include "pathflat/convert/apps/group_opacity.h"

#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// An overlap that is thinner than this share of the drawing's size is taken for a common border.
constexpr double kThinnestOverlap = 2e-4;
/// The work grows with the square of a group's size. These bound it for a whole drawing.
constexpr std::size_t kMostCoatPairs = 20'000'000;
constexpr std::size_t kMostOverlapPoints = 5'000'000;

/// The fill or the stroke of a shape in a translucent group.
struct Coat {
  std::size_t shape = 0;
  Style style;
  Box box;                            ///< It may be too large.
  std::optional<Polylines> area{};    ///< Coarse, and made when it is first needed.
  std::vector<std::size_t> covers{};  ///< The coats that hide some of it.
};

class CoverFinder {
 public:
  CoverFinder(const Scene& scene, Diagnostics& diagnostics) : scene_(scene), diagnostics_(diagnostics) {
    const std::vector<Group>& groups = scene.hierarchy.groups;
    for (std::uint32_t i = 0; i < groups.size(); ++i) {
      const std::uint32_t outer = outermost_around(groups[i].parent);
      outermost_.push_back(outer == kNone && groups[i].opacity < 1 ? i : outer);
    }
  }

  /// In drawing order.
  std::vector<Coat> find() {
    for (std::size_t i = 0; i < scene_.shapes.size(); ++i) add_coats(i);
    for (std::size_t lower = 0; lower < coats_.size(); ++lower) {
      const std::uint32_t group = outermost_around(shape_of(lower).group);
      for (std::size_t upper = lower + 1;
           upper < coats_.size() && outermost_around(shape_of(upper).group) == group; ++upper) {
        if (++pairs_ > kMostCoatPairs || points_ > kMostOverlapPoints) {
          diagnostics_.warn(shape_of(lower).line,
                            "this format has no group opacity, and a translucent group is too complex to "
                            "cut, so its shapes shine through each other; use -f xaml for WPF or Avalonia");
          return std::move(coats_);
        }
        if (coats_[lower].box.touches(coats_[upper].box)) compare(lower, upper);
      }
      coats_[lower].area.reset();
    }
    return std::move(coats_);
  }

 private:
  [[nodiscard]] std::uint32_t outermost_around(std::uint32_t group) const {
    return group == kNone ? kNone : outermost_[group];
  }
  [[nodiscard]] const Shape& shape_of(std::size_t coat) const { return scene_.shapes[coats_[coat].shape]; }

  void add_coats(std::size_t index) {
    const Shape& shape = scene_.shapes[index];
    if (outermost_around(shape.group) == kNone || scene_.hierarchy.opacity_of(shape.group) == 0) return;
    const Style& style = scene_.palette.styles[shape.style];
    const Box box = shape.region == kNone ? scene_.path_of(shape).tight_bounds(shape.transform)
                                          : scene_.regions[shape.region].bounds(shape.transform);
    const double reach = style.pen.width * shape.transform.max_scale() * std::max(style.pen.miter_limit, 2.0);
    if (box.empty() || !std::isfinite(length(box.size()) + reach)) return;
    const bool has_fill = scene_.palette.is_visible(style.fill);
    const bool is_fill_first = style.order == PaintOrder::fill_first;
    if (has_fill && is_fill_first) coats_.push_back({index, style.fill_only(), box});
    if (scene_.palette.is_visible(style.stroke)) {
      coats_.push_back({index, style.stroke_only(), box.grown(reach)});
    }
    if (has_fill && !is_fill_first) coats_.push_back({index, style.fill_only(), box});
  }

  [[nodiscard]] double tolerance_for(const Box& box) const {
    return kThinnestOverlap / 2 * std::max(length(scene_.page.view_box.size()), length(box.size()));
  }

  const Polylines& area_of(Coat& coat) {
    if (coat.area) return *coat.area;
    const Shape& shape = scene_.shapes[coat.shape];
    const double tolerance = tolerance_for(coat.box);
    const double own_tolerance = tolerance / shape.transform.max_scale();
    if (!(own_tolerance > 0 && std::isfinite(own_tolerance))) return coat.area.emplace();
    Region region =
        shape.region == kNone ? Region{.rule = coat.style.fill_rule} : scene_.regions[shape.region];
    if (shape.region == kNone) region.path.add(scene_.path_of(shape));
    if (coat.style.fill) return coat.area.emplace(region.to_polygons(shape.transform, tolerance));
    const Path line =
        region.is_plain() ? std::move(region.path) : to_path(region.to_polygons({}, own_tolerance));
    return coat.area.emplace(stroke_area(line, coat.style.pen, shape.transform,
                                         without_noise(own_tolerance, magnitude(line, {})),
                                         grid_for(tolerance / 10)));
  }

  bool overlap(Coat& a, Coat& b) {
    const double tolerance = std::max(tolerance_for(a.box), tolerance_for(b.box));
    if (area_of(a).empty() || area_of(b).empty()) return false;
    points_ += a.area->points.size() + b.area->points.size();
    double area = 0;
    double perimeter = 0;
    const Polylines common =
        combine(*a.area, FillRule::nonzero, BooleanOp::intersect, *b.area, grid_for(tolerance / 10));
    for (const Polyline ring : common) {
      area += signed_area(ring.points);
      perimeter += polyline_length(ring.points);
    }
    return std::abs(area) > tolerance * perimeter / 2;
  }

  /// Whether the upper coat is opaque as far as the innermost group that holds both.
  [[nodiscard]] bool hides(std::size_t upper, std::size_t lower) const {
    const Style& style = coats_[upper].style;
    const Paint& paint = style.fill ? *style.fill : *style.stroke;
    if (paint.color.alpha < 1 || paint.pattern != kNone) return false;
    if (paint.gradient != kNone &&
        std::ranges::any_of(scene_.palette.gradients[paint.gradient].stops.of(scene_.palette.stops),
                            [](const GradientStop& stop) { return stop.color.alpha < 1; })) {
      return false;
    }
    const std::vector<Group>& groups = scene_.hierarchy.groups;
    for (std::uint32_t a = shape_of(upper).group, b = shape_of(lower).group; a != b;) {
      if (a > b && groups[a].opacity < 1) return false;
      std::uint32_t& later = a > b ? a : b;
      later = groups[later].parent;
    }
    return true;
  }

  void compare(std::size_t lower, std::size_t upper) {
    if (!overlap(coats_[lower], coats_[upper])) return;
    if (hides(upper, lower)) return coats_[lower].covers.push_back(upper);
    diagnostics_.warn(shape_of(upper).line,
                      "this format has no group opacity, so more shines through translucent paint in a "
                      "translucent group; make one of them opaque");
  }

  const Scene& scene_;
  Diagnostics& diagnostics_;
  std::vector<std::uint32_t> outermost_;  ///< For each group, the outermost translucent one around it.
  std::vector<Coat> coats_;
  std::size_t pairs_ = 0;
  std::size_t points_ = 0;
};

/// For a mask's content: the clips and masks of `group` that `other` is not in too. They have one root.
std::uint32_t copy_own_cuts(std::uint32_t group, std::uint32_t other, Hierarchy& hierarchy) {
  std::uint32_t copy = kNone;
  while (group != other) {
    if (group < other) {
      other = hierarchy.groups[other].parent;
      continue;
    }
    const Group original = hierarchy.groups[group];
    copy = hierarchy.add({.parent = copy, .clip = original.clip, .mask = original.mask});
    group = original.parent;
  }
  return copy;
}

/// A mask that is white, but black where the coat is covered.
std::uint32_t add_cover_mask(const Coat& coat, std::span<const Coat> coats, const Scene& original,
                             Scene& out) {
  const Shape& covered = original.shapes[coat.shape];
  const Box box = coat.box.grown(length(coat.box.size()));
  const std::uint32_t rectangle = out.paths.contour_count();
  out.paths.add_rectangle(box);
  std::vector<Shape> content{{.contours = {rectangle, rectangle + 1},
                              .style = out.palette.add(Style{.fill = Paint{{255, 255, 255}}}),
                              .line = covered.line}};
  for (const std::size_t index : coat.covers) {
    const Shape& cover = original.shapes[coats[index].shape];
    Style black = coats[index].style;
    (black.fill ? black.fill : black.stroke) = Paint{};
    content.push_back({cover.contours, cover.transform, cover.region, out.palette.add(black),
                       copy_own_cuts(cover.group, covered.group, out.hierarchy), cover.line});
  }
  return out.add(Mask{MaskKind::luminance, out.add_content(std::move(content)), box});
}

}  // namespace

std::optional<Scene> with_covered_paint_masked(const Scene& scene, Diagnostics& diagnostics) {
  if (std::ranges::all_of(scene.hierarchy.groups, [](const Group& group) { return group.opacity == 1; })) {
    return std::nullopt;
  }
  const std::vector<Coat> coats = CoverFinder(scene, diagnostics).find();
  const auto is_covered = [](const Coat& coat) { return !coat.covers.empty(); };
  if (std::ranges::none_of(coats, is_covered)) return std::nullopt;

  Scene out = scene;
  out.shapes.clear();
  auto next = coats.begin();
  for (std::size_t i = 0; i < scene.shapes.size(); ++i) {
    const auto first = next;
    while (next != coats.end() && next->shape == i) ++next;
    if (std::none_of(first, next, is_covered)) {
      out.shapes.push_back(scene.shapes[i]);
      continue;
    }
    for (const Coat& coat : std::span(first, next)) {
      Shape part = scene.shapes[i];
      part.style = out.palette.add(coat.style);
      if (is_covered(coat)) {
        part.group =
            out.hierarchy.add({.parent = part.group, .mask = add_cover_mask(coat, coats, scene, out)});
      }
      out.shapes.push_back(part);
    }
  }
  return out;
}

}  // namespace pathflat
