#include "pathflat/geometry/cleaning/chains.h"

#include <numeric>
#include <queue>
#include <tuple>

#include "pathflat/geometry/index/point_tree.h"

namespace pathflat {
namespace {

constexpr std::uint32_t kLoose = std::numeric_limits<std::uint32_t>::max();

/// Strand i has the ends 2 i and 2 i + 1.
class EndMatcher {
 public:
  explicit EndMatcher(std::span<const Strand> strands) : strands_(strands) {
    ends_.reserve(2 * strands.size());
    for (std::uint32_t end = 0; end < 2 * strands.size(); ++end) {
      ends_.push_back({kLoose, end ^ 1U, strands[end / 2].length});
    }
  }

  /// This leaves hardly two loose ends in one place, so that each is the nearest of only a few others.
  void pair_coincident() {
    std::vector<std::uint32_t> order(ends_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [&](std::uint32_t end) { return std::tuple(point(end).x, point(end).y, end); };
    std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) { return key(a) < key(b); });
    for (auto first = order.begin(); first != order.end();) {
      const auto last = std::find_if(first + 1, order.end(),
                                     [&](std::uint32_t end) { return point(end) != point(*first); });
      pair_in_one_place({first, last});
      first = last;
    }
  }

  void pair_nearest(double reach) {
    std::vector<std::uint32_t> loose;
    std::vector<Point> points;
    std::vector<std::uint32_t> ids(ends_.size(), kLoose);  // in the tree
    for (std::uint32_t end = 0; end < ends_.size(); ++end) {
      if (!is_loose(end)) continue;
      ids[end] = next_index(loose);
      loose.push_back(end);
      points.push_back(point(end));
    }
    PointTree tree(points);
    using Offer = std::tuple<double, std::uint32_t, std::uint32_t>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    const auto make_offer = [&](std::uint32_t end) {
      const std::uint32_t barred = may_pair(end, ends_[end].far) ? end : ends_[end].far;
      if (const auto found = tree.nearest(point(end), reach, {ids[end], ids[barred]})) {
        offers.emplace(found->squared_distance, end, loose[found->id]);
      }
    };
    for (const std::uint32_t end : loose) make_offer(end);
    while (!offers.empty()) {
      const auto [squared_distance, from, to] = offers.top();
      offers.pop();
      if (!is_loose(from)) continue;
      if (is_loose(to) && may_pair(from, to)) {
        pair(from, to);
        tree.remove(ids[from]);
        tree.remove(ids[to]);
      } else {
        make_offer(from);
      }
    }
  }

  [[nodiscard]] Chains chains() const {
    Chains out;
    std::vector<bool> is_taken(strands_.size());
    for (std::uint32_t strand = 0; strand < strands_.size(); ++strand) {
      if (is_taken[strand]) continue;
      std::uint32_t head = 2 * strand;
      while (!is_loose(head) && ends_[head].partner != 2 * strand + 1) head = ends_[head].partner ^ 1U;
      const Closure closure = is_loose(head) ? Closure::open : Closure::closed;
      const std::uint32_t begin = next_index(out.links);
      for (std::uint32_t end = closure == Closure::open ? head : 2 * strand;
           end != kLoose && !is_taken[end / 2]; end = ends_[end ^ 1U].partner) {
        is_taken[end / 2] = true;
        out.links.push_back({end / 2, end % 2 == 0 ? Heading::forward : Heading::backward});
      }
      out.chains.push_back({{begin, next_index(out.links)}, closure, strand});
    }
    return out;
  }

 private:
  struct End {
    std::uint32_t partner;
    // While the end is loose, the other end of its chain and the length between them.
    std::uint32_t far;
    double length;
  };

  [[nodiscard]] Point point(std::uint32_t end) const {
    return end % 2 == 0 ? strands_[end / 2].start : strands_[end / 2].end;
  }
  [[nodiscard]] bool is_loose(std::uint32_t end) const { return ends_[end].partner == kLoose; }
  [[nodiscard]] bool may_pair(std::uint32_t a, std::uint32_t b) const {
    return ends_[a].far != b || comes_back(ends_[a].length, distance(point(a), point(b)));
  }

  void pair(std::uint32_t a, std::uint32_t b) {
    const std::uint32_t first = ends_[a].far;
    const std::uint32_t last = ends_[b].far;
    const double length = ends_[a].length + distance(point(a), point(b)) + ends_[b].length;
    ends_[first] = {kLoose, last, length};
    ends_[last] = {kLoose, first, length};
    ends_[a].partner = b;
    ends_[b].partner = a;
  }

  void pair_in_one_place(std::span<const std::uint32_t> ends) {
    for (const std::uint32_t end : ends) {
      const std::uint32_t far = ends_[end].far;
      if (is_loose(end) && point(far) == point(end) && may_pair(end, far)) pair(end, far);
    }
    std::uint32_t waiting = kLoose;
    for (const std::uint32_t end : ends) {
      if (!is_loose(end)) continue;
      if (waiting != kLoose && may_pair(waiting, end)) {
        pair(waiting, end);
        waiting = kLoose;
      } else {
        waiting = end;
      }
    }
  }

  std::span<const Strand> strands_;
  std::vector<End> ends_;
};

}  // namespace

Chains link_strands(std::span<const Strand> strands, double reach) {
  EndMatcher matcher(strands);
  matcher.pair_coincident();
  matcher.pair_nearest(reach);
  return matcher.chains();
}

}  // namespace pathflat
