#include "pathflat/parse/svg/text/html/box_tree.h"

#include <algorithm>
#include <utility>

#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/svg/text/html/element_styles.h"
#include "pathflat/parse/svg/text/run_painter.h"

namespace pathflat::svg {
namespace {

bool is_only_content(xml::Element element) {
  return !element.previous_sibling() && !element.next_sibling() && trim(element.parent().content()).empty();
}

std::optional<int> integer_attribute(xml::Element element, std::string_view name) {
  constexpr double kLargest = 1e9;
  const auto number = parse_number(element.attribute(name).value_or(""));
  return number ? std::optional(static_cast<int>(std::clamp(*number, -kLargest, kLargest))) : std::nullopt;
}

/// The numbering of a list.
struct ItemCounter {
  int next = 1;
  int step = 1;

  static ItemCounter of(xml::Element list) {
    if (!list.attribute("reversed")) return {integer_attribute(list, "start").value_or(1)};
    int count = 0;
    for (xml::Element item = list.first_child(); item; item = item.next_sibling()) {
      count += item.name() == "li" ? 1 : 0;
    }
    return {integer_attribute(list, "start").value_or(count), -1};
  }
};

bool holds_rows(const HtmlBox& box) {
  return std::ranges::any_of(box.children,
                             [](const HtmlBox& child) { return child.style.display > Display::table; });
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
    const xml::Element element = box.part->node.element;
    if (box.style.display == Display::list_item) add_marker(box);
    const bool is_list = element.name() == "ol" || element.name() == "ul";
    const ItemCounter outer = is_list ? std::exchange(counter_, ItemCounter::of(element)) : counter_;
    add_content(*box.part, box);
    if (is_list) counter_ = outer;
    close_paragraph(box);
    if (box.marker && box.children.empty()) open_paragraph(box).add_line_break(*box.part);
    if (!unsupported_.empty() || !holds_rows(box)) return;
    if (box.style.display == Display::table) {
      unsupported_ = make_table(box);
      if (const auto& table = box.table) {
        job_.walker().guard().charge(table->column_widths.size() * (1 + table->row_heights.size()) / 2,
                                     job_.line());
      }
    } else if (box.style.display < Display::table || box.style.display == Display::cell) {
      unsupported_ = "a row outside a table";
    }
  }

  void add_marker(HtmlBox& item) {
    const Part& part = *item.part;
    const ListMarker kind = part.inherited.list_marker;
    const int number = integer_attribute(part.node.element, "value").value_or(counter_.next);
    counter_.next = number + counter_.step;
    if (kind == ListMarker::unsupported) unsupported_ = "this kind of list marker";
    if (kind == ListMarker::none || kind == ListMarker::unsupported) return;
    if (part.inherited.has_marker_inside) {
      return open_paragraph(item).add(list_marker_text(kind, number), part);
    }
    item.marker = std::make_unique<HtmlBox>(HtmlBox{&part});
    if (is_bullet(kind)) return;
    item.marker->paragraph.emplace(part, LineFeeds::break_lines).add(list_marker_text(kind, number), part);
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
    const auto defaults = tag == Tag::html ? html_defaults(element, parent.inherited) : std::nullopt;
    Part* part = job_.add(element, parent, defaults.value_or(""));
    if (part == nullptr) return;
    BoxStyle style = read_box_style(part->node, part->inherited.direction,
                                    job_.source().lengths(part->node, job_.viewport()));
    style.background = background_of(*part);
    // A cell by itself is a table of one cell.
    if (style.display == Display::cell && box.style.display != Display::row) style.display = Display::table;
    if (!style.unsupported.empty()) unsupported_ = fmt::format("the style {}", quote(style.unsupported));
    if (part->inherited.writing_mode == WritingMode::vertical) unsupported_ = "vertical text";
    if (!defaults) unsupported_ = fmt::format("the element {}", quote(element.name()));
    if (element.name() == "br") return open_paragraph(box).add_line_break(*part);

    const bool is_flex_item = box.style.display == Display::flex && &parent == box.part;
    const bool is_inline = style.display == Display::inline_text ||
                           (style.display == Display::inline_block && !is_only_content(element));
    if (is_inline && !is_flex_item) {
      if (style.background) part->backdrop = part;
      if (style.has_border()) unsupported_ = "a border round inline text";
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
  ItemCounter counter_;
};

}  // namespace

HtmlTree read_html_tree(TextJob& job) { return HtmlTreeReader(job).read(); }

}  // namespace pathflat::svg
