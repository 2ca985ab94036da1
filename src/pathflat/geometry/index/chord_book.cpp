#include "pathflat/geometry/index/chord_book.h"

#include <algorithm>

namespace pathflat {
namespace {

constexpr std::uint32_t kChordsInBlock = 4;

std::span<const Point> points_of_block(ChordBook::Chord first) {
  const std::span rest = first.source->points().subspan(first.index);
  return rest.first(std::min<std::size_t>(rest.size(), kChordsInBlock + 1));
}

/// The root of `(curve(t) - p) . axis` in [low, high], where that rises; or the nearer end.
template <class Curve>
double parameter_level_with(const Curve& curve, Point p, Vector axis, double low, double high, double guess) {
  constexpr int kSteps = 50;
  constexpr double kSettled = 1e-13;
  double t = std::clamp(guess, low, high);
  for (int i = 0; i < kSteps && high - low > kSettled; ++i) {
    const double height = dot(curve.point(t) - p, axis);
    const double next = t - height / dot(curve.derivative(t), axis);
    if (height == 0 || std::abs(next - t) <= kSettled) break;
    (height < 0 ? low : high) = t;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/// Between two extrema a curve moves one way along a diagonal, so it passes each point there once at most.
template <class Curve>
std::vector<double> parameters_of_vertices(const Curve& curve, std::span<const Point> points) {
  constexpr double kOnCurve = 1e-6;  // of a chord
  const Parameters turns = extrema(curve);
  std::vector<double> ends(turns.begin(), turns.end());
  ends.push_back(1);
  std::vector<double> found{0};
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    const double near_enough = kOnCurve * distance(points[i - 1], points[i]);
    const double guess = found.back() + (1 - found.back()) / static_cast<double>(points.size() - i);
    double best = guess;
    double least = distance(curve.point(guess), points[i]);
    double low = found.back();
    for (const double high : ends) {
      if (least <= near_enough) break;
      if (high <= low) continue;
      const Vector run = curve.point(high) - curve.point(low);
      const Vector axis{std::copysign(1.0, run.x), std::copysign(1.0, run.y)};
      const double t = parameter_level_with(curve, points[i], axis, low, high, guess);
      if (const double miss = distance(curve.point(t), points[i]); miss < least) {
        best = t;
        least = miss;
      }
      low = high;
    }
    found.push_back(best);
  }
  found.push_back(1);
  return found;
}

}  // namespace

ChordSource ChordSource::transformed(const Affine& m) const {
  ChordSource mapped = *this;
  mapped.curve_ = std::visit([&](const auto& curve) -> Segment { return curve.transformed(m); }, curve_);
  for (Point& p : mapped.points_) p = m * p;
  for (Vector& tangent : mapped.tangents_) tangent = normalized(m * tangent);
  return mapped;
}

Point ChordSource::point_at(double place) const {
  const std::size_t chord = chord_at(place);
  return Line{points_[chord], points_[chord + 1]}.point(place - static_cast<double>(chord));
}

double ChordSource::parameter_at(double place) const {
  if (place <= 0) return 0;
  if (place >= static_cast<double>(chord_count())) return 1;
  return std::visit(
      [&](const auto& curve) {
        if (parameters_.empty()) parameters_ = parameters_of_vertices(curve, points_);
        const std::size_t chord = chord_at(place);
        const double share = place - static_cast<double>(chord);
        const double low = parameters_[chord];
        const double high = parameters_[chord + 1];
        if (share == 0) return low;
        return parameter_level_with(curve, point_at(place), points_[chord + 1] - points_[chord], low, high,
                                    low + share * (high - low));
      },
      curve_);
}

Vector ChordSource::tangent_at(double place) const {
  const std::size_t chord = chord_at(place);
  Vector tangent;
  if (kind_ == Kind::side) {
    tangent =
        tangents_[chord] + (place - static_cast<double>(chord)) * (tangents_[chord + 1] - tangents_[chord]);
  } else {
    const double t = parameter_at(place);
    tangent = std::visit(
        [t](const auto& curve) {
          return t == 0   ? tangent_cone(curve).front()
                 : t == 1 ? tangent_cone(curve).back()
                          : curve.derivative(t);
        },
        curve_);
  }
  return normalized(tangent == Vector{} ? points_[chord + 1] - points_[chord] : tangent);
}

void ChordBook::add(const Contour& contour, const Affine& m, std::span<const Point> line) {
  std::size_t at = 0;
  auto kind = ChordSource::Kind::first_drawn;
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    const Curve placed = curve.transformed(m);
    if (tangent_cone(placed).front() == Vector{}) return;
    while (at + 1 < line.size() && line[at + 1] == line[at]) ++at;
    const std::size_t first = at++;
    while (at < line.size() && line[at] != placed.end) ++at;
    if (at < line.size() && !std::is_same_v<Curve, Line>) {
      const std::span own = line.subspan(first, at + 1 - first);
      add(ChordSource(kind, placed, {own.begin(), own.end()}));
    }
    kind = ChordSource::Kind::drawn;
  });
}

void ChordBook::add(PathView path, const Affine& m, const Polylines& lines) {
  std::size_t next = 0;
  for (const Contour contour : path) {
    if (contour.is_drawn()) add(contour, m, lines[next++].points);
  }
}

void ChordBook::add(std::shared_ptr<const ChordSource> source) {
  for (std::uint32_t i = 0; i < source->chord_count(); i += kChordsInBlock) {
    blocks_.push_back({source.get(), i});
  }
  sources_.push_back(std::move(source));
}

void ChordBook::add_all(const ChordBook& other) {
  for (const auto& source : other.sources_) add(source);
}

void ChordBook::add_all(const ChordBook& other, const Affine& m) {
  for (const auto& source : other.sources_) add(source->transformed(m));
}

void ChordBook::borrow(const std::shared_ptr<const ChordBook>& other) {
  if (!other->empty() && std::ranges::find(borrowed_, other) == borrowed_.end()) borrowed_.push_back(other);
}

void ChordBook::shelve() const {
  std::uint32_t first = shelved_;
  shelved_ = next_index(blocks_);
  for (; !shelves_.empty() && shelves_.back().blocks.size() <= 2 * std::size_t{shelved_ - first};
       shelves_.pop_back()) {
    first -= next_index(shelves_.back().blocks);
  }
  std::vector<Box> boxes;
  for (const Chord block : Range{first, shelved_}.of(blocks_)) {
    boxes.push_back(bounds_of(points_of_block(block)));
  }
  std::vector<std::uint32_t> order = nearby_order(boxes);
  std::vector<Box> ordered;
  ordered.reserve(order.size());
  for (std::uint32_t& block : order) {
    ordered.push_back(boxes[block]);
    block += first;
  }
  shelves_.push_back({std::move(order), BoxTree(ordered)});
}

void ChordBook::find_near(Point p, double reach, std::vector<Chord>& out) const {
  if (shelved_ < blocks_.size()) shelve();
  const Box around = Box{p, p}.grown(reach);
  found_.clear();
  for (const Shelf& shelf : shelves_) {
    shelf.tree.search([&](const Box& box) { return box.touches(around); },
                      [&](std::size_t leaf) { found_.push_back(shelf.blocks[leaf]); });
  }
  std::ranges::sort(found_);
  for (const std::uint32_t block : found_) {
    const std::span points = points_of_block(blocks_[block]);
    for (std::uint32_t i = 0; i + 1 < points.size(); ++i) {
      if (distance_to_segment(p, points[i], points[i + 1]) <= reach) {
        out.push_back({blocks_[block].source, blocks_[block].index + i});
      }
    }
  }
  for (const auto& book : borrowed_) book->find_near(p, reach, out);
}

}  // namespace pathflat
