#pragma once

#include "pathflat/scene/hierarchy.h"

namespace pathflat {

/// Goes through the groups in which shapes lie, one after the other, and calls `close` with each that is left
/// and `open` with each that is entered. A copy goes on from the same place.
class GroupWalk {
 public:
  /// Both must outlive it. `empty_layers` are visited on the way, in their places.
  explicit GroupWalk(const Hierarchy& hierarchy, std::span<const std::uint32_t> empty_layers = {})
      : groups_(&hierarchy.groups), waiting_(empty_layers) {}

  template <class Close, class Open>
  void go_to(std::uint32_t group, Close&& close, Open&& open) {
    for (; !waiting_.empty() && comes_before(waiting_.front(), group); waiting_ = waiting_.subspan(1)) {
      move(waiting_.front(), close, open);
    }
    move(group, close, open);
  }

  template <class Close, class Open>
  void finish(Close&& close, Open&& open) {
    for (; !waiting_.empty(); waiting_ = waiting_.subspan(1)) move(waiting_.front(), close, open);
    move(kNone, close, open);
  }

 private:
  [[nodiscard]] bool holds(std::uint32_t outer, std::uint32_t group) const {
    while (group != kNone && group > outer) group = (*groups_)[group].parent;
    return group == outer;
  }
  /// Groups are in the input's order. A layer also has its last chance when its parent is left.
  [[nodiscard]] bool comes_before(std::uint32_t layer, std::uint32_t group) const {
    const std::uint32_t parent = (*groups_)[layer].parent;
    return (group != kNone && layer < group) ||
           (parent != kNone && holds(parent, open_) && !holds(parent, group));
  }

  template <class Close, class Open>
  void move(std::uint32_t to, Close& close, Open& open) {
    // A parent comes before its children, so of two groups the later cannot hold the other.
    for (; open_ != to && open_ != kNone && (to == kNone || open_ > to); open_ = (*groups_)[open_].parent) {
      close((*groups_)[open_]);
    }
    if (open_ == to) return;
    move((*groups_)[to].parent, close, open);
    open((*groups_)[open_ = to]);
  }

  const std::vector<Group>* groups_;
  std::span<const std::uint32_t> waiting_;
  std::uint32_t open_ = kNone;
};

/// A plotter may pause at a layer that holds nothing.
inline std::vector<std::uint32_t> empty_layers_of(const Hierarchy& hierarchy) {
  std::vector<std::uint32_t> layers;
  for (std::uint32_t i = 0; i < hierarchy.groups.size(); ++i) {
    if (hierarchy.groups[i].is_empty_layer) layers.push_back(i);
  }
  return layers;
}

}  // namespace pathflat
