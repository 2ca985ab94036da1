#pragma once

#include "pathflat/emit/dxf/colors.h"
#include "pathflat/emit/dxf/tags.h"
#include "pathflat/scene/flat_scene.h"

// All that AutoCAD needs around the entities of a drawing.
namespace pathflat::dxf {

/// The owner of the entities.
constexpr Handle kModelSpace{0x10};
/// The application under which entities carry their ids.
constexpr std::string_view kApplication = "PATHFLAT";

struct Layer {
  std::string name;
  CadColor color{};
};

/// From here on, the entities have a handle each.
std::uint64_t first_entity_handle(std::size_t layer_count);

void write_before_entities(const FlatScene& scene, std::string_view code_page, std::span<const Layer> layers,
                           std::uint64_t entity_count, TextBuffer& out);
void write_after_entities(TextBuffer& out);

}  // namespace pathflat::dxf
