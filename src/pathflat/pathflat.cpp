#include "pathflat/pathflat.h"

#include "pathflat/convert/convert.h"
#include "pathflat/convert/select.h"
#include "pathflat/emit/emit.h"
#include "pathflat/parse/input.h"
#include "pathflat/splice/keep_document.h"

namespace pathflat {

std::string_view version() { return PATHFLAT_VERSION; }

std::string_view Drawing::key() const { return scene_->key; }

Box FlatDrawing::view_box() const { return scene_->page.view_box; }
Unit FlatDrawing::unit() const { return scene_->unit; }
double FlatDrawing::tolerance() const { return scene_->tolerance; }
std::size_t FlatDrawing::shape_count() const { return scene_->shapes.size(); }
std::size_t FlatDrawing::curve_count() const { return scene_->curves_in; }
std::size_t FlatDrawing::point_count() const { return scene_->point_count(); }

FlatDrawing::Shape FlatDrawing::shape(std::size_t index) const {
  const FlatShape& stored = scene_->shapes.at(index);
  Shape shape{scene_->hierarchy.text(stored.id), scene_->hierarchy.layer_of(stored.group), {}};
  for (std::uint32_t i = stored.contours.begin; scene_->kind == CurveKind::lines && i < stored.contours.end;
       ++i) {
    shape.polylines.push_back({scene_->lines[i].points, scene_->lines[i].closure == Closure::closed});
  }
  return shape;
}

std::vector<Drawing> read(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics) {
  std::vector<Scene> scenes = read_scenes(std::move(bytes), options, diagnostics);
  select(scenes, options.select);
  std::vector<Drawing> drawings;
  drawings.reserve(scenes.size());
  for (Scene& scene : scenes) drawings.emplace_back(std::make_shared<const Scene>(std::move(scene)));
  return drawings;
}

FlatDrawing convert(const Drawing& drawing, const ConvertOptions& options, Diagnostics& diagnostics) {
  return FlatDrawing(std::make_shared<const FlatScene>(convert(drawing.scene(), options, diagnostics)));
}

std::string write(const FlatDrawing& drawing, const WriteOptions& options) {
  return emit(drawing.scene(), options);
}

std::string convert_in_document(std::string bytes, const ReadOptions& read_options,
                                const ConvertOptions& options, Diagnostics& diagnostics) {
  return splice_curves(std::move(bytes), read_options, options, diagnostics).bytes;
}

}  // namespace pathflat
