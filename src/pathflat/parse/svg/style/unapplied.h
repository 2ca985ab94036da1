#pragma once

#include "pathflat/parse/css/style_sheet.h"
#include "pathflat/parse/svg/node.h"

// The CSS properties that can change a browser's picture, and that are not supported.
namespace pathflat::svg {

bool is_unapplied(std::string_view name);

/// Whether two of them set the same thing, so that the later one overrides the earlier.
bool override_each_other(std::string_view name, std::string_view other);

/// Whether one of them, with this value, changes how the element is drawn.
bool has_effect(const RawProperty& property, const Node& node, const css::StyleSheet& sheet);

}  // namespace pathflat::svg
