#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <random>

#include "fonts.h"
#include "pathflat/emit/formats.h"
#include "pathflat/pathflat.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace pathflat::fuzz {

/// Choices follow from the input's length, so that ordinary files serve as seeds.
class Choices {
 public:
  explicit Choices(std::size_t size) : engine_(static_cast<std::uint32_t>(size)) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  bool one_in(std::size_t count) { return below(count) == 0; }
  template <class Enum>
  Enum up_to(Enum last) {
    return static_cast<Enum>(below(static_cast<std::size_t>(last) + 1));
  }

 private:
  std::mt19937 engine_;
};

inline Length percent(double value) { return {value, Length::Kind::percent_of_page}; }

/// Those that a kept document takes, and a few that it ignores.
inline ConvertOptions options_for(std::size_t size) {
  Choices choices(size);
  ConvertOptions options{.tolerance = percent(0.3), .max_points = 20'000};
  options.clip = choices.one_in(3) ? ClipMode::keep : ClipMode::cut;
  options.strokes = choices.up_to(StrokeMode::drop);
  if (!choices.one_in(3)) options.to = choices.up_to(CurveKind::curves);
  if (choices.one_in(4)) options.vertices = VertexPlacement::compact;
  if (options.to == CurveKind::lines && choices.one_in(5)) options.max_segment = percent(5);
  if (choices.one_in(11)) options.unit = Unit::mm;
  return options;
}

inline void add_cleaning(ConvertOptions& options, Choices& choices) {
  if (choices.one_in(5)) options.off_page = OffPageMode::crop;
  if (choices.one_in(3)) options.fills = FillMode::polygons;
  if (options.clip == ClipMode::keep) return;
  options.overlaps = choices.up_to(OverlapMode::unite);
  if (choices.one_in(3)) options.duplicates = DuplicateMode::drop;
  if (choices.one_in(3)) options.join = percent(1);
  if (choices.one_in(4)) options.offset = percent(choices.one_in(2) ? 1 : -0.5);
  if (choices.one_in(6)) options.min_size = percent(1);
  if (choices.one_in(8)) options.paper = "white";
  if (choices.one_in(8)) options.holes = HoleMode::fill;
}

inline void add_tracks(ConvertOptions& options, Choices& choices) {
  options.order = choices.up_to(TrackOrder::cut);
  if (choices.one_in(2)) options.hatch = percent(3);
  if (choices.one_in(2)) options.hatch_links = HatchLinks::inside;
  if (choices.one_in(4)) options.overcut = percent(1);
  if (choices.one_in(4)) options.blade = percent(0.5);
}

/// One mix of the options that suits the format.
inline ConvertOptions mix_for(const Format& format, std::size_t size) {
  Choices choices(~size);
  ConvertOptions options = options_for(size);
  if (std::ranges::count(format.curves, options.to) == 0) options.to = format.curves.back();
  if (options.to != CurveKind::lines) options.max_segment.reset();
  if (format.clip != ClipMode::keep) options.clip = ClipMode::cut;
  add_cleaning(options, choices);
  if (options.clip == ClipMode::cut && choices.one_in(format.tracks == TrackMode::off ? 5 : 2)) {
    add_tracks(options, choices);
  } else if (format.carries(Feature::meshes) && options.to == CurveKind::lines) {
    options.mesh = choices.up_to(MeshKind::convex);
  }
  if (format.carries(Feature::minified_spelling) && choices.one_in(3)) options.spelling = Spelling::minified;
  return options;
}

/// Any failure but an Error is a finding, and so is a number in the output that is not finite.
inline void run_pipeline(const std::string& bytes, InputFormat format) {
  try {
    Diagnostics diagnostics;
    for (const Drawing& drawing : read(bytes, {.format = format, .fonts = fonts()}, diagnostics)) {
      const Format& output = formats()[bytes.size() % formats().size()];
      const ConvertOptions options = mix_for(output, bytes.size());
      const std::string text = write(convert_for(output.id, drawing, options, diagnostics),
                                     {.format = output.id, .spelling = options.spelling});
      for (const char* word : {"nan", "inf"}) {
        if (text.find(word) != std::string::npos && bytes.find(word) == std::string::npos) std::abort();
      }
    }
  } catch (const Error&) {
    return;
  }
}

}  // namespace pathflat::fuzz
