#include "pathflat/emit/csv_columns.h"
#include "pathflat/emit/emit.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {
namespace {

/// A point, or a segment.
struct Row {
  Point end;
  std::string_view type = "line";
  Point start{};
  std::optional<Point> control1{};
  std::optional<Point> control2{};
  std::optional<double> weight{};
};

Row row_of(const Conic& conic) { return {conic.end, "conic", conic.start, conic.control, {}, conic.weight}; }
Row row_of(const Cubic& cubic) { return {cubic.end, "cubic", cubic.start, cubic.control1, cubic.control2}; }
template <class Straight>
Row row_of(const Straight& line) {
  return {line.end, "line", line.start};
}

class CsvWriter {
 public:
  CsvWriter(const FlatScene& scene, const WriteOptions& options, TextBuffer& out)
      : scene_(scene),
        out_(out),
        numbers_(scene.rounding, ','),
        columns_(parse_csv_columns(
            options.columns.empty() ? default_csv_columns(scene.kind) : options.columns, scene.kind)),
        file_(scene.key.empty() ? options.source : options.source + '#' + scene.key) {
    if (options.header == CsvHeader::write) out << csv_header(columns_);
  }

  void write_shape(std::size_t index) {
    const Range contours = scene_.shapes[index].contours;
    for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
      if (scene_.kind == CurveKind::lines) {
        prepare_fixed_text(index, i - contours.begin, scene_.lines[i].closure);
        for (const Point p : scene_.lines[i].points) write_row({p});
      } else {
        prepare_fixed_text(index, i - contours.begin, scene_.curves.contour(i).closure);
        scene_.curves.contour(i).for_each_segment([&](const auto& curve) { write_row(row_of(curve)); });
      }
    }
  }

 private:
  /// Everything in a row but the cells that change from row to row, and where those go.
  void prepare_fixed_text(std::size_t shape_index, std::size_t polyline, Closure closure) {
    const FlatShape& shape = scene_.shapes[shape_index];
    const Style& style = scene_.palette.styles[shape.style];
    fixed_.clear();
    gaps_.clear();
    for (const CsvColumn& column : columns_) {
      if (column >= CsvColumn::x) gaps_.emplace_back(fixed_.view().size(), column);
      if (column == CsvColumn::file) fixed_ << CsvText{file_};
      if (column == CsvColumn::key) fixed_ << CsvText{scene_.key};
      if (column == CsvColumn::shape) fixed_ << std::to_string(shape_index);
      if (column == CsvColumn::polyline) fixed_ << std::to_string(polyline);
      if (column == CsvColumn::id) fixed_ << CsvText{scene_.hierarchy.text(shape.id)};
      if (column == CsvColumn::layer) fixed_ << CsvText{scene_.hierarchy.layer_of(shape.group)};
      if (column == CsvColumn::fill && style.fill) fixed_ << style.fill->color;
      if (column == CsvColumn::stroke && style.stroke) fixed_ << style.stroke->color;
      if (column == CsvColumn::closed) fixed_ << (closure == Closure::closed ? "true" : "false");
      fixed_ << (&column == &columns_.back() ? '\n' : ',');
    }
  }

  void write_row(const Row& row) {
    std::size_t copied = 0;
    for (const auto& [offset, column] : gaps_) {
      out_ << fixed_.view().substr(copied, offset - copied);
      copied = offset;
      write_cell(row, column);
    }
    out_ << fixed_.view().substr(copied);
  }

  void write_cell(const Row& row, CsvColumn column) {
    using enum CsvColumn;
    if (column == type) {
      out_ << row.type;
    } else if (column == weight) {
      if (row.weight) out_ << Exact{*row.weight};
    } else if (const std::optional<Point> p = column <= y     ? row.end
                                              : column <= y0  ? row.start
                                              : column <= cy1 ? row.control1
                                                              : row.control2) {
      numbers_.write(column == x || column == x0 || column == cx1 || column == cx2 ? p->x : p->y, out_);
    }
  }

  const FlatScene& scene_;
  TextBuffer& out_;
  PointWriter numbers_;
  std::vector<CsvColumn> columns_;
  std::string file_;
  TextBuffer fixed_;
  std::vector<std::pair<std::size_t, CsvColumn>> gaps_;
};

}  // namespace

void write_csv(const FlatScene& scene, const WriteOptions& options, TextBuffer& out) {
  CsvWriter writer(scene, options, out);
  for (std::size_t i = 0; i < scene.shapes.size(); ++i) writer.write_shape(i);
}

}  // namespace pathflat
