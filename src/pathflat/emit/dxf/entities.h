#pragma once

#include "pathflat/emit/dxf/colors.h"
#include "pathflat/emit/dxf/tags.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat::dxf {

/// What all the entities of a shape have.
struct Label {
  std::string_view layer;
  CadColor color;
  std::string id;  ///< Escaped.
};

/// How many entities the scene's contours make.
std::uint64_t count_entities(const FlatScene& scene, DxfEntities kind);

/// Writes contours as entities, and numbers those.
class EntityWriter {
 public:
  EntityWriter(const FlatScene& scene, DxfEntities kind, std::uint64_t first_handle, TextBuffer& out)
      : scene_(scene), kind_(kind), next_handle_(first_handle), tags_(out) {}

  void write(std::uint32_t contour, const Label& label);

 private:
  void begin_entity(std::string_view type, const Label& label);
  void end_entity(const Label& label);

  const FlatScene& scene_;
  DxfEntities kind_;
  std::uint64_t next_handle_;
  Tags tags_;
};

}  // namespace pathflat::dxf
