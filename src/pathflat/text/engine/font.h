#pragma once

#include "pathflat/text/engine/engine.h"
#include "pathflat/text/engine/libraries.h"

namespace pathflat::text {

/// The largest collections in use hold under a hundred.
constexpr unsigned kMostFacesInFile = 256;

Owned<hb_blob_t> blob_of(std::string bytes);

/// As Face::names gives them.
std::vector<std::string> names_in(hb_face_t* face);

/// The fonts in the system's usual folders.
std::unique_ptr<InstalledFonts> open_font_folders();

std::unique_ptr<const Font> make_font(const Face& face, hb_face_t* tables, const Instance& instance);

/// The glyph's exact, unhinted outline, made bold or slanted if the instance says so.
Path trace_glyph(hb_font_t* font, std::uint32_t glyph, double units_per_em, const Instance& instance);

}  // namespace pathflat::text
