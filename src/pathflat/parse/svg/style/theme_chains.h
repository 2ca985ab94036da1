#pragma once

#include <map>

#include "pathflat/parse/svg/node.h"
#include "pathflat/scene/themes.h"

namespace pathflat::svg {

/// Remembers which variables a colour came through, so that a page can still set them. A Value's `theme` is
/// kNone, one of the two constants of Themes, or a link here: a variable, and the theme that it falls back
/// on.
class ThemeChains {
 public:
  /// The theme of a value that is `text`, and has `fallback` as its theme without the variables. Only those
  /// count that a page can reach: the ones that no scope from `scope` up to, but without, `root` defines.
  std::uint32_t through_variables(std::string_view text, std::uint32_t fallback,
                                  const css::VariableScope* scope, const css::VariableScope* root);

  /// The theme, in a scene's table, of a colour of the node.
  std::uint32_t add_to(Themes& themes, const Node& node, const Value& value) const;

 private:
  static constexpr std::uint32_t kFirstLink = Themes::kCurrentColor + 1;

  struct Link {
    std::string_view variable;
    std::uint32_t fallback;
    std::size_t length;
  };

  static bool is_link(std::uint32_t theme) { return theme >= kFirstLink && theme != kNone; }
  std::uint32_t link(std::string_view variable, std::uint32_t fallback);
  /// Appends the chain's variables, and returns what it ends in.
  std::uint32_t follow(std::uint32_t theme, std::vector<std::string_view>& variables) const;

  std::vector<Link> links_;
  std::map<std::pair<std::string_view, std::uint32_t>, std::uint32_t> known_;
};

}  // namespace pathflat::svg
