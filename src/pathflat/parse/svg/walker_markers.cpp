#include "pathflat/parse/svg/marker_sites.h"
#include "pathflat/parse/svg/viewport.h"
#include "pathflat/parse/svg/walker.h"

namespace pathflat::svg {
namespace {

Affine orientation(const Node& marker, Key position, Vector direction) {
  const std::string_view orient = trim(marker.element.attribute("orient").value_or(""));
  if (orient == "auto" || orient == "auto-start-reverse") {
    if (orient != "auto" && position == Key::marker_start) direction = -direction;
    return {direction.x, direction.y, -direction.y, direction.x, 0, 0};
  }
  Scanner scanner(orient);
  return Affine::rotate_degrees(to_angle_degrees(take_quantity(scanner).value_or(Quantity{})).value_or(0));
}

}  // namespace

void Walker::walk_markers(const Node& shape, Range contours, const Place& place) {
  if (!shape.has_markers()) return;
  const std::vector<MarkerSite> all_sites = marker_sites(shapes_.view(contours));
  const std::span<const MarkerSite> sites = all_sites;
  const double width =
      source_.lengths(shape, place.viewport).resolve(shape[Key::stroke_width].length(), Axis::diagonal);
  Place marked{place.transform, place.viewport, place.group, &shape,
               &place,          contours,       nullptr,     place.is_whitened};
  marked.attributes = place.attributes;

  const auto draw = [&](Key position, std::span<const MarkerSite> chosen) {
    const xml::Element element = source_.follow(shape, position, Tag::marker);
    if (!element || guard_.is_open(element)) return;  // its content often inherits the marker itself
    const Node marker = source_.node_in_place(element);
    const double scale = element.attribute("markerUnits") == "userSpaceOnUse" ? 1 : width;
    if (scale == 0) return;
    for (const MarkerSite& site : chosen) {
      const Affine at_vertex = Affine::translate(site.point - Point{}) *
                               orientation(marker, position, site.direction) * Affine::scale(scale, scale);
      walk_marker(marker, at_vertex, marked);
    }
  };
  draw(Key::marker_start, sites.first(1));
  if (sites.size() > 2) draw(Key::marker_mid, sites.subspan(1, sites.size() - 2));
  draw(Key::marker_end, sites.last(1));
}

void Walker::walk_marker(const Node& marker, const Affine& at_vertex, const Place& place) {
  constexpr double kDefaultMarkerSide = 3;
  const auto scope = guard_.enter(marker.element);
  const auto read = [&](std::string_view name, Axis axis, double otherwise) {
    const auto length = source_.read_length(marker.element.attribute(name), name, marker.line());
    return length ? source_.lengths(marker, place.viewport).resolve(*length, axis) : otherwise;
  };
  const Box viewport = Box::at({}, {read("markerWidth", Axis::x, kDefaultMarkerSide),
                                    read("markerHeight", Axis::y, kDefaultMarkerSide)});
  const Box content = read_view_box(source_, marker).value_or(viewport);
  if (!viewport.has_area() || !content.has_area()) return;
  const Affine fit = parse_fit(marker.attribute(Key::preserve_aspect_ratio)).map(content, viewport);
  const Point anchor = fit * Point{read("refX", Axis::x, 0), read("refY", Axis::y, 0)};

  Place inner = place;
  inner.transform = place.transform * at_vertex * Affine::translate(Point{} - anchor);
  if (marker.clips_overflow()) inner = on_viewport_clip(viewport, inner);
  inner.transform = inner.transform * fit;
  inner.viewport = content.size();
  walk_children(marker, on_element(marker, inner));
}

}  // namespace pathflat::svg
