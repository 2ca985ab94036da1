#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/error.h"
#include "pathflat/base/options.h"
#include "pathflat/geometry/point.h"

// Whole drawings: bytes -> read -> Drawing -> convert -> FlatDrawing -> write -> bytes.
//
// Every function throws Error when it cannot do its job, and reports what it had to leave out to
// `diagnostics`. Nothing is printed and there is no global state, so threads may work on different inputs at
// once.
namespace pathflat {

struct Scene;
struct FlatScene;

std::string_view version();

/// A drawing with exact curves. It never changes, and copies share it.
class Drawing {
 public:
  explicit Drawing(std::shared_ptr<const Scene> scene) : scene_(std::move(scene)) {}

  /// The x:Key, if the drawing is a XAML resource; otherwise empty.
  [[nodiscard]] std::string_view key() const;
  /// For the library's own use.
  [[nodiscard]] const Scene& scene() const { return *scene_; }

 private:
  std::shared_ptr<const Scene> scene_;
};

/// A converted drawing, in output coordinates. It never changes, and copies share it.
class FlatDrawing {
 public:
  struct Polyline {
    std::span<const Point> points;  ///< A closed polyline ends on its first point.
    bool closed = false;
  };

  /// Its views last as long as the drawing.
  struct Shape {
    std::string_view id;
    std::string_view layer;
    std::vector<Polyline> polylines;  ///< Empty unless the drawing was converted to lines.
  };

  explicit FlatDrawing(std::shared_ptr<const FlatScene> scene) : scene_(std::move(scene)) {}

  [[nodiscard]] Box view_box() const;
  [[nodiscard]] Unit unit() const;
  [[nodiscard]] double tolerance() const;
  [[nodiscard]] std::size_t shape_count() const;
  /// In drawing order. Throws std::out_of_range.
  [[nodiscard]] Shape shape(std::size_t index) const;
  /// The curves that went in, and the vertices and control points that came out.
  [[nodiscard]] std::size_t curve_count() const;
  [[nodiscard]] std::size_t point_count() const;
  /// For the library's own use.
  [[nodiscard]] const FlatScene& scene() const { return *scene_; }

 private:
  std::shared_ptr<const FlatScene> scene_;
};

/// Reads SVG, XAML or path data, in any encoding and gzipped or not. There is one drawing, except that a XAML
/// file of resources gives one for each key.
std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics);

FlatDrawing convert(const Drawing& drawing, const ConvertOptions& options, Diagnostics& diagnostics);

std::string write(const FlatDrawing& drawing, const WriteOptions& options);

/// Replaces the curves in an SVG file, and leaves every other byte as it is, uncompressed. Of the options,
/// only dpi, tolerance, precision, to, vertices, max_segment and max_points count.
std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
