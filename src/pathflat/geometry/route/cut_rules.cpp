#include "pathflat/geometry/route/cut_rules.h"

#include <algorithm>
#include <array>
#include <queue>
#include <tuple>
#include <utility>

#include "pathflat/geometry/index/buckets.h"

// The job is thought through backwards. The last track must lie outside all that the others enclose. Taking
// it away opens faces to the outside, which lays bare the tracks that may come before it, and so on. Taking
// one away never hides another, so the order in which they are taken cannot lead into a dead end.
//
// A side is one of the two of a use: 2 i below use i, and 2 i + 1 above. A bank is all sides of one track in
// one face. It is reached if that face would be open once the track is gone.
namespace pathflat {
namespace {

class Peeling {
 public:
  Peeling(std::span<const Polyline> tracks, std::span<const std::uint32_t> stages, const TrackMap& map)
      : tracks_(tracks),
        stages_(stages),
        map_(map),
        uses_of_(tracks.size(),
                 [&](const auto& add) {
                   for (std::uint32_t i = 0; i < map.uses.size(); ++i) add(map.uses[i].track, i);
                 }),
        states_(tracks.size()),
        openings_(map.face_count),
        ways_out_(map.face_count, kNobody),
        is_bare_(map.uses.size()) {
    for (const TrackMap::Edge& edge : map.edges) users_left_.push_back(edge.uses.end - edge.uses.begin);
    for (const TrackMap::Use& use : map.uses) states_[use.track].hidden_uses += is_cut(use) ? 1U : 0U;
    for (std::uint32_t edge = next_index(map.edges); edge-- > 0;) {
      const auto [below, above] = map.edges[edge].faces;
      if (below != above) ways_out_[above] = edge;
    }
    find_banks();
  }

  CutRules run() && {
    const Buckets cuts_of_stage(stages_.back() + 1, [&](const auto& add) {
      for (std::uint32_t i = 0; i < map_.uses.size(); ++i) {
        if (is_cut(map_.uses[i])) add(stages_[map_.uses[i].track], i);
      }
    });
    open(TrackMap::kOutside, kNobody);
    for (stage_ = stages_.back() + 1; stage_-- > 0;) {
      for (const std::uint32_t i : cuts_of_stage[stage_]) {
        const TrackMap::Use& use = map_.uses[i];
        // If nothing can be taken, earlier stages enclose what is left of this one.
        while (!states_[use.track].is_gone) {
          if (!take_next()) open_past_earlier_stages(map_.edges[use.edge].faces[0]);
        }
      }
    }
    return std::move(out_);
  }

 private:
  static constexpr std::uint32_t kNobody = ~0U;

  struct State {
    std::uint32_t hidden_uses = 0;
    std::uint32_t last_ruled = kNobody;  ///< The track of the last rule that makes this one wait.
    bool is_touched = false;
    bool is_gone = false;
  };
  struct Opening {
    std::uint32_t time = kNobody;
    std::uint32_t track = kNobody;
  };

  static bool is_cut(const TrackMap::Use& use) { return use.part != TrackMap::Part::bridge; }
  [[nodiscard]] std::uint32_t face_of(std::uint32_t side) const {
    return map_.edges[map_.uses[side / 2].edge].faces[side % 2];
  }
  [[nodiscard]] bool is_open(std::uint32_t face) const { return openings_[face].time != kNobody; }

  void find_banks() {
    bank_of_.resize(2 * map_.uses.size());
    std::vector<std::uint32_t> bank_faces;
    std::vector<std::uint32_t> latest(map_.face_count, kNobody);
    for (std::uint32_t track = 0; track < tracks_.size(); ++track) {
      const std::uint32_t first = next_index(bank_faces);
      for (const std::uint32_t use : uses_of_[track]) {
        for (const std::uint32_t side : {2 * use, 2 * use + 1}) {
          std::uint32_t& bank = latest[face_of(side)];
          if (bank == kNobody || bank < first) {
            bank = next_index(bank_faces);
            bank_faces.push_back(face_of(side));
          }
          bank_of_[side] = bank;
        }
      }
    }
    is_reached_.resize(bank_faces.size());
    sides_of_ = Buckets(bank_faces.size(), [&](const auto& add) {
      for (std::uint32_t side = 0; side < bank_of_.size(); ++side) add(bank_of_[side], side);
    });
    banks_of_ = Buckets(map_.face_count, [&](const auto& add) {
      for (std::uint32_t bank = 0; bank < bank_faces.size(); ++bank) add(bank_faces[bank], bank);
    });
  }

  void lay_bare(std::uint32_t use) {
    if (is_bare_[use] || !is_cut(map_.uses[use])) return;
    is_bare_[use] = true;
    const std::uint32_t track = map_.uses[use].track;
    State& state = states_[track];
    if (--state.hidden_uses == 0) {
      bare_.push(track);
    } else if (!std::exchange(state.is_touched, true)) {
      const Vector size = bounds_of(tracks_[track].points).size();
      touched_.emplace(stages_[track], size.x + size.y, track);
    }
  }

  void reach(std::uint32_t first_bank) {
    for (banks_to_do_.push_back(first_bank); !banks_to_do_.empty();) {
      const std::uint32_t bank = banks_to_do_.back();
      banks_to_do_.pop_back();
      if (is_reached_[bank]) continue;
      is_reached_[bank] = true;
      for (const std::uint32_t side : sides_of_[bank]) {
        if (states_[map_.uses[side / 2].track].is_gone) break;
        lay_bare(side / 2);
        if (users_left_[map_.uses[side / 2].edge] == 1) banks_to_do_.push_back(bank_of_[side ^ 1]);
      }
    }
  }

  void add_rule(std::uint32_t earlier, std::uint32_t later) {
    if (earlier == kNobody || later == kNobody || earlier == later || stages_[earlier] != stages_[later]) {
      return;
    }
    if (std::exchange(states_[later].last_ruled, earlier) != earlier) out_.rules.push_back({earlier, later});
  }

  /// Opens a face, and all that only lacked a way out through it.
  void open(std::uint32_t first_face, std::uint32_t track) {
    openings_[first_face] = {time_++, track};
    for (faces_to_do_.push_back(first_face); !faces_to_do_.empty();) {
      const std::uint32_t face = faces_to_do_.back();
      faces_to_do_.pop_back();
      for (const std::uint32_t bank : banks_of_[face]) {
        reach(bank);
        for (const std::uint32_t side : sides_of_[bank]) {
          if (!opens_way(side ^ 1, track)) continue;
          openings_[face_of(side ^ 1)] = {time_++, track};
          faces_to_do_.push_back(face_of(side ^ 1));
        }
      }
    }
  }

  /// Their tracks may only have scored the sheet. So what they enclose still comes before the track of this
  /// stage that lies round them.
  void open_past_earlier_stages(std::uint32_t face) {
    std::vector<std::uint32_t> edges;
    for (; !is_open(face); face = map_.edges[edges.back()].faces[0]) edges.push_back(ways_out_[face]);
    for (; !edges.empty(); edges.pop_back()) {
      const TrackMap::Edge& edge = map_.edges[edges.back()];
      std::uint32_t track = openings_[edge.faces[0]].track;
      for (const TrackMap::Use& use : edge.uses.of(map_.uses)) {
        if (stages_[use.track] == stage_ && states_[use.track].is_gone) track = use.track;
      }
      if (!is_open(edge.faces[1])) open(edge.faces[1], track);
    }
  }

  /// Whether an edge is gone, with a shut face on this side and an open one on the other. If so, the way out
  /// is there only as long as none of its tracks has been cut.
  bool opens_way(std::uint32_t side, std::uint32_t track) {
    const std::uint32_t edge = map_.uses[side / 2].edge;
    if (users_left_[edge] > 0 || is_open(face_of(side)) || !is_open(face_of(side ^ 1))) return false;
    for (const TrackMap::Use& use : map_.edges[edge].uses.of(map_.uses)) add_rule(track, use.track);
    return true;
  }

  /// A track comes before those that have laid it bare.
  void add_rules_of(std::uint32_t track) {
    std::array<double, 2> inner_lengths{};  // of its halves
    for (const std::uint32_t i : uses_of_[track]) {
      const TrackMap::Use& use = map_.uses[i];
      const TrackMap::Edge& edge = map_.edges[use.edge];
      const auto [below, above] = edge.faces;
      if (is_cut(use) || is_open(below) != is_open(above)) {
        add_rule(track, openings_[openings_[below].time < openings_[above].time ? below : above].track);
      }
      if (is_cut(use) && is_bare_[i] && !is_open(below) && !is_open(above) && users_left_[use.edge] == 1) {
        inner_lengths[static_cast<std::size_t>(use.part)] += edge.length;
      }
    }
    TrackVisit visit{tracks_[track].points, track};
    if (inner_lengths[0] == inner_lengths[1] || ends_meet(visit.vertices)) return;
    visit.entry = inner_lengths[0] > inner_lengths[1] ? 0 : visit.last();
    out_.one_way.push_back(visit);
  }

  void take(std::uint32_t track) {
    add_rules_of(track);
    states_[track].is_gone = true;
    for (const std::uint32_t i : uses_of_[track]) --users_left_[map_.uses[i].edge];
    for (const std::uint32_t i : uses_of_[track]) {
      for (const std::uint32_t side : {2 * i, 2 * i + 1}) {
        if (opens_way(side, track)) open(face_of(side), track);
      }
      if (users_left_[map_.uses[i].edge] != 1) continue;
      const Range uses = map_.edges[map_.uses[i].edge].uses;
      for (std::uint32_t side = 2 * uses.begin; side < 2 * uses.end; ++side) {
        if (is_reached_[bank_of_[side]]) reach(bank_of_[side ^ 1]);
      }
    }
  }

  bool take_next() {
    while (!bare_.empty() && states_[bare_.top()].is_gone) bare_.pop();
    if (!bare_.empty() && stages_[bare_.top()] == stage_) {
      take(bare_.top());
      return true;
    }
    while (!touched_.empty() && states_[std::get<2>(touched_.top())].is_gone) touched_.pop();
    if (touched_.empty() || std::get<0>(touched_.top()) != stage_) return false;
    out_.is_compromise = true;
    take(std::get<2>(touched_.top()));
    return true;
  }

  std::span<const Polyline> tracks_;
  std::span<const std::uint32_t> stages_;
  const TrackMap& map_;
  Buckets uses_of_;                     ///< Each track.
  Buckets sides_of_;                    ///< Each bank.
  Buckets banks_of_;                    ///< Each face.
  std::vector<std::uint32_t> bank_of_;  ///< Each side.

  std::vector<State> states_;            ///< For each track.
  std::vector<Opening> openings_;        ///< For each face.
  std::vector<std::uint32_t> ways_out_;  ///< For each face its first edge, below which is what lies round it.
  std::vector<std::uint32_t> users_left_;  ///< For each edge.
  std::vector<bool> is_bare_;              ///< For each use.
  std::vector<bool> is_reached_;           ///< For each bank.
  std::priority_queue<std::uint32_t> bare_;
  std::priority_queue<std::tuple<std::uint32_t, double, std::uint32_t>> touched_;  ///< Stage, size and track.
  std::vector<std::uint32_t> banks_to_do_;
  std::vector<std::uint32_t> faces_to_do_;
  std::uint32_t stage_ = 0;
  std::uint32_t time_ = 0;
  CutRules out_;
};

}  // namespace

CutRules cut_rules(std::span<const Polyline> tracks, std::span<const std::uint32_t> stages,
                   const TrackMap& map) {
  return tracks.empty() ? CutRules{} : Peeling(tracks, stages, map).run();
}

}  // namespace pathflat
