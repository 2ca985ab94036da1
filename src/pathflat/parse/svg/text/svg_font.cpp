#include "pathflat/parse/svg/text/svg_font.h"

#include <algorithm>
#include <map>

#include "pathflat/base/error.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/svg/text/font_values.h"
#include "pathflat/parse/svg/text/glyph_content.h"
#include "pathflat/text/drawn_font.h"
#include "pathflat/text/limits.h"

namespace pathflat::svg {
namespace {

xml::Element first_child_named(xml::Element parent, std::string_view name) {
  xml::Element child = parent.first_child();
  while (child && child.name() != name) child = child.next_sibling();
  return child;
}

std::u32string characters_in(std::string_view utf8) {
  std::u32string characters;
  while (!utf8.empty()) characters += take_character(utf8).value_or(kReplacementCharacter);
  return characters;
}

/// The largest glyphs in use, which are mathematics' brackets, are a few ems high.
bool is_of_letter_size(PathView path) {
  constexpr double kReachEms = 100;
  const Box box = path.tight_bounds();
  return !path.is_drawn() ||
         (box.min.x > -kReachEms && box.min.y > -kReachEms && box.max.x < kReachEms && box.max.y < kReachEms);
}

class SvgFontReader {
 public:
  explicit SvgFontReader(xml::Element font) : font_(font), face_(first_child_named(font, "font-face")) {}

  std::shared_ptr<const text::Face> read() && {
    /// Far beyond any real font, and small enough that no sum of advances overflows.
    constexpr double kMostUnits = 1e9;
    units_ = parse_number(descriptor("units-per-em")).value_or(1000);
    if (!(units_ > 1 / kMostUnits && units_ < kMostUnits)) return nullptr;
    describe();
    advance_ = ems(font_, "horiz-adv-x").value_or(0);
    out_.space = ems(first_child_named(font_, "missing-glyph"), "horiz-adv-x").value_or(advance_);
    for (xml::Element child = font_.first_child(); child; child = child.next_sibling()) {
      if (child.name() == "glyph" && child.attribute("orientation") != "v") add_glyph(child);
    }
    for (xml::Element child = font_.first_child(); child; child = child.next_sibling()) {
      if (child.name() == "hkern" && !add_kerning(child)) return nullptr;
    }
    return text::make_drawn_face(std::move(out_));
  }

 private:
  /// CorelDRAW puts some on the font itself.
  [[nodiscard]] std::string_view descriptor(std::string_view name) const {
    const auto own = face_ ? face_.attribute(name) : std::nullopt;
    return trim(own.value_or(font_.attribute(name).value_or("")));
  }

  [[nodiscard]] std::optional<double> ems(xml::Element element, std::string_view name) const {
    const auto number = element ? parse_number(element.attribute(name).value_or("")) : std::nullopt;
    return number ? std::optional(*number / units_) : std::nullopt;
  }

  void describe() {
    for (const std::string& name :
         {svg_font_family(font_), std::string(font_.attribute("id").value_or(""))}) {
      if (!name.empty()) out_.names.push_back(name);
    }
    const auto weight = [](std::string_view word) { return parse_font_weight(word, 400); };
    const auto range = [&](std::string_view name, auto parse, text::Interval<double>& field) {
      const auto items = split(descriptor(name), ",");
      const auto first = items.empty() ? std::nullopt : parse(items.front());
      const auto last = items.empty() ? std::nullopt : parse(items.back());
      if (first && last) field = {std::min(*first, *last), std::max(*first, *last)};
    };
    range("font-weight", weight, out_.traits.weight);
    range("font-stretch", parse_font_stretch, out_.traits.stretch);
    const text::Slant slant = parse_font_slant(descriptor("font-style")).value_or(text::Slant::upright);
    out_.traits.slant = {slant, slant};

    // Writers disagree on the sign of the descent.
    text::Metrics& metrics = out_.metrics;
    metrics.ascent = std::abs(ems(face_, "ascent").value_or(0.8));
    metrics.descent = std::abs(ems(face_, "descent").value_or(0.2));
    metrics.x_height = ems(face_, "x-height").value_or(0.5);
    const double thickness = ems(face_, "underline-thickness").value_or(0.05);
    metrics.underline = {-ems(face_, "underline-position").value_or(-0.1), thickness};
    metrics.strike = {-ems(face_, "strikethrough-position").value_or(0.3),
                      ems(face_, "strikethrough-thickness").value_or(thickness)};
  }

  void add_glyph(xml::Element element) {
    using enum text::JoinedForm;
    constexpr std::pair<std::string_view, text::JoinedForm> kForms[] = {{"isolated", isolated},
                                                                        {"initial", initial},
                                                                        {"medial", medial},
                                                                        {"terminal", terminal},
                                                                        {"final", terminal}};
    const auto attribute = [&](std::string_view name) { return element.attribute(name).value_or(""); };
    text::DrawnGlyph glyph{.characters = characters_in(attribute("unicode")),
                           .advance = ems(element, "horiz-adv-x").value_or(advance_),
                           .form = find_keyword(kForms, attribute("arabic-form")).value_or(any)};
    for (const std::string_view language : split(attribute("lang").substr(0, kLongestTextValue), ",")) {
      glyph.languages.push_back(to_lower(language));
    }
    glyph.outline = read_glyph_content(element);
    const Path path = std::exchange(glyph.outline.path, {});
    const Vector origin{ems(font_, "horiz-origin-x").value_or(0), ems(font_, "horiz-origin-y").value_or(0)};
    glyph.outline.path.add(path, {1 / units_, 0, 0, -1 / units_, -origin.x, origin.y});
    if (!is_of_letter_size(glyph.outline.path)) glyph.outline = {.path = {}, .is_damaged = true};

    const std::uint32_t index = next_index(out_.glyphs);
    by_characters_.emplace(glyph.characters, index);
    for (const std::string_view name : split(attribute("glyph-name"), ",")) by_name_.emplace(name, index);
    out_.glyphs.push_back(std::move(glyph));
  }

  /// The glyphs of one side of a kerning rule.
  std::vector<std::uint32_t> glyphs_for(std::string_view characters, std::string_view names) {
    std::vector<std::uint32_t> found;
    const auto add = [&](auto begin, auto end) {
      for (; begin != end && ++work_ <= limits::kKerningPairs; ++begin) found.push_back(begin->second);
    };
    // A comma or a space by itself is that character.
    for (const std::string_view item :
         characters.size() == 1 ? std::vector{characters} : split(characters, ",")) {
      const auto range = parse_unicode_range(item);
      if (!range.empty() && range[0].low > range[0].high) continue;
      const std::u32string low = range.empty() ? characters_in(item) : std::u32string(1, range[0].low);
      const std::u32string high = range.empty() ? low : std::u32string(1, range[0].high);
      add(by_characters_.lower_bound(low), by_characters_.upper_bound(high));
    }
    for (const std::string_view name : split(names, ",")) {
      add(by_name_.lower_bound(name), by_name_.upper_bound(name));
    }
    return found;
  }

  /// Returns whether it is within the limit.
  bool add_kerning(xml::Element rule) {
    const auto attribute = [&](std::string_view name) { return rule.attribute(name).value_or(""); };
    const std::vector<std::uint32_t> lefts = glyphs_for(attribute("u1"), attribute("g1"));
    const std::vector<std::uint32_t> rights = glyphs_for(attribute("u2"), attribute("g2"));
    work_ += std::uint64_t{lefts.size()} * rights.size();
    if (work_ > limits::kKerningPairs) return false;
    const double closer = ems(rule, "k").value_or(0);
    for (const std::uint32_t left : lefts) {
      for (const std::uint32_t right : rights) out_.kerning.push_back({left, right, closer});
    }
    return true;
  }

  xml::Element font_;
  xml::Element face_;
  double units_ = 0;
  double advance_ = 0;
  std::uint64_t work_ = 0;
  std::multimap<std::u32string, std::uint32_t> by_characters_;
  std::multimap<std::string_view, std::uint32_t> by_name_;
  text::DrawnFont out_;
};

}  // namespace

bool is_svg_font(xml::Element element) {
  return element.name() == "font" && element.space() != xml::Namespace::xhtml &&
         first_child_named(element, "glyph");
}

std::string svg_font_family(xml::Element font) {
  const xml::Element face = first_child_named(font, "font-face");
  const auto names = face ? parse_families(face.attribute("font-family").value_or("")) : std::nullopt;
  return names ? names->front() : std::string(font.attribute("id").value_or(""));
}

std::shared_ptr<const text::Face> read_svg_font(xml::Element font) { return SvgFontReader(font).read(); }

text::Faces read_svg_font_file(std::string bytes) {
  text::Faces faces;
  try {
    Diagnostics unheeded;
    std::string content = decode(std::move(bytes), unheeded).text;
    if (!trim(content).starts_with('<') || content.find("glyph") == std::string::npos) return {};
    const xml::Document document(std::move(content), unheeded);
    std::size_t size = 0;
    for (std::uint32_t i = 0; i < document.size() && (faces.empty() || faces.back()); ++i) {
      if (!is_svg_font(xml::Element(document, i))) continue;
      auto face = read_svg_font(xml::Element(document, i));
      size += face ? face->byte_count() : 0;
      faces.push_back(size <= limits::kEmbeddedFontBytes ? std::move(face) : nullptr);
    }
  } catch (const Error&) {
    return {nullptr};
  }
  return faces;
}

}  // namespace pathflat::svg
