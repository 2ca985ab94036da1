#include "pathflat/text/bidi.h"

#include <algorithm>

#include "pathflat/text/engine/engine.h"

namespace pathflat::text {
namespace {

constexpr char32_t kFirstRightToLeft = 0x590;
constexpr char32_t kPopEmbedding = 0x202C;
/// The control character that opens each kind of Embedding.
constexpr char32_t kOpeners[] = {0, 0x202A, 0x202B, 0x202D, 0x202E};

}  // namespace

std::vector<std::uint8_t> levels_of(const Text& text) {
  std::vector<std::uint8_t> levels;
  if (text.direction == Direction::left_to_right &&
      std::ranges::all_of(text.characters, [](char32_t c) { return c < kFirstRightToLeft; }) &&
      std::ranges::all_of(text.spans, [](const Span& span) { return span.embedding == Embedding::none; })) {
    levels.resize(text.characters.size());
    return levels;
  }
  std::u32string paragraph;  // with control characters for the embeddings
  std::vector<std::size_t> places;
  Embedding open = Embedding::none;
  const auto finish = [&] {
    if (paragraph.empty()) return;
    const std::vector<std::uint8_t> found = embedding_levels(paragraph, text.direction);
    for (const std::size_t place : places) levels.push_back(found[place]);
    paragraph.clear();
    places.clear();
    open = Embedding::none;
  };
  std::uint32_t i = 0;
  for (const Span& span : text.spans) {
    if (span.joint == Joint::anew) finish();
    for (; i < span.end; ++i) {
      if (span.embedding != open) {
        if (open != Embedding::none) paragraph += kPopEmbedding;
        open = span.embedding;
        if (open != Embedding::none) paragraph += kOpeners[static_cast<std::size_t>(open)];
      }
      places.push_back(paragraph.size());
      paragraph += text.characters[i];
      if (text.characters[i] == '\n') finish();
    }
  }
  finish();
  return levels;
}

}  // namespace pathflat::text
