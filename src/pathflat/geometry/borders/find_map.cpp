#include "pathflat/geometry/borders/find_map.h"

#include <algorithm>
#include <bitset>
#include <utility>

#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {
namespace {

/// For each of the network's sections, whether it is one of these and crosses one of them.
std::vector<bool> find_crossing_sections(const Network& network, std::span<const std::uint32_t> sections) {
  std::vector<Box> boxes;
  for (const std::uint32_t section : sections) {
    boxes.push_back(bounds_of(network.sections[section].points.of(network.points)));
  }
  const std::vector<std::uint32_t> order = nearby_order(boxes);
  std::vector<std::pair<std::uint32_t, Line>> edges;
  boxes.clear();
  for (const std::uint32_t index : order) {
    const std::span points = network.sections[sections[index]].points.of(network.points);
    for (std::size_t i = 1; i < points.size(); ++i) {
      edges.emplace_back(sections[index], Line{points[i - 1], points[i]});
      boxes.push_back(tight_bounds(edges.back().second));
    }
  }
  const BoxTree tree(boxes);
  std::vector<bool> crosses(network.sections.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const std::uint32_t section = edges[i].first;
    const Line& edge = edges[i].second;
    tree.search(
        [&](const Box& box) {
          return !crosses[section] && box.touches(boxes[i]) && is_near_line(box, edge, 0);
        },
        [&](std::size_t other) {
          if (lines_cross(edge, edges[other].second)) crosses[section] = crosses[edges[other].first] = true;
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
