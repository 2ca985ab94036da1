#pragma once

#include "pathflat/convert/common/operation_chooser.h"
#include "pathflat/convert/common/plan.h"

namespace pathflat {

/// Tells early which shapes an offset can reach, so that the others need not leave tolerance for one.
class OffsetSelection {
 public:
  OffsetSelection(const Scene& scene, const Plan& plan);

  /// For an item that has just been started, with its style in the scene's palette.
  [[nodiscard]] bool may_move(const Item& item) const;

 private:
  const Palette& palette_;
  bool moves_any_ = false;
  std::vector<bool> moves_;                  ///< For each operation.
  std::optional<OperationChooser> chooser_;  ///< Only if a shape's operation settles the matter.
};

}  // namespace pathflat
