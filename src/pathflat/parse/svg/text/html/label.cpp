#include "pathflat/parse/svg/text/html/label.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/text/html/box_layout.h"
#include "pathflat/parse/svg/text/run_painter.h"

namespace pathflat::svg {
namespace {

/// A frame is sized for its author's fonts. A label that is this much larger in ours is still shown whole.
constexpr double kToleratedOverflow = 0.15;

void paint_box_itself(const TextJob& job, const HtmlBox& box, const Box& area, TextBlock& out) {
  if (!area.has_area()) return;
  Path outline;
  outline.add_rectangle(area);
  if (const auto color = background_of(*box.part)) paint_area(job, *box.part, outline, *color, out);
  if (box.style.border() == 0) return;
  if (const Box hole = area.grown(-box.style.border()); hole.has_area()) {
    outline.add_polyline(
        std::array<Point, 4>{hole.min, {hole.min.x, hole.max.y}, hole.max, {hole.max.x, hole.min.y}},
        Closure::closed);
  }
  paint_area(job, *box.part, outline, box.style.border_color.value_or(box.part->node[Key::color].color), out);
}

/// Of what a box with hidden overflow holds, the letters whose middle is outside `shown` are left out.
void paint_html_box(const TextJob& job, const HtmlBox& box, Point corner, std::optional<Box> shown,
                    TextBlock& out) {
  const Box area = Box::at(corner, box.size);
  if (!box.paragraph) {
    paint_box_itself(job, box, area, out);
    if (box.style.hides_overflow) shown = area.intersection(shown.value_or(area));
    for (const HtmlBox& child : box.children) paint_html_box(job, child, corner + child.offset, shown, out);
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
  if (!unsupported.empty()) {
    job.source().diagnostics().note(job.line(),
                                    fmt::format("the fallback of a label was drawn, because {} is not "
                                                "supported in a <foreignObject>",
                                                unsupported));
  }
  return unsupported.empty();
}

}  // namespace pathflat::svg
