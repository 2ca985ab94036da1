#include "pathflat/convert/context.h"

namespace pathflat {

void Context::record_removed(Polyline line, double Removed::*total) const {
  out.removed.*total += polyline_length(line.points);
  out.removed.lines.add(line);
}

}  // namespace pathflat
