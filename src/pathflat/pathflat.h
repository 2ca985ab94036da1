#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/error.h"
#include "pathflat/base/options.h"
#include "pathflat/emit/formats.h"
#include "pathflat/flat_drawing.h"

// Whole drawings: bytes -> read -> Drawing -> convert -> FlatDrawing -> write -> bytes.
//
// Every function throws Error when it cannot do its job, and reports what it had to leave out to
// `diagnostics`. Nothing is printed and there is no global state, so threads may work on different inputs at
// once.
namespace pathflat {

struct Scene;

std::string_view version();

/// A drawing with exact curves. It never changes, and copies share it.
class Drawing {
 public:
  explicit Drawing(std::shared_ptr<const Scene> scene) : scene_(std::move(scene)) {}

  /// The x:Key, if the drawing is a XAML resource, or the id of a sprite's symbol; otherwise empty.
  [[nodiscard]] std::string_view key() const;
  /// The names that `ReadOptions::attributes` lists, and those that its wildcards have found.
  [[nodiscard]] const std::vector<std::string>& attribute_names() const;
  /// For the library's own use.
  [[nodiscard]] const Scene& scene() const { return *scene_; }

 private:
  std::shared_ptr<const Scene> scene_;
};

/// The most bytes that an input may have, also after decompression.
std::size_t input_size_limit();

/// A number with or without a unit, as the options take it: "0.1", "-5mm" or "2%".
std::optional<Length> length_from_text(std::string_view text);

/// Text in any of the encodings that `read` takes, as UTF-8.
std::string decode_text(std::string bytes, Diagnostics& diagnostics);

/// Throws Error for options that are invalid, contradict each other or do not suit the format, whatever the
/// drawing.
void check_options(const ReadOptions& read, const ConvertOptions& convert, const WriteOptions& write);

/// Reads SVG, XAML, path data or our JSON, in any encoding and gzipped or not. There is one drawing, except
/// that a XAML file of resources gives one for each key, and a sprite one for each symbol.
std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics);
/// The same, adding what `exclude` took to the statistics.
std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics,
                          Statistics& statistics);

/// The installed fonts and the resources that reads with these options have opened so far.
std::vector<std::string> files_read(const ReadOptions& options);

/// Converts with what the format needs: its unit, its direction of y, its steps, polygons or tracks.
FlatDrawing convert_for(OutputFormat format, const Drawing& drawing, const ConvertOptions& options,
                        Diagnostics& diagnostics);
/// The same with what the other options of `write` need too: XAML's dialect, or a minified spelling.
FlatDrawing convert_for(const WriteOptions& write, const Drawing& drawing, const ConvertOptions& options,
                        Diagnostics& diagnostics);
/// The same for no format in particular, with the options just as they are.
FlatDrawing convert(const Drawing& drawing, const ConvertOptions& options, Diagnostics& diagnostics);
/// The drawing with its own curves and paint, placed where `convert` with these options places it: to show
/// under the result.
FlatDrawing convert_as_drawn(const Drawing& drawing, const ConvertOptions& options);

/// Throws Error for DXF, G-code, HPGL and GeoJSON unless the drawing was converted for that format. XAML and
/// Android need `convert_for` too, which makes geometry of what they cannot draw.
std::string write(const FlatDrawing& drawing, const WriteOptions& options);

/// Hands the bytes of `convert_for` and `write` to `sink` in pieces, so that a large drawing's output is
/// never held whole. The calls come in order and one at a time, but from any of the threads. Some may come
/// before an error. With EmptyMode::quiet, a drawing without shapes gives no bytes.
Statistics convert_and_write(const Drawing& drawing, const ConvertOptions& convert, const WriteOptions& write,
                             const StreamOptions& stream, const std::function<void(std::string_view)>& sink,
                             Diagnostics& diagnostics);

/// An SVG picture of the converted drawing over its true curves, with its points and a caption.
std::string preview(const Drawing& drawing, ConvertOptions options, std::string_view title);

/// Replaces the curves in an SVG file, and leaves every other byte as it is, uncompressed. Of the options,
/// only dpi, tolerance, precision, to, vertices, max_segment and max_points count.
std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics);
/// The same, adding the shapes that changed to the statistics.
std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics,
                                Statistics& statistics);

}  // namespace pathflat
