#include "pathflat/geometry/mesh/convex.h"

#include <algorithm>
#include <tuple>

// Hertel and Mehlhorn's method: every diagonal goes that no corner needs. Pieces with too many corners are
// then sliced, which gives fewer than to stop merging at the limit.
namespace pathflat::meshing {
namespace {

double squared_length_of(IntPoint v) {
  const auto x = static_cast<double>(v.x);
  const auto y = static_cast<double>(v.y);
  return x * x + y * y;
}

/// The diagonals, the most useful last. The best are those that by themselves cut a reflex corner into two
/// convex ones, at each end.
std::vector<Dart> diagonals_by_use(const Subdivision& plane) {
  std::vector<int> cures(plane.dart_count() / 2);
  for (Dart right = 0; right < plane.dart_count(); ++right) {
    if (!plane.is_border(right) || !plane.is_inside(right)) continue;
    Dart left = plane.to_left(right);
    while (!plane.is_border(left)) left = plane.to_left(left);
    if (plane.side(right, plane.to(left)) > 0) continue;
    for (Dart dart = plane.to_left(right); dart != left; dart = plane.to_left(dart)) {
      if (plane.side(right, plane.to(dart)) > 0 && plane.side(left, plane.to(dart)) < 0) ++cures[dart / 2];
    }
  }
  std::vector<std::tuple<int, double, Dart>> ranked;
  for (Dart dart = 0; dart < plane.dart_count(); dart += 2) {
    if (plane.is_inside(dart) && !plane.is_border(dart)) {
      ranked.emplace_back(cures[dart / 2], -squared_length_of(plane.heading(dart)), dart);
    }
  }
  std::ranges::sort(ranked);
  std::vector<Dart> diagonals;
  diagonals.reserve(ranked.size());
  for (const auto& entry : ranked) diagonals.push_back(std::get<Dart>(entry));
  return diagonals;
}

bool is_needless(const Subdivision& plane, Dart diagonal) {
  const auto stays_convex = [&](Dart end) {
    return plane.side(plane.to_right(end), plane.to(plane.to_left(end))) > 0;
  };
  return stays_convex(diagonal) && stays_convex(diagonal ^ 1);
}

std::size_t corner_count(const Subdivision& plane, Dart first) {
  std::size_t count = 1;
  for (Dart dart = plane.next(first); dart != first; dart = plane.next(dart)) ++count;
  return count;
}

Dart farthest_corner(const Subdivision& plane, Dart first) {
  const auto distance = [&](Dart dart) { return squared_length_of(plane.from(dart) - plane.from(first)); };
  Dart farthest = first;
  for (Dart dart = plane.next(first); dart != first; dart = plane.next(dart)) {
    if (distance(dart) > distance(farthest)) farthest = dart;
  }
  return farthest;
}

/// Cuts a convex face like a loaf, from one end and by short cuts, since pieces along its rim would be
/// slivers. Adds the cuts.
void slice(Subdivision& plane, Dart face, std::size_t most_corners, std::vector<Dart>& cuts) {
  std::size_t count = corner_count(plane, face);
  if (count <= most_corners) return;
  for (Dart base = farthest_corner(plane, face); count > most_corners; count -= most_corners - 2) {
    Dart first = base;
    Dart last = base;
    for (std::size_t corners = 2; corners < most_corners; ++corners) {
      const double backwards = squared_length_of(plane.from(plane.previous(first)) - plane.to(last));
      if (backwards < squared_length_of(plane.from(first) - plane.to(plane.next(last)))) {
        first = plane.previous(first);
      } else {
        last = plane.next(last);
      }
    }
    base = plane.connect(last, first) ^ 1;
    plane.mark_inside(base);
    plane.mark_inside(base ^ 1);
    cuts.push_back(base);
  }
}

}  // namespace

void merge_into_convex_pieces(Subdivision& plane, std::size_t most_corners) {
  std::vector<Dart> diagonals;
  for (const Dart diagonal : diagonals_by_use(plane)) {
    if (is_needless(plane, diagonal)) {
      plane.remove(diagonal);
    } else {
      diagonals.push_back(diagonal);
    }
  }
  // Whichever dart of a face comes first, the face is small after it.
  for (Dart dart = 0; dart < plane.dart_count(); ++dart) {
    if (plane.is_inside(dart)) slice(plane, dart, most_corners, diagonals);
  }
  // A slice may fit to a neighbour that the whole did not.
  for (const Dart diagonal : diagonals) {
    if (is_needless(plane, diagonal) &&
        corner_count(plane, diagonal) + corner_count(plane, diagonal ^ 1) - 2 <= most_corners) {
      plane.remove(diagonal);
    }
  }
}

}  // namespace pathflat::meshing
