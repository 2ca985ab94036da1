#pragma once

#include "pathflat/emit/escape.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {

/// Writes a space and an attribute whose value is the parts. Text from the input must come as XmlText.
template <class... Parts>
void write_attribute(TextBuffer& out, std::string_view name, const Parts&... parts) {
  ((out << ' ' << name << "=\"") << ... << parts) << '"';
}

}  // namespace pathflat
