#include "pathflat/parse/xaml/markup/icons.h"

#include "pathflat/parse/path_data.h"

namespace pathflat::xaml {
namespace {

/// Prose may begin like path data, as "M4 2 x 10" does. Data with a late error is an icon, and gets its
/// warning.
bool is_path_text(std::string_view text) {
  Path path;
  const auto error = parse_path_data(text, PathDialect::xaml, path).error;
  const std::size_t segments = PathView(path).segment_count();
  return segments > 0 && (!error || segments > 1);
}

bool is_keyed_drawing(Markup& markup, xml::Element entry) {
  const std::string_view type = entry.name();
  if (is_string(entry)) return is_path_text(markup.value_of(entry).text.value_or(""));
  if (is_style(type)) return is_icon_style(markup, entry);
  if (is_dictionary(type) || type == "Pen") return false;
  return markup.holds_geometry(entry) || type == "Image";
}

}  // namespace

bool is_icon_style(Markup& markup, xml::Element style) {
  if (!markup.sets(style, "Data")) return false;
  if (is_shape(type_name(style.attribute("TargetType").value_or("Path")))) return true;
  // The Data of any other control need not be a geometry.
  const Value data = markup.get(style, "Data");
  return data.text ? is_path_text(*data.text) : data.object && is_geometry(data.object.name());
}

std::vector<xml::Element> keyed_drawings(Markup& markup) {
  std::vector<xml::Element> entries;
  for (const xml::Element entry : markup.resources().input().keyed()) {
    if (is_keyed_drawing(markup, entry) && !markup.resources().is_of_other_theme(entry)) {
      entries.push_back(entry);
    }
  }
  return entries;
}

}  // namespace pathflat::xaml
