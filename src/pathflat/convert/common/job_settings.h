#pragma once

#include "pathflat/convert/common/context.h"

// What a machine's job asks of an item: by its paint, and by the settings that its operation may override.
namespace pathflat {

/// For an operation that may be kNone, in output units. It is 0 where it is off.
inline double length_for(std::uint32_t operation, std::optional<Length> Operation::*own,
                         std::optional<Length> ConvertOptions::*general, const Context& context) {
  const ConvertOptions& options = context.plan.options;
  const bool has_own = operation != kNone && options.operations[operation].*own;
  const std::optional<Length>& found = has_own ? options.operations[operation].*own : options.*general;
  return context.placement.resolve(found.value_or(Length{}));
}

template <class Choice>
Choice choice_for(const Item& item, std::optional<Choice> Operation::*own, Choice ConvertOptions::*general,
                  const Context& context) {
  const ConvertOptions& options = context.plan.options;
  return item.operation == kNone ? options.*general
                                 : (options.operations[item.operation].*own).value_or(options.*general);
}

/// Null for an item in none.
inline const Operation* operation_of(const Item& item, const Context& context) {
  return item.operation == kNone ? nullptr : &context.plan.options.operations[item.operation];
}

/// Whether its operation says that it does not cut through.
inline bool only_marks(const Item& item, const Context& context) {
  const Operation* const operation = operation_of(item, context);
  return operation != nullptr && operation->depth == Depth::surface;
}

inline bool has_own_offset(const Item& item, const Context& context) {
  const Operation* const operation = operation_of(item, context);
  return operation != nullptr && operation->offset;
}

/// The job's offset is for a kerf, so it leaves marks where they are.
inline double offset_for(const Item& item, const Context& context) {
  if (only_marks(item, context) && !has_own_offset(item, context)) return 0;
  return length_for(item.operation, &Operation::offset, &ConvertOptions::offset, context);
}

inline double hatch_spacing_for(const Item& item, const Context& context) {
  return length_for(item.operation, &Operation::hatch, &ConvertOptions::hatch, context);
}

inline bool links_hatching(const Item& item, const Context& context) {
  return choice_for(item, &Operation::hatch_links, &ConvertOptions::hatch_links, context) ==
         HatchLinks::inside;
}

inline bool fills_holes(const Item& item, const Context& context) {
  return choice_for(item, &Operation::holes, &ConvertOptions::holes, context) == HoleMode::fill;
}

inline bool is_white(const std::optional<Paint>& paint) {
  return paint && paint->gradient == kNone && paint->color == Color{255, 255, 255, paint->color.alpha};
}

/// Bare path data has no paint, and is meant to be seen.
inline bool is_invisible(const Item& item, const Context& context) {
  const FlatScene& out = context.out;
  return out.page.kind == Page::Kind::drawing &&
         (out.hierarchy.opacity_of(item.group) == 0 ||
          !(out.palette.is_visible(item.style.fill) || out.palette.is_visible(item.style.stroke)));
}

/// Whether the job, or any operation, has this setting.
template <class Setting>
bool is_given(const ConvertOptions& options, std::optional<Setting> Operation::*own,
              std::optional<Setting> ConvertOptions::*general) {
  return options.*general || std::ranges::any_of(options.operations, [&](const Operation& step) {
           return (step.*own).has_value();
         });
}

}  // namespace pathflat
