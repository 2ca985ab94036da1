#include "pathflat/convert/tracks/knives.h"

#include "pathflat/convert/common/job_settings.h"
#include "pathflat/convert/common/point_limit.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/own_vertices.h"
#include "pathflat/geometry/paths/noise.h"
#include "pathflat/geometry/route/knife.h"

namespace pathflat {
namespace {

// Of the tolerance for the tool. The track is smoothed into arcs, or the holder would jog sideways at each
// vertex of a flattened curve. An error of the holder's way moves the tip by up to three times as much: once
// directly, and twice as it adds up over a swing of half a turn.
constexpr double kSmoothingShare = 0.4;
constexpr double kHolderShare = 0.2;

struct Knife {
  double overcut = 0;
  double blade = 0;
};

Knife knife_of(std::uint32_t operation, const Context& context) {
  const Knife knife{length_for(operation, &Operation::overcut, &ConvertOptions::overcut, context),
                    length_for(operation, &Operation::blade, &ConvertOptions::blade, context)};
  const double millimetre = context.placement.resolve({1, Length::Kind::mm}) * (1 + 1e-9);
  check_knife(knife.overcut / millimetre, knife.blade / millimetre);
  return knife;
}

class KnifeSteering {
 public:
  explicit KnifeSteering(Context& context) : context_(context), scene_(context.out), arcs_(scene_.rounding) {}

  void run() {
    for (const FlatShape& shape : scene_.shapes) {
      const Knife knife = knife_of(shape.operation, context_);
      for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
        take_track(i, knife.overcut);
        if (knife.blade > 0) {
          add_for_holder(knife.blade);
        } else {
          add_as_it_is();
        }
        context_.limit.check(lines_.points.size() + curves_.point_count());
      }
    }
    scene_.lines = std::move(lines_);
    scene_.curves = std::move(curves_);
  }

 private:
  void take_track(std::uint32_t index, double overcut) {
    drawn_.clear();
    if (scene_.kind == CurveKind::lines) {
      drawn_.add_polyline(scene_.lines[index].points, scene_.lines[index].closure);
    }
    const Contour contour =
        scene_.kind == CurveKind::lines ? drawn_.contour(0) : scene_.curves.contour(index);
    track_.clear();
    track_.move_to(contour.start());
    contour.for_each_segment([&](const auto& curve) { track_.append(curve); });
    if (overcut > 0 && track_.current_point() == contour.start() && track_.contour(0).verbs.size() > 1) {
      append_overcut(contour, overcut, scene_.rounding, track_);
    } else if (contour.closure == Closure::closed) {
      track_.close();
    }
  }

  void add_as_it_is() {
    if (scene_.kind != CurveKind::lines) return curves_.add_all(track_);
    const Contour contour = track_.contour(0);
    lines_.points.insert(lines_.points.end(), contour.points, contour.points + track_.point_count());
    lines_.finish(contour.closure);
  }

  void add_for_holder(double blade) {
    const double budget =
        without_noise(context_.accuracy.for_tool, magnitude(track_, {}) + Vector{blade, blade});
    const Contour track = track_.contour(0);
    Path smooth;
    if (scene_.kind != CurveKind::arcs) {
      smooth.move_to(track.start());
      arcs_.append(track, {}, kSmoothingShare * budget, smooth);
      if (track.closure == Closure::closed) smooth.close();
    }
    Path holder;
    const double turning =
        add_holder_path(scene_.kind == CurveKind::arcs ? track : smooth.contour(0), blade, holder);
    const double tolerance = kHolderShare * budget;
    if (scene_.kind != CurveKind::lines) return context_.curves.convert(holder, {}, tolerance, curves_);

    // An arc of radius r takes sqrt(r / (8 tolerance)) chords a radian.
    context_.limit.check(piece_count(turning * std::sqrt(blade / (8 * tolerance))));
    const Polylines chords = flatten(holder, {}, (1 - kFirstStepShare) * tolerance);
    Polylines thinned;
    append_own_vertices(chords.points, kFirstStepShare * tolerance, thinned.points);
    thinned.finish(track.closure);
    context_.lines.finish(thinned[0], lines_);
  }

  Context& context_;
  FlatScene& scene_;
  ArcMaker arcs_;
  Path drawn_;
  Path track_;
  Polylines lines_;
  Path curves_;
};

}  // namespace

void steer_knives(Context& context) { KnifeSteering(context).run(); }

}  // namespace pathflat
