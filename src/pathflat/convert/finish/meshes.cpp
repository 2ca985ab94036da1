#include "pathflat/convert/finish/meshes.h"

#include "pathflat/base/error.h"
#include "pathflat/geometry/mesh/make_mesh.h"

namespace pathflat {

std::uint32_t add_mesh(const Item& item, const Context& context) {
  if (context.plan.options.mesh == MeshKind::none || item.holes.empty()) return kNone;
  if (item.mesh != kNone) return item.mesh;
  const auto make = context.plan.options.mesh == MeshKind::convex ? convex_mesh : triangle_mesh;
  try {
    context.out.meshes.push_back(make(item.lines, context.accuracy.rounding));
  } catch (const Error& error) {
    throw Error(error.what(), item.line);
  }
  return next_index(context.out.meshes) - 1;
}

}  // namespace pathflat
