#include "pathflat/parse/svg/text/html/box_style.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/svg/text/font_values.h"

namespace pathflat::svg {
namespace {

constexpr std::string_view kSideNames[] = {"-top", "-right", "-bottom", "-left"};

class BoxStyleReader {
 public:
  explicit BoxStyleReader(const LengthContext& lengths) : lengths_(lengths) {}

  BoxStyle read(std::span<const RawProperty> declarations) && {
    for (const RawProperty& declaration : declarations) {
      const std::string value = to_lower(declaration.value.substr(0, kLongestTextValue));
      if (!read_declaration(declaration.name, value)) {
        out_.unsupported = fmt::format("{}: {}", declaration.name, value);
      }
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::optional<CssLength> length(std::string_view value) const {
    const auto parsed = parse_length(value);
    if (!parsed || parsed->unit == LengthUnit::percent) return parsed;
    return CssLength{lengths_.resolve(*parsed, Axis::x)};
  }

  static std::optional<double> share_before(std::string_view value) {
    if (value.ends_with("center") || value == "middle" || value == "space-around" ||
        value == "space-evenly") {
      return 0.5;
    }
    if (value.ends_with("end") || value == "right" || value == "bottom") return 1;
    return value.ends_with("start") ? std::optional(0.0) : std::nullopt;
  }

  /// Returns whether it is within the subset.
  bool read_declaration(std::string_view name, std::string_view value) {
    constexpr std::pair<std::string_view, std::optional<CssLength> BoxStyle::*> kSizes[] = {
        {"width", &BoxStyle::width},           {"min-width", &BoxStyle::min_width},
        {"max-width", &BoxStyle::max_width},   {"height", &BoxStyle::height},
        {"min-height", &BoxStyle::min_height}, {"max-height", &BoxStyle::max_height}};
    if (const auto size = find_keyword(kSizes, name)) out_.*(*size) = length(value);
    if (name.starts_with("margin")) read_sides(name.substr(6), value, out_.margin);
    if (name.starts_with("padding")) read_sides(name.substr(7), value, out_.padding);
    if (name == "box-sizing") out_.sizes_border_box = value == "border-box";
    if (name == "overflow") out_.hides_overflow = value != "visible";
    if (name == "justify-content") out_.justify = share_before(value).value_or(0);
    if (name == "align-items") out_.align = share_before(value);
    if (name == "vertical-align" && out_.display == Display::table) out_.align = share_before(value);
    if (name == "flex-direction") out_.is_column = value == "column";
    if (name == "display") return read_display(value);
    if (name.starts_with("border")) return read_border(name.substr(6), value);
    return is_harmless(name, value);
  }

  static bool is_harmless(std::string_view name, std::string_view value) {
    constexpr std::pair<std::string_view, std::string_view> kOnlyValues[] = {{"position", "static relative"},
                                                                             {"float", "none"},
                                                                             {"transform", "none"},
                                                                             {"background-image", "none"},
                                                                             {"flex-direction", "row column"},
                                                                             {"top", "auto 0 0px"},
                                                                             {"left", "auto 0 0px"},
                                                                             {"text-indent", "0 0px"},
                                                                             {"gap", "0 0px normal"},
                                                                             {"column-count", "auto 1"}};
    const auto allowed = find_keyword(kOnlyValues, name);
    if (!allowed || value == "initial" || value == "unset" || value == "inherit") return true;
    const auto words = words_of(*allowed);
    return std::ranges::find(words, value) != words.end();
  }

  bool read_display(std::string_view value) {
    using enum Display;
    constexpr std::pair<std::string_view, Display> kDisplays[] = {
        {"inline", inline_text},        {"contents", inline_text},
        {"initial", inline_text},       {"none", inline_text},
        {"inline-block", inline_block}, {"block", block},
        {"flow-root", block},           {"table", table},
        {"table-cell", table},          {"flex", flex},
        {"inline-flex", flex}};
    const auto display = find_keyword(kDisplays, value);
    if (display) out_.display = *display;
    return display.has_value();
  }

  void read_sides(std::string_view suffix, std::string_view value, Sides& sides) const {
    const auto read_one = [&](std::string_view word) {
      return word == "auto" ? std::nullopt : std::optional(length(word).value_or(CssLength{}));
    };
    const auto words = words_of(value);
    if (words.empty()) return;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      // A side that is left out takes the opposite one's value.
      const std::size_t opposite = i >= 2 && i - 2 < words.size() ? i - 2 : 0;
      if (suffix.empty()) sides[i] = read_one(words[i < words.size() ? i : opposite]);
      if (suffix == kSideNames[i]) sides[i] = read_one(value);
    }
  }

  /// Only a solid border, the same on all sides, is within the subset.
  bool read_border(std::string_view suffix, std::string_view value) {
    const auto words = words_of(value);
    const auto has = [&](std::string_view word) { return std::ranges::find(words, word) != words.end(); };
    const bool is_solid = has("solid") || has("inset");
    if (has("dashed") || has("dotted") || has("double")) return false;
    if (!suffix.empty() && suffix != "-width" && suffix != "-style" && suffix != "-color") return !is_solid;
    if (suffix.empty() || suffix == "-style") out_.has_border = is_solid;
    for (const std::string_view word : words) {
      if (const auto width = length(word)) out_.border_width = std::max(0.0, width->value);
      if (word == "thin") out_.border_width = 1;
      if (const auto color = parse_css_color(word)) out_.border_color = color;
    }
    return true;
  }

  const LengthContext& lengths_;
  BoxStyle out_;
};

std::string font_element_style(xml::Element element) {
  constexpr int kPixels[] = {10, 13, 16, 18, 24, 32, 48};
  std::string style;
  if (const auto color = element.attribute("color")) style += fmt::format(";color:{}", *color);
  if (const auto face = element.attribute("face")) style += fmt::format(";font-family:{}", *face);
  const std::string_view size = trim(element.attribute("size").value_or(""));
  if (const auto number = parse_number(size)) {
    const double step = *number + (size.starts_with('+') || size.starts_with('-') ? 3 : 0);
    style +=
        fmt::format(";font-size:{}px", kPixels[static_cast<std::size_t>(std::clamp(step, 1.0, 7.0)) - 1]);
  }
  return style;
}

}  // namespace

BoxStyle read_box_style(const Node& node, const LengthContext& lengths) {
  return BoxStyleReader(lengths).read(node.own_raw());
}

std::optional<std::string> html_defaults(xml::Element element) {
  // From the rendering section of the HTML standard.
  constexpr std::pair<std::string_view, std::string_view> kElements[] = {
      {"div", "display:block"},
      {"span", ""},
      {"br", ""},
      {"font", ""},
      {"a", ""},
      {"label", ""},
      {"p", "display:block;margin:1em 0"},
      {"b", "font-weight:bolder"},
      {"strong", "font-weight:bolder"},
      {"i", "font-style:italic"},
      {"em", "font-style:italic"},
      {"u", "text-decoration:underline"},
      {"s", "text-decoration:line-through"},
      {"strike", "text-decoration:line-through"},
      {"del", "text-decoration:line-through"},
      {"small", "font-size:smaller"},
      {"big", "font-size:larger"},
      {"sub", "font-size:smaller;vertical-align:sub"},
      {"sup", "font-size:smaller;vertical-align:super"},
      {"code", "font-family:monospace"},
      {"tt", "font-family:monospace"},
      {"pre", "display:block;margin:1em 0;font-family:monospace;white-space:pre"},
      {"center", "display:block;text-align:center"},
      {"blockquote", "display:block;margin:1em 40px"},
      {"hr", "display:block;margin:.5em 0;border:1px solid;color:gray"},
      {"html", "display:block"},
      {"body", "display:block;margin:8px"},
      {"h1", "display:block;font-weight:bold;font-size:2em;margin:.67em 0"},
      {"h2", "display:block;font-weight:bold;font-size:1.5em;margin:.83em 0"},
      {"h3", "display:block;font-weight:bold;font-size:1.17em;margin:1em 0"},
      {"h4", "display:block;font-weight:bold;margin:1.33em 0"},
      {"h5", "display:block;font-weight:bold;font-size:.83em;margin:1.67em 0"},
      {"h6", "display:block;font-weight:bold;font-size:.67em;margin:2.33em 0"}};
  const auto own = find_keyword(kElements, element.name());
  if (!own) return std::nullopt;
  std::string style(*own);
  if (element.name() == "font") style += font_element_style(element);
  if (element.name() == "a" && element.attribute("href")) style += "color:#00e;text-decoration:underline";
  if (const auto align = element.attribute("align")) style += fmt::format(";text-align:{}", *align);
  if (const auto direction = element.attribute("dir")) {
    style += fmt::format(";unicode-bidi:isolate;direction:{}", *direction);
  }
  return style;
}

}  // namespace pathflat::svg
