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
};

void append_lines_of(const Item& item, std::vector<ItemLine>& out);

/// New lines for an item, put together from old ones. They keep exact curves as long as all parts have them.
class Redrawing {
 public:
  explicit Redrawing(CurveKind to) : is_exact_(to != CurveKind::lines) {}

  /// Continues the line in the making, across the gap if there is one.
  void append(const ItemLine& line, Heading heading = Heading::forward);
  void finish(Closure closure);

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
