#include "pathflat/splice/survey.h"

#include "pathflat/parse/svg/paint/clips.h"
#include "pathflat/parse/svg/paint/patterns.h"
#include "pathflat/parse/svg/paint/servers.h"
#include "pathflat/parse/svg/viewport.h"
#include "pathflat/splice/sizes.h"

namespace pathflat {
namespace {

using svg::Key;
using svg::Node;
using svg::Place;
using svg::Tag;

class Surveyor : public svg::Walker {
 public:
  Surveyor(svg::Source& source, svg::ShapeStore& shapes, ExpansionGuard& guard, std::vector<Usage>& usages)
      : Walker(source, shapes, guard), usages_(usages), visits_(usages.size()) {}

 private:
  Place on_element(const Node& node, const Place& place) override {
    follow_clips(node, node, place);
    if (const xml::Element mask = source().follow(node, Key::mask, Tag::mask)) {
      walk_definition(mask, in_units(mask.attribute("maskContentUnits"), node, place), place);
    }
    if (svg::is_shape(node.tag) || node.tag == Tag::text) {
      for (const Key paint : {Key::fill, Key::stroke}) follow_pattern(node, paint, place);
    }
    return place;
  }

  void on_shape(const Node& shape, Range contours, const Place& place) override {
    Usage& usage = usages_[shape.element.index()];
    usage.scale = std::max(usage.scale, place.transform.max_scale());
    if (shape.tag != Tag::path && !usage.contours) usage.contours = contours;
    if (usage.contours && usage.contours != contours) {
      usage.has_several_sizes |= !is_same_size(shapes().view(*usage.contours), shapes().view(contours));
    }
    usage.must_stay_shape |= clip_depth_ > 0;
    usage.inherits_unused_markers |= shape.names_markers() && !shape.has_markers();
    if (!shape.has_markers() || clip_depth_ > 0) return;
    usage.has_end_markers |= shape[Key::marker_start].is_set() || shape[Key::marker_end].is_set();
    usage.has_mid_markers |= shape[Key::marker_mid].is_set();
    walk_markers(shape, contours, place);
  }

  Affine in_units(std::optional<std::string_view> units, const Node& user, const Place& place) {
    return units == "objectBoundingBox" ? Affine::onto(reference_box(user, place.viewport)) : Affine{};
  }

  /// A definition is walked again only when it is drawn larger than before, or in another viewport.
  void walk_definition(xml::Element element, const Affine& to_user, const Place& place) {
    const double scale = (place.transform * to_user).max_scale();
    Visit& last = visits_[element.index()];
    if (guard().is_open(element) || !(scale > last.scale || (scale > 0 && place.viewport != last.viewport))) {
      return;
    }
    last = {std::max(scale, last.scale), place.viewport};
    const auto scope = guard().enter(element);
    walk_children(source().node_in_place(element), {Affine::scale(scale, scale), place.viewport});
  }

  void follow_clips(const Node& referrer, const Node& clipped, const Place& place) {
    const xml::Element element = source().follow(referrer, Key::clip_path, Tag::clip_path);
    if (!element || guard().is_open(element)) return;
    const Node clip_path = source().node_in_place(element);
    ++clip_depth_;
    walk_definition(element, svg::clip_content_transform(*this, clip_path, clipped, place.viewport), place);
    --clip_depth_;
    const auto scope = guard().enter(element);
    follow_clips(clip_path, clipped, place);
  }

  void follow_pattern(const Node& node, Key paint, const Place& place) {
    const xml::Element element =
        node[paint].text.empty() ? xml::Element() : source().follow(node[paint].text, node.line());
    if (!element || source().tag_of(element) != Tag::pattern) return;
    // Text is not laid out here, so its box is taken to be the viewport.
    const Box box = node.tag == Tag::text ? Box::at({}, place.viewport) : bounding_box(node, place.viewport);
    const auto tile = svg::read_tile(source(), element, box, place.viewport);
    if (!tile) {
      // An animation or a script may yet give it a size.
      walk_definition(element,
                      svg::read_server_transform(source(), {&element, 1}, "patternTransform", place.viewport),
                      place);
    } else if (tile->holder) {
      walk_definition(tile->holder, tile->placement * tile->content, place);
    }
  }

  struct Visit {
    double scale = 0;
    Vector viewport{};
  };

  std::vector<Usage>& usages_;
  std::vector<Visit> visits_;
  int clip_depth_ = 0;
};

void mark_followed_paths(svg::Source& source, std::vector<Usage>& usages) {
  for (std::uint32_t i = 0; i < source.document().size(); ++i) {
    const xml::Element element(source.document(), i);
    if (element.name() != "textPath" && element.name() != "mpath") continue;
    const auto reference =
        element.attribute("href").value_or(element.attribute("href", xml::Namespace::xlink).value_or(""));
    if (const xml::Element path = source.follow(reference, element.line())) {
      usages[path.index()].must_stay_shape = true;
    }
  }
}

}  // namespace

Survey survey(svg::Source& source) {
  Diagnostics unheeded;
  ExpansionGuard guard(source.document());
  const Node root = source.node_in_place(source.document().root());
  Survey found{svg::read_page(source, root), std::vector<Usage>(source.document().size())};
  svg::ShapeStore shapes(source, unheeded, found.pool);
  Surveyor surveyor(source, shapes, guard, found.usages);
  surveyor.walk_root(root, found.page);
  // A page that leaves its size to the viewer is drawn at a second one.
  const Vector viewport = svg::root_viewport(found.page);
  if (const xml::Element child = root.element.first_child()) {
    const Vector smaller = viewport_in_place(source, child, viewport / 2);
    if (smaller != viewport_in_place(source, child, viewport)) {
      surveyor.walk_root(root, Page::around(Box::at({}, smaller), found.page.dpi));
    }
  }
  mark_followed_paths(source, found.usages);
  if (!found.page.view_box.has_area()) {
    svg::complete_page(found.page, surveyor.bounding_box(root, svg::root_viewport(found.page)));
  }
  return found;
}

}  // namespace pathflat
