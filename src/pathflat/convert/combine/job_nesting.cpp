#include "pathflat/convert/combine/job_nesting.h"

#include <algorithm>

#include "pathflat/convert/common/job_settings.h"

namespace pathflat {
namespace {

bool is_hatched_area(const Item& item, const Context& context) {
  return item.style.fill && !is_white(item.style.fill) && hatch_spacing_for(item, context) > 0;
}

/// A fill says where its material is. But to a machine a stroke round it is a cut like any other.
bool is_settled_by_fill(const Item& item, const Context& context) {
  return has_painted_area(item, context.out.palette) &&
         (!item.style.stroke || !context.plan.makes_tracks || is_hatched_area(item, context));
}

/// Numbers for what makes rings akin: their colour, their operation, or a word that they cut through.
std::vector<std::uint32_t> families_of(const Item& item, const Context& context) {
  constexpr std::uint32_t kColors = 1U << 24;
  const Color color = item.style.stroke.value_or(item.style.fill.value_or(Paint{})).color;
  std::vector<std::uint32_t> families{(color.red * 256U + color.green) * 256U + color.blue};
  if (const Operation* const operation = operation_of(item, context)) {
    families.push_back(operation->depth == Depth::through ? kColors : kColors + 1 + item.operation);
  }
  return families;
}

bool are_akin(const Item& a, const Item& b, const Context& context) {
  const std::vector<std::uint32_t> own = families_of(a, context);
  return std::ranges::find_first_of(own, families_of(b, context)) != own.end();
}

}  // namespace

bool is_backdrop(const Item& item, const Context& context) {
  constexpr double kMarginShare = 0.01;
  if (is_invisible(item, context)) return true;
  const Box page = context.placement.drawn_page;
  if (context.out.page.kind != Page::Kind::drawing || item.style.stroke || !item.style.fill ||
      !page.has_area()) {
    return false;
  }
  const Box inner{page.min + kMarginShare * page.size(), page.max - kMarginShare * page.size()};
  const Box common = bounds_of(item.lines.points).intersection(inner);
  if (common.min != inner.min || common.max != inner.max) return false;
  const auto fills_page = [&](Polyline ring) {
    return std::abs(signed_area(ring.points)) >= inner.size().x * inner.size().y;
  };
  return is_white(item.style.fill) || std::any_of(item.lines.begin(), item.lines.end(), fills_page);
}

bool is_engraved(const Item& item, const Context& context) {
  const Operation* const operation = operation_of(item, context);
  if (operation != nullptr && operation->depth == Depth::through) return false;
  if (operation != nullptr && operation->hatch && operation->hatch->value > 0 && !operation->select.empty()) {
    return true;
  }
  return !item.style.stroke && is_hatched_area(item, context);
}

bool bounds_parts(const Item& item, const Context& context) {
  // In a picture, a fill with no stroke is paint, and nothing follows its border.
  const bool is_followed = context.plan.makes_tracks || item.has_edges();
  return is_followed && !only_marks(item, context) && !is_engraved(item, context) &&
         !is_backdrop(item, context);
}

JobNesting::JobNesting(std::span<Outlines* const> sets, const Context& context) : context_(context) {
  const auto item_of = [](const Outlines* set) -> const Item& { return *set->lines().front().item; };
  const auto needs_depths = [&](const Outlines* set) {
    const Item& item = item_of(set);
    return !has_own_offset(item, context) && offset_for(item, context) != 0 &&
           !is_settled_by_fill(item, context);
  };
  std::vector<Outlines*> cut(sets.begin(), sets.end());
  std::erase_if(
      cut, [&](const Outlines* set) { return set->lines().empty() || !bounds_parts(item_of(set), context); });
  if (cut.size() < 2 || std::ranges::none_of(cut, needs_depths)) return;

  std::vector<RingKin> kin;
  for (Outlines* const set : cut) {
    first_rings_[set] = next_index(members_);
    const std::vector<std::uint32_t> families = families_of(item_of(set), context);
    const bool is_settled = is_settled_by_fill(item_of(set), context);
    for (std::uint32_t i = 0; i < set->lines().size(); ++i) {
      members_.push_back({set, set->lines()[i].item});
      moved_.push_back(set->areas().rings(i));
      kin.push_back({families, is_settled ? std::optional(set->nests()[i].depth) : std::nullopt});
    }
  }
  areas_.emplace(moved_, 2 * kFirstStepShare * context.accuracy.for_curves);
  nests_ = nest_by_kin(*areas_, kin);
  for (Outlines* const set : cut) {
    if (needs_depths(set)) set->set_depths(std::span(nests_).subspan(first_rings_[set]));
  }
  note_frames();
  note_scores();
}

void JobNesting::note_scores() const {
  for (const Nest& own : nests_) {
    if (!own.passed_over || !areas_->is_smaller(*own.passed_over, *own.parent) ||
        nests_[*own.passed_over].depth != own.depth) {
      continue;
    }
    const Item& between = *members_[*own.passed_over].item;
    if (has_painted_area(between, context_.out.palette)) continue;
    context_.diagnostics.note(
        between.line,
        "--offset takes this ring for a scored line, since it lies between two of another kind; operations "
        "can say which cut through, with through = true or false");
    return;
  }
}

/// A frame round the parts looks just like a part whose hole has an island.
void JobNesting::note_frames() const {
  for (const Nest& island : nests_) {
    if (island.depth != 2 || !island.parent) continue;
    const std::uint32_t hole = *island.parent;
    const std::optional<std::uint32_t> outline = nests_[hole].parent;
    if (!outline || are_akin(*members_[*outline].item, *members_[hole].item, context_)) continue;
    context_.diagnostics.note(
        members_[*outline].item->line,
        "--offset takes this ring for a part, and those of another colour in it for holes with islands; if "
        "it is only a frame or a mark, --exclude it, or give its operation through = false");
    return;
  }
}

void JobNesting::record(const Outlines& set, const AreaSet& moved) {
  const auto first = first_rings_.find(&set);
  if (first == first_rings_.end()) return;
  for (std::uint32_t i = 0; i < moved.count(); ++i) moved_[first->second + i] = moved.rings(i);
}

std::vector<int> JobNesting::collisions() && {
  if (!areas_) return {};
  AreaSet after(std::move(moved_), areas_->slack());
  std::vector<int> lines;
  for (const RingCluster& cluster : colliding_rings(*areas_, after, nests_)) {
    const auto is_foreign = [&](std::uint32_t ring) {
      return members_[ring].set != members_[cluster.front()].set;
    };
    const auto inner =
        std::ranges::find_if(cluster, [&](std::uint32_t ring) { return nests_[ring].parent.has_value(); });
    if (inner != cluster.end() && std::ranges::any_of(cluster, is_foreign)) {
      lines.push_back(members_[*inner].item->line);
    }
  }
  return lines;
}

}  // namespace pathflat
