#include "pathflat/parse/svg/text/font_values.h"

#include <algorithm>
#include <charconv>

#include "pathflat/parse/css/tokenizer.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/text/limits.h"

namespace pathflat::svg {
namespace {

bool is_quote_mark(char c) { return c == '"' || c == '\''; }

std::vector<std::string_view> font_list_items(std::string_view value) {
  std::vector<std::string_view> items = css::split_at_commas(value);
  std::erase(items, std::string_view());
  items.resize(std::min(items.size(), limits::kFontListLength));
  return items;
}

}  // namespace

std::vector<std::string_view> words_of(std::string_view value) {
  std::vector<std::string_view> words;
  for (const css::Token& token : css::words_of(value.substr(0, kLongestTextValue))) {
    if (token.is(',')) return {};
    words.push_back(token.text);
  }
  return words;
}

std::optional<std::vector<std::string>> parse_families(std::string_view value) {
  std::vector<std::string> families;
  for (std::string_view name : font_list_items(value)) {
    if (is_quote_mark(name.front())) {
      const char mark = name.front();
      name.remove_prefix(1);
      if (name.ends_with(mark)) name.remove_suffix(1);
    }
    if (!name.empty()) families.push_back(css::unescaped(name));
  }
  if (families.empty()) return std::nullopt;
  return families;
}

std::vector<text::Interval<char32_t>> parse_unicode_range(std::string_view value) {
  constexpr std::size_t kMostRanges = 2000;
  const auto code = [](std::string_view digits, char wildcard) -> std::optional<char32_t> {
    std::string filled(digits);
    std::ranges::replace(filled, '?', wildcard);
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(filled.data(), filled.data() + filled.size(), number, 16);
    if (error != std::errc() || *end != '\0') return std::nullopt;
    return number;
  };
  std::vector<text::Interval<char32_t>> ranges;
  for (std::string_view item : split(value, ",")) {
    if (!starts_with_ignoring_case(item, "U+") || ranges.size() == kMostRanges) return {};
    item.remove_prefix(2);
    const std::size_t dash = item.find('-');
    const auto low = code(item.substr(0, dash), '0');
    const auto high = code(dash == std::string_view::npos ? item : item.substr(dash + 1), 'F');
    if (!low || !high) return {};
    ranges.push_back({*low, *high});
  }
  return ranges;
}

std::optional<double> parse_font_weight(std::string_view value, double inherited) {
  if (equals_ignoring_case(value, "normal")) return 400;
  if (equals_ignoring_case(value, "bold")) return 700;
  if (equals_ignoring_case(value, "bolder")) {
    return inherited < 350 ? 400 : std::max(inherited < 550 ? 700.0 : 900.0, inherited);
  }
  if (equals_ignoring_case(value, "lighter")) {
    return inherited >= 750 ? 700 : std::min(inherited >= 550 ? 400.0 : 100.0, inherited);
  }
  const auto number = parse_number(value);
  return number >= 1 && number <= 1000 ? number : std::nullopt;
}

std::optional<double> parse_font_stretch(std::string_view value) {
  constexpr std::pair<std::string_view, double> kStretches[] = {
      {"ultra-condensed", 50},  {"extra-condensed", 62.5}, {"condensed", 75},
      {"semi-condensed", 87.5}, {"normal", 100},           {"semi-expanded", 112.5},
      {"expanded", 125},        {"extra-expanded", 150},   {"ultra-expanded", 200}};
  if (!value.ends_with('%')) return find_keyword(kStretches, value);
  const auto percent = parse_number(value.substr(0, value.size() - 1));
  return percent >= 0 ? percent : std::nullopt;
}

std::optional<text::Slant> parse_font_slant(std::string_view value) {
  if (equals_ignoring_case(value, "normal") || starts_with_ignoring_case(value, "oblique 0deg")) {
    return text::Slant::upright;
  }
  if (equals_ignoring_case(value, "italic") || starts_with_ignoring_case(value, "oblique")) {
    return text::Slant::italic;
  }
  return std::nullopt;
}

std::optional<std::vector<text::Setting>> parse_font_settings(std::string_view value) {
  constexpr std::pair<std::string_view, double> kSwitches[] = {{"", 1}, {"on", 1}, {"off", 0}};
  std::vector<text::Setting> settings;
  if (equals_ignoring_case(value, "normal")) return settings;
  for (const std::string_view item : font_list_items(value)) {
    if (item.size() < 6 || !is_quote_mark(item[0]) || item[5] != item[0]) return std::nullopt;
    auto number = find_keyword(kSwitches, trim(item.substr(6)));
    if (!number) number = parse_number(item.substr(6));
    if (!number) return std::nullopt;
    settings.push_back({text::tag(item.substr(1, 4)), *number});
  }
  return settings;
}

std::vector<text::Setting> variant_features(std::string_view value) {
  // A minus sign turns the feature off.
  constexpr std::pair<std::string_view, std::string_view> kVariants[] = {
      {"none", "-liga -clig -calt"},
      {"no-common-ligatures", "-liga -clig"},
      {"no-contextual", "-calt"},
      {"discretionary-ligatures", "dlig"},
      {"historical-ligatures", "hlig"},
      {"all-small-caps", "c2sc"},
      {"petite-caps", "pcap"},
      {"unicase", "unic"},
      {"titling-caps", "titl"},
      {"lining-nums", "lnum"},
      {"oldstyle-nums", "onum"},
      {"proportional-nums", "pnum"},
      {"tabular-nums", "tnum"},
      {"diagonal-fractions", "frac"},
      {"stacked-fractions", "afrc"},
      {"ordinal", "ordn"},
      {"slashed-zero", "zero"},
      {"sub", "subs"},
      {"super", "sups"}};
  std::vector<text::Setting> features;
  for (const std::string_view word : words_of(value)) {
    for (const std::string_view name : words_of(find_keyword(kVariants, word).value_or(""))) {
      const text::Setting feature{text::tag(name.substr(name.size() - 4)), name.starts_with('-') ? 0.0 : 1.0};
      if (std::ranges::find(features, feature) == features.end()) features.push_back(feature);
    }
  }
  return features;
}

}  // namespace pathflat::svg
