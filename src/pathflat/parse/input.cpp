#include "pathflat/parse/input.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/bare_path.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/json/reader.h"
#include "pathflat/parse/svg/reader.h"
#include "pathflat/parse/xaml/reader.h"

namespace pathflat {
namespace {

/// For an input that is not SVG.
void refuse_svg_options(const ReadOptions& options, Diagnostics& diagnostics) {
  if (!trim(options.style).empty()) {
    diagnostics.warn(0, "--style was not applied, since the input is not SVG");
  }
  if (options.page && options.page != "1") {
    throw Error(fmt::format("there is no page {}: only an Inkscape file has several", quote(*options.page)));
  }
}

}  // namespace

bool is_xml(std::string_view text) { return trim(text).starts_with('<'); }

bool is_svg(const xml::Document& document) { return document.root().name() == "svg"; }

std::vector<Scene> read_scenes(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics) {
  if (!(options.dpi > 0 && std::isfinite(options.dpi))) {
    throw Error(Error::Cause::options, "--dpi must be positive");
  }
  if (!trim(options.style).empty() && options.style.find('{') == std::string::npos) {
    throw Error(Error::Cause::options,
                "--style takes CSS rules with their selectors, such as '* { stroke-width: 2 }'");
  }
  std::string text = decode(std::move(bytes), diagnostics).text;
  if (trim(text).empty()) throw Error("this is not a drawing: it is empty");
  if (options.format == InputFormat::json ||
      (options.format == InputFormat::detect && json::looks_like_json(text))) {
    refuse_svg_options(options, diagnostics);
    return json::read_drawings(text, options);
  }
  std::vector<Scene> scenes;
  if (options.format == InputFormat::path || (options.format != InputFormat::svg && !is_xml(text))) {
    refuse_svg_options(options, diagnostics);
    scenes.push_back(read_bare_path(text, options, diagnostics));
    return scenes;
  }
  const xml::Document document(std::move(text), diagnostics, options.threads);
  if (options.format != InputFormat::xaml && is_svg(document)) {
    return svg::read_drawings(document, options, diagnostics);
  }
  if (options.format != InputFormat::svg && !is_svg(document) && xaml::looks_like_xaml(document)) {
    refuse_svg_options(options, diagnostics);
    return xaml::read(document, options, diagnostics);
  }
  const std::string_view expected = options.format == InputFormat::detect ? "an SVG or XAML"
                                    : options.format == InputFormat::svg  ? "an SVG"
                                                                          : "a XAML";
  throw Error(
      fmt::format("this is not {} drawing: its root element is {}", expected, quote(document.root().name())),
      document.root().line());
}

}  // namespace pathflat
