#include "pathflat/geometry/borders/thinned_line.h"

#include <algorithm>
#include <utility>

#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/thinning.h"

namespace pathflat {

ThinnedLine::ThinnedLine(std::span<const Point> dense, double radius, std::vector<std::size_t> straight_edges)
    : dense_(dense), radius_(radius), straight_edges_(std::move(straight_edges)) {
  ends_.reserve(2 + dense.size() / 4);
  thin_line({dense, straight_edges_}, radius, ends_);
  is_new_.assign(chord_count(), true);
}

Point ThinnedLine::anchor(std::size_t vertex) const {
  const auto [at, last] = ends_[vertex];
  const Point start = dense_[last];
  const Vector edge = dense_[std::min(last + 1, dense_.size() - 1)] - start;
  const double along = dot(at - start, edge);
  return along > 0 ? start + std::min(along / dot(edge, edge), 1.0) * edge : start;
}

double ThinnedLine::stray(std::size_t chord) const {
  const ChordEnd& from = ends_[chord];
  const ChordEnd& to = ends_[chord + 1];
  double most = std::max(offset(chord), offset(chord + 1));
  for (const Point p : dense_.subspan(from.last + 1, to.last - from.last)) {
    if (p != to.at) most = std::max(most, distance_to_segment(p, from.at, to.at));
  }
  return most;
}

std::size_t ThinnedLine::worst_chord() const {
  std::pair<double, std::size_t> worst;
  for (std::size_t i = 0; i < chord_count(); ++i) worst = std::max(worst, {stray(i), i});
  return worst.second;
}

void ThinnedLine::ring_beside(std::size_t chord, std::vector<Point>& ring) const {
  const std::span between = dense_.subspan(ends_[chord].last + 1, ends_[chord + 1].last - ends_[chord].last);
  ring.assign({vertex(chord), anchor(chord)});
  ring.insert(ring.end(), between.begin(), between.end());
  ring.insert(ring.end(), {anchor(chord + 1), vertex(chord + 1), vertex(chord)});
}

double ThinnedLine::area_from(Point origin) const {
  double doubled = 0;
  for (std::size_t i = 0; i < chord_count(); ++i) {
    doubled += cross(vertex(i) - origin, vertex(i + 1) - origin);
  }
  return doubled / 2;
}

ChordEnd ThinnedLine::peak_between(const ChordEnd& from, const ChordEnd& to) const {
  // Not near the ends of a long stretch, so that dividing again and again takes logarithmic depth.
  const std::size_t margin = (to.last - from.last) / 16;
  const std::size_t end = dense_[to.last] == to.at ? to.last : to.last + 1;
  const std::size_t peak =
      farthest_from_chord(dense_, from.last + 1 + margin, end - margin, {from.at, to.at});
  return {dense_[peak], peak};
}

void ThinnedLine::extend_to(const ChordEnd& end) {
  if (end.last == ends_.back().last && end.at == ends_.back().at) return;
  if (!chord_fits(dense_, ends_.back(), end, radius_)) {
    extend_to(peak_between(ends_.back(), end));
    return extend_to(end);
  }
  ends_.push_back(end);
  is_new_.push_back(true);
}

void ThinnedLine::extend_along_edges(const ChordEnd& end) {
  for (auto edge = std::ranges::lower_bound(straight_edges_, ends_.back().last);
       edge != straight_edges_.end() && *edge < end.last; ++edge) {
    if (*edge > ends_.back().last) extend_to({dense_[*edge], *edge});
    extend_to({dense_[*edge + 1], *edge + 1});
  }
  extend_to(end);
}

void ThinnedLine::refine(std::span<const std::size_t> chords) {
  if (chords.empty()) return;
  const std::vector<ChordEnd> old = std::exchange(ends_, {ends_.front()});
  std::vector<ChordEnd> moved = old;
  for (const std::size_t chord : chords) {
    for (const std::size_t vertex : {chord, chord + 1}) moved[vertex].at = dense_[old[vertex].last];
  }
  const std::vector<bool> was_new = std::exchange(is_new_, {});
  for (std::size_t i = 0; i + 1 < old.size(); ++i) {
    const bool has_moved = moved[i].at != old[i].at || moved[i + 1].at != old[i + 1].at;
    if (!has_moved && !std::ranges::binary_search(chords, i)) {
      ends_.push_back(old[i + 1]);
      is_new_.push_back(was_new[i]);
      continue;
    }
    if (!has_moved && old[i + 1].last > old[i].last + 1) extend_along_edges(peak_between(old[i], old[i + 1]));
    extend_along_edges(moved[i + 1]);
  }
}

}  // namespace pathflat
