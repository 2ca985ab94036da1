#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/parse/xml/source_text.h"

namespace pathflat::xml {

/// Blanks the DOCTYPE, takes its attribute lists and expands the entities that it defines. External ones are
/// named in a warning, and never opened.
SourceText expand_entities(std::string text, Diagnostics& diagnostics);

/// Replaces character references and the five predefined entities. Anything else stays as it is.
std::string decode_references(std::string_view text);

}  // namespace pathflat::xml
