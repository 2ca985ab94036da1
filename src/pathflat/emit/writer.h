#pragma once

#include <functional>
#include <memory>

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

using Printer = std::function<void(TextBuffer&)>;

/// Writes one drawing: `begin`, then `next` for each run of shapes, then `end`.
class Writer {
 public:
  virtual ~Writer() = default;

  /// The head outlives the writer. It may lack the shapes if the format takes runs.
  virtual void begin(const FlatScene& /*head*/, TextBuffer& /*out*/) {}
  /// Is called for one run at a time, in order, and must be quick. Printers may then work side by side, as
  /// long as their runs and the writer last.
  virtual Printer next(const FlatScene& run) = 0;
  virtual void end(TextBuffer& /*out*/) {}
};

/// Throws Error if the format cannot hold a scene that was converted in this way.
std::unique_ptr<Writer> make_writer(const FlatScene& head, const WriteOptions& options);

// One for each format, in a file of its own.
std::unique_ptr<Writer> make_svg_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_json_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_csv_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_path_data_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_dxf_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_gcode_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_geojson_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_hpgl_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_xaml_writer(const WriteOptions& options);
std::unique_ptr<Writer> make_android_writer(const WriteOptions& options);

}  // namespace pathflat
