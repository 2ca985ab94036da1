#include <map>

#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/csv/columns.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/numbers.h"
#include "pathflat/emit/seen_paint.h"
#include "pathflat/emit/writer.h"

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
  std::optional<CenterSpelling::Form> arc{};
};

/// Writes the rows of one run of shapes.
class CsvRows {
 public:
  CsvRows(const FlatScene& scene, std::span<const CsvField> fields, std::string_view file, TextBuffer& out)
      : scene_(scene),
        out_(out),
        numbers_(scene.rounding, ','),
        centers_(scene.rounding, scene.conic_slack),
        fields_(fields),
        file_(file) {}

  void write_shape(std::size_t index) {
    const Range contours = scene_.shapes[index].contours;
    look_up_attributes(scene_.shapes[index].attributes);
    for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
      if (scene_.kind == CurveKind::lines) {
        prepare_fixed_text(index, i, scene_.lines[i].closure);
        Row row;
        for (const Point p : scene_.lines[i].points) {
          row.end = p;
          write_row(row);
        }
      } else {
        prepare_fixed_text(index, i, scene_.curves.contour(i).closure);
        scene_.curves.contour(i).for_each_segment([&](const auto& curve) { write_row(this->row_of(curve)); });
      }
    }
  }

 private:
  static Row row_of(const Line& line) { return {line.end, "line", line.start}; }
  static Row row_of(const Conic& conic) {
    return {conic.end, "conic", conic.start, conic.control, {}, conic.weight};
  }
  static Row row_of(const Cubic& cubic) {
    return {cubic.end, "cubic", cubic.start, cubic.control1, cubic.control2};
  }
  [[nodiscard]] Row row_of(const ChordArc& arc) const {
    return {.end = arc.end, .type = "arc", .start = arc.start, .arc = centers_(arc)};
  }

  void look_up_attributes(std::uint32_t set) {
    const Attributes& table = scene_.hierarchy.attributes;
    attributes_.clear();
    if (set == kNone) return;
    for (const Attributes::Entry& entry : table.entries_of(set)) {
      attributes_.emplace(table.names()[entry.name], table.text(entry.value));
    }
  }

  /// Everything in a row but the cells that change from row to row, and where those go.
  void prepare_fixed_text(std::size_t shape_index, std::size_t contour, Closure closure) {
    const FlatShape& shape = scene_.shapes[shape_index];
    fixed_.clear();
    gaps_.clear();
    for (const CsvField& field : fields_) {
      const CsvColumn column = field.column;
      if (column == CsvColumn::attribute) {
        if (const auto found = attributes_.find(field.attribute); found != attributes_.end()) {
          fixed_ << CsvText{found->second};
        }
      } else if (column >= CsvColumn::x) {
        gaps_.emplace_back(fixed_.view().size(), column);
      }
      if (column == CsvColumn::file) fixed_ << CsvText{file_};
      if (column == CsvColumn::key) fixed_ << CsvText{scene_.key};
      if (column == CsvColumn::shape) fixed_ << std::to_string(scene_.first_shape + shape_index);
      if (column == CsvColumn::polyline) fixed_ << std::to_string(contour - shape.contours.begin);
      if (column == CsvColumn::id) fixed_ << CsvText{scene_.hierarchy.text(shape.id)};
      if (column == CsvColumn::layer) fixed_ << CsvText{scene_.hierarchy.layer_of(shape.group)};
      if (column == CsvColumn::text) fixed_ << CsvText{scene_.hierarchy.text(shape.text)};
      if (column == CsvColumn::closed) fixed_ << (closure == Closure::closed ? "true" : "false");
      if (column == CsvColumn::hole) fixed_ << (scene_.is_hole(contour) ? "true" : "false");
      prepare_paint(shape, column);
      fixed_ << (&field == &fields_.back() ? '\n' : ',');
    }
  }

  void prepare_paint(const FlatShape& shape, CsvColumn column) {
    const Style& style = scene_.palette.styles[shape.style];
    const auto opacity = [&](float alpha) { fixed_ << Significant{alpha, kOpacityDigits}; };
    if (column == CsvColumn::opacity) opacity(scene_.hierarchy.opacity_of(shape.group));
    if (column == CsvColumn::fill_opacity && style.fill) opacity(style.fill->color.alpha);
    if (column == CsvColumn::stroke_opacity && style.stroke) opacity(style.stroke->color.alpha);
    if (column == CsvColumn::fill || column == CsvColumn::stroke) {
      const SeenPaint seen = seen_paint(scene_, shape);
      if (const auto color = column == CsvColumn::fill ? seen.fill : seen.stroke) fixed_ << *color;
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

  void write_arc_cell(const CenterSpelling::Form& arc, CsvColumn column) {
    out_ << (column == CsvColumn::degrees
                 ? arc.degrees
                 : Decimal{column == CsvColumn::cx ? arc.center.x : arc.center.y, centers_.rounding()});
  }

  void write_cell(const Row& row, CsvColumn column) {
    using enum CsvColumn;
    if (column == type) {
      out_ << row.type;
    } else if (column == weight) {
      if (row.weight) out_ << Exact{*row.weight};
    } else if (column >= cx) {
      if (row.arc) write_arc_cell(*row.arc, column);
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
  CenterSpelling centers_;
  std::span<const CsvField> fields_;
  std::string_view file_;
  std::map<std::string_view, std::string_view> attributes_;  ///< Those of the current shape.
  TextBuffer fixed_;
  std::vector<std::pair<std::size_t, CsvColumn>> gaps_;
};

class CsvWriter final : public Writer {
 public:
  explicit CsvWriter(const WriteOptions& options)
      : names_(options.columns),
        attributes_(options.attributes),
        file_(options.source),
        header_(options.header) {}

  void begin(const FlatScene& head, TextBuffer& out) override {
    const Attributes& table = head.hierarchy.attributes;
    if (attributes_.empty()) attributes_ = table.wanted();
    fields_ = parse_csv_columns(names_.empty() ? default_csv_columns(head.kind, head.fills) : names_,
                                head.kind, attributes_, table.names());
    if (!head.key.empty()) file_ += '#' + head.key;
    if (header_ == CsvHeader::write) out << csv_header(fields_);
  }
  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      CsvRows rows(run, fields_, file_, out);
      for (std::size_t i = 0; i < run.shapes.size(); ++i) rows.write_shape(i);
    };
  }

 private:
  std::vector<std::string> names_;
  std::vector<std::string> attributes_;
  std::string file_;
  CsvHeader header_;
  std::vector<CsvField> fields_;
};

}  // namespace

std::unique_ptr<Writer> make_csv_writer(const WriteOptions& options) {
  return std::make_unique<CsvWriter>(options);
}

}  // namespace pathflat
