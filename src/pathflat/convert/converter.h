#pragma once

#include <map>
#include <memory>

#include "pathflat/convert/maps/projection.h"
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

  /// With --compact, thins the shapes of the whole scene that share borders. `convert` does it if need be.
  void thin_shared_borders();
  /// Takes the result of that from a converter with the same arguments.
  void take_shared_borders(const Converter& other) { shared_ = other.shared_; }

  /// Adds to the result. The shapes must be a run of the scene's.
  void convert(std::span<const Shape> shapes);
  /// Takes all shapes out of the result, with their contours and styles.
  void clear();

  [[nodiscard]] FlatScene& result() { return out_; }
  [[nodiscard]] const Placement& placement() const { return placement_; }
  [[nodiscard]] PointLimit& limit() { return limit_; }

 private:
  /// For each shape that shares borders, the thinned lines of each of its items.
  using SharedBorders = std::map<const Shape*, std::vector<Polylines>>;

  void start(const Shape& shape, Items& items);
  void convert_one_by_one(std::span<const Shape> shapes);
  void convert_together(std::span<const Shape> shapes);
  void compact_by_itself(const Shape& shape, Items& items);

  const Scene& scene_;
  ConvertOptions options_;
  Box content_;
  Plan plan_;
  Placement placement_;
  Accuracy accuracy_;
  std::optional<Projection> projection_;
  FlatScene out_;
  PointLimit limit_;
  ShapeContext context_;
  bool waits_for_scene_;
  std::shared_ptr<const SharedBorders> shared_;
};

/// Warns that the output for a scene has no shapes, unless the options say not to.
void warn_of_empty_output(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
