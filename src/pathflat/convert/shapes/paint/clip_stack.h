#pragma once

#include <unordered_map>

#include "pathflat/convert/common/item.h"
#include "pathflat/geometry/areas/window.h"
#include "pathflat/geometry/index/chord_book.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

struct ShapeContext;

/// The part of a clip or mask through which things are seen with one opacity.
struct ClipLevel {
  Window window;
  float opacity = 1;
};

/// A clip or mask as geometry. Its levels do not overlap, and what none of them holds is hidden.
struct ClipRegion {
  std::vector<ClipLevel> levels;
  std::shared_ptr<ChordBook> chords;  ///< The curves of their edges, if those are to be restored.
};

/// Makes the clip regions that cut the shapes of a context.
class ClipStack {
 public:
  struct Entry {
    std::uint32_t clip = kNone;  ///< One of these two is set.
    std::uint32_t mask = kNone;
    std::shared_ptr<const ClipRegion> region{};
  };

  explicit ClipStack(ShapeContext& context) : context_(context) {}

  /// From the outermost in; none unless clips are cut. The view lasts until the next call.
  std::span<const Entry> around(const Item& item);
  /// Null unless the page is cropped to.
  const Window* page();
  /// A box outside which nothing of a group is seen, if there is one.
  [[nodiscard]] std::optional<Box> bounds_around(std::uint32_t group) const;

  /// The grid on which shapes are cut, so fine that all cuts of one shape stay within their share.
  double grid();
  Window make_window(const Polylines& simple_rings) { return {simple_rings, kGridSteps * grid()}; }

 private:
  [[nodiscard]] std::shared_ptr<const ClipRegion> shared(ClipRegion region) const;
  std::shared_ptr<const ClipRegion> of_clip(const Clip& clip);
  std::shared_ptr<const ClipRegion> of_mask(const Mask& mask, int line);

  ShapeContext& context_;
  std::optional<double> grid_;
  std::optional<Window> page_;
  /// Shapes come in drawing order, so most of it carries over to the next.
  std::vector<Entry> open_;
  std::vector<Entry> wanted_;
  /// The last one made of each content.
  std::unordered_map<std::uint32_t, std::pair<Mask, std::shared_ptr<const ClipRegion>>> masks_;
};

/// The box's outline under a map, as a simple polygon.
Polylines ring_around(const Box& box, const Affine& m = {});

}  // namespace pathflat
