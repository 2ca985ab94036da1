#include "pathflat/convert/shapes/paint/tile_grid.h"

#include <optional>

namespace pathflat {
namespace {

/// The cosine of 30 degrees. A line that turns less at a border runs on.
constexpr double kLeastAlignment = 0.866;
/// Each end is tried against this many of those that follow it along the border.
constexpr std::size_t kEndsTried = 16;
/// Of the reach, how far off a straight line a joint may be and still be left out.
constexpr double kStraightShare = 1e-3;

/// An end of a piece. The ends of piece i are 2 i and 2 i + 1.
struct TileEnd {
  Point place;     ///< Moved from a far border to the near one.
  int column = 0;  ///< 1 if it was so moved.
  int row = 0;
  Vector heading{};  ///< Out of the piece.
  std::optional<std::size_t> partner{};
};

class LineRepeater {
 public:
  LineRepeater(const TileGrid& tiling, double reach) : lattice_(tiling), reach_(reach) {}

  Polylines repeat(const Polylines& lines) {
    split_at_border_corners(lines);
    for (const Polyline piece : pieces_) {
      const auto points = piece.points;
      ends_.push_back(end_at(points[0], points[1]));
      ends_.push_back(end_at(points.back(), points[points.size() - 2]));
    }
    is_drawn_.resize(lattice_.count() * pieces_.size());
    pair_ends();
    out_.points.reserve(lattice_.count() * pieces_.points.size());
    for (std::size_t tile = 0; tile < lattice_.count(); ++tile) {
      for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        if (!is_double_[piece] && !is_drawn_[tile * pieces_.size() + piece]) draw_through({tile, 2 * piece});
      }
    }
    return std::move(out_);
  }

 private:
  /// An end of a piece in one tile.
  struct Stop {
    std::size_t tile;
    std::size_t end;

    [[nodiscard]] Stop other_end() const { return {tile, end ^ 1U}; }
    friend bool operator==(Stop, Stop) = default;
  };

  [[nodiscard]] TileEnd end_at(Point p, Point inner) const {
    const int column = p.x >= lattice_.size.x - reach_ ? 1 : 0;
    const int row = p.y >= lattice_.size.y - reach_ ? 1 : 0;
    return {p - Vector{column * lattice_.size.x, row * lattice_.size.y}, column, row, normalized(p - inner)};
  }

  [[nodiscard]] bool is_on_border(Point p) const {
    const Point place = end_at(p, p).place;
    return std::min(place.x, place.y) <= reach_;
  }

  /// The two sides of a grid's corner each run on straight, so they must be pieces of their own.
  void split_at_border_corners(const Polylines& lines) {
    for (const Polyline line : lines) {
      const auto points = line.points;
      std::size_t begin = 0;
      for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        if (!is_on_border(points[i]) || dot(normalized(points[i] - points[i - 1]),
                                            normalized(points[i + 1] - points[i])) >= kLeastAlignment) {
          continue;
        }
        pieces_.add({points.subspan(begin, i + 1 - begin), Closure::open});
        begin = i;
      }
      pieces_.add({points.subspan(begin), begin == 0 ? line.closure : Closure::open});
    }
  }

  /// Pairs of open ends that meet when the tile is repeated.
  [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> meetings() const {
    std::vector<std::size_t> order;
    for (std::size_t end = 0; end < ends_.size(); ++end) {
      if (pieces_[end / 2].closure == Closure::open) order.push_back(end);
    }
    const auto key = [&](std::size_t end) { return ends_[end].place.x - 0.618 * ends_[end].place.y; };
    std::ranges::stable_sort(order, {}, key);
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < order.size(); ++i) {
      for (std::size_t j = i + 1; j < std::min(order.size(), i + 1 + kEndsTried); ++j) {
        if (distance(ends_[order[i]].place, ends_[order[j]].place) <= reach_) {
          pairs.emplace_back(order[i], order[j]);
        }
      }
    }
    return pairs;
  }

  [[nodiscard]] bool are_same_segment(std::size_t a, std::size_t b) const {
    const auto step_from = [&](std::size_t end) {
      const auto points = pieces_[end / 2].points;
      return end % 2 == 0 ? points[1] - points[0] : points[0] - points[1];
    };
    return a / 2 != b / 2 && pieces_[a / 2].points.size() == 2 && pieces_[b / 2].points.size() == 2 &&
           length(step_from(a) - step_from(b)) <= reach_;
  }

  void pair_ends() {
    auto pairs = meetings();
    is_double_.resize(pieces_.size());
    for (const auto& [a, b] : pairs) {
      if (are_same_segment(a, b)) is_double_[std::max(a, b) / 2] = true;
    }
    std::erase_if(
        pairs, [&](const auto& pair) { return is_double_[pair.first / 2] || is_double_[pair.second / 2]; });
    const auto alignment = [&](const auto& pair) {
      return -dot(ends_[pair.first].heading, ends_[pair.second].heading);
    };
    std::ranges::stable_sort(pairs, std::greater(), alignment);
    for (const auto& pair : pairs) {
      TileEnd& a = ends_[pair.first];
      TileEnd& b = ends_[pair.second];
      const bool crosses_border = a.column != b.column || a.row != b.row;
      if (a.partner || b.partner || (!crosses_border && std::min(a.place.x, a.place.y) > reach_)) continue;
      a.partner = pair.second;
      b.partner = pair.first;
    }
  }

  [[nodiscard]] std::optional<Stop> partner_of(Stop stop) const {
    const TileEnd& end = ends_[stop.end];
    if (!end.partner) return std::nullopt;
    const TileEnd& other = ends_[*end.partner];
    // One before the first wraps round, and so is past the last too.
    const std::size_t column =
        stop.tile % lattice_.columns + static_cast<std::size_t>(end.column - other.column);
    const std::size_t row = stop.tile / lattice_.columns + static_cast<std::size_t>(end.row - other.row);
    if (column >= lattice_.columns || row >= lattice_.rows) return std::nullopt;
    return Stop{row * lattice_.columns + column, *end.partner};
  }

  void draw_through(Stop given) {
    Stop first = given;
    Closure closure = pieces_[given.end / 2].closure;
    while (const std::optional<Stop> before = partner_of(first)) {
      first = before->other_end();
      if (first != given) continue;
      closure = Closure::closed;
      break;
    }
    std::optional<Stop> next = first;
    do {
      append_piece(*next);
      next = partner_of(next->other_end());
    } while (next && *next != first);
    if (closure == Closure::closed) out_.points.pop_back();
    out_.finish(closure);
  }

  void append_piece(Stop from) {
    is_drawn_[from.tile * pieces_.size() + from.end / 2] = true;
    const auto points = pieces_[from.end / 2].points;
    const Vector shift = lattice_.shift(from.tile);
    const auto point = [&](std::size_t i) {
      return points[from.end % 2 == 0 ? i : points.size() - 1 - i] + shift;
    };
    std::vector<Point>& out = out_.points;
    if (out.size() == out_.unfinished_begin()) {
      out.push_back(point(0));
    } else if (distance_to_segment(out.back(), out[out.size() - 2], point(1)) <= kStraightShare * reach_) {
      out.pop_back();
    }
    for (std::size_t i = 1; i < points.size(); ++i) out.push_back(point(i));
  }

  TileGrid lattice_;
  double reach_;
  Polylines pieces_;
  std::vector<TileEnd> ends_;
  std::vector<bool> is_double_;  ///< For each piece, whether it repeats another.
  std::vector<bool> is_drawn_;   ///< For each piece of each tile.
  Polylines out_;
};

}  // namespace

Polylines repeat_lines(const Polylines& lines, const TileGrid& tiling, double reach) {
  return LineRepeater(tiling, reach).repeat(lines);
}

}  // namespace pathflat
