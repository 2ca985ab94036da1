#include "pathflat/emit/joined_arcs.h"

#include <optional>

#include "pathflat/emit/numbers.h"

// These are guesses. `follows_arc` has the last word on each.
namespace pathflat {
namespace {

/// Each further curve has the whole run checked again.
constexpr std::size_t kLongestArcRun = 12;

/// An ellipse without its size and place.
struct OvalForm {
  double ratio = 1;  ///< Of the second radius to the first.
  double degrees = 0;
};

Point point_on(const Segment& curve, double t) {
  return std::visit([t](const auto& each) { return each.point(t); }, curve);
}

/// About halfway along, by the lengths of the chords.
Point middle_of_run(std::span<const Segment> run) {
  const auto chord_of = [](const Segment& curve) {
    return std::visit([](const auto& each) { return distance(each.start, each.end); }, curve);
  };
  double rest = 0;
  for (const Segment& curve : run) rest += chord_of(curve) / 2;
  for (; run.size() > 1 && rest > chord_of(run.front()); run = run.subspan(1)) rest -= chord_of(run.front());
  const double chord = chord_of(run.front());
  return point_on(run.front(), chord > 0 ? std::min(rest / chord, 1.0) : 0.5);
}

bool may_be_arc(const Segment& curve, const ArcRules& rules) {
  if (const auto* const conic = std::get_if<Conic>(&curve)) return conic->weight < 1;
  return rules.from == ArcRules::From::conics_and_cubics && std::holds_alternative<Cubic>(curve);
}

/// That of a conic, or of a cubic that may be a quarter of an upright ellipse.
std::optional<OvalForm> oval_form_of(const Segment& curve, double slack) {
  if (const auto* const cubic = std::get_if<Cubic>(&curve)) {
    const Vector chord = cubic->end - cubic->start;
    const Vector first = cubic->control1 - cubic->start;
    const Vector last = cubic->end - cubic->control2;
    const double askew = std::min(std::abs(first.x) + std::abs(last.y), std::abs(first.y) + std::abs(last.x));
    if (askew > slack || chord.x == 0 || chord.y == 0) return std::nullopt;
    return OvalForm{std::abs(chord.y / chord.x), 0};
  }
  const Ellipse ellipse = ChordArc::from_conic(std::get<Conic>(curve)).to_center_form().ellipse;
  if (!(ellipse.radius_y > 0)) return std::nullopt;
  const double free_turn = slack / 4 / std::max(ellipse.radius_x - ellipse.radius_y, slack);
  const double degrees = with_fewest_digits(to_degrees(ellipse.rotation), to_degrees(free_turn),
                                            Rounding(Rounding::kMostDecimals));
  const double ratio = ellipse.radius_y / ellipse.radius_x;
  return degrees == 90 ? OvalForm{1 / ratio, 0} : OvalForm{ratio, degrees == 180 ? 0 : degrees};
}

/// The arc of that form through the ends and the middle of the run, if the run follows it.
std::optional<EndpointArc> arc_of_form(std::span<const Segment> run, Line ends, const OvalForm& form,
                                       const Leeway& leeway) {
  // Readers in single precision misplace a flatter arc, or one that is nearer to a whole turn.
  constexpr double kMostRadiusInChords = 100;
  Affine to_round = Affine::scale(1, 1 / form.ratio);
  if (form.degrees != 0) to_round = to_round * Affine::rotate_degrees(-form.degrees);
  const Point middle = middle_of_run(run);
  const Vector a = to_round * (middle - ends.start);
  const Vector b = to_round * (ends.end - middle);
  const double chords = length(a) * length(b) / (2 * std::abs(cross(a, b)));
  if (!(chords < kMostRadiusInChords)) return std::nullopt;
  const double radius = chords * length(a + b);
  const EndpointArc arc{ends.start,
                        ends.end,
                        radius,
                        radius * form.ratio,
                        form.degrees,
                        dot(a, b) < 0 ? ArcSize::large : ArcSize::small,
                        cross(a, b) > 0 ? Direction::clockwise : Direction::counterclockwise};
  return follows_arc(run, arc, leeway) ? std::optional(arc) : std::nullopt;
}

std::optional<EndpointArc> arc_along(std::span<const Segment> run, Line ends, const Leeway& leeway) {
  if (const auto circle = arc_of_form(run, ends, {}, leeway)) return circle;
  const std::optional<OvalForm> form = oval_form_of(run.front(), leeway.distance);
  return form ? arc_of_form(run, ends, *form, leeway) : std::nullopt;
}

EndpointArc with_short_radii(const EndpointArc& arc, std::span<const Segment> run, const ArcRules& rules) {
  const Vector chord = Affine::rotate_degrees(-arc.rotation_degrees) * (arc.end - arc.start);
  const auto reach_with = [&](Vector radii) { return length({chord.x / radii.x, chord.y / radii.y}) / 2; };
  const double radius = std::max(arc.radius_x, arc.radius_y);
  const bool may_be_half = 1 - reach_with({arc.radius_x, arc.radius_y}) <= 2 * rules.leeway.distance / radius;
  EndpointArc tried = arc;
  const auto holds = [&](Vector radii) {
    if (!(radii.x > 0 && radii.y > 0)) return false;
    const double reach = reach_with(radii);
    if (rules.radii == ArcRules::Radii::faithful && (reach - 1) * radius > 2 * rules.leeway.distance) {
      return false;
    }
    tried.radius_x = radii.x;
    tried.radius_y = radii.y;
    tried.size = reach >= 1 - 2 * kEpsilon ? ArcSize::small : arc.size;
    return follows_arc(run, tried, rules.leeway);
  };
  if (may_be_half && arc.radius_x == arc.radius_y && holds({1, 1})) return tried;
  for (int decimals = 0; decimals <= Rounding::kMostDecimals; ++decimals) {
    const Rounding round(decimals);
    const double half_step = 0.5 / round.scale();
    if (holds({round(arc.radius_x), round(arc.radius_y)})) return tried;
    if (may_be_half && holds({round(arc.radius_x - half_step), round(arc.radius_y - half_step)})) {
      return tried;
    }
  }
  return arc;
}

/// For curves that come back to their start.
bool add_two_halves(std::span<const Segment> loop, std::span<const Point> joints, const ArcRules& rules,
                    std::vector<EndpointArc>& arcs) {
  std::vector<Segment> pieces(loop.begin(), loop.end());
  const std::size_t half = loop.size() / 2;
  Point opposite = joints[half];
  if (loop.size() % 2 == 1) {
    const auto at = pieces.begin() + static_cast<std::ptrdiff_t>(half);
    std::visit(
        [&](const auto& curve) {
          *at = curve.part(0.5, 1);
          pieces.insert(at, curve.part(0, 0.5));
        },
        loop[half]);
    opposite = with_fewest_digits(point_on(loop[half], 0.5), 0.9 * rules.leeway.distance, rules.finest);
  }
  const auto first_run = std::span(pieces).first(pieces.size() / 2);
  const auto second_run = std::span(pieces).last(pieces.size() / 2);
  const auto first = arc_along(first_run, {joints[0], opposite}, rules.leeway);
  const auto second = first ? arc_along(second_run, {opposite, joints[0]}, rules.leeway) : std::nullopt;
  if (!first || !second) return false;
  arcs = {with_short_radii(*first, first_run, rules), with_short_radii(*second, second_run, rules)};
  return true;
}

}  // namespace

std::size_t join_arcs(std::span<const Segment> curves, std::span<const Point> joints, const ArcRules& rules,
                      std::vector<EndpointArc>& arcs) {
  arcs.clear();
  std::optional<EndpointArc> longest;
  std::size_t taken = 0;
  for (std::size_t count = 1; count <= std::min(curves.size(), kLongestArcRun); ++count) {
    if (!may_be_arc(curves[count - 1], rules)) break;
    const auto run = curves.first(count);
    if (count > 2 && joints[count] == joints[0] && add_two_halves(run, joints, rules, arcs)) return count;
    const auto arc = arc_along(run, {joints[0], joints[count]}, rules.leeway);
    if (arc) {
      longest = arc;
      taken = count;
    } else if (count > taken + 1 || taken == 0) {
      break;  // the rounding of one joint may be all that is in the way, but hardly that of two
    }
  }
  if (longest) arcs.push_back(with_short_radii(*longest, curves.first(taken), rules));
  return taken;
}

}  // namespace pathflat
