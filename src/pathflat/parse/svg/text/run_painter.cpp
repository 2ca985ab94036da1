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

bool look_alike(const Part& a, const Part& b) {
  if (&a == &b) return true;
  const auto equal = [](const Value& x, const Value& y) {
    return x.kind == y.kind && x.unit == y.unit && x.choice == y.choice && x.color == y.color &&
           x.number == y.number && x.text == y.text;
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
      add_glyphs(run);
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

  void add_glyphs(Range run) {
    const std::uint32_t begin = pool_.contour_count();
    for (std::uint32_t i = run.begin; i < run.end; ++i) {
      if (places_[i]) job_.typesetter().draw(shaped_, shaped_.clusters[i], *places_[i], pool_, job_.line());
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
    out_.runs.push_back(
        {painted_node(part), {begin, pool_.contour_count()}, paragraph_.text().utf8(characters)});
  }

  /// A band along the clusters, in one piece wherever they follow each other on a straight line.
  [[nodiscard]] Path band_along(Range run, text::Rule rule) const {
    const double size = part_at(run.begin).style.font.size;
    Path band;
    Affine frame;
    Box piece;
    const auto finish = [&] {
      if (!piece.has_area()) return;
      Path rectangle;
      rectangle.add_rectangle(piece);
      band.add(rectangle, frame);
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
    pool_.add(band_along(
        run, rule_for(decoration, shaped_.metrics[shaped_.clusters[run.begin].span], part.style.font.size)));
    out_.runs.push_back({painted_node(*decorator), {begin, pool_.contour_count()}});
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
