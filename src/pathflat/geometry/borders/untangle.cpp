#include "pathflat/geometry/borders/untangle.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/index/box_tree.h"

// The ends of sections do not move. So if no chords cross, the map can differ from the dense one in two ways
// only: a chord has passed over the end of another section, or two sections between the same ends have
// changed places. Each round refines the chords that are to blame, and the next looks at the new ones.
namespace pathflat {
namespace {

class Untangler {
 public:
  Untangler(const Network& network, std::span<ThinnedLine> lines, double clearance)
      : network_(network), lines_(lines), clearance_(clearance) {
    std::vector<std::uint32_t> in_map;
    std::vector<Box> boxes;
    for (std::uint32_t i = 0; i < lines.size(); ++i) {
      if (!network.sections[i].is_in_map) continue;
      in_map.push_back(i);
      boxes.push_back(bounds_of(lines[i].dense()));
    }
    for (const std::uint32_t index : nearby_order(boxes)) order_.push_back(in_map[index]);
    list_parallels(in_map);
  }

  void run() {
    do {
      list_chords();
      for (std::size_t chord = 0; chord < chords_.size(); ++chord) {
        if (line_of(chord).is_new(chords_[chord].index)) check_surroundings(chord);
      }
      check_parallels();
    } while (refine_blamed());
  }

 private:
  struct MapChord {
    std::uint32_t section;
    std::uint32_t index;
    bool is_blamed = false;
    double stray = -1;  ///< Once it is asked for.
  };
  /// A section among those with the same ends. Its area with their chord tells its place among them.
  struct Parallel {
    std::pair<std::uint32_t, std::uint32_t> ends;
    double area;
    std::uint32_t section;
  };

  [[nodiscard]] const ThinnedLine& line_of(std::size_t chord) const { return lines_[chords_[chord].section]; }
  [[nodiscard]] Line segment(std::size_t chord) const { return line_of(chord).chord(chords_[chord].index); }
  double stray(std::size_t chord) {
    if (chords_[chord].stray < 0) chords_[chord].stray = line_of(chord).stray(chords_[chord].index);
    return chords_[chord].stray;
  }
  void blame(std::size_t chord) { chords_[chord].is_blamed = chords_[chord].is_blamed || stray(chord) > 0; }

  void list_chords() {
    chords_.clear();
    first_chords_.resize(lines_.size());
    std::vector<Box> boxes;
    for (const std::uint32_t section : order_) {
      first_chords_[section] = chords_.size();
      for (std::uint32_t i = 0; i < lines_[section].chord_count(); ++i) {
        chords_.push_back({section, i});
        boxes.push_back(tight_bounds(lines_[section].chord(i)));
      }
    }
    tree_ = BoxTree(boxes);
  }

  void check_surroundings(std::size_t chord) {
    line_of(chord).ring_beside(chords_[chord].index, ring_);
    const Box near = bounds_of(ring_).grown(clearance_);
    const Line line = segment(chord);
    const double reach = stray(chord) + clearance_;
    tree_.search(
        [&](const Box& box) {
          return !chords_[chord].is_blamed && box.touches(near) && is_near_line(box, line, reach);
        },
        [&](std::size_t other) {
          if (other == chord) return;
          if (lines_cross(line, segment(other))) return blame(stray(other) > stray(chord) ? other : chord);
          check_clearance(chord, other);
          check_clearance(other, chord);
          if (has_passed_end(chord, other, near)) blame(chord);
        });
  }

  /// Of the vertices of `other` from the chord.
  void check_clearance(std::size_t chord, std::size_t other) {
    const Line line = segment(chord);
    for (const std::size_t vertex : {chords_[other].index, chords_[other].index + 1}) {
      const Point p = line_of(other).vertex(vertex);
      if (p == line.start || p == line.end || distance_to_segment(p, line.start, line.end) >= clearance_) {
        continue;
      }
      // Next to an end of the chord, it is that end that has come near.
      const bool is_at_start = distance(p, line.start) < 2 * clearance_;
      const double of_chord = is_at_start || distance(p, line.end) < 2 * clearance_
                                  ? line_of(chord).offset(chords_[chord].index + (is_at_start ? 0 : 1))
                                  : stray(chord);
      const double of_vertex = line_of(other).offset(vertex);
      if (std::max(of_chord, of_vertex) > clearance_ / 2) blame(of_vertex > of_chord ? other : chord);
    }
  }

  /// Whether `other` has an end of its section in the ring beside the chord.
  [[nodiscard]] bool has_passed_end(std::size_t chord, std::size_t other, const Box& near) const {
    const std::span own = line_of(chord).dense();
    const auto is_passed = [&](Point end) {
      return end != own.front() && end != own.back() && near.touches({end, end}) && winds_around(ring_, end);
    };
    const ThinnedLine& line = line_of(other);
    return (chords_[other].index == 0 && is_passed(line.dense().front())) ||
           (chords_[other].index + 1 == line.chord_count() && is_passed(line.dense().back()));
  }

  [[nodiscard]] double heading_of(std::uint32_t section) const {
    return network_.sections[section].first_node <= network_.sections[section].last_node ? 1 : -1;
  }

  void list_parallels(std::span<const std::uint32_t> sections) {
    for (const std::uint32_t index : sections) {
      const Network::Section& section = network_.sections[index];
      parallels_.push_back({std::minmax(section.first_node, section.last_node),
                            heading_of(index) * signed_area(lines_[index].dense()), index});
    }
    std::ranges::sort(parallels_, {},
                      [](const Parallel& p) { return std::tuple(p.ends, p.area, p.section); });
  }

  /// A loop has only to keep its orientation.
  void check_parallels() {
    const auto area_of = [&](const Parallel& p) {
      return heading_of(p.section) * lines_[p.section].area_from(lines_[p.section].vertex(0));
    };
    const auto worst_of = [&](const Parallel& p) {
      return first_chords_[p.section] + lines_[p.section].worst_chord();
    };
    for (std::size_t i = 0; i < parallels_.size(); ++i) {
      const Parallel& upper = parallels_[i];
      if (upper.ends.first == upper.ends.second) {
        if (area_of(upper) * upper.area <= 0) blame(worst_of(upper));
      } else if (i > 0 && parallels_[i - 1].ends == upper.ends &&
                 area_of(parallels_[i - 1]) >= area_of(upper)) {
        const std::size_t a = worst_of(parallels_[i - 1]);
        const std::size_t b = worst_of(upper);
        blame(stray(a) > stray(b) ? a : b);
      }
    }
  }

  /// Returns whether there are any.
  bool refine_blamed() {
    bool has_refined = false;
    std::vector<std::size_t> blamed;
    for (const std::uint32_t section : order_) {
      blamed.clear();
      for (std::size_t i = 0; i < lines_[section].chord_count(); ++i) {
        if (chords_[first_chords_[section] + i].is_blamed) blamed.push_back(i);
      }
      lines_[section].age();
      lines_[section].refine(blamed);
      has_refined = has_refined || !blamed.empty();
    }
    return has_refined;
  }

  const Network& network_;
  std::span<ThinnedLine> lines_;
  double clearance_;
  std::vector<std::uint32_t> order_;  ///< The sections of the map, as they suit the tree.
  std::vector<Parallel> parallels_;
  // Of the current round.
  std::vector<MapChord> chords_;
  std::vector<std::size_t> first_chords_;  ///< For each section.
  BoxTree tree_;
  std::vector<Point> ring_;
};

}  // namespace

void untangle(const Network& network, std::span<ThinnedLine> lines, double clearance) {
  Untangler(network, lines, clearance).run();
}

}  // namespace pathflat
