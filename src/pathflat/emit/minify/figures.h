#pragma once

#include "pathflat/emit/minify/element.h"
#include "pathflat/emit/minify/path_data.h"

namespace pathflat {

/// Neighbouring shapes of one group, which become as few elements as give the same picture.
class Figures {
 public:
  Figures(const FlatScene& scene, double slack) : scene_(scene), path_(scene, PathUse::picture, slack) {}

  /// `style` is what is seen of the shape's, and `element` has its paint and its own attributes.
  void add(const FlatShape& shape, const Style& style, SmallElement element);
  /// Appends the elements with their geometry, and starts afresh.
  void flush(std::vector<SmallElement>& elements);

 private:
  struct Figure {
    SmallElement element;
    std::vector<const FlatShape*> shapes;
    std::vector<Box> boxes;  ///< Of what each shape may paint.
    Box bounds;

    [[nodiscard]] bool meets(const Box& box) const;
  };

  [[nodiscard]] Box reach_of(const FlatShape& shape, const Style& style) const;
  void write_geometry(Figure& figure);

  const FlatScene& scene_;
  MinifiedPath path_;
  std::vector<Figure> figures_;
  TextBuffer text_;
};

}  // namespace pathflat
