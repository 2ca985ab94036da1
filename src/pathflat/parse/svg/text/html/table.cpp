#include "pathflat/parse/svg/text/html/table.h"

#include <algorithm>
#include <utility>

#include "pathflat/parse/scanner.h"
#include "pathflat/parse/svg/text/html/box_tree.h"
#include "pathflat/text/limits.h"

namespace pathflat::svg {
namespace {

/// As in HTML.
constexpr std::uint32_t kWidestSpan = 1000;

/// 0 only if the attribute says so.
std::uint32_t span_attribute(const HtmlBox& box, std::string_view name) {
  const double span = parse_number(box.part->node.element.attribute(name).value_or("")).value_or(1);
  return span < 0 ? 1 : static_cast<std::uint32_t>(std::min<double>(span, kWidestSpan));
}

/// Gives a part of a table the colours that it leaves to the part round it.
void inherit_colors(BoxStyle& style, const BoxStyle& outer) {
  for (std::size_t i = 0; i < style.borders.size(); ++i) {
    if (!style.borders[i].color) style.borders[i].color = outer.borders[i].color;
  }
  // The table paints its own background.
  if (!style.background && outer.display != Display::table) style.background = outer.background;
}

/// The borders on the edges between a table's slots, of which the widest wins, and among those the first.
class CollapsedBorders {
 public:
  CollapsedBorders(std::uint32_t rows, std::uint32_t columns)
      : rows_(rows), columns_(columns), edges_(std::size_t{2} * (rows + 1) * (columns + 1)) {}

  void offer(const TableCell& area, const Borders& borders) {
    for_each_edge(area, [&](Edge& edge, Side side) {
      if (!edge.is_inside_cell && borders[side].width() > edge.border.width()) edge.border = borders[side];
    });
  }

  void clear_inside(const TableCell& cell) {
    for (std::uint32_t row = cell.rows.begin; row < cell.rows.end; ++row) {
      for (std::uint32_t column = cell.columns.begin; column < cell.columns.end; ++column) {
        if (row > cell.rows.begin) above(row, column).is_inside_cell = true;
        if (column > cell.columns.begin) left_of(row, column).is_inside_cell = true;
      }
    }
  }

  /// Borders that take the room of the inner half of those round the area, and draw nothing.
  Borders halves(const TableCell& area) {
    Borders out;
    out.fill({0, Color{.alpha = 0}, true});
    for_each_edge(area, [&](const Edge& edge, Side side) {
      out[side].declared_width = std::max(out[side].declared_width, edge.border.width() / 2);
    });
    return out;
  }

  /// Equal edges in a line make one rule.
  std::vector<TableRule> rules() {
    std::vector<TableRule> out;
    const auto add = [&](const TableRule& piece, Range TableRule::*along) {
      if (piece.border.width() == 0) return;
      const auto across = along == &TableRule::rows ? &TableRule::columns : &TableRule::rows;
      if (out.empty() || out.back().border != piece.border || out.back().*across != piece.*across ||
          (out.back().*along).end != (piece.*along).begin) {
        return out.push_back(piece);
      }
      ++(out.back().*along).end;
    };
    for (std::uint32_t row = 0; row <= rows_; ++row) {
      for (std::uint32_t i = 0; i < columns_; ++i) {
        add({{row, row}, {i, i + 1}, above(row, i).border}, &TableRule::columns);
      }
    }
    for (std::uint32_t column = 0; column <= columns_; ++column) {
      for (std::uint32_t i = 0; i < rows_; ++i) {
        add({{i, i + 1}, {column, column}, left_of(i, column).border}, &TableRule::rows);
      }
    }
    return out;
  }

 private:
  struct Edge {
    Border border;
    bool is_inside_cell = false;
  };

  Edge& above(std::size_t row, std::size_t column) { return edges_[2 * (row * (columns_ + 1) + column)]; }
  Edge& left_of(std::size_t row, std::size_t column) {
    return edges_[2 * (row * (columns_ + 1) + column) + 1];
  }

  template <class Visit>
  void for_each_edge(const TableCell& area, Visit visit) {
    for (std::uint32_t column = area.columns.begin; column < area.columns.end; ++column) {
      visit(above(area.rows.begin, column), kTopSide);
      visit(above(area.rows.end, column), kBottomSide);
    }
    for (std::uint32_t row = area.rows.begin; row < area.rows.end; ++row) {
      visit(left_of(row, area.columns.begin), kLeftSide);
      visit(left_of(row, area.columns.end), kRightSide);
    }
  }

  std::uint32_t rows_;
  std::uint32_t columns_;
  std::vector<Edge> edges_;
};

class TableMaker {
 public:
  explicit TableMaker(HtmlBox& box) : box_(box), table_(box.table.emplace()) {}

  std::string_view make() && {
    std::vector<HtmlBox> children = content_of(box_);
    const auto rank = [](const HtmlBox& child) {
      const std::string_view name = child.part->node.element.name();
      return name == "tfoot" ? 1 : name == "thead" ? -1 : 0;
    };
    std::ranges::stable_sort(children, {}, rank);
    for (auto child = children.begin(); child != children.end();) {
      if (child->style.display == Display::row) {
        const auto end = std::find_if(child, children.end(),
                                      [](const HtmlBox& each) { return each.style.display != Display::row; });
        add_rows({child, end}, {});
        child = end;
        continue;
      }
      if (child->style.display == Display::row_group) {
        std::vector<HtmlBox> rows = content_of(*child);
        add_rows(rows, child->style);
      } else {
        add_columns(*child, std::nullopt);
      }
      ++child;
    }
    if (!unsupported_.empty()) return unsupported_;
    table_.column_widths.resize(std::max(free_from_.size(), table_.column_widths.size()));
    if (!fits(table_.row_heights.size(), table_.column_widths.size())) return unsupported_;
    if (box_.style.collapses_borders) {
      collapse_borders();
    } else if (!table_.cells.empty()) {
      table_.spacing = box_.style.border_spacing;
    }
    return {};
  }

 private:
  /// Takes the children, without the white space between them.
  static std::vector<HtmlBox> content_of(HtmlBox& box) {
    std::erase_if(box.children, [](const HtmlBox& child) {
      return child.paragraph &&
             std::ranges::all_of(child.paragraph->text().characters, [](char32_t c) { return c <= ' '; });
    });
    return std::exchange(box.children, {});
  }

  bool is(const HtmlBox& box, Display display) {
    if (box.style.display != display) unsupported_ = "content of a table outside its cells";
    return unsupported_.empty();
  }

  bool fits(std::size_t rows, std::size_t columns) {
    if (std::uint64_t{rows + 1} * columns > limits::kTableSlots) unsupported_ = "so large a table";
    return unsupported_.empty();
  }

  void add_columns(HtmlBox& box, const std::optional<CssLength>& inherited_width) {
    if (!is(box, Display::column) || !fits(0, table_.column_widths.size())) return;
    const auto width = box.style.width ? box.style.width : inherited_width;
    std::vector<HtmlBox> inner = content_of(box);
    for (HtmlBox& each : inner) add_columns(each, width);
    if (inner.empty()) {
      table_.column_widths.insert(table_.column_widths.end(), std::max(span_attribute(box, "span"), 1U),
                                  width);
    }
  }

  void add_rows(std::span<HtmlBox> rows, BoxStyle group) {
    inherit_colors(group, box_.style);
    const Range all{next_index(table_.row_heights), next_index(table_.row_heights) + next_index(rows)};
    for (HtmlBox& row : rows) {
      if (!is(row, Display::row)) return;
      inherit_colors(row.style, group);
      const std::uint32_t index = next_index(table_.row_heights);
      table_.row_heights.push_back(row.style.height);
      bands_.emplace_back(Range{index, index + 1}, row.style.borders);
      std::uint32_t column = 0;
      for (HtmlBox& cell : content_of(row)) {
        if (!is(cell, Display::cell) || !fits(all.end, free_from_.size())) return;
        inherit_colors(cell.style, row.style);
        column = add_cell(std::move(cell), {index, all.end}, column);
      }
    }
    bands_.emplace_back(all, group.borders);
  }

  /// In the first free column from this one on, and within the rows. Returns the column after it.
  std::uint32_t add_cell(HtmlBox cell, Range rows, std::uint32_t column) {
    while (column < free_from_.size() && free_from_[column] > rows.begin) ++column;
    if (const std::uint32_t span = span_attribute(cell, "rowspan"); span > 0) {
      rows.end = std::min(rows.end, rows.begin + span);
    }
    const Range columns{column, column + std::max(span_attribute(cell, "colspan"), 1U)};
    free_from_.resize(std::max<std::size_t>(free_from_.size(), columns.end));
    for (std::uint32_t i = columns.begin; i < columns.end; ++i) {
      if (std::exchange(free_from_[i], rows.end) > rows.begin) unsupported_ = "a table whose cells overlap";
    }
    table_.cells.push_back({rows, columns, std::exchange(cell.style.width, {})});
    cell.style.margin = BoxStyle{}.margin;
    box_.children.push_back(std::move(cell));
    return columns.end;
  }

  void collapse_borders() {
    const TableCell whole{{0, next_index(table_.row_heights)}, {0, next_index(table_.column_widths)}};
    CollapsedBorders borders(whole.rows.end, whole.columns.end);
    for (std::size_t i = 0; i < table_.cells.size(); ++i) {
      borders.clear_inside(table_.cells[i]);
      borders.offer(table_.cells[i], box_.children[i].style.borders);
    }
    for (const auto& [rows, own] : bands_) {
      if (!rows.empty()) borders.offer({rows, whole.columns}, own);
    }
    borders.offer(whole, box_.style.borders);
    for (std::size_t i = 0; i < table_.cells.size(); ++i) {
      box_.children[i].style.borders = borders.halves(table_.cells[i]);
    }
    box_.style.borders = borders.halves(whole);
    box_.style.padding = {};
    table_.rules = borders.rules();
  }

  HtmlBox& box_;
  Table& table_;
  std::vector<std::uint32_t> free_from_;          ///< For each column, the first row that no cell takes.
  std::vector<std::pair<Range, Borders>> bands_;  ///< Rows and their groups.
  std::string_view unsupported_;
};

}  // namespace

std::string_view make_table(HtmlBox& box) { return TableMaker(box).make(); }

}  // namespace pathflat::svg
