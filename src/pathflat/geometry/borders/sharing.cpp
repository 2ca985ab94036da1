#include "pathflat/geometry/borders/sharing.h"

#include <utility>

#include "pathflat/geometry/index/point_index.h"

namespace pathflat {
namespace {

std::uint64_t hash_of_contour(const Contour& contour, const Affine& m, std::uint64_t hash) {
  for (const Point p : {Point{m.a, m.b}, Point{m.c, m.d}, Point{m.e, m.f}, contour.start()}) {
    hash = hash_with(hash, p);
  }
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    // One hash takes all that a curve has, since a sum of unlike multiples seldom repeats.
    Point mark = curve.end;
    if constexpr (std::is_same_v<Curve, Cubic>) {
      mark = mark + kPi * (curve.control1 - Point{}) + kPi * kPi * (curve.control2 - Point{});
    } else if constexpr (std::is_same_v<Curve, Conic>) {
      mark = mark + kPi * (curve.control - Point{}) + Vector{curve.weight, 0};
    } else if constexpr (std::is_same_v<Curve, ChordArc>) {
      mark = mark + kPi * curve.along + kPi * kPi * curve.across + Vector{curve.half_angle, 0};
    }
    hash = hash_with(hash, mark);
  });
  return hash_with(hash, static_cast<std::uint64_t>(contour.closure));
}

}  // namespace

std::uint32_t SharingFinder::FirstOwners::claim(std::uint64_t hash, std::uint32_t owner) {
  const auto check = static_cast<std::uint32_t>(hash);
  auto index = static_cast<std::size_t>((hash >> 32) * slots_.size() >> 32);
  while (slots_[index].owner != kNoOwner && slots_[index].check != check) {
    index = index + 1 < slots_.size() ? index + 1 : 0;
  }
  if (slots_[index].owner == kNoOwner) slots_[index] = {check, owner};
  return slots_[index].owner;
}

SharingFinder::SharingFinder(double cell, std::size_t contours, std::size_t segments)
    : cells_per_unit_(1 / cell), contours_(contours), segments_(segments), shares_(contours) {
  originals_.reserve(contours);
}

void SharingFinder::meet(std::uint32_t contour, std::uint32_t other) {
  if (other != kNoOwner && other != contour) shares_[contour] = shares_[other] = true;
}

void SharingFinder::add(const Contour& contour, const Affine& m, Bounds bounds, std::uint32_t kind) {
  const std::uint32_t index = next_index(originals_);
  originals_.push_back(contours_.claim(
      hash_of_contour(contour, m, hash_with(hash_with(0, kind), static_cast<std::uint64_t>(bounds))), index));
  if (originals_.back() != index) return;
  const auto hash_of_joint = [&](Point p) { return hash_with(0, grid_cell_of(m * p, cells_per_unit_)); };
  std::uint64_t start = hash_of_joint(contour.start());
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    const std::uint64_t end = hash_of_joint(curve.end);
    if (std::is_same_v<Curve, Line> && start == end) return;
    const std::uint64_t either_way = hash_with(0, std::exchange(start, end) + end);
    if (bounds == Bounds::nothing) {
      loose_segments_.emplace_back(either_way, index);
    } else {
      meet(index, segments_.claim(either_way, index));
    }
  });
}

std::vector<bool> SharingFinder::find_sharing() && {
  for (const auto& [hash, contour] : loose_segments_) meet(contour, segments_.claim(hash, kNoOwner));
  for (std::size_t i = 0; i < originals_.size(); ++i) shares_[i] = shares_[originals_[i]];
  return std::move(shares_);
}

}  // namespace pathflat
