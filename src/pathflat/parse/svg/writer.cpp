#include "pathflat/parse/svg/writer.h"

#include "pathflat/parse/scanner.h"

namespace pathflat::svg {

std::optional<Writer> unusual_writer_of(const xml::Document& document) {
  const xml::Element root = document.root();
  // Inkscape keeps the marks of other programs, so its own counts first.
  if (const auto version = root.attribute("version", xml::Namespace::inkscape)) {
    const double number = Scanner(*version).take_number().value_or(1);
    return number < 0.92 ? std::optional(Writer{"Inkscape before 0.92", 90}) : std::nullopt;
  }
  // "Save As" leaves a comment. "Export As" may leave only the first layer's name on the root.
  constexpr std::size_t kSearchedBytes = 64 << 10;
  const std::string_view start = std::string_view(document.source().text).substr(0, kSearchedBytes);
  const bool is_illustrator = start.find("Generator: Adobe Illustrator") != std::string_view::npos ||
                              (root.attribute("data-name") && root.attribute("id"));
  return is_illustrator ? std::optional(Writer{"Illustrator", 72}) : std::nullopt;
}

}  // namespace pathflat::svg
