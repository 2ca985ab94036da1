#include "pathflat/geometry/mesh/solid/partition.h"

#include <optional>

#include "pathflat/geometry/mesh/make_mesh.h"

namespace pathflat::meshing {
namespace {

constexpr double kCornerHeightShare = 0.5;
/// What was drawn at just the least size is solid.
constexpr double kShortfallNoise = 1e-9;

/// How far a corner stands out from the line between its neighbours.
double corner_height(Point before, Point corner, Point after) {
  return cross(corner - before, after - before) / distance(before, after);
}

/// Pieces that all turn left and have a polygon's edges as their sum tile it. So no diagonal needs a test of
/// its own.
class PartitionSearch {
 public:
  PartitionSearch(std::span<const Point> polygon, const PieceCost& cost, double limit, std::size_t& work)
      : polygon_(polygon),
        cost_(cost),
        work_(work),
        size_(next_index(polygon)),
        cells_(std::size_t{size_} * size_) {
    for (std::uint32_t span = 1; span < size_; ++span) {
      for (std::uint32_t first = 0; first + span < size_; ++first) {
        Cell& cell = cells_[index_of(first, first + span)];
        cell.cost = span == 1 ? 0 : limit;
        cell.is_solved = span == 1;
        if (span > 1) solve(first, first + span, cell);
      }
    }
  }

  [[nodiscard]] Partition result() const {
    Partition partition;
    if (!cells_[index_of(0, size_ - 1)].is_solved) return partition;
    partition.cost = cells_[index_of(0, size_ - 1)].cost;
    add_pieces(0, size_ - 1, partition);
    return partition;
  }

 private:
  using Corners = std::array<std::uint32_t, kMostConvexCorners>;
  /// The best for the part of the polygon that a chord cuts off, and its piece on that chord.
  struct Cell {
    double cost = 0;
    bool is_solved = false;
    std::size_t count = 0;
    Corners corners{};
  };

  [[nodiscard]] std::size_t index_of(std::uint32_t first, std::uint32_t last) const {
    return std::size_t{first} * size_ + last;
  }

  void solve(std::uint32_t first, std::uint32_t last, Cell& best) {
    corners_[0] = first;
    points_[0] = polygon_[first];
    extend(1, last, 0, best);
  }

  /// Tries each next corner for a piece that has `count` so far, beyond whose edges `spent` is needed.
  void extend(std::size_t count, std::uint32_t last, double spent, Cell& best) {
    const std::uint32_t from = corners_[count - 1];
    const Point here = polygon_[from];
    const Point end = polygon_[last];
    for (std::uint32_t next = from + 1; next < last; ++next) {
      ++work_;
      const Cell& beyond = cells_[index_of(from, next)];
      const Point p = polygon_[next];
      if (!beyond.is_solved || spent + beyond.cost + 1 >= best.cost || cross(p - here, end - here) <= 0) {
        continue;
      }
      if (count > 1 && corner_height(points_[count - 2], here, p) <
                           kCornerHeightShare * cost_.least * (1 - kShortfallNoise)) {
        continue;
      }
      corners_[count] = next;
      points_[count] = p;
      close(count + 1, last, spent + beyond.cost, best);
      if (count + 2 < kMostConvexCorners && distance(here, p) >= cost_.least * (1 - kShortfallNoise)) {
        extend(count + 1, last, spent + beyond.cost, best);
      }
    }
  }

  void close(std::size_t count, std::uint32_t last, double spent, Cell& best) {
    const Cell& beyond = cells_[index_of(corners_[count - 1], last)];
    if (!beyond.is_solved || spent + beyond.cost + 1 >= best.cost) return;
    corners_[count] = last;
    points_[count] = polygon_[last];
    work_ += 2 * count;
    const double own = cost_(std::span(points_).first(count + 1));
    if ((count == 2 || own < PieceCost::kFlawed) && spent + beyond.cost + own < best.cost) {
      best = {spent + beyond.cost + own, true, count + 1, corners_};
    }
  }

  void add_pieces(std::uint32_t first, std::uint32_t last, Partition& out) const {
    const Cell& cell = cells_[index_of(first, last)];
    if (cell.count == 0) return;
    const std::span corners = std::span(cell.corners).first(cell.count);
    out.pieces.emplace_back(corners.begin(), corners.end());
    for (std::size_t i = 1; i < corners.size(); ++i) add_pieces(corners[i - 1], corners[i], out);
  }

  std::span<const Point> polygon_;
  const PieceCost& cost_;
  std::size_t& work_;
  std::uint32_t size_;
  std::vector<Cell> cells_;
  // Of the piece in the making.
  Corners corners_{};
  std::array<Point, kMostConvexCorners> points_{};
};

}  // namespace

double shortfall_of(std::span<const Point> piece, double least) {
  double smallest = least;
  Point before = piece[piece.size() - 2];
  Point corner = piece.back();
  for (const Point after : piece) {
    const double height = corner_height(before, corner, after);
    if (!(height > 0)) return kInfinity;
    const double edge = distance(corner, after);
    double width = 0;
    for (const Point p : piece) {
      const double inwards = cross(after - corner, p - corner);
      if (inwards < 0) return kInfinity;
      width = std::max(width, inwards);
    }
    smallest = std::min({smallest, edge, width / edge, height / kCornerHeightShare});
    before = corner;
    corner = after;
  }
  return smallest < least * (1 - kShortfallNoise) ? 1 - smallest / least : 0;
}

double PieceCost::operator()(std::span<const Point> piece) const {
  const double shortfall = shortfall_of(piece, least);
  if (shortfall == 0) return 1;
  if (aim == Aim::mend || shortfall > 1) return kFlawed * (1 + shortfall);
  constexpr double kAreaWeight = 10;
  return kFlawed * (1 + kAreaWeight * signed_area(piece) / square(least));
}

Partition cheapest_partition(std::span<const Point> polygon, const PieceCost& cost, double limit,
                             std::size_t& work) {
  if (polygon.size() < 3) return {{}, 0};
  return PartitionSearch(polygon, cost, limit, work).result();
}

Partition fan_partition(std::span<const Point> polygon, Point center, double least) {
  const std::uint32_t size = next_index(polygon);
  for (std::uint32_t start = 0; start < std::min<std::uint32_t>(size, kMostConvexCorners); ++start) {
    // For each corner from the start on, the earliest from which a solid piece leads to it.
    std::vector<std::optional<std::uint32_t>> sources(size + 1);
    sources[0] = 0;
    for (std::uint32_t first = 0; first < size; ++first) {
      std::vector<Point> piece{center, polygon[(start + first) % size]};
      for (std::uint32_t last = first + 1;
           sources[first] && last <= size && piece.size() < kMostConvexCorners; ++last) {
        piece.push_back(polygon[(start + last) % size]);
        if (!sources[last] && shortfall_of(piece, least) == 0) sources[last] = first;
      }
    }
    if (!sources[size]) continue;
    Partition fan;
    for (std::uint32_t last = size; last > 0; last = sources[last].value_or(0)) {
      std::vector<std::uint32_t>& piece = fan.pieces.emplace_back(1, size);
      for (std::uint32_t i = sources[last].value_or(0); i <= last; ++i) piece.push_back((start + i) % size);
    }
    fan.cost = static_cast<double>(fan.pieces.size());
    return fan;
  }
  return {};
}

}  // namespace pathflat::meshing
