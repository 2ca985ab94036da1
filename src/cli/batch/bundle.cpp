#include "cli/batch/bundle.h"

#include <algorithm>

#include "cli/options/arguments.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {

std::string join_members(std::vector<Member> members, const WriteOptions& options) {
  const auto name_of = [](const Member& member) -> const std::string& { return member.content.name; };
  std::ranges::stable_sort(members, {}, name_of);
  if (const auto first = std::ranges::adjacent_find(members, {}, name_of); first != members.end()) {
    usage_error(fmt::format("{} and {} would both be named {} in the bundle; nothing was written",
                            first->input, first[1].input, quote(name_of(*first))));
  }
  std::vector<BundleMember> contents;
  contents.reserve(members.size());
  for (Member& member : members) contents.push_back(std::move(member.content));
  const Format& format = format_of(options.format);
  if (format.join_bundle == nullptr) usage_error(fmt::format("{} has no bundles", format.title));
  return format.join_bundle(contents, options);
}

}  // namespace pathflat::cli
