#include "pathflat/base/diagnostics.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"

namespace pathflat {
namespace {

constexpr std::string_view kMoreWarnings = "further warnings are not shown; mend those above to see them";
constexpr std::string_view kMoreNotes = "further notes are not shown";

/// A message about another file is the same whichever of its lines it names.
void count_message(std::vector<Warning>& list, int line, std::string_view message,
                   const std::optional<SharedMessage>& shared, std::size_t count,
                   std::string_view when_full) {
  auto known = std::ranges::find_if(list, [&](const Warning& each) {
    return shared && each.shared
               ? shared->message == each.shared->message && shared->file == each.shared->file
               : each.message == message;
  });
  if (known == list.end() && list.size() < limits::kDistinctWarnings) {
    return list.push_back({std::string(message), line, count, shared});
  }
  if (known == list.end()) known = std::ranges::find(list, when_full, &Warning::message);
  if (known == list.end()) return list.push_back({std::string(when_full), line, count});
  known->count += count;
}

std::string with_its_place(const SharedMessage& shared) {
  return fmt::format("in {}:{}: {}", shared.file, shared.line, shared.message);
}

}  // namespace

void Diagnostics::warn(int line, std::string_view message) {
  count_message(warnings_, line, message, std::nullopt, 1, kMoreWarnings);
}

void Diagnostics::warn(int line, const SharedMessage& shared) {
  count_message(warnings_, line, with_its_place(shared), shared, 1, kMoreWarnings);
}

void Diagnostics::note(int line, std::string_view message) {
  count_message(notes_, line, message, std::nullopt, 1, kMoreNotes);
}

void Diagnostics::note(int line, const SharedMessage& shared) {
  count_message(notes_, line, with_its_place(shared), shared, 1, kMoreNotes);
}

void Diagnostics::append(const Diagnostics& later) {
  for (const Warning& each : later.warnings_) {
    count_message(warnings_, each.line, each.message, each.shared, each.count, kMoreWarnings);
  }
  for (const Warning& each : later.notes_) {
    count_message(notes_, each.line, each.message, each.shared, each.count, kMoreNotes);
  }
}

}  // namespace pathflat
