#include "pathflat/geometry/route/near_nodes.h"

#include <algorithm>
#include <array>

namespace pathflat {
namespace {

// As multiples of the mean.
constexpr double kShortMove = 0.7;
constexpr double kLongMove = 2.5;

double mean_move_of(const RuledTour& tour) {
  double travel = 0;
  for (std::uint32_t node = 0; node < tour.last_node(); node += 2) travel += tour.cost(node, node + 1);
  return 2 * travel / tour.last_node();
}

std::vector<std::uint32_t> nodes_with_moves_from(const RuledTour& tour, double least_move) {
  std::vector<std::uint32_t> nodes;
  for (std::uint32_t node = 0; node < tour.last_node(); ++node) {
    const bool has_place = tour.is_on_ring(node) && !nodes.empty() && nodes.back() == Tour::twin(node);
    if (!has_place && tour.cost(node, tour.mate(node)) >= least_move) nodes.push_back(node);
  }
  return nodes;
}

std::vector<Point> places_of_nodes(const RuledTour& tour, std::span<const std::uint32_t> nodes) {
  std::vector<Point> places;
  places.reserve(nodes.size());
  for (const std::uint32_t node : nodes) places.push_back(tour.place(node));
  return places;
}

}  // namespace

NearNodes::Places::Places(const RuledTour& tour, double least_move)
    : nodes(nodes_with_moves_from(tour, least_move)), tree(places_of_nodes(tour, nodes)) {}

NearNodes::NearNodes(const RuledTour& tour)
    : tour_(tour),
      mean_move_(mean_move_of(tour)),
      all_(tour, 0),
      long_move_ends_(tour, kLongMove * mean_move_),
      lists_(tour.last_node() + 1) {}

void NearNodes::find(const Places& places, Point p, std::size_t count) {
  constexpr std::size_t kWorkOfPlace = 4;
  work_ += kWorkOfPlace * count;
  std::array<PointTree::Neighbor, std::max(kNearPlaces, kLongMoveEnds)> room{};
  for (const PointTree::Neighbor near : places.tree.nearby(p, std::span(room).first(count))) {
    const std::uint32_t node = places.nodes[near.id];
    if (std::ranges::find(found_, node) != found_.end()) continue;
    found_.push_back(node);
    if (tour_.is_on_ring(node)) found_.push_back(Tour::twin(node));
  }
}

std::span<const std::uint32_t> NearNodes::at(Point p) {
  constexpr std::size_t kFew = 4;
  found_.clear();
  find(all_, p, kFew);
  return found_;
}

void NearNodes::make_list(std::uint32_t node) {
  const Point place = tour_.place(node);
  found_.clear();
  find(all_, place, kNearPlaces);
  // Those that only the second search finds lie further off.
  if (tour_.cost(node, tour_.mate(node)) > kShortMove * mean_move_) {
    find(long_move_ends_, place, kLongMoveEnds);
  }
  const std::uint32_t begin = next_index(listed_);
  for (const std::uint32_t other : found_) {
    if (other != node && (node == 0 || other != Tour::twin(node))) listed_.push_back(other);
  }
  lists_[node] = {begin, next_index(listed_)};
  if (tour_.is_on_ring(node)) lists_[Tour::twin(node)] = lists_[node];
}

}  // namespace pathflat
