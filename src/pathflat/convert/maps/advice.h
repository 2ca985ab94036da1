#pragma once

#include "pathflat/convert/common/context.h"

// What --overlaps tells whoever makes a map with it.
namespace pathflat {

/// Remembers the areas that have a name, to tell which of them are gone later.
class NamedAreas {
 public:
  NamedAreas(const Items& items, const Context& context);

  void note_hidden_ones(const Items& seen, const Context& context) const;

 private:
  std::vector<std::pair<std::string, int>> names_;  ///< In drawing order, each with its line.
};

/// Translucent areas hide nothing, so neighbours among them keep their slivers and overlaps.
void note_unmended_neighbours(const Items& items, const Context& context);

}  // namespace pathflat
