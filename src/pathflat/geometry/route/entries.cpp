#include "pathflat/geometry/route/entries.h"

#include <algorithm>
#include <array>

namespace pathflat {
namespace {

constexpr std::uint32_t kSpreadEntries = 11;
constexpr std::uint32_t kEntriesBeside = 2;  ///< On each side of the present one.
constexpr std::uint32_t kMostEntries = kSpreadEntries + 2 * kEntriesBeside + 1;

struct EntryChoice {
  std::uint32_t entry;
  std::uint32_t previous = 0;  ///< The choice for the track before, on the shortest way here.
};

/// The present entry comes first, and so wins a tie.
void add_entry_choices(const TrackVisit& visit, std::uint32_t round, std::vector<EntryChoice>& out) {
  const std::uint32_t count = visit.last();
  out.push_back({visit.entry});
  if (!ends_meet(visit.vertices)) return out.push_back({count - visit.entry});
  const auto add = [&](std::size_t ahead) {
    out.push_back({static_cast<std::uint32_t>((visit.entry + ahead) % count)});
  };
  if (count <= kMostEntries) {
    for (std::uint32_t i = 1; i < count; ++i) add(i);
    return;
  }
  for (std::uint32_t i = 1; i <= kEntriesBeside; ++i) {
    add(i);
    add(count - i);
  }
  constexpr std::size_t kPhases = 5;
  for (std::size_t i = 0; i < kSpreadEntries; ++i) {
    add((i * kPhases + (2 * round + 2) % kPhases) * count / (kSpreadEntries * kPhases));
  }
}

}  // namespace

void choose_entries(std::span<TrackVisit> route, Point from, std::uint32_t round) {
  struct Way {
    Point end;
    double travel;
  };
  std::vector<EntryChoice> choices;
  std::vector<Way> ways{{from, 0}};
  std::vector<Way> next_ways;
  for (TrackVisit visit : route) {
    const std::size_t begin = choices.size();
    add_entry_choices(visit, round, choices);
    next_ways.clear();
    for (EntryChoice& choice : std::span(choices).subspan(begin)) {
      visit.entry = choice.entry;
      const Point start = visit.start();
      double least = kInfinity;
      std::size_t best = 0;
      for (std::size_t i = 0; i < ways.size(); ++i) {
        const double travel = ways[i].travel + distance(ways[i].end, start);
        best = travel < least ? i : best;
        least = std::min(least, travel);
      }
      choice.previous = static_cast<std::uint32_t>(begin + best - ways.size());
      next_ways.push_back({visit.end(), least});
    }
    ways.swap(next_ways);
  }
  std::size_t at = choices.size() -
                   static_cast<std::size_t>(ways.end() - std::ranges::min_element(ways, {}, &Way::travel));
  for (std::size_t i = route.size(); i-- > 0; at = choices[at].previous) route[i].entry = choices[at].entry;
}

}  // namespace pathflat
