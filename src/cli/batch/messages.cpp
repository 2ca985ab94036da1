#include "cli/batch/messages.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

/// Of the quotation that the text starts with, or 0. The input's own quotes may stand inside it, so it ends
/// with the last one that ends a word before another starts.
std::size_t quotation_size(std::string_view text) {
  std::size_t size = 0;
  for (std::size_t i = 1; text.starts_with('\'') && i < text.size(); ++i) {
    if (text[i] != '\'') continue;
    if (size > 0 && text[i - 1] == ' ') break;
    if (i + 1 == text.size() || std::string_view(" ,;:)").find(text[i + 1]) != std::string_view::npos) {
      size = i + 1;
    }
  }
  return size;
}

}  // namespace

std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message) {
  return fmt::format("{}{}: {}: {}\n", printable(name), line > 0 ? fmt::format(":{}", line) : "", severity,
                     printable(message));
}

std::string Remark::format() const {
  return format_message(
      file, content.line, severity == Severity::warning ? "warning" : "note",
      content.count > 1 ? fmt::format("{} ({} times)", content.message, content.count) : content.message);
}

void add_remarks(const std::string& name, Remark::Severity severity, std::span<const Warning> messages,
                 std::vector<Remark>& out) {
  const std::ptrdiff_t first = std::ssize(out);
  for (const Warning& each : messages) out.push_back({severity, name, each});
  std::ranges::stable_sort(out.begin() + first, out.end(), {}, [](const Remark& remark) {
    return static_cast<unsigned>(remark.content.line - 1);
  });
}

std::string kind_of_message(std::string_view message) {
  std::string kind;
  while (!message.empty() && !message.starts_with("; ")) {
    const bool starts_word = kind.empty() || kind.ends_with(' ') || kind.ends_with('(');
    const std::size_t quoted = starts_word ? quotation_size(message) : 0;
    const bool is_number = starts_word && message.front() >= '0' && message.front() <= '9';
    kind += quoted > 0 ? "'...'" : is_number ? "N" : message.substr(0, 1);
    message.remove_prefix(quoted > 0  ? quoted
                          : is_number ? std::min(message.find_first_not_of("0123456789."), message.size())
                                      : 1);
  }
  return kind;
}

}  // namespace pathflat::cli
