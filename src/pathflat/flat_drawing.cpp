#include "pathflat/flat_drawing.h"

#include <algorithm>

#include "pathflat/scene/statistics.h"

// The public enumerations are in the order of the scene's.
namespace pathflat {
namespace {

FlatDrawing::Color published(Color color) { return {color.red, color.green, color.blue, color.alpha}; }

FlatDrawing::Paint published(const Paint& paint, const Palette& palette) {
  if (paint.gradient == kNone) return {published(paint.color)};
  const Gradient& stored = palette.gradients[paint.gradient];
  FlatDrawing::Gradient gradient{static_cast<FlatDrawing::Gradient::Kind>(stored.kind),
                                 static_cast<FlatDrawing::Gradient::Spread>(stored.spread),
                                 stored.start,
                                 stored.end,
                                 stored.start_radius,
                                 stored.end_radius,
                                 stored.transform};
  for (const GradientStop& stop : stored.stops.of(palette.stops)) {
    gradient.stops.push_back({stop.offset, published(stop.color)});
  }
  return {published(paint.color), std::move(gradient)};
}

FlatDrawing::Mesh published(const Mesh& stored) {
  FlatDrawing::Mesh mesh{stored.vertices};
  for (std::size_t i = 0; i < stored.face_ends.size(); ++i) mesh.faces.push_back(stored.face(i));
  return mesh;
}

std::optional<FlatDrawing::Stroke> published_stroke(const Style& style, const Palette& palette) {
  using Stroke = FlatDrawing::Stroke;
  if (!style.stroke) return std::nullopt;
  Stroke stroke{published(*style.stroke, palette),
                style.pen.width,
                static_cast<Stroke::Cap>(style.pen.cap),
                static_cast<Stroke::Join>(style.pen.join),
                style.pen.miter_limit,
                static_cast<Stroke::Order>(style.order)};
  if (style.dashes != kNone) {
    stroke.dashes = palette.dashes[style.dashes].lengths;
    stroke.dash_offset = palette.dashes[style.dashes].offset;
  }
  return stroke;
}

FlatDrawing::Contour published_contour(const FlatScene& scene, std::uint32_t index) {
  const Contour stored = scene.curves.contour(index);
  FlatDrawing::Contour contour{stored.start(), {}, stored.closure == Closure::closed, scene.is_hole(index)};
  stored.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, Line>) {
      contour.segments.emplace_back(FlatDrawing::Line{curve.start, curve.end});
    } else if constexpr (std::is_same_v<Curve, ChordArc>) {
      contour.segments.emplace_back(curve.to_center_form());
    } else {
      contour.segments.emplace_back(curve);
    }
  });
  return contour;
}

}  // namespace

Box FlatDrawing::view_box() const { return scene_->page.view_box; }
Vector FlatDrawing::size_in_millimetres() const {
  return scene_->page.size / pixels_per(Unit::mm, scene_->page.dpi);
}
Unit FlatDrawing::unit() const { return scene_->unit; }
double FlatDrawing::tolerance() const { return scene_->tolerance; }
std::size_t FlatDrawing::shape_count() const { return scene_->shapes.size(); }
std::size_t FlatDrawing::curve_count() const { return scene_->curves_in; }
std::size_t FlatDrawing::point_count() const { return scene_->point_count(); }
Statistics FlatDrawing::statistics(Lengths lengths) const { return statistics_of(*scene_, lengths); }

FlatDrawing::Shape FlatDrawing::shape(std::size_t index) const {
  const FlatShape& stored = scene_->shapes.at(index);
  const Hierarchy& hierarchy = scene_->hierarchy;
  Shape shape{hierarchy.text(stored.id), hierarchy.layer_of(stored.group), {}};
  for (std::uint32_t i = stored.contours.begin; i < stored.contours.end; ++i) {
    if (scene_->kind == CurveKind::lines) {
      shape.polylines.push_back(
          {scene_->lines[i].points, scene_->lines[i].closure == Closure::closed, scene_->is_hole(i)});
    } else {
      shape.contours.push_back(published_contour(*scene_, i));
    }
  }
  shape.text = hierarchy.text(stored.text);
  for (std::uint32_t group = stored.group; group != kNone; group = hierarchy.groups[group].parent) {
    if (const Name id = hierarchy.groups[group].id; !id.empty()) shape.groups.push_back(hierarchy.text(id));
  }
  std::ranges::reverse(shape.groups);
  shape.opacity = hierarchy.opacity_of(stored.group);
  const Style& style = scene_->palette.styles[stored.style];
  if (style.fill) {
    shape.fill = {published(*style.fill, scene_->palette), static_cast<Fill::Rule>(style.fill_rule)};
  }
  shape.stroke = published_stroke(style, scene_->palette);
  const Attributes& table = hierarchy.attributes;
  for (const Attributes::Entry& entry : table.entries_of(stored.attributes)) {
    shape.attributes.push_back({table.names()[entry.name], table.text(entry.value)});
  }
  if (stored.mesh != kNone) shape.mesh = published(scene_->meshes[stored.mesh]);
  return shape;
}

}  // namespace pathflat
