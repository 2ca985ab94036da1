#include "pathflat/text/family_names.h"

#include <algorithm>

#include "pathflat/base/text.h"

namespace pathflat::text {
namespace {

using FamilyList = std::span<const std::string_view>;

constexpr std::string_view kArialTwins[] = {"arial", "helvetica", "liberationsans", "arimo", "arialmt"};
constexpr std::string_view kNarrowTwins[] = {"arialnarrow", "helveticanarrow", "liberationsansnarrow"};
constexpr std::string_view kTimesTwins[] = {"timesnewroman", "times",       "liberationserif",
                                            "tinos",         "times-roman", "timesnewromanpsmt"};
constexpr std::string_view kCourierTwins[] = {"couriernew", "courier", "liberationmono", "cousine",
                                              "couriernewpsmt"};
constexpr std::string_view kCalibriTwins[] = {"calibri", "carlito"};
constexpr std::string_view kCambriaTwins[] = {"cambria", "caladea"};

constexpr std::string_view kSerifs[] = {"timesnewroman", "liberationserif", "dejavuserif", "notoserif"};
constexpr std::string_view kSansSerifs[] = {"arial", "liberationsans", "dejavusans", "notosans"};
constexpr std::string_view kMonospaces[] = {"couriernew", "liberationmono", "dejavusansmono", "notosansmono",
                                            "notomono"};

}  // namespace

std::string family_key(std::string_view name) {
  std::string key = to_lower(name);
  std::erase_if(key, is_space);
  return key;
}

std::string_view generic_name(std::string_view key) {
  constexpr std::pair<std::string_view, std::string_view> kGenerics[] = {{"serif", "serif"},
                                                                         {"ui-serif", "serif"},
                                                                         {"sans-serif", "sans-serif"},
                                                                         {"sans", "sans-serif"},
                                                                         {"ui-sans-serif", "sans-serif"},
                                                                         {"ui-rounded", "sans-serif"},
                                                                         {"system-ui", "system-ui"},
                                                                         {"monospace", "monospace"},
                                                                         {"ui-monospace", "monospace"},
                                                                         {"mono", "monospace"},
                                                                         {"cursive", "cursive"},
                                                                         {"fantasy", "fantasy"},
                                                                         {"math", "math"}};
  return find_keyword(kGenerics, key).value_or("");
}

FamilyList typical_families(std::string_view generic) {
  if (generic == "monospace") return kMonospaces;
  return generic == "serif" || generic == "math" ? FamilyList(kSerifs) : FamilyList(kSansSerifs);
}

FamilyList metric_twins(std::string_view key) {
  constexpr FamilyList kGroups[] = {kArialTwins,   kNarrowTwins,  kTimesTwins,
                                    kCourierTwins, kCalibriTwins, kCambriaTwins};
  for (const FamilyList group : kGroups) {
    if (std::ranges::find(group, key) != group.end()) return group;
  }
  return {};
}

}  // namespace pathflat::text
