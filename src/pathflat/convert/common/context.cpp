#include "pathflat/convert/common/context.h"

namespace pathflat {

void Context::record_removed(Polyline line, double Removed::*total) const {
  out.removed.*total += polyline_length(line.points);
  if (options.removed_lines == RemovedLines::collect) out.removed.lines.add(line);
}

}  // namespace pathflat
