#include "pathflat/convert/clip_cutter.h"

#include "pathflat/geometry/areas/window_cut.h"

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
    least = std::min(least, pathflat::cut_lines(window, lines, seen));
    lines = std::move(seen);
  }
  return least;
}

Visibility ClipCutter::cut_area(Polylines& rings, FillRule rule) const {
  Visibility least = Visibility::whole;
  for (const auto& [clip, window] : windows_) {
    const Box box = bounds_of(rings.points);
    if (rings.empty() || window.visibility(box) == Visibility::whole) continue;
    const Polylines near = window.rings_within(box);
    // The rings may lie inside and yet enclose one of the window's holes.
    if (Polylines seen; pathflat::cut_lines(window, rings, seen) == Visibility::whole &&
                        combine(rings, rule, Operation::subtract, near, grid_).empty()) {
      continue;
    }
    rings = combine(rings, rule, Operation::intersect, near, grid_);
    least = rings.empty() ? Visibility::hidden : Visibility::partial;
  }
  return least;
}

}  // namespace pathflat
