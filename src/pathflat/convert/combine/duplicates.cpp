#include "pathflat/convert/combine/duplicates.h"

#include <deque>
#include <map>

#include "pathflat/convert/combine/exact_copies.h"
#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/convert/combine/repeated_lines.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/geometry/cleaning/repeated_areas.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {

// Lines are compared at a tenth of the tolerance. From a dropped curve to the output there are then four
// steps: to its fine line, to the fine line that is kept, to that one's curve, and to what is written for it.
// The last gets what the others leave.
namespace {

/// Of the tolerance, how near a stretch must be to a line whose own points may move.
constexpr double kCurvedReachShare = 0.5;
/// Fine lines this near each other, in tolerances, have the same vertices, and so come from one curve.
constexpr double kSameLinesShare = 0.02;
constexpr double kExactCopyShare = 1e-6;

bool spends_tolerance(const Item& item, const Context& context) {
  return item.was_curved || context.plan.refits;
}

/// Gives the items with lines that are fine enough to compare.
class FineItems {
 public:
  explicit FineItems(const Context& context) : context_(context) {}

  const Item& of(const Item& item) {
    if (!item.curves || context_.plan.flattens_finely || !spends_tolerance(item, context_)) return item;
    const Curves& curves = *item.curves;
    Item& fine = copies_.emplace_back(
        item.part(item.style, flatten(curves.path, curves.transform, kFirstStepShare * curves.tolerance)));
    fine.curves = curves;
    fine.tolerance = (1 - kFirstStepShare) * curves.tolerance;
    return fine;
  }

 private:
  const Context& context_;
  std::deque<Item> copies_;
};

class DuplicateDropper {
 public:
  DuplicateDropper(Items& items, const Context& context) : items_(items), context_(context) {}

  /// Of equal fills the last is the one that is seen.
  void drop_fills() {
    for (const ItemSet& set : fill_sets(items_, context_.out)) {
      if (set.size() < 2) continue;
      FineItems fine(context_);
      RepeatedAreas areas;
      RepeatedLines::Result result;
      for (auto index = set.rbegin(); index != set.rend(); ++index) {
        Item& item = items_[*index];
        const Polylines& edges = fine.of(item).lines;
        const auto twin = areas.find_or_add(edges, *index, reach_of(item));
        if (!twin || (item.style.stroke && !has_same_stroke(item.style, items_[twin->id].style))) continue;
        record(item.lines);
        for (const Polyline line : edges) result.removed.add(line);
        item.set_lines({});
        result.offsets[twin->id] = std::max(result.offsets[twin->id], twin->offset);
      }
      tighten_all(result);
    }
    rebuild();
  }

  void drop_strokes() {
    for (const ItemSet& set : tool_sets(items_, context_.out)) {
      FineItems fine(context_);
      RepeatedLines lines;
      for (const std::uint32_t index : set) {
        if (!is_of_area(items_[index])) lines.add(index, fine.of(items_[index]), reach_of(items_[index]));
      }
      RepeatedLines::Result result = lines.find(Yielding::to_earlier, context_);
      for (const auto& [index, rest] : result.rests) note_width(items_[index], items_[set.front()]);
      take(std::move(result));
    }
    rebuild();
  }

  /// Within each layer, and then within each operation. A mark cannot stand for a cut.
  void drop_borders() {
    const auto layer_of = [&](const Item& item) {
      return std::pair(context_.out.hierarchy.layer_of(item.group), only_marks(item, context_));
    };
    drop_borders_by(layer_of);
    const auto differs = [&](const Item& item) { return layer_of(item) != layer_of(items_.front()); };
    if (context_.out.operations.empty() || std::ranges::none_of(items_, differs)) return;
    drop_borders_by([](const Item& item) { return item.operation; });
  }

 private:
  template <class KeyOf>
  void drop_borders_by(KeyOf key_of) {
    std::map<decltype(key_of(Item{})), ItemSet> sets;
    for (std::uint32_t i = 0; i < items_.size(); ++i) sets[key_of(items_[i])].push_back(i);
    for (const auto& [key, set] : sets) drop_borders_in(set);
    rebuild();
  }

  void drop_borders_in(const ItemSet& set) {
    RepeatedLines lines;
    for (const std::uint32_t index : set) {
      if (!is_of_area(items_[index])) lines.add(index, items_[index], reach_of(items_[index]));
    }
    lines.fix();
    RepeatedLines zigzags;  // their links run along the border, and must stay
    for (const Role role : {Role::border, Role::hatch}) {
      for (auto index = set.rbegin(); index != set.rend(); ++index) {
        const Item& item = items_[*index];
        if (item.role != role) continue;
        (role == Role::hatch && links_hatching(item, context_) ? zigzags : lines)
            .add(*index, item, reach_of(item));
      }
    }
    take(lines.find(Yielding::to_earlier, context_));
    take(zigzags.find(Yielding::to_earlier, context_));
  }

  static bool is_of_area(const Item& item) { return item.role == Role::border || item.role == Role::hatch; }

  [[nodiscard]] bool has_same_stroke(const Style& a, const Style& b) const {
    const std::vector<DashPattern>& dashes = context_.out.palette.dashes;
    return a.stroke == b.stroke && a.pen == b.pen && a.order == b.order &&
           (a.dashes == b.dashes ||
            (a.dashes != kNone && b.dashes != kNone && dashes[a.dashes] == dashes[b.dashes]));
  }

  [[nodiscard]] double reach_of(const Item& item) const {
    const double tolerance = context_.accuracy.for_curves;
    if (item.role == Role::hatch) {
      return kExactCopyShare * tolerance;  // its lines may be nearer than the tolerance
    }
    return (spends_tolerance(item, context_) ? kCurvedReachShare : 1 - kFirstStepShare) * tolerance;
  }

  /// Makes the item hold the tolerance also for lines that were this far from it.
  void tighten(Item& item, double offset) const {
    const double tolerance = context_.accuracy.for_curves;
    if (offset <= kExactCopyShare * tolerance || !spends_tolerance(item, context_)) return;
    const double spent =
        offset + (offset > kSameLinesShare * tolerance ? 2 * kFirstStepShare * tolerance : 0);
    const auto reduce = [&](double& left) { left = std::max(left - spent, kFirstStepShare * left); };
    if (!item.curves) return reduce(item.tolerance);
    reduce(item.curves->tolerance);
    item.lines.clear();
    context_.flatten(item);
  }

  void tighten_all(RepeatedLines::Result& result) const {
    const auto kept = [&](std::uint32_t index) -> Item& {
      const auto rest = result.rests.find(index);
      return rest == result.rests.end() ? items_[index] : rest->second;
    };
    const double tolerance = context_.accuracy.for_curves;
    const double chords_apart = 2 * kFirstStepShare * tolerance;
    std::map<std::uint32_t, const Curves*> doubtful;
    for (const auto& [index, offset] : result.offsets) {
      const Item& item = kept(index);
      if (item.curves && item.was_curved && offset > kExactCopyShare * tolerance && offset <= chords_apart) {
        doubtful[index] = &*item.curves;
      }
    }
    for (const std::uint32_t index : find_exactly_copied(doubtful, result.removed, chords_apart)) {
      result.offsets.erase(index);
    }
    for (const auto& [index, offset] : result.offsets) tighten(kept(index), offset);
  }

  void note_width(const Item& item, const Item& first) const {
    if (!differ_in_width(item, first, context_)) return;
    context_.diagnostics.note(item.line,
                              "lines of one colour count as duplicates whatever their widths; to keep "
                              "both, give them different colours or layers");
  }

  void record(const Polylines& lines) const {
    for (const Polyline line : lines) context_.record_removed(line, &Removed::duplicate_length);
  }

  void take(RepeatedLines::Result result) {
    record(result.removed);
    tighten_all(result);
    rests_.merge(result.rests);
  }

  void rebuild() {
    Items out;
    for (std::uint32_t i = 0; i < items_.size(); ++i) {
      if (const auto rest = rests_.find(i); rest != rests_.end()) {
        add_with_fill(std::move(items_[i]), std::move(rest->second), context_.out.palette, out);
      } else if (!items_[i].lines.empty()) {
        out.push_back(std::move(items_[i]));
      }
    }
    items_ = std::move(out);
    rests_.clear();
  }

  Items& items_;
  const Context& context_;
  std::map<std::uint32_t, Item> rests_;
};

}  // namespace

void drop_duplicates(Items& items, const Context& context) {
  DuplicateDropper dropper(items, context);
  if (!context.plan.makes_tracks) dropper.drop_fills();
  dropper.drop_strokes();
  if (context.plan.makes_tracks) dropper.drop_borders();
}

}  // namespace pathflat
