#include "pathflat/parse/json/groups.h"

#include <algorithm>
#include <cmath>

#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"

namespace pathflat::json {
namespace {

void insist_on_room(std::size_t levels, Value list) {
  if (levels >= limits::kJsonGroups) {
    list.fail(fmt::format("is past the limit of {} groups", limits::kJsonGroups));
  }
}

}  // namespace

void GroupReader::read_named_levels(Value shape) {
  const Value ids = shape["groups"];
  ids.for_each_item([&](Value id) {
    insist_on_room(levels_.size(), ids);
    levels_.push_back({.id = id.text()});
  });
}

/// A shape names its layer, but not which of its groups that is. It is the one of that id, or else the
/// outermost that is not known to be something else, or else one without an id.
void GroupReader::place_layer(std::string_view layer) {
  auto found = layer.empty() ? levels_.end() : std::ranges::find(levels_, layer, &Level::id);
  if (found == levels_.end() && !layer.empty()) {
    found = std::ranges::find_if(levels_, [&](const Level& level) {
      const auto known = layer_by_id_.find(level.id);
      return !level.id.empty() && (known == layer_by_id_.end() || known->second == layer);
    });
    if (found == levels_.end() || layers_without_id_.contains(layer)) {
      while (found != levels_.begin() && std::prev(found)->id.empty()) --found;
      found = levels_.insert(found, Level{});
      layers_without_id_.insert(layer);
    }
  }
  for (auto level = levels_.begin(); level != levels_.end(); ++level) {
    const std::string_view own = level == found ? layer : std::string_view();
    const std::string_view known =
        level->id.empty() ? own : layer_by_id_.try_emplace(level->id, own).first->second;
    level->layer = level < found && !layer.empty() ? known : own;
  }
}

void GroupReader::add_effects(Value effects) {
  const auto named = static_cast<double>(levels_.size());
  std::size_t inserted = 0;
  double depth = 0;
  effects.for_each_item([&](Value effect) {
    insist_on_room(inserted, effects);
    depth = std::clamp(effect["depth"].number_within(0, kInfinity, named), depth, named);
    auto level = levels_.begin() + static_cast<std::ptrdiff_t>(inserted) + static_cast<std::ptrdiff_t>(depth);
    if (effect["named"].is_true() && level != levels_.end()) {
      depth = std::min(depth + 1, named);
    } else {
      level = levels_.insert(level, Level{});
      ++inserted;
    }
    level->number = effect["group"].number_within(0, kInfinity, --own_number_);
    level->opacity = effect["opacity"].number_within(0, 1, 1);
    level->blend = static_cast<BlendMode>(effect["blend"].choice(kBlendModeNames));
    level->is_isolated = effect["isolated"].is_true();
  });
}

/// The shape's `opacity` has the last word: the first releases wrote nothing else, and a script may set it.
void GroupReader::match_opacity(double opacity) {
  constexpr double kRounding = 5e-4;  // of each factor, which has four digits
  double product = 1;
  double slack = kRounding;
  for (const Level& level : levels_) {
    product *= level.opacity;
    if (level.opacity < 1) slack += kRounding;
  }
  if (std::abs(opacity - product) <= slack * product) return;
  if (opacity > product) {
    for (Level& level : levels_) level.opacity = 1;
    product = 1;
  }
  levels_.push_back({.number = --own_number_, .opacity = opacity / product});
}

std::uint32_t GroupReader::group_of(Value shape) {
  levels_.clear();
  read_named_levels(shape);
  add_effects(shape["effects"]);
  place_layer(shape["layer"].text());
  if (const Value opacity = shape["opacity"]) match_opacity(opacity.number_within(0, 1, 1));

  std::size_t shared = 0;
  while (shared < std::min(open_.size(), levels_.size()) && open_[shared].first == levels_[shared]) ++shared;
  open_.resize(shared);
  const auto innermost = [&] { return open_.empty() ? kNone : open_.back().second; };
  for (const Level& level : std::span(levels_).subspan(shared)) {
    const std::uint32_t group = hierarchy_.add({.parent = innermost(),
                                                .opacity = static_cast<float>(level.opacity),
                                                .id = hierarchy_.add_name(level.id),
                                                .layer = layer_name(level.layer),
                                                .blend = level.blend,
                                                .is_isolated = level.is_isolated});
    open_.emplace_back(level, group);
  }
  return innermost();
}

/// Each is stored once, since a shape need not spell out the outer layers that it reopens.
Name GroupReader::layer_name(std::string_view layer) {
  const auto [entry, is_new] = layer_names_.try_emplace(layer);
  if (is_new) entry->second = hierarchy_.add_name(layer);
  return entry->second;
}

}  // namespace pathflat::json
