#pragma once

#include <array>
#include <functional>
#include <limits>

#include "pathflat/geometry/areas/overlay/snap_round.h"

namespace pathflat {

/// What a face shows: 0 for nothing, or a number from 1.
using Label = std::int32_t;

constexpr std::uint32_t kChannels = 4;
using Windings = std::array<std::int32_t, kChannels>;
/// It must give 0 where all windings are 0.
using Labeller = std::function<Label(const Windings&)>;

constexpr std::uint32_t kNoLink = std::numeric_limits<std::uint32_t>::max();

/// An edge between faces of different labels.
struct Link {
  std::uint32_t from;
  std::uint32_t to;
  Label right;
  Label left;
  std::uint32_t
      floor;  ///< An earlier link that has the face to the right of this one on its left, or kNoLink.
};

/// The plane, divided into labelled faces.
struct PlanarMap {
  Pixels pixels;
  std::vector<IntPoint> nodes;  ///< As in an Arrangement.
  /// Each runs to a later node. They are in the order of their starts, and from right to left at each.
  std::vector<Link> links;
  bool has_input_edges = false;  ///< Whether each border became one link.

  [[nodiscard]] IntPoint center(std::uint32_t node) const { return pixels.center(nodes[node]); }
  // A dart is a link taken in one direction, with its face on the left: 2 i runs along link i, and 2 i + 1
  // against it.
  [[nodiscard]] std::uint32_t tail(std::uint32_t dart) const {
    return dart % 2 == 0 ? links[dart / 2].from : links[dart / 2].to;
  }
  [[nodiscard]] Label label(std::uint32_t dart) const {
    return dart % 2 == 0 ? links[dart / 2].left : links[dart / 2].right;
  }

  /// Appends borders whose winding numbers are the labels.
  void add_borders(std::uint32_t channel, std::vector<Border>& out) const;
};

/// Snap-rounds the borders, and labels each face by its winding numbers. Throws Error past the limits.
PlanarMap overlay(std::vector<Border> borders, Pixels pixels, const Labeller& labeller);
/// The same, but it gives up where the borders cross much more often than they are many.
std::optional<PlanarMap> overlay_if_sparse(std::vector<Border> borders, Pixels pixels,
                                           const Labeller& labeller);

[[noreturn]] void throw_too_complex();

}  // namespace pathflat
