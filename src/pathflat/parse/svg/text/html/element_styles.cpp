#include "pathflat/parse/svg/text/html/element_styles.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"

namespace pathflat::svg {
namespace {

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

/// Empty if the attribute is absent or is no length.
std::string length_from_attribute(xml::Element element, std::string_view name, std::string_view property) {
  Scanner scanner(element ? element.attribute(name).value_or("") : "");
  const auto number = scanner.take_number();
  if (!number || *number < 0) return {};
  return fmt::format(";{}:{}{}", property, *number, scanner.peek() == '%' ? "%" : "px");
}

std::string list_element_style(xml::Element element) {
  constexpr std::pair<std::string_view, std::string_view> kTypes[] = {
      {"1", "decimal"},     {"a", "lower-alpha"}, {"A", "upper-alpha"},
      {"i", "lower-roman"}, {"I", "upper-roman"}, {"disc", "disc"},
      {"circle", "circle"}, {"square", "square"}, {"none", "none"}};
  int depth = 0;
  for (xml::Element outer = element.parent(); outer; outer = outer.parent()) {
    depth += outer.name() == "ul" || outer.name() == "ol" ? 1 : 0;
  }
  std::string style = depth > 0 && element.name() != "li" ? ";margin:0" : "";
  if (depth > 0 && element.name() == "ul") {
    style += depth == 1 ? ";list-style-type:circle" : ";list-style-type:square";
  }
  for (const auto& [type, marker] : kTypes) {
    if (element.attribute("type") == type) style += fmt::format(";list-style-type:{}", marker);
  }
  return style;
}

double border_attribute(xml::Element table) {
  const auto value = table ? table.attribute("border") : std::nullopt;
  return value ? Scanner(*value).take_number().value_or(1) : 0;
}

/// For a table and all its parts.
std::string table_element_style(xml::Element element) {
  const std::string_view name = element.name();
  xml::Element table = element;
  while (table && table.name() != "table") table = table.parent();
  std::string style =
      length_from_attribute(element, "width", "width") + length_from_attribute(element, "height", "height");
  if (const auto color = element.attribute("bgcolor")) style += fmt::format(";background-color:{}", *color);
  if (name == "tr" && element.parent() == table) style += ";vertical-align:middle";
  if (const auto align = element.attribute("valign")) style += fmt::format(";vertical-align:{}", *align);
  const bool is_cell = name == "td" || name == "th";
  if (is_cell) style += length_from_attribute(table, "cellpadding", "padding");
  if (is_cell && element.attribute("nowrap")) style += ";white-space:nowrap";
  if (const double border = border_attribute(table); border > 0 && (is_cell || element == table)) {
    style += fmt::format(";border:{}px inset", is_cell ? 1 : border);
  }
  if (!is_cell || border_attribute(table) > 0) style += ";border-color:inherit";
  if (element != table) return style;
  style += fmt::format(";border-color:{}", table.attribute("bordercolor").value_or("initial"));
  const std::string align = to_lower(element.attribute("align").value_or(""));
  if (align == "center" || align == "right") {
    style += align == "center" ? ";margin:0 auto" : ";margin-left:auto";
  }
  return style + length_from_attribute(table, "cellspacing", "border-spacing");
}

}  // namespace

std::optional<std::string> html_defaults(xml::Element element, const TextStyle& inherited) {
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
      {"ul", "display:block;margin:1em 0;padding-inline-start:40px;list-style-type:disc"},
      {"ol", "display:block;margin:1em 0;padding-inline-start:40px;list-style-type:decimal"},
      {"li", "display:list-item"},
      {"dl", "display:block;margin:1em 0"},
      {"dt", "display:block"},
      {"dd", "display:block;margin-inline-start:40px"},
      {"table", "display:table;box-sizing:border-box;border-spacing:2px"},
      {"colgroup", "display:table-column-group"},
      {"col", "display:table-column"},
      {"thead", "display:table-header-group;vertical-align:middle"},
      {"tbody", "display:table-row-group;vertical-align:middle"},
      {"tfoot", "display:table-footer-group;vertical-align:middle"},
      {"tr", "display:table-row;vertical-align:inherit"},
      {"td", "display:table-cell;vertical-align:inherit;padding:1px"},
      {"th", "display:table-cell;vertical-align:inherit;padding:1px;font-weight:bold"},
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
  if (element.name() == "ul" || element.name() == "ol" || element.name() == "li") {
    style += list_element_style(element);
  }
  if (own->starts_with("display:table")) style += table_element_style(element);
  if (element.name() == "th" && inherited.align == TextAlign::start) style += ";text-align:center";
  if (const auto align = element.attribute("align"); align && element.name() != "table") {
    style += fmt::format(";text-align:{}", *align);
  }
  if (const auto direction = element.attribute("dir")) {
    style += fmt::format(";unicode-bidi:isolate;direction:{}", *direction);
  }
  return style;
}

}  // namespace pathflat::svg
