#include "pathflat/geometry/route/short_route.h"

#include <algorithm>
#include <utility>

#include "pathflat/geometry/route/entries.h"
#include "pathflat/geometry/route/local_search.h"
#include "pathflat/geometry/route/nearest_first.h"

namespace pathflat {
namespace {

/// Steps of search for each track, beyond the first local optimum. A small drawing can afford more.
std::size_t spare_work_of_track(std::size_t track_count) {
  constexpr std::size_t kLeast = 60;
  constexpr std::size_t kMost = 3000;
  constexpr std::size_t kForDrawing = 1'000'000;
  return std::min(kLeast + kForDrawing / track_count, kMost);
}

/// Here a visit's `track` is its place in the batch.
std::vector<Precedence> rules_by_place(std::span<const Precedence> rules, const Route& route) {
  std::vector<std::uint32_t> places(route.size());
  for (std::uint32_t i = 0; i < route.size(); ++i) places[route[i].track] = i;
  std::vector<Precedence> moved;
  moved.reserve(rules.size());
  for (const Precedence rule : rules) moved.push_back({places[rule.earlier], places[rule.later]});
  return moved;
}

Route route_of_batch(const TrackBatch& batch, Point from, std::size_t work_of_track) {
  Route route = batch.tracks;
  for (std::uint32_t i = 0; i < route.size(); ++i) route[i].track = i;
  choose_entries(route, from, 0);
  if (route.size() > 1) {
    Route nearest = nearest_first(route, batch.rules, from);
    choose_entries(nearest, from, 0);
    if (travel_of(nearest, from) < travel_of(route, from)) route = std::move(nearest);
    // Each round finds anew which nodes are near, as that changes with the long moves and the rings' starts.
    const auto rings = std::ranges::count_if(route, ends_meet, &TrackVisit::vertices);
    const std::uint32_t rounds = 10 * static_cast<std::size_t>(rings) > route.size() ? 3 : 2;
    const std::size_t spare_work = work_of_track * route.size() / rounds;
    for (std::uint32_t round = 1; round <= rounds; ++round) {
      const std::vector<Precedence> rules = rules_by_place(batch.rules, route);
      route = search_locally(std::move(route), rules, from, spare_work, round);
      choose_entries(route, from, round);
    }
  }
  for (TrackVisit& visit : route) visit.track = batch.tracks[visit.track].track;
  return route;
}

}  // namespace

Route short_route(std::span<const TrackBatch> batches, Point from) {
  Route given;
  for (const TrackBatch& batch : batches) given.insert(given.end(), batch.tracks.begin(), batch.tracks.end());
  Route route;
  route.reserve(given.size());
  for (const TrackBatch& batch : batches) {
    if (batch.tracks.empty()) continue;
    const Route own =
        route_of_batch(batch, route.empty() ? from : route.back().end(), spare_work_of_track(given.size()));
    route.insert(route.end(), own.begin(), own.end());
  }
  if (batches.size() > 1) {
    // A batch does not know where the next one lies.
    choose_entries(route, from, 0);
    choose_entries(given, from, 0);
  }
  return travel_of(route, from) < travel_of(given, from) ? route : given;
}

}  // namespace pathflat
