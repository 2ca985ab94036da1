#include "pathflat/emit/minify/path_data.h"

#include "pathflat/emit/conic_command.h"
#include "pathflat/emit/minify/beziers.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/geometry/fit/circular_arc.h"
#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

/// Of the slack, the most by which a joint moves. The rest is for spelling a conic between two such.
constexpr double kJointShare = 0.95;

/// The scene's own, unless conics need finer points between theirs.
Rounding spelling_grid(const FlatScene& scene, double slack) {
  const bool has_conics =
      scene.kind == CurveKind::conics || scene.kind == CurveKind::arcs || scene.kind == CurveKind::curves;
  const Rounding fine = Rounding::within((1 - kJointShare) / 4 * slack);
  return has_conics && slack > 0 && fine.decimals() > scene.rounding.decimals() ? fine : scene.rounding;
}

Line ends_of(const Segment& segment) {
  return std::visit([](const auto& curve) { return Line{curve.start, curve.end}; }, segment);
}

std::optional<Cubic> bezier_of(const Segment& segment) {
  if (const auto* const cubic = std::get_if<Cubic>(&segment)) return *cubic;
  const auto* const conic = std::get_if<Conic>(&segment);
  return conic != nullptr && conic->weight == 1 ? std::optional(elevated(*conic)) : std::nullopt;
}

/// The length over which moving an end turns a segment. A cubic's control points move with its ends.
double lever_of(const Segment& segment) {
  if (const auto* const line = std::get_if<Line>(&segment)) return distance(line->start, line->end) / 2;
  const auto* const conic = std::get_if<Conic>(&segment);
  if (conic == nullptr) return kInfinity;
  return std::min(distance(conic->start, conic->control), distance(conic->control, conic->end)) / 2;
}

}  // namespace

MinifiedPath::MinifiedPath(const FlatScene& scene, PathUse use, double slack)
    : scene_(scene),
      use_(scene.tracks == TrackMode::off ? use : PathUse::geometry),
      may_move_(scene.fills != FillMode::polygons && scene.tracks == TrackMode::off),
      slack_(slack),
      grid_(spelling_grid(scene, slack)) {}

void MinifiedPath::set_style(const Style& style) {
  constexpr double kDashedShare = 0.05;  // errors in length add up along the dashes
  is_stroked_ = style.stroke.has_value() || scene_.page.kind == Page::Kind::bare_geometry;
  is_dashed_ = style.stroke && style.dashes != kNone;
  leeway_ = {is_dashed_ ? kDashedShare * slack_ : slack_};
  // The corners of a cap or a join swing about the line's end. A right-angled miter reaches twice as far.
  if (style.stroke && (style.pen.cap != LineCap::round || style.pen.join != LineJoin::round)) {
    leeway_.turn = slack_ / (style.pen.join == LineJoin::miter ? style.pen.width : style.pen.width / 2);
  }
}

bool MinifiedPath::can_step(Point p) const {
  return std::max(std::abs(p.x), std::abs(p.y)) * grid_.scale() < Rounding::kLargestCount / 16;
}

bool MinifiedPath::add(const FlatShape& shape) {
  set_style(scene_.palette.styles[shape.style]);
  return scene_.kind == CurveKind::lines ? add(scene_.lines, shape.contours)
                                         : add(PathView(scene_.curves, shape.contours));
}

bool MinifiedPath::add(const FlatClip& clip) {
  set_style({});
  return clip.rings.empty() ? add(PathView(clip.curves)) : add(clip.rings, {0, clip.rings.size()});
}

bool MinifiedPath::add(const Polylines& lines, Range chosen) {
  for (std::uint32_t i = chosen.begin; i < chosen.end; ++i) {
    if (!std::ranges::all_of(lines[i].points, [&](Point p) { return can_step(p); })) return false;
  }
  for (std::uint32_t i = chosen.begin; i < chosen.end; ++i) {
    const std::size_t first = commands_.size();
    commands_.push_back({'M', grid_(lines[i].points.front())});
    for (const Point p : lines[i].points.subspan(1)) add_line(grid_(p));
    finish_contour(first, lines[i].closure);
  }
  return true;
}

bool MinifiedPath::add(PathView curves) {
  bool fits = true;
  for (const Contour contour : curves) {
    contour.for_each_segment([&](const auto& curve) {
      fits = fits && can_step(curve.start) && can_step(curve.end) && can_step(curve.point(0.4));
    });
  }
  if (!fits) return false;
  for (const Contour contour : curves) add(contour);
  return true;
}

void MinifiedPath::add(const Contour& contour) {
  segments_.clear();
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, ChordArc>) {
      const ChordArc arc = circular_arc(curve.start, curve.end, unit_vector(sweep_of(curve) / 2));
      for (const Conic& conic : arc.to_conics()) segments_.emplace_back(conic);
    } else {
      segments_.emplace_back(curve);
    }
  });
  if (segments_.empty()) segments_.emplace_back(Line{contour.start(), contour.start()});
  if (contour.closure == Closure::closed && use_ == PathUse::picture && !is_dashed_) end_with_longest_line();
  place_joints(contour.closure);
  const std::size_t first = commands_.size();
  commands_.push_back({'M', joints_.front()});
  for (std::size_t i = 0; i < segments_.size();) i += add_from(i);
  finish_contour(first, contour.closure);
}

// Z draws that one for nothing, but the contour then starts at its end.
void MinifiedPath::end_with_longest_line() {
  const auto placed = [&](Point p) { return with_fewest_digits(p, leeway_.distance, grid_); };
  const auto size_of = [&](char letter, Point from, Point to) {
    return static_cast<int>(spelled_size({letter, placed(to)}, placed(from), grid_));
  };
  const Point pen = commands_.empty() ? Point{} : commands_.back().end;
  std::optional<int> most;
  auto after = segments_.end();
  for (auto at = segments_.begin(); at != segments_.end(); ++at) {
    const auto* const line = std::get_if<Line>(&*at);
    if (line == nullptr) continue;
    const int saved = size_of('L', line->start, line->end) - size_of('M', pen, line->end);
    if (most && saved < *most) continue;
    most = saved;
    after = at + 1;
  }
  std::rotate(segments_.begin(), after, segments_.end());
}

// A joint's place depends on nothing but its own, so that fills that met still meet.
void MinifiedPath::place_joints(Closure closure) {
  const std::size_t count = segments_.size();
  joints_.clear();
  for (std::size_t i = 0; i <= count; ++i) {
    double allowed = may_move_ ? kJointShare * leeway_.distance : 0;
    if (leeway_.turn < kInfinity) {
      const bool wraps = closure == Closure::closed;
      const double before = i > 0 || wraps ? lever_of(segments_[(i + count - 1) % count]) : kInfinity;
      const double after = i < count || wraps ? lever_of(segments_[i % count]) : kInfinity;
      if (const double lever = std::min(before, after); lever < kInfinity) {
        allowed = std::min(allowed, leeway_.turn * lever);
      }
    }
    const Point joint = i < count ? ends_of(segments_[i]).start : ends_of(segments_.back()).end;
    joints_.push_back(with_fewest_digits(joint, allowed, grid_));
  }
}

std::size_t MinifiedPath::add_from(std::size_t index) {
  const Segment& segment = segments_[index];
  const std::optional<PathCommand> bezier = bezier_command(index);
  if (std::holds_alternative<Line>(segment) || (bezier && bezier->letter == 'L')) {
    add_line(joints_[index + 1]);
    return 1;
  }
  const auto from = scene_.kind == CurveKind::curves && may_move_ ? ArcRules::From::conics_and_cubics
                                                                  : ArcRules::From::conics;
  const std::size_t taken = join_arcs(std::span(segments_).subspan(index), std::span(joints_).subspan(index),
                                      {leeway_, grid_, from, ArcRules::Radii::shortest}, arcs_);
  const auto size_of = [&](const PathCommand& command) {
    return spelled_size(command, joints_[index], grid_);
  };
  if (taken > 1 || (taken == 1 && (!bezier || size_of(PathCommand::of(arcs_[0])) < size_of(*bezier)))) {
    for (const EndpointArc& arc : arcs_) commands_.push_back(PathCommand::of(arc));
    return taken;
  }
  bezier ? commands_.push_back(*bezier) : add_conic(std::get<Conic>(segment), joints_[index + 1]);
  return 1;
}

std::optional<PathCommand> MinifiedPath::bezier_command(std::size_t index) const {
  const auto speller_for = [&](std::size_t i) -> std::optional<BezierSpeller> {
    const std::optional<Cubic> curve = i < segments_.size() ? bezier_of(segments_[i]) : std::nullopt;
    if (!curve) return std::nullopt;
    return BezierSpeller(*curve, {joints_[i], joints_[i + 1]}, may_move_ ? leeway_ : Leeway{}, grid_);
  };
  const std::optional<BezierSpeller> speller = speller_for(index);
  if (!speller) return std::nullopt;
  if (speller->is_straight()) return PathCommand{'L', joints_[index + 1]};

  const PathCommand& last = commands_.back();
  const auto mirrored = [&](std::string_view letters, Point control) {
    return letters.find(last.letter) == std::string_view::npos ? last.end
                                                               : grid_(last.end + (last.end - control));
  };
  const std::optional<PathCommand> quadratic =
      scene_.kind == CurveKind::cubics ? std::nullopt : speller->as_quadratic(mirrored("QT", last.control1));
  if (const auto* const conic = std::get_if<Conic>(&segments_[index])) {
    return quadratic.value_or(PathCommand{'Q', joints_[index + 1], grid_(conic->control)});
  }
  const std::optional<BezierSpeller> next = speller_for(index + 1);
  const PathCommand cubic = speller->as_cubic(mirrored("CS", last.control2), next ? &*next : nullptr);
  return quadratic && spelled_size(*quadratic, last.end, grid_) < spelled_size(cubic, last.end, grid_)
             ? *quadratic
             : cubic;
}

// For one that is too thin, flat or small to be measured against its ellipse.
void MinifiedPath::add_conic(Conic conic, Point end) {
  const Point start = commands_.back().end;
  const double rest =
      std::max(slack_ - std::max(distance(conic.start, start), distance(conic.end, end)) - grid_.error(),
               grid_.error());
  conic.start = start;
  conic.end = end;
  const bool may_be_parabola = scene_.kind != CurveKind::arcs;
  if (distance_to_segment(conic.control, start, end) * conic.weight / (1 + conic.weight) <= rest) {
    add_line(end);
  } else if (may_be_parabola && distance_bound(conic, {start, grid_(conic.control), end}) <= rest) {
    commands_.push_back({'Q', end, grid_(conic.control)});
  } else if (const auto arc = conic.weight < 1 && start != end ? shortest_arc(conic, rest) : std::nullopt) {
    commands_.push_back(PathCommand::of(*arc));
  } else {
    std::vector<Point> vertices;
    append_chords(conic, rest, vertices);
    for (const Point p : vertices) add_line(grid_(p));
  }
}

void MinifiedPath::add_line(Point end) {
  if (end != commands_.back().end) commands_.push_back({'L', end});
}

void MinifiedPath::finish_contour(std::size_t first, Closure closure) {
  const Point start = commands_[first].end;
  const bool is_dot = commands_.size() == first + 1;
  if (closure == Closure::open) {
    if (is_dot) commands_.push_back({'L', start});
    return;
  }
  const bool ends_in_line = commands_.back().letter == 'L';
  if (ends_in_line) commands_.pop_back();
  if (ends_in_line || is_dot || is_stroked_ || use_ == PathUse::geometry) commands_.push_back({'Z', start});
}

void write_minified_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out) {
  MinifiedPath path(scene, PathUse::geometry, scene.conic_slack);
  path.add(shape) ? path.write(out) : write_path_data(scene, shape, out);
}

}  // namespace pathflat
