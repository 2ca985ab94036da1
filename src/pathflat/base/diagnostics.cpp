#include "pathflat/base/diagnostics.h"

#include <algorithm>

#include "pathflat/base/limits.h"

namespace pathflat {

void Diagnostics::warn(int line, std::string_view message) {
  auto known = std::ranges::find(warnings_, message, &Warning::message);
  if (known == warnings_.end() && warnings_.size() >= limits::kDistinctWarnings) {
    message = "further warnings are not shown; mend those above to see them";
    known = std::ranges::find(warnings_, message, &Warning::message);
  }
  if (known == warnings_.end()) {
    warnings_.push_back({std::string(message), line});
  } else {
    ++known->count;
  }
}

}  // namespace pathflat
