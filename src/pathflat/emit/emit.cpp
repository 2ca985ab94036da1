#include "pathflat/emit/emit.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

/// A long name on a group is repeated for every shape in it, and so can multiply the output.
void check_names(const FlatScene& scene) {
  std::vector<std::size_t> inherited;
  const auto bytes_of = [&](std::uint32_t group) { return group == kNone ? 0 : inherited[group]; };
  for (const Group& group : scene.hierarchy.groups) {
    inherited.push_back(bytes_of(group.parent) + group.id.size() + group.layer.size());
  }
  std::size_t total = 0;
  for (const FlatShape& shape : scene.shapes) total += bytes_of(shape.group) + shape.id.size();
  if (total > limits::kNameBytes) {
    throw Error(fmt::format("ids and layer names are past the limit of {} MiB in the output; shorten them",
                            limits::kNameBytes >> 20));
  }
}

/// A little more than most outputs take, so that the text is seldom moved. What is not used is never touched.
std::size_t expected_size(const FlatScene& scene) {
  const std::size_t bytes_per_point = 16 + 2 * static_cast<std::size_t>(scene.rounding.decimals());
  return 4096 + 320 * scene.shapes.size() + std::size_t{32} * scene.lines.size() +
         bytes_per_point * (scene.lines.points.size() + 2 * scene.curves.point_count());
}

class WholeSvgWriter final : public Writer {
 public:
  Printer next(const FlatScene& run) override {
    return [&run](TextBuffer& out) { write_svg(run, out); };
  }
};

}  // namespace

std::unique_ptr<Writer> make_svg_writer(const WriteOptions& /*options*/) {
  return std::make_unique<WholeSvgWriter>();
}

std::string emit(const FlatScene& scene, const WriteOptions& options) {
  check_names(scene);
  TextBuffer out(expected_size(scene));
  const std::unique_ptr<Writer> writer = make_writer(scene, options);
  writer->begin(scene, out);
  writer->next(scene)(out);
  writer->end(out);
  return out.take();
}

}  // namespace pathflat
