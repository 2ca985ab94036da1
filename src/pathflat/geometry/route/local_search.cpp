#include "pathflat/geometry/route/local_search.h"

#include <algorithm>
#include <array>
#include <deque>
#include <random>
#include <utility>

#include "pathflat/geometry/route/near_nodes.h"
#include "pathflat/geometry/route/ruled_tour.h"

// The exchanges are those of Lin and Kernighan: take out a move, join its end to a near node, take out that
// node's move, and so on while the sum is a gain. As in Helsgaun's variant, only the last step has to give
// one tour, so this also finds the exchanges that shift a stretch without reversing it.
namespace pathflat {
namespace {

/// How many near nodes are tried at each step of an exchange.
constexpr std::array<std::size_t, 4> kBreadths{8, 4, 2, 1};
/// The search for the first local optimum ends after this many steps for each track.
constexpr std::size_t kMostWorkOfTrack = 3000;

class LocalSearch {
 public:
  LocalSearch(RuledTour& tour, std::uint32_t seed)
      : tour_(tour),
        near_(tour),
        is_waiting_(tour.last_node() + 1),
        is_in_cycle_(tour.last_node() + 1),
        random_(seed + 1),
        least_gain_(1e-7 * near_.mean_move()) {}

  void run(std::size_t spare_work) {
    const std::size_t limit = kMostWorkOfTrack * tour_.last_node() / 2;
    for (std::uint32_t node = 0; node <= tour_.last_node(); ++node) wake(node);
    settle(limit);
    for (std::uint32_t node = 1; node < tour_.last_node() && work() < limit; node += 2) {
      if (tour_.is_on_ring(node) && move_ring(node)) settle(limit);
    }
    tour_.keep();
    const std::size_t begin = work();
    while (work() - begin < spare_work) {
      disturb(end_of_longer_move());
      settle(begin + spare_work);
      if (tour_.saved() > least_gain_) {
        tour_.keep();
      } else {
        tour_.take_back();
      }
    }
  }

 private:
  [[nodiscard]] std::size_t work() const { return work_ + tour_.work() + near_.work(); }

  void wake(std::uint32_t node) {
    if (std::exchange(is_waiting_[node], 1) == 0) waiting_.push_back(node);
  }

  void settle(std::size_t limit) {
    while (!waiting_.empty() && work() < limit) {
      const std::uint32_t node = waiting_.front();
      waiting_.pop_front();
      is_waiting_[node] = 0;
      if (tour_.is_on_ring(node)) restart_ring(node);
      push_cut(node);
      extend(tour_.cost(node, cycle_.back()));
      pop_cut();
    }
  }

  void push_cut(std::uint32_t node) {
    cycle_.push_back(node);
    cycle_.push_back(tour_.mate(node));
    is_in_cycle_[node] = is_in_cycle_[cycle_.back()] = 1;
  }
  void pop_cut() {
    for (int i = 0; i < 2; ++i, cycle_.pop_back()) is_in_cycle_[cycle_.back()] = 0;
  }

  bool try_exchange(Tour::Cycle cycle) {
    if (!tour_.try_exchange(cycle)) return false;
    for (const std::uint32_t node : cycle) wake(node);
    return true;
  }

  /// `gain` is what the cycle saves before its last node is joined to anything.
  bool extend(double gain) {
    struct Hop {
      double gain;
      std::uint32_t node;
    };
    const std::uint32_t loose = cycle_.back();
    const std::size_t depth = cycle_.size() / 2 - 1;
    std::array<Hop, NearNodes::kMost + 1> steps;
    std::size_t count = 0;
    const auto consider = [&](std::uint32_t node) {
      const double left = gain - tour_.cost(loose, node);
      if (!(left > least_gain_)) return false;
      if (is_in_cycle_[node] != 0) return true;
      const Hop step{left + tour_.cost(node, tour_.mate(node)), node};
      std::size_t i = count++;
      for (; i > 0 && step.gain > steps[i - 1].gain; --i) steps[i] = steps[i - 1];
      steps[i] = step;
      return true;
    };
    for (const std::uint32_t node : near_.of(loose)) {
      if (!consider(node) && !tour_.is_on_ring(node)) break;
    }
    if (depth == 0) consider(tour_.last_node());
    work_ += count + 2;
    for (std::size_t i = 0; i < std::min(count, kBreadths[depth]); ++i) {
      push_cut(steps[i].node);
      const bool is_done =
          (steps[i].gain - tour_.cost(cycle_.back(), cycle_.front()) > least_gain_ && try_exchange(cycle_)) ||
          (depth + 1 < kBreadths.size() && extend(steps[i].gain));
      pop_cut();
      if (is_done) return true;
    }
    return false;
  }

  struct Entry {
    double cost;
    std::uint32_t vertex = 0;
  };

  /// The best start between two nodes that is found by going downhill from one, in ever smaller strides.
  Entry entry_between(const TrackVisit& ring, std::uint32_t vertex, std::uint32_t a, std::uint32_t b) {
    const auto entry_at = [&](std::uint32_t i) {
      ++work_;
      return Entry{tour_.cost(ring.vertices[i], a) + tour_.cost(ring.vertices[i], b), i};
    };
    const std::uint32_t count = ring.last();
    Entry best = entry_at(vertex);
    for (std::uint32_t stride = (count + 2) / 4; stride > 0; stride = stride == 1 ? 0 : (stride + 1) / 2) {
      for (const std::uint32_t ahead : {stride, count - stride}) {
        for (Entry next = entry_at((best.vertex + ahead) % count); next.cost < best.cost - least_gain_;) {
          best = next;
          next = entry_at((best.vertex + ahead) % count);
        }
      }
    }
    return best;
  }

  void restart_ring(std::uint32_t node) {
    const TrackVisit& ring = tour_.visit(node);
    const std::array mates{tour_.mate(node), tour_.mate(Tour::twin(node))};
    const std::uint32_t entry = entry_between(ring, ring.entry, mates[0], mates[1]).vertex;
    if (entry == ring.entry) return;
    tour_.restart(node, entry);
    for (const std::uint32_t mate : mates) wake(mate);
  }

  /// Puts a ring into another move that passes near any part of it.
  bool move_ring(std::uint32_t node) {
    constexpr std::uint32_t kMostLookouts = 16;
    const TrackVisit& ring = tour_.visit(node);
    const std::uint32_t twin = Tour::twin(node);
    const std::uint32_t before = tour_.mate(node);
    const std::uint32_t after = tour_.mate(twin);
    Entry best{tour_.cost(node, before) + tour_.cost(node, after) - tour_.cost(before, after) - least_gain_};
    if (!(best.cost > 0)) return false;
    std::uint32_t host = node;
    Point last_lookout = ring.vertices[0];
    for (std::uint32_t i = 0; i < ring.last(); i += ring.last() / kMostLookouts + 1) {
      if (i > 0 && distance(ring.vertices[i], last_lookout) < near_.mean_move()) continue;
      last_lookout = ring.vertices[i];
      for (const std::uint32_t a : near_.at(last_lookout)) {
        if (a == node || a == twin || a == before || a == after) continue;
        const std::uint32_t b = tour_.mate(a);
        const Entry entry = entry_between(ring, i, a, b);
        if (const double added = entry.cost - tour_.cost(a, b); added < best.cost) {
          best = {added, entry.vertex};
          host = a;
        }
      }
    }
    if (host == node || !try_exchange(std::array{node, before, after, twin, host, tour_.mate(host)})) {
      return false;
    }
    tour_.restart(node, best.vertex);
    near_.forget(node);
    return true;
  }

  /// Of a few moves taken at random the longest, since there is most to be gained.
  std::uint32_t end_of_longer_move() {
    constexpr int kDraws = 6;
    std::uint32_t best = 0;
    double longest = -1;
    for (int i = 0; i < kDraws; ++i) {
      const auto node = static_cast<std::uint32_t>(random_() % tour_.last_node());
      if (const double move = tour_.cost(node, tour_.mate(node)); move > longest) {
        longest = move;
        best = node;
      }
    }
    return best;
  }

  /// Makes an exchange among near nodes, whatever it costs.
  void disturb(std::uint32_t node) {
    constexpr std::size_t kCuts = 4;
    push_cut(node);
    for (std::size_t tries = 0; tries < 4 * kCuts; ++tries) {
      ++work_;
      const std::span<const std::uint32_t> others = near_.of(cycle_.back());
      if (others.empty()) break;
      const std::uint32_t next = others[random_() % others.size()];
      if (is_in_cycle_[next] != 0) continue;
      push_cut(next);
      if (cycle_.size() < 2 * kCuts) continue;
      if (try_exchange(cycle_)) break;
      pop_cut();
    }
    while (!cycle_.empty()) pop_cut();
  }

  RuledTour& tour_;
  NearNodes near_;
  std::deque<std::uint32_t> waiting_;
  std::vector<std::uint8_t> is_waiting_;
  std::vector<std::uint32_t> cycle_;
  std::vector<std::uint8_t> is_in_cycle_;
  std::minstd_rand random_;  ///< The standard fixes its numbers.
  double least_gain_;        ///< Less may be an error of rounding.
  std::size_t work_ = 0;
};

}  // namespace

Route search_locally(Route route, std::span<const Precedence> rules, Point from, std::size_t spare_work,
                     std::uint32_t seed) {
  RuledTour tour(std::move(route), rules, from);
  LocalSearch(tour, seed).run(spare_work);
  return tour.route();
}

}  // namespace pathflat
