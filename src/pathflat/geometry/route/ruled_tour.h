#pragma once

#include "pathflat/geometry/index/buckets.h"
#include "pathflat/geometry/route/tour.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// A route as a Tour with places for its nodes. It takes only changes that keep the rules, and can take them
/// back.
class RuledTour {
 public:
  /// The rules name places in the route, which keeps them.
  RuledTour(Route route, std::span<const Precedence> rules, Point from);

  [[nodiscard]] std::uint32_t last_node() const { return tour_.last_node(); }
  [[nodiscard]] std::uint32_t mate(std::uint32_t node) const { return tour_.mate(node); }
  [[nodiscard]] bool is_on_track(std::uint32_t node) const { return node != 0 && node != last_node(); }
  [[nodiscard]] bool is_on_ring(std::uint32_t node) const { return is_on_ring_[node] != 0; }
  [[nodiscard]] const TrackVisit& visit(std::uint32_t node) const { return visits_[Tour::track_of(node)]; }
  /// Not for the last node.
  [[nodiscard]] Point place(std::uint32_t node) const { return places_[node]; }
  /// The tool may stop anywhere, so the last node is next to everything.
  [[nodiscard]] double cost(Point p, std::uint32_t node) const {
    return node == places_.size() ? 0 : distance(p, places_[node]);
  }
  [[nodiscard]] double cost(std::uint32_t a, std::uint32_t b) const {
    return a == places_.size() ? 0 : cost(places_[a], b);
  }
  /// A measure of the time taken so far, in steps of a search.
  [[nodiscard]] std::size_t work() const { return work_; }

  /// False, with nothing changed, if it would part the tour or break a rule.
  bool try_exchange(Tour::Cycle cycle);
  /// For a node of a ring.
  void restart(std::uint32_t node, std::uint32_t entry);

  /// What the changes since the last `keep` or `take_back` have saved.
  [[nodiscard]] double saved() const { return saved_; }
  void keep();
  void take_back();

  [[nodiscard]] Route route() const;

 private:
  struct Restart {
    std::uint32_t node;
    std::uint32_t entry;
  };

  bool keeps_rules(const Tour::Plan& plan);
  void set_entry(std::uint32_t node, std::uint32_t entry);

  Route visits_;
  Tour tour_;
  std::vector<Point> places_;
  std::vector<std::uint8_t> is_on_ring_;
  Buckets ruled_;  ///< For each track, a node of each track that must stay on its side of it.
  std::size_t work_ = 0;

  double saved_ = 0;
  std::vector<std::uint32_t> cycles_;  ///< The nodes of each exchange, and then their number.
  std::vector<Restart> old_entries_;
};

}  // namespace pathflat
