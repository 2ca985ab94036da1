#include "pathflat/convert/shapes/strokes/review.h"

namespace pathflat {
namespace {

/// A true joint whose edge is within this share of the tolerance of a round one counts as smooth.
constexpr double kSmoothJointShare = 0.25;
/// Renderers take a control point as lying on its end if it is within about this share of the tolerance.
constexpr double kLeastArmShare = 0.02;
/// A miter that stands out this many times as far as the true one is a spike.
constexpr double kSpikeGrowth = 2;
/// In tolerances. A way back to a corner that is longer than this has vertices of its own.
constexpr double kLostLoop = 16;

}  // namespace

Pen StrokeReview::written_pen() const {
  Pen pen = terms_.pen;
  pen.width = terms_.width;
  pen.long_miter = LongMiter::bevel;  // no output format has the other kind
  return pen;
}

bool StrokeReview::is_at(const Joint& truth, const Joint& written) const {
  const Vector off = terms_.transform * truth.point - written.point;
  return dot(off, off) <= square(terms_.rounding.error() + 2 * kLeastArmShare * terms_.tolerance);
}

void StrokeReview::add(const Contour& contour, const std::vector<Joint>& written) {
  const double scale = std::max(terms_.transform.max_scale(), 1e-30);
  const std::vector<Joint> truths = joints_of(contour, kLeastArmShare * terms_.tolerance / scale);
  const auto is_sharp = [&](const Joint& joint) {
    return scale * joint.departure(terms_.pen) > kSmoothJointShare * terms_.tolerance;
  };
  has_corners_ =
      has_corners_ || std::ranges::any_of(truths, [&](const Joint& j) { return !j.is_end() && is_sharp(j); });
  auto next = std::ranges::find_if(truths, is_sharp);
  auto vertex = truths.begin();
  const bool seeks_spikes = terms_.demand == Demand::no_spikes;
  const double gentle = gentle_turn_cosine(terms_.width / 2, terms_.tolerance);
  for (const Joint& joint : written) {
    const bool is_corner = next != truths.end() && is_at(*next, joint) && next->is_end() == joint.is_end();
    if (seeks_spikes && !is_corner && dot(joint.in, joint.out) > gentle) continue;  // it fits any pen
    Pair pair{joint, std::nullopt, contours_};
    if (is_corner) {
      pair.truth = *next;
      next = std::find_if(next + 1, truths.end(), is_sharp);
      // Corners that rounding has merged.
      const bool is_last = &joint == &written.back();
      const double nearby = pair.truth->travelled + kLostLoop * terms_.tolerance / scale;
      while (next != truths.end() && !next->is_end() && next->travelled <= nearby && is_at(*next, joint) &&
             (is_last || !is_at(*next, (&joint)[1]))) {
        misses_corners_ = true;
        next = std::find_if(next + 1, truths.end(), is_sharp);
      }
    }
    for (; !seeks_spikes && vertex != truths.end() && is_at(*vertex, joint); ++vertex) {
      pair.is_true_turn =
          pair.is_true_turn || terms_.width / 2 * length(vertex->in - vertex->out) > terms_.tolerance;
    }
    pairs_.push_back(pair);
  }
  // A square dot has the direction of the shape's axes, and what has shrunk to a dot has lost its own.
  const bool is_turned = terms_.transform.b != 0 || terms_.transform.c != 0;
  const bool is_wrong_dot =
      written.empty() && terms_.width / 2 > terms_.tolerance &&
      (truths.empty() ? terms_.pen.cap == LineCap::square && is_turned : terms_.pen.cap != LineCap::round);
  misses_corners_ = misses_corners_ || next != truths.end() || is_wrong_dot;
  ++contours_;
}

void StrokeReview::check_bend(std::span<const Pair> contour, std::size_t from, std::size_t step) {
  // The rectangle of a chord that has turned by an angle reaches back by half the width times its sine.
  const auto onward = [&](const Joint& joint) { return step == 1 ? joint.out : joint.in; };
  const Vector heading = onward(contour[from].written);
  const double half = terms_.width / 2;
  double along = 0;
  for (std::size_t last = from; heading != Vector{};) {
    const std::size_t next = (last + step) % contour.size();
    const Joint& joint = contour[next].written;
    along += distance(contour[std::exchange(last, next)].written.point, joint.point);
    // Past a true corner, the true stroke does the same.
    if (along >= half || joint.is_end() || contour[next].truth || contour[next].is_true_turn) return;
    const Vector chord = onward(joint);
    if (half * (dot(chord, heading) > 0 ? std::abs(cross(chord, heading)) : 1) - along > terms_.tolerance) {
      passing_.emplace_back(contours_ - 1, joint.arriving);
      passing_.emplace_back(contours_ - 1, joint.leaving);
      return;
    }
  }
}

void StrokeReview::check_bends(std::size_t joints) {
  const std::span contour = std::span<const Pair>(pairs_).last(joints);
  for (std::size_t i = 0; i < joints; ++i) {
    if (!contour[i].truth || contour[i].truth->is_mitered(terms_.pen)) continue;
    check_bend(contour, i, 1);
    check_bend(contour, i, joints - 1);
  }
}

bool StrokeReview::fits(const Pair& pair, const Pen& pen) const {
  const Joint& written = pair.written;
  if (terms_.demand == Demand::no_spikes) {
    const double true_ratio =
        pair.truth && pair.truth->is_mitered(terms_.pen) ? pair.truth->miter_ratio() : 1;
    return !written.is_mitered(pen) ||
           pen.width / 2 * (written.miter_ratio() - 1 - kSpikeGrowth * (true_ratio - 1)) <= terms_.tolerance;
  }
  if (!pair.truth) return written.departure(pen) <= (1 - kSmoothJointShare) * terms_.tolerance;
  const Affine& m = terms_.transform;
  if (written.departure(pen) + m.max_scale() * pair.truth->departure(terms_.pen) <= terms_.tolerance) {
    return true;
  }
  const auto [a, b] = pair.truth->corners(terms_.pen);
  const auto [c, d] = written.corners(pen);
  return std::min(std::max(distance(m * a, c), distance(m * b, d)),
                  std::max(distance(m * a, d), distance(m * b, c))) <= terms_.tolerance;
}

bool StrokeReview::fits_all(const Pen& pen) const {
  return std::ranges::all_of(pairs_, [&](const Pair& pair) { return fits(pair, pen); });
}

std::optional<Pen> StrokeReview::fitting_pen() const {
  if (terms_.demand == Demand::true_edge && (misses_corners_ || !passing_.empty())) return std::nullopt;
  Pen pen = written_pen();
  if (fits_all(pen)) return pen;
  if (!has_corners_) {
    pen.join = LineJoin::round;
    return fits_all(pen) ? std::optional(pen) : std::nullopt;
  }
  // A limit between the sharpest joint that needs its miter and the bluntest that must not have one.
  Pen always = pen;
  always.miter_limit = kInfinity;
  double needed = 1;
  double refused = kInfinity;
  for (const Pair& pair : pairs_) {
    const double ratio = pair.written.miter_ratio();
    if (pair.truth && pair.truth->is_mitered(terms_.pen)) needed = std::max(needed, ratio);
    if (!fits(pair, always)) refused = std::min(refused, ratio);
  }
  constexpr double kRoom = 1.001;  // for the digits of the written limit
  pen.miter_limit = std::min((needed + refused) / 2, 1.25 * needed);
  return refused > square(kRoom) * needed && std::isfinite(needed) && fits_all(pen) ? std::optional(pen)
                                                                                    : std::nullopt;
}

Pen StrokeReview::blunted_pen(double least_ratio) const {
  const Pen sharp = written_pen();
  Pen pen = sharp;
  for (const Pair& pair : pairs_) {
    const double ratio = pair.written.miter_ratio();
    if (ratio >= least_ratio && !fits(pair, sharp)) pen.miter_limit = std::min(pen.miter_limit, 0.99 * ratio);
  }
  return pen;
}

std::vector<StrokeReview::Fault> StrokeReview::faults() const {
  Pen pen = written_pen();
  if (!has_corners_) pen.join = LineJoin::round;
  std::vector<Fault> found = passing_;
  for (const Pair& pair : pairs_) {
    if (fits(pair, pen)) continue;
    if (pair.written.in != Vector{}) found.emplace_back(pair.contour, pair.written.arriving);
    if (pair.written.out != Vector{}) found.emplace_back(pair.contour, pair.written.leaving);
  }
  return found;
}

}  // namespace pathflat
