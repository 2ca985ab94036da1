#include "pathflat/base/diagnostics.h"

#include <algorithm>

#include "pathflat/base/limits.h"

namespace pathflat {
namespace {

constexpr std::string_view kMoreWarnings = "further warnings are not shown; mend those above to see them";
constexpr std::string_view kMoreNotes = "further notes are not shown";

void count_message(std::vector<Warning>& list, int line, std::string_view message, std::size_t count,
                   std::string_view when_full) {
  auto known = std::ranges::find(list, message, &Warning::message);
  if (known == list.end() && list.size() >= limits::kDistinctWarnings) {
    message = when_full;
    known = std::ranges::find(list, message, &Warning::message);
  }
  if (known == list.end()) {
    list.push_back({std::string(message), line, count});
  } else {
    known->count += count;
  }
}

}  // namespace

void Diagnostics::warn(int line, std::string_view message) {
  count_message(warnings_, line, message, 1, kMoreWarnings);
}

void Diagnostics::note(int line, std::string_view message) {
  count_message(notes_, line, message, 1, kMoreNotes);
}

void Diagnostics::append(const Diagnostics& later) {
  for (const auto& [message, line, count] : later.warnings_) {
    count_message(warnings_, line, message, count, kMoreWarnings);
  }
  for (const auto& [message, line, count] : later.notes_) {
    count_message(notes_, line, message, count, kMoreNotes);
  }
}

}  // namespace pathflat
