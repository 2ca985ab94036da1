#include "pathflat/convert/finish/compact_items.h"

#include <numeric>
#include <utility>

#include "pathflat/geometry/areas/stack.h"
#include "pathflat/geometry/borders/sharing.h"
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

/// The start of a ring that was cut, joined or outlined means nothing, unless dashes begin there.
bool keeps_start(const Item& item, Closure closure) {
  return closure == Closure::open || item.style.dashes != kNone || (item.curves && !item.curves->owner);
}

/// Calls `visit(item, contour)` for the drawn contours of the items that are made from curves.
template <class Visit>
void for_each_exact_contour(const Items& items, Visit&& visit) {
  for (const Item& item : items) {
    if (!is_made_from_curves(item)) continue;
    for (const Contour contour : item.curves->path) {
      if (contour.is_drawn()) visit(item, contour);
    }
  }
}

/// A line that was cut is dense already, and still has the joints of its curves among its vertices.
void mark_contours_on_cut_lines(const Items& items, double cell, std::vector<bool>& shares) {
  PointIndex vertices(cell);
  for (const Item& item : items) {
    if (is_made_from_curves(item)) continue;
    for (const Point p : item.lines.points) vertices.add(p);
  }
  if (vertices.size() == 0) return;
  std::size_t next = 0;
  for_each_exact_contour(items, [&](const Item& item, const Contour& contour) {
    const Affine& m = item.curves->transform;
    bool meets = shares[next] || vertices.find(m * contour.start());
    contour.for_each_segment([&](const auto& curve) { meets = meets || vertices.find(m * curve.end); });
    shares[next++] = meets;
  });
}

/// For each of those contours, whether it may run along another line.
std::vector<bool> find_sharing_contours(const Items& items, double cell) {
  std::size_t contours = 0;
  std::size_t segments = 0;
  for_each_exact_contour(items, [&](const Item&, const Contour& contour) {
    ++contours;
    segments += contour.verbs.size() + 1;
  });
  if (contours == 0 || (contours == 1 && items.size() == 1)) return std::vector<bool>(contours);
  SharingFinder finder(cell, contours, segments);
  for_each_exact_contour(items, [&](const Item& item, const Contour& contour) {
    finder.add(contour, item.curves->transform, bounds_kind(item, contour.closure),
               keeps_start(item, contour.closure) ? 1 : 0);
  });
  std::vector<bool> shares = std::move(finder).find_sharing();
  mark_contours_on_cut_lines(items, cell, shares);
  return shares;
}

/// Most contours share no border. Those go straight from their curves to chords, and need no network.
class ItemCompactor {
 public:
  /// `shares` is for each exact contour, or empty if none does.
  ItemCompactor(Items& items, std::vector<bool> shares, const Context& context)
      : items_(items), context_(context), shares_(std::move(shares)) {}

  void run() {
    for (Item& item : items_) blame_line(item.line, [&] { gather(item); });
    if (dense_lines_.empty()) return;
    for (std::size_t i = 0; i < dense_lines_.size(); ++i) dense_lines_[i].line = dense_[i];
    corners_.insert(corners_.end(), context_.curve_corners.begin(), context_.curve_corners.end());
    const Polylines thinned = thin_together(dense_lines_, corners_, context_.accuracy.for_curves,
                                            context_.accuracy.rounding.error());
    for (std::size_t next = 0; next < places_.size();) {
      Item& item = *places_[next].item;
      const Polylines lone = std::exchange(item.lines, {});
      std::uint32_t next_lone = 0;
      for (; next < places_.size() && places_[next].item == &item; ++next) {
        while (next_lone < places_[next].lone_before) item.lines.add(lone[next_lone++]);
        item.lines.add(thinned[next]);
      }
      while (next_lone < lone.size()) item.lines.add(lone[next_lone++]);
    }
  }

 private:
  /// Where a dense line belongs.
  struct Place {
    Item* item;
    std::uint32_t lone_before;
  };

  /// Leaves the item with its lone lines.
  void gather(Item& item) {
    if (is_made_from_curves(item)) {
      item.lines = {};
      item.lines.points.reserve(2 * item.curves->path.segment_count() + 2);
      for (const Contour contour : item.curves->path) {
        if (contour.is_drawn()) gather(item, contour);
      }
      context_.limit.check(lone_points_ += item.lines.points.size());
    } else {
      // Lines of hatching may be nearer to each other than the tolerance.
      const double left = item.role == Role::hatch ? 0 : item.tolerance;
      const double tolerance = left - (item.is_region ? kRegionGridShare * context_.accuracy.for_curves : 0);
      const Polylines lines = std::exchange(item.lines, {});
      for (const Polyline line : lines) {
        dense_.add(line);
        note_dense(item, line.closure, tolerance);
      }
    }
    item.tolerance = 0;
  }

  void gather(Item& item, const Contour& contour) {
    const Curves& curves = *item.curves;
    if ((!shares_.empty() && shares_[next_contour_++]) || !keeps_start(item, contour.closure)) {
      append_curve_corners(contour, curves.transform, corners_);
      note_dense(item, contour.closure,
                 context_.lines.flatten_densely(contour, curves.transform, curves.tolerance, dense_));
    } else {
      context_.lines.flatten(contour, curves.transform, curves.tolerance, item.lines);
    }
  }

  void note_dense(Item& item, Closure closure, double tolerance) {
    // The outline of a straight stroke has round caps and joins.
    const bool may_be_curved = item.was_curved || item.role != Role::drawn || context_.plan.offsets;
    dense_lines_.push_back(
        {{}, tolerance, bounds_kind(item, closure), keeps_start(item, closure), may_be_curved});
    places_.push_back({&item, item.lines.size()});
  }

  Items& items_;
  const Context& context_;
  std::vector<bool> shares_;
  std::size_t next_contour_ = 0;
  std::size_t lone_points_ = 0;
  std::vector<Point> corners_;
  Polylines dense_;
  std::vector<DenseLine> dense_lines_;
  std::vector<Place> places_;  ///< For each of them.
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

void compact_lone_items(Items& items, const Context& context) { ItemCompactor(items, {}, context).run(); }

void compact_items(Items& items, const Context& context) {
  if (std::ranges::any_of(items, &Item::is_thinned)) return;
  ItemCompactor(items, find_sharing_contours(items, kSameVertexShare * context.accuracy.for_curves), context)
      .run();
  if (!context.accuracy.max_segment && !context.plan.makes_tracks) {
    round_regions_together(items, context.accuracy);
  }
}

}  // namespace pathflat
