#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/cleaning/chains.h"

namespace pathflat {

/// One of an item's lines.
struct ItemLine {
  const Item* item = nullptr;
  Polyline polyline;
  std::optional<Contour> contour;  ///< If the item still has its curves.
  bool is_curved = false;
  Affine transform{};  ///< Of the contour.
};

void append_lines_of(const Item& item, std::vector<ItemLine>& out);

/// New lines for an item, put together from old ones. They keep exact curves as long as all parts have them.
class Redrawing {
 public:
  enum class Keep { curves, lines };

  explicit Redrawing(Keep keep = Keep::curves) : is_exact_(keep == Keep::curves) {}
  /// This one spares the curves where the lines are already as they will be written.
  explicit Redrawing(const Context& context)
      : is_exact_(context.plan.writes_curves || context.plan.flattens_finely) {}

  /// Continues the line in the making, across the gap if there is one.
  void append(const ItemLine& line, Heading heading = Heading::forward);
  void finish(Closure closure);
  /// Adds a line by itself.
  void add(const ItemLine& line, Heading heading = Heading::forward) {
    append(line, heading);
    finish(line.polyline.closure);
  }

  /// The item with these lines in place of its own.
  [[nodiscard]] Item replace_lines_of(const Item& old) &&;

 private:
  Polylines lines_;
  double tolerance_ = kInfinity;
  bool has_curves_ = false;

  bool is_exact_;
  Path path_;
  double curve_tolerance_ = kInfinity;
};

/// Adds an item whose lines have been redrawn. They are no longer the edge of its fill, so that
/// becomes an item of its own.
void add_with_fill(Item old, Item redrawn, const Palette& palette, Items& out);

}  // namespace pathflat
