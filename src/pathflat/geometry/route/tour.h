#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// An order of tracks that can be cut and put together anew in about the square root of their number of
/// steps.
///
/// Its nodes are the ends of the moves between tracks. Node 0 is where the tool starts, 2 i + 1 and 2 i + 2
/// are the ends of track i, and the last node stands for wherever the tool stops. A node's rank is its place
/// on the way. At first each node has its own number as its rank.
class Tour {
 public:
  static constexpr std::size_t kMostCuts = 10;

  /// Nodes that differ: the moves 0-1, 2-3 and so on go, and 1-2, 3-4 and so on to last-0 come.
  using Cycle = std::span<const std::uint32_t>;

  /// A stretch between two cuts, from the end at which it is now to be entered.
  struct Piece {
    std::uint32_t first_node;
    std::uint32_t first_rank;
    std::uint32_t last_rank;

    [[nodiscard]] bool is_reversed() const { return last_rank < first_rank; }
    [[nodiscard]] Range ranks() const {
      return is_reversed() ? Range{last_rank, first_rank + 1} : Range{first_rank, last_rank + 1};
    }
  };
  /// What lies between the first cut and the last, in its new order.
  struct Plan {
    std::array<Piece, kMostCuts - 1> room;
    std::size_t count = 0;
    Range ranks;

    [[nodiscard]] std::span<const Piece> pieces() const { return {room.data(), count}; }
    /// The rank that a node would have afterwards.
    [[nodiscard]] std::uint32_t moved(std::uint32_t rank) const;
  };

  explicit Tour(std::size_t track_count);

  static std::uint32_t track_of(std::uint32_t node) { return (node - 1) / 2; }
  /// The other end of the same track.
  static std::uint32_t twin(std::uint32_t node) { return ((node - 1) ^ 1) + 1; }

  [[nodiscard]] std::uint32_t last_node() const { return next_index(mates_) - 1; }
  /// The other end of the move.
  [[nodiscard]] std::uint32_t mate(std::uint32_t node) const { return mates_[node]; }
  [[nodiscard]] std::uint32_t rank(std::uint32_t node) const {
    const Block& block = blocks_[seats_[node].block];
    const std::uint32_t index = seats_[node].index;
    return block.first_rank + (block.is_reversed ? block.nodes.end - 1 - index : index - block.nodes.begin);
  }

  /// False if the exchange would leave a loop of tracks apart from the rest.
  bool plan(Cycle cycle, Plan& out) const;
  void exchange(Cycle cycle, const Plan& plan);

 private:
  /// A run of `nodes_` that is whole on the way.
  struct Block {
    Range nodes;
    std::uint32_t first_rank;
    bool is_reversed;
  };
  struct Seat {
    std::uint32_t block;
    std::uint32_t index;  ///< In `nodes_`.
  };

  /// The place in `order_` of the block that holds the rank.
  [[nodiscard]] std::size_t place_of(std::uint32_t rank) const;
  void split_before(std::uint32_t rank);
  void merge_blocks();

  std::vector<std::uint32_t> mates_;
  std::vector<std::uint32_t> nodes_;
  std::vector<Seat> seats_;
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> order_;  ///< Of the blocks.
  std::vector<std::uint32_t> scratch_;
};

}  // namespace pathflat
