#include "pathflat/geometry/route/batches.h"

#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "pathflat/geometry/index/buckets.h"

namespace pathflat {
namespace {

template <class T>
using LeastFirst = std::priority_queue<T, std::vector<T>, std::greater<>>;

class Batcher {
 public:
  Batcher(std::span<const TrackVisit> tracks, std::span<const std::uint32_t> stages,
          std::span<const std::uint32_t> kinds, std::span<const Precedence> rules)
      : tracks_(tracks),
        stages_(stages),
        kinds_(kinds),
        rules_(rules),
        followers_(tracks.size(),
                   [&](const auto& add) {
                     for (const Precedence rule : rules) add(rule.earlier, rule.later);
                   }),
        states_(tracks.size()),
        ready_(kinds.back() + 1),
        foreign_waits_(ready_.size()) {
    for (const auto [earlier, later] : rules) {
      const bool is_foreign = kinds[earlier] != kinds[later];
      ++states_[later].waits;
      foreign_waits_[kinds[later]] += is_foreign ? 1 : 0;
      if (is_foreign || states_[later].holds_up_other_kind) states_[earlier].holds_up_other_kind = true;
    }
  }

  std::vector<TrackBatch> run() && {
    for (std::uint32_t track = 0; track < tracks_.size(); ++track) {
      if (states_[track].waits == 0) make_ready(track);
    }
    while (!turns_.empty()) {
      const std::uint32_t kind = std::get<2>(turns_.top());
      turns_.pop();
      if (!ready_[kind].empty()) add_batch(kind);
    }
    for (const auto [earlier, later] : rules_) {
      if (states_[earlier].batch != states_[later].batch) continue;
      batches_[states_[later].batch].rules.push_back({states_[earlier].place, states_[later].place});
    }
    return std::move(batches_);
  }

 private:
  /// Why a kind may go next, the better reason first.
  enum class Reason : std::uint8_t { can_be_finished, holds_up_other_kind };
  struct State {
    std::uint32_t waits = 0;
    bool holds_up_other_kind = false;
    std::uint32_t batch = 0;
    std::uint32_t place = 0;
  };

  void ask_for_turn(std::uint32_t track, Reason reason) {
    if (kinds_[track] != running_) turns_.emplace(stages_[track], reason, kinds_[track]);
  }

  void make_ready(std::uint32_t track) {
    const bool is_first = ready_[kinds_[track]].empty();
    ready_[kinds_[track]].push(track);
    if (foreign_waits_[kinds_[track]] == 0) {
      if (is_first) ask_for_turn(track, Reason::can_be_finished);
    } else if (states_[track].holds_up_other_kind) {
      ask_for_turn(track, Reason::holds_up_other_kind);
    }
  }

  void add_batch(std::uint32_t kind) {
    running_ = kind;
    Route& route = batches_.emplace_back().tracks;
    while (!ready_[kind].empty()) {
      const std::uint32_t track = ready_[kind].top();
      ready_[kind].pop();
      states_[track].batch = next_index(batches_) - 1;
      states_[track].place = next_index(route);
      route.push_back(tracks_[track]);
      for (const std::uint32_t later : followers_[track]) {
        if (kinds_[later] != kind && --foreign_waits_[kinds_[later]] == 0) {
          ask_for_turn(later, Reason::can_be_finished);
        }
        if (--states_[later].waits == 0) make_ready(later);
      }
    }
  }

  std::span<const TrackVisit> tracks_;
  std::span<const std::uint32_t> stages_;
  std::span<const std::uint32_t> kinds_;
  std::span<const Precedence> rules_;
  Buckets followers_;
  std::vector<State> states_;
  std::vector<LeastFirst<std::uint32_t>> ready_;  ///< For each kind.
  std::vector<std::size_t> foreign_waits_;        ///< For each kind, its rules that wait for another.
  LeastFirst<std::tuple<std::uint32_t, Reason, std::uint32_t>> turns_;  ///< With the stage and the kind.
  std::uint32_t running_ = ~0U;
  std::vector<TrackBatch> batches_;
};

}  // namespace

std::vector<TrackBatch> batch_tracks(std::span<const TrackVisit> tracks,
                                     std::span<const std::uint32_t> stages,
                                     std::span<const std::uint32_t> kinds,
                                     std::span<const Precedence> rules) {
  return tracks.empty() ? std::vector<TrackBatch>() : Batcher(tracks, stages, kinds, rules).run();
}

}  // namespace pathflat
