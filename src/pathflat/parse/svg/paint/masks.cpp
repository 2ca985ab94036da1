#include "pathflat/parse/svg/paint/masks.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/paint/servers.h"

namespace pathflat::svg {
namespace {

MaskKind mask_kind(const Node& masked, const Node& mask) {
  auto mode = static_cast<MaskMode>(masked[Key::mask_mode].choice);
  for (const css::Token& word : css::words_of(masked[Key::mask].text)) {
    if (word.is_ident("alpha")) mode = MaskMode::alpha;
    if (word.is_ident("luminance")) mode = MaskMode::luminance;
  }
  if (mode == MaskMode::match_source) mode = static_cast<MaskMode>(mask[Key::mask_type].choice);
  if (mode == MaskMode::alpha) return MaskKind::alpha;
  return mask[Key::color_interpolation].choice == 0 ? MaskKind::luminance : MaskKind::linear_luminance;
}

}  // namespace

std::optional<Mask> read_mask(const Node& node, Vector viewport, Walker& walker, ContentPainter& painter) {
  Source& source = walker.source();
  const xml::Element element = source.follow(node, Key::mask, Tag::mask);
  if (!element) return std::nullopt;
  if (walker.guard().is_open(element)) {
    source.warn(node.line(), "a mask that refers to itself was ignored there");
    return std::nullopt;
  }
  if (css::split_at_commas(node[Key::mask].text).size() > 1) {
    source.warn(node.line(),
                fmt::format("of the masks {}, only the first was applied", quote(node[Key::mask].text)));
  }
  const Node mask = source.node_in_place(element);
  const bool region_in_box = element.attribute("maskUnits") != "userSpaceOnUse";
  const bool content_in_box = element.attribute("maskContentUnits") == "objectBoundingBox";
  const Box box =
      region_in_box || content_in_box ? walker.reference_box(node, viewport) : Box{{0, 0}, {1, 1}};
  const Content content = painter.paint_content(element, {}, viewport);
  if (!content.is_whole) {
    source.warn(node.line(),
                "a mask was not applied, since a bitmap, a filter or text in it is missing; use "
                "--keep-document to keep it");
    return std::nullopt;
  }
  Mask result{mask_kind(node, mask), content.index, {{0, 0}, {0, 0}}};
  const Box region =
      read_region(source, mask, {&element, 1}, region_in_box ? Vector{1, 1} : viewport, {-10, 120});
  if (!box.has_area() || !region.has_area()) return result;
  const Affine from_box = Affine::onto(box);
  if (content_in_box) result.transform = from_box;
  result.box = region_in_box == content_in_box
                   ? region
                   : (region_in_box ? from_box : from_box.inverse().value_or(Affine{})) * region;
  return result;
}

}  // namespace pathflat::svg
