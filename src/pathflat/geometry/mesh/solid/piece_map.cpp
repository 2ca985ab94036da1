#include "pathflat/geometry/mesh/solid/piece_map.h"

namespace pathflat::meshing {
namespace {

template <class Visit>
void for_each_side(const PieceMap::Corners& corners, Visit&& visit) {
  for (std::size_t i = 0; i < corners.size(); ++i) visit(corners[i], corners[(i + 1) % corners.size()]);
}

bool is_in_patch(std::span<const std::uint32_t> patch, std::uint32_t piece) {
  return std::ranges::find(patch, piece) != patch.end();
}

}  // namespace

PieceMap::PieceMap(const Mesh& mesh) {
  for (const Point p : mesh.vertices) nodes.push_back({p});
  for (std::size_t i = 0; i < mesh.face_ends.size(); ++i) add({mesh.face(i).begin(), mesh.face(i).end()});
  part_wedges();
  for (const auto& [edge, piece] : piece_of_edge_) {
    if (piece_along(edge.second, edge.first) != kNothing) continue;
    nodes[edge.first].after = edge.second;
    nodes[edge.second].before = edge.first;
  }
}

void PieceMap::part_wedges() {
  std::vector<Corners> parted = pieces_;
  std::vector<bool> is_taken(nodes.size());
  const std::size_t count = nodes.size();
  for (const auto& [edge, first_piece] : piece_of_edge_) {
    const std::uint32_t vertex = edge.first;
    if (piece_along(edge.second, vertex) != kNothing) continue;
    if (!is_taken[vertex]) {
      is_taken[vertex] = true;
      continue;
    }
    nodes.push_back({nodes[vertex].at});
    for (std::uint32_t piece = first_piece; piece != kNothing;) {
      const Corners& corners = pieces_[piece];
      const auto place = static_cast<std::size_t>(std::ranges::find(corners, vertex) - corners.begin());
      parted[piece][place] = next_index(nodes) - 1;
      piece = piece_along(vertex, corners[(place + corners.size() - 1) % corners.size()]);
    }
  }
  if (nodes.size() == count) return;
  pieces_.clear();
  piece_of_edge_.clear();
  for (Corners& corners : parted) add(std::move(corners));
}

std::vector<Point> PieceMap::points_of(const Corners& corners) const {
  std::vector<Point> points;
  points.reserve(corners.size());
  for (const std::uint32_t vertex : corners) points.push_back(nodes[vertex].at);
  return points;
}

std::uint32_t PieceMap::piece_along(std::uint32_t from, std::uint32_t to) const {
  const auto found = piece_of_edge_.find({from, to});
  return found == piece_of_edge_.end() ? kNothing : found->second;
}

bool PieceMap::add_pieces_round(std::uint32_t vertex, std::size_t most,
                                std::vector<std::uint32_t>& patch) const {
  for (auto edge = piece_of_edge_.lower_bound({vertex, 0});
       edge != piece_of_edge_.end() && edge->first.first == vertex; ++edge) {
    if (!is_in_patch(patch, edge->second)) patch.push_back(edge->second);
    if (patch.size() > most) return false;
  }
  return true;
}

PieceMap::Corners PieceMap::rim_of(std::span<const std::uint32_t> patch) const {
  std::map<std::uint32_t, std::uint32_t> next;
  bool is_simple = true;
  for (const std::uint32_t piece : patch) {
    for_each_side(pieces_[piece], [&](std::uint32_t from, std::uint32_t to) {
      if (!is_in_patch(patch, piece_along(to, from))) is_simple = next.emplace(from, to).second && is_simple;
    });
  }
  if (!is_simple || next.empty()) return {};
  Corners rim{next.begin()->first};
  while (next.at(rim.back()) != rim.front()) rim.push_back(next.at(rim.back()));
  return rim.size() == next.size() ? rim : Corners();
}

void PieceMap::grow(std::vector<std::uint32_t>& patch, std::size_t most_corners) const {
  for (std::size_t i = 0; i < patch.size(); ++i) {
    for_each_side(pieces_[patch[i]], [&](std::uint32_t from, std::uint32_t to) {
      const std::uint32_t neighbour = piece_along(to, from);
      if (neighbour == kNothing || is_in_patch(patch, neighbour)) return;
      patch.push_back(neighbour);
      const std::size_t corners = rim_of(patch).size();
      if (corners == 0 || corners > most_corners) patch.pop_back();
    });
  }
}

Polylines PieceMap::outline() const {
  std::multimap<std::uint32_t, std::uint32_t> edges;
  for (const auto& [edge, piece] : piece_of_edge_) {
    if (piece_along(edge.second, edge.first) == kNothing) edges.insert(edge);
  }
  Polylines rings;
  while (!edges.empty()) {
    const std::uint32_t start = edges.begin()->first;
    std::uint32_t vertex = start;
    do {
      rings.points.push_back(nodes[vertex].at);
      const auto edge = edges.lower_bound(vertex);
      vertex = edge->second;
      edges.erase(edge);
    } while (vertex != start);
    rings.finish(Closure::closed);
  }
  return rings;
}

void PieceMap::add(Corners corners) {
  for_each_side(corners, [&](std::uint32_t from, std::uint32_t to) {
    piece_of_edge_[{from, to}] = next_index(pieces_);
  });
  pieces_.push_back(std::move(corners));
}

void PieceMap::remove(std::uint32_t piece) {
  for_each_side(pieces_[piece], [&](std::uint32_t from, std::uint32_t to) {
    piece_of_edge_.erase({from, to});
  });
  pieces_[piece] = {};
}

void PieceMap::remove_from_outline(std::uint32_t vertex) {
  Node& node = nodes[vertex];
  nodes[node.before].after = node.after;
  nodes[node.after].before = node.before;
  node.is_removed = true;
}

}  // namespace pathflat::meshing
