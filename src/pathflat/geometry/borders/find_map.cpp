#include "pathflat/geometry/borders/find_map.h"

#include <algorithm>
#include <bitset>
#include <utility>

#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {
namespace {

/// A part of a section that turns back neither in x nor in y. So it does not cross itself, and any part of it
/// lies in the box of that part's ends.
struct MonotoneChain {
  std::span<const Point> points;
  std::uint32_t section;
};

Box box_of_chain(std::span<const Point> chain) {
  Box box{chain.front(), chain.front()};
  box.include(chain.back());
  return box;
}

bool chains_cross(std::span<const Point> a, std::span<const Point> b) {
  if (a.size() < b.size()) std::swap(a, b);
  const Box of_a = box_of_chain(a);
  const Box of_b = box_of_chain(b);
  // Boxes that only touch hold no crossing.
  if (of_a.min.x >= of_b.max.x || of_b.min.x >= of_a.max.x || of_a.min.y >= of_b.max.y ||
      of_b.min.y >= of_a.max.y) {
    return false;
  }
  if (a.size() == 2) return lines_cross({a[0], a[1]}, {b[0], b[1]});
  return chains_cross(a.first(a.size() / 2 + 1), b) || chains_cross(a.subspan(a.size() / 2), b);
}

void append_monotone_chains(std::span<const Point> points, std::uint32_t section,
                            std::vector<MonotoneChain>& out) {
  std::size_t first = 0;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    const Vector so_far = points[i] - points[first];
    const Vector next = points[i + 1] - points[i];
    if (so_far.x * next.x >= 0 && so_far.y * next.y >= 0) continue;
    out.push_back({points.subspan(first, i + 1 - first), section});
    first = i;
  }
  out.push_back({points.subspan(first), section});
}

/// For each of the network's sections, whether it is one of these and crosses one of them.
std::vector<bool> find_crossing_sections(const Network& network, std::span<const std::uint32_t> sections) {
  std::vector<Box> boxes;
  for (const std::uint32_t section : sections) {
    boxes.push_back(bounds_of(network.sections[section].points.of(network.points)));
  }
  std::vector<MonotoneChain> chains;
  for (const std::uint32_t index : nearby_order(boxes)) {
    append_monotone_chains(network.sections[sections[index]].points.of(network.points), sections[index],
                           chains);
  }
  boxes.clear();
  for (const MonotoneChain& chain : chains) boxes.push_back(box_of_chain(chain.points));
  const BoxTree tree(boxes);
  std::vector<bool> crosses(network.sections.size());
  for (std::size_t i = 0; i < chains.size(); ++i) {
    const MonotoneChain& own = chains[i];
    const Line ends{own.points.front(), own.points.back()};
    tree.search(
        [&](const Box& box) {
          return !crosses[own.section] && box.touches(boxes[i]) &&
                 (own.points.size() > 2 || is_near_line(box, ends, 0));
        },
        [&](std::size_t other) {
          // An earlier one has been tried against this one, unless it stopped at a crossing.
          if (other == i || (other < i && !crosses[chains[other].section])) return;
          if (chains_cross(own.points, chains[other].points)) {
            crosses[own.section] = crosses[chains[other].section] = true;
          }
        });
  }
  return crosses;
}

}  // namespace

void find_map(Network& network, std::span<const DenseLine> lines) {
  if (std::ranges::any_of(network.sections, &Network::Section::is_in_map)) return;
  // Neighbours lie on the two sides of a section, unlike a ring and its copy.
  std::vector<std::bitset<2>> sides(network.sections.size());
  std::vector<std::span<const Network::Passage>> rings;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    if (lines[line].line.closure == Closure::open) continue;
    rings.push_back(network.lines[line].of(network.passages));
    const bool side = signed_area(lines[line].line.points) > 0;
    for (const auto [section, is_backwards] : rings.back()) sides[section].set(side != is_backwards ? 1 : 0);
  }
  std::erase_if(rings, [&](std::span<const Network::Passage> ring) {
    return std::ranges::none_of(ring, [&](Network::Passage passage) { return sides[passage.section].all(); });
  });
  if (rings.empty()) return;
  std::vector<std::uint32_t> sections;
  for (const std::span ring : rings) {
    for (const Network::Passage passage : ring) sections.push_back(passage.section);
  }
  std::ranges::sort(sections);
  sections.erase(std::unique(sections.begin(), sections.end()), sections.end());

  const std::vector<bool> crosses = find_crossing_sections(network, sections);
  for (const std::span ring : rings) {
    if (std::ranges::any_of(ring, [&](Network::Passage passage) { return crosses[passage.section]; })) {
      continue;
    }
    for (const Network::Passage passage : ring) network.sections[passage.section].is_in_map = true;
  }
}

}  // namespace pathflat
