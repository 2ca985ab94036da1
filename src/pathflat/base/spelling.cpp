#include "pathflat/base/spelling.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "pathflat/base/text.h"

namespace pathflat {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  constexpr std::size_t kComparedBytes = 32;
  std::array<std::size_t, kComparedBytes + 1> row{};
  std::iota(row.begin(), row.end(), 0);
  b = b.substr(0, kComparedBytes);
  for (const char c : a.substr(0, kComparedBytes)) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (to_lower(c) == to_lower(b[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row[b.size()];
}

}  // namespace pathflat
