#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace pathflat::xaml {

/// A markup extension, such as {StaticResource Ink} or {AppThemeBinding Light=Black, Dark=White}.
struct Extension {
  struct Argument {
    std::string_view name;  ///< Empty for a positional one.
    std::string_view value;
  };

  std::string_view type;  ///< Without its prefix, or "Extension" at the end.
  std::vector<Argument> arguments{};

  /// Nothing for plain text.
  static std::optional<Extension> parse(std::string_view text);

  [[nodiscard]] std::optional<std::string_view> named(std::string_view name) const;
  /// The argument whose name may be left out.
  [[nodiscard]] std::optional<std::string_view> main(std::string_view name) const;
};

}  // namespace pathflat::xaml
