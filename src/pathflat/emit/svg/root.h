#pragma once

#include "pathflat/emit/svg/ids.h"
#include "pathflat/emit/text_buffer.h"

namespace pathflat {

/// The outermost element of a drawing: <svg>, or in a sprite <symbol>, with what the drawing says about
/// itself.
class SvgRoot {
 public:
  /// The scene and the options must outlive it.
  SvgRoot(const FlatScene& scene, const WriteOptions& options);

  /// Leaves the tag open for further attributes.
  void begin_tag(TextBuffer& out) const;
  /// Ends the tag, and writes the comments, the title and the description.
  void end_tag(TextBuffer& out) const;
  void close(TextBuffer& out) const;

  /// If the geometry is bare, the width of the stroke that shows it.
  [[nodiscard]] std::optional<double> bare_width() const;

 private:
  [[nodiscard]] bool is_minified() const { return options_.spelling == Spelling::minified; }
  [[nodiscard]] std::string_view line_end() const { return is_minified() ? "" : "\n"; }
  [[nodiscard]] std::string number(double value) const;
  void write_page(TextBuffer& out) const;
  void write_metadata_attributes(TextBuffer& out) const;

  const FlatScene& scene_;
  const WriteOptions& options_;
  Page page_;
  std::string scope_;
};

/// The style with which a shape is drawn.
Style shown_style(Style style, std::optional<double> bare_width);

constexpr std::string_view kInkscapeNamespace = "http://www.inkscape.org/namespaces/inkscape";

}  // namespace pathflat
