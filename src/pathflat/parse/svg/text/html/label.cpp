#include "pathflat/parse/svg/text/html/label.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/text/html/box_layout.h"
#include "pathflat/parse/svg/text/html/fallback.h"
#include "pathflat/parse/svg/text/html/list_marker.h"
#include "pathflat/parse/svg/text/run_painter.h"

namespace pathflat::svg {
namespace {

/// A frame is sized for its author's fonts. A label that is this much larger in ours is still shown whole.
constexpr double kToleratedOverflow = 0.15;

void paint_rectangle(const TextJob& job, const HtmlBox& box, const Box& area,
                     const std::optional<Color>& color, TextBlock& out) {
  if (!area.has_area() || !color || color->alpha == 0) return;
  Path outline;
  outline.add_rectangle(area);
  paint_area(job, *box.part, outline, *color, out);
}

void paint_box_itself(const TextJob& job, const HtmlBox& box, const Box& area, TextBlock& out) {
  if (!area.has_area()) return;
  paint_rectangle(job, box, area, box.style.background, out);
  const auto& [top, right, bottom, left] = box.style.borders;
  const Box hole{area.min + Vector{left.width(), top.width()},
                 area.max - Vector{right.width(), bottom.width()}};
  if (top != right || top != bottom || top != left || !hole.has_area()) {
    paint_rectangle(job, box, {area.min, {area.max.x, hole.min.y}}, top.color, out);
    paint_rectangle(job, box, {{hole.max.x, area.min.y}, area.max}, right.color, out);
    paint_rectangle(job, box, {{area.min.x, hole.max.y}, area.max}, bottom.color, out);
    paint_rectangle(job, box, {area.min, {hole.min.x, area.max.y}}, left.color, out);
  } else if (const Color color = top.color.value_or(Color{}); top.width() > 0 && color.alpha > 0) {
    Path outline;
    outline.add_rectangle(area);
    outline.add_polyline(
        std::array<Point, 4>{hole.min, {hole.min.x, hole.max.y}, hole.max, {hole.max.x, hole.min.y}},
        Closure::closed);
    paint_area(job, *box.part, outline, color, out);
  }
}

void paint_table_rules(const TextJob& job, const HtmlBox& box, const Table& table, Point corner,
                       TextBlock& out) {
  const Point origin =
      corner + Vector{box.style.borders[kLeftSide].width(), box.style.borders[kTopSide].width()};
  const auto node = [&](std::uint32_t row, std::uint32_t column) {
    const double x = table.lefts[column];
    return origin + Vector{is_reversed(box) ? table.lefts.back() - x : x, table.tops[row]};
  };
  for (const TableRule& rule : table.rules) {
    Box line;
    line.include(node(rule.rows.begin, rule.columns.begin));
    line.include(node(rule.rows.end, rule.columns.end));
    paint_rectangle(job, box, line.grown(rule.border.width() / 2), rule.border.color, out);
  }
}

/// Of what a box with hidden overflow holds, the letters whose middle is outside `shown` are left out.
void paint_html_box(const TextJob& job, const HtmlBox& box, Point corner, std::optional<Box> shown,
                    TextBlock& out) {
  const Box area = Box::at(corner, box.size);
  if (!box.paragraph) {
    paint_box_itself(job, box, area, out);
    if (box.style.hides_overflow) shown = area.intersection(shown.value_or(area));
    for (const HtmlBox& child : box.children) paint_html_box(job, child, corner + child.offset, shown, out);
    if (box.table) paint_table_rules(job, box, *box.table, corner, out);
    if (!box.marker) return;
    const Box place = Box::at(corner + box.marker->offset, box.marker->size);
    if (box.marker->paragraph) {
      paint_html_box(job, *box.marker, place.min, shown, out);
    } else if (place.has_area() && (!shown || shown->touches(place))) {
      paint_area(job, *box.part, bullet_outline(box.part->inherited.list_marker, place),
                 box.part->node[Key::color].color, out);
    }
    return;
  }
  ClusterPlaces places = places_on(box.lines, corner);
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (!places[i]) continue;
    places[i]->f = std::round(places[i]->f);  // browsers put baselines on whole pixels
    const text::Cluster& cluster = box.shaped.clusters[i];
    const Point middle =
        *places[i] * Point{cluster.advance / 2, -box.shaped.metrics[cluster.span].x_height / 2};
    if (shown && !shown->touches({middle, middle})) places[i].reset();
  }
  paint_paragraph(job, *box.paragraph, box.shaped, places, out);
}

}  // namespace

TextBlock read_label(TextJob& job) {
  const Node& node = job.root().node;
  const auto length = [&](Key key) { return job.source().length(node, key, job.viewport()).value_or(0); };
  const Box frame = Box::at({length(Key::x), length(Key::y)}, {length(Key::width), length(Key::height)});
  if (node.clips_overflow() && !frame.has_area()) return {};
  HtmlTree tree = read_html_tree(job);
  if (!tree.unsupported.empty()) {
    if (!node.is_visible()) return {};
    job.source().warn(job.line(),
                      fmt::format("a label was left out, because {} is not supported in a <foreignObject>; "
                                  "export the drawing with plain SVG text",
                                  tree.unsupported));
    return {};
  }
  lay_out_label(job, tree.root, frame.size());
  TextBlock block;
  paint_html_box(job, tree.root, frame.min, std::nullopt, block);
  Box painted;
  for (const TextRun& run : block.runs) {
    painted.include(job.walker().shapes().view(run.contours).tight_bounds());
  }
  const Vector margin = kToleratedOverflow * frame.size();
  const Box tolerated{frame.min - margin, frame.max + margin};
  if (node.clips_overflow() && !painted.empty() &&
      !(tolerated.touches({painted.min, painted.min}) && tolerated.touches({painted.max, painted.max}))) {
    block.clip = frame;
  }
  block.box = frame;
  return block;
}

bool accept_label(TextJob& job) {
  const std::string unsupported = read_html_tree(job).unsupported;
  if (unsupported.empty()) return true;
  const Node& node = job.root().node;
  const std::string reason = fmt::format("because {} is not supported in a <foreignObject>", unsupported);
  if (const std::string word = word_lost_by_fallback(job.source(), node.element);
      word.empty() || !node.is_visible()) {
    job.source().diagnostics().note(job.line(), "the fallback of a label was drawn, " + reason);
  } else {
    job.source().warn(job.line(), fmt::format("a label lost words, such as {}: its shorter fallback was "
                                              "drawn, {}; export the drawing with plain SVG text",
                                              quote(word), reason));
  }
  return false;
}

}  // namespace pathflat::svg
