#include "pathflat/convert/finish/compact_curves.h"

#include "pathflat/convert/common/restoring.h"
#include "pathflat/geometry/borders/thin_together.h"
#include "pathflat/geometry/lines/compact.h"
#include "pathflat/geometry/paths/backwards.h"
#include "pathflat/geometry/restore/fewest_curves.h"

namespace pathflat {
namespace {

/// A small or thin ring is within the tolerance of a dot or a line, but it should still have an inside.
double tolerance_for_inside(Polyline line, double tolerance) {
  constexpr double kFinestShare = 1.0 / 16;
  if (line.points.front() != line.points.back() || !encloses_area(line.points)) return tolerance;
  const double half_thickness = std::abs(signed_area(line.points)) / polyline_length(line.points);
  return std::clamp(half_thickness, kFinestShare * tolerance, tolerance);
}

std::vector<DenseLine> dense_lines_of(const Items& items, const Context& context) {
  const double after_cut = (1 - context.plan.shares.flattening) * context.accuracy.for_curves;
  std::vector<DenseLine> lines;
  for (const Item& item : items) {
    const double left = item.curves ? item.tolerance : std::min(item.tolerance, after_cut);
    for (const Polyline line : item.lines) {
      const bool is_closed = line.closure == Closure::closed;
      const Bounds bounds = item.is_region                 ? Bounds::region
                            : item.style.fill || is_closed ? Bounds::area
                                                           : Bounds::nothing;
      // Lines of hatching may be nearer to each other than the tolerance.
      lines.push_back({line, item.role == Role::hatch ? 0 : tolerance_for_inside(line, left), bounds,
                       !is_closed || item.style.dashes != kNone || (item.curves && !item.curves->owner)});
    }
  }
  return lines;
}

/// One contour for each.
Path fitted_sections(const Network& network, Context& context) {
  Path fitted;
  Path unrounded;
  for (const Network::Section& section : network.sections) {
    const std::span points = section.points.of(network.points);
    Restoring terms = restoring_terms(section.tolerance, context);
    terms.ends = Restoring::Ends::pinned;
    terms.for_sides = std::max(section.tolerance, terms.slack / 10);
    terms.for_curves = std::min(terms.for_sides / (1 - kDenseShare), context.accuracy.for_curves);
    double left = terms.for_sides;
    unrounded.clear();
    if (context.plan.keeps_tangents) {
      const BezierKind kind = bezier_kind(context.plan.options.to);
      terms.curves = terms.sides = kind;
      append_fewest_curves(points, kind, terms, unrounded);
    } else {
      left = std::clamp(append_restored({points, Closure::open}, terms, unrounded), left / 10, left);
    }
    if (!PathView(unrounded).is_drawn()) unrounded.line_to(points.back());
    context.curves.convert(unrounded, {}, left, fitted);
  }
  return fitted;
}

void append_passages(std::span<const Network::Passage> passages, const Path& sections, Path& out) {
  std::vector<Segment> segments;
  for (const Network::Passage passage : passages) {
    const auto first = static_cast<std::ptrdiff_t>(segments.size());
    sections.contour(passage.section).for_each_segment([&](const auto& curve) {
      if (tangent_cone(curve).front() == Vector{}) return;
      segments.emplace_back(passage.is_backwards ? backwards(curve) : curve);
    });
    if (passage.is_backwards) std::reverse(segments.begin() + first, segments.end());
  }
  if (segments.empty()) {
    out.move_to(sections.contour(passages.front().section).start());
    return out.line_to(out.current_point());
  }
  out.move_to(std::visit([](const auto& curve) { return curve.start; }, segments.front()));
  for (const Segment& segment : segments) out.append(segment);
}

}  // namespace

std::vector<FinishedCurves> compact_curves(Items& items, Context& context) {
  for (Item& item : items) blame_line(item.line, [&] { context.flatten(item); });
  const Network network = network_of(dense_lines_of(items, context), context.curve_corners,
                                     kSameVertexShare * context.accuracy.for_curves);
  const Path sections = fitted_sections(network, context);
  std::vector<FinishedCurves> finished;
  finished.reserve(items.size());
  std::size_t next = 0;
  for (const Item& item : items) {
    Path& path = finished.emplace_back(FinishedCurves{{}, item.holes}).path;
    for (const Polyline line : item.lines) {
      if (const Range passages = network.lines[next++]; passages.empty()) {
        path.move_to(context.accuracy.rounding(line.points.front()));
        path.line_to(path.current_point());
      } else {
        append_passages(passages.of(network.passages), sections, path);
      }
      if (line.closure == Closure::closed) path.close();
    }
  }
  return finished;
}

}  // namespace pathflat
