#include "pathflat/convert/common/offset_selection.h"

#include <algorithm>
#include <array>

namespace pathflat {

OffsetSelection::OffsetSelection(const Scene& scene, const Plan& plan) : palette_(scene.palette) {
  const ConvertOptions& options = plan.options;
  const Length general = options.offset.value_or(Length{});
  // A cover gives its edge to the shapes under it, and tiles and masks give a shape other paint.
  bool mixes_shapes = options.overlaps != OverlapMode::keep || options.paper || !scene.contents.empty();
  for (const Operation& step : options.operations) {
    moves_.push_back(step.offset.value_or(general).value != 0);
    mixes_shapes = mixes_shapes || step.paper;
  }
  moves_any_ = moves_.empty() ? general.value != 0 : std::ranges::count(moves_, true) > 0;
  if (moves_any_ && !moves_.empty() && !mixes_shapes) chooser_.emplace(scene, options.operations);
}

bool OffsetSelection::may_move(const Item& item) const {
  if (!chooser_) return moves_any_;
  const Style& style = item.style;
  const auto is_moved = [&](const Style& part) {
    const std::uint32_t operation = chooser_->choose(item, part, palette_);
    return operation != kNone && moves_[operation];
  };
  // A stroke may become an area and a fill a line, which are then selected as either.
  const auto is_moved_in_any_form = [&](const std::optional<Paint>& paint) {
    return paint &&
           std::ranges::any_of(std::array{Style{.fill = paint}, Style{.stroke = paint}, Style{paint, paint}},
                               is_moved);
  };
  return style.fill || style.stroke ? is_moved_in_any_form(style.fill) || is_moved_in_any_form(style.stroke)
                                    : is_moved(style);
}

}  // namespace pathflat
