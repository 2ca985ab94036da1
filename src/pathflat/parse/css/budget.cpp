#include "pathflat/parse/css/budget.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"

namespace pathflat::css {

void Budget::refuse(int line) {
  throw Error(
      fmt::format(
          "the style sheets are past the limit of {} steps of selector matching and var() substitution",
          limits::kSelectorSteps),
      line);
}

}  // namespace pathflat::css
