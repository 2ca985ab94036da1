#pragma once

#include "pathflat/convert/combine/outlines.h"

// What is a part and what is a hole, decided once for all that a job cuts through.
namespace pathflat {

/// Whether the item is the sheet rather than something on it: it is invisible, or a plain fill of the page.
bool is_backdrop(const Item& item, const Context& context);
/// Whether it is an area that gets hatching, or lines that the tool of a hatching operation follows.
bool is_engraved(const Item& item, const Context& context);
/// Whether the item's rings can be the outline or a hole of a part that other items share in.
bool bounds_parts(const Item& item, const Context& context);

class JobNesting {
 public:
  /// The lines of each set are alike in paint and operation. It gives those that the job's own offset moves
  /// their depths. The sets must outlive this.
  JobNesting(std::span<Outlines* const> sets, const Context& context);

  /// For a set whose rings have been moved to these areas. A set that takes no part is passed over.
  void record(const Outlines& set, const AreaSet& moved);
  /// The source lines of holes and islands that now run into rings of another set.
  [[nodiscard]] std::vector<int> collisions() &&;

 private:
  struct Member {
    const Outlines* set;
    const Item* item;
  };

  void note_frames() const;
  void note_scores() const;

  const Context& context_;
  std::vector<Member> members_;  ///< For each ring.
  std::map<const Outlines*, std::uint32_t> first_rings_;
  std::optional<AreaSet> areas_;  ///< None if no set needs to know of another.
  std::vector<Polylines> moved_;
  std::vector<Nest> nests_;
};

}  // namespace pathflat
