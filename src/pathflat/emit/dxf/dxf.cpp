#include <unordered_map>

#include "pathflat/emit/dxf/entities.h"
#include "pathflat/emit/dxf/frame.h"
#include "pathflat/emit/dxf/names.h"
#include "pathflat/emit/writer.h"

namespace pathflat::dxf {
namespace {

class DxfWriter final : public Writer {
 public:
  explicit DxfWriter(DxfEntities kind) : kind_(kind) {}

  void begin(const FlatScene& head, TextBuffer& out) override {
    // Every drawing has the layer 0. It takes the shapes that have none.
    std::vector<std::string_view> wanted{"0"};
    layer_indices_ = {{"", 0}, {"0", 0}};
    layers_.resize(1);
    for (const FlatShape& shape : head.shapes) {
      const std::string_view layer = head.hierarchy.layer_of(shape.group);
      if (!layer_indices_.try_emplace(layer, wanted.size()).second) continue;
      wanted.push_back(layer);
      layers_.push_back({"", cad_color(head.track_color(shape))});
    }
    LayerNames allowed = layer_names(wanted);
    for (std::size_t i = 0; i < layers_.size(); ++i) layers_[i].name = std::move(allowed.names[i]);
    write_before_entities(head, allowed.code_page, layers_, count_entities(head, kind_), out);
  }
  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      EntityWriter entities(run, kind_, first_entity_handle(layers_.size()), out);
      for (const FlatShape& shape : run.shapes) write_shape(run, shape, entities);
    };
  }
  void end(TextBuffer& out) override { write_after_entities(out); }

 private:
  void write_shape(const FlatScene& scene, const FlatShape& shape, EntityWriter& entities) const {
    const Layer& layer = layers_[layer_indices_.at(scene.hierarchy.layer_of(shape.group))];
    const Label label{layer.name, cad_color(scene.track_color(shape)),
                      escaped_value(scene.hierarchy.text(shape.id))};
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) entities.write(i, label);
  }

  DxfEntities kind_;
  std::vector<Layer> layers_;
  std::unordered_map<std::string_view, std::size_t> layer_indices_;
};

}  // namespace
}  // namespace pathflat::dxf

namespace pathflat {

std::unique_ptr<Writer> make_dxf_writer(const WriteOptions& options) {
  return std::make_unique<dxf::DxfWriter>(options.dxf_entities);
}

}  // namespace pathflat
