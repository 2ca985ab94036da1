#include "pathflat/parse/xaml/geometry/figures.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/path_data.h"
#include "pathflat/parse/scanner.h"

namespace pathflat::xaml {
namespace {

void add_arc(Markup& markup, xml::Element segment, Path& out) {
  const Point size = markup.point(segment, "Size").value_or(Point{});
  if (size.x < 0 || size.y < 0) {
    markup.warn(segment, "the Size of an ArcSegment is negative; its sign was ignored");
  }
  const auto direction = markup.choice<Direction>(
      segment, "SweepDirection",
      {{"Clockwise", Direction::clockwise}, {"Counterclockwise", Direction::counterclockwise}});
  out.arc_to(with_xaml_rules(
      {out.current_point(), markup.point(segment, "Point").value_or(Point{}), size.x, size.y,
       markup.number(segment, "RotationAngle").value_or(0),
       markup.flag(segment, "IsLargeArc").value_or(false) ? ArcSize::large : ArcSize::small,
       direction.value_or(markup.is_avalonia() ? Direction::clockwise : Direction::counterclockwise)}));
}

void add_segment(Markup& markup, xml::Element segment, Path& out) {
  const auto scope = markup.guard().enter(segment);
  std::string_view type = segment.name();
  if (type == "ArcSegment") return add_arc(markup, segment, out);
  const bool is_poly = type.starts_with("Poly");
  const auto degree =
      find_keyword<std::size_t>({{"LineSegment", 1}, {"QuadraticBezierSegment", 2}, {"BezierSegment", 3}},
                                type.substr(is_poly ? 4 : 0));
  if (!degree) return markup.warn(segment, fmt::format("{} is not a segment, and was left out", quote(type)));

  std::vector<Point> points = is_poly ? read_points(markup, segment) : std::vector<Point>();
  for (std::size_t i = 0; !is_poly && i < *degree; ++i) {
    constexpr std::string_view kNames[] = {"Point1", "Point2", "Point3"};
    points.push_back(markup.point(segment, *degree == 1 ? "Point" : kNames[i]).value_or(Point{}));
  }
  if (points.size() % *degree != 0) {
    markup.warn(segment, fmt::format("the last Points of a {} make no whole curve, and were ignored", type));
  }
  for (std::span<const Point> p = points; p.size() >= *degree; p = p.subspan(*degree)) {
    if (*degree == 1) out.line_to(p[0]);
    if (*degree == 2) out.conic_to(p[0], 1, p[1]);
    if (*degree == 3) out.cubic_to(p[0], p[1], p[2]);
  }
}

/// The figure without the segments at the given places. A closed figure stays joined across its start.
void add_stroked_runs(const Contour& figure, const std::vector<bool>& is_stroked, Path& out) {
  std::vector<Segment> segments;
  figure.for_each_segment([&](const auto& curve) { segments.emplace_back(curve); });
  const auto first_gap = static_cast<std::size_t>(std::ranges::find(is_stroked, false) - is_stroked.begin());
  bool is_drawing = false;
  for (std::size_t step = 0; step < segments.size(); ++step) {
    const std::size_t i = (step + (figure.closure == Closure::closed ? first_gap : 0)) % segments.size();
    const bool was_drawing = std::exchange(is_drawing, i >= is_stroked.size() || is_stroked[i]);
    if (!is_drawing) continue;
    std::visit(
        [&](const auto& curve) {
          if (!was_drawing) out.move_to(curve.start);
          out.append(curve);
        },
        segments[i]);
  }
}

}  // namespace

std::vector<Point> read_points(Markup& markup, xml::Element element) {
  std::vector<Point> points;
  if (const Value value = markup.get(element, "Points"); !value.text) {
    for (const xml::Element item : markup.items(element, "Points")) {
      const auto pair = parse_numbers(markup.value_of(item).text.value_or(""));
      points.push_back(pair && pair->size() == 2 ? Point{pair->front(), pair->back()}
                                                 : Point{markup.number(item, "X").value_or(0),
                                                         markup.number(item, "Y").value_or(0)});
    }
    return points;
  }
  const std::vector<double> numbers = markup.numbers(element, "Points").value_or(std::vector<double>());
  if (numbers.size() % 2 != 0) {
    markup.warn(element, "the last number of Points has no partner, and was ignored");
  }
  for (std::size_t i = 1; i < numbers.size(); i += 2) points.push_back({numbers[i - 1], numbers[i]});
  return points;
}

void add_figure(Markup& markup, xml::Element figure, Geometry& out) {
  const bool is_lone = is_segment(figure.name());
  Path path;
  path.move_to(markup.point(figure, "StartPoint").value_or(Point{}));
  std::vector<bool> is_stroked;
  for (const xml::Element segment : is_lone ? std::vector{figure} : markup.items(figure, "Segments")) {
    add_segment(markup, segment, path);
    is_stroked.resize(path.contour(0).verbs.size(), markup.flag(segment, "IsStroked").value_or(true));
  }
  if (markup.flag(figure, "IsClosed").value_or(markup.is_avalonia() && !is_lone)) path.close();

  const bool is_filled = markup.flag(figure, "IsFilled").value_or(true);
  const bool has_gaps = std::ranges::find(is_stroked, false) != is_stroked.end();
  if (!is_filled && !out.filled) out.filled = out.whole.path;
  if (has_gaps && !out.stroked) out.stroked = out.whole.path;
  out.whole.path.add(path);
  if (out.filled && is_filled) out.filled->add(path);
  if (out.stroked && has_gaps) add_stroked_runs(path.contour(0), is_stroked, *out.stroked);
  if (out.stroked && !has_gaps) out.stroked->add(path);
}

}  // namespace pathflat::xaml
