#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/scene/style.h"

namespace pathflat {

/// Whether a name in --attributes stands for all that begin like it, as `data-*` does.
constexpr bool is_wildcard(std::string_view wanted) { return wanted.ends_with('*'); }
constexpr bool asks_for(std::string_view wanted, std::string_view name) {
  return is_wildcard(wanted) ? name.starts_with(wanted.substr(0, wanted.size() - 1)) : name == wanted;
}
bool any_asks_for(std::span<const std::string> wanted, std::string_view name);
/// Whether an attribute may be written on an element of SVG output. An event handler, a link, a style or a
/// name that XML would not take may not.
bool is_inert_attribute(std::string_view name);

/// The attributes of the input that shapes carry into the output. A shape refers to a set of them, or to
/// kNone. Each set is what one element has, laid over the set of its parent.
class Attributes {
 public:
  struct Entry {
    std::uint32_t name;  ///< In `names`.
    Range value;
  };

  std::uint32_t of_root = kNone;  ///< The set that the root of an SVG document gives.

  Attributes() = default;
  explicit Attributes(std::vector<std::string> wanted);

  [[nodiscard]] const std::vector<std::string>& wanted() const { return wanted_; }
  /// Those that are wanted by name, and then those that a wildcard has found.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] std::string_view text(Range value) const {
    return {values_.data() + value.begin, value.size()};
  }

  [[nodiscard]] std::uint32_t entry_count() const { return next_index(entries_); }
  /// Throws Error for that line past the limit on names.
  void add_entry(std::string_view name, std::string_view value, int line);
  /// The index of the new set, or its parent's if there are no entries. Sets may share entries.
  std::uint32_t add_set(std::uint32_t parent, Range entries);
  /// The set of what has the same value in both.
  std::uint32_t add_common(std::uint32_t a, std::uint32_t b);

  [[nodiscard]] std::uint32_t parent_of(std::uint32_t set) const { return sets_[set].parent; }
  /// The nearest entry for each name that the set has, in the order of the names.
  [[nodiscard]] std::vector<Entry> entries_of(std::uint32_t set) const;
  /// No fewer than the names and values of the set take.
  [[nodiscard]] std::size_t bytes_of(std::uint32_t set) const { return set == kNone ? 0 : sets_[set].bytes; }

 private:
  struct Set {
    std::uint32_t parent;
    Range entries;
    std::size_t bytes;
  };

  std::uint32_t index_of_name(std::string_view name, int line);

  std::vector<std::string> wanted_;
  std::vector<std::string> names_;
  std::map<std::string, std::uint32_t, std::less<>> name_indices_;
  std::string values_;
  std::vector<Entry> entries_;
  std::vector<Set> sets_;
};

}  // namespace pathflat
