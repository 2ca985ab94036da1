#include "pathflat/parse/xml/skeleton.h"

namespace pathflat::xml {

Skeleton make_skeleton(const PreparedText& prepared, std::size_t chunk) {
  const std::string_view text = prepared.source.text;
  const Cut& first = prepared.cuts[chunk];
  const Cut& last = prepared.cuts[chunk + 1];
  Skeleton skeleton{.text = {}, .reopened = first.open_names.size(), .covered = {first.offset, last.offset}};
  skeleton.text.reserve(skeleton.covered.size());
  for (const std::string_view name : first.open_names) ((skeleton.text += '<') += name) += '>';
  skeleton.reopened_bytes = skeleton.text.size();

  std::size_t copied = first.offset;
  auto omission = std::ranges::lower_bound(prepared.omissions, first.offset, {},
                                           [](const Omission& o) { return o.range.begin; });
  for (; omission != prepared.omissions.end() && omission->range.begin < last.offset; ++omission) {
    skeleton.text += text.substr(copied, omission->range.begin - copied);
    if (omission->line_feeds > 0) skeleton.text.append(omission->line_feeds, '\n');
    copied = omission->range.end;
  }
  skeleton.text += text.substr(copied, last.offset - copied);
  for (auto name = last.open_names.rbegin(); name != last.open_names.rend(); ++name) {
    ((skeleton.text += "</") += *name) += '>';
  }
  return skeleton;
}

}  // namespace pathflat::xml
