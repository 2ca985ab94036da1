#include "pathflat/parse/svg/text/flow_root.h"

#include "pathflat/parse/svg/text/run_painter.h"

namespace pathflat::svg {
namespace {

class FlowReader {
 public:
  explicit FlowReader(TextJob& job) : job_(job), source_(job.source()) {}

  TextBlock read() && {
    gather_paragraphs(job_.root());
    // Inkscape leaves many empty ones behind.
    const auto has_ink = [](const Paragraph& paragraph) {
      return std::ranges::any_of(paragraph.text().characters, [](char32_t c) { return c > ' '; });
    };
    if (std::ranges::none_of(paragraphs_, has_ink)) return {};
    const Box region = read_region();
    TextBlock block;
    double top = region.min.y;
    for (const Paragraph& paragraph : paragraphs_) {
      const text::Shaped shaped = job_.typesetter().shape(paragraph.text(), job_.line());
      text::Lines lines =
          text::set_lines(paragraph.text(), shaped, options_for(paragraph.owner(), region.size().x));
      std::erase_if(lines.lines, [&](const text::TextLine& line) {
        if (region.has_area() && top + line.baseline <= region.max.y) return false;
        if (!line.clusters.empty()) {
          source_.warn(job_.line(),
                       "flowed text that does not fit in its frame was left out; enlarge the frame");
        }
        return true;
      });
      paint_paragraph(job_, paragraph, shaped, places_on(lines, {region.min.x, top}), block);
      top += lines.size.y;
    }
    return block;
  }

 private:
  void gather_paragraphs(const Part& parent) {
    for (xml::Element child = parent.node.element.first_child(); child; child = child.next_sibling()) {
      const auto scope = job_.walker().guard().enter(child);
      if (child.name() != "flowPara" && child.name() != "flowDiv") continue;
      const Part* part = job_.add(child, parent);
      if (part == nullptr) continue;
      if (child.first_child() && child.first_child().name() == "flowPara") {
        gather_paragraphs(*part);
        continue;
      }
      Paragraph& paragraph = paragraphs_.emplace_back(*part, LineFeeds::break_lines);
      gather_spans(*part, paragraph);
      paragraph.add_line_break(*part);
    }
  }

  void gather_spans(const Part& part, Paragraph& paragraph) {
    paragraph.add(part.node.element.leading_text(), part);
    for (xml::Element child = part.node.element.first_child(); child; child = child.next_sibling()) {
      const auto scope = job_.walker().guard().enter(child);
      const Tag tag = source_.tag_of(child);
      if (const Part* inner = tag == Tag::text_part || tag == Tag::group ? job_.add(child, part) : nullptr) {
        gather_spans(*inner, paragraph);
        if (child.name() == "flowLine") paragraph.add_line_break(*inner);
      }
      paragraph.add(child.trailing_text(), part);
    }
  }

  Box read_region() {
    Box box;
    bool is_rectangle = true;
    for (xml::Element region = job_.root().node.element.first_child(); region;
         region = region.next_sibling()) {
      if (!region.name().starts_with("flowRegion")) continue;
      for (xml::Element child = region.first_child(); child; child = child.next_sibling()) {
        const auto scope = job_.walker().guard().enter(child);
        if (!box.empty() || region.name() != "flowRegion") {
          is_rectangle = false;
          continue;
        }
        const Node frame = source_.node(child, job_.root().node);
        const xml::Element shape =
            frame.has(Key::href) ? source_.follow(frame.attribute(Key::href), frame.line()) : child;
        if (!shape || !is_shape(source_.tag_of(shape))) continue;
        const Affine transform = job_.walker().own_transform(frame, job_.viewport());
        box = transform * job_.walker().bounding_box(frame, job_.viewport());
        is_rectangle = source_.tag_of(shape) == Tag::rect && transform.b == 0 && transform.c == 0;
      }
    }
    if (!is_rectangle) {
      source_.warn(job_.line(),
                   "flowed text was wrapped in the bounds of its first shape; only one upright rectangle is "
                   "supported");
    }
    return box;
  }

  /// Inkscape goes by text-anchor where text-align says nothing.
  [[nodiscard]] text::LineOptions options_for(const Part& owner, double width) const {
    text::LineOptions options = line_options(job_, owner, width);
    if (owner.inherited.align == TextAlign::start && owner.inherited.anchor != TextAnchor::start) {
      options.align = owner.inherited.anchor == TextAnchor::middle ? text::Align::center : text::Align::right;
    }
    if (owner.inherited.writing_mode == WritingMode::vertical) {
      source_.warn(job_.line(), "vertical flowed text was set horizontally");
    }
    return options;
  }

  TextJob& job_;
  Source& source_;
  std::vector<Paragraph> paragraphs_;
};

}  // namespace

TextBlock read_flow_root(TextJob& job) { return FlowReader(job).read(); }

}  // namespace pathflat::svg
