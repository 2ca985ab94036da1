#include "pathflat/emit/machine/advice.h"

#include <algorithm>
#include <set>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/formats.h"
#include "pathflat/emit/machine/operations.h"
#include "pathflat/scene/pens.h"
#include "pathflat/scene/units.h"

namespace pathflat {
namespace {

bool sets_power(std::string_view commands) {
  return std::ranges::adjacent_find(
             commands, [](char a, char b) { return to_lower(a) == 's' && is_digit(b); }) != commands.end();
}

void advise_on_power(const FlatScene& scene, const GcodeOptions& job, Diagnostics& diagnostics) {
  const auto is_bare = [&](const Operation& operation) {
    const GcodeOptions settings = gcode_settings(operation, job);
    const std::string on = to_lower(trim(settings.tool_on));
    return (on == "m3" || on == "m03") && !sets_power(settings.begin) && !sets_power(job.begin);
  };
  if (scene.operations.empty() ? is_bare({}) : std::ranges::any_of(scene.operations, is_bare)) {
    diagnostics.note(
        0, "a bare M3 has no power on GRBL, and an unknown one elsewhere; give it as in --tool-on 'M3 S500'");
  }
}

void advise_on_page(const FlatScene& scene, Diagnostics& diagnostics) {
  const Box page = scene.page.visible_box();
  const Box bounds = scene.bounds();
  const double beyond = std::max({page.min.x - bounds.min.x, page.min.y - bounds.min.y,
                                  bounds.max.x - page.max.x, bounds.max.y - page.max.y});
  if (beyond <= scene.tolerance) return;
  diagnostics.note(
      0, fmt::format(
             "a track leaves the page by {:.3g} {}; --crop cuts it off, and --fit-page makes room for it",
             beyond, unit_name(scene.unit)));
}

void advise_on_pens(const FlatScene& scene, Diagnostics& diagnostics) {
  constexpr std::size_t kPensOfCarousel = 8;
  const std::vector<unsigned> pens = pens_of(scene);
  if (const std::size_t count = std::set<unsigned>(pens.begin(), pens.end()).size();
      count > kPensOfCarousel) {
    diagnostics.note(0, fmt::format("the plot needs {} pens, and plotters hold 6 or 8; operations in a "
                                    "config file can give several colours one pen",
                                    count));
  }
  const auto change_colour = [&](const FlatShape& a, const FlatShape& b) {
    return a.operation != kNone && a.operation == b.operation && !scene.operations[a.operation].pen &&
           scene.track_color(a) != scene.track_color(b);
  };
  if (std::ranges::adjacent_find(scene.shapes, change_colour) != scene.shapes.end()) {
    diagnostics.note(0,
                     "an operation draws several colours with one pen; give it a pen to say which, or select "
                     "one colour in each operation");
  }
}

bool has_conics(const Path& path) {
  for (std::uint32_t i = 0; i < path.contour_count(); ++i) {
    if (std::ranges::count(path.contour(i).verbs, Verb::conic) > 0) return true;
  }
  return false;
}

}  // namespace

void advise(const FlatScene& scene, const WriteOptions& options, Diagnostics& diagnostics) {
  if (scene.shapes.empty()) return;
  if (const auto warn = format_of(options.format).warn) warn(scene, diagnostics);
  if (options.format == OutputFormat::gcode) advise_on_power(scene, options.gcode, diagnostics);
  if (options.format == OutputFormat::gcode || options.format == OutputFormat::hpgl) {
    advise_on_page(scene, diagnostics);
  }
  if (options.format == OutputFormat::hpgl) advise_on_pens(scene, diagnostics);
  if (options.format == OutputFormat::dxf && options.dxf_entities == DxfEntities::polylines &&
      has_conics(scene.curves)) {
    diagnostics.note(0,
                     "LibreCAD, Inkscape and OpenSCAD misread the rational splines of conics; --dxf-entities "
                     "separate writes none");
  }
}

}  // namespace pathflat
