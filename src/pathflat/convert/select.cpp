#include "pathflat/convert/select.h"

#include <numeric>
#include <set>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

constexpr std::size_t kSuggestions = 8;
constexpr std::size_t kComparedBytes = 32;

/// Levenshtein's, in any letter case.
std::size_t edit_distance(std::string_view a, std::string_view b) {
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

template <class Visit>
void for_each_name(const Scene& scene, Visit&& visit) {
  visit(scene.key);
  for (const Shape& shape : scene.shapes) visit(scene.hierarchy.text(shape.id));
  for (const Group& group : scene.hierarchy.groups) {
    for (const Name name : {group.id, group.layer, group.owner}) visit(scene.hierarchy.text(name));
  }
}

[[noreturn]] void refuse(std::span<const Scene> scenes, std::string_view wanted) {
  std::set<std::pair<std::size_t, std::string_view>> nearest;
  for (const Scene& scene : scenes) {
    for_each_name(scene, [&](std::string_view name) {
      if (name.empty()) return;
      nearest.emplace(name.find(wanted) == std::string_view::npos ? edit_distance(wanted, name) : 1, name);
      if (nearest.size() > kSuggestions) nearest.erase(std::prev(nearest.end()));
    });
  }
  std::vector<std::string_view> names;
  names.reserve(nearest.size());
  for (const auto& entry : nearest) names.push_back(entry.second);
  throw Error(fmt::format("--select {} matches nothing that is drawn; {}", quote(wanted),
                          names.empty() ? "the drawing has no names"
                                        : "the nearest names are " + quote_list(names, kSuggestions)));
}

}  // namespace

void select(std::vector<Scene>& scenes, std::span<const std::string> names) {
  if (names.empty()) return;
  const std::set<std::string_view> wanted(names.begin(), names.end());
  const auto is_wanted = [&](std::string_view name) { return !name.empty() && wanted.contains(name); };
  std::set<std::string_view> missing = wanted;
  for (const Scene& scene : scenes) {
    for_each_name(scene, [&](std::string_view name) {
      if (!name.empty()) missing.erase(name);
    });
  }
  if (!missing.empty()) refuse(scenes, *missing.begin());

  for (Scene& scene : scenes) {
    if (is_wanted(scene.key)) continue;
    const auto is_named = [&](Name name) { return is_wanted(scene.hierarchy.text(name)); };
    std::vector<bool> chosen;
    const auto is_chosen = [&](std::uint32_t group) { return group != kNone && chosen[group]; };
    for (const Group& group : scene.hierarchy.groups) {
      chosen.push_back(is_chosen(group.parent) || is_named(group.id) || is_named(group.layer) ||
                       is_named(group.owner));
    }
    std::erase_if(scene.shapes,
                  [&](const Shape& shape) { return !is_chosen(shape.group) && !is_named(shape.id); });
  }
  std::erase_if(scenes, [&](const Scene& scene) {
    return scene.shapes.empty() && !scene.key.empty() && !is_wanted(scene.key);
  });
}

}  // namespace pathflat
