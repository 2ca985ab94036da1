#pragma once

#include <span>
#include <string>
#include <string_view>

// What is known of families by their names alone.
namespace pathflat::text {

/// Names that differ only in letter case and spaces have the same key.
std::string family_key(std::string_view name);

/// For a generic family of CSS, what fontconfig calls it. Empty for any other.
std::string_view generic_name(std::string_view key);

/// Common families of a generic kind, for when there is no configuration to ask.
std::span<const std::string_view> typical_families(std::string_view generic);

/// The families whose letters have the same widths, so that text keeps its layout.
std::span<const std::string_view> metric_twins(std::string_view key);

}  // namespace pathflat::text
