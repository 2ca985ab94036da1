#include "pathflat/convert/scene/duplicates.h"

#include <map>

#include "pathflat/convert/scene/line_sets.h"
#include "pathflat/convert/scene/redrawing.h"
#include "pathflat/geometry/cleaning/repeated_areas.h"
#include "pathflat/geometry/cleaning/repeats.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

/// Two compact lines for one curve can be two tolerances apart. So they are compared at this share of the
/// tolerance, and what is left of them is thinned within the rest.
constexpr double kComparingShare = 0.1;

class DuplicateFinder {
 public:
  DuplicateFinder(const Items& items, const Context& context)
      : items_(items),
        context_(context),
        reach_(context.accuracy.tolerance - context.accuracy.rounding.error()),
        finer_(context.options.vertices == VertexPlacement::compact ? items.size() : 0) {
    for (std::size_t i = 0; i < finer_.size(); ++i) {
      if (const auto& curves = items[i].curves) {
        finer_[i] = flatten(curves->path, curves->transform, kComparingShare * curves->tolerance);
      }
    }
  }

  /// Adds what is left of each item that loses a stretch of line.
  void cut_lines(const ItemSet& set, std::map<std::uint32_t, Item>& out) const {
    std::vector<Polyline> lines;
    for (const std::uint32_t item : set) {
      for (const Polyline line : compared_lines(item)) lines.push_back(line);
    }
    const Repeats found = find_repeats(lines, reach_);
    for (const Polyline line : found.removed) context_.record_removed(line, &Removed::duplicate_length);
    std::span<const Repeats::Cut> cuts = found.cuts;
    Range own;
    for (const std::uint32_t item : set) {
      own = {own.end, own.end + items_[item].lines.size()};
      if (cuts.empty() || cuts.front().line >= own.end) continue;
      out.emplace(item, redraw(item, own.begin, cuts, found.pieces));
      if (differ_in_width(items_[item], items_[set.front()], context_.accuracy.tolerance)) {
        context_.diagnostics.note(items_[item].line,
                                  "lines of one colour count as duplicates whatever their widths; to keep "
                                  "both, give them different colours or layers");
      }
    }
  }

  [[nodiscard]] std::vector<bool> repeated_fills() const {
    std::vector<bool> is_repeated(items_.size());
    for (const ItemSet& set : fill_sets(items_, context_.out)) {
      RepeatedAreas areas(reach_);
      for (const std::uint32_t item : set) is_repeated[item] = !areas.add_if_new(compared_lines(item));
    }
    return is_repeated;
  }

 private:
  [[nodiscard]] bool has_finer_lines(std::uint32_t item) const {
    return !finer_.empty() && !finer_[item].empty();
  }
  [[nodiscard]] const Polylines& compared_lines(std::uint32_t item) const {
    return has_finer_lines(item) ? finer_[item] : items_[item].lines;
  }

  /// Takes the item's cuts off the front of `cuts`.
  [[nodiscard]] Item redraw(std::uint32_t item, std::uint32_t first_line, std::span<const Repeats::Cut>& cuts,
                            const Polylines& pieces) const {
    std::vector<ItemLine> lines;
    append_lines_of(items_[item], lines);
    Redrawing redrawing(context_.options.to);
    for (std::uint32_t i = 0; i < lines.size(); ++i) {
      if (cuts.empty() || cuts.front().line != first_line + i) {
        redrawing.append(lines[i]);
        redrawing.finish(lines[i].polyline.closure);
        continue;
      }
      for (std::uint32_t piece = cuts.front().pieces.begin; piece < cuts.front().pieces.end; ++piece) {
        const std::vector<Point> points = vertices_of(pieces[piece], item);
        redrawing.append({lines[i].item, {points}, std::nullopt, lines[i].is_curved});
        redrawing.finish(Closure::open);
      }
      cuts = cuts.subspan(1);
    }
    return std::move(redrawing).replace_lines_of(items_[item]);
  }

  [[nodiscard]] std::vector<Point> vertices_of(Polyline piece, std::uint32_t item) const {
    if (!has_finer_lines(item)) return {piece.points.begin(), piece.points.end()};
    Path path;
    path.add_polyline(piece.points, Closure::open);
    std::vector<Point> thinned;
    append_compact_chords(path.contour(0), {}, (1 - kComparingShare) * items_[item].curves->tolerance,
                          thinned);
    return thinned;
  }

  const Items& items_;
  const Context& context_;
  double reach_;
  std::vector<Polylines> finer_;  ///< With --compact, for each item that still has its curves.
};

}  // namespace

void drop_duplicates(Items& items, const Context& context) {
  const DuplicateFinder finder(items, context);
  std::map<std::uint32_t, Item> cut;
  for (const ItemSet& set : line_sets(items, context.out)) finder.cut_lines(set, cut);
  const std::vector<bool> is_fill_repeated = finder.repeated_fills();

  Items result;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    Item& item = items[i];
    if (const auto found = cut.find(i); found != cut.end()) {
      if (is_fill_repeated[i]) item.style.fill.reset();
      add_with_fill(std::move(item), std::move(found->second), context.out.palette, result);
    } else if (is_fill_repeated[i] && !item.has_edges()) {
      for (const Polyline line : item.lines) context.record_removed(line, &Removed::duplicate_length);
    } else {
      result.push_back(std::move(item));
    }
  }
  items = std::move(result);
}

}  // namespace pathflat
