#pragma once

#include "pathflat/parse/xml/document.h"

namespace pathflat::svg {

/// A program whose pixel is not the 96th of an inch that CSS defines.
struct Writer {
  std::string_view name;
  double dpi = 96;
};

/// The program that last saved the document, if it is such a one.
std::optional<Writer> unusual_writer_of(const xml::Document& document);

}  // namespace pathflat::svg
