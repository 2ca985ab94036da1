#pragma once

#include "pathflat/parse/xaml/layout/panel.h"

namespace pathflat::xaml {

/// A ScrollViewer or ScrollView at its start, without scroll bars. A slot may be larger than the panel.
std::unique_ptr<Panel> make_scroller(Markup& markup, xml::Element element, Panel::Children children);

}  // namespace pathflat::xaml
