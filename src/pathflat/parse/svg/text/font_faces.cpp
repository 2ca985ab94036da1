#include "pathflat/parse/svg/text/font_faces.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/css/tokenizer.h"
#include "pathflat/parse/data_url.h"
#include "pathflat/parse/svg/text/font_values.h"
#include "pathflat/parse/svg/text/svg_font.h"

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

text::EmbeddedFont embedded_font(const std::string& family, const FontFace& rule) {
  return {family,
          {},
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
  for (const xml::Element element : source.font_elements()) {
    if (is_svg_font(element)) families_[to_lower(svg_font_family(element))].elements.push_back(element);
  }
  if (const auto& family = source.options().font_family) {
    const auto found = families_.find(to_lower(*family));
    if (found != families_.end()) load(*family, found->second);
  }
}

void FontFaces::resolve(std::vector<std::string>& families) {
  if (families_.empty()) return;
  for (std::string& family : families) {
    const auto found = families_.find(to_lower(family));
    if (found == families_.end()) continue;
    if (!found->second.rules.empty() || !found->second.elements.empty()) load(family, found->second);
    if (!found->second.local_name.empty()) family = found->second.local_name;
  }
}

bool FontFaces::add_font(const std::string& family, const FontFace& rule, std::string_view url) {
  text::EmbeddedFont font = embedded_font(family, rule);
  if (is_data_url(url)) {
    DataUrl data = parse_data_url(url).value_or(DataUrl{});
    const text::Faces faces =
        trim(data.bytes).starts_with('<') ? read_svg_font_file(data.bytes) : text::Faces();
    if (!faces.empty()) font.face = faces.front();
    font.bytes = std::move(data.bytes);
  } else {
    font.face = read_svg_font(source_.find(url));
  }
  return typesetter_.add_font(std::move(font), rule.line);
}

void FontFaces::load(const std::string& family, Declared& declared) {
  bool has_font = false;
  std::string local_name;
  int line_of_url = 0;
  for (const FontFace& rule : std::exchange(declared.rules, {})) {
    for (std::string_view source : css::split_at_commas(descriptor_of(rule, "src"))) {
      const auto local = local_font_name(source);
      if (local && local_name.empty() && typesetter_.has_family(*local, rule.line)) local_name = *local;
      const auto url = take_url(source);
      if (!url || source.find("embedded-opentype") != std::string_view::npos) continue;
      if (const xml::Element own = source_.find(*url); !is_data_url(*url) && !(own && is_svg_font(own))) {
        line_of_url = rule.line;
      } else if (add_font(family, rule, *url)) {
        has_font = true;
        break;
      }
    }
  }
  for (const xml::Element element : std::exchange(declared.elements, {})) {
    if (!has_font) {
      typesetter_.add_font({.family = family, .bytes = {}, .face = read_svg_font(element)}, element.line());
    }
  }
  if (typesetter_.has_family(family, line_of_url)) return;
  declared.local_name = local_name;
  if (local_name.empty() && line_of_url != 0 && !source_.options().font_family) {
    source_.warn(line_of_url,
                 fmt::format("the font {} is not in this file and was not loaded; install it, or "
                             "name its file with --font",
                             quote(family)));
  }
}

}  // namespace pathflat::svg
