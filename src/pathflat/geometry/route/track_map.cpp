#include "pathflat/geometry/route/track_map.h"

#include <algorithm>
#include <array>
#include <utility>

#include "pathflat/geometry/areas/overlay/lattice.h"
#include "pathflat/geometry/areas/overlay/sweep_status.h"
#include "pathflat/geometry/index/buckets.h"
#include "pathflat/geometry/index/disjoint_sets.h"
#include "pathflat/geometry/index/point_tree.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {
namespace {

/// A border's channel holds its track, and its part in the lowest bits.
constexpr std::uint32_t kChannelsOfTrack = 4;

class TrackBorders {
 public:
  explicit TrackBorders(const Lattice& lattice) : lattice_(lattice) {}

  std::vector<Border> of(std::span<const Polyline> tracks, double gap) && {
    for (std::uint32_t i = 0; i < tracks.size(); ++i) add_track(tracks[i].points, i);
    add_bridges(tracks, gap);
    return std::move(borders_);
  }

 private:
  void add(IntPoint from, IntPoint to, std::uint32_t track, TrackMap::Part part) {
    if (lattice_.grid().center(from) == lattice_.grid().center(to)) return;
    borders_.push_back({{from, to}, 1, kChannelsOfTrack * track + static_cast<std::uint32_t>(part)});
  }
  [[nodiscard]] IntPoint on_grid(Point p) const { return lattice_.grid().center(lattice_.to_point(p)); }

  void add_track(std::span<const Point> points, std::uint32_t track) {
    const std::size_t begin = borders_.size();
    double to_middle = polyline_length(points) / 2;
    IntPoint from = on_grid(points[0]);
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double step = distance(points[i - 1], points[i]);
      const IntPoint to = on_grid(points[i]);
      add(from, to, track, step / 2 < to_middle ? TrackMap::Part::first_half : TrackMap::Part::second_half);
      to_middle -= step;
      from = to;
    }
    if (borders_.size() > begin) return;
    add(from, {from.x + 2 * lattice_.grid().half(), from.y}, track, TrackMap::Part::first_half);
  }

  void add_bridges(std::span<const Polyline> tracks, double gap) {
    std::vector<Point> ends;
    std::vector<std::uint32_t> owners;
    for (std::uint32_t i = 0; i < tracks.size(); ++i) {
      if (ends_meet(tracks[i].points)) continue;
      ends.insert(ends.end(), {tracks[i].points.front(), tracks[i].points.back()});
      owners.push_back(i);
    }
    const PointTree tree(ends);
    for (std::uint32_t i = 0; i < ends.size(); ++i) {
      const std::span<const Point> points = tracks[owners[i / 2]].points;
      const auto bridge_to = [&](Point p) {
        add(on_grid(ends[i]), on_grid(p), owners[i / 2], TrackMap::Part::bridge);
      };
      std::array<PointTree::Neighbor, 4> room{};
      bool has_met = false;
      for (const auto [squared_distance, other] : tree.nearby(ends[i], room)) {
        if (other == i || squared_distance > gap * gap) continue;
        bridge_to(ends[other]);
        has_met = true;
      }
      if (!has_met) {
        bridge_to(ends[i] + gap * normalized(ends[i] - points[i % 2 == 0 ? 1 : points.size() - 2]));
      }
    }
  }

  const Lattice& lattice_;
  std::vector<Border> borders_;
};

/// Sweeps over the nodes. A face begins between two edges that leave a node, and the faces on both sides of
/// a node that none leaves are one.
class FaceSweep {
 public:
  FaceSweep(const Arrangement& arrangement, const Lattice& lattice)
      : arrangement_(arrangement),
        lattice_(lattice),
        arrivals_(arrangement.nodes.size(), SweepStatus::kEnd) {}

  TrackMap run() && {
    const std::vector<Fragment>& fragments = arrangement_.fragments;
    const Buckets by_start(arrangement_.nodes.size(), [&](const auto& add) {
      for (std::uint32_t i = 0; i < fragments.size(); ++i) add(fragments[i].from, i);
    });
    map_.edges.reserve(fragments.size());
    map_.uses.reserve(fragments.size());
    std::vector<Fragment> leaving;
    for (std::uint32_t node = 0; node < arrangement_.nodes.size(); ++node) {
      leaving.clear();
      for (const std::uint32_t i : by_start[node]) leaving.push_back(fragments[i]);
      std::ranges::sort(leaving, [&](const Fragment& a, const Fragment& b) {
        if (a.to == b.to) return a.channel < b.channel;
        return turn(center(a.to) - center(node), center(b.to) - center(node)) > 0;
      });
      pass(node, leaving);
    }
    for (TrackMap::Edge& edge : map_.edges) {
      for (std::uint32_t& face : edge.faces) face = faces_.find(face);
    }
    map_.face_count = faces_.size();
    return std::move(map_);
  }

 private:
  struct Shelf {
    IntSegment segment{};
    std::uint32_t to = ~0U;
    std::uint32_t face_above = TrackMap::kOutside;
  };

  [[nodiscard]] IntPoint center(std::uint32_t node) const {
    return lattice_.grid().center(arrangement_.nodes[node]);
  }

  void pass(std::uint32_t node, std::span<const Fragment> leaving) {
    SweepStatus::Slot lower = arrivals_[node];
    if (lower == SweepStatus::kEnd) {
      lower = status_.highest([&](std::uint32_t i) { return shelves_[i].segment.side_of(center(node)) > 0; });
    }
    while (shelves_[lower].to == node) lower = status_.below(lower);
    std::uint32_t top_face = shelves_[lower].face_above;
    for (auto slot = status_.above(lower); shelves_[slot].to == node; slot = status_.above(slot)) {
      top_face = shelves_[slot].face_above;
    }
    if (leaving.empty()) faces_.merge(shelves_[lower].face_above, top_face);
    for (std::size_t i = 0; i < leaving.size();) {
      const std::uint32_t to = leaving[i].to;
      const std::uint32_t begin = next_index(map_.uses);
      for (; i < leaving.size() && leaving[i].to == to; ++i) {
        const std::uint32_t track = leaving[i].channel / kChannelsOfTrack;
        if (map_.uses.size() > begin && map_.uses.back().track == track) continue;
        map_.uses.push_back({next_index(map_.edges), track,
                             static_cast<TrackMap::Part>(leaving[i].channel % kChannelsOfTrack)});
      }
      const Shelf shelf{{center(node), center(to)}, to, i == leaving.size() ? top_face : faces_.add()};
      map_.edges.push_back({{shelves_[lower].face_above, shelf.face_above},
                            {begin, next_index(map_.uses)},
                            distance(lattice_.to_point(center(node)), lattice_.to_point(center(to)))});
      lower = put_above(lower, node, shelf);
    }
    while (shelves_[status_.above(lower)].to == node) status_.erase(status_.above(lower));
  }

  /// An edge that has ended at the node gives up its slot.
  SweepStatus::Slot put_above(SweepStatus::Slot lower, std::uint32_t node, const Shelf& shelf) {
    SweepStatus::Slot slot = status_.above(lower);
    if (shelves_[slot].to != node) slot = status_.insert_above(lower, 0);
    status_.edge(slot) = slot;
    shelves_.resize(std::max<std::size_t>(shelves_.size(), slot + 1));
    shelves_[slot] = shelf;
    return arrivals_[shelf.to] = slot;
  }

  const Arrangement& arrangement_;
  const Lattice& lattice_;
  SweepStatus status_;
  std::vector<Shelf> shelves_{1};            ///< For each slot.
  std::vector<SweepStatus::Slot> arrivals_;  ///< For each node, one of the edges that end there.
  DisjointSets faces_{1};
  TrackMap map_;
};

}  // namespace

std::optional<TrackMap> map_tracks(std::span<const Polyline> tracks, TrackContact contact,
                                   std::size_t spare_crossings) {
  double reach = 0;
  for (const Polyline track : tracks) reach = std::max(reach, reach_of(track.points));
  const Lattice lattice(contact.steps_per_unit, reach + contact.gap);
  std::vector<Border> borders = TrackBorders(lattice).of(tracks, contact.gap);
  const std::size_t most_crossings = borders.size() + spare_crossings;
  const std::optional<Arrangement> arrangement =
      snap_round(std::move(borders), lattice.grid(), most_crossings);
  if (!arrangement) return std::nullopt;
  return FaceSweep(*arrangement, lattice).run();
}

void join_faces_across_marks(TrackMap& map, std::span<const Depth> depths) {
  if (std::ranges::count(depths, Depth::surface) == 0) return;
  const auto cuts_through = [&](const TrackMap::Use& use) { return depths[use.track] == Depth::through; };
  DisjointSets faces(map.face_count);
  std::vector<TrackMap::Use> kept;
  for (TrackMap::Edge& edge : map.edges) {
    const std::span uses = edge.uses.of(map.uses);
    const bool divides = std::ranges::any_of(uses, cuts_through);
    if (!divides) faces.merge(edge.faces[0], edge.faces[1]);
    edge.uses.begin = next_index(kept);
    for (const TrackMap::Use& use : uses) {
      if (!divides || cuts_through(use)) kept.push_back(use);
    }
    edge.uses.end = next_index(kept);
  }
  map.uses = std::move(kept);
  for (TrackMap::Edge& edge : map.edges) {
    for (std::uint32_t& face : edge.faces) face = faces.find(face);
  }
}

}  // namespace pathflat
