#include "pathflat/parse/svg/walker.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/text/text_reader.h"
#include "pathflat/parse/svg/viewport.h"

namespace pathflat::svg {
namespace {

class Measurer : public Walker {
 public:
  Measurer(const Walker& outer, TransformBox kind)
      : Walker(outer.source(), outer.shapes(), outer.guard()), kind_(kind) {}
  [[nodiscard]] const Box& box() const { return box_; }

 private:
  /// As in browsers, what is turned or skewed counts with the box around its own box.
  bool enters(const Node& node, const Place& place) override {
    if (place.transform.b == 0 && place.transform.c == 0) return true;
    if (const Box own = bounding_box(node, place.viewport, kind_); !own.empty()) {
      box_.include(place.transform * own);
    }
    return false;
  }

  void on_shape(const Node& shape, Range contours, const Place& place) override {
    const Value& stroke = shape[Key::stroke];
    if (kind_ == TransformBox::fill_box || (!stroke.is_set() && stroke.text.empty())) {
      return box_.include(shapes().view(contours).tight_bounds(place.transform));
    }
    const double width =
        source().lengths(shape, place.viewport).resolve(shape[Key::stroke_width].length(), Axis::diagonal);
    box_.include(place.transform * shapes().view(contours).tight_bounds().grown(width / 2));
  }

  void on_text(const Node& /*element*/, const TextBlock& block, const Place& place) override {
    if (!block.box.empty()) box_.include(place.transform * block.box);
  }

  void on_other(const Node& node, const Place& place) override {
    if (node.tag != Tag::image) return;
    const auto length = [&](Key key) { return source().length(node, key, place.viewport).value_or(0); };
    const Box image = Box::at({length(Key::x), length(Key::y)}, {length(Key::width), length(Key::height)});
    if (image.has_area()) box_.include(place.transform * image);
  }

  TransformBox kind_;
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

Vector whole_of(const LengthContext& lengths) {
  lengths.note_viewport_use();
  return lengths.viewport;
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

void Walker::walk_root(const Node& root, const Page& page, const Place& outer) {
  const auto scope = guard_.enter(root.element);
  Place place = outer;
  place.viewport = root_viewport(page);
  if (root.tag == Tag::symbol) return walk_children(root, on_element(root, place));
  if (!is_enabled(root)) return;
  // The root is a CSS box: its transform, clip and mask act on the page's pixels, outside its viewBox.
  const Affine to_pixels = page.to_pixels();
  Place box = outer;
  box.viewport = page.view_box.has_area() ? page.size : place.viewport;
  box.transform =
      outer.transform * to_pixels.inverse().value_or(Affine{}) * own_transform(root, box.viewport);
  Place inner = on_element(root, box);
  inner.transform = root.has_transform() ? box.transform * to_pixels : outer.transform;
  inner.viewport = place.viewport;
  walk_children(root, inner);
}

Box Walker::bounding_box(const Node& node, Vector viewport, TransformBox kind) {
  Measurer measurer(*this, kind);
  measurer.walk_content(node, {.viewport = viewport});
  return measurer.box();
}

Box Walker::reference_box(const Node& node, Vector viewport, TransformBox kind) {
  if (kind != TransformBox::view_box && node.element.parent()) return bounding_box(node, viewport, kind);
  return Box::at({}, whole_of(source_.lengths(viewport)));
}

Affine Walker::own_transform(const Node& node, Vector viewport) {
  Affine transform;
  if (node.has_transform()) {
    const auto kind = static_cast<TransformBox>(node[Key::transform_box].choice);
    Box box = kind == TransformBox::view_box ? Box::at({}, viewport) : reference_box(node, viewport, kind);
    if (box.empty()) box = {{0, 0}, {0, 0}};
    const LengthContext lengths = source_.lengths(node, box.size());
    const auto valid = [&](auto parsed, Key key) {
      if (!parsed) {
        source_.warn(node.line(), fmt::format("{} {} is invalid or not supported, and was ignored",
                                              name_of(key), quote(node[key].text)));
      }
      return parsed.value_or(typename decltype(parsed)::value_type{});
    };
    if (node[Key::transform].is_set()) {
      transform = valid(parse_transform(node[Key::transform].text, lengths), Key::transform);
    }
    for (const Key key : {Key::scale, Key::rotate, Key::translate}) {
      if (node[key].is_set()) {
        transform = valid(parse_single_transform(name_of(key), node[key].text, lengths), key) * transform;
      }
    }
    Vector origin = node.element.parent() ? Vector{} : whole_of(lengths) / 2;
    if (node[Key::transform_origin].is_set()) {
      origin = valid(parse_origin(node[Key::transform_origin].text, lengths), Key::transform_origin);
    }
    transform = transform.about(box.min + origin);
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
  if (node.has_transform() || node.tag == Tag::use) {
    place.transform = outer.transform * own_transform(node, outer.viewport);
  }
  if (node.tag == Tag::svg || node.tag == Tag::symbol) return walk_viewport(node, parent, place);
  if (enters(node, place)) walk_content(node, on_element(node, place));
}

void Walker::walk_content(const Node& node, const Place& place) {
  if (is_shape(node.tag)) {
    const Range contours = shapes_.contours_of(node, place.viewport, guard_);
    if (!contours.empty()) on_shape(node, contours, place);
  } else if (node.tag == Tag::group || node.tag == Tag::switch_group || node.tag == Tag::svg ||
             node.tag == Tag::symbol) {
    walk_children(node, place);
  } else if (node.tag == Tag::use) {
    walk_use(node, place);
  } else if ((node.tag == Tag::text || node.tag == Tag::foreign_object) && shapes_.text() != nullptr) {
    on_text(node, shapes_.text()->read(node, place.viewport, *this), place);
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
  std::optional<Box> box;
  Place own = place;
  own.paint_box = &box;
  Place inner = place;
  // Inside a marker, the marked shape stays the context.
  if (place.context_contours.empty()) {
    inner.context = &use;
    inner.context_place = &own;
  }
  walk(target, use, inner);
}

void Walker::walk_viewport(const Node& node, const Node& parent, const Place& place) {
  const auto side = [&](Key key, double Vector::*axis) {
    auto given = parent.tag == Tag::use ? source_.length(parent, key, place.viewport) : std::nullopt;
    if (!given) given = source_.length(node, key, place.viewport);
    return given ? *given : whole_of(source_.lengths(place.viewport)).*axis;
  };
  const Point corner{source_.length(node, Key::x, place.viewport).value_or(0),
                     source_.length(node, Key::y, place.viewport).value_or(0)};
  const Box viewport = Box::at(corner, {side(Key::width, &Vector::x), side(Key::height, &Vector::y)});
  const Box content = read_view_box(source_, node).value_or(Box::at({}, viewport.size()));
  if (!viewport.has_area() || !content.has_area()) return;
  Place inner = node.clips_overflow() ? on_viewport_clip(viewport, place) : place;
  inner.transform =
      place.transform * parse_fit(node.attribute(Key::preserve_aspect_ratio)).map(content, viewport);
  inner.viewport = content.size();
  // As in Chromium, its own clip path and mask are in the coordinates of its content.
  walk_children(node, on_element(node, inner));
}

}  // namespace pathflat::svg
