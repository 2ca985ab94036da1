#include "pathflat/scene/attributes.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"

namespace pathflat {

bool any_asks_for(std::span<const std::string> wanted, std::string_view name) {
  return std::ranges::any_of(wanted, [&](std::string_view each) { return asks_for(each, name); });
}

bool is_inert_attribute(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz_";
  if (lower.empty() || kLetters.find(lower.front()) == std::string_view::npos ||
      lower.find_first_not_of("abcdefghijklmnopqrstuvwxyz_0123456789-.") != std::string::npos) {
    return false;
  }
  return !lower.starts_with("on") && !lower.starts_with("xml") && lower != "href" && lower != "style";
}

Attributes::Attributes(std::vector<std::string> wanted) : wanted_(std::move(wanted)) {
  for (const std::string& name : wanted_) {
    if (!is_wildcard(name)) index_of_name(name, 0);
  }
}

std::uint32_t Attributes::index_of_name(std::string_view name, int line) {
  if (const auto known = name_indices_.find(name); known != name_indices_.end()) return known->second;
  if (names_.size() == limits::kCarriedNames) {
    throw Error(fmt::format("--attributes finds more than the limit of {} names; list those that you need",
                            limits::kCarriedNames),
                line);
  }
  name_indices_.emplace(name, next_index(names_));
  names_.emplace_back(name);
  return next_index(names_) - 1;
}

void Attributes::add_entry(std::string_view name, std::string_view value, int line) {
  const std::uint32_t begin = next_index(values_);
  values_ += value;
  entries_.push_back({index_of_name(name, line), {begin, next_index(values_)}});
}

std::uint32_t Attributes::add_set(std::uint32_t parent, Range entries) {
  if (entries.empty()) return parent;
  std::size_t bytes = bytes_of(parent);
  for (const Entry& entry : entries.of(entries_)) bytes += names_[entry.name].size() + entry.value.size();
  sets_.push_back({parent, entries, bytes});
  return next_index(sets_) - 1;
}

std::uint32_t Attributes::add_common(std::uint32_t a, std::uint32_t b) {
  if (a == b || a == kNone) return a;
  const std::vector<Entry> others = entries_of(b);
  std::vector<Entry> common = entries_of(a);
  const auto differing = std::erase_if(common, [&](const Entry& entry) {
    const auto other = std::ranges::lower_bound(others, entry.name, {}, &Entry::name);
    return other == others.end() || other->name != entry.name || text(other->value) != text(entry.value);
  });
  if (differing == 0) return a;
  const std::uint32_t begin = entry_count();
  entries_.insert(entries_.end(), common.begin(), common.end());
  return add_set(kNone, {begin, entry_count()});
}

std::vector<Attributes::Entry> Attributes::entries_of(std::uint32_t set) const {
  std::vector<Entry> found;
  for (; set != kNone; set = sets_[set].parent) {
    const std::span own = sets_[set].entries.of(entries_);
    found.insert(found.end(), own.begin(), own.end());
  }
  std::ranges::stable_sort(found, {}, &Entry::name);
  const auto has_same_name = [](const Entry& a, const Entry& b) { return a.name == b.name; };
  found.erase(std::unique(found.begin(), found.end(), has_same_name), found.end());
  return found;
}

}  // namespace pathflat
