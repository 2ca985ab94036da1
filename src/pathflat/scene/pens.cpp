#include "pathflat/scene/pens.h"

#include <array>
#include <map>
#include <set>

namespace pathflat {

std::vector<unsigned> pens_of(const FlatScene& scene) {
  std::set<unsigned> taken;
  for (const Operation& operation : scene.operations) taken.insert(operation.pen.value_or(0));
  std::map<std::array<std::uint8_t, 3>, unsigned> pen_of_color;
  std::vector<unsigned> pen_of_operation;
  for (const Operation& operation : scene.operations) pen_of_operation.push_back(operation.pen.value_or(0));
  unsigned last = 0;
  std::vector<unsigned> pens;
  for (const FlatShape& shape : scene.shapes) {
    if (shape.operation != kNone && pen_of_operation[shape.operation] != 0) {
      pens.push_back(pen_of_operation[shape.operation]);
      continue;
    }
    const Color color = scene.track_color(shape);
    unsigned& pen = pen_of_color[{color.red, color.green, color.blue}];
    while (pen == 0 || taken.contains(pen)) pen = ++last;
    if (shape.operation != kNone) pen_of_operation[shape.operation] = pen;
    pens.push_back(pen);
  }
  return pens;
}

}  // namespace pathflat
