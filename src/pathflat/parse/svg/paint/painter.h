#pragma once

#include "pathflat/parse/attribute_reader.h"
#include "pathflat/parse/svg/paint/clips.h"
#include "pathflat/parse/svg/paint/easel.h"
#include "pathflat/parse/svg/paint/paints.h"
#include "pathflat/parse/svg/text/text_reader.h"

namespace pathflat::svg {

struct EmbeddedDocument;

/// The geometry of one document in one scene.
struct Outlines {
  Outlines(Source& source, Path& pool);

  ShapeStore shapes;
  TextReader text;
};

/// Adds what a document draws to a scene.
class Painter : public Walker, private ContentPainter {
 public:
  Painter(Source& source, Outlines& outlines, Easel& easel);

  /// Draws the root or a symbol on its page. `place` gives the transform from the page's view box, and the
  /// group.
  void paint(const Node& root, const Page& page, const Place& place = {});

 private:
  struct PaintedContent {
    Affine transform;
    Vector viewport;
    Content content;
  };

  Place on_element(const Node& node, const Place& place) override;
  Place on_viewport_clip(const Box& viewport, const Place& place) override;
  void on_shape(const Node& node, Range contours, const Place& place) override;
  void on_text(const Node& element, const TextBlock& block, const Place& outer) override;
  void on_other(const Node& node, const Place& place) override;
  Content paint_content(xml::Element holder, const Affine& transform, Vector viewport) override;

  void paint_image(const Node& image, const Place& place);
  /// Null, with a warning, if the image is not an embedded SVG document that can be read.
  EmbeddedDocument* open_image(const Node& image);
  void paint_embedded(EmbeddedDocument& embedded, const Node& image, const Place& place);

  void rehearse();
  void read_blending(const Node& node, Group& group);
  void read_filter(const Node& node, Place& place);
  void add(Shape shape, Style style, const Place& place);
  void use_pixel_pen(Shape& shape);
  bool draws_one_shape(const Node& use);
  std::uint32_t attributes_of(xml::Element element, std::uint32_t outer);
  std::uint32_t attributes_of_part(xml::Element part, xml::Element text, std::uint32_t outer);
  Name id_of(const Node& node);
  Name layer_of(const Node& group);

  Easel& easel_;
  Scene& scene_;
  const Node* root_ = nullptr;
  const Page* page_ = nullptr;
  PaintReader paints_;
  ClipReader clips_;
  AttributeReader attributes_;
  SparseTable<Name> ids_;
  std::unordered_map<std::uint32_t, PaintedContent> contents_;
  std::unordered_map<std::uint32_t, std::shared_ptr<EmbeddedDocument>> images_;
  std::uint32_t unit_square_ = kNone;
  bool has_rehearsed_ = false;
};

}  // namespace pathflat::svg
