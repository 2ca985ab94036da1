#include "pathflat/geometry/mesh/solid/solid_pieces.h"

#include "pathflat/geometry/areas/valid_polygons.h"
#include "pathflat/geometry/lines/thinning.h"
#include "pathflat/geometry/mesh/make_mesh.h"
#include "pathflat/geometry/mesh/solid/outline_guard.h"
#include "pathflat/geometry/mesh/solid/partition.h"

// A local search. Each step replaces the pieces round a flawed one by cheaper ones, so it ends.
namespace pathflat::meshing {
namespace {

constexpr std::size_t kSmallPatchCorners = 10;
constexpr std::size_t kLargePatchCorners = 15;
constexpr std::size_t kMostPatchPieces = 16;
/// A step must gain this much, so that the search does not creep.
constexpr double kLeastGain = 4;
/// In least sizes.
constexpr std::array kNudges{0.15, 0.35, 0.65, 1.05};
constexpr std::uint8_t kMostNudges = 4;
/// The steps of `cheapest_partition` that an area may take in one pass, and each of its pieces. They bound
/// the time.
constexpr std::size_t kWorkPerArea = 20'000'000;
constexpr std::size_t kWorkPerPiece = 50'000;
constexpr std::size_t kWorkPerEdit = 300;

class PieceMender {
 public:
  PieceMender(PieceMap& map, const Polylines& exact, const PieceLimits& limits)
      : map_(map),
        limits_(limits),
        guard_(map, exact, limits.tolerance, kMostNudges * kNudges.back() * limits.least),
        cost_{limits.least},
        nudges_(map.nodes.size()),
        most_work_(kWorkPerArea + kWorkPerPiece * std::uint64_t{map.pieces().size()}) {
    freeze_thin_rings();
  }

  void run() {
    for_each_flawed([&](std::uint32_t piece) { return recut(piece) || edit(piece) || add_center(piece); });
    spares_long_edges_ = false;
    for_each_flawed([&](std::uint32_t piece) { return recut(piece) || edit(piece) || add_center(piece); });
    cost_.aim = PieceCost::Aim::lose_least;
    for_each_flawed([&](std::uint32_t piece) { return recut(piece); });
  }

 private:
  using Patch = std::vector<std::uint32_t>;
  static constexpr std::uint32_t kNothing = PieceMap::kNothing;

  /// Moves a vertex, or removes one, or removes the one after that which it moves.
  struct Edit {
    std::uint32_t moved = kNothing;
    Point to{};
    std::uint32_t removed = kNothing;
  };
  struct Step {
    Edit edit{};
    Patch patch{};
    std::vector<PieceMap::Corners> pieces{};
    double gain = 0;
  };

  /// A part that is thin all over is not blown up.
  void freeze_thin_rings() {
    std::vector<bool> is_seen(map_.nodes.size());
    for (std::uint32_t start = 0; start < map_.nodes.size(); ++start) {
      PieceMap::Corners ring;
      for (std::uint32_t vertex = start; vertex != kNothing && !is_seen[vertex];
           vertex = map_.nodes[vertex].after) {
        is_seen[vertex] = true;
        ring.push_back(vertex);
      }
      ring.push_back(start);
      const std::vector<Point> points = map_.points_of(ring);
      if (signed_area(points) <= 0 || 4 * signed_area(points) >= limits_.least * polyline_length(points)) {
        continue;
      }
      for (const std::uint32_t vertex : ring) nudges_[vertex] = kMostNudges;
    }
  }

  /// New pieces get their turn too.
  template <class Mend>
  void for_each_flawed(Mend&& mend) {
    work_ = 0;
    for (std::uint32_t piece = 0; piece < map_.pieces().size() && work_ < most_work_; ++piece) {
      if (!map_.pieces()[piece].empty() && cost_of(map_.pieces()[piece]) > 1) mend(piece);
    }
  }

  [[nodiscard]] double cost_of(const PieceMap::Corners& piece) const { return cost_(map_.points_of(piece)); }
  [[nodiscard]] double patch_cost(const Patch& patch) const {
    constexpr double kFlat = 1e12;  // convex in whole numbers, but not in doubles
    double sum = 0;
    for (const std::uint32_t piece : patch) sum += std::min(cost_of(map_.pieces()[piece]), kFlat);
    return sum;
  }

  static std::vector<PieceMap::Corners> pieces_of(Partition partition, const PieceMap::Corners& rim) {
    for (PieceMap::Corners& piece : partition.pieces) {
      for (std::uint32_t& corner : piece) corner = rim[corner];
    }
    return std::move(partition.pieces);
  }

  Partition cut_up(const PieceMap::Corners& rim, double limit) {
    std::size_t steps = 0;
    Partition partition = cheapest_partition(map_.points_of(rim), cost_, limit, steps);
    work_ += steps;
    return partition;
  }

  bool take(Step step) {
    if (step.gain < kLeastGain) return false;
    for (const std::uint32_t piece : step.patch) map_.remove(piece);
    if (step.edit.removed != kNothing) map_.remove_from_outline(step.edit.removed);
    if (step.edit.moved != kNothing) {
      map_.nodes[step.edit.moved].at = step.edit.to;
      ++nudges_[step.edit.moved];
    }
    for (PieceMap::Corners& piece : step.pieces) map_.add(std::move(piece));
    return true;
  }

  /// Other diagonals: with each neighbour, and then with ever more of them.
  bool recut(std::uint32_t piece) {
    std::vector<Patch> patches{{piece}};
    const PieceMap::Corners& corners = map_.pieces()[piece];
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const std::uint32_t neighbour = map_.piece_along(corners[(i + 1) % corners.size()], corners[i]);
      if (neighbour != kNothing) patches.push_back({piece, neighbour});
    }
    for (std::size_t i = 1, count = patches.size(); i < count; ++i) {
      patches.push_back(patches[i]);
      map_.grow(patches.back(), kLargePatchCorners);
    }
    Step best;
    for (const Patch& patch : patches) {
      const PieceMap::Corners rim = map_.rim_of(patch);
      if (rim.empty()) continue;
      const double old = patch_cost(patch);
      Partition partition = cut_up(rim, old - std::max(best.gain, kLeastGain));
      const double cost = partition.cost;
      if (old - cost > best.gain) best = {{}, patch, pieces_of(std::move(partition), rim), old - cost};
      if (cost < PieceCost::kFlawed) break;
    }
    return take(std::move(best));
  }

  bool add_center(std::uint32_t piece) {
    constexpr std::array<std::size_t, 5> kCorners{6, 10, 16, 32, 64};
    Patch patch{piece};
    for (const std::size_t most : kCorners) {
      map_.grow(patch, most);
      PieceMap::Corners rim = map_.rim_of(patch);
      const std::vector<Point> points = map_.points_of(rim);
      Vector sum;
      for (const Point p : points) sum = sum + (p - points.front());
      const Point center = limits_.rounding(points.front() + sum / static_cast<double>(points.size()));
      work_ += kWorkPerEdit * points.size();
      Partition fan = fan_partition(points, center, limits_.least);
      const double gain = patch_cost(patch) - fan.cost;
      if (gain < kLeastGain) continue;
      rim.push_back(next_index(map_.nodes));
      map_.nodes.push_back({center});
      nudges_.push_back(0);
      return take({{}, patch, pieces_of(std::move(fan), rim), gain});
    }
    return false;
  }

  /// Takes the first of the edits that leaves no flaw, or else the best.
  bool edit(std::uint32_t piece) {
    Step best;
    for (const Edit& trial : edits_for(map_.pieces()[piece])) {
      work_ += kWorkPerEdit;
      if (!is_allowed(trial)) continue;
      Step step = step_for(trial, std::max(best.gain, kLeastGain));
      if (step.gain <= best.gain) continue;
      best = std::move(step);
      if (patch_cost(best.patch) - best.gain < PieceCost::kFlawed) break;
    }
    return take(std::move(best));
  }

  /// Those that spare a vertex come first, and then those that move one least.
  [[nodiscard]] std::vector<Edit> edits_for(const PieceMap::Corners& corners) const {
    std::vector<Edit> edits;
    for (const std::uint32_t vertex : corners) {
      if (map_.nodes[vertex].after != kNothing) edits.push_back({.removed = vertex});
    }
    for (const std::uint32_t vertex : corners) add_collapses(vertex, edits);
    for (const double size : kNudges) {
      for (std::size_t i = 0; i < corners.size(); ++i) {
        for (const Vector heading : headings_for(corners, i)) {
          for (const double sign : {1.0, -1.0}) {
            edits.push_back({corners[i], map_.nodes[corners[i]].at + sign * size * limits_.least * heading});
          }
        }
      }
    }
    for (Edit& each : edits) each.to = limits_.rounding(each.to);
    return edits;
  }

  /// A short edge shrinks to its middle, or to where its neighbours meet.
  void add_collapses(std::uint32_t vertex, std::vector<Edit>& out) const {
    const PieceMap::Node& a = map_.nodes[vertex];
    if (a.after == kNothing) return;
    const PieceMap::Node& b = map_.nodes[a.after];
    if (distance(a.at, b.at) > 2 * limits_.least) return;
    const Vector in = a.at - map_.nodes[a.before].at;
    const Vector on = map_.nodes[b.after].at - b.at;
    if (const double share = cross(b.at - a.at, on) / cross(in, on);
        std::abs(share) * length(in) < kNudges.back() * limits_.least) {
      out.push_back({vertex, a.at + share * in, a.after});
    }
    out.push_back({vertex, lerp(a.at, b.at, 0.5), a.after});
  }

  /// Across the piece, and along the outline's edges and across it.
  [[nodiscard]] std::vector<Vector> headings_for(const PieceMap::Corners& corners, std::size_t i) const {
    const auto at = [&](std::uint32_t vertex) { return map_.nodes[vertex].at; };
    const Vector chord = normalized(at(corners[(i + 1) % corners.size()]) -
                                    at(corners[(i + corners.size() - 1) % corners.size()]));
    const PieceMap::Node& node = map_.nodes[corners[i]];
    if (node.after == kNothing) return {perpendicular(chord), chord};
    const Vector in = normalized(node.at - at(node.before));
    const Vector on = normalized(at(node.after) - node.at);
    return {in, on, perpendicular(chord), perpendicular(normalized(in + on))};
  }

  [[nodiscard]] bool is_allowed(const Edit& trial) const {
    if (trial.moved != kNothing && nudges_[trial.moved] >= kMostNudges) return false;
    const PieceMap::Node& first = map_.nodes[trial.moved != kNothing ? trial.moved : trial.removed];
    const PieceMap::Node& last = map_.nodes[trial.removed != kNothing ? trial.removed : trial.moved];
    if (first.after == kNothing) return true;
    const bool is_of_triangle = map_.nodes[first.after].after == first.before;
    if (trial.removed != kNothing && is_of_triangle) return false;
    Detour detour{first.before, last.after, {map_.nodes[first.before].at}};
    if (trial.moved != kNothing) detour.points.push_back(trial.to);
    detour.points.push_back(map_.nodes[last.after].at);
    return (!spares_long_edges_ || guard_.keeps_long_edges(detour, kLongStraightEdge * limits_.tolerance,
                                                           2 * limits_.least, limits_.rounding.error())) &&
           guard_.allows(detour);
  }

  Step step_for(const Edit& trial, double least_gain) {
    Step step{trial};
    for (const std::uint32_t vertex : {trial.moved, trial.removed}) {
      if (vertex != kNothing && !map_.add_pieces_round(vertex, kMostPatchPieces, step.patch)) return {};
    }
    if (map_.rim_of(step.patch).empty()) return {};
    map_.grow(step.patch, trial.removed != kNothing ? kLargePatchCorners : kSmallPatchCorners);
    PieceMap::Corners rim = map_.rim_of(step.patch);
    std::erase(rim, trial.removed);
    const double old = patch_cost(step.patch);
    Point elsewhere = trial.to;
    if (trial.moved != kNothing) std::swap(map_.nodes[trial.moved].at, elsewhere);
    if (rim.size() <= kLargePatchCorners &&
        (trial.moved == kNothing || map_.nodes[trial.moved].after != kNothing)) {
      Partition partition = cut_up(rim, old - least_gain);
      step.gain = old - partition.cost;
      step.pieces = pieces_of(std::move(partition), rim);
    } else {
      step.gain = old - keep_diagonals(step);
    }
    if (trial.moved != kNothing) map_.nodes[trial.moved].at = elsewhere;
    return step;
  }

  /// Gives the step the pieces of its patch, in which the vertex before a removed one stands for that.
  /// Returns their cost.
  double keep_diagonals(Step& step) const {
    double sum = 0;
    for (const std::uint32_t index : step.patch) {
      PieceMap::Corners piece = map_.pieces()[index];
      if (const std::uint32_t removed = step.edit.removed; removed != kNothing) {
        const std::uint32_t heir = map_.nodes[removed].before;
        if (std::ranges::count(piece, heir) > 0) std::erase(piece, removed);
        std::ranges::replace(piece, removed, heir);
      }
      if (piece.size() < 3) continue;
      sum += cost_of(piece);
      step.pieces.push_back(std::move(piece));
    }
    return sum;
  }

  PieceMap& map_;
  const PieceLimits& limits_;
  OutlineGuard guard_;
  PieceCost cost_;
  std::vector<std::uint8_t> nudges_;  ///< How often each vertex has moved.
  bool spares_long_edges_ = true;
  std::uint64_t work_ = 0;
  std::uint64_t most_work_;
};

/// The vertices of the rings come first, in their order.
Mesh mesh_of_pieces(const PieceMap& map, const Polylines& rings) {
  Mesh mesh;
  std::map<std::pair<double, double>, std::uint32_t> numbers;
  const auto number_of = [&](Point p) {
    const auto [found, is_new] = numbers.try_emplace({p.x, p.y}, next_index(mesh.vertices));
    if (is_new) mesh.vertices.push_back(p);
    return found->second;
  };
  for (const Point p : rings.points) number_of(p);
  for (const PieceMap::Corners& piece : map.pieces()) {
    for (const std::uint32_t vertex : piece) mesh.corners.push_back(number_of(map.nodes[vertex].at));
    if (!piece.empty()) mesh.face_ends.push_back(next_index(mesh.corners));
  }
  return mesh;
}

/// Thinning and rounding can make new ones.
Polygons without_pinholes(const Polygons& polygons, double least) {
  Polygons kept;
  for (std::uint32_t i = 0; i < polygons.rings.size(); ++i) {
    if (polygons.holes[i] && length(bounds_of(polygons.rings[i].points).size()) < least) continue;
    kept.rings.add(polygons.rings[i]);
    kept.holes.push_back(polygons.holes[i]);
  }
  return kept;
}

}  // namespace
}  // namespace pathflat::meshing

namespace pathflat {

SolidPieces solid_pieces(Polygons polygons, const Polylines& exact, const PieceLimits& limits) {
  if (const Polygons kept = meshing::without_pinholes(polygons, limits.least);
      kept.rings.size() < polygons.rings.size()) {
    polygons = valid_polygons(kept.rings, FillRule::nonzero, limits.rounding, InlineVertices::drop);
  }
  Mesh mesh = convex_mesh(polygons.rings, limits.rounding);
  meshing::PieceMap map(mesh);
  const auto is_flawed = [&](const meshing::PieceMap::Corners& piece) {
    return !piece.empty() && meshing::shortfall_of(map.points_of(piece), limits.least) > 0;
  };
  if (std::ranges::none_of(map.pieces(), is_flawed)) return {std::move(polygons), std::move(mesh)};

  meshing::PieceMender(map, exact, limits).run();
  const bool leaves_out = std::ranges::any_of(map.pieces(), is_flawed);
  for (std::uint32_t piece = 0; piece < map.pieces().size(); ++piece) {
    if (is_flawed(map.pieces()[piece])) map.remove(piece);
  }
  SolidPieces solid{valid_polygons(map.outline(), FillRule::nonzero, limits.rounding, InlineVertices::keep),
                    {}};
  const Polylines& rings = solid.polygons.rings;
  solid.mesh = meshing::mesh_of_pieces(map, rings);
  solid.has_lost_part = leaves_out && !(meshing::NearEdges(exact).cover(rings, limits.tolerance) &&
                                        meshing::NearEdges(rings).cover(exact, limits.tolerance));
  return solid;
}

}  // namespace pathflat
