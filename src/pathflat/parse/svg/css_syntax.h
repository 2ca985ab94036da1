#pragma once

#include <string>
#include <string_view>
#include <vector>

// The outer syntax of CSS: where its parts end, not what they mean.
namespace pathflat::svg {

/// The first of the `stops` that is outside strings and brackets, or the text's size.
std::size_t find_unnested(std::string_view text, std::string_view stops);

/// The text with a space for each comment.
std::string without_comments(std::string_view text);

enum class Importance { normal, important };

struct RawDeclaration {
  std::string_view name;
  std::string_view value;
  Importance importance = Importance::normal;
};

/// Takes the next `name: value;` from a text without comments. The name is empty if that is malformed.
RawDeclaration take_declaration(std::string_view& text);

}  // namespace pathflat::svg
