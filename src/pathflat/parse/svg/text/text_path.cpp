#include "pathflat/parse/svg/text/text_path.h"

#include "pathflat/parse/path_data.h"

namespace pathflat::svg {

TextPath::TextPath(const Path& path) {
  for (const Contour contour : PathView(path)) {
    contour.for_each_segment([&](const auto& segment) {
      Ruler ruler(segment);
      const double size = ruler.length();
      end_ = segment.end;
      if (!(size > 0)) return;
      pieces_.push_back({segment, std::move(ruler), length_});
      length_ += size;
    });
  }
}

std::optional<TextPath> TextPath::read(const TextJob& job, const Node& element) {
  Source& source = job.source();
  Walker& walker = job.walker();
  Path path;
  std::optional<double> declared_length;
  if (const auto data = element.element.attribute("path")) {
    if (const auto error = parse_path_data(*data, PathDialect::svg, path).error) {
      source.warn(element.line(), error->message(""));
    }
  }
  if (path.contour_count() == 0) {
    const xml::Element target =
        element.has(Key::href) ? source.follow(element.attribute(Key::href), element.line()) : xml::Element();
    if (!target || !is_shape(source.tag_of(target))) {
      source.warn(element.line(), "the text of a <textPath> was left out, because it names no path");
      return std::nullopt;
    }
    const Node shape = source.node_in_place(target);
    const Affine transform = walker.own_transform(shape, job.viewport());
    path.add(walker.shapes().view(walker.shapes().contours_of(shape, job.viewport(), walker.guard())),
             transform);
    declared_length = parse_number(shape.attribute(Key::path_length));
  }
  walker.guard().charge(PathView(path).segment_count(), element.line());  // measuring a curve is slow
  TextPath out(path);
  out.is_reversed_ = element.element.attribute("side") == "right";
  if (const auto offset =
          source.read_length(element.element.attribute("startOffset"), "startOffset", element.line())) {
    out.offset_ = source.lengths(element, {out.length_, out.length_}).resolve(*offset, Axis::x);
    if (declared_length > 0 && offset->unit != LengthUnit::percent) {
      out.offset_ *= out.length_ / *declared_length;
    }
  }
  return out;
}

std::optional<Affine> TextPath::frame_at(double distance) const {
  distance = is_reversed_ ? length_ - distance - offset_ : distance + offset_;
  if (pieces_.empty() || !(distance >= 0 && distance <= length_)) return std::nullopt;
  const Piece& piece = *std::prev(std::ranges::upper_bound(pieces_, distance, {}, &Piece::start));
  const double t = piece.ruler.parameter_at(distance - piece.start);
  return std::visit(
      [&](const auto& segment) {
        Vector along = segment.derivative(t);
        if (along == Vector{}) along = tangent_cone(segment)[t < 1 ? 0 : 2];
        along = normalized(is_reversed_ ? -along : along);
        const Point at = segment.point(t);
        return Affine{along.x, along.y, -along.y, along.x, at.x, at.y};
      },
      piece.segment);
}

}  // namespace pathflat::svg
