#include "pathflat/emit/dxf/primitives.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/fit/circular_arc.h"
#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/fit/to_cubics.h"

namespace pathflat::dxf {
namespace {

/// The rest of the slack is for `fine_rounding`.
constexpr double kShareOfSlack = 0.95;
/// In output units. Ends that are this near are one point to a CAD program.
constexpr double kUnseenGap = 1e-6;

using Pieces = std::span<const ChordArc>;

/// A nearly parabolic conic lies on an ellipse so large or so flat that readers lose the arc in it.
bool is_benign(const ChordArc& arc) {
  constexpr double kLargestRatio = 1000;
  return arc.axes().max_scale() <=
         kLargestRatio * std::min(arc.axes().min_scale(), distance(arc.start, arc.end));
}

/// The circle through the arc's ends that gives it the same sweep.
Ellipse circle_like(const ChordArc& arc) {
  const ChordArc round = circular_arc(arc.start, arc.end, unit_vector(sweep_of(arc) / 2));
  const double radius = length(round.across);
  return {lerp(arc.start, arc.end, 0.5) - math::cos(arc.half_angle) * round.across, radius, radius};
}

/// Gathers the curves of one contour.
class Gatherer {
 public:
  explicit Gatherer(const FlatScene& scene)
      : rounding_(scene.rounding), slack_(kShareOfSlack * scene.conic_slack) {}

  template <class Curve>
  void add(const Curve& curve) {
    flush();
    out_.emplace_back(curve);
  }
  void add(const ChordArc& arc) {
    pending_.push_back(circular_arc(arc.start, arc.end, unit_vector(sweep_of(arc) / 2)));
  }
  void add(const Conic& conic) {
    if (conic.weight == 1) return add(elevated(conic));
    const ChordArc arc = ChordArc::from_conic(conic);
    if (is_benign(arc)) return pending_.push_back(arc);
    flush();
    add_as_cubics(arc);
  }

  std::vector<Primitive> take() {
    flush();
    return std::move(out_);
  }

 private:
  /// The arc of the ellipse that is within the slack of the pieces, if there is one.
  [[nodiscard]] std::optional<Arc> arc_along(const Ellipse& ellipse, Pieces pieces) const {
    const Affine map = ellipse.from_unit_circle();
    const std::optional<Affine> back = map.inverse();
    if (!back) return std::nullopt;
    const auto direction = [&](Point p) { return normalized(*back * (p - ellipse.center)); };
    Arc arc{ellipse, angle_of(direction(pieces.front().start)), 0};
    for (const ChordArc& piece : pieces) {
      for (const Conic& conic : piece.to_conics()) {
        const Vector from = direction(conic.start);
        const Vector to = direction(conic.end);
        // No point of a conic moves farther than its ends do.
        const Conic ideal{conic.start, ellipse.center + map * ((from + to) / (1 + dot(from, to))), conic.end,
                          length(from + to) / 2};
        const double shift = std::max(distance(conic.start, ellipse.center + map * from),
                                      distance(conic.end, ellipse.center + map * to));
        if (!(distance_bound(conic, ideal) + shift <= slack_)) return std::nullopt;
        arc.sweep += angle_between(from, to);
      }
    }
    return arc;
  }

  [[nodiscard]] Ellipse tidied(Ellipse ellipse) const {
    return {rounding_(ellipse.center), rounding_(ellipse.radius_x), rounding_(ellipse.radius_y),
            to_radians(Rounding(2)(to_degrees(ellipse.rotation)))};
  }

  /// `whole` has the pieces' ends. A circle is best, and the round numbers that it was drawn with.
  [[nodiscard]] std::optional<Arc> simplest_arc(const ChordArc& whole, Pieces pieces) const {
    for (const Ellipse& ellipse : {circle_like(whole), whole.to_center_form().ellipse}) {
      const std::optional<Arc> tidy = arc_along(tidied(ellipse), pieces);
      if (tidy && distance(tidy->point(0), whole.start) <= kUnseenGap &&
          distance(tidy->point(1), whole.end) <= kUnseenGap) {
        return tidy;
      }
      if (const std::optional<Arc> exact = arc_along(ellipse, pieces)) return exact;
    }
    return std::nullopt;
  }

  /// `arc` is that of the first piece, continued along the others.
  [[nodiscard]] std::optional<Arc> joined_arc(const Arc& arc, Pieces pieces) const {
    const Point start = pieces.front().start;
    const Point end = pieces.back().end;
    if (start == end) {
      const Arc whole = arc_along(tidied(arc.ellipse), pieces).value_or(arc);
      return std::abs(whole.sweep) > kPi ? std::optional(Arc{whole.ellipse, 0, kTurn}) : std::nullopt;
    }
    ChordArc through = ChordArc::from_center_form(arc);
    through.start = start;
    through.end = end;
    through.along = (end - start) / (2 * math::sin(through.half_angle));
    const std::optional<Arc> found = simplest_arc(through, pieces);
    // Readers could take an arc that is all but whole for none.
    return found && std::abs(found->sweep) < kTurn - 1e-3 ? found : std::nullopt;
  }

  /// Adds the first pieces, as far as they go on along one ellipse, and returns how many they are.
  std::size_t add_run(Pieces pieces) {
    std::optional<Arc> arc = simplest_arc(pieces.front(), pieces.first(1));
    std::size_t count = 1;
    for (; arc && count < pieces.size(); ++count) {
      const std::optional<Arc> next = arc_along(arc->ellipse, pieces.subspan(count, 1));
      if (!next || next->sweep * arc->sweep < 0 || std::abs(arc->sweep + next->sweep) > kTurn + 1e-9) break;
      arc->sweep += next->sweep;
    }
    if (arc && count > 1) arc = joined_arc(*arc, pieces.first(count));
    if (arc) {
      add_arc(*arc);
      return count;
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (const std::optional<Arc> own = simplest_arc(pieces[i], pieces.subspan(i, 1))) {
        out_.emplace_back(*own);
      } else {
        add_as_cubics(pieces[i]);
      }
    }
    return count;
  }

  /// Inkscape distorts a whole ellipse that is tilted, but reads its halves.
  void add_arc(const Arc& arc) {
    const bool is_tilted =
        arc.ellipse.radius_x != arc.ellipse.radius_y && std::abs(math::sin(2 * arc.ellipse.rotation)) > 1e-12;
    if (arc.sweep == kTurn && is_tilted) {
      for (const double start : {0.0, kPi}) out_.emplace_back(Arc{arc.ellipse, start, kPi});
    } else {
      out_.emplace_back(arc);
    }
  }

  void add_as_cubics(const ChordArc& arc) {
    Path cubics;
    cubics.move_to(arc.start);
    append_cubics(arc, slack_, cubics);
    cubics.contour(0).for_each_segment([&]<class Curve>(const Curve& curve) {
      if constexpr (std::is_same_v<Curve, Line> || std::is_same_v<Curve, Cubic>) out_.emplace_back(curve);
    });
  }

  void flush() {
    for (Pieces rest = pending_; !rest.empty();) rest = rest.subspan(add_run(rest));
    pending_.clear();
  }

  Rounding rounding_;
  double slack_;
  std::vector<ChordArc> pending_;  ///< Elliptic arcs in a row.
  std::vector<Primitive> out_;
};

}  // namespace

std::vector<Primitive> primitives_of(const FlatScene& scene, std::uint32_t contour) {
  Gatherer gatherer(scene);
  if (scene.kind == CurveKind::lines) {
    const std::span points = scene.lines[contour].points;
    for (std::size_t i = 1; i < points.size(); ++i) gatherer.add(Line{points[i - 1], points[i]});
  } else {
    scene.curves.contour(contour).for_each_segment([&](const auto& curve) { gatherer.add(curve); });
  }
  return gatherer.take();
}

Rounding fine_rounding(const FlatScene& scene) {
  if (scene.conic_slack == 0) return scene.rounding;
  return Rounding::within(std::min({scene.conic_slack / 200, scene.rounding.error(), kUnseenGap / 100}));
}

}  // namespace pathflat::dxf
