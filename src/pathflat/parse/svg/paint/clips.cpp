#include "pathflat/parse/svg/paint/clips.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/parse/css/basic_shapes.h"
#include "pathflat/parse/svg/text/text_reader.h"
#include "pathflat/text/shaped.h"

namespace pathflat::svg {
namespace {

/// The lines of a single-line font have no inside, so a clip takes what their pen covers.
Region area_under_pen(PathView lines, double pen_width) {
  constexpr double kErrorInPens = 1e-3;
  constexpr double kLeastRelativeError = 1e-9;  // far from the origin, rounding would never let a curve fit
  const Box box = lines.tight_bounds();
  const double reach = std::max({-box.min.x, -box.min.y, box.max.x, box.max.y});
  return {to_path(stroke_rings(lines, text::round_pen(pen_width),
                               std::max(kErrorInPens * pen_width, kLeastRelativeError * reach)))};
}

}  // namespace

Affine clip_content_transform(Walker& walker, const Node& clip_path, const Node& clipped, Vector viewport) {
  const Affine transform = walker.own_transform(clip_path, viewport);
  if (clip_path.element.attribute("clipPathUnits") != "objectBoundingBox") return transform;
  const Box box = walker.reference_box(clipped, viewport);
  return transform * (box.empty() ? Affine::scale(0, 0) : Affine::onto(box));
}

std::vector<Clip> ClipReader::clips_of(const Node& node, Vector viewport) {
  std::vector<Clip> clips;
  add_clips(node, node, viewport, clips);
  return clips;
}

void ClipReader::add_shape_clip(std::string_view value, const Node& clipped, Vector viewport,
                                std::vector<Clip>& out) {
  walker_.guard().charge(1 + value.size() / kShapeBytesPerElement, clipped.line());
  TransformBox kind = TransformBox::stroke_box;
  css::Token shape = css::Tokenizer("inset(0)").next();
  for (const css::Token& word : css::words_of(value)) {
    const auto named = box_named(word.text);
    kind = named.value_or(kind);
    if (!named) shape = word;
  }
  Box box = walker_.reference_box(clipped, viewport, kind);
  if (box.empty()) box = {{0, 0}, {0, 0}};
  if (auto region = css::parse_basic_shape(shape, source_.lengths(clipped, box.size()))) {
    out.push_back({scene_.add(std::move(*region)), Affine::translate(box.min - Point{})});
  } else {
    source_.warn(clipped.line(),
                 fmt::format("clip-path {} is invalid or not supported, and was ignored", quote(value)));
  }
}

void ClipReader::add_clips(const Node& referrer, const Node& clipped, Vector viewport,
                           std::vector<Clip>& out) {
  const Value& value = referrer[Key::clip_path];
  if (value.is_set() && !starts_with_ignoring_case(value.text, "url(")) {
    return add_shape_clip(value.text, clipped, viewport, out);
  }
  const xml::Element element = source_.follow(referrer, Key::clip_path, Tag::clip_path);
  if (!element) return;
  if (walker_.guard().is_open(element)) {
    return source_.warn(referrer.line(), "a clip path that refers to itself was ignored there");
  }
  const auto scope = walker_.guard().enter(element);
  const Node clip_path = source_.node_in_place(element);
  if (const std::uint32_t region = content_of(clip_path, viewport); region != kNone) {
    walker_.guard().charge_segments(scene_.regions[region].element_count(), clipped.line());
    out.push_back({region, clip_content_transform(walker_, clip_path, clipped, viewport)});
  }
  add_clips(clip_path, clipped, viewport, out);
}

std::uint32_t ClipReader::content_of(const Node& clip_path, Vector viewport) {
  const auto known = contents_.find(clip_path.element.index());
  if (known != contents_.end() && known->second.viewport == viewport) return known->second.region;
  Region all{.operation = BooleanOp::unite};
  bool is_usable = true;
  for (xml::Element child = clip_path.element.first_child(); child; child = child.next_sibling()) {
    is_usable = add_child(child, clip_path, viewport, all.operands) && is_usable;
  }
  if (!is_usable) {
    source_.warn(clip_path.line(), "a clip path with text in it was not applied; leave out --text drop");
  }
  const std::uint32_t region =
      is_usable ? scene_.add(std::move(all.operands.size() == 1 ? all.operands[0] : all)) : kNone;
  contents_[clip_path.element.index()] = {viewport, region};
  return region;
}

bool ClipReader::add_child(xml::Element element, const Node& parent, Vector viewport,
                           std::vector<Region>& out) {
  ExpansionGuard& guard = walker_.guard();
  const auto scope = guard.enter(element);
  const Node node = source_.node(element, parent);
  if (!Walker::is_enabled(node)) return true;
  if (node.tag == Tag::text && walker_.shapes().text() == nullptr) return false;
  const std::size_t before = out.size();
  if (node.tag == Tag::use && parent.tag != Tag::use && node.has(Key::href)) {
    const xml::Element target = source_.follow(node.attribute(Key::href), node.line());
    if (target && !add_child(target, node, viewport, out)) return false;
  } else if (node.tag == Tag::text) {
    Region glyphs;
    Region lines{.operation = BooleanOp::unite};
    for (const TextRun& run : walker_.shapes().text()->read(node, viewport, walker_).runs) {
      const PathView path = walker_.shapes().view(run.contours);
      if (run.pen_width > 0) {
        lines.operands.push_back(area_under_pen(path, run.pen_width));
        guard.charge_segments(lines.operands.back().element_count(), node.line());
      } else {
        glyphs.path.add(path);
      }
    }
    if (!lines.operands.empty()) glyphs = Region::of(BooleanOp::unite, std::move(glyphs), std::move(lines));
    out.push_back(std::move(glyphs));
  } else if (is_shape(node.tag) && node.is_visible()) {
    out.push_back({.rule = static_cast<FillRule>(node[Key::clip_rule].choice)});
    const Range contours = walker_.shapes().contours_of(node, viewport, guard);
    out.back().path.add(walker_.shapes().view(contours));
  }
  if (out.size() == before) return true;
  Region& region = out.back();
  for (const Clip& clip : clips_of(node, viewport)) {
    guard.charge(scene_.regions[clip.region].element_count(), node.line());  // for the copy's memory
    region = Region::of(BooleanOp::intersect, std::move(region),
                        scene_.regions[clip.region].transformed(clip.transform));
  }
  region = region.transformed(walker_.own_transform(node, viewport));
  return true;
}

}  // namespace pathflat::svg
