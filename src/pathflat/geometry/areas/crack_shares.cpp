#include "pathflat/geometry/areas/crack_shares.h"

#include <map>
#include <optional>

#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/paths/near_parts.h"

// A crack is a thin tree. One stretch of its edge takes all that is near it, and each branch that leads away
// from there is cut off, to be shared out in the same way.
namespace pathflat {
namespace {

// In widths.
constexpr double kHeirsReach = 1.05;
constexpr double kLongestCutAtCorner = 1.5;
constexpr double kLongestCrackCut = 3;
/// How many corners, and how many branches, are tried for one cut.
constexpr std::size_t kCrackCutTrials = 6;

/// A place on a ring: the number of an edge, plus a parameter.
using RingPlace = double;

struct Branch {
  RingPlace from;
  RingPlace to;
};

class CrackOutline {
 public:
  CrackOutline(const CrackRing& ring, double width) : ring_(ring), width_(width) {
    std::vector<Box> boxes;
    boxes.reserve(ring.size());
    for (std::size_t i = 0; i < ring.size(); ++i) boxes.push_back(tight_bounds(edge(i)));
    tree_ = BoxTree(boxes);
  }

  /// The stretches that are out of the reach of some of the edges.
  template <class IsOwn>
  [[nodiscard]] std::vector<Branch> far_stretches(IsOwn&& is_own) const {
    const double reach = kHeirsReach * width_;
    std::vector<Branch> found;
    std::vector<EdgePart> near;
    for (std::size_t i = 0; i < ring_.size(); ++i) {
      if (is_own(i)) continue;
      const Line line = edge(i);
      const Box around = tight_bounds(line).grown(reach);
      near.clear();
      const auto is_settled = [&] { return !near.empty() && near.back().from == 0 && near.back().to == 1; };
      tree_.search(
          [&](const Box& box) {
            return !is_settled() && box.touches(around) && is_near_line(box, line, reach);
          },
          [&](std::size_t other) {
            if (is_own(other)) near.push_back(part_near(line, edge(other), reach));
          });
      for (const EdgePart& part : rest_of_edge(near)) {
        const auto start = static_cast<double>(i);
        if (found.empty() || found.back().to != start + part.from) found.push_back({start + part.from, 0});
        found.back().to = start + part.to;
      }
    }
    return found;
  }

  /// The branches that lead away from the first `own` edges, each from one end of its cut to the other.
  [[nodiscard]] std::vector<Branch> branches(std::size_t own) const {
    const std::vector<Branch> far = far_stretches([own](std::size_t i) { return i < own; });
    std::vector<Branch> cuts;
    for (std::size_t first = 0; first < far.size(); ++first) {
      // A branch that comes near again, beyond a thin neighbour, is several stretches.
      for (std::size_t last = first; last < std::min(far.size(), first + kCrackCutTrials); ++last) {
        const Branch room{cuts.empty() ? static_cast<double>(own) : cuts.back().to,
                          last + 1 < far.size() ? far[last + 1].from : static_cast<double>(ring_.size())};
        const std::optional<Branch> cut = cut_for({far[first].from, far[last].to}, room);
        if (!cut) continue;
        cuts.push_back(*cut);
        first = last;
        break;
      }
    }
    return cuts;
  }

  /// Appends the corners from one place to another. The edge that leaves the last is a cut.
  void append(const Branch& stretch, CrackRing& out) const {
    for (auto i = static_cast<std::size_t>(stretch.from); static_cast<RingPlace>(i) < stretch.to; ++i) {
      const RingPlace place = std::max(stretch.from, static_cast<RingPlace>(i));
      if (place < stretch.to) out.push_back({point_at(place), ring_[i].beyond});
    }
    out.push_back({point_at(stretch.to), 0});
  }

 private:
  [[nodiscard]] Line edge(std::size_t i) const {
    return {ring_[i % ring_.size()].at, ring_[(i + 1) % ring_.size()].at};
  }
  [[nodiscard]] Point point_at(RingPlace place) const {
    return edge(static_cast<std::size_t>(place)).point(place - std::floor(place));
  }

  [[nodiscard]] bool is_cut(const Branch& branch, double longest) const {
    const Line cut{point_at(branch.from), point_at(branch.to)};
    if (distance(cut.start, cut.end) > longest * width_) return false;
    bool crosses = false;
    const Box around = tight_bounds(cut);
    tree_.search([&](const Box& box) { return !crosses && box.touches(around); },
                 [&](std::size_t i) {
                   const auto start = static_cast<double>(i);
                   if (start == std::floor(branch.from) || start == std::floor(branch.to)) return;
                   crosses = lines_cross(cut, edge(i));
                 });
    return !crosses && leads_inwards(branch.from, cut.end - cut.start) &&
           leads_inwards(branch.to, cut.start - cut.end);
  }

  [[nodiscard]] bool leads_inwards(RingPlace place, Vector heading) const {
    const auto index = static_cast<std::size_t>(place);
    const Line on = edge(index);
    const Line before = place == std::floor(place) ? edge(index + ring_.size() - 1) : on;
    const bool is_left_of_next = cross(on.end - on.start, heading) > 0;
    const bool is_left_of_last = cross(before.end - before.start, heading) > 0;
    return cross(before.end - before.start, on.end - on.start) >= 0 ? is_left_of_next && is_left_of_last
                                                                    : is_left_of_next || is_left_of_last;
  }

  /// It is best as early as can be, and between corners, so that it leaves no stub and adds no vertex.
  [[nodiscard]] std::optional<Branch> cut_for(const Branch& far, const Branch& room) const {
    const auto corners_from = [&](RingPlace corner, double step, RingPlace far_end) {
      std::vector<RingPlace> corners;
      for (; corners.size() < kCrackCutTrials && corner >= room.from && corner <= room.to &&
             distance(point_at(corner), point_at(far_end)) <= 2 * width_;
           corner += step) {
        corners.insert(corners.begin(), corner);
      }
      return corners;
    };
    const std::vector<RingPlace> starts = corners_from(std::floor(far.from), -1, far.from);
    const std::vector<RingPlace> ends = corners_from(std::ceil(far.to), 1, far.to);
    const auto foot_of = [&](RingPlace corner, double edge_start) {
      return edge_start + nearest_parameter(edge(static_cast<std::size_t>(edge_start)), point_at(corner));
    };
    std::vector<Branch> trials;
    for (const RingPlace start : starts) {
      for (const RingPlace end : ends) trials.push_back({start, end});
    }
    for (const RingPlace start : starts) {
      trials.push_back({start, std::clamp(foot_of(start, std::ceil(far.to) - 1), far.to, room.to)});
    }
    for (const RingPlace end : ends) {
      trials.push_back({std::clamp(foot_of(end, std::floor(far.from)), room.from, far.from), end});
    }
    const auto found =
        std::ranges::find_if(trials, [&](const Branch& cut) { return is_cut(cut, kLongestCutAtCorner); });
    if (found != trials.end()) return *found;
    return is_cut(far, kLongestCrackCut) ? std::optional(far) : std::nullopt;
  }

  const CrackRing& ring_;
  double width_;
  BoxTree tree_;
};

bool is_small_crack(const CrackRing& ring, double width) {
  Box box;
  for (const CrackCorner& corner : ring) box.include(corner.at);
  return length(box.size()) <= kLongestCutAtCorner * width;
}

/// Turns the ring to begin with the stretch that is to be its heir's, and returns how many edges that has.
std::size_t begin_with_heirs_stretch(CrackRing& ring) {
  struct Stretch {
    std::size_t first;
    std::size_t count = 0;
    double length = 0;
  };
  const auto change = std::ranges::adjacent_find(ring, std::ranges::not_equal_to{}, &CrackCorner::beyond);
  if (change == ring.end()) return ring.size();
  std::rotate(ring.begin(), change + 1, ring.end());
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (ring[i].beyond == 0) continue;
    if (i == 0 || ring[i].beyond != ring[i - 1].beyond) stretches.push_back({i});
    ++stretches.back().count;
    stretches.back().length += distance(ring[i].at, ring[(i + 1) % ring.size()].at);
  }
  // To begin in the middle of a long row of neighbours keeps the depth logarithmic.
  constexpr std::size_t kManyStretches = 32;
  Stretch chosen = stretches[stretches.size() * 3 / 8];
  if (stretches.size() <= kManyStretches) {
    const double longest = std::ranges::max(stretches, {}, &Stretch::length).length;
    std::erase_if(stretches, [&](const Stretch& stretch) { return 2 * stretch.length < longest; });
    chosen =
        std::ranges::min(stretches, {}, [&](const Stretch& stretch) { return ring[stretch.first].beyond; });
  }
  std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(chosen.first), ring.end());
  return chosen.count;
}

}  // namespace

Label heir_of_crack(const CrackRing& crack) {
  std::map<Label, double> lengths;
  double longest = 0;
  for (std::size_t i = 0; i < crack.size(); ++i) {
    longest = std::max(longest,
                       lengths[crack[i].beyond] += distance(crack[i].at, crack[(i + 1) % crack.size()].at));
  }
  return std::ranges::find_if(lengths, [&](const auto& entry) { return 2 * entry.second >= longest; })->first;
}

std::vector<CrackShare> share_out_crack(const CrackRing& crack, double width) {
  std::vector<CrackShare> shares{{crack, heir_of_crack(crack)}};
  const auto is_heirs = [&](std::size_t i) { return crack[i].beyond == shares.front().heir; };
  if (is_small_crack(crack, width) || CrackOutline(crack, width).far_stretches(is_heirs).empty()) {
    return shares;
  }
  // A branch has its parent's heir until it gets its own.
  for (std::size_t next = 0; next < shares.size(); ++next) {
    CrackRing ring = shares[next].ring;
    if (std::ranges::all_of(ring, [](const CrackCorner& corner) { return corner.beyond == 0; })) continue;
    const std::size_t own = begin_with_heirs_stretch(ring);
    const Label heir = shares[next].heir = ring.front().beyond;
    if (is_small_crack(ring, width) || shares.size() > 2 * crack.size()) continue;
    const CrackOutline outline(ring, width);
    CrackRing trunk;
    RingPlace reached = 0;
    for (const Branch& branch : outline.branches(own)) {
      outline.append({reached, branch.from}, trunk);
      outline.append(branch, shares.emplace_back(CrackShare{{}, heir}).ring);
      reached = branch.to;
    }
    outline.append({reached, static_cast<double>(ring.size())}, trunk);
    trunk.pop_back();
    shares[next].ring = std::move(trunk);
  }
  return shares;
}

}  // namespace pathflat
