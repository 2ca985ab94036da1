#include "pathflat/parse/bare_path.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/fill_option.h"
#include "pathflat/parse/path_data.h"

namespace pathflat {
namespace {

/// The length of the first shape's text.
std::size_t shape_length(std::string_view text) {
  bool line_start = false;
  bool has_moveto = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (line_start && has_moveto && (text[i] == 'M' || text[i] == 'F')) return i;
    has_moveto = has_moveto || to_lower(text[i]) == 'm';
    line_start = text[i] == '\n' || text[i] == '\r' || (line_start && is_space(text[i]));
  }
  return text.size();
}

}  // namespace

Scene read_bare_path(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics) {
  const FillRule default_rule = options.format == InputFormat::xaml ? FillRule::evenodd : FillRule::nonzero;
  const auto color = fill_color(options);
  const auto fill = color ? std::optional(Paint{*color}) : std::nullopt;
  Scene scene;
  scene.hierarchy.attributes = Attributes(options.attributes);
  Box page;
  for (int line = 1; !text.empty();) {
    const std::string_view data = text.substr(0, shape_length(text));
    const std::uint32_t first = scene.paths.contour_count();
    const bool is_xaml = options.format == InputFormat::xaml || trim(data).starts_with('F');
    const auto [rule, error] =
        parse_path_data(data, is_xaml ? PathDialect::xaml : PathDialect::svg, scene.paths);
    if (error) {
      const int place = line + line_at(data, std::min(error->offset, trim(data).size())) - 1;
      if (scene.paths.contour_count() == 0) {
        throw Error(
            fmt::format("this is not a drawing: it is neither XML, JSON nor path data ({})", error->cause),
            place);
      }
      diagnostics.warn(place, error->message({}));
    }
    scene.shapes.push_back(
        {.contours = {first, scene.paths.contour_count()},
         .style = scene.palette.add(Style{.fill = fill, .fill_rule = rule.value_or(default_rule)}),
         .line = line});
    if (is_xaml) page.include(empty_figure_bounds(scene.path_of(scene.shapes.back())));
    line += line_at(data, data.size()) - 1;
    text.remove_prefix(data.size());
  }
  page.include(PathView(scene.paths).tight_bounds());
  scene.page = Page::around(page, options.dpi);
  if (!fill) scene.page.kind = Page::Kind::bare_geometry;
  return scene;
}

}  // namespace pathflat
