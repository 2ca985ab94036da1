#pragma once

#include <deque>

#include "pathflat/convert/common/item.h"
#include "pathflat/convert/common/shape_filter.h"

namespace pathflat {

/// Tells which operation a part of a shape goes to. The scene and the operations must outlive it.
class OperationChooser {
 public:
  OperationChooser(const Scene& scene, std::span<const Operation> operations);

  /// The first that selects the part of the item that has this style, or kNone.
  [[nodiscard]] std::uint32_t choose(const Item& item, const Style& style, const Palette& palette) const;
  [[nodiscard]] const ShapeFilter& filter(std::size_t operation) const { return filters_[operation]; }

 private:
  std::span<const Operation> operations_;
  std::deque<ShapeFilter> filters_;
  std::vector<ShapeFilter::NameTest> name_tests_;
};

}  // namespace pathflat
