#include "pathflat/geometry/route/ruled_tour.h"

#include <algorithm>
#include <utility>

namespace pathflat {

RuledTour::RuledTour(Route route, std::span<const Precedence> rules, Point from)
    : visits_(std::move(route)),
      tour_(visits_.size()),
      places_{from},
      is_on_ring_{0},
      ruled_(visits_.size(), [&](const auto& add) {
        for (const Precedence rule : rules) {
          add(rule.earlier, 2 * rule.later + 1);
          add(rule.later, 2 * rule.earlier + 1);
        }
      }) {
  for (const TrackVisit& visit : visits_) {
    places_.insert(places_.end(), {visit.start(), visit.end()});
    is_on_ring_.insert(is_on_ring_.end(), 2, ends_meet(visit.vertices) ? 1 : 0);
  }
  is_on_ring_.push_back(0);
}

bool RuledTour::keeps_rules(const Tour::Plan& plan) {
  constexpr std::size_t kMostCheckedNodes = 4000;
  if (ruled_.empty()) return true;
  // A rule is known to both its tracks, so one piece that keeps its direction need not be looked at.
  const Tour::Piece* spared = nullptr;
  for (const Tour::Piece& piece : plan.pieces()) {
    if (!piece.is_reversed() && (spared == nullptr || piece.ranks().size() > spared->ranks().size())) {
      spared = &piece;
    }
  }
  if (plan.ranks.size() - (spared ? spared->ranks().size() : 0) > kMostCheckedNodes) return false;
  for (const Tour::Piece& piece : plan.pieces()) {
    if (&piece == spared) continue;
    std::uint32_t node = piece.first_node;
    for (std::size_t left = piece.ranks().size() / 2; left > 0; --left, node = mate(Tour::twin(node))) {
      ++work_;
      for (const std::uint32_t other : ruled_[Tour::track_of(node)]) {
        ++work_;
        const std::uint32_t own_rank = tour_.rank(node);
        const std::uint32_t other_rank = tour_.rank(other);
        if ((own_rank < other_rank) != (plan.moved(own_rank) < plan.moved(other_rank))) return false;
      }
    }
  }
  return true;
}

bool RuledTour::try_exchange(Tour::Cycle cycle) {
  constexpr std::size_t kWorkOfCut = 10;
  Tour::Plan plan;
  work_ += cycle.size() / 2;
  if (!tour_.plan(cycle, plan) || !keeps_rules(plan)) return false;
  work_ += kWorkOfCut * cycle.size();
  for (std::size_t i = 0; i < cycle.size(); i += 2) {
    saved_ += cost(cycle[i], cycle[i + 1]) - cost(cycle[i + 1], cycle[(i + 2) % cycle.size()]);
  }
  tour_.exchange(cycle, plan);
  cycles_.insert(cycles_.end(), cycle.begin(), cycle.end());
  cycles_.push_back(next_index(cycle));
  return true;
}

void RuledTour::set_entry(std::uint32_t node, std::uint32_t entry) {
  TrackVisit& ring = visits_[Tour::track_of(node)];
  ring.entry = entry;
  places_[node] = places_[Tour::twin(node)] = ring.start();
}

void RuledTour::restart(std::uint32_t node, std::uint32_t entry) {
  const auto both_moves = [&] { return cost(node, mate(node)) + cost(node, mate(Tour::twin(node))); };
  const double before = both_moves();
  old_entries_.push_back({node, visit(node).entry});
  set_entry(node, entry);
  saved_ += before - both_moves();
}

void RuledTour::keep() {
  saved_ = 0;
  cycles_.clear();
  old_entries_.clear();
}

void RuledTour::take_back() {
  for (; !old_entries_.empty(); old_entries_.pop_back()) {
    set_entry(old_entries_.back().node, old_entries_.back().entry);
  }
  while (!cycles_.empty()) {
    // Begun one node later, a cycle takes out the moves that it put in.
    const std::size_t size = cycles_.back();
    const auto cycle = std::span(cycles_).last(size + 1);
    cycle.back() = cycle.front();
    Tour::Plan plan;
    tour_.plan(cycle.subspan(1), plan);
    tour_.exchange(cycle.subspan(1), plan);
    cycles_.resize(cycles_.size() - cycle.size());
  }
  saved_ = 0;
}

Route RuledTour::route() const {
  Route route;
  route.reserve(visits_.size());
  for (std::uint32_t node = mate(0); node != last_node(); node = mate(Tour::twin(node))) {
    TrackVisit& next = route.emplace_back(visit(node));
    if (node % 2 == 0 && !is_on_ring(node)) next.entry = next.last() - next.entry;
  }
  return route;
}

}  // namespace pathflat
