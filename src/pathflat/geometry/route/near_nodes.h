#pragma once

#include "pathflat/geometry/index/point_tree.h"
#include "pathflat/geometry/route/ruled_tour.h"

namespace pathflat {

/// For each node of a tour, the nodes that are worth joining it to: the nearest, and for the end of a move
/// that is not short also the nearest ends of long moves. Without those, the moves between clusters, such as
/// words or small figures, would never meet. Rings count as they started when this was made.
class NearNodes {
 public:
  static constexpr std::size_t kNearPlaces = 7;
  static constexpr std::size_t kLongMoveEnds = 5;
  /// In a list. Each place may be a ring's, with two nodes.
  static constexpr std::size_t kMost = 2 * (kNearPlaces + kLongMoveEnds);

  /// The tour has not been changed yet.
  explicit NearNodes(const RuledTour& tour);

  [[nodiscard]] double mean_move() const { return mean_move_; }
  [[nodiscard]] std::size_t work() const { return work_; }

  /// The nearest first. The list is good until the next call.
  std::span<const std::uint32_t> of(std::uint32_t node) {
    if (lists_[node].empty() && node != tour_.last_node()) make_list(node);
    return lists_[node].of(listed_);
  }
  /// A few nodes at any point. The list is good until the next call.
  std::span<const std::uint32_t> at(Point p);
  /// For a ring that has got another start far away.
  void forget(std::uint32_t node) { lists_[node] = lists_[Tour::twin(node)] = {}; }

 private:
  /// One node for each place of those whose move is at least so long.
  struct Places {
    Places(const RuledTour& tour, double least_move);

    std::vector<std::uint32_t> nodes;
    PointTree tree;
  };

  void find(const Places& places, Point p, std::size_t count);
  void make_list(std::uint32_t node);

  const RuledTour& tour_;
  double mean_move_;
  Places all_;
  Places long_move_ends_;
  std::vector<Range> lists_;  ///< For each node, in `listed_`. Empty until it is needed.
  std::vector<std::uint32_t> listed_;
  std::vector<std::uint32_t> found_;
  std::size_t work_ = 0;
};

}  // namespace pathflat
