// What the page draws: a drawing and its result in one system of coordinates, whatever the output's format.

#include <emscripten/bind.h>

#include <algorithm>
#include <string>
#include <vector>

#include "cli/files/descriptor.h"
#include "cli/files/input_walker.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

using emscripten::val;

val json_bytes_of(const FlatDrawing& drawing) {
  const std::string json = write(drawing, {.format = OutputFormat::json});
  const auto* first = reinterpret_cast<const unsigned char*>(json.data());
  return val(emscripten::typed_memory_view(json.size(), first)).call<val>("slice");
}

/// `words` is a command line with one input, and `index` chooses among the drawings in that. What cannot be
/// made is left out of the answer, since the command itself gives the reason.
val pictures_of(const val& words, unsigned index) {
  val answer = val::object();
  val keys = val::array();
  answer.set("keys", keys);
  try {
    const Settings settings = interpret(parse_arguments(emscripten::vecFromJSArray<std::string>(words)));
    const Input input{Input::Kind::file, settings.inputs.at(0)};
    Diagnostics unheeded;
    const std::vector<Drawing> drawings =
        read(read_file(input.path, input_size_limit()), read_options_for(settings, input), unheeded);
    for (const Drawing& each : drawings) keys.call<void>("push", std::string(each.key()));
    const Drawing& drawing = drawings.at(std::min<std::size_t>(index, drawings.size() - 1));

    ConvertOptions options = settings.convert;
    options.geo.reset();
    if (options.clip == ClipMode::keep) options.clip = ClipMode::cut;
    answer.set("isYUp", options.y_axis == YAxis::up);
    answer.set("isTracks", options.makes_tracks());
    answer.set("result", json_bytes_of(convert_for(settings.write.format, drawing, options, unheeded)));
    answer.set("original", json_bytes_of(convert_as_drawn(drawing, options)));
  } catch (const std::exception&) {
    return answer;
  }
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(pathflat_pictures) { emscripten::function("pictures", pictures_of); }

}  // namespace pathflat::cli
