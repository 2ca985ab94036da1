#pragma once

#include "pathflat/parse/svg/source.h"

namespace pathflat::svg {

/// Warns if an unknown element holds something that could be drawn, and notes one that looks like a slip.
void report_unknown_element(xml::Element element, Source& source);

}  // namespace pathflat::svg
