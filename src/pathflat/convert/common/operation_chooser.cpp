#include "pathflat/convert/common/operation_chooser.h"

namespace pathflat {

OperationChooser::OperationChooser(const Scene& scene, std::span<const Operation> operations)
    : operations_(operations) {
  for (const Operation& operation : operations) {
    filters_.emplace_back(std::span(&scene, 1), "select", operation.select, scene.parse_color);
    name_tests_.push_back(filters_.back().names_in(scene));
  }
}

std::uint32_t OperationChooser::choose(const Item& item, const Style& style, const Palette& palette) const {
  for (std::uint32_t i = 0; i < filters_.size(); ++i) {
    if (operations_[i].select.empty() || name_tests_[i](item.id, item.group) ||
        filters_[i].matches(palette, style)) {
      return i;
    }
  }
  return kNone;
}

}  // namespace pathflat
