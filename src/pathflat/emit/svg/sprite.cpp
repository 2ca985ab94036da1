#include "pathflat/emit/svg/sprite.h"

#include <map>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/svg/ids.h"

namespace pathflat {
namespace {

void check_sprite_ids(std::span<const BundleMember> members) {
  std::map<std::string, std::string_view, std::less<>> scopes;
  for (const BundleMember& member : members) scopes.emplace(symbol_scope(member.name), member.name);
  for (const BundleMember& member : members) {
    const auto owner = scopes.find(std::string_view(member.name).substr(0, member.name.find(':') + 1));
    if (owner == scopes.end()) continue;
    TextBuffer id;
    id << " id=\"" << XmlText{member.name} << '"';
    const auto holder = std::ranges::find(members, owner->second, &BundleMember::name);
    if (holder->text.find(id.view()) == std::string::npos) continue;
    throw Error(fmt::format("the name {} is also an id inside {}; rename one of them", quote(member.name),
                            quote(owner->second)));
  }
}

}  // namespace

std::string join_svg_sprite(std::span<const BundleMember> members, const WriteOptions& options) {
  check_sprite_ids(members);
  const std::string_view line_end = options.spelling == Spelling::minified ? "" : "\n";
  // Inside a page it must take no room. With display:none, browsers would not find its gradients.
  std::string sprite =
      R"(<svg xmlns="http://www.w3.org/2000/svg" style="position:absolute;width:0;height:0">)";
  sprite += line_end;
  for (const BundleMember& member : members) sprite += member.text;
  return sprite.append("</svg>").append(line_end);
}

}  // namespace pathflat
