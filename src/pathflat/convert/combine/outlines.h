#pragma once

#include <map>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/geometry/areas/nesting.h"

namespace pathflat {

/// Closed lines that bound material together, and what is to stand in the place of each.
class Outlines {
 public:
  /// The lines' items must outlive this. Lines within `slack` of each other touch.
  Outlines(std::vector<ItemLine> lines, double slack, const Context& context);

  /// The closed lines of those items of the set that have no area.
  static Outlines of_unfilled(const Items& items, const ItemSet& set, double slack, const Context& context);

  [[nodiscard]] std::span<const ItemLine> lines() const { return lines_; }
  [[nodiscard]] std::span<const Nest> nests() const { return nests_; }
  /// The area inside each line.
  [[nodiscard]] AreaSet& areas() { return areas_; }

  /// The item has simple polygons, which get the direction of the line.
  void replace(std::uint32_t line, Item rings);
  /// The last of the cluster gets the area of all, holes first. Returns whether anything is left.
  bool merge(const RingCluster& cluster, const AreaSet& areas);

  /// An item with the rings that stand for all the lines, each of which must have been replaced.
  [[nodiscard]] Item together(const Item& like) const;
  /// For each item that has a line replaced, those that stand for it.
  void collect(std::map<const Item*, Items>& out) const;

 private:
  void append_replacement(std::uint32_t line, Redrawing& redrawing) const;
  [[nodiscard]] Redrawing start_redrawing() const;

  const Context& context_;
  std::vector<ItemLine> lines_;
  AreaSet areas_;
  std::vector<Nest> nests_;
  std::vector<std::optional<Item>> replacements_;
};

/// Puts in the place of items those that `Outlines::collect` gave.
void substitute(Items& items, std::map<const Item*, Items> replaced);

/// Makes unfilled closed lines of one paint and layer that overlap one outline.
void unite_outlines(Items& items, const Context& context);

}  // namespace pathflat
