#include "pathflat/pathflat.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "pathflat/base/limits.h"
#include "pathflat/convert/apps/adapt.h"
#include "pathflat/convert/common/shape_filter.h"
#include "pathflat/convert/convert.h"
#include "pathflat/convert/shapes/select.h"
#include "pathflat/convert/validate.h"
#include "pathflat/emit/emit.h"
#include "pathflat/emit/svg/preview.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/fill_option.h"
#include "pathflat/parse/input.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/resources.h"
#include "pathflat/splice/keep_document.h"
#include "pathflat/stream/stream.h"
#include "pathflat/text/font_library.h"

namespace pathflat {
namespace {

ConvertOptions suited_to(const WriteOptions& write, const ConvertOptions& given) {
  const Format& format = format_of(write.format);
  ConvertOptions options = with_format_defaults(given, write.format);
  if (options.clip == ClipMode::keep && format.tracks != TrackMode::off) options.clip = ClipMode::cut;
  options.spelling = format.carries(Feature::minified_spelling) ? write.spelling : Spelling::plain;
  return options;
}

/// Options that keep the curves, and put them where these put their result.
ConvertOptions placed_like(const ConvertOptions& options) {
  return {.to = CurveKind::cubics,
          .unit = options.unit,
          .width = options.width,
          .height = options.height,
          .y_axis = options.y_axis,
          .max_points = options.max_points,
          .origin = options.origin,
          .fit_page = options.fit_page,
          .mirror = options.mirror,
          .rotation = options.rotation};
}

}  // namespace

std::string_view version() { return PATHFLAT_VERSION; }

std::string_view Drawing::key() const { return scene_->key; }
const std::vector<std::string>& Drawing::attribute_names() const {
  return scene_->hierarchy.attributes.names();
}

std::size_t input_size_limit() { return limits::kInputBytes; }

std::optional<Length> length_from_text(std::string_view text) {
  using enum Length::Kind;
  Scanner scanner(text);
  const auto number = scanner.take_number();
  const auto kind = find_keyword<Length::Kind>({{"", output_units},
                                                {"px", px},
                                                {"pt", pt},
                                                {"mm", mm},
                                                {"cm", cm},
                                                {"in", in},
                                                {"%", percent_of_page}},
                                               trim(scanner.rest()));
  return number && kind ? std::optional(Length{*number, *kind}) : std::nullopt;
}

std::string decode_text(std::string bytes, Diagnostics& diagnostics) {
  return decode(std::move(bytes), diagnostics).text;
}

void check_options(const ReadOptions& read, const ConvertOptions& convert, const WriteOptions& write) {
  fill_color(read);
  WriteOptions with_attributes = write;
  if (write.attributes.empty()) with_attributes.attributes = read.attributes;
  validate_format(convert, with_attributes);
  validate(convert);
  validate_paper(convert, parse_css_color);
  for (const Operation& operation : convert.operations) {
    validate_selection("select", operation.select, parse_css_color);
  }
}

std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics) {
  Statistics unheeded;
  return read(std::move(bytes), options, diagnostics, unheeded);
}

std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics,
                          Statistics& statistics) {
  std::vector<Scene> scenes = read_scenes(std::move(bytes), options, diagnostics);
  statistics.excluded_shapes += select(scenes, options, parse_css_color, diagnostics);
  std::vector<Drawing> drawings;
  drawings.reserve(scenes.size());
  for (Scene& scene : scenes) {
    scene.parse_color = parse_css_color;
    drawings.emplace_back(std::make_shared<const Scene>(std::move(scene)));
  }
  return drawings;
}

std::vector<std::string> files_read(const ReadOptions& options) {
  std::vector<std::string> paths;
  if (options.resources) paths = resource_files_read(*options.resources);
  if (options.fonts) std::ranges::move(options.fonts->installed_files_read(), std::back_inserter(paths));
  return paths;
}

FlatDrawing convert(const Drawing& drawing, const ConvertOptions& options, Diagnostics& diagnostics) {
  return FlatDrawing(std::make_shared<const FlatScene>(convert(drawing.scene(), options, diagnostics)));
}

FlatDrawing convert_as_drawn(const Drawing& drawing, const ConvertOptions& options) {
  Diagnostics unheeded;
  const Box content = content_bounds(drawing.scene(), options);
  return FlatDrawing(
      std::make_shared<const FlatScene>(convert(drawing.scene(), placed_like(options), content, unheeded)));
}

FlatDrawing convert_for(OutputFormat format, const Drawing& drawing, const ConvertOptions& options,
                        Diagnostics& diagnostics) {
  return convert_for(WriteOptions{.format = format, .spelling = options.spelling}, drawing, options,
                     diagnostics);
}

FlatDrawing convert_for(const WriteOptions& write, const Drawing& drawing, const ConvertOptions& options,
                        Diagnostics& diagnostics) {
  ConvertOptions suited = suited_to(write, options);
  const std::optional<Scene> adapted = adapt_to_toolkit(drawing.scene(), write, suited, diagnostics);
  return FlatDrawing(
      std::make_shared<const FlatScene>(convert(adapted ? *adapted : drawing.scene(), suited, diagnostics)));
}

std::string write(const FlatDrawing& drawing, const WriteOptions& options) {
  return emit(drawing.scene(), options);
}

Statistics convert_and_write(const Drawing& drawing, const ConvertOptions& convert, const WriteOptions& write,
                             const StreamOptions& stream, const std::function<void(std::string_view)>& sink,
                             Diagnostics& diagnostics) {
  ConvertOptions options = suited_to(write, convert);
  const std::optional<Scene> adapted = adapt_to_toolkit(drawing.scene(), write, options, diagnostics);
  return pathflat::stream(adapted ? *adapted : drawing.scene(), options, write, stream, sink, diagnostics);
}

std::string preview(const Drawing& drawing, ConvertOptions options, std::string_view title) {
  constexpr double kFiner = 100;
  Diagnostics unheeded;
  options.removed_lines = RemovedLines::collect;
  // The picture is in the plane, and decimals of degrees mean nothing there.
  if (std::exchange(options.geo, std::nullopt)) options.precision.reset();
  const Box content = content_bounds(drawing.scene(), options);
  const FlatScene result = convert(drawing.scene(), options, content, unheeded);
  ConvertOptions true_curves = placed_like(options);
  true_curves.tolerance = Length{result.tolerance / kFiner};
  true_curves.unpainted = options.unpainted;
  true_curves.clip = ClipMode::ignore;
  return emit_preview(result, convert(drawing.scene(), true_curves, content, unheeded), title,
                      options.y_axis);
}

std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics) {
  Statistics unheeded;
  return convert_in_document(std::move(bytes), read_options, options, diagnostics, unheeded);
}

std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics,
                                Statistics& statistics) {
  SplicedDocument result = splice_curves(std::move(bytes), read_options, options, diagnostics);
  statistics.add({.shapes = result.shapes,
                  .curves_in = result.curves_in,
                  .points_out = result.points_out,
                  .least_tolerance = result.tolerance,
                  .most_tolerance = result.tolerance});
  return std::move(result.bytes);
}

}  // namespace pathflat
