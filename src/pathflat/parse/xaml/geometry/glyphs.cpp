#include "pathflat/parse/xaml/geometry/glyphs.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"

namespace pathflat::xaml {
namespace {

/// How far the simulated italic leans.
constexpr double kItalicDegrees = 20;

struct GlyphSpec {
  std::optional<std::uint32_t> index{};
  std::optional<double> advance{};
  Vector offset{};  ///< Along the reading direction, and upwards.
};

/// Characters, and the glyphs that show them.
struct GlyphCluster {
  std::string_view characters{};
  std::vector<GlyphSpec> glyphs{};
};

std::optional<std::uint32_t> to_whole(std::optional<double> number) {
  const bool is_whole = number && *number >= 0 && *number <= 0xFFFF && *number == std::floor(*number);
  return is_whole ? std::optional(static_cast<std::uint32_t>(*number)) : std::nullopt;
}

/// Removes the characters that make up a count of UTF-16 code units.
std::string_view take_code_units(std::string_view& text, std::size_t count) {
  const std::string_view before = text;
  for (std::size_t taken = 0; taken < count && !text.empty();) {
    taken += take_character(text).value_or(0) > 0xFFFF ? 2U : 1U;
  }
  return before.substr(0, before.size() - text.size());
}

/// Unlike `split`, this keeps empty fields.
std::string_view take_field(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return trim(field);
}

/// "index,advance,u,v", each of which may be empty. Lengths are in hundredths of an em.
std::optional<GlyphSpec> parse_glyph_spec(std::string_view text, double em) {
  std::array<std::optional<double>, 4> fields;
  for (auto& number : fields) {
    const std::string_view field = take_field(text, ',');
    number = parse_number(field);
    if (!field.empty() && !number) return std::nullopt;
  }
  if (!text.empty() || (fields[0] && !to_whole(fields[0]))) return std::nullopt;
  return GlyphSpec{to_whole(fields[0]), fields[1] ? std::optional(*fields[1] * em / 100) : std::nullopt,
                   em / 100 * Vector{fields[2].value_or(0), fields[3].value_or(0)}};
}

/// Specs parted by semicolons. "(characters:glyphs)" before one begins a cluster of several.
std::optional<std::vector<GlyphCluster>> parse_indices(std::string_view indices, std::string_view text,
                                                       double em) {
  std::vector<GlyphCluster> clusters;
  for (std::uint32_t to_come = 0; !trim(indices).empty(); --to_come) {
    std::string_view spec = take_field(indices, ';');
    if (to_come == 0) {
      std::string_view sizes = spec.starts_with('(') ? take_field(spec, ')').substr(1) : "1";
      const auto characters = to_whole(parse_number(take_field(sizes, ':')));
      to_come = sizes.empty() ? 1 : to_whole(parse_number(sizes)).value_or(0);
      if (!characters || to_come == 0) return std::nullopt;
      clusters.push_back({take_code_units(text, *characters)});
    }
    const auto glyph = parse_glyph_spec(spec, em);
    if (!glyph) return std::nullopt;
    clusters.back().glyphs.push_back(*glyph);
  }
  while (!text.empty()) clusters.push_back({take_code_units(text, 1), {{}}});
  return clusters;
}

std::vector<GlyphCluster> read_indices(Markup& markup, xml::Element glyphs, std::string_view text,
                                       double em) {
  const Value indices = markup.get(glyphs, "Indices");
  if (auto clusters = parse_indices(indices.text.value_or(""), text, em)) return std::move(*clusters);
  markup.warn_invalid(indices, "Indices");
  return parse_indices("", text, em).value_or(std::vector<GlyphCluster>());
}

/// A GlyphRun has a list for each field. Where characters and glyphs do not pair off, all are one cluster.
std::vector<GlyphCluster> read_glyph_lists(Markup& markup, xml::Element run, std::string_view text) {
  const auto list = [&](std::string_view name) {
    return markup.numbers(run, name).value_or(std::vector<double>());
  };
  const std::vector<double> indices = list("GlyphIndices");
  const std::vector<double> advances = list("AdvanceWidths");
  const std::vector<double> offsets = list("GlyphOffsets");
  GlyphCluster whole{text};
  std::vector<GlyphCluster> pairs;
  bool pairs_off = true;
  for (std::size_t i = 0; i < indices.size(); ++i) {
    GlyphSpec& glyph = whole.glyphs.emplace_back(GlyphSpec{to_whole(indices[i])});
    if (i < advances.size()) glyph.advance = advances[i];
    if (2 * i + 1 < offsets.size()) glyph.offset = {offsets[2 * i], offsets[2 * i + 1]};
    pairs_off = pairs_off && !text.empty();
    pairs.push_back({take_code_units(text, 1), {glyph}});
  }
  if (pairs_off && text.empty()) return pairs;
  return {whole};
}

/// Moves along the baseline, and draws one cluster after another.
class GlyphPen {
 public:
  GlyphPen(Markup& markup, xml::Element element, xml::Element face, double em)
      : markup_(markup),
        element_(element),
        line_(markup.resources().line_of(element)),
        typesetter_(markup.fonts().typesetter()),
        direction_(std::fmod(markup.number(element, "BidiLevel").value_or(0), 2) == 0 ? 1 : -1) {
    const std::string_view uri = markup.get(face, "FontUri").text.value_or("");
    const auto family = markup.fonts().family_of_file(uri, markup.resources().file_of(face).path(), line_);
    has_very_font_ = family.has_value();
    file_ = font_file_name(uri);
    style_.font = {.size = em, .fallback = text::Fallback::sans_serif};
    if (!file_.empty()) style_.font.families = {family.value_or(file_.substr(0, file_.rfind('.')))};
    const std::string simulations = to_lower(markup.get(face, "StyleSimulations").text.value_or(""));
    if (simulations.starts_with("bold")) style_.font.weight = 700;
    if (simulations.ends_with("italicsimulation")) slant_ = Affine::skew_degrees(-kItalicDegrees, 0);
  }

  [[nodiscard]] double ascent() { return typesetter_.metrics(style_.font, line_).ascent; }

  text::Letters draw(std::span<const GlyphCluster> clusters, Point origin) {
    at_ = origin;
    const auto has_index = [](const GlyphSpec& glyph) { return glyph.index.has_value(); };
    const auto is_replaced = [&](const GlyphCluster& cluster) {
      return markup_.options().font_family && !cluster.characters.empty();
    };
    const auto is_indexed = [&](const GlyphCluster& cluster) {
      return has_very_font_ && !is_replaced(cluster) && !cluster.glyphs.empty() &&
             std::ranges::all_of(cluster.glyphs, has_index);
    };
    text::Text text;
    for (const GlyphCluster& cluster : clusters) {
      text.append(is_indexed(cluster) ? "" : cluster.characters, {&style_, text::Joint::anew});
    }
    const text::Shaped shaped = typesetter_.shape(text, line_);
    bool misses_font = false;
    for (std::uint32_t i = 0; i < clusters.size(); ++i) {
      if (is_indexed(clusters[i])) {
        for (const GlyphSpec& glyph : clusters[i].glyphs) draw_indexed(glyph);
      } else {
        misses_font =
            misses_font || (!is_replaced(clusters[i]) && std::ranges::any_of(clusters[i].glyphs, has_index));
        draw_characters(clusters[i], shaped, shaped.clusters_of(i));
      }
    }
    if (misses_font) {
      markup_.warn(element_,
                   fmt::format("glyph indices hold only in the font file {}, so just the characters, if "
                               "any, were drawn; name that file with --font",
                               quote(file_)));
    }
    return std::move(letters_);
  }

 private:
  /// Returns the map for something of a width, and moves past it.
  Affine step(double width, const GlyphSpec& glyph) {
    const Point corner =
        at_ + Vector{direction_ * glyph.offset.x - (direction_ < 0 ? width : 0), -glyph.offset.y};
    at_.x += direction_ * glyph.advance.value_or(width);
    return Affine::translate(corner - Point{}) * slant_;
  }

  void draw_indexed(const GlyphSpec& spec) {
    const auto found = typesetter_.glyph(style_.font, spec.index.value_or(0), line_);
    const Affine place = step(found ? found->advance : 0, spec);
    if (found) return typesetter_.draw(found->glyph, place, letters_.areas, line_);
    markup_.warn(element_,
                 fmt::format("a glyph index is not in the font file {}, and was left out", quote(file_)));
  }

  void draw_characters(const GlyphCluster& cluster, const text::Shaped& shaped, Range own) {
    double width = 0;
    for (const text::Cluster& each : own.of(shaped.clusters)) width += each.advance;
    GlyphSpec whole = cluster.glyphs.empty() ? GlyphSpec{} : cluster.glyphs.front();
    for (std::size_t i = 1; i < cluster.glyphs.size() && whole.advance; ++i) {
      *whole.advance += cluster.glyphs[i].advance.value_or(0);
    }
    Affine place = step(width, whole);
    for (const std::uint32_t i : shaped.visual_order(own)) {
      typesetter_.draw(shaped, shaped.clusters[i], place, letters_, line_);
      place = place * Affine::translate({shaped.clusters[i].advance, 0});
    }
  }

  Markup& markup_;
  xml::Element element_;
  int line_;
  text::Typesetter& typesetter_;
  double direction_;
  std::string file_;
  text::Style style_;
  Affine slant_;
  bool has_very_font_ = false;
  Point at_;
  text::Letters letters_;
};

}  // namespace

GlyphOutlines read_glyphs(Markup& markup, xml::Element element) {
  if (markup.options().text == TextMode::drop) return {};
  const bool is_run = element.name() == "GlyphRun";
  const double em = markup.number(element, "FontRenderingEmSize").value_or(0);
  const std::string_view text =
      markup.get(element, is_run ? "Characters" : "UnicodeString").text.value_or("");
  if (!(em > 0)) return {};
  if (markup.flag(element, "IsSideways").value_or(false)) {
    markup.warn(element, "IsSideways was not applied; the glyphs stand upright on their baseline");
  }
  const xml::Element face = is_run ? markup.get(element, "GlyphTypeface").object : xml::Element();
  GlyphPen pen(markup, element, face ? face : element, em);
  if (is_run) {
    return {pen.draw(read_glyph_lists(markup, element, text),
                     markup.point(element, "BaselineOrigin").value_or(Point{})),
            std::string(text)};
  }
  const auto y = markup.number(element, "OriginY");
  const Point origin{markup.number(element, "OriginX").value_or(0), y ? *y : pen.ascent()};
  return {pen.draw(read_indices(markup, element, text, em), origin), std::string(text)};
}

}  // namespace pathflat::xaml
