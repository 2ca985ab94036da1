#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// Users' text in DXF, which in this version has no UTF-8.
namespace pathflat::dxf {

struct LayerNames {
  std::string_view code_page;      ///< For $DWGCODEPAGE: the one that has most of the names' characters.
  std::vector<std::string> names;  ///< In that code page, with `\U+2702` for what it lacks.
};

/// A name that DXF allows for each of the given ones. They differ from each other in any letter case.
LayerNames layer_names(std::span<const std::string_view> wanted);

/// As a value of at most 255 bytes on one line, with `\U+00E9` for all but plain ASCII.
std::string escaped_value(std::string_view text);

}  // namespace pathflat::dxf
