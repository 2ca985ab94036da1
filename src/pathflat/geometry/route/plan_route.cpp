#include "pathflat/geometry/route/plan_route.h"

#include <algorithm>
#include <tuple>

#include "pathflat/geometry/route/batches.h"
#include "pathflat/geometry/route/cut_rules.h"
#include "pathflat/geometry/route/entries.h"
#include "pathflat/geometry/route/free_parts.h"

namespace pathflat {
namespace {

/// A track inside a part ends further left than some track around it, so this order needs no map.
Route from_left_to_right(const RouteTask& task, std::span<const Polyline> lines) {
  std::vector<std::tuple<std::uint32_t, double, double, std::uint32_t>> keys;
  for (std::uint32_t i = 0; i < lines.size(); ++i) {
    const Box box = bounds_of(lines[i].points);
    keys.emplace_back(task.stages[i], box.max.x, box.size().x + box.size().y, i);
  }
  std::ranges::sort(keys);
  Route route;
  for (const auto& key : keys) route.push_back(task.tracks[std::get<3>(key)]);
  choose_entries(route, {}, 0);
  return route;
}

}  // namespace

Route plan_travel(const RouteTask& task) {
  return short_route(batch_tracks(task.tracks, task.stages, task.kinds, {}), {});
}

CutPlan plan_cuts(const RouteTask& task, std::span<const Polyline> lines, TrackContact contact,
                  std::size_t spare_crossings) {
  std::optional<TrackMap> map = map_tracks(lines, contact, spare_crossings);
  if (!map) return {from_left_to_right(task, lines), CutPlan::Flaw::tangle};
  join_faces_across_marks(*map, task.depths);
  const CutRules cuts = cut_rules(lines, task.stages, *map);
  Route numbered(task.tracks.begin(), task.tracks.end());
  for (std::uint32_t i = 0; i < numbered.size(); ++i) numbered[i].track = i;
  CutPlan plan{short_route(batch_tracks(numbered, task.stages, task.kinds, cuts.rules), {})};

  std::vector<std::uint32_t> times(lines.size());
  for (std::uint32_t time = 0; time < times.size(); ++time) {
    TrackVisit& visit = plan.route[time];
    times[visit.track] = time;
    visit.track = task.tracks[visit.track].track;
  }
  for (const TrackVisit& one_way : cuts.one_way) {
    TrackVisit& visit = plan.route[times[one_way.track]];
    visit.entry = one_way.entry == 0 ? 0 : visit.last();
  }

  // Lines that should only meet may overshoot by the gap at each end.
  const auto is_harmed = [&](const CutLengths& track) {
    return track.is_too_late() || track.in_free_part > 2 * contact.gap;
  };
  if (!lines.empty() && task.stages.back() > 0 &&
      std::ranges::any_of(cut_lengths(*map, task.stages), is_harmed)) {
    plan.flaw = CutPlan::Flaw::stages;
  } else if (cuts.is_compromise && std::ranges::any_of(cut_lengths(*map, times), is_harmed)) {
    plan.flaw = CutPlan::Flaw::crossing;
  }
  return plan;
}

}  // namespace pathflat
