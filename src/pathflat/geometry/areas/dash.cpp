#include "pathflat/geometry/areas/dash.h"

#include <numeric>

#include "pathflat/geometry/paths/ruler.h"

namespace pathflat {
namespace {

/// Lengths that differ by less than this share of a contour's are equal, so that no sliver of a dash appears.
constexpr double kLengthSlack = 1e-10;

double period_of(std::span<const double> lengths) {
  return std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

struct Stretch {
  double from;
  double to;
};

/// Copies stretches of one contour, named by their distance from its start.
class Track {
 public:
  explicit Track(const Contour& contour) {
    contour.for_each_segment([&](const auto& curve) {
      const double size = Ruler(curve).length();
      if (size == 0) return;
      segments_.emplace_back(curve);
      ends_.push_back(length() + size);
    });
  }

  [[nodiscard]] double length() const { return ends_.empty() ? 0 : ends_.back(); }

  void start_at(double distance, Path& out) {
    const std::size_t index = segment_at(distance);
    std::visit([&](const auto& curve) { out.move_to(curve.point(parameter(index, distance))); },
               segments_[index]);
  }

  void append(Stretch stretch, Path& out) {
    const std::size_t first = segment_at(stretch.from);
    for (std::size_t i = first; i == first || (i < segments_.size() && ends_[i - 1] < stretch.to - slack());
         ++i) {
      const double t0 = parameter(i, stretch.from);
      const double t1 = parameter(i, stretch.to);
      std::visit([&](const auto& curve) { out.append(t0 == 0 && t1 == 1 ? curve : curve.part(t0, t1)); },
                 segments_[i]);
    }
  }

  Vector direction_at(double distance) {
    const std::size_t index = segment_at(distance);
    const double t = parameter(index, distance);
    const auto direction = [t](const auto& curve) {
      return t < 1 ? tangent_cone(curve.part(t, 1)).front() : tangent_cone(curve).back();
    };
    return normalized(std::visit(direction, segments_[index]));
  }

  [[nodiscard]] double slack() const { return kLengthSlack * length(); }

 private:
  [[nodiscard]] std::size_t segment_at(double distance) const {
    return static_cast<std::size_t>(std::upper_bound(ends_.begin(), ends_.end() - 1, distance + slack()) -
                                    ends_.begin());
  }

  double parameter(std::size_t index, double distance) {
    const double begin = index == 0 ? 0 : ends_[index - 1];
    if (distance <= begin + slack()) return 0;
    if (distance >= ends_[index] - slack()) return 1;
    if (!ruler_ || measured_ != index) ruler_.emplace(segments_[index]);
    measured_ = index;
    return ruler_->parameter_at(distance - begin);
  }

  std::vector<Segment> segments_;
  std::vector<double> ends_;
  std::optional<Ruler> ruler_;
  std::size_t measured_ = 0;
};

/// The dashes on [0, length]. Dashes with no gap between them are kept apart, since each has its caps.
std::vector<Stretch> lay_out(const DashPattern& pattern, double length, double slack) {
  const double period = period_of(pattern.lengths);
  std::vector<Stretch> dashes;
  for (std::size_t round = 0;; ++round) {
    double from = static_cast<double>(round) * period - wrap(pattern.offset, period);
    for (std::size_t i = 0; i < pattern.lengths.size(); i += 2) {
      if (from > 0 && from >= length - slack) return dashes;
      const double to = from + pattern.lengths[i];
      if (to > slack || from >= 0) dashes.push_back({std::max(from, 0.0), std::min(to, length)});
      from = to + pattern.lengths[i + 1];
    }
  }
}

void add_dashes(const Contour& contour, const DashPattern& pattern, double dot_length, Path& out) {
  Track track(contour);
  const std::vector<Stretch> dashes = lay_out(pattern, track.length(), track.slack());
  if (dashes.empty()) return;
  if (track.length() == 0) {
    return out.add_polyline(std::array{contour.start(), contour.start()}, contour.closure);
  }

  std::span<const Stretch> rest = dashes;
  if (contour.closure == Closure::closed && dashes.front().from == 0 && dashes.front().to > 0 &&
      dashes.back().to >= track.length() - track.slack()) {
    track.start_at(dashes.back().from, out);
    track.append(dashes.back(), out);
    if (dashes.size() == 1) return out.close();
    track.append(dashes.front(), out);
    rest = rest.subspan(1, rest.size() - 2);
  }
  for (const Stretch dash : rest) {
    if (dash.to > dash.from) {
      track.start_at(dash.from, out);
      track.append(dash, out);
    } else if (dot_length > 0) {
      track.start_at(dash.from, out);
      out.line_to(out.current_point() + dot_length * track.direction_at(dash.from));
    }
  }
}

double contour_length(const Contour& contour) {
  double sum = 0;
  contour.for_each_segment([&](const auto& curve) { sum += Ruler(curve).length(); });
  return sum;
}

}  // namespace

DashPattern make_dash_pattern(std::vector<double> lengths, double offset) {
  const double sum = period_of(lengths);
  if (!(sum > 0) || !std::isfinite(2 * sum + offset) || std::ranges::min(lengths) < 0) return {};
  if (const std::size_t count = lengths.size(); count % 2 == 1) {
    lengths.resize(2 * count);
    std::copy_n(lengths.begin(), count, lengths.begin() + static_cast<std::ptrdiff_t>(count));
  }
  return {std::move(lengths), offset};
}

double path_length(PathView path) {
  double sum = 0;
  for (const Contour contour : path) sum += contour_length(contour);
  return sum;
}

double least_dash_count(PathView path, const DashPattern& pattern) {
  const double period = period_of(pattern.lengths);
  double periods = 0;
  for (const Contour contour : path) periods += std::floor(contour_length(contour) / period);
  return periods * static_cast<double>(pattern.lengths.size()) / 2;
}

Path split_into_dashes(PathView path, const DashPattern& pattern, double dot_length) {
  Path dashes;
  for (const Contour contour : path) {
    if (contour.is_drawn()) add_dashes(contour, pattern, dot_length, dashes);
  }
  return dashes;
}

}  // namespace pathflat
