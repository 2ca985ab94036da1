#pragma once

#include "pathflat/geometry/borders/network.h"

namespace pathflat {

/// Finds out cheaply which contours have a segment in common, by a hash of each segment's ends. Exact copies
/// do not count, since they are thinned alike anyway. A false alarm costs only time.
class SharingFinder {
 public:
  /// Ends in one `cell` of a grid are the same. The counts must not be exceeded.
  SharingFinder(double cell, std::size_t contours, std::size_t segments);

  /// Copies count as such only if they are of one `kind`.
  void add(const Contour& contour, const Affine& m, Bounds bounds, std::uint32_t kind);

  /// For each contour in turn, whether it has a segment in common with another, and one of them bounds
  /// something.
  [[nodiscard]] std::vector<bool> find_sharing() &&;

 private:
  /// Maps hashes to the first contour that had them.
  class FirstOwners {
   public:
    explicit FirstOwners(std::size_t count) : slots_(count + count / 2 + 1) {}
    /// Returns the owner that the hash has, and gives it one if it has none. `kNoOwner` is no owner.
    std::uint32_t claim(std::uint64_t hash, std::uint32_t owner);

   private:
    struct Slot {
      std::uint32_t check = 0;
      std::uint32_t owner = kNoOwner;
    };
    std::vector<Slot> slots_;
  };
  static constexpr std::uint32_t kNoOwner = std::numeric_limits<std::uint32_t>::max();

  void meet(std::uint32_t contour, std::uint32_t other);

  double cells_per_unit_;
  FirstOwners contours_;
  FirstOwners segments_;                  ///< Of those that bound something.
  std::vector<std::uint32_t> originals_;  ///< For each contour, the first that is the same.
  std::vector<bool> shares_;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> loose_segments_;  ///< The others, with their contours.
};

}  // namespace pathflat
