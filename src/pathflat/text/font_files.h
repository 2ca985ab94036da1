#pragma once

#include <string>
#include <vector>

namespace pathflat::text {

bool is_svg_file(const std::string& path);

/// The path itself, or the fonts at any depth in a folder, in an order that is the same on every machine.
std::vector<std::string> font_files_at(const std::string& path);

/// Empty if it is too large for a font.
std::string font_file_bytes(const std::string& path);

}  // namespace pathflat::text
