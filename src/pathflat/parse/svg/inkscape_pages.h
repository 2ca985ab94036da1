#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// The page that `wanted` numbers or names, in user units from the corner of the view box. Nothing if the
/// whole document is to be read; then several pages get a note. Throws Error if there is no such page.
std::optional<Box> choose_inkscape_page(xml::Element root, const std::optional<std::string>& wanted,
                                        Diagnostics& diagnostics);

/// A page of that size at the same scale, with its corner at the origin.
Page resized_page(Page page, Vector size);

/// Removes the shapes that have no part on the scene's page.
void drop_shapes_off_page(Scene& scene);

}  // namespace pathflat::svg
