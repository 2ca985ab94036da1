#include "pathflat/parse/svg/text/font_faces.h"

#include <charconv>

#include "pathflat/base/format.h"
#include "pathflat/parse/css/tokenizer.h"
#include "pathflat/parse/data_url.h"
#include "pathflat/parse/svg/text/font_values.h"

namespace pathflat::svg {
namespace {

std::string_view descriptor_of(const FontFace& rule, std::string_view name) {
  std::string_view value;
  for (const RawProperty& descriptor : rule.descriptors) {
    if (equals_ignoring_case(descriptor.name, name)) value = trim(descriptor.value);
  }
  return value;
}

/// One value, or the two ends of a range.
template <class Parse>
std::optional<text::Interval<double>> descriptor_range(std::string_view value, Parse parse) {
  const auto words = words_of(value);
  if (words.empty()) return std::nullopt;
  const std::optional<double> first = parse(words.front());
  const std::optional<double> last = parse(words.back());
  if (!first || !last) return std::nullopt;
  return text::Interval<double>{std::min(*first, *last), std::max(*first, *last)};
}

/// Empty if it is invalid.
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

text::EmbeddedFont embedded_font(const std::string& family, const FontFace& rule, std::string bytes) {
  return {family,
          std::move(bytes),
          descriptor_range(descriptor_of(rule, "font-weight"),
                           [](auto word) { return parse_font_weight(word, 400); }),
          descriptor_range(descriptor_of(rule, "font-stretch"), parse_font_stretch),
          parse_font_slant(descriptor_of(rule, "font-style")),
          parse_unicode_range(descriptor_of(rule, "unicode-range"))};
}

std::optional<std::string> local_font_name(std::string_view source) {
  constexpr std::string_view kOpening = "local(";
  if (!starts_with_ignoring_case(source, kOpening) || !source.ends_with(')')) return std::nullopt;
  const auto names = parse_families(source.substr(kOpening.size(), source.size() - kOpening.size() - 1));
  return names ? std::optional(names->front()) : std::nullopt;
}

}  // namespace

FontFaces::FontFaces(Source& source, text::Typesetter& typesetter)
    : source_(source), typesetter_(typesetter) {
  for (FontFace& rule : source.font_faces()) {
    if (const auto names = parse_families(descriptor_of(rule, "font-family"))) {
      families_[to_lower(names->front())].rules.push_back(std::move(rule));
    }
  }
}

void FontFaces::resolve(std::vector<std::string>& families) {
  if (families_.empty()) return;
  for (std::string& family : families) {
    const auto found = families_.find(to_lower(family));
    if (found == families_.end()) continue;
    if (!found->second.rules.empty()) load(family, found->second);
    if (!found->second.local_name.empty()) family = found->second.local_name;
  }
}

void FontFaces::load(const std::string& family, Declared& declared) {
  std::string local_name;
  int line_of_url = 0;
  for (const FontFace& rule : std::exchange(declared.rules, {})) {
    for (std::string_view source : css::split_at_commas(descriptor_of(rule, "src"))) {
      const auto local = local_font_name(source);
      if (local && local_name.empty() && typesetter_.has_family(*local, rule.line)) local_name = *local;
      const auto url = take_url(source);
      if (!url || source.find("embedded-opentype") != std::string_view::npos) continue;
      if (!is_data_url(*url)) {
        line_of_url = rule.line;
      } else if (typesetter_.add_font(
                     embedded_font(family, rule, parse_data_url(*url).value_or(DataUrl{}).bytes),
                     rule.line)) {
        break;
      }
    }
  }
  if (typesetter_.has_family(family, line_of_url)) return;
  declared.local_name = local_name;
  if (local_name.empty() && line_of_url != 0) {
    source_.warn(line_of_url,
                 fmt::format("the font {} is not in this file and was not loaded; install it, or "
                             "name its file with --font",
                             quote(family)));
  }
}

}  // namespace pathflat::svg
