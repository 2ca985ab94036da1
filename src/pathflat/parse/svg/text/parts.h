#pragma once

#include <deque>

#include "pathflat/parse/svg/text/font_faces.h"
#include "pathflat/parse/svg/text/text_style.h"
#include "pathflat/parse/svg/walker.h"

namespace pathflat::svg {

/// An element that holds text, or lies inside one, with its style.
struct Part {
  Node node;  ///< With the paint of its glyphs.
  TextStyle inherited;
  text::Style style{};
  text::Embedding embedding = text::Embedding::none;
  double opacity = 1;                       ///< With that of the parts round it, but for the outermost.
  double rise = 0;                          ///< Of its baseline, likewise summed.
  PerDecoration<const Part*> decorators{};  ///< Whose paint each line takes.
  const Part* backdrop = nullptr;           ///< The inline HTML element whose background lies behind it.

  [[nodiscard]] text::Span span() const;
};

/// What serves all the text of a document.
struct Typesetting {
  explicit Typesetting(Source& source)
      : typesetter(source.options(), source.diagnostics()), faces(source, typesetter) {}

  text::Typesetter typesetter;
  FontFaces faces;
  InheritedStyles styles;
};

/// The reading of one text, flowRoot or foreignObject element. It keeps the parts.
class TextJob {
 public:
  TextJob(Typesetting& shared, Walker& walker, const Node& root, Vector viewport);

  [[nodiscard]] Walker& walker() const { return walker_; }
  [[nodiscard]] Source& source() const { return walker_.source(); }
  [[nodiscard]] text::Typesetter& typesetter() const { return shared_.typesetter; }
  [[nodiscard]] Vector viewport() const { return viewport_; }
  [[nodiscard]] Part& root() { return parts_.front(); }
  [[nodiscard]] bool is_label() const { return parts_.front().node.tag == Tag::foreign_object; }
  [[nodiscard]] int line() const { return parts_.front().node.line(); }

  /// Null if the element is not displayed. The defaults are weaker than all of the document's styles.
  Part* add(xml::Element element, const Part& parent, std::string_view defaults = {});
  [[nodiscard]] text::Metrics metrics(const Part& part) const {
    return typesetter().metrics(part.style.font, line());
  }

 private:
  void complete(Part& part, const std::string& outer_language);

  Typesetting& shared_;
  Walker& walker_;
  Vector viewport_;
  std::deque<Part> parts_;
};

/// Makes the node fill with one colour, and no stroke.
void paint_plainly(Node& node, Color color);

}  // namespace pathflat::svg
