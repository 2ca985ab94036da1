#pragma once

#include "pathflat/parse/svg/source.h"

// What gradients, patterns and masks read alike. A chain is an element and those that it takes attributes
// from.
namespace pathflat::svg {

/// gradientTransform or patternTransform, which `attribute` names, or the CSS transform that overrides it.
Affine read_server_transform(Source& source, std::span<const xml::Element> chain, std::string_view attribute,
                             Vector viewport);

/// In percent.
struct RegionDefaults {
  double corner = 0;
  double size = 0;
};

/// x, y, width and height. Percentages are of `whole`.
Box read_region(Source& source, const Node& node, std::span<const xml::Element> chain, Vector whole,
                RegionDefaults defaults);

}  // namespace pathflat::svg
