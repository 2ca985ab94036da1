#include "pathflat/parse/xaml/layout/grid.h"

#include "pathflat/parse/css/values.h"
#include "pathflat/parse/xaml/layout/bands.h"

namespace pathflat::xaml {
namespace {

/// Going over this many bands is about as much work as one small element.
constexpr std::size_t kBandsPerElement = 8;
/// Xamarin.Forms adds the bands that children ask for.
constexpr double kMostImpliedBands = 1000;

/// "Auto", "2*" or a length.
std::optional<Band> parse_band(std::string_view text) {
  text = trim(text);
  if (equals_ignoring_case(text, "Auto")) return Band{Band::Kind::automatic};
  if (text == "*") return Band{};
  const bool is_star = text.ends_with('*');
  const auto length = parse_length(text.substr(0, text.size() - (is_star ? 1 : 0)));
  if (!length || !length->is_absolute() || length->value < 0) return std::nullopt;
  return Band{is_star ? Band::Kind::star : Band::Kind::fixed, LengthContext{}.resolve(*length, Axis::x)};
}

/// The names of one direction's properties.
struct GridAxis {
  std::string band;
  std::string size;
};

std::vector<Band> read_definitions(Markup& markup, xml::Element grid, const GridAxis& axis) {
  const std::string property = axis.band + "Definitions";
  std::vector<Band> bands;
  const auto add = [&](const Value& value, std::string_view text) {
    const auto band = parse_band(text);
    if (!band) markup.warn_invalid(value, property);
    bands.push_back(band.value_or(Band{}));
  };
  if (const Value list = markup.get(grid, property); list.text) {
    for (const std::string_view word : split(*list.text, ", \t\r\n")) add(list, word);
    return bands;
  }
  for (const xml::Element definition : markup.members(grid, property)) {
    const auto scope = markup.guard().enter(definition);
    const Value size = markup.get(definition, axis.size);
    add(size, size.text.value_or(markup.value_of(definition).text.value_or("*")));
    bands.back().least = std::max(markup.number(definition, "Min" + axis.size).value_or(0), 0.0);
    bands.back().most = std::max(markup.number(definition, "Max" + axis.size).value_or(kInfinity), 0.0);
    if (markup.get(definition, "SharedSizeGroup") && markup.holds_geometry(grid)) {
      markup.warn(definition, "SharedSizeGroup was not applied; give the row or column a fixed size");
    }
  }
  return bands;
}

/// A child's bands. One that asks for more than there are gets the last.
Range read_range(Markup& markup, xml::Element child, const GridAxis& axis, double count) {
  const double first = std::clamp(markup.number(child, "Grid." + axis.band).value_or(0), 0.0, count - 1);
  const double span = std::max(markup.number(child, "Grid." + axis.band + "Span").value_or(1), 1.0);
  return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(std::min(first + span, count))};
}

Bands read_bands(Markup& markup, xml::Element grid, const GridAxis& axis, const Panel::Children& children) {
  std::vector<Band> bands = read_definitions(markup, grid, axis);
  std::size_t count = std::max<std::size_t>(bands.size(), 1);
  for (std::size_t i = 0; markup.dialect() == Dialect::xamarin && i < children.size(); ++i) {
    count =
        std::max<std::size_t>(count, read_range(markup, children[i]->element(), axis, kMostImpliedBands).end);
  }
  bands.resize(count);
  return {std::move(bands), markup.number(grid, axis.band + "Spacing").value_or(default_spacing(markup)),
          markup.is_maui() ? Bands::Growth::automatic_first : Bands::Growth::sized_first};
}

class GridPanel final : public Panel {
 public:
  GridPanel(Markup& markup, xml::Element element, const Children& children, const GridAxis& x,
            const GridAxis& y)
      : guard_(markup.guard()),
        line_(element.line()),
        columns_(read_bands(markup, element, x, children)),
        rows_(read_bands(markup, element, y, children)) {
    for (PanelChild* child : children) {
      cells_.push_back({child, read_range(markup, child->element(), x, columns_.size()),
                        read_range(markup, child->element(), y, rows_.size())});
    }
  }

  // A star's size is what the other bands leave, so the children that decide those are measured first.
  Vector measure(Vector room) override {
    guard_.charge((columns_.size() + rows_.size()) / kBandsPerElement, line_);
    columns_.start(room.x);
    rows_.start(room.y);
    std::vector<Cell> without_stars;
    std::vector<Cell> deciding_columns;  // in star rows
    std::vector<Cell> in_star_columns;   // and not in star rows
    std::vector<Cell> rest;
    bool rows_wait = false;
    for (const Cell& cell : cells_) {
      guard_.charge((cell.columns.size() + cell.rows.size()) / kBandsPerElement, line_);
      const Band::Kind across = columns_.kind_of(cell.columns);
      const Band::Kind down = rows_.kind_of(cell.rows);
      if (down == Band::Kind::star) {
        (across == Band::Kind::automatic ? deciding_columns : rest).push_back(cell);
      } else {
        (across == Band::Kind::star ? in_star_columns : without_stars).push_back(cell);
        rows_wait = rows_wait || (across == Band::Kind::star && down == Band::Kind::automatic);
      }
    }
    measure_cells(without_stars);
    if (rows_wait) {
      // Each direction waits for the other. The widths are taken at an infinite height to break the circle.
      for (const Cell& cell : deciding_columns) columns_.fit(cell.columns, cell.child->measure(kUnbounded).x);
    } else {
      rows_.resolve_stars();
      measure_cells(deciding_columns);
    }
    columns_.resolve_stars();
    measure_cells(in_star_columns);
    if (rows_wait) {
      rows_.resolve_stars();
      measure_cells(deciding_columns);
    }
    measure_cells(rest);
    return {columns_.needed(), rows_.needed()};
  }

  std::vector<Box> arrange(Vector size) override {
    columns_.arrange(size.x);
    rows_.arrange(size.y);
    std::vector<Box> slots;
    slots.reserve(cells_.size());
    for (const Cell& cell : cells_) {
      slots.push_back(Box::at({columns_.start_of(cell.columns), rows_.start_of(cell.rows)},
                              {columns_.length_of(cell.columns), rows_.length_of(cell.rows)}));
    }
    return slots;
  }

 private:
  struct Cell {
    PanelChild* child;
    Range columns;
    Range rows;
  };

  /// A child that spans bands gets only what the others have not yet given it.
  void measure_cells(std::span<const Cell> cells) {
    for (const Cell& cell : cells) {
      const Vector size = cell.child->measure({columns_.room_for(cell.columns), rows_.room_for(cell.rows)});
      if (cell.columns.size() == 1) columns_.fit(cell.columns, size.x);
      if (cell.rows.size() == 1) rows_.fit(cell.rows, size.y);
    }
    for (const Cell& cell : cells) {
      if (cell.columns.size() > 1) columns_.fit(cell.columns, cell.child->desired().x);
      if (cell.rows.size() > 1) rows_.fit(cell.rows, cell.child->desired().y);
    }
  }

  ExpansionGuard& guard_;
  int line_;
  Bands columns_;
  Bands rows_;
  std::vector<Cell> cells_;
};

}  // namespace

std::unique_ptr<Panel> make_grid(Markup& markup, xml::Element element, const Panel::Children& children) {
  return std::make_unique<GridPanel>(markup, element, children, GridAxis{"Column", "Width"},
                                     GridAxis{"Row", "Height"});
}

}  // namespace pathflat::xaml
