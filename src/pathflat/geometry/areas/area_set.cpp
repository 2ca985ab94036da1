#include "pathflat/geometry/areas/area_set.h"

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/window_cut.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {

AreaSet::AreaSet(std::vector<Polylines> areas, double slack)
    : areas_(std::move(areas)), slack_(slack), windows_(areas_.size()) {
  std::vector<Box> placed;
  for (const Polylines& area : areas_) {
    boxes_.push_back(bounds_of(area.points));
    placed.push_back(area.empty() ? Box::at({}, {}) : boxes_.back());
    double size = 0;
    for (const Polyline ring : area) size += signed_area(ring.points);
    sizes_.push_back(std::abs(size));
  }
  order_ = nearby_order(placed);
  for (std::size_t leaf = 0; leaf < order_.size(); ++leaf) placed[leaf] = boxes_[order_[leaf]];
  tree_ = BoxTree(placed);
}

const Window& AreaSet::window(std::uint32_t area) {
  if (!windows_[area]) windows_[area].emplace(areas_[area], slack_);
  return *windows_[area];
}

std::vector<std::uint32_t> AreaSet::larger_neighbours(std::uint32_t area) const {
  std::vector<std::uint32_t> found;
  const Box box = boxes_[area].grown(slack_);
  tree_.search([&](const Box& other) { return other.touches(box); },
               [&](std::size_t leaf) {
                 if (is_smaller(area, order_[leaf])) found.push_back(order_[leaf]);
               });
  return found;
}

bool AreaSet::holds(std::uint32_t outer, std::uint32_t inner) {
  if (areas_[inner].empty()) return true;
  const Box common = boxes_[outer].grown(slack_).intersection(boxes_[inner]);
  Polylines seen;
  return common.min == boxes_[inner].min && common.max == boxes_[inner].max &&
         cut_lines(window(outer), areas_[inner], seen) == Visibility::whole;
}

bool AreaSet::meets(std::uint32_t larger, std::uint32_t smaller) {
  Polylines seen;
  return cut_lines(window(larger), areas_[smaller], seen) != Visibility::hidden;
}

bool AreaSet::overlap(std::uint32_t a, std::uint32_t b) {
  const Box box = boxes_[a].intersection(boxes_[b]);
  if (!box.has_area()) return false;
  const double grid = grid_for(slack_ / 16);
  Path frame;
  frame.add_rectangle(box);
  Polylines common = flatten(frame, {}, slack_);
  for (const std::uint32_t area : {a, b}) {
    common = combine(window(area).rings_within(box), FillRule::nonzero, BooleanOp::intersect, common, grid);
  }
  double size = 0;
  for (const Polyline ring : common) size += signed_area(ring.points);
  return std::abs(size) > slack_ * perimeter_of(common) / 2;
}

}  // namespace pathflat
