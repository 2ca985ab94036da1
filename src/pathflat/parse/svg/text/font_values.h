#pragma once

#include <optional>

#include "pathflat/text/style.h"

// The values of CSS's font properties. Each gives nothing for an invalid one.
namespace pathflat::svg {

std::optional<std::vector<std::string>> parse_families(std::string_view value);
std::optional<double> parse_font_weight(std::string_view value, double inherited);
std::optional<double> parse_font_stretch(std::string_view value);
std::optional<text::Slant> parse_font_slant(std::string_view value);
/// For font-feature-settings and font-variation-settings.
std::optional<std::vector<text::Setting>> parse_font_settings(std::string_view value);
/// The features that the keywords of font-variant and its longhands stand for, but for small-caps.
std::vector<text::Setting> variant_features(std::string_view value);

/// Empty if it is invalid.
std::vector<text::Interval<char32_t>> parse_unicode_range(std::string_view value);

/// What is read of one declaration, which a style sheet may give to any number of elements.
constexpr std::size_t kLongestTextValue = 1000;

/// The parts of a value that spaces separate. None if it is a list with commas.
std::vector<std::string_view> words_of(std::string_view value);

}  // namespace pathflat::svg
