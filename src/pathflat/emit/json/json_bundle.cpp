#include "pathflat/emit/json/json_bundle.h"

#include <utility>

#include "pathflat/base/text.h"
#include "pathflat/emit/escape.h"

namespace pathflat {

std::string join_json_bundle(std::span<const BundleMember> members, const WriteOptions& /*options*/) {
  TextBuffer out;
  out << R"({"version":1,"drawings":{)";
  std::string_view before;
  for (const BundleMember& member : members) {
    out << std::exchange(before, ",");
    if (member.name.empty()) {
      out << R"("")";
    } else {
      out << JsonText{member.name};
    }
    out << ':' << trim(member.text);
  }
  out << "}}\n";
  return out.take();
}

}  // namespace pathflat
