#include "pathflat/parse/fill_option.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/css/color/color.h"

namespace pathflat {

std::optional<Color> fill_color(const ReadOptions& options) {
  if (!options.fill) return std::nullopt;
  if (const auto color = parse_css_color(*options.fill)) return color;
  throw Error(Error::Cause::options,
              fmt::format("--fill {} is not a colour; give one such as black, '#0078d4' or 'rgb(0,120,212)'",
                          quote(*options.fill)));
}

}  // namespace pathflat
