#pragma once

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/reader.h"

namespace pathflat::svg {

/// What the reader makes of an svg element with this content and these attributes.
struct Reading {
  explicit Reading(std::string_view body, std::string_view root = R"(viewBox="0 0 100 100")",
                   const ReadOptions& options = {})
      : scenes(read_drawings(
            xml::Document(fmt::format("<svg xmlns='http://www.w3.org/2000/svg' {}>{}</svg>", root, body),
                          diagnostics),
            options, diagnostics)) {}

  [[nodiscard]] const Scene& scene() const { return scenes.at(0); }
  [[nodiscard]] const Style& style(std::size_t shape = 0) const {
    return scene().palette.styles[scene().shapes.at(shape).style];
  }

  /// Of all shapes, as in "f00 - 080": the high digits of each channel.
  [[nodiscard]] std::string fills() const {
    std::string out;
    for (std::size_t i = 0; i < scene().shapes.size(); ++i) {
      const auto& fill = style(i).fill;
      out += i > 0 ? " " : "";
      out += fill ? fmt::format("{:x}{:x}{:x}", fill->color.red >> 4, fill->color.green >> 4,
                                fill->color.blue >> 4)
                  : "-";
    }
    return out;
  }

  static std::string text_of(const Box& box) {
    const auto tidy = [](double value) { return std::round(value * 1000) / 1000 + 0.0; };
    return fmt::format("{:g} {:g} {:g} {:g}", tidy(box.min.x), tidy(box.min.y), tidy(box.max.x),
                       tidy(box.max.y));
  }
  /// Of what is painted within the clips.
  [[nodiscard]] std::string bounds() const { return text_of(scene().painted_bounds(scene().shapes)); }
  [[nodiscard]] std::string page() const { return text_of(scene().page.view_box); }

  [[nodiscard]] bool is_quiet() const {
    return diagnostics.warnings().empty() && diagnostics.notes().empty();
  }
  /// Whether there is just one warning, and it holds the words.
  [[nodiscard]] bool warns(std::string_view words) const { return is_only(diagnostics.warnings(), words); }
  [[nodiscard]] bool only_notes(std::string_view words) const {
    return diagnostics.warnings().empty() && is_only(diagnostics.notes(), words);
  }

  Diagnostics diagnostics;
  std::vector<Scene> scenes;

 private:
  static bool is_only(std::span<const Warning> list, std::string_view words) {
    return list.size() == 1 && list[0].message.find(words) != std::string::npos;
  }
};

}  // namespace pathflat::svg
