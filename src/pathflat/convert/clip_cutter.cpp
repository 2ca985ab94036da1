#include "pathflat/convert/clip_cutter.h"

namespace pathflat {
namespace {

std::size_t deepest_nesting(const Hierarchy& hierarchy) {
  std::vector<std::uint32_t> depths;
  std::uint32_t deepest = 1;
  for (const Group& group : hierarchy.groups) {
    depths.push_back((group.parent == kNone ? 0 : depths[group.parent]) + (group.clip == kNone ? 0 : 1));
    deepest = std::max(deepest, depths.back());
  }
  return deepest;
}

Visibility cut_each(const Window& window, const Polylines& lines, Polylines& seen) {
  bool is_whole = true;
  for (const Polyline line : lines) is_whole = window.cut(line, seen) == Visibility::whole && is_whole;
  return is_whole ? Visibility::whole : seen.empty() ? Visibility::hidden : Visibility::partial;
}

bool is_inside(const Window& window, const Polylines& rings, FillRule rule, double grid) {
  Polylines seen;
  // The rings may lie inside and yet enclose one of the window's holes.
  return cut_each(window, rings, seen) == Visibility::whole &&
         combine(rings, rule, Operation::subtract, window.rings_within(bounds_of(rings.points)), grid)
             .empty();
}

}  // namespace

ClipCutter::ClipCutter(const Scene& scene, const Affine& to_output, const Accuracy& accuracy)
    : scene_(scene),
      to_output_(to_output),
      tolerance_(accuracy.for_curves),
      grid_(scene.clips.empty()
                ? 0
                : grid_for(accuracy.for_polygons / static_cast<double>(deepest_nesting(scene.hierarchy)))) {}

bool ClipCutter::select(std::uint32_t group) {
  if (scene_.clips.empty()) return false;
  wanted_.clear();
  for (; group != kNone; group = scene_.hierarchy.groups[group].parent) {
    if (const std::uint32_t clip = scene_.hierarchy.groups[group].clip; clip != kNone) {
      wanted_.push_back(clip);
    }
  }
  if (wanted_.empty()) return false;
  auto kept = windows_.begin();
  for (; kept != windows_.end() && !wanted_.empty() && kept->first == wanted_.back(); ++kept) {
    wanted_.pop_back();
  }
  windows_.erase(kept, windows_.end());
  for (; !wanted_.empty(); wanted_.pop_back()) {
    const Clip& clip = scene_.clips[wanted_.back()];
    windows_.emplace_back(wanted_.back(), Window(scene_.regions[clip.region].to_polygons(
                                                     to_output_ * clip.transform, tolerance_),
                                                 kGridSteps * grid_));
  }
  return true;
}

Visibility ClipCutter::visibility(const Box& box) const {
  Visibility least = Visibility::whole;
  for (const auto& [clip, window] : windows_) least = std::min(least, window.visibility(box));
  return least;
}

Visibility ClipCutter::cut_lines(Polylines& lines) const {
  Visibility least = Visibility::whole;
  for (const auto& [clip, window] : windows_) {
    Polylines seen;
    least = std::min(least, cut_each(window, lines, seen));
    lines = std::move(seen);
  }
  return least;
}

Visibility ClipCutter::cut_area(Polylines& rings, FillRule rule) const {
  Visibility least = Visibility::whole;
  for (const auto& [clip, window] : windows_) {
    if (rings.empty() || window.visibility(bounds_of(rings.points)) == Visibility::whole ||
        is_inside(window, rings, rule, grid_)) {
      continue;
    }
    rings = combine(rings, rule, Operation::intersect, window.rings_within(bounds_of(rings.points)), grid_);
    least = rings.empty() ? Visibility::hidden : Visibility::partial;
  }
  return least;
}

}  // namespace pathflat
