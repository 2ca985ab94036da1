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
  auto value = std::ranges::lower_bound(prepared.left_out, first.offset, {}, &Range::begin);
  for (; value != prepared.left_out.end() && value->begin < last.offset; ++value) {
    skeleton.text += text.substr(copied, value->begin - copied);
    copied = value->end;
  }
  skeleton.text += text.substr(copied, last.offset - copied);
  for (auto name = last.open_names.rbegin(); name != last.open_names.rend(); ++name)
    ((skeleton.text += "</") += *name) += '>';
  return skeleton;
}

}  // namespace pathflat::xml
