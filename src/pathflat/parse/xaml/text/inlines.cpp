#include "pathflat/parse/xaml/text/inlines.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/xaml/markup/bindings.h"

namespace pathflat::xaml {
namespace {

bool is_inline(xml::Element element) {
  return is_one_of(element.name(),
                   {"Run", "Span", "Bold", "Italic", "Underline", "Hyperlink", "FormattedString"}) ||
         (is_property_element(element) &&
          is_one_of(property_name(element), {"Inlines", "FormattedText", "Spans"}));
}

bool preserves_space(xml::Element element) {
  for (; element; element = element.parent()) {
    if (const auto mode = element.attribute("space", xml::Namespace::xml)) return mode == "preserve";
  }
  return false;
}

std::string collapse_inline_space(std::string_view text) {
  std::string collapsed;
  for (const char c : text) {
    if (!is_space(c) || !collapsed.ends_with(' ')) collapsed += is_space(c) ? ' ' : c;
  }
  return collapsed;
}

/// White space goes at the ends of an element's content, and beside a LineBreak.
void add_inlines(Markup& markup, xml::Element element, std::vector<Inline>& out) {
  const auto scope = markup.guard().enter(element);
  const xml::Element owner = is_property_element(element) ? element.parent() : element;
  if (const Value text = owner == element ? markup.get(element, "Text") : Value{}; text.text) {
    out.push_back({std::string(*text.text), element});
  }
  const bool preserves = preserves_space(element);
  std::string pending = element.leading_text();
  bool follows_inline = false;
  const auto flush = [&](xml::Element next) {
    markup.guard().charge_segments(pending.size(), element.line());
    std::string text = preserves ? pending : collapse_inline_space(pending);
    if (!preserves && text.ends_with(' ') && (!next || next.name() == "LineBreak")) text.pop_back();
    if (!preserves && text.starts_with(' ') && !follows_inline) text.erase(0, 1);
    if (!text.empty() && !(markup.is_maui() && trim(text).empty())) out.push_back({std::move(text), owner});
    pending.clear();
  };
  for (xml::Element child = element.first_child(); child; child = child.next_sibling()) {
    if (!is_ignored(child) && (is_inline(child) || !is_property_element(child))) {
      flush(child);
      follows_inline = child.name() != "LineBreak";
      if (!follows_inline) {
        out.push_back({"\n", owner});
      } else if (is_inline(child)) {
        add_inlines(markup, child, out);
      } else {
        markup.warn(child, fmt::format("{} inside text was left out", quote(child.name())));
      }
    }
    pending += child.trailing_text();
  }
  flush({});
}

/// The nearest value outwards. An element of the type `standing_for` gives `meaning`, as Bold does.
std::string_view font_setting(Markup& markup, xml::Element element, std::string_view property,
                              std::string_view standing_for, std::string_view meaning) {
  for (xml::Element at = element; at && is_inline(at); at = at.parent()) {
    if (const Value own = is_property_element(at) ? Value{} : markup.get(at, property); own.text) {
      return trim(*own.text);
    }
    if (at.name() == standing_for) return meaning;
  }
  return trim(markup.get_inherited(element, property).text.value_or(""));
}

/// A family may have a place in front, as in "/Fonts/#Open Sans". That is never opened.
std::vector<std::string> read_families(Markup& markup, xml::Element element) {
  std::string_view list = markup.get_inherited(element, "FontFamily").text.value_or("");
  if (const std::size_t mark = list.find('#'); list.starts_with("pack:") && mark != std::string_view::npos) {
    list.remove_prefix(mark);  // its commas part no families
  }
  std::vector<std::string> families;
  for (std::string_view name : split(list, ",")) {
    name.remove_prefix(name.find('#') + 1);
    const bool is_system = is_one_of(name, {"Global User Interface", "$Default", "XamlAutoFontFamily"});
    families.emplace_back(is_system ? "sans-serif" : name);
  }
  if (families.empty()) return {"Segoe UI", "sans-serif"};
  return families;
}

double weight_of(std::string_view name) {
  return find_keyword<double>({{"Thin", 100},
                               {"ExtraLight", 200},
                               {"UltraLight", 200},
                               {"Light", 300},
                               {"SemiLight", 350},
                               {"Medium", 500},
                               {"SemiBold", 600},
                               {"DemiBold", 600},
                               {"Bold", 700},
                               {"ExtraBold", 800},
                               {"UltraBold", 800},
                               {"Black", 900},
                               {"Heavy", 900},
                               {"ExtraBlack", 950},
                               {"UltraBlack", 950}},
                              name)
      .value_or(std::clamp(parse_number(name).value_or(400), 1.0, 1000.0));
}

double stretch_of(std::string_view name) {
  return find_keyword<double>({{"UltraCondensed", 50},
                               {"ExtraCondensed", 62.5},
                               {"Condensed", 75},
                               {"SemiCondensed", 87.5},
                               {"SemiExpanded", 112.5},
                               {"Expanded", 125},
                               {"ExtraExpanded", 150},
                               {"UltraExpanded", 200}},
                              name)
      .value_or(100);
}

std::optional<double> inherited_number(Markup& markup, xml::Element element, std::string_view property) {
  const Value value = markup.get_inherited(element, property);
  return value ? markup.number(value.owner, property) : std::nullopt;
}

/// MAUI's named sizes depend on the system. These are Android's, as the default of 14 is.
double read_font_size(Markup& markup, xml::Element element) {
  constexpr std::pair<std::string_view, double> kNamedSizes[] = {
      {"Default", 14}, {"Micro", 10},   {"Small", 14},  {"Medium", 18},   {"Large", 22},
      {"Body", 16},    {"Caption", 12}, {"Header", 14}, {"Subtitle", 16}, {"Title", 24}};
  const Value size = markup.get_inherited(element, "FontSize");
  if (const auto named = find_keyword(kNamedSizes, trim(size.text.value_or(""))); named && markup.is_maui()) {
    return *named;
  }
  const auto number = size ? markup.number(size.owner, "FontSize") : std::nullopt;
  return std::max(number.value_or(markup.is_maui() ? 14 : 12), 0.0);
}

}  // namespace

std::vector<Inline> read_inlines(Markup& markup, xml::Element block) {
  if (is_presenter(block)) {
    return {{std::string(Presented::read(markup, block).content.text.value_or("")), block}};
  }
  std::vector<Inline> inlines;
  add_inlines(markup, block, inlines);
  return inlines;
}

InlineStyle read_inline_style(Markup& markup, xml::Element element) {
  const auto mentions = [](std::string_view list, std::string_view word) {
    return to_lower(list).find(word) != std::string::npos;
  };
  InlineStyle look{.brush = markup.get_foreground(element)};
  text::FontQuery& font = look.style.font;
  font.families = read_families(markup, element);
  font.fallback = text::Fallback::sans_serif;
  font.size = read_font_size(markup, element);
  font.stretch = stretch_of(markup.get_inherited(element, "FontStretch").text.value_or(""));
  const std::string_view attributes =
      markup.is_maui() ? markup.get_inherited(element, "FontAttributes").text.value_or("") : "";
  font.weight = mentions(attributes, "bold")
                    ? 700
                    : weight_of(font_setting(markup, element, "FontWeight", "Bold", "Bold"));
  const std::string_view slant = font_setting(markup, element, "FontStyle", "Italic", "Italic");
  if (mentions(attributes, "italic") || mentions(slant, "italic") || mentions(slant, "oblique")) {
    font.slant = text::Slant::italic;
  }
  // WinUI counts in thousandths of an em.
  look.style.letter_spacing =
      inherited_number(markup, element, markup.is_avalonia() ? "LetterSpacing" : "CharacterSpacing")
          .value_or(0) *
      (markup.dialect() == Dialect::wpf ? font.size / 1000 : 1);
  const std::string_view lines = font_setting(markup, element, "TextDecorations", "Underline", "Underline");
  look.is_underlined = mentions(lines, "underline") || element.name() == "Hyperlink";
  look.is_struck = mentions(lines, "strikethrough");
  if (const Value given = markup.get(element, "TextDecorations"); given.object && !given.text) {
    markup.warn_invalid(given, "TextDecorations");
  }
  return look;
}

}  // namespace pathflat::xaml
