#include "pathflat/convert/combine/outlines.h"

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

double outline_grid(const Context& context) { return grid_for(context.accuracy.for_polygons / 4); }

std::vector<Polylines> areas_inside(std::span<const ItemLine> lines, double grid) {
  std::vector<Polylines> areas;
  for (const ItemLine& line : lines) {
    Polylines ring;
    ring.add({line.polyline.points, Closure::closed});
    areas.push_back(simplify(ring, FillRule::nonzero, grid));
  }
  return areas;
}

}  // namespace

Outlines::Outlines(std::vector<ItemLine> lines, double slack, const Context& context)
    : context_(context),
      lines_(std::move(lines)),
      areas_(areas_inside(lines_, outline_grid(context)), slack),
      nests_(nest(areas_)),
      replacements_(lines_.size()) {}

Outlines Outlines::of_unfilled(const Items& items, const ItemSet& set, double slack, const Context& context) {
  std::vector<ItemLine> lines;
  for (const std::uint32_t index : set) {
    if (!has_painted_area(items[index], context.out.palette)) append_lines_of(items[index], lines);
  }
  std::erase_if(lines, [](const ItemLine& line) { return !is_outline(line); });
  return {std::move(lines), slack, context};
}

void Outlines::set_depths(std::span<const Nest> in_job) {
  for (std::size_t line = 0; line < nests_.size(); ++line) {
    Nest& own = nests_[line];
    own.depth = in_job[line].depth;
    if (own.parent && in_job[*own.parent].depth + 1 != own.depth) own.parent.reset();
  }
}

void Outlines::replace(std::uint32_t line, Item rings) { replacements_[line] = std::move(rings); }

bool Outlines::merge(const RingCluster& cluster, const AreaSet& areas) {
  Item merged = lines_[cluster.back()].item->part({}, {});
  merged.tolerance = kInfinity;
  for (const std::uint32_t line : cluster) {
    const Item& part = replacements_[line] ? *replacements_[line] : *lines_[line].item;
    merged.tolerance = std::min(merged.tolerance, part.tolerance);
    merged.was_curved = merged.was_curved || part.was_curved;
    replacements_[line] = Item{};
  }
  const Polylines rings = merge_rings(cluster, areas, nests_, outline_grid(context_));
  for (const bool takes_holes : {true, false}) {
    for (const Polyline ring : rings) {
      if ((signed_area(ring.points) < 0) == takes_holes) merged.lines.add(ring);
    }
  }
  replacements_[cluster.back()] = std::move(merged);
  return !rings.empty();
}

/// Curves are fitted to polygons as to any other path, so those can stand beside exact circles.
Redrawing Outlines::start_redrawing() const {
  return Redrawing(context_.plan.writes_curves ? Redrawing::Keep::curves : Redrawing::Keep::lines);
}

void Outlines::append_replacement(std::uint32_t line, Redrawing& redrawing) const {
  Item rings = *replacements_[line];
  if (!rings.curves) rings.curves = Curves::of(to_path(rings.lines), {}, rings.tolerance);
  std::vector<ItemLine> parts;
  append_lines_of(rings, parts);
  const Heading heading =
      signed_area(lines_[line].polyline.points) < 0 ? Heading::backward : Heading::forward;
  for (ItemLine& part : parts) {
    part.is_curved = rings.was_curved;
    redrawing.add(part, heading);
  }
}

Item Outlines::together(const Item& like) const {
  Redrawing redrawing = start_redrawing();
  for (std::uint32_t line = 0; line < lines_.size(); ++line) append_replacement(line, redrawing);
  return std::move(redrawing).replace_lines_of(like);
}

void Outlines::collect(std::map<const Item*, Items>& out) const {
  std::map<const Point*, std::uint32_t> replaced;
  for (std::uint32_t line = 0; line < lines_.size(); ++line) {
    if (replacements_[line]) replaced[lines_[line].polyline.points.data()] = line;
  }
  for (const auto& [start, first] : replaced) {
    const Item& item = *lines_[first].item;
    const auto [entry, is_new] = out.try_emplace(&item);
    if (!is_new) continue;
    // The lines that stay have their own tolerance, and so become items of their own.
    std::vector<ItemLine> own;
    append_lines_of(item, own);
    const auto is_replaced = [&](const ItemLine& line) {
      return replaced.contains(line.polyline.points.data());
    };
    for (auto line = own.begin(); line != own.end();) {
      const bool takes_replaced = is_replaced(*line);
      Redrawing redrawing = takes_replaced ? start_redrawing() : Redrawing(context_);
      for (; line != own.end() && is_replaced(*line) == takes_replaced; ++line) {
        if (takes_replaced) {
          append_replacement(replaced.at(line->polyline.points.data()), redrawing);
        } else {
          redrawing.add(*line);
        }
      }
      Item run = std::move(redrawing).replace_lines_of(item);
      if (!run.lines.empty()) entry->second.push_back(std::move(run));
    }
  }
}

bool is_outline(const ItemLine& line) {
  const std::span points = line.polyline.points;
  const bool ends_where_it_began = points.front() == points.back() && !is_single_line_text(*line.item);
  return (line.polyline.closure == Closure::closed || ends_where_it_began) && encloses_area(points);
}

Item simple_area(const Item& item, const Context& context) {
  return item.part(item.style, simplify(item.rings(), item.style.fill_rule, outline_grid(context)));
}

bool is_drawn_simply(const Item& item, const Item& simple, const Context& context) {
  const Polylines own = item.rings();
  double excess = 0;
  for (const Polyline ring : own) excess += std::abs(signed_area(ring.points));
  for (const Polyline ring : simple.lines) excess -= std::abs(signed_area(ring.points));
  return own.size() == simple.lines.size() &&
         std::abs(excess) <= context.accuracy.for_polygons * perimeter_of(simple.lines);
}

void substitute(Items& items, std::map<const Item*, Items> replaced) {
  Items out;
  for (Item& item : items) {
    if (const auto found = replaced.find(&item); found != replaced.end()) {
      std::ranges::move(found->second, std::back_inserter(out));
    } else {
      out.push_back(std::move(item));
    }
  }
  items = std::move(out);
}

void unite_outlines(Items& items, const Context& context) {
  std::map<const Item*, Items> replaced;
  for (const ItemSet& set : line_sets(items, context.out)) {
    Outlines outlines = Outlines::of_unfilled(
        items, set, context.plan.shares.flattening * context.accuracy.for_curves, context);
    for (std::uint32_t line = 0; line < outlines.lines().size(); ++line) {
      if (outlines.nests()[line].twin) outlines.replace(line, {});
    }
    for (const RingCluster& cluster : crossing_rings(outlines.areas(), outlines.nests())) {
      outlines.merge(cluster, outlines.areas());
    }
    outlines.collect(replaced);
  }
  const auto length_of = [](const Item& item) { return perimeter_of(item.lines); };
  for (const auto& [old, parts] : replaced) {
    context.out.removed.hidden_length += length_of(*old);
    for (const Item& part : parts) context.out.removed.hidden_length -= length_of(part);
  }
  substitute(items, std::move(replaced));
}

}  // namespace pathflat
