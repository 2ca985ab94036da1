#include "pathflat/geometry/borders/network.h"

#include <algorithm>
#include <map>
#include <utility>

#include "pathflat/geometry/index/point_index.h"
#include "pathflat/geometry/lines/corners.h"

namespace pathflat {
namespace {

using NodePair = std::pair<std::uint32_t, std::uint32_t>;

class NetworkBuilder {
 public:
  NetworkBuilder(std::span<const DenseLine> lines, double cell) : lines_(lines), index_(cell) {
    std::size_t count = 0;
    for (const DenseLine& dense : lines) count += dense.line.points.size();
    nodes_.reserve(count);
    index_.reserve(count);
    for (const DenseLine& dense : lines) {
      const std::uint32_t begin = next_index(nodes_);
      for (const Point p : dense.line.points) {
        const std::uint32_t node = index_.add(p);
        if (nodes_.size() == begin || nodes_.back() != node) nodes_.push_back(node);
      }
      walks_.push_back({begin, next_index(nodes_)});
    }
  }

  Network build(std::span<const Point> corners) {
    is_end_.resize(index_.size());
    for (const Point corner : corners) {
      if (const auto node = index_.find(corner)) is_end_[*node] = true;
    }
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (!lines_[line].keeps_start) continue;
      is_end_[walk(line).front()] = true;
      is_end_[walk(line).back()] = true;
    }
    mark_junctions(find_forks());
    out_.points.reserve(index_.size() + lines_.size());
    for (std::size_t line = 0; line < lines_.size(); ++line) add_line(line);
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::span<const std::uint32_t> walk(std::size_t line) const {
    return walks_[line].of(nodes_);
  }

  /// Calls `visit(line, node, neighbours)` wherever a line passes through a node.
  template <class Visitor>
  void for_each_pass(Visitor&& visit) const {
    for (std::uint32_t line = 0; line < lines_.size(); ++line) {
      const std::span nodes = walk(line);
      for (std::size_t i = lines_[line].keeps_start ? 1 : 0; i + 1 < nodes.size(); ++i) {
        visit(line, nodes[i], NodePair(std::minmax(nodes[i == 0 ? nodes.size() - 2 : i - 1], nodes[i + 1])));
      }
    }
  }

  /// For each node, whether lines pass through it in different ways.
  [[nodiscard]] std::vector<bool> find_forks() const {
    std::vector<bool> is_fork(index_.size());
    std::vector<bool> is_passed(index_.size());
    std::vector<NodePair> ways(index_.size());
    for_each_pass([&](std::uint32_t /*line*/, std::uint32_t node, NodePair way) {
      if (is_passed[node] && ways[node] != way) is_fork[node] = true;
      is_passed[node] = true;
      ways[node] = way;
    });
    return is_fork;
  }

  void mark_junctions(const std::vector<bool>& is_fork) {
    std::vector<std::pair<NodePair, std::uint32_t>> spokes;  // an edge from a fork, and its line
    for_each_pass([&](std::uint32_t line, std::uint32_t node, NodePair way) {
      if (!is_fork[node]) return;
      if (lines_[line].bounds == Bounds::region) is_end_[node] = true;
      for (const std::uint32_t neighbour : {way.first, way.second}) {
        spokes.emplace_back(NodePair(node, neighbour), line);
      }
    });
    std::ranges::sort(spokes);
    for (std::size_t i = 1; i < spokes.size(); ++i) {
      const auto [edge, line] = spokes[i];
      const auto [other_edge, other_line] = spokes[i - 1];
      if (edge == other_edge && line != other_line &&
          std::max(lines_[line].bounds, lines_[other_line].bounds) != Bounds::nothing) {
        is_end_[edge.first] = true;
      }
    }
  }

  /// Where a ring that meets no other begins: at its start, unless that is in the middle of a side.
  [[nodiscard]] std::size_t free_start(std::span<const std::uint32_t> ring) const {
    const Point start = index_[ring.front()];
    if (is_sharp(start - index_[ring[ring.size() - 2]], index_[ring[1]] - start)) return 0;
    const auto away = [&](std::uint32_t node) { return dot(index_[node] - start, index_[node] - start); };
    return static_cast<std::size_t>(std::ranges::max_element(ring, {}, away) - ring.begin());
  }

  void add_line(std::size_t line) {
    const std::span nodes = walk(line);
    if (nodes.size() > 1 && !is_end_[nodes.front()]) {
      auto start = static_cast<std::size_t>(
          std::ranges::find_if(nodes, [&](std::uint32_t node) { return is_end_[node]; }) - nodes.begin());
      if (start == nodes.size()) start = free_start(nodes);
      is_end_[nodes[start]] = true;
      const std::span ring = std::span(nodes_).subspan(walks_[line].begin, nodes.size());
      std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(start), ring.end() - 1);
      ring.back() = ring.front();
    }
    const std::uint32_t begin = next_index(out_.passages);
    for (std::size_t first = 0, last = 1; last < nodes.size(); ++last) {
      if (!is_end_[nodes[last]]) continue;
      const Network::Passage passage = passage_along(nodes.subspan(first, last + 1 - first));
      Network::Section& section = out_.sections[passage.section];
      section.tolerance = std::min(section.tolerance, lines_[line].tolerance);
      section.is_in_map = section.is_in_map || lines_[line].bounds == Bounds::region;
      section.may_be_curved = section.may_be_curved && lines_[line].may_be_curved;
      out_.passages.push_back(passage);
      first = last;
    }
    out_.lines.push_back({begin, next_index(out_.passages)});
  }

  /// Adds the section, unless it is there.
  Network::Passage passage_along(std::span<const std::uint32_t> nodes) {
    const auto [found, is_new] =
        by_first_edge_.try_emplace({nodes[0], nodes[1]}, Network::Passage{next_index(out_.sections)});
    if (!is_new) {
      const Network::Passage known = found->second;
      const std::span other = section_nodes_[known.section];
      if (known.is_backwards ? std::equal(nodes.begin(), nodes.end(), other.rbegin(), other.rend())
                             : std::ranges::equal(nodes, other)) {
        return known;
      }
    }
    const std::uint32_t section = next_index(out_.sections);
    by_first_edge_.try_emplace({nodes.back(), nodes[nodes.size() - 2]}, Network::Passage{section, true});
    const std::uint32_t begin = next_index(out_.points);
    for (const std::uint32_t node : nodes) out_.points.push_back(index_[node]);
    out_.sections.push_back({{begin, next_index(out_.points)}, nodes.front(), nodes.back(), kInfinity});
    section_nodes_.push_back(nodes);
    return {section, false};
  }

  std::span<const DenseLine> lines_;
  PointIndex index_;
  std::vector<std::uint32_t> nodes_;
  std::vector<Range> walks_;  ///< The nodes of each line, none twice in a row.
  std::vector<bool> is_end_;  ///< For each node, whether sections end there.
  std::map<NodePair, Network::Passage> by_first_edge_;
  std::vector<std::span<const std::uint32_t>> section_nodes_;
  Network out_;
};

}  // namespace

Network network_of(std::span<const DenseLine> lines, std::span<const Point> corners, double cell) {
  return NetworkBuilder(lines, cell).build(corners);
}

}  // namespace pathflat
