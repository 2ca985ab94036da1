#include "pathflat/geometry/areas/stack.h"

#include <array>
#include <numeric>

#include "pathflat/geometry/areas/bridges.h"
#include "pathflat/geometry/areas/cracks.h"
#include "pathflat/geometry/areas/limits.h"
#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

double reach_of_sheets(std::span<const Sheet> sheets) {
  double reach = 0;
  for (const Sheet& sheet : sheets) reach = std::max(reach, reach_of(sheet.rings.points));
  return reach;
}

/// Pixels in which edges count as coinciding: far smaller than the output's, but far larger than a point.
Pixels coincidence_pixels(const Lattice& lattice, double allowed_error) {
  constexpr int kApart = 10;
  const int largest = std::ilogb(
      std::clamp(allowed_error / kGridSteps * lattice.points_per_unit(), 2.0, kLargestIntCoordinate));
  return {std::min(std::max(lattice.grid().shift - kApart, kApart), largest)};
}

Label owner_label(Label label, std::span<const std::uint32_t> owners) {
  return label == 0 ? 0 : static_cast<Label>(owners[static_cast<std::size_t>(label - 1)] + 1);
}

/// The map with its owners' labels, and without the links that then part nothing.
PlanarMap by_owner(const PlanarMap& map, std::span<const std::uint32_t> owners) {
  PlanarMap welded{map.pixels, map.nodes, {}};
  std::vector<std::uint32_t> floor_above;  // for each old link, a new one that has the same face on its left
  for (const Link& old : map.links) {
    const Link link{old.from, old.to, owner_label(old.right, owners), owner_label(old.left, owners),
                    old.floor == kNoLink ? kNoLink : floor_above[old.floor]};
    floor_above.push_back(link.left == link.right ? link.floor : next_index(welded.links));
    if (link.left != link.right) welded.links.push_back(link);
  }
  return welded;
}

}  // namespace

Stack::Stack(std::span<const Sheet> sheets, const Rounding& rounding, double allowed_error,
             double crack_width, Sheets kind)
    : allowed_error_(allowed_error),
      crack_width_(sheets.size() > 1 ? crack_width : 0),
      kind_(kind),
      lattice_(rounding.scale(), reach_of_sheets(sheets)),
      is_covered_(sheets.size()),
      has_neighbour_(sheets.size()) {
  for (const Sheet& sheet : sheets) edge_count_ += sheet.rings.points.size();
  map_ = map_of(sheets, {0, next_index(sheets)}, coincidence_pixels(lattice_, allowed_error / 2));
  if (kind == Sheets::apart && crack_width_ > 0) {
    std::vector<std::uint32_t> themselves(sheets.size());
    std::iota(themselves.begin(), themselves.end(), 0);
    fill_cracks(map_, themselves);
  }
  for (const Link& link : map_.links) {
    if (link.left == 0 || link.right == 0) continue;
    for (const Label label : {link.left, link.right}) {
      has_neighbour_[static_cast<std::size_t>(label - 1)] = true;
    }
  }
}

/// Short runs are laid on each other first, so that what they hide never meets the other sheets. A map's
/// labels serve as its winding numbers, since snap rounding keeps each face between the same edges.
PlanarMap Stack::map_of(std::span<const Sheet> sheets, Range run, Pixels pixels) {
  std::uint32_t step = 1;
  while (std::size_t{step} * kChannels < run.size()) step *= kChannels;
  std::vector<Border> borders;
  for (std::uint32_t begin = run.begin, channel = 0; begin < run.end; begin += step, ++channel) {
    if (step == 1) {
      lattice_.add_borders(sheets[begin].rings, channel, borders);
      edges_laid_ += sheets[begin].rings.points.size();
    } else {
      map_of(sheets, {begin, std::min(begin + step, run.end)}, Pixels{}).add_borders(channel, borders);
    }
  }
  const std::size_t border_count = borders.size();
  PlanarMap map = overlay(std::move(borders), pixels, [&](const Windings& windings) {
    Label top = 0;
    for (std::uint32_t channel = 0; channel < kChannels; ++channel) {
      const std::uint32_t sheet = run.begin + channel;
      if (windings[channel] == 0 || (step == 1 && !is_filled(sheets[sheet].rule, windings[channel]))) {
        continue;
      }
      if (top != 0) is_covered_[static_cast<std::size_t>(top - 1)] = true;
      top = step == 1 ? static_cast<Label>(sheet + 1) : windings[channel];
      if (kind_ == Sheets::united) top = static_cast<Label>(channel + 1);
    }
    return top;
  });
  count_crossings(map.nodes.size(), border_count);
  // Only now can a crack be told from a sheet's own hole.
  if (kind_ == Sheets::united) fill_cracks(map, std::array<std::uint32_t, kChannels>{});
  return map;
}

void Stack::fill_cracks(PlanarMap& map, std::span<const std::uint32_t> owners) const {
  const CrackHeirs heirs = kind_ == Sheets::united ? CrackHeirs::any : CrackHeirs::nearby;
  if (crack_width_ > 0) close_cracks(map, lattice_, crack_width_, heirs, static_cast<Label>(owners.size()));
  map = by_owner(map, owners);
}

void Stack::bridge_gaps(std::span<const std::uint32_t> owners, double width) {
  const std::vector<Label> touched = lay_bridges(map_, owners, width * lattice_.points_per_unit());
  if (touched.empty()) return;
  for (const Label label : touched) is_covered_[static_cast<std::size_t>(label - 1)] = true;
  // Where two gaps cross, their bridges leave a pinhole.
  close_cracks(map_, lattice_, 2 * width, CrackHeirs::any, static_cast<Label>(owners.size()));
  std::vector<std::uint32_t> sheets(2 * owners.size());
  for (std::uint32_t i = 0; i < sheets.size(); ++i) sheets[i] = i % next_index(owners);
  map_ = by_owner(map_, sheets);
}

/// No one overlay need be past its limit for all of them to take minutes. The first sheets tell what is to
/// come.
void Stack::count_crossings(std::size_t nodes, std::size_t borders) {
  crossings_ += nodes - std::min(nodes, borders);
  if (crossings_ <= limits::kStackSample) return;
  const double expected = static_cast<double>(crossings_) / fraction(edges_laid_, edge_count_);
  // United sheets would have had far more if they were apart.
  const std::size_t most = kind_ == Sheets::united ? limits::kAreaCrossings : limits::kStackCrossings;
  if (expected > static_cast<double>(most + edge_count_)) throw_too_complex();
}

std::vector<Polygons> Stack::seen_areas(std::span<const std::uint32_t> owners, Output output) const {
  const auto count = static_cast<Label>(owners.size());
  const PlanarMap welded = by_owner(map_, owners);
  if (output == Output::unrounded) return trace(welded, count, lattice_, Vertices::true_corners);
  const Straightened straight = straighten(welded, Vertices::true_corners);
  std::vector<Border> borders;
  borders.reserve(straight.links.size());
  for (const Link& link : straight.links) {
    borders.push_back({{straight.places[link.from], straight.places[link.to]}, link.left - link.right, 0});
  }
  // Where straightened edges cross, the sliver between them has a sum that is no label.
  const auto label = [count](const Windings& windings) {
    return windings[0] > 0 && windings[0] <= count ? windings[0] : 0;
  };
  return trace(overlay(std::move(borders), lattice_.grid(), label), count, lattice_, Vertices::grid_corners);
}

Polylines Stack::seams(std::span<const std::uint32_t> owners) const {
  Polylines lines;
  for (const Link& link : map_.links) {
    if (owner_label(link.left, owners) != owner_label(link.right, owners)) continue;
    for (const std::uint32_t node : {link.from, link.to}) {
      lines.points.push_back(lattice_.to_point(map_.nodes[node]));
    }
    lines.finish(Closure::open);
  }
  return lines;
}

void Stack::index_edges() {
  const Straightened straight = straighten(map_, Vertices::true_corners);
  const auto line_of = [&](const Link& link) {
    return Line{lattice_.to_point(straight.places[link.from]), lattice_.to_point(straight.places[link.to])};
  };
  std::vector<Box> boxes;
  boxes.reserve(straight.links.size());
  for (const Link& link : straight.links) boxes.push_back(tight_bounds(line_of(link)));
  std::vector<EdgeIndex::Edge> edges;
  edges.reserve(boxes.size());
  for (const std::uint32_t index : nearby_order(boxes)) {
    const Link& link = straight.links[index];
    const auto [lower, upper] = std::minmax(link.left, link.right);
    edges.push_back({line_of(link), {static_cast<std::uint32_t>(lower), static_cast<std::uint32_t>(upper)}});
  }
  edges_.emplace(std::move(edges), allowed_error_ / 2);
}

PartedLines Stack::hide(const Polylines& lines, std::uint32_t level) {
  if (!edges_) index_edges();
  return hide_lines(*edges_, level, lines);
}

void Stack::index_areas() {
  const std::vector<Polygons> areas =
      trace(map_, static_cast<Label>(is_covered_.size()), lattice_, Vertices::true_corners);
  std::vector<Box> boxes;
  boxes.reserve(areas.size());
  for (const Polygons& area : areas) boxes.push_back(bounds_of(area.rings.points));
  std::vector<Box> ordered;
  for (const std::uint32_t sheet : nearby_order(boxes)) {
    if (boxes[sheet].empty()) continue;
    ordered.push_back(boxes[sheet]);
    windows_.emplace_back(sheet, Window(areas[sheet].rings, allowed_error_));
  }
  window_tree_.emplace(ordered);
}

std::optional<Polylines> Stack::trim(const Polylines& rings, FillRule rule, std::uint32_t level) {
  if (!window_tree_) index_areas();
  const Box box = bounds_of(rings.points);
  Polylines cover;
  window_tree_->search([&](const Box& bounds) { return bounds.touches(box); },
                       [&](std::size_t index) {
                         if (windows_[index].first < level) return;
                         const Polylines near = windows_[index].second.rings_within(box);
                         for (const Polyline ring : near) cover.add(ring);
                       });
  const double grid = grid_for(allowed_error_ / 2);
  if (cover.empty() || combine(rings, rule, BooleanOp::intersect, cover, grid).empty()) return std::nullopt;
  return combine(rings, rule, BooleanOp::subtract, cover, grid);
}

}  // namespace pathflat
