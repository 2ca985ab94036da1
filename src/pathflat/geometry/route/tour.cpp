#include "pathflat/geometry/route/tour.h"

#include <algorithm>
#include <numeric>

namespace pathflat {

std::uint32_t Tour::Plan::moved(std::uint32_t rank) const {
  std::uint32_t begin = ranks.begin;
  for (const Piece& piece : pieces()) {
    const Range old = piece.ranks();
    if (old.begin <= rank && rank < old.end) {
      return begin + (piece.is_reversed() ? piece.first_rank - rank : rank - piece.first_rank);
    }
    begin += old.end - old.begin;
  }
  return rank;
}

Tour::Tour(std::size_t track_count)
    : mates_(2 * track_count + 2),
      nodes_(mates_.size()),
      seats_(mates_.size()),
      blocks_{{{0, next_index(mates_)}, 0, false}},
      order_{0} {
  for (std::uint32_t node = 0; node < mates_.size(); ++node) {
    mates_[node] = node ^ 1;
    nodes_[node] = node;
    seats_[node] = {0, node};
  }
}

bool Tour::plan(Cycle cycle, Plan& out) const {
  // The ends by rank: 0 and 1 are those of the first cut, 1 and 2 those of the first piece, and so on.
  struct Cut {
    std::uint32_t rank;  ///< Of its earlier end.
    std::uint32_t end;   ///< That end, in the cycle.
  };
  std::array<Cut, kMostCuts> cuts;
  const std::uint32_t size = next_index(cycle);
  for (std::uint32_t i = 0; i < size / 2; ++i) {
    const std::uint32_t own = rank(cycle[std::size_t{2} * i]);
    const Cut cut{own & ~1U, 2 * i + own % 2};
    std::size_t place = i;
    for (; place > 0 && cut.rank < cuts[place - 1].rank; --place) cuts[place] = cuts[place - 1];
    cuts[place] = cut;
  }
  const auto end_at = [&](std::uint32_t place) { return cuts[place / 2].end ^ (place % 2); };
  const auto rank_at = [&](std::uint32_t place) { return cuts[place / 2].rank + place % 2; };
  std::array<std::uint32_t, 2 * kMostCuts> places;
  for (std::uint32_t place = 0; place < size; ++place) places[end_at(place)] = place;

  out.count = 0;
  out.ranks = {rank_at(1), rank_at(size - 1)};
  for (std::uint32_t place = 0;;) {
    const std::uint32_t left = end_at(place);
    const std::uint32_t reached = left == 0 ? size - 1 : (left == size - 1 ? 0 : twin(left));
    if (places[reached] == size - 1) return out.count + 1 == size / 2;
    place = twin(places[reached]);
    out.room[out.count++] = {cycle[reached], rank_at(places[reached]), rank_at(place)};
  }
}

std::size_t Tour::place_of(std::uint32_t rank) const {
  const auto after =
      std::ranges::partition_point(order_, [&](std::uint32_t i) { return blocks_[i].first_rank <= rank; });
  return static_cast<std::size_t>(after - order_.begin()) - 1;
}

void Tour::split_before(std::uint32_t rank) {
  const std::size_t place = place_of(rank);
  const Block whole = blocks_[order_[place]];
  const std::uint32_t count = rank - whole.first_rank;
  if (count == 0) return;
  const std::uint32_t middle = whole.is_reversed ? whole.nodes.end - count : whole.nodes.begin + count;
  const Range low{whole.nodes.begin, middle};
  const Range high{middle, whole.nodes.end};
  const Block head{whole.is_reversed ? high : low, whole.first_rank, whole.is_reversed};
  const Block tail{whole.is_reversed ? low : high, rank, whole.is_reversed};
  // Only the nodes of the smaller part have to learn of it.
  const bool is_head_new = head.nodes.size() < tail.nodes.size();
  const std::uint32_t added = next_index(blocks_);
  blocks_[order_[place]] = is_head_new ? tail : head;
  blocks_.push_back(is_head_new ? head : tail);
  for (const std::uint32_t node : blocks_.back().nodes.of(nodes_)) seats_[node].block = added;
  order_.insert(order_.begin() + static_cast<std::ptrdiff_t>(place + (is_head_new ? 0 : 1)), added);
}

void Tour::merge_blocks() {
  scratch_.clear();
  for (const std::uint32_t block : order_) {
    const auto own = blocks_[block].nodes.of(nodes_);
    if (blocks_[block].is_reversed) {
      scratch_.insert(scratch_.end(), own.rbegin(), own.rend());
    } else {
      scratch_.insert(scratch_.end(), own.begin(), own.end());
    }
  }
  nodes_.swap(scratch_);
  for (std::uint32_t i = 0; i < nodes_.size(); ++i) seats_[nodes_[i]] = {0, i};
  blocks_.assign(1, {{0, next_index(nodes_)}, 0, false});
  order_.assign(1, 0);
}

void Tour::exchange(Cycle cycle, const Plan& plan) {
  // Merging takes a step for each node, and an exchange one for each block: this makes the two about equal.
  constexpr std::size_t kBalance = 16;
  if (blocks_.size() * blocks_.size() > kBalance * nodes_.size()) merge_blocks();
  for (const Piece& piece : plan.pieces()) split_before(piece.ranks().begin);
  split_before(plan.ranks.end);

  const std::size_t first_place = place_of(plan.ranks.begin);
  std::array<std::size_t, kMostCuts> starts{};
  for (std::size_t i = 0; i < plan.count; ++i) starts[i] = place_of(plan.room[i].first_rank);
  scratch_.clear();
  std::uint32_t rank = plan.ranks.begin;
  for (std::size_t i = 0; i < plan.count; ++i) {
    const bool is_reversed = plan.room[i].is_reversed();
    const std::size_t end = rank + plan.room[i].ranks().size();
    for (std::size_t place = starts[i]; rank < end; place = is_reversed ? place - 1 : place + 1) {
      Block& block = blocks_[order_[place]];
      block.first_rank = rank;
      block.is_reversed = block.is_reversed != is_reversed;
      rank += block.nodes.end - block.nodes.begin;
      scratch_.push_back(order_[place]);
    }
  }
  std::ranges::copy(scratch_, order_.begin() + static_cast<std::ptrdiff_t>(first_place));

  for (std::size_t i = 1; i < cycle.size(); i += 2) {
    const std::uint32_t other = cycle[i + 1 == cycle.size() ? 0 : i + 1];
    mates_[cycle[i]] = other;
    mates_[other] = cycle[i];
  }
}

}  // namespace pathflat
