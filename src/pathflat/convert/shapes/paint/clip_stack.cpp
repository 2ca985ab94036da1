#include "pathflat/convert/shapes/paint/clip_stack.h"

#include "pathflat/convert/shapes/paint/masks.h"
#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {
namespace {

/// Cutting a tile to its edge, uniting the tiles, and cutting them to the shape once that is made simple.
constexpr std::uint32_t kCutsForTiles = 4;
/// The outline of a mask's level is made in a share of its own.
constexpr std::uint32_t kCutsForMask = 2;

std::uint32_t most_cuts(const ShapeContext& context) {
  std::vector<std::uint32_t> depths;
  std::uint32_t deepest = 0;
  for (const Group& group : context.scene.hierarchy.groups) {
    depths.push_back((group.parent == kNone ? 0 : depths[group.parent]) + (group.clip == kNone ? 0 : 1) +
                     (group.mask == kNone ? 0 : kCutsForMask));
    deepest = std::max(deepest, depths.back());
  }
  deepest += (context.plan.options.off_page == OffPageMode::crop ? 1 : 0) +
             (context.scene.palette.patterns.empty() ? 0 : kCutsForTiles);
  return std::max<std::uint32_t>(deepest, 1);
}

}  // namespace

Polylines ring_around(const Box& box, const Affine& m) {
  Polylines ring;
  ring.points = {m * box.min, m * Point{box.max.x, box.min.y}, m * box.max, m * Point{box.min.x, box.max.y}};
  if (m.determinant() < 0) std::ranges::reverse(ring.points);
  ring.finish(Closure::closed);
  return ring;
}

double ClipStack::grid() {
  if (!grid_) grid_ = grid_for(context_.accuracy.for_polygons / most_cuts(context_));
  return *grid_;
}

const Window* ClipStack::page() {
  const Box& page = context_.placement.drawn_page;
  if (!page_ && context_.plan.options.off_page == OffPageMode::crop && page.has_area()) {
    page_ = make_window(ring_around(page));
  }
  return page_ ? &*page_ : nullptr;
}

std::span<const ClipStack::Entry> ClipStack::around(const Item& item) {
  const Scene& scene = context_.scene;
  if (context_.plan.options.clip != ClipMode::cut || (scene.clips.empty() && scene.masks.empty())) return {};
  wanted_.clear();
  for (std::uint32_t index = item.group; index != kNone; index = scene.hierarchy.groups[index].parent) {
    const Group& group = scene.hierarchy.groups[index];
    if (group.mask != kNone) wanted_.push_back({.mask = group.mask});
    if (group.clip != kNone) wanted_.push_back({.clip = group.clip});
  }
  if (wanted_.empty()) return {};
  auto kept = open_.begin();
  while (kept != open_.end() && !wanted_.empty() && kept->clip == wanted_.back().clip &&
         kept->mask == wanted_.back().mask) {
    ++kept;
    wanted_.pop_back();
  }
  open_.erase(kept, open_.end());
  for (; !wanted_.empty(); wanted_.pop_back()) {
    Entry& entry = wanted_.back();
    entry.region =
        entry.clip == kNone ? of_mask(scene.masks[entry.mask], item.line) : of_clip(scene.clips[entry.clip]);
    open_.push_back(std::move(entry));
  }
  return open_;
}

std::optional<Box> ClipStack::bounds_around(std::uint32_t group) const {
  const Scene& scene = context_.scene;
  std::optional<Box> seen;
  const auto narrow = [&](const Box& box) { seen = seen ? seen->intersection(box) : box; };
  if (context_.plan.options.off_page == OffPageMode::crop) narrow(context_.placement.page.visible_box());
  if (context_.plan.options.clip == ClipMode::ignore) return seen;
  for (; group != kNone; group = scene.hierarchy.groups[group].parent) {
    if (const std::uint32_t clip = scene.hierarchy.groups[group].clip; clip != kNone) {
      narrow(
          scene.regions[scene.clips[clip].region].bounds(context_.to_output * scene.clips[clip].transform));
    }
    if (const std::uint32_t mask = scene.hierarchy.groups[group].mask; mask != kNone) {
      narrow(context_.to_output * scene.masks[mask].transform * scene.masks[mask].box);
    }
  }
  return seen;
}

std::shared_ptr<const ClipRegion> ClipStack::of_clip(const Clip& clip) {
  const Region& region = context_.scene.regions[clip.region];
  const Affine m = context_.to_output * clip.transform;
  context_.limit.count_clip(region, m);
  const std::shared_ptr chords = context_.new_book();
  const double tolerance = context_.plan.shares.flattening * context_.accuracy.for_curves;
  return shared({{{make_window(region.to_polygons(m, tolerance, chords.get()))}}, chords});
}

std::shared_ptr<const ClipRegion> ClipStack::shared(ClipRegion region) const {
  if (region.chords && context_.keeps_chords) context_.book->add_all(*region.chords);
  return std::make_shared<const ClipRegion>(std::move(region));
}

std::shared_ptr<const ClipRegion> ClipStack::of_mask(const Mask& mask, int line) {
  auto& [made_for, region] = masks_[mask.content];
  if (!region || made_for != mask) {
    region = shared(mask_as_region(mask, line, context_));
    made_for = mask;
  }
  return region;
}

}  // namespace pathflat
