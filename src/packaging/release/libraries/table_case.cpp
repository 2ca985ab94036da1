#include "table_case.h"

#include <algorithm>
#include <span>

namespace {

struct CasePair {
  char32_t from;
  char32_t to;
};

#include "case_tables.inc"

char32_t changed(std::span<const CasePair> table, char32_t c) {
  const auto found = std::ranges::lower_bound(table, c, {}, &CasePair::from);
  return found != table.end() && found->from == c ? found->to : c;
}

}  // namespace

char32_t table_to_upper(char32_t c) { return changed(kToUpper, c); }

char32_t table_to_lower(char32_t c) { return changed(kToLower, c); }
