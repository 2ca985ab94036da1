#include "pathflat/text/matching.h"

#include <algorithm>
#include <cmath>

namespace pathflat::text {
namespace {

/// More than any distance between two weights or stretches.
constexpr double kWrongSide = 10'000;
constexpr double kLeastBold = 600;
constexpr double kObliqueDegrees = -14;

double nearest_within(Interval<double> range, double value) {
  return std::max(range.low, std::min(value, range.high));
}

double stretch_mismatch(Interval<double> range, double wanted) {
  const double have = nearest_within(range, wanted);
  return std::abs(have - wanted) + ((wanted <= 100 ? have > wanted : have < wanted) ? kWrongSide : 0);
}

double weight_mismatch(Interval<double> range, double wanted) {
  const double have = nearest_within(range, wanted);
  const double gap = std::abs(have - wanted);
  if (wanted < 400) return gap + (have > wanted ? kWrongSide : 0);
  if (wanted > 500) return gap + (have < wanted ? kWrongSide : 0);
  // Up to 500 first, then lighter, then heavier.
  if (have > 500) return gap + 2 * kWrongSide;
  return gap + (have < wanted ? kWrongSide : 0);
}

}  // namespace

std::array<double, 3> mismatch(const Traits& traits, const FontQuery& query) {
  return {stretch_mismatch(traits.stretch, query.stretch), traits.slant.holds(query.slant) ? 0.0 : 1.0,
          weight_mismatch(traits.weight, query.weight)};
}

Instance instance_for(const Traits& traits, const FontQuery& query) {
  const bool wants_italic = query.slant == Slant::italic;
  Instance instance{{{tag("wght"), nearest_within(traits.weight, query.weight)},
                     {tag("wdth"), nearest_within(traits.stretch, query.stretch)},
                     {tag("opsz"), query.size}},
                    query.weight >= kLeastBold && traits.weight.high < kLeastBold,
                    wants_italic && traits.slant.high == Slant::upright};
  if (wants_italic && !instance.is_slanted) {
    instance.variations.insert(instance.variations.end(), {{tag("ital"), 1}, {tag("slnt"), kObliqueDegrees}});
  }
  instance.variations.insert(instance.variations.end(), query.variations.begin(), query.variations.end());
  return instance;
}

}  // namespace pathflat::text
