#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace pathflat::xml {

/// What the DTD says about one attribute (XML 1.0, section 3.3).
struct AttributeRule {
  enum class Type {
    text,
    tokens,  ///< Spaces at the ends of the value go, and a run of them becomes one.
  };

  std::string name;  ///< With its prefix.
  Type type = Type::text;
  std::optional<std::string> default_value{};  ///< As it would stand in a tag.
};

/// By element name, with its prefix.
using AttributeLists = std::map<std::string, std::vector<AttributeRule>, std::less<>>;

/// Adds the rules of the declaration whose text after "<!ATTLIST" is given. The first rule for an attribute
/// counts.
void read_attribute_list(std::string_view text, int line, AttributeLists& lists);

/// The value that an attribute's text stands for (XML 1.0, section 3.3.3).
std::string normalized_value(std::string_view text, AttributeRule::Type type);

}  // namespace pathflat::xml
