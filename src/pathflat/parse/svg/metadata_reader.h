#pragma once

#include "pathflat/parse/expansion.h"
#include "pathflat/parse/svg/source.h"
#include "pathflat/scene/metadata.h"

namespace pathflat::svg {

/// Reads what a document, or one of its symbols, says about itself.
class MetadataReader {
 public:
  explicit MetadataReader(const Source& source);

  /// For the root or a symbol. A symbol has the licences inside it, and those outside all symbols.
  void read(const Node& node, ExpansionGuard& guard, Metadata& out) const;

 private:
  struct Comment {
    std::size_t offset;
    std::string_view text;
  };

  std::vector<Comment> licences_;
  std::vector<std::string_view> outside_symbols_;
};

}  // namespace pathflat::svg
