#pragma once

#include <cstdint>
#include <cstdlib>

#include "fonts.h"
#include "pathflat/emit/formats.h"
#include "pathflat/pathflat.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace pathflat::fuzz {

/// The options follow from the input's length, so that ordinary files serve as seeds.
inline ConvertOptions options_for(std::size_t size) {
  ConvertOptions options{.tolerance = Length{0.3, Length::Kind::percent_of_page}, .max_points = 20'000};
  options.clip = size % 2 == 0 ? ClipMode::cut : ClipMode::keep;
  options.strokes = static_cast<StrokeMode>(size % 5 % 4);
  if (size % 7 == 1) options.to = CurveKind::conics;
  if (size % 7 == 2) options.to = CurveKind::cubics;
  if (size % 7 == 3) options.vertices = VertexPlacement::compact;
  if (size % 7 == 4) options.max_segment = Length{5, Length::Kind::percent_of_page};
  if (size % 11 == 0) options.unit = Unit::mm;
  return options;
}

/// Adds the options that a kept document does not take.
inline ConvertOptions with_cleaning(ConvertOptions options, std::size_t size) {
  if (size % 7 == 5) options.to = CurveKind::arcs;
  if (size % 17 < 3) options.off_page = OffPageMode::crop;
  if (options.clip == ClipMode::keep || options.to == CurveKind::conics || options.to == CurveKind::cubics) {
    return options;
  }
  if (size % 13 < 5) options.fills = FillMode::polygons;
  options.overlaps = static_cast<OverlapMode>(size % 19 % 4);
  if (size % 23 < 8) options.duplicates = DuplicateMode::drop;
  if (size % 29 < 10) options.join = Length{1, Length::Kind::percent_of_page};
  return options;
}

/// Any failure but an Error is a finding, and so is a number in the output that is not finite.
inline void run_pipeline(const std::string& bytes, InputFormat format) {
  try {
    Diagnostics diagnostics;
    for (const Drawing& drawing : read(bytes, {.format = format, .fonts = fonts()}, diagnostics)) {
      const auto output = static_cast<OutputFormat>(bytes.size() % 31 % 7);
      const ConvertOptions options =
          with_format_defaults(with_cleaning(options_for(bytes.size()), bytes.size()), output);
      const std::string text = write(convert(drawing, options, diagnostics), {.format = output});
      for (const char* word : {"nan", "inf"}) {
        if (text.find(word) != std::string::npos && bytes.find(word) == std::string::npos) std::abort();
      }
    }
  } catch (const Error&) {
    return;
  }
}

}  // namespace pathflat::fuzz
