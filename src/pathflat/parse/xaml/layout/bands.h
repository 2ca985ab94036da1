#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat::xaml {

/// A RowDefinition or ColumnDefinition.
struct Band {
  enum class Kind { fixed, automatic, star };

  Kind kind = Kind::star;
  double value = 1;  ///< A length, or a star's weight.
  double least = 0;
  double most = kInfinity;
};

/// The rows or the columns of a Grid, while their sizes are worked out.
class Bands {
 public:
  /// Which bands grow first for a child that spans several.
  enum class Growth { sized_first, automatic_first };

  /// There must be at least one.
  Bands(std::vector<Band> bands, double spacing, Growth growth);

  [[nodiscard]] std::uint32_t size() const { return next_index(bands_); }
  /// Forgets all content. In an infinite room, stars fit their content like Auto.
  void start(double room);
  /// Star if there is one in the range, else automatic if there is one, else fixed.
  [[nodiscard]] Band::Kind kind_of(Range range) const;
  /// The room for measuring a child. For stars it is known after `resolve_stars`.
  [[nodiscard]] double room_for(Range range) const;
  /// Makes the range at least as large as a child.
  void fit(Range range, double size);
  void resolve_stars();
  /// The size that the content needs.
  [[nodiscard]] double needed() const;

  /// Gives each band its final size.
  void arrange(double size);
  [[nodiscard]] double start_of(Range range) const { return offsets_[range.begin]; }
  [[nodiscard]] double length_of(Range range) const {
    return std::max(offsets_[range.end] - offsets_[range.begin] - spacing_, 0.0);
  }

 private:
  [[nodiscard]] Band::Kind kind_at(std::size_t index) const;
  [[nodiscard]] double gaps(Range range) const { return spacing_ * static_cast<double>(range.size() - 1); }
  [[nodiscard]] std::vector<double> share_among_stars(double size) const;
  void fit_span(Range range, double size);

  std::vector<Band> bands_;
  double spacing_;
  Growth growth_;
  double room_ = 0;
  std::vector<double> needed_;
  std::vector<double> offered_;
  std::vector<double> offsets_;
};

}  // namespace pathflat::xaml
