#include "pathflat/parse/svg/text/run_painter.h"

#include "pathflat/parse/attribute_reader.h"
#include "pathflat/parse/svg/text/font_values.h"

namespace pathflat::svg {
namespace {

Node painted_node(const Part& part) {
  Node node = part.node;
  node.properties[index_of(Key::fill_rule)].choice = static_cast<std::uint8_t>(FillRule::nonzero);
  for (const Key key : {Key::fill_opacity, Key::stroke_opacity}) {
    node.properties[index_of(key)].number *= part.opacity;
  }
  return node;
}

/// The lines take the fill's paint. Only text without a fill is drawn with its own stroke.
Node stroking_node(const Part& part, double pen_width) {
  Node node = painted_node(part);
  const auto property = [&](Key key) -> Value& { return node.properties[index_of(key)]; };
  const Value fill = std::exchange(property(Key::fill), {});
  if (!fill.is_set() && fill.text.empty()) return node;
  property(Key::stroke) = fill;
  property(Key::stroke_opacity) = node[Key::fill_opacity];
  property(Key::stroke_width) = {.kind = Value::Kind::given, .number = pen_width};
  property(Key::stroke_linecap).choice = static_cast<std::uint8_t>(LineCap::round);
  property(Key::stroke_linejoin).choice = static_cast<std::uint8_t>(LineJoin::round);
  property(Key::stroke_dasharray) = {};
  return node;
}

bool look_alike(const Part& a, const Part& b) {
  if (&a == &b) return true;
  const auto equal = [](const Value& x, const Value& y) {
    return x.kind == y.kind && x.unit == y.unit && x.choice == y.choice && x.color == y.color &&
           x.theme == y.theme && x.number == y.number && x.text == y.text;
  };
  const auto inherited = [](const Part& part) {
    return std::span(part.node.properties).first(kInheritedCount);
  };
  return a.style == b.style && a.opacity == b.opacity && a.decorators == b.decorators &&
         a.backdrop == b.backdrop && std::ranges::equal(inherited(a), inherited(b), equal);
}

/// As Chromium draws them, which pays no heed to what the font suggests.
text::Rule rule_for(Decoration decoration, const text::Metrics& metrics, double size) {
  const double thickness = size / 10;
  if (decoration == Decoration::underline) return {thickness / 2, thickness};
  return {
      decoration == Decoration::overline ? -metrics.ascent - thickness : -metrics.ascent / 3 - thickness / 2,
      thickness};
}

bool is_drawn_solid(const Part& decorator) {
  for (const std::string_view name : {"text-decoration", "text-decoration-style"}) {
    for (const std::string_view word : words_of(declared_value(decorator.node, name))) {
      if (word == "wavy" || word == "dotted" || word == "dashed" || word == "double") return false;
    }
  }
  return true;
}

class RunPainter {
 public:
  RunPainter(const TextJob& job, const Paragraph& paragraph, const text::Shaped& shaped,
             const ClusterPlaces& places, TextBlock& out)
      : job_(job),
        paragraph_(paragraph),
        shaped_(shaped),
        places_(places),
        out_(out),
        pool_(job.walker().shapes().pool()) {}

  void paint() {
    std::vector<Range> runs;
    for (std::uint32_t i = 0; i < shaped_.clusters.size(); ++i) {
      if (i == 0 || starts_run(i)) runs.push_back({i, i});
      runs.back().end = i + 1;
      const text::Cluster& cluster = shaped_.clusters[i];
      const text::Metrics& metrics = shaped_.metrics[cluster.span];
      if (places_[i] && metrics.ascent + metrics.descent > 0) {
        out_.box.include(*places_[i] * Box{{std::min(0.0, cluster.advance), -metrics.ascent},
                                           {std::max(0.0, cluster.advance), metrics.descent}});
      }
    }
    std::erase_if(runs, [&](Range run) {
      return !part_at(run.begin).node.is_visible() || part_at(run.begin).style.font.size == 0;
    });
    for (const Range run : runs) add_backdrop(run);
    for (const Range run : runs) {
      add_decoration(run, Decoration::underline);
      add_decoration(run, Decoration::overline);
      add_glyphs(run, 0);
      if (const double width = pen_width_of(run); width > 0) add_glyphs(run, width);
      add_decoration(run, Decoration::strike);
    }
  }

 private:
  [[nodiscard]] const Part& part_at(std::uint32_t cluster) const {
    return paragraph_.part_of(shaped_.clusters[cluster].span);
  }
  [[nodiscard]] bool is_placed_anew(std::uint32_t cluster) const {
    return paragraph_.text().spans[shaped_.clusters[cluster].span].joint == text::Joint::anew;
  }

  /// The nearest element round a part, and inside the text, that gives its shape attributes.
  [[nodiscard]] xml::Element attribute_holder(const Part& part) const {
    const std::vector<std::string>& wanted = job_.source().options().attributes;
    const std::uint32_t text = paragraph_.owner().node.element.index();
    for (xml::Element around = part.node.element; !wanted.empty() && around.index() > text;
         around = around.parent()) {
      if (shows_wanted_attribute(around, wanted)) return around;
    }
    return {};
  }

  /// Parts that look alike make one run, unless one has a position or attributes of its own, or an id that
  /// names its shape.
  [[nodiscard]] bool starts_run(std::uint32_t cluster) const {
    const Part& part = part_at(cluster);
    const Part& before = part_at(cluster - 1);
    if (&part == &before) return false;
    const auto is_named = [&](const Part& each) {
      return each.node.tag == Tag::text_part && each.node.has(Key::id);
    };
    return is_placed_anew(cluster) || !look_alike(part, before) ||
           attribute_holder(part) != attribute_holder(before) ||
           (!paragraph_.owner().node.has(Key::id) && (is_named(part) || is_named(before)));
  }

  [[nodiscard]] double pen_width_of(Range run) const {
    return std::ranges::max(run.of(shaped_.clusters), {}, &text::Cluster::pen_width).pen_width;
  }

  /// Of the contours in the pool from `begin` on.
  void add_run(const Part& part, std::uint32_t begin, double pen_width, std::string string = {}) {
    out_.runs.push_back({pen_width > 0 ? stroking_node(part, pen_width) : painted_node(part),
                         {begin, pool_.contour_count()},
                         std::move(string),
                         pen_width});
  }

  /// Those that are lines if there is a pen, and else those that are areas.
  void add_glyphs(Range run, double pen_width) {
    const std::uint32_t begin = pool_.contour_count();
    for (std::uint32_t i = run.begin; i < run.end; ++i) {
      if (!places_[i] || (shaped_.clusters[i].pen_width > 0) != (pen_width > 0)) continue;
      job_.typesetter().draw(shaped_, shaped_.clusters[i], *places_[i], pool_, job_.line());
    }
    if (pool_.contour_count() == begin) return;
    const Part& part = part_at(run.begin);
    Range characters{shaped_.clusters[run.begin].characters.begin,
                     shaped_.clusters[run.end - 1].characters.end};
    if (run.end == shaped_.clusters.size() || is_placed_anew(run.end)) {
      while (characters.size() > 1 && paragraph_.text().characters[characters.end - 1] <= ' ') {
        --characters.end;
      }
    }
    add_run(part, begin, pen_width, paragraph_.text().utf8(characters));
  }

  /// A band along the clusters, in one piece wherever they follow each other on a straight line. Without
  /// a thickness it is a line.
  [[nodiscard]] Path band_along(Range run, text::Rule rule) const {
    const double size = part_at(run.begin).style.font.size;
    Path band;
    Affine frame;
    Box piece;
    const auto finish = [&] {
      if (piece.empty() || piece.size().x == 0) return;
      Path outline;
      if (rule.thickness == 0) {
        outline.add_polyline(std::array{piece.min, piece.max}, Closure::open);
      } else {
        outline.add_rectangle(piece);
      }
      band.add(outline, frame);
    };
    for (std::uint32_t i = run.begin; i < run.end; ++i) {
      if (!places_[i]) continue;
      const Affine& place = *places_[i];
      const Point origin = frame.inverse().value_or(Affine{}) * Point{place.e, place.f};
      Box cell = Box::at({origin.x, rule.top}, {shaped_.clusters[i].advance, rule.thickness});
      const bool is_parallel =
          place.a == frame.a && place.b == frame.b && place.c == frame.c && place.d == frame.d;
      if (piece.empty() || !is_parallel || std::abs(origin.y) > 1e-6 * size ||
          !piece.grown(size).touches(cell)) {
        finish();
        frame = place;
        piece = {};
        cell = Box::at({0, rule.top}, {shaped_.clusters[i].advance, rule.thickness});
      }
      piece.include(cell);
    }
    finish();
    return band;
  }

  void add_backdrop(Range run) {
    const Part* backdrop = part_at(run.begin).backdrop;
    if (backdrop == nullptr) return;
    const text::Metrics metrics = job_.metrics(*backdrop);
    if (metrics.ascent + metrics.descent == 0) return;
    paint_area(job_, *backdrop, band_along(run, {-metrics.ascent, metrics.ascent + metrics.descent}),
               background_of(*backdrop).value_or(Color{}), out_);
  }

  void add_decoration(Range run, Decoration decoration) {
    const Part& part = part_at(run.begin);
    const Part* decorator = part.decorators[static_cast<std::size_t>(decoration)];
    if (decorator == nullptr) return;
    if (!is_drawn_solid(*decorator)) {
      job_.source().warn(decorator->node.line(),
                         "a wavy, broken or double line along text was drawn as a plain one");
    }
    const std::uint32_t begin = pool_.contour_count();
    const text::Rule rule =
        rule_for(decoration, shaped_.metrics[shaped_.clusters[run.begin].span], part.style.font.size);
    const double pen_width = pen_width_of(run);
    pool_.add(band_along(run, pen_width > 0 ? text::Rule{rule.middle(), 0} : rule));
    add_run(*decorator, begin, pen_width);
  }

  const TextJob& job_;
  const Paragraph& paragraph_;
  const text::Shaped& shaped_;
  const ClusterPlaces& places_;
  TextBlock& out_;
  Path& pool_;
};

}  // namespace

ClusterPlaces places_on(const text::Lines& lines, Point corner) {
  ClusterPlaces places(lines.origins.size());
  for (const text::TextLine& line : lines.lines) {
    for (std::uint32_t i = line.clusters.begin; i < line.clusters.end; ++i) {
      places[i] = Affine::translate({corner.x + lines.origins[i].x, corner.y + lines.origins[i].y});
    }
  }
  return places;
}

void paint_paragraph(const TextJob& job, const Paragraph& paragraph, const text::Shaped& shaped,
                     const ClusterPlaces& places, TextBlock& out) {
  RunPainter(job, paragraph, shaped, places, out).paint();
}

void paint_area(const TextJob& job, const Part& part, const Path& area, Color color, TextBlock& out) {
  if (!part.node.is_visible() || area.contour_count() == 0) return;
  Path& pool = job.walker().shapes().pool();
  const std::uint32_t begin = pool.contour_count();
  pool.add(area);
  out.runs.push_back({part.node, {begin, pool.contour_count()}});
  color.alpha *= static_cast<float>(part.opacity);
  paint_plainly(out.runs.back().node, color);
}

std::optional<Color> background_of(const Part& part) {
  const Value& value = part.node[Key::background_color];
  const Color color = part.node.color_of(value);
  return value.is_set() && color.alpha > 0 ? std::optional(color) : std::nullopt;
}

}  // namespace pathflat::svg
