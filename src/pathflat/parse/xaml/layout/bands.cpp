#include "pathflat/parse/xaml/layout/bands.h"

#include <numeric>

namespace pathflat::xaml {
namespace {

/// A claim takes base + level * weight, held between its bounds.
struct BandClaim {
  double weight = 0;
  double least = 0;
  double most = 0;
  double base = 0;

  [[nodiscard]] double at(double level) const {
    return std::max(std::min(weight > 0 ? base + level * weight : base, most), least);
  }
};

/// The sizes at the level where they add up to the total, or as near to it as their bounds allow. Their sum
/// is piecewise linear in the level, with a bend wherever a claim meets a bound.
std::vector<double> share_out(std::span<const BandClaim> claims, double total) {
  const auto sum_at = [&](double level) {
    double sum = 0;
    for (const BandClaim& claim : claims) sum += claim.at(level);
    return sum;
  };
  std::vector<double> bends{0};
  for (const BandClaim& claim : claims) {
    for (const double bound : {claim.least, claim.most}) {
      const double level = claim.weight > 0 ? (bound - claim.base) / claim.weight : 0;
      if (level > 0 && std::isfinite(level)) bends.push_back(level);
    }
  }
  std::ranges::sort(bends);
  const double bend =
      *(std::partition_point(bends.begin() + 1, bends.end(), [&](double at) { return sum_at(at) <= total; }) -
        1);
  double slope = 0;
  for (const BandClaim& claim : claims) {
    const bool is_free = claim.weight > 0 && (claim.least - claim.base) / claim.weight <= bend &&
                         bend < (claim.most - claim.base) / claim.weight;
    if (is_free) slope += claim.weight;
  }
  const double level = slope > 0 ? bend + std::max(total - sum_at(bend), 0.0) / slope : bend;
  std::vector<double> sizes;
  sizes.reserve(claims.size());
  for (const BandClaim& claim : claims) sizes.push_back(claim.at(level));
  return sizes;
}

double sum_of_bands(std::span<const double> sizes) {
  return std::accumulate(sizes.begin(), sizes.end(), 0.0);
}

}  // namespace

Bands::Bands(std::vector<Band> bands, double spacing, Growth growth)
    : bands_(std::move(bands)), spacing_(spacing), growth_(growth) {}

void Bands::start(double room) {
  room_ = room;
  needed_.clear();
  offered_.clear();
  for (const Band& band : bands_) {
    const bool is_fixed = band.kind == Band::Kind::fixed;
    offered_.push_back(std::max(band.least, is_fixed ? std::min(band.value, band.most) : band.most));
    needed_.push_back(is_fixed ? offered_.back() : band.least);
  }
}

Band::Kind Bands::kind_at(std::size_t index) const {
  const Band::Kind kind = bands_[index].kind;
  return kind == Band::Kind::star && !std::isfinite(room_) ? Band::Kind::automatic : kind;
}

Band::Kind Bands::kind_of(Range range) const {
  Band::Kind kind = Band::Kind::fixed;
  for (std::size_t i = range.begin; i < range.end; ++i) kind = std::max(kind, kind_at(i));
  return kind;
}

double Bands::room_for(Range range) const {
  if (kind_of(range) == Band::Kind::automatic) return kInfinity;
  double room = gaps(range);
  for (std::size_t i = range.begin; i < range.end; ++i) {
    room += kind_at(i) == Band::Kind::automatic ? needed_[i] : offered_[i];
  }
  return std::max(room, 0.0);
}

void Bands::fit(Range range, double size) {
  if (range.size() > 1) return fit_span(range, size - gaps(range));
  needed_[range.begin] = std::max(needed_[range.begin], std::min(size, bands_[range.begin].most));
}

void Bands::fit_span(Range range, double size) {
  const auto grow = [&](auto claim_of) {
    if (sum_of_bands(range.of(needed_)) >= size * (1 - 1e-12)) return;
    std::vector<BandClaim> claims;
    for (std::size_t i = range.begin; i < range.end; ++i) claims.push_back(claim_of(i));
    std::ranges::copy(share_out(claims, size), needed_.begin() + range.begin);
  };
  // First the bands level up within the room that they already offer. Then each kind in turn grows equally.
  grow([&](std::size_t i) {
    return BandClaim{1, needed_[i], kind_at(i) == Band::Kind::automatic ? needed_[i] : offered_[i]};
  });
  const bool automatic_first = growth_ == Growth::automatic_first;
  for (const bool automatic : {automatic_first, !automatic_first}) {
    grow([&](std::size_t i) {
      const bool grows = (bands_[i].kind == Band::Kind::automatic) == automatic &&
                         !(automatic_first && bands_[i].kind == Band::Kind::fixed);
      return BandClaim{grows ? 1.0 : 0.0, needed_[i], bands_[i].most, needed_[i]};
    });
  }
}

std::vector<double> Bands::share_among_stars(double size) const {
  std::vector<BandClaim> claims;
  for (std::size_t i = 0; i < bands_.size(); ++i) {
    const Band& band = bands_[i];
    claims.push_back({band.kind == Band::Kind::star ? band.value : 0, needed_[i], band.most});
  }
  return share_out(claims, size - gaps({0, this->size()}));
}

void Bands::resolve_stars() {
  if (!std::isfinite(room_)) return;
  const std::vector<double> sizes = share_among_stars(room_);
  for (std::size_t i = 0; i < bands_.size(); ++i) {
    if (bands_[i].kind == Band::Kind::star) offered_[i] = sizes[i];
  }
}

double Bands::needed() const { return sum_of_bands(needed_) + gaps({0, size()}); }

void Bands::arrange(double size) {
  offsets_.assign(1, 0);
  for (const double length : share_among_stars(size)) offsets_.push_back(offsets_.back() + length + spacing_);
}

}  // namespace pathflat::xaml
