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

  /// Gives each line the depth that it has among all the rings of the job.
  void set_depths(std::span<const Nest> in_job);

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

/// Whether a line counts as closed, and encloses something.
bool is_outline(const ItemLine& line);
/// An item with the area of this one's fill, as simple polygons.
Item simple_area(const Item& item, const Context& context);
/// Whether the item's own rings are those of its `simple_area` already. They have its curves.
bool is_drawn_simply(const Item& item, const Item& simple, const Context& context);

/// Puts in the place of items those that `Outlines::collect` gave.
void substitute(Items& items, std::map<const Item*, Items> replaced);

/// Makes unfilled closed lines of one paint and layer that overlap one outline.
void unite_outlines(Items& items, const Context& context);

}  // namespace pathflat
