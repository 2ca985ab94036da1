#include "pathflat/geometry/areas/overlay/snap_round.h"

#include <algorithm>
#include <limits>
#include <queue>
#include <span>
#include <utility>

#include "pathflat/geometry/areas/limits.h"
#include "pathflat/geometry/areas/overlay/sweep_status.h"

// One sweep along x finds the crossings and, a column of pixels at a time, leads the borders through them.
//
// The status is in order only at whole x. Between two of them, neighbours that cross are swapped in any
// order, as in a bubble sort, so fractions are never compared and any number of borders may meet in a point.
namespace pathflat {
namespace {

constexpr std::uint32_t kNoIndex = std::numeric_limits<std::uint32_t>::max();
constexpr std::int64_t kNever = std::numeric_limits<std::int64_t>::max();

/// Whether a pixel lies below (-1), on (0) or above (1) a border that reaches into its column.
int pixel_side(const IntSegment& border, IntPoint center, std::int64_t half) {
  const IntPoint low{center.x - half, center.y - half};
  const IntPoint high{center.x + half, center.y + half};
  const auto [from, to] = border;
  if (high.y <= std::min(from.y, to.y)) return -1;
  if (low.y > std::max(from.y, to.y)) return 1;
  if (from.x == to.x || from.y == to.y) return 0;
  // Of its corners, only `low` belongs to the pixel.
  if (from.y < to.y) {
    if (border.side_of({low.x, high.y}) <= 0) return -1;
    return border.side_of({high.x, low.y}) >= 0 ? 1 : 0;
  }
  if (border.side_of(high) <= 0) return -1;
  return border.side_of(low) > 0 ? 1 : 0;
}

class SnapSweep {
 public:
  SnapSweep(std::vector<Border> borders, Pixels pixels)
      : borders_(std::move(borders)), states_(borders_.size()), pixels_(pixels) {
    for (Border& border : borders_) {
      if (border.to < border.from) border = {{border.to, border.from}, -border.weight, border.channel};
    }
    // Along a ring x rises and falls in long runs, which is the worst case of a quicksort.
    std::ranges::stable_sort(borders_, [](const Border& a, const Border& b) { return a.from < b.from; });
    out_.nodes.reserve(borders_.size());
    out_.fragments.reserve(borders_.size());
  }

  std::optional<Arrangement> run(std::size_t most_crossings) {
    const std::size_t most_fragments = limits::kAreaPieces + limits::kAreaPiecesPerEdge * borders_.size();
    most_crossings_ = most_crossings;
    while (crossings_ <= most_crossings_ && out_.fragments.size() <= most_fragments) {
      const std::int64_t vertex_x = std::min(started_ < borders_.size() ? borders_[started_].from.x : kNever,
                                             ends_.empty() ? kNever : ends_.top().at.x);
      const std::int64_t x = std::min(vertex_x, swaps_.empty() ? kNever : swaps_.top().at.x);
      if (!hot_.empty() && (x == kNever || pixels_.center(x) != pixels_.center(hot_.front().at.x))) {
        finish_column(most_fragments);
      } else if (x == kNever) {
        return std::move(out_);
      } else if (x == vertex_x) {
        pass_vertices(x);
      } else {
        swap_next();
      }
    }
    return std::nullopt;
  }

 private:
  struct State {
    SweepStatus::Slot slot = SweepStatus::kEnd;
    std::uint32_t last_node = kNoIndex;
    std::uint32_t listed_in = kNoIndex;  ///< The last column that had it in `nearby_`.
  };
  struct Event {
    IntPoint at;
    std::uint32_t border;
    std::uint32_t upper;  ///< For a crossing, the border above.

    /// A total order, so that the result does not depend on how the heap is built.
    bool operator<(const Event& other) const {
      if (at != other.at) return other.at < at;
      return border != other.border ? other.border < border : other.upper < upper;
    }
  };
  struct Hot {
    IntPoint at;
    bool is_crossing;
  };

  void list(std::uint32_t border) {
    if (states_[border].listed_in == column_) return;
    states_[border].listed_in = column_;
    nearby_.push_back(border);
  }
  void list_slot(SweepStatus::Slot slot) {
    if (slot != SweepStatus::kEnd) list(status_.edge(slot));
  }
  void add_vertex(IntPoint at) {
    if (hot_.empty() || hot_.back().at != at || hot_.back().is_crossing) hot_.push_back({at, false});
  }
  void add_crossing(IntPoint at) {
    hot_.push_back({at, true});
    ++crossings_;
  }

  /// Looks at a slot and the one above, which have just become neighbours.
  void meet(SweepStatus::Slot slot) {
    const SweepStatus::Slot next = status_.above(slot);
    list_slot(slot);
    list_slot(next);
    if (slot == SweepStatus::kEnd || next == SweepStatus::kEnd) return;
    const IntSegment& lower = borders_[status_.edge(slot)];
    const IntSegment& upper = borders_[status_.edge(next)];
    if (lower.to.x <= upper.to.x ? upper.side_of(lower.to) > 0 : lower.side_of(upper.to) < 0) {
      swaps_.push({crossing(lower, upper), status_.edge(slot), status_.edge(next)});
    }
  }

  void put(std::uint32_t border, SweepStatus::Slot slot) {
    status_.edge(slot) = border;
    states_[border].slot = slot;
  }

  void swap_next() {
    const Event event = swaps_.top();
    swaps_.pop();
    const SweepStatus::Slot lower = states_[event.border].slot;
    const SweepStatus::Slot upper = states_[event.upper].slot;
    if (lower == SweepStatus::kEnd || upper == SweepStatus::kEnd || status_.above(lower) != upper) return;
    put(event.upper, lower);
    put(event.border, upper);
    add_crossing(event.at);
    meet(status_.below(lower));
    meet(upper);
  }

  void start(std::uint32_t border, SweepStatus::Slot slot) {
    put(border, slot);
    ends_.push({borders_[border].to, border, 0});
    meet(status_.below(slot));
    meet(slot);
  }

  void pass_vertices(std::int64_t x) {
    const auto first = static_cast<std::uint32_t>(started_);
    while (started_ < borders_.size() && borders_[started_].from.x == x) ++started_;
    end_borders(x, first);
    for (std::uint32_t i = first; i < started_; ++i) {
      const IntSegment& border = borders_[i];
      add_vertex(border.from);
      if (border.to.x == x || states_[i].slot != SweepStatus::kEnd) continue;
      const SweepStatus::Slot lower = status_.highest([&](std::uint32_t other) {
        const int side = borders_[other].side_of(border.from);
        return (side != 0 ? side : borders_[other].side_of(border.to)) >= 0;
      });
      start(i, status_.insert_above(lower, i));
    }
    for (std::uint32_t i = first; i < started_ && crossings_ <= most_crossings_; ++i) {
      if (borders_[i].to.x == x) pass_upright(i);
    }
  }

  /// Where just one border goes on from the end of another, as at most vertices, it takes over the slot.
  void end_borders(std::int64_t x, std::uint32_t heir) {
    ending_.clear();
    for (; !ends_.empty() && ends_.top().at.x == x; ends_.pop()) ending_.push_back(ends_.top().border);
    for (const std::uint32_t border : ending_) {
      const IntPoint at = borders_[border].to;
      const SweepStatus::Slot slot = std::exchange(states_[border].slot, SweepStatus::kEnd);
      add_vertex(at);
      list(border);
      while (heir < started_ && borders_[heir].from < at) ++heir;
      const auto starts_here = [&](std::uint32_t i) { return i < started_ && borders_[i].from == at; };
      if (starts_here(heir) && !starts_here(heir + 1) && borders_[heir].to.x != x) {
        start(heir++, slot);
      } else {
        const SweepStatus::Slot lower = status_.below(slot);
        status_.erase(slot);
        meet(lower);
      }
    }
  }

  /// An upright border never gets a slot.
  void pass_upright(std::uint32_t index) {
    const IntSegment& upright = borders_[index];
    add_vertex(upright.to);
    list(index);
    SweepStatus::Slot slot =
        status_.highest([&](std::uint32_t other) { return borders_[other].side_of(upright.from) >= 0; });
    list_slot(slot);
    for (slot = status_.above(slot); slot != SweepStatus::kEnd; slot = status_.above(slot)) {
      const IntSegment& other = borders_[status_.edge(slot)];
      list_slot(slot);
      if (other.side_of(upright.to) <= 0) break;
      add_crossing(crossing(other, upright));
    }
  }

  /// Any border that meets a hot pixel was next to an event in this column, or is next to one that meets it.
  void finish_column(std::size_t most_fragments) {
    const std::size_t first = out_.nodes.size();
    std::ranges::sort(hot_, [&](const Hot& a, const Hot& b) {
      if (pixels_.center(a.at.y) != pixels_.center(b.at.y)) return a.at.y < b.at.y;
      return a.is_crossing != b.is_crossing ? b.is_crossing : a.at < b.at;
    });
    for (const Hot& hot : hot_) {
      if (out_.nodes.size() == first || pixels_.center(hot.at.y) != pixels_.center(out_.nodes.back().y)) {
        out_.nodes.push_back(hot.at);
      }
    }
    while (!nearby_.empty() && out_.fragments.size() <= most_fragments) {
      const std::uint32_t border = nearby_.back();
      nearby_.pop_back();
      if (const SweepStatus::Slot slot = states_[border].slot;
          lead_through(border, first) && slot != SweepStatus::kEnd) {
        list_slot(status_.below(slot));
        list_slot(status_.above(slot));
      }
    }
    hot_.clear();
    ++column_;
  }

  /// Leads a border through the nodes from `first` on that it meets. Returns whether there are any.
  bool lead_through(std::uint32_t index, std::size_t first) {
    const Border& border = borders_[index];
    const auto side = [&](IntPoint node) { return pixel_side(border, pixels_.center(node), pixels_.half()); };
    std::size_t begin = first;
    if (out_.nodes.size() - first > 1) {
      const auto column = std::span(out_.nodes).subspan(first);
      begin += static_cast<std::size_t>(
          std::ranges::partition_point(column, [&](IntPoint node) { return side(node) < 0; }) -
          column.begin());
    }
    std::size_t end = begin;
    while (end < out_.nodes.size() && side(out_.nodes[end]) == 0) ++end;
    for (std::size_t i = begin; i < end; ++i) {
      const auto node = static_cast<std::uint32_t>(border.from.y <= border.to.y ? i : begin + end - 1 - i);
      const std::uint32_t last = std::exchange(states_[index].last_node, node);
      if (last == kNoIndex) continue;
      out_.fragments.push_back({std::min(last, node), std::max(last, node),
                                last < node ? border.weight : -border.weight, border.channel});
    }
    return begin < end;
  }

  std::vector<Border> borders_;  ///< Each runs forwards, and they are in the order of their starts.
  std::vector<State> states_;
  Pixels pixels_;
  SweepStatus status_;
  std::size_t started_ = 0;
  std::priority_queue<Event> ends_;
  std::priority_queue<Event> swaps_;
  std::vector<std::uint32_t> ending_;
  std::size_t crossings_ = 0;
  std::size_t most_crossings_ = 0;
  // Of the current column.
  std::uint32_t column_ = 0;
  std::vector<Hot> hot_;
  std::vector<std::uint32_t> nearby_;

  Arrangement out_;
};

}  // namespace

std::optional<Arrangement> snap_round(std::vector<Border> borders, Pixels pixels,
                                      std::size_t most_crossings) {
  return SnapSweep(std::move(borders), pixels).run(most_crossings);
}

}  // namespace pathflat
