#include "pathflat/parse/svg/walker.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/text/text_reader.h"
#include "pathflat/parse/svg/viewport.h"

namespace pathflat::svg {
namespace {

class Measurer : public Walker {
 public:
  using Walker::Walker;
  [[nodiscard]] const Box& box() const { return box_; }

 private:
  void on_shape(const Node& /*shape*/, Range contours, const Place& place) override {
    box_.include(shapes().view(contours).tight_bounds(place.transform));
  }

  void on_text(const Node& /*element*/, const TextBlock& block, const Place& place) override {
    if (!block.box.empty()) box_.include(place.transform * block.box);
  }

  Box box_;
};

/// The picture is drawn for a reader of English, so that the result does not depend on the machine.
bool passes_conditions(xml::Element element) {
  if (const auto extensions = element.attribute("requiredExtensions");
      extensions && trim(*extensions) != "http://www.w3.org/1999/xhtml") {
    return false;
  }
  const auto languages = element.attribute("systemLanguage");
  return !languages || std::ranges::any_of(split(*languages, ","), [](std::string_view language) {
    return equals_ignoring_case(language.substr(0, language.find('-')), "en");
  });
}

bool draws_in_place(Tag tag) {
  return is_shape(tag) || (tag >= Tag::svg && tag <= Tag::use) ||
         (tag >= Tag::text && tag <= Tag::foreign_object) || tag == Tag::unknown;
}

}  // namespace

bool Walker::is_enabled(const Node& node) {
  const bool has_conditions = node.has(Key::required_extensions) || node.has(Key::system_language);
  return node.is_displayed() && (!has_conditions || passes_conditions(node.element));
}

void Walker::walk_root(const Node& root, const Page& page) {
  const auto scope = guard_.enter(root.element);
  // The root's transform acts on the page's pixels, outside its viewBox.
  Place place{.viewport = root_viewport(page)};
  if (const Affine to_pixels = page.to_pixels(); root[Key::transform].is_set()) {
    place.transform = to_pixels.inverse().value_or(Affine{}) * own_transform(root, page.size) * to_pixels;
  }
  if (is_enabled(root)) walk_children(root, on_element(root, place));
}

Box Walker::bounding_box(const Node& node, Vector viewport) {
  Measurer measurer(source_, shapes_, guard_);
  if (node.element.parent()) {
    measurer.walk_content(node, nullptr, {.viewport = viewport});
  } else {
    measurer.walk_children(node, {.viewport = viewport});
  }
  return measurer.box();
}

Affine Walker::own_transform(const Node& node, Vector viewport) {
  Affine transform;
  if (node[Key::transform].is_set()) {
    const bool own_box = static_cast<TransformBox>(node[Key::transform_box].choice) == TransformBox::fill_box;
    Box box = own_box ? bounding_box(node, viewport) : Box::at({}, viewport);
    if (box.empty()) box = {{0, 0}, {0, 0}};
    const LengthContext lengths = source_.lengths(node, box.size());
    const Value& origin = node[Key::transform_origin];
    const auto offset = origin.is_set() ? parse_origin(origin.text, lengths) : Vector{};
    if (!offset) {
      source_.warn(node.line(),
                   fmt::format("transform-origin {} is invalid, and was ignored", quote(origin.text)));
    }
    transform = parse_transform(node[Key::transform].text, lengths)
                    .value_or(Affine{})
                    .about(box.min + offset.value_or(Vector{}));
  }
  if (node.tag != Tag::use) return transform;
  return transform * Affine::translate({source_.length(node, Key::x, viewport).value_or(0),
                                        source_.length(node, Key::y, viewport).value_or(0)});
}

bool Walker::is_choice(xml::Element element) {
  const Tag tag = source_.tag_of(element);
  if (tag == Tag::unknown || !passes_conditions(element)) return false;
  // The last one is taken in any case, so that its loss is reported.
  return tag != Tag::foreign_object || !element.next_sibling() || shapes_.text() == nullptr ||
         shapes_.text()->can_draw(element);
}

void Walker::walk_children(const Node& parent, const Place& place) {
  for (xml::Element child = parent.element.first_child(); child; child = child.next_sibling()) {
    const Tag tag = source_.tag_of(child);
    const bool choosing = parent.tag == Tag::switch_group;
    if (!draws_in_place(tag) || (choosing && !is_choice(child))) {
      guard_.charge(1, child.line());
      continue;
    }
    walk(child, parent, place);
    if (choosing) return;
  }
}

void Walker::walk(xml::Element element, const Node& parent, const Place& outer) {
  const auto scope = guard_.enter(element);
  const Node node = source_.node(element, parent);
  if (node.tag != Tag::symbol && !is_enabled(node)) return;
  Place place = outer;
  if (node[Key::transform].is_set() || node.tag == Tag::use) {
    place.transform = outer.transform * own_transform(node, outer.viewport);
  }
  walk_content(node, &parent, on_element(node, place));
}

void Walker::walk_content(const Node& node, const Node* parent, const Place& place) {
  if (is_shape(node.tag)) {
    const Range contours = shapes_.contours_of(node, place.viewport, guard_);
    if (!contours.empty()) on_shape(node, contours, place);
  } else if (node.tag == Tag::group || node.tag == Tag::switch_group) {
    walk_children(node, place);
  } else if (node.tag == Tag::use) {
    walk_use(node, place);
  } else if (node.tag == Tag::svg || node.tag == Tag::symbol) {
    walk_viewport(node, parent, place);
  } else if (node.tag == Tag::text || node.tag == Tag::foreign_object) {
    if (shapes_.text() != nullptr) on_text(node, shapes_.text()->read(node, place.viewport, *this), place);
  } else {
    on_other(node, place);
  }
}

void Walker::walk_use(const Node& use, const Place& place) {
  const xml::Element target =
      use.has(Key::href) ? source_.follow(use.attribute(Key::href), use.line()) : xml::Element();
  if (!target) return;
  if (guard_.is_open(target)) {
    return source_.warn(use.line(), fmt::format("a <use> of {} would contain itself, and was left out",
                                                quote(use.attribute(Key::href))));
  }
  const Tag tag = source_.tag_of(target);
  if (tag != Tag::symbol && !draws_in_place(tag)) return;
  // Inside a marker, the marked shape stays the context.
  const bool in_marker = !place.context_contours.empty();
  walk(target, use,
       in_marker
           ? place
           : Place{place.transform, place.viewport, place.group, &use, &place, {}, nullptr, place.lent_id});
}

void Walker::walk_viewport(const Node& node, const Node* parent, const Place& place) {
  const auto side = [&](Key key, double whole) {
    const auto from_use = parent != nullptr && parent->tag == Tag::use
                              ? source_.length(*parent, key, place.viewport)
                              : std::nullopt;
    return from_use.value_or(source_.length(node, key, place.viewport).value_or(whole));
  };
  const Point corner{source_.length(node, Key::x, place.viewport).value_or(0),
                     source_.length(node, Key::y, place.viewport).value_or(0)};
  const Box viewport =
      Box::at(corner, {side(Key::width, place.viewport.x), side(Key::height, place.viewport.y)});
  const Box content = read_view_box(source_, node).value_or(Box::at({}, viewport.size()));
  if (!viewport.has_area() || !content.has_area()) return;
  Place inner = node.clips_overflow() ? on_viewport_clip(viewport, place) : place;
  inner.transform =
      place.transform * parse_fit(node.attribute(Key::preserve_aspect_ratio)).map(content, viewport);
  inner.viewport = content.size();
  walk_children(node, inner);
}

}  // namespace pathflat::svg
