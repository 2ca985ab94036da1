#include "pathflat/splice/sizes.h"

#include "pathflat/parse/svg/viewport.h"

namespace pathflat {
namespace {

std::vector<Point> segment_ends(PathView path) {
  std::vector<Point> ends;
  for (const Contour contour : path) {
    contour.for_each_segment([&](const auto& curve) { ends.push_back(curve.end); });
  }
  return ends;
}

}  // namespace

bool is_same_size(PathView a, PathView b) { return segment_ends(a) == segment_ends(b); }

Vector viewport_in_place(svg::Source& source, xml::Element element, Vector open) {
  using svg::Tag;
  const auto sets_viewport = [](Tag tag) {
    return tag == Tag::svg || tag == Tag::symbol || tag == Tag::marker;
  };
  xml::Element holder = element.parent();
  while (holder && !sets_viewport(source.tag_of(holder))) holder = holder.parent();
  if (!holder) return open;
  const svg::Node node = source.node_in_place(holder);
  if (const auto view_box = svg::read_view_box(source, node)) return view_box->size();
  const Vector outer = node.tag == Tag::svg ? viewport_in_place(source, holder, open) : open;
  return {source.length(node, svg::Key::width, outer).value_or(outer.x),
          source.length(node, svg::Key::height, outer).value_or(outer.y)};
}

}  // namespace pathflat
