#pragma once

#include "pathflat/parse/expansion.h"
#include "pathflat/parse/svg/read_ahead.h"
#include "pathflat/parse/svg/source.h"
#include "pathflat/parse/svg/sparse_table.h"

namespace pathflat::svg {

class TextReader;

/// Turns shape elements into contours of one pool. An element that is drawn many times is stored once.
class ShapeStore {
 public:
  /// Bad path data is reported to `diagnostics`.
  ShapeStore(Source& source, Diagnostics& diagnostics, Path& pool)
      : source_(source), diagnostics_(diagnostics), pool_(pool) {}

  /// Empty for a shape that draws nothing. Reuse is charged to the guard.
  Range contours_of(const Node& shape, Vector viewport, ExpansionGuard& guard);

  /// For a caller that will ask for most of the document's shapes.
  void read_ahead() { ahead_ = PathsReadAhead(source_.document(), source_.options().threads, pool_); }

  /// Without a reader, text has no geometry.
  void read_text_with(TextReader& reader) { text_ = &reader; }
  [[nodiscard]] TextReader* text() const { return text_; }
  [[nodiscard]] Path& pool() { return pool_; }
  [[nodiscard]] PathView view(Range contours) const { return {pool_, contours}; }

 private:
  /// Returns whether the result holds in every viewport and for every font size.
  bool build(const Node& shape, Vector viewport);

  Source& source_;
  Diagnostics& diagnostics_;
  TextReader* text_ = nullptr;
  Path& pool_;
  PathsReadAhead ahead_;
  SparseTable<std::optional<Range>> known_;
};

}  // namespace pathflat::svg
