#pragma once

#include <map>

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/cleaning/repeats.h"

namespace pathflat {

/// Takes out of items the stretches that lie on the lines of others.
class RepeatedLines {
 public:
  struct Result {
    std::map<std::uint32_t, Item> rests;  ///< By key, what is left of each item that loses something.
    /// By key, the farthest that a stretch was from the item which now stands for it.
    std::map<std::uint32_t, double> offsets;
    Polylines removed;
  };

  /// The item must be flattened, and outlive this. A stretch within the reach of it counts as lying on it.
  void add(std::uint32_t key, const Item& item, double reach);
  /// Those added so far stay whole.
  void fix() { search_.fixed = next_index(search_.lines); }

  [[nodiscard]] Result find(Yielding yielding, const Context& context);

 private:
  struct Place {
    std::uint32_t key;
    const Item* item;
    std::uint32_t line;
  };

  RepeatSearch search_;
  std::vector<Place> places_;  ///< For each line of the search.
};

}  // namespace pathflat
