#include "pathflat/geometry/route/loose_outlines.h"

#include <algorithm>

#include "pathflat/geometry/cleaning/cycles.h"

namespace pathflat {
namespace {

/// A task in which each ring of loose tracks is one track.
class OutlineTask {
 public:
  OutlineTask(const RouteTask& task, std::span<const Polyline> lines, double gap)
      : task_(task), lines_(lines), ring_of_(lines.size(), kNoRing) {
    for (std::uint32_t begin = 0, end = 0; begin < lines.size(); begin = end) {
      while (end < lines.size() && task.kinds[end] == task.kinds[begin]) ++end;
      find_rings({begin, end}, gap);
    }
  }

  [[nodiscard]] bool has_rings() const { return !rings_.empty(); }

  [[nodiscard]] CutPlan plan(TrackContact contact, std::size_t spare_crossings) const {
    Route tracks;
    std::vector<Polyline> lines;
    std::vector<std::uint32_t> stages;
    std::vector<std::uint32_t> kinds;
    std::vector<Depth> depths;
    for (std::uint32_t i = 0; i < lines_.size(); ++i) {
      const std::uint32_t ring = ring_of_[i];
      if (ring != kNoRing && links_[rings_[ring].begin].strand != i) continue;
      tracks.push_back({ring == kNoRing ? task_.tracks[i].vertices : joints_[ring].points, i});
      lines.push_back(ring == kNoRing ? lines_[i] : ring_lines_[ring]);
      stages.push_back(task_.stages[i]);
      kinds.push_back(task_.kinds[i]);
      depths.push_back(depth_of(i));
    }
    CutPlan plan = plan_cuts({tracks, stages, kinds, depths}, lines, contact, spare_crossings);
    Route route;
    route.reserve(lines_.size());
    for (const TrackVisit& visit : plan.route) add_tracks_of(visit, route);
    return {std::move(route), plan.flaw};
  }

 private:
  static constexpr std::uint32_t kNoRing = ~0U;

  [[nodiscard]] Depth depth_of(std::uint32_t track) const {
    return task_.depths.empty() ? Depth::through : task_.depths[track];
  }

  void find_rings(Range kind, double gap) {
    std::vector<std::uint32_t> open;
    std::vector<Polyline> lines;
    for (std::uint32_t i = kind.begin; i < kind.end; ++i) {
      if (ends_meet(lines_[i].points) || depth_of(i) == Depth::surface) continue;
      open.push_back(i);
      lines.push_back(lines_[i]);
    }
    if (open.size() < 2) return;
    const Chains found = find_cycles(lines, gap).rings;
    for (const Chain& chain : found.chains) {
      if (chain.links.size() < 2) continue;
      const std::uint32_t begin = next_index(links_);
      for (const ChainLink link : chain.links.of(found.links)) add_link({open[link.strand], link.heading});
      rings_.push_back({begin, next_index(links_)});
      joints_.points.push_back(joints_.points[joints_.unfinished_begin()]);
      joints_.finish(Closure::closed);
      ring_lines_.finish(Closure::closed);
    }
  }

  void add_link(ChainLink link) {
    const std::span points = lines_[link.strand].points;
    std::vector<Point>& out = ring_lines_.points;
    if (link.heading == Heading::forward) {
      out.insert(out.end(), points.begin(), points.end());
    } else {
      out.insert(out.end(), points.rbegin(), points.rend());
    }
    joints_.points.push_back(out[out.size() - points.size()]);
    ring_of_[link.strand] = next_index(rings_);
    links_.push_back(link);
  }

  void add_tracks_of(const TrackVisit& visit, Route& out) const {
    if (ring_of_[visit.track] == kNoRing) {
      out.emplace_back(task_.tracks[visit.track]).entry = visit.entry;
      return;
    }
    const std::span links = rings_[ring_of_[visit.track]].of(links_);
    for (std::size_t i = 0; i < links.size(); ++i) {
      const ChainLink link = links[(visit.entry + i) % links.size()];
      TrackVisit& part = out.emplace_back(task_.tracks[link.strand]);
      part.entry = link.heading == Heading::forward ? 0 : part.last();
    }
  }

  const RouteTask& task_;
  std::span<const Polyline> lines_;
  std::vector<std::uint32_t> ring_of_;  ///< For each track.
  std::vector<ChainLink> links_;        ///< Their strands are tracks.
  std::vector<Range> rings_;            ///< Of the links. A ring's first is its earliest track.
  Polylines joints_;                    ///< For each ring, where it can be entered.
  Polylines ring_lines_;
};

}  // namespace

CutPlan plan_cuts_by_outlines(const RouteTask& task, std::span<const Polyline> lines, TrackContact contact,
                              std::size_t spare_crossings) {
  if (const OutlineTask outlines(task, lines, contact.gap); outlines.has_rings()) {
    CutPlan plan = outlines.plan(contact, spare_crossings);
    if (plan.flaw != CutPlan::Flaw::crossing) return plan;
  }
  return plan_cuts(task, lines, contact, spare_crossings);
}

}  // namespace pathflat
