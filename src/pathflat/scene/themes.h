#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/scene/style.h"

namespace pathflat {

/// The ways in which a page that holds the drawing can choose its colours. A paint or a gradient's stop
/// refers to one, and has the colour that is seen without a page. Equal themes have one index.
class Themes {
 public:
  /// A fill that was never set, and so is inherited. It means nothing for a stroke or a stop.
  static constexpr std::uint32_t kUnset = 0;
  static constexpr std::uint32_t kCurrentColor = 1;

  /// `alpha` is that of the colour for which the CSS stands without a page.
  std::uint32_t add(std::string_view css, float alpha);

  /// "currentColor", or such as "var(--tone, #334455)". Empty for kUnset and kNone.
  [[nodiscard]] std::string_view css(std::uint32_t theme) const;
  /// The opacity to write beside the CSS: the colour's alpha, without the share that the CSS brings along.
  [[nodiscard]] float opacity(std::uint32_t theme, Color color) const;

 private:
  static constexpr std::uint32_t kFirstAdded = 2;

  struct Theme {
    std::string css;
    float alpha;
  };

  std::vector<Theme> added_;
  std::map<std::string, std::uint32_t, std::less<>> indices_;
};

}  // namespace pathflat
