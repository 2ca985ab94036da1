#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "pathflat/base/statistics.h"
#include "pathflat/geometry/arc.h"
#include "pathflat/geometry/cubic.h"

namespace pathflat {

struct FlatScene;

/// A converted drawing, in output coordinates. It never changes, and copies share it.
class FlatDrawing {
 public:
  struct Polyline {
    std::span<const Point> points;  ///< A closed polyline ends on its first point.
    bool closed = false;
    bool hole = false;  ///< With FillMode::polygons: of the last ring before it that is none.
  };

  struct Line {
    Point start;
    Point end;
  };
  /// An Arc is circular, and comes only from CurveKind::arcs.
  using Segment = std::variant<Line, Conic, Cubic, Arc>;

  struct Contour {
    Point start;
    std::vector<Segment> segments{};  ///< A closed contour ends on its start.
    bool closed = false;
    bool hole = false;
  };

  /// In sRGB, not premultiplied.
  struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    float alpha = 1;
  };

  struct Gradient {
    enum class Kind { linear, radial };
    enum class Spread { pad, reflect, repeat };
    struct Stop {
      double offset = 0;
      Color color;
    };

    Kind kind = Kind::linear;
    Spread spread = Spread::pad;
    Point start{};  ///< For a radial gradient, the focus.
    Point end{};    ///< For a radial gradient, the centre.
    double start_radius = 0;
    double end_radius = 0;
    Affine transform{};  ///< From these to output coordinates.
    std::vector<Stop> stops{};
  };

  struct Paint {
    /// For a gradient the first stop's colour, and for a kept pattern a stand-in, with the alpha that
    /// multiplies all.
    Color color;
    std::optional<Gradient> gradient{};
  };

  struct Fill {
    enum class Rule { nonzero, evenodd };

    Paint paint;
    Rule rule = Rule::nonzero;
  };

  struct Stroke {
    enum class Cap { butt, round, square };
    enum class Join { miter, round, bevel };
    enum class Order { over_fill, under_fill };

    Paint paint;
    double width = 1;
    Cap cap = Cap::butt;
    Join join = Join::miter;
    double miter_limit = 4;
    Order order = Order::over_fill;
    std::span<const double> dashes{};  ///< Dash, gap, dash, gap; empty for a solid line.
    double dash_offset = 0;
  };

  struct Attribute {
    std::string_view name;
    std::string_view value;
  };

  /// Faces that tile an area's rings. Each has a positive area, as an outer ring has.
  struct Mesh {
    std::span<const Point> vertices;
    std::vector<std::span<const std::uint32_t>> faces{};  ///< Indices of vertices.
  };

  /// Its views last as long as the drawing.
  struct Shape {
    std::string_view id;
    std::string_view layer;
    std::vector<Polyline> polylines;         ///< Empty unless the drawing was converted to lines.
    std::vector<Contour> contours{};         ///< Empty if it was.
    std::string_view text{};                 ///< The string, if the shape is a run of text.
    std::vector<std::string_view> groups{};  ///< The ids of the groups around it, from the outermost in.
    float opacity = 1;                       ///< Its own and that of its groups, apart from its paint's.
    std::optional<Fill> fill{};
    std::optional<Stroke> stroke{};
    std::vector<Attribute> attributes{};  ///< Those of `ReadOptions::attributes` that it has.
    std::optional<Mesh> mesh{};           ///< For an area, with `ConvertOptions::mesh`.
  };

  explicit FlatDrawing(std::shared_ptr<const FlatScene> scene) : scene_(std::move(scene)) {}

  [[nodiscard]] Box view_box() const;
  [[nodiscard]] Vector size_in_millimetres() const;
  [[nodiscard]] Unit unit() const;
  [[nodiscard]] double tolerance() const;
  [[nodiscard]] std::size_t shape_count() const;
  /// In drawing order. Throws std::out_of_range.
  [[nodiscard]] Shape shape(std::size_t index) const;
  /// The curves that went in, and the vertices and control points that came out.
  [[nodiscard]] std::size_t curve_count() const;
  [[nodiscard]] std::size_t point_count() const;
  [[nodiscard]] Statistics statistics(Lengths lengths) const;
  /// For the library's own use.
  [[nodiscard]] const FlatScene& scene() const { return *scene_; }

 private:
  std::shared_ptr<const FlatScene> scene_;
};

}  // namespace pathflat
