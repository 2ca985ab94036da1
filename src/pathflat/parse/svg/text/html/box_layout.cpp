#include "pathflat/parse/svg/text/html/box_layout.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "pathflat/parse/svg/text/html/list_marker.h"
#include "pathflat/parse/svg/text/html/table_sizes.h"

namespace pathflat::svg {
namespace {

constexpr double kUnlimitedWidth = std::numeric_limits<double>::infinity();

/// The content box that percentages refer to. Its height may be unknown.
struct Room {
  std::optional<double> width;
  std::optional<double> height;
};

enum class Sizing { fill, shrink, given };

std::optional<double> in_pixels(const std::optional<CssLength>& length, std::optional<double> whole) {
  if (!length || (length->unit == LengthUnit::percent && !whole)) return std::nullopt;
  return length->unit == LengthUnit::percent ? length->value / 100 * *whole : length->value;
}

/// The lengths of one box, with its sizes as those of the content.
struct BoxLengths {
  BoxLengths(const BoxStyle& box_style, const Room& outer) : style(box_style), room(outer) {
    for (std::size_t i = 0; i < inset.size(); ++i) {
      margin[i] = in_pixels(style.margin[i], room.width).value_or(0);
      inset[i] =
          std::max(0.0, in_pixels(style.padding[i], room.width).value_or(0)) + style.borders[i].width();
    }
    insets = {inset[kLeftSide] + inset[kRightSide], inset[kTopSide] + inset[kBottomSide]};
  }

  [[nodiscard]] std::optional<double> content(const std::optional<CssLength>& size, Axis axis) const {
    const auto pixels = in_pixels(size, axis == Axis::x ? room.width : room.height);
    if (!pixels) return std::nullopt;
    const double both = axis == Axis::x ? insets.x : insets.y;
    return std::max(0.0, *pixels - (style.sizes_border_box ? both : 0));
  }
  [[nodiscard]] double width(double natural) const {
    const double wanted = content(style.width, Axis::x).value_or(natural);
    return std::max(std::min(wanted, content(style.max_width, Axis::x).value_or(wanted)),
                    content(style.min_width, Axis::x).value_or(0));
  }
  [[nodiscard]] double height(double natural) const {
    const double wanted = content(style.height, Axis::y).value_or(natural);
    return std::max(std::min(wanted, content(style.max_height, Axis::y).value_or(wanted)),
                    content(style.min_height, Axis::y).value_or(0));
  }
  /// All that lies beside the content.
  [[nodiscard]] double beside() const { return insets.x + margin[kLeftSide] + margin[kRightSide]; }

  const BoxStyle& style;
  Room room;
  std::array<double, 4> margin{};
  std::array<double, 4> inset{};
  Vector insets;
};

bool is_row(const HtmlBox& box) { return box.style.display == Display::flex && !box.style.is_column; }

Vector outer_size(const HtmlBox& box) {
  return box.size + Vector{box.margin[kLeftSide] + box.margin[kRightSide],
                           box.margin[kTopSide] + box.margin[kBottomSide]};
}

/// The narrowest and the widest that a box with its margins can be.
text::Interval<double> outer_widths(const HtmlBox& box) {
  const BoxLengths lengths(box.style, {});
  const double least = box.table ? box.content_width.low : 0;
  return {std::max(least, lengths.width(box.content_width.low)) + lengths.beside(),
          std::max(least, lengths.width(box.content_width.high)) + lengths.beside()};
}

/// Of a column, row or cell that declares this size, beyond which a cell has `insets`.
SizeWish declared_wish(const std::optional<CssLength>& size, double insets = 0) {
  if (!size || !(size->value > 0)) return {};
  if (size->unit == LengthUnit::percent) return {.share = std::min(size->value / 100, 1.0)};
  return {.most = size->value + insets, .is_fixed = true};
}

std::vector<SizeWish> column_wishes(const HtmlBox& box) {
  const Table& table = *box.table;
  // With a fixed layout the content has no say, and the first row alone declares widths.
  const bool is_fixed = box.style.has_fixed_columns && box.style.width;
  std::vector<SizeWish> columns;
  for (const auto& width : table.column_widths) columns.push_back(declared_wish(width));
  std::vector<CellWish> cells;
  for (std::size_t i = 0; i < table.cells.size() && (!is_fixed || table.cells[i].rows.begin == 0); ++i) {
    const HtmlBox& cell = box.children[i];
    const double insets = cell.style.sizes_border_box ? 0 : BoxLengths(cell.style, {}).insets.x;
    SizeWish wish = declared_wish(table.cells[i].width, insets);
    if (!is_fixed) {
      wish.least = outer_widths(cell).low;
      wish.most = std::max(wish.least, wish.is_fixed ? wish.most : outer_widths(cell).high);
    }
    cells.push_back({table.cells[i].columns, wish});
  }
  grant_cells(std::move(cells), table.spacing.x, columns);
  for (SizeWish& column : columns) column.least = is_fixed ? column.most : column.least;
  return columns;
}

/// Of two margins that meet, the larger one counts.
double collapsed(double a, double b) { return std::max({a, b, 0.0}) + std::min({a, b, 0.0}); }

class BoxLayout {
 public:
  explicit BoxLayout(const TextJob& job) : job_(job) {}

  void measure(HtmlBox& box) const {
    if (box.paragraph) {
      const text::Text& content = box.paragraph->text();
      box.shaped = job_.typesetter().shape(content, job_.line());
      box.content_width = {text::set_lines(content, box.shaped, {.width = 0}).size.x,
                           text::set_lines(content, box.shaped, {.width = kUnlimitedWidth}).size.x};
    }
    for (HtmlBox& child : box.children) {
      measure(child);
      const auto [low, high] = outer_widths(child);
      auto& widths = box.content_width;
      widths = is_row(box) ? text::Interval<double>{widths.low + low, widths.high + high}
                           : text::Interval<double>{std::max(widths.low, low), std::max(widths.high, high)};
    }
    if (box.table) {
      const SizeWish sum = sum_of_wishes(column_wishes(box), box.table->spacing.x);
      box.content_width = {sum.least, sum.most};
    }
  }

  void lay_out(HtmlBox& box, const Room& room, double available, Sizing sizing) const {
    const BoxLengths lengths(box.style, room);
    const auto [least, most] = box.content_width;
    double width = std::max(0.0, available - lengths.beside());
    if (sizing == Sizing::shrink) width = std::max(least, std::min(width, most));
    if (sizing != Sizing::given) width = lengths.width(width);
    if (box.style.display == Display::table) width = std::max(width, least);
    const bool has_height = lengths.content(box.style.height, Axis::y).has_value();
    const Room inner{width, has_height ? std::optional(lengths.height(0)) : std::nullopt};
    box.margin = lengths.margin;

    double natural = 0;
    if (box.paragraph) {
      box.lines = text::set_lines(box.paragraph->text(), box.shaped, line_options(job_, *box.part, width));
      natural = box.lines.size.y;
    } else if (box.table) {
      natural = line_up_cells(box, inner);
    } else if (box.style.display == Display::flex) {
      natural = is_row(box) ? line_up_row(box, inner) : line_up_column(box, inner);
    } else {
      const bool is_open = sizing == Sizing::fill && !box.style.hides_overflow;
      natural = stack(box, inner,
                      {is_open && lengths.inset[kTopSide] == 0,
                       is_open && lengths.inset[kBottomSide] == 0 && !has_height});
    }
    const bool is_of_table = box.style.display >= Display::table;
    const double height = is_of_table ? std::max(natural, lengths.height(natural)) : lengths.height(natural);
    box.size = Vector{width, height} + lengths.insets;
    for (HtmlBox& child : box.children) {
      child.offset = child.offset + Vector{lengths.inset[kLeftSide], lengths.inset[kTopSide]};
      if (is_row(box)) {
        child.offset.y += box.style.align.value_or(0) * (height - outer_size(child).y);
      } else if (box.style.display == Display::flex || is_of_table) {
        child.offset.y +=
            (box.style.is_column ? box.style.justify : box.style.align.value_or(0)) * (height - natural);
      }
    }
    if (box.marker) place_list_marker(job_, box);
  }

  /// The edges of a box through which the margins of its children pass.
  struct OpenEdges {
    bool top = false;
    bool bottom = false;
  };

  /// This and the three below place the children, and return their height.
  double stack(HtmlBox& box, const Room& room, OpenEdges open) const {
    double y = 0;
    double pending = 0;
    for (HtmlBox& child : box.children) {
      const Display display = child.style.display;
      lay_out(child, room, *room.width,
              display >= Display::block && display <= Display::flex ? Sizing::fill : Sizing::shrink);
      if (open.top && &child == &box.children.front()) {
        box.margin[kTopSide] = collapsed(box.margin[kTopSide], child.margin[kTopSide]);
      } else {
        y += collapsed(pending, child.margin[kTopSide]);
      }
      child.offset = {child.margin[kLeftSide] +
                          share_left_of(child, box) * std::max(0.0, *room.width - outer_size(child).x),
                      y};
      y += child.size.y;
      pending = child.margin[kBottomSide];
    }
    if (open.bottom) box.margin[kBottomSide] = collapsed(box.margin[kBottomSide], std::exchange(pending, 0));
    return y + pending;
  }

 private:
  double line_up_cells(HtmlBox& box, const Room& room) const {
    Table& table = *box.table;
    table.lefts = share_out(column_wishes(box), table.spacing.x, *room.width);
    std::vector<SizeWish> rows;
    for (const auto& height : table.row_heights) {
      rows.push_back(declared_wish(height));
      rows.back().least = rows.back().most;
    }
    std::vector<CellWish> cells;
    for (std::size_t i = 0; i < table.cells.size(); ++i) {
      HtmlBox& cell = box.children[i];
      const Range columns = table.cells[i].columns;
      const double width = table.lefts[columns.end] - table.lefts[columns.begin] - table.spacing.x;
      lay_out(cell, {room.width, std::nullopt}, width, Sizing::given);
      SizeWish wish = declared_wish(cell.style.height);
      wish.least = wish.most = cell.size.y;
      cells.push_back({table.cells[i].rows, wish});
    }
    grant_cells(std::move(cells), table.spacing.y, rows);
    table.tops = share_out(rows, table.spacing.y, room.height.value_or(0));
    for (std::size_t i = 0; i < table.cells.size(); ++i) {
      HtmlBox& cell = box.children[i];
      const TableCell& place = table.cells[i];
      cell.offset = {table.lefts[place.columns.begin], table.tops[place.rows.begin]};
      if (is_reversed(box)) cell.offset.x = *room.width - cell.offset.x - cell.size.x;
      const double spare = table.tops[place.rows.end] - table.spacing.y - cell.offset.y - cell.size.y;
      cell.size.y += spare;
      for (HtmlBox& child : cell.children) child.offset.y += cell.style.align.value_or(0) * spare;
    }
    return table.tops.back();
  }

  double line_up_row(HtmlBox& box, const Room& room) const {
    const auto [least, most] = box.content_width;
    // The items give up the same share of what they can.
    const double kept = most > least ? std::clamp((*room.width - least) / (most - least), 0.0, 1.0) : 1;
    Vector taken;
    for (HtmlBox& child : box.children) {
      const auto [low, high] = outer_widths(child);
      lay_out(child, room, kept == 1 ? high : low + kept * (high - low), Sizing::shrink);
      child.offset = {taken.x + child.margin[kLeftSide], child.margin[kTopSide]};
      taken = {taken.x + outer_size(child).x, std::max(taken.y, outer_size(child).y)};
    }
    for (HtmlBox& child : box.children) child.offset.x += box.style.justify * (*room.width - taken.x);
    return taken.y;
  }

  double line_up_column(HtmlBox& box, const Room& room) const {
    double y = 0;
    for (HtmlBox& child : box.children) {
      lay_out(child, room, *room.width, box.style.align ? Sizing::shrink : Sizing::fill);
      child.offset = {
          child.margin[kLeftSide] + box.style.align.value_or(0) * (*room.width - outer_size(child).x),
          y + child.margin[kTopSide]};
      y += outer_size(child).y;
    }
    return y;
  }

  [[nodiscard]] double share_left_of(const HtmlBox& child, const HtmlBox& parent) const {
    if (child.style.display == Display::inline_block) {
      const text::Align align = line_options(job_, *parent.part, 0).align;
      if (align == text::Align::center) return 0.5;
      return align == text::Align::right ? 1 : 0;
    }
    if (child.style.margin[kLeftSide]) return child.style.margin[kRightSide] && is_reversed(parent) ? 1 : 0;
    return child.style.margin[kRightSide] ? 1 : 0.5;
  }

  const TextJob& job_;
};

}  // namespace

void lay_out_label(const TextJob& job, HtmlBox& root, Vector size) {
  const BoxLayout layout(job);
  layout.measure(root);
  layout.stack(root, {size.x, size.y}, {});
  root.size = size;
}

}  // namespace pathflat::svg
