#pragma once

#include <optional>
#include <string_view>

// Names that HTML's parser or JSX would have mended, and that mean nothing in an SVG file.
namespace pathflat::svg {

/// Whether it is a property of text that has an attribute too. The others exist only in CSS.
bool is_text_attribute(std::string_view name);

/// The attribute that a name such as viewbox or strokeWidth is meant to be.
std::optional<std::string_view> intended_attribute(std::string_view name);

/// The element that a name such as clippath or Path is meant to be.
std::optional<std::string_view> intended_element(std::string_view name);

}  // namespace pathflat::svg
