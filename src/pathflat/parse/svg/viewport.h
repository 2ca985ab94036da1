#pragma once

#include "pathflat/parse/svg/source.h"
#include "pathflat/scene/page.h"

namespace pathflat::svg {

/// Nothing if the attribute is absent, and with a warning if it is invalid. The box may have no area.
std::optional<Box> read_view_box(Source& source, std::optional<std::string_view> text, int line);
std::optional<Box> read_view_box(Source& source, const Node& node);

/// preserveAspectRatio; the default for any text that is not valid.
Fit parse_fit(std::string_view text);

/// The page that the root element declares. A side that it leaves open is zero.
Page read_page(Source& source, const Node& root);
/// Gives the open sides of a page a size that shows the content.
void complete_page(Page& page, const Box& content);
/// What percentages refer to at the root.
Vector root_viewport(const Page& page);

}  // namespace pathflat::svg
