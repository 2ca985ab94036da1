#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Takes the shapes of one scene through the stages. The scene must outlive it.
class Converter {
 public:
  /// Converts all but the shapes: the page, and the gradients and whatever else is kept as a definition.
  /// `content` is what --fit-page fits the page to.
  Converter(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics,
            const Box& content = {});
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;

  /// Whether each run of shapes comes out the same when it is converted by itself, and needs nothing in the
  /// output's tables that is not there from the start.
  [[nodiscard]] static bool works_in_runs(const Scene& scene, const ConvertOptions& options);

  /// Adds to the result.
  void convert(std::span<const Shape> shapes);
  /// Takes all shapes out of the result, with their contours and styles.
  void clear();

  [[nodiscard]] FlatScene& result() { return out_; }
  [[nodiscard]] const Placement& placement() const { return placement_; }
  [[nodiscard]] PointLimit& limit() { return limit_; }

 private:
  const Scene& scene_;
  Plan plan_;
  Placement placement_;
  Accuracy accuracy_;
  FlatScene out_;
  PointLimit limit_;
  ShapeContext context_;
};

/// Warns that the output for a scene has no shapes, unless the options say not to.
void warn_of_empty_output(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
