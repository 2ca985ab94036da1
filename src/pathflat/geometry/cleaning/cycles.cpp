#include "pathflat/geometry/cleaning/cycles.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "pathflat/geometry/index/buckets.h"
#include "pathflat/geometry/index/disjoint_sets.h"
#include "pathflat/geometry/index/point_tree.h"

namespace pathflat {
namespace {

/// For each end a number, which those that meet share. Strand i has the ends 2 i and 2 i + 1.
std::vector<std::uint32_t> joints_of_ends(std::span<const Strand> strands, double reach) {
  const auto point = [&](std::uint32_t end) {
    return end % 2 == 0 ? strands[end / 2].start : strands[end / 2].end;
  };
  std::vector<std::uint32_t> order(2 * strands.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {},
                    [&](std::uint32_t end) { return std::tuple(point(end).x, point(end).y, end); });
  std::vector<Point> places;
  std::vector<std::uint32_t> counts;
  std::vector<std::uint32_t> joints(order.size());
  for (const std::uint32_t end : order) {
    if (places.empty() || places.back() != point(end)) {
      places.push_back(point(end));
      counts.push_back(0);
    }
    joints[end] = next_index(places) - 1;
    ++counts.back();
  }
  const PointTree tree(places);
  DisjointSets met(next_index(places));
  for (std::uint32_t end = 0; end < joints.size(); ++end) {
    if (counts[joints[end]] > 1) continue;
    const Strand& strand = strands[end / 2];
    const bool may_close = comes_back(strand.length, distance(strand.start, strand.end));
    const auto other = tree.nearest(point(end), reach, {joints[end], joints[may_close ? end : end ^ 1U]});
    if (other) met.merge(joints[end], other->id);
  }
  for (std::uint32_t& joint : joints) joint = met.find(joint);
  return joints;
}

class CycleFinder {
 public:
  CycleFinder(std::span<const Strand> strands, double reach)
      : strands_(strands),
        reach_(reach),
        joints_(joints_of_ends(strands, reach)),
        ends_at_(joints_.size(),
                 [&](const auto& add) {
                   for (std::uint32_t end = 0; end < joints_.size(); ++end) add(joints_[end], end);
                 }),
        degrees_(joints_.size()),
        is_left_(strands.size(), true),
        is_walked_(strands.size()) {
    for (const std::uint32_t joint : joints_) ++degrees_[joint];
  }

  Cycles run(std::span<const Point> centers) && {
    remove_copies(centers);
    remove_dead_ends();
    for (std::uint32_t strand = 0; strand < strands_.size(); ++strand) {
      if (is_left_[strand] && !is_walked_[strand]) walk_from(strand);
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> joints_of(std::size_t strand) const {
    return std::minmax({joints_[2 * strand], joints_[2 * strand + 1]});
  }
  void remove(std::uint32_t strand) {
    is_left_[strand] = false;
    --degrees_[joints_of(strand).first];
    --degrees_[joints_of(strand).second];
  }
  /// The first at the joint whose strand is left.
  [[nodiscard]] std::uint32_t end_at(std::uint32_t joint, std::uint32_t but) const {
    const std::span ends = ends_at_[joint];
    return *std::ranges::find_if(ends, [&](std::uint32_t end) { return end != but && is_left_[end / 2]; });
  }

  void remove_copies(std::span<const Point> centers) {
    out_.originals.resize(strands_.size());
    std::iota(out_.originals.begin(), out_.originals.end(), 0);
    std::vector<std::uint32_t> order = out_.originals;
    std::ranges::sort(order, {}, [&](std::uint32_t strand) { return std::pair(joints_of(strand), strand); });
    std::vector<std::uint32_t> different;  // between the same joints, where a third would be a branch
    for (const std::uint32_t strand : order) {
      if (!different.empty() && joints_of(different.front()) != joints_of(strand)) different.clear();
      const auto original = std::ranges::find_if(different, [&](std::uint32_t other) {
        return distance(centers[other], centers[strand]) <= reach_ &&
               std::abs(strands_[other].length - strands_[strand].length) <= 2 * reach_;
      });
      const auto [first, second] = joints_of(strand);
      const bool is_crumb = first == second && strands_[strand].length <= 2 * reach_;
      if (original != different.end()) out_.originals[strand] = *original;
      if (original != different.end() || is_crumb) {
        remove(strand);
      } else if (different.size() < 2) {
        different.push_back(strand);
      }
    }
  }

  void remove_dead_ends() {
    for (std::uint32_t first = 0; first < degrees_.size(); ++first) {
      for (std::uint32_t joint = first; degrees_[joint] == 1;) {
        const std::uint32_t end = end_at(joint, ~0U);
        remove(end / 2);
        joint = joints_[end ^ 1U];
      }
    }
  }

  void walk_from(std::uint32_t strand) {
    std::vector<ChainLink>& links = out_.rings.links;
    const std::uint32_t begin = next_index(links);
    for (std::uint32_t end = 2 * strand; !is_walked_[end / 2];) {
      is_walked_[end / 2] = true;
      links.push_back({end / 2, end % 2 == 0 ? Heading::forward : Heading::backward});
      const std::uint32_t joint = joints_[end ^ 1U];
      if (degrees_[joint] != 2) break;
      end = end_at(joint, end ^ 1U);
      if (end == 2 * strand) {
        return out_.rings.chains.push_back({{begin, next_index(links)}, Closure::closed, strand});
      }
    }
    links.resize(begin);
    if (!out_.branching) out_.branching = strand;
  }

  std::span<const Strand> strands_;
  double reach_;
  std::vector<std::uint32_t> joints_;   ///< For each end.
  Buckets ends_at_;                     ///< Each joint.
  std::vector<std::uint32_t> degrees_;  ///< For each joint, its ends that are left.
  std::vector<bool> is_left_;
  std::vector<bool> is_walked_;
  Cycles out_;
};

}  // namespace

Cycles find_cycles(std::span<const Polyline> lines, double reach) {
  std::vector<Strand> strands;
  std::vector<Point> centers;  // they tell apart lines that have the same ends
  for (const Polyline line : lines) {
    strands.push_back({line.points.front(), line.points.back(), polyline_length(line.points)});
    const Box box = bounds_of(line.points);
    centers.push_back(lerp(box.min, box.max, 0.5));
  }
  return CycleFinder(strands, reach).run(centers);
}

}  // namespace pathflat
