#include "pathflat/parse/input.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/bare_path.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/svg/reader.h"
#include "pathflat/parse/xaml/reader.h"

namespace pathflat {
namespace {

void insist_on_first_page(const ReadOptions& options) {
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
  std::string text = decode(std::move(bytes), diagnostics).text;
  if (trim(text).empty()) throw Error("this is not a drawing: it is empty");
  std::vector<Scene> scenes;
  if (options.format == InputFormat::path || (options.format != InputFormat::svg && !is_xml(text))) {
    insist_on_first_page(options);
    scenes.push_back(read_bare_path(text, options, diagnostics));
    return scenes;
  }
  const xml::Document document(std::move(text), diagnostics, options.threads);
  if (options.format != InputFormat::xaml && is_svg(document)) {
    return svg::read_drawings(document, options, diagnostics);
  }
  if (options.format != InputFormat::svg && !is_svg(document) && xaml::looks_like_xaml(document)) {
    insist_on_first_page(options);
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
