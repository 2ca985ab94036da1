#pragma once

#include <string>
#include <vector>

#include "pathflat/geometry/paths/path.h"
#include "pathflat/parse/xml/attribute_lists.h"

namespace pathflat::xml {

constexpr std::size_t kNotFound = std::string_view::npos;

/// A part of the prepared text that stands for something else in the file.
struct Substitution {
  Range prepared;
  std::string original;
};

/// Text that has been changed to suit tinyxml2, and the way back. Every line keeps its number.
struct SourceText {
  std::string text;
  std::vector<Substitution> substitutions;  ///< In no order. One may lie inside another.
  AttributeLists attribute_lists{};

  /// Overwrites a part with spaces, apart from its line feeds.
  void blank(std::size_t begin, std::size_t end) {
    substitutions.push_back({{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)},
                             text.substr(begin, end - begin)});
    for (std::size_t i = begin; i < end; ++i) {
      if (text[i] != '\n' && text[i] != '\r') text[i] = ' ';
    }
  }
};

/// The offset just past `closer`, looking from `from`. Throws Error if the file ends first.
std::size_t skip_past(std::string_view text, std::size_t from, std::string_view closer);

/// The offset past the comment, CDATA section or processing instruction at `at`; `at` if there is none.
std::size_t skip_unparsed(std::string_view text, std::size_t at);

[[noreturn]] void throw_cut_short(std::string_view text);

}  // namespace pathflat::xml
