#include "pathflat/convert/finish/compact_items.h"

#include <numeric>

#include "pathflat/geometry/areas/stack.h"
#include "pathflat/geometry/borders/thin_together.h"
#include "pathflat/geometry/index/point_index.h"
#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

/// Of the tolerance, the share for the grid on which thinned regions are laid together again.
constexpr double kRegionGridShare = 0.001;

/// Whether the item's lines, if it has any, were only for earlier stages to look at. Otherwise its stroke was
/// fitted to them.
bool is_made_from_curves(const Item& item) {
  return item.curves && (item.lines.empty() || item.tolerance > 0);
}

Bounds bounds_kind(const Item& item, Closure closure) {
  if (item.is_region) return Bounds::region;
  return item.style.fill || closure == Closure::closed ? Bounds::area : Bounds::nothing;
}

/// Calls `visit` with the start and with the end of each segment.
template <class Visitor>
void for_each_joint(const Contour& contour, const Affine& m, Visitor&& visit) {
  visit(m * contour.start());
  contour.for_each_segment([&](const auto& curve) { visit(m * curve.end); });
}

/// For each line of the items in turn, whether it has a joint in common with another, and one of them bounds
/// something.
std::vector<bool> find_meeting_lines(const Items& items, double cell) {
  struct Visitors {
    std::uint32_t first_line;
    bool are_several = false;
    bool has_area = false;
  };
  PointIndex index(cell);
  std::vector<Visitors> visitors;
  std::vector<std::uint32_t> joints;
  std::vector<Range> lines;
  const auto add_line = [&](Bounds bounds, const auto& for_each_point) {
    const std::uint32_t begin = next_index(joints);
    for_each_point([&](Point p) {
      joints.push_back(index.add(p));
      if (joints.back() == visitors.size()) visitors.push_back({next_index(lines)});
      Visitors& here = visitors[joints.back()];
      here.are_several = here.are_several || here.first_line != lines.size();
      here.has_area = here.has_area || bounds != Bounds::nothing;
    });
    lines.push_back({begin, next_index(joints)});
  };
  for (const Item& item : items) {
    if (is_made_from_curves(item)) {
      for (const Contour contour : item.curves->path) {
        if (!contour.is_drawn()) continue;
        add_line(bounds_kind(item, contour.closure),
                 [&](const auto& add) { for_each_joint(contour, item.curves->transform, add); });
      }
    } else {
      for (const Polyline line : item.lines) {
        add_line(bounds_kind(item, line.closure),
                 [&](const auto& add) { std::ranges::for_each(line.points, add); });
      }
    }
  }
  std::vector<bool> meets;
  meets.reserve(lines.size());
  for (const Range line : lines) {
    meets.push_back(std::ranges::any_of(line.of(joints), [&](std::uint32_t joint) {
      return visitors[joint].are_several && visitors[joint].has_area;
    }));
  }
  return meets;
}

/// Most contours meet no other. Those go straight from their curves to chords, and need no dense line.
class ItemCompactor {
 public:
  ItemCompactor(Items& items, const Context& context)
      : items_(items), context_(context), corners_(context.curve_corners) {
    if (std::ranges::any_of(items, is_made_from_curves)) {
      meets_ = find_meeting_lines(items, kSameVertexShare * context.accuracy.for_curves);
    }
  }

  void run() {
    for (Item& item : items_) blame_line(item.line, [&] { gather(item); });
    for (std::size_t i = 0; i < dense_lines_.size(); ++i) dense_lines_[i].line = dense_[i];
    const Polylines thinned = thin_together(dense_lines_, corners_, context_.accuracy.for_curves,
                                            context_.accuracy.rounding.error());
    std::size_t next = 0;
    std::size_t next_thinned = 0;
    std::size_t next_lone = 0;
    for (std::size_t i = 0; i < items_.size(); ++i) {
      for (; next < ends_[i]; ++next) {
        items_[i].lines.add(is_dense_[next] ? thinned[next_thinned++] : lone_[next_lone++]);
      }
      items_[i].tolerance = 0;
    }
  }

 private:
  /// Takes the item's lines away.
  void gather(Item& item) {
    if (is_made_from_curves(item)) {
      for (const Contour contour : item.curves->path) {
        if (contour.is_drawn()) gather(item, contour);
      }
    } else {
      // Lines of hatching may be nearer to each other than the tolerance.
      const double left = item.role == Role::hatch ? 0 : item.tolerance;
      const double tolerance = left - (item.is_region ? kRegionGridShare * context_.accuracy.for_curves : 0);
      for (const Polyline line : item.lines) {
        dense_.add(line);
        note_dense(item, line.closure, tolerance);
      }
    }
    item.lines = {};
    ends_.push_back(is_dense_.size());
  }

  void gather(const Item& item, const Contour& contour) {
    const Curves& curves = *item.curves;
    if (meets_[is_dense_.size()] || !keeps_start(item, contour.closure)) {
      append_curve_corners(contour, curves.transform, corners_);
      note_dense(item, contour.closure,
                 context_.lines.flatten_densely(contour, curves.transform, curves.tolerance, dense_));
    } else {
      context_.lines.flatten(contour, curves.transform, curves.tolerance, lone_);
      context_.limit.check(lone_.points.size());
      is_dense_.push_back(false);
    }
  }

  /// The start of a ring that was cut, joined or outlined means nothing, unless dashes begin there.
  [[nodiscard]] static bool keeps_start(const Item& item, Closure closure) {
    return closure == Closure::open || item.style.dashes != kNone || (item.curves && !item.curves->owner);
  }

  void note_dense(const Item& item, Closure closure, double tolerance) {
    dense_lines_.push_back({{}, tolerance, bounds_kind(item, closure), keeps_start(item, closure)});
    is_dense_.push_back(true);
  }

  Items& items_;
  const Context& context_;
  std::vector<Point> corners_;
  // For each line of the items in turn.
  std::vector<bool> meets_;
  std::vector<bool> is_dense_;
  std::vector<std::size_t> ends_;  ///< For each item, where its lines end among those.
  Polylines lone_;
  Polylines dense_;
  std::vector<DenseLine> dense_lines_;
};

/// Rounded one by one, regions could overlap where they come near each other.
void round_regions_together(Items& items, const Accuracy& accuracy) {
  const auto is_sheet = [](const Item& item) {
    return item.is_region && (item.style.fill || !item.style.stroke);
  };
  std::vector<Sheet> sheets;
  for (Item& item : items) {
    if (is_sheet(item)) sheets.push_back({std::move(item.lines)});
  }
  if (sheets.empty()) return;
  std::vector<std::uint32_t> themselves(sheets.size());
  std::iota(themselves.begin(), themselves.end(), 0);
  const Stack stack(sheets, accuracy.rounding, kRegionGridShare * accuracy.for_curves);
  std::vector<Polygons> areas = stack.seen_areas(themselves, Stack::Output::rounded);
  std::size_t sheet = 0;
  for (Item& item : items) {
    if (!is_sheet(item)) continue;
    // A sliver beside a neighbour may vanish. An island or a stroke goes on, to be written or warned of.
    const bool is_lost = areas[sheet].rings.empty() && (item.style.stroke || !stack.has_neighbour(sheet));
    item.set_lines(std::move(is_lost ? sheets[sheet].rings : areas[sheet].rings));
    ++sheet;
  }
  std::erase_if(items, [](const Item& item) { return item.lines.empty(); });
}

}  // namespace

void compact_items(Items& items, const Context& context) {
  ItemCompactor(items, context).run();
  if (!context.accuracy.max_segment && !context.plan.makes_tracks) {
    round_regions_together(items, context.accuracy);
  }
}

}  // namespace pathflat
