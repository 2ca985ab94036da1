#include "pathflat/parse/svg/text/html/box_tree.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/text/run_painter.h"

namespace pathflat::svg {
namespace {

bool is_only_content(xml::Element element) {
  return !element.previous_sibling() && !element.next_sibling() && trim(element.parent().content()).empty();
}

class HtmlTreeReader {
 public:
  explicit HtmlTreeReader(TextJob& job) : job_(job) {}

  HtmlTree read() && {
    HtmlBox root{&job_.root()};
    root.style.display = Display::block;
    fill(root);
    return {std::move(root), std::move(unsupported_)};
  }

 private:
  void fill(HtmlBox& box) {
    add_content(*box.part, box);
    close_paragraph(box);
  }

  static Paragraph& open_paragraph(HtmlBox& box) {
    if (box.children.empty() || !box.children.back().paragraph) {
      HtmlBox& added = box.children.emplace_back(HtmlBox{box.part});
      added.style.display = Display::block;
      added.paragraph.emplace(*box.part, LineFeeds::break_lines);
    }
    return *box.children.back().paragraph;
  }

  static void close_paragraph(HtmlBox& box) {
    if (box.children.empty() || !box.children.back().paragraph) return;
    box.children.back().paragraph->finish();
    if (box.children.back().paragraph->size() == 0) box.children.pop_back();
  }

  void add_content(const Part& part, HtmlBox& box) {
    const auto add_text = [&](const std::string& data) {
      if (!data.empty()) open_paragraph(box).add(data, part);
    };
    add_text(part.node.element.leading_text());
    for (xml::Element child = part.node.element.first_child(); child; child = child.next_sibling()) {
      if (unsupported_.empty()) add_element(child, part, box);
      add_text(child.trailing_text());
    }
  }

  void add_element(xml::Element element, const Part& parent, HtmlBox& box) {
    const auto scope = job_.walker().guard().enter(element);
    const Tag tag = job_.source().tag_of(element);
    if (tag == Tag::style || tag == Tag::undrawn || element.name() == "head") return;
    const auto defaults = tag == Tag::html ? html_defaults(element) : std::nullopt;
    Part* part = job_.add(element, parent, defaults.value_or(""));
    if (part == nullptr) return;
    BoxStyle style = read_box_style(part->node, job_.source().lengths(part->node, job_.viewport()));
    if (!style.unsupported.empty()) unsupported_ = fmt::format("the style {}", quote(style.unsupported));
    if (part->inherited.writing_mode == WritingMode::vertical) unsupported_ = "vertical text";
    if (!defaults) unsupported_ = fmt::format("the element {}", quote(element.name()));
    if (element.name() == "br") return open_paragraph(box).add_line_break(*part);

    const bool is_flex_item = box.style.display == Display::flex && &parent == box.part;
    const bool is_inline = style.display == Display::inline_text ||
                           (style.display == Display::inline_block && !is_only_content(element));
    if (is_inline && !is_flex_item) {
      if (background_of(*part)) part->backdrop = part;
      if (style.border() > 0) unsupported_ = "a border round inline text";
      // As in Chromium.
      const std::string_view raised = declared_value(part->node, "vertical-align");
      if (raised == "super") part->rise += parent.style.font.size / 3 + 1;
      if (raised == "sub") part->rise -= parent.style.font.size / 5 + 1;
      return add_content(*part, box);
    }
    part->backdrop = nullptr;
    part->rise = 0;
    close_paragraph(box);
    fill(box.children.emplace_back(HtmlBox{part, std::move(style)}));
  }

  TextJob& job_;
  std::string unsupported_;
};

}  // namespace

HtmlTree read_html_tree(TextJob& job) { return HtmlTreeReader(job).read(); }

}  // namespace pathflat::svg
