#pragma once

#include "pathflat/parse/expansion.h"
#include "pathflat/parse/svg/source.h"

namespace pathflat::svg {

class TextReader;

/// Turns shape elements into contours of one pool. An element that is drawn many times is stored once.
class ShapeStore {
 public:
  /// Bad path data is reported to `diagnostics`.
  ShapeStore(Source& source, Diagnostics& diagnostics)
      : source_(source), diagnostics_(diagnostics), known_(source.document().size()) {
    pool_.reserve(source.document().source().text.size() / kBytesPerPoint);
  }

  /// Empty for a shape that draws nothing. Reuse is charged to the guard.
  Range contours_of(const Node& shape, Vector viewport, ExpansionGuard& guard);

  /// Without a reader, text has no geometry.
  void read_text_with(TextReader& reader) { text_ = &reader; }
  [[nodiscard]] TextReader* text() const { return text_; }
  [[nodiscard]] Path& pool() { return pool_; }
  [[nodiscard]] PathView view(Range contours) const { return {pool_, contours}; }

 private:
  /// Few files are denser, so the pool is seldom moved.
  static constexpr std::size_t kBytesPerPoint = 8;

  /// Returns whether the result holds in every viewport and for every font size.
  bool build(const Node& shape, Vector viewport);

  Source& source_;
  Diagnostics& diagnostics_;
  TextReader* text_ = nullptr;
  Path pool_;
  std::vector<std::optional<Range>> known_;
};

}  // namespace pathflat::svg
