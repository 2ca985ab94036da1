#include "pathflat/emit/emit.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

/// A little more than most outputs take, so that the text is seldom moved. What is not used is never touched.
std::size_t expected_size(const FlatScene& scene) {
  const std::size_t bytes_per_point = 16 + 2 * static_cast<std::size_t>(scene.rounding.decimals());
  return 4096 + 320 * scene.shapes.size() + std::size_t{32} * scene.lines.size() +
         bytes_per_point * (scene.lines.points.size() + 2 * scene.curves.point_count());
}

}  // namespace

NameLimit::NameLimit(const Hierarchy& hierarchy) : attributes_(hierarchy.attributes) {
  for (const Group& group : hierarchy.groups) {
    inherited_.push_back(bytes_of(group.parent) + group.id.size() + group.layer.size());
  }
}

void NameLimit::add(std::span<const FlatShape> shapes) {
  for (const FlatShape& shape : shapes) {
    total_ +=
        bytes_of(shape.group) + shape.id.size() + shape.text.size() + attributes_.bytes_of(shape.attributes);
  }
  if (total_ > limits::kNameBytes) {
    throw Error(fmt::format(
        "attributes, ids and layer names are past the limit of {} MiB in the output; shorten them",
        limits::kNameBytes >> 20));
  }
}

std::string emit(const FlatScene& scene, const WriteOptions& options) {
  NameLimit(scene.hierarchy).add(scene.shapes);
  TextBuffer out(expected_size(scene));
  const std::unique_ptr<Writer> writer = make_writer(scene, options);
  writer->begin(scene, out);
  writer->next(scene)(out);
  writer->end(out);
  return out.take();
}

}  // namespace pathflat
