#include "pathflat/convert/combine/repeated_lines.h"

#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/geometry/cleaning/contour_parts.h"

namespace pathflat {
namespace {

void add_pieces_of(const ItemLine& line, Range pieces, const Repeats& found, Redrawing& redrawing) {
  const std::optional<ContourParts> parts =
      line.contour && line.is_curved ? ContourParts::of(*line.contour, line.transform, line.polyline)
                                     : std::nullopt;
  for (std::uint32_t i = pieces.begin; i < pieces.end; ++i) {
    if (!parts) {
      redrawing.add({line.item, found.pieces[i], std::nullopt, line.is_curved});
      continue;
    }
    Path path;
    path.move_to(parts->point_at(found.stretches[i].from));
    parts->append(found.stretches[i], path);
    std::vector<Point> points(found.pieces[i].points.begin(), found.pieces[i].points.end());
    points.front() = path.contour(0).start();
    points.back() = path.current_point();
    redrawing.add({line.item, {points}, path.contour(0), line.is_curved});
  }
}

/// `cuts` gives the pieces of each line that lost something.
Item rest_of(const Item& item, const std::map<std::uint32_t, Range>& cuts, const Repeats& found) {
  std::vector<ItemLine> lines;
  append_lines_of(item, lines);
  Redrawing redrawing;
  for (std::uint32_t i = 0; i < lines.size(); ++i) {
    if (const auto cut = cuts.find(i); cut != cuts.end()) {
      add_pieces_of(lines[i], cut->second, found, redrawing);
    } else {
      redrawing.add(lines[i]);
    }
  }
  return std::move(redrawing).replace_lines_of(item);
}

}  // namespace

void RepeatedLines::add(std::uint32_t key, const Item& item, double reach) {
  // Rings come first, so that they stay whole.
  for (const Closure closure : {Closure::closed, Closure::open}) {
    for (std::uint32_t i = 0; i < item.lines.size(); ++i) {
      if (item.lines[i].closure != closure) continue;
      search_.add(item.lines[i], reach);
      places_.push_back({key, &item, i});
    }
  }
}

RepeatedLines::Result RepeatedLines::find(Yielding yielding, const Context& context) {
  Result result;
  if (search_.fixed == search_.lines.size()) return result;
  search_.yielding = yielding;
  Repeats found = find_repeats(search_);
  for (auto cut = found.cuts.begin(); cut != found.cuts.end();) {
    const Place place = places_[cut->line];
    std::map<std::uint32_t, Range> own;
    for (; cut != found.cuts.end() && places_[cut->line].key == place.key; ++cut) {
      own[places_[cut->line].line] = cut->pieces;
    }
    Item& rest = result.rests[place.key] = rest_of(*place.item, own, found);
    if (rest.curves) rest.lines.clear();
    context.flatten(rest);
  }
  for (std::size_t i = 0; i < places_.size(); ++i) {
    if (found.offsets[i] == 0) continue;
    double& offset = result.offsets[places_[i].key];
    offset = std::max(offset, found.offsets[i]);
  }
  result.removed = std::move(found.removed);
  return result;
}

}  // namespace pathflat
