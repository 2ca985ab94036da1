#include "pathflat/splice/keep_document.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/convert/common/point_limit.h"
#include "pathflat/convert/validate.h"
#include "pathflat/emit/escape.h"
#include "pathflat/geometry/paths/noise.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/input.h"
#include "pathflat/parse/svg/shapes.h"
#include "pathflat/parse/svg/viewport.h"
#include "pathflat/splice/edits.h"
#include "pathflat/splice/replacement.h"
#include "pathflat/splice/restyle.h"
#include "pathflat/splice/sizes.h"

namespace pathflat {
namespace {

using svg::Key;
using svg::Node;
using svg::Tag;

/// Escaped down to ASCII, which the document's encoding is sure to have.
std::string escaped(std::string_view text) {
  TextBuffer xml;
  xml << XmlText{text};
  std::string ascii;
  for (std::string_view rest = xml.view(); !rest.empty();) {
    const char32_t c = take_character(rest).value_or(kReplacementCharacter);
    ascii += c < 0x80 ? std::string(1, static_cast<char>(c)) : fmt::format("&#{};", static_cast<unsigned>(c));
  }
  return ascii;
}

std::string_view unwanted_commands(CurveKind wanted) {
  switch (wanted) {
    case CurveKind::conics:
      return "cs";
    case CurveKind::cubics:
      return "qta";
    case CurveKind::quadratics:
      return "csa";
    case CurveKind::curves:
      return "";
    default:
      return "csqta";
  }
}

bool has_unwanted_curves(const Node& shape, CurveKind wanted) {
  if (shape.tag == Tag::path) {
    const std::string_view unwanted = unwanted_commands(wanted);
    return std::ranges::any_of(shape.attribute(Key::d), [&](char c) {
      return c > '9' && unwanted.find(to_lower(c)) != std::string_view::npos;
    });
  }
  const auto is_given = [&](Key radius) {
    const CssLength length = parse_length(shape.attribute(radius)).value_or(CssLength{});
    return length.value != 0 || length.unit == LengthUnit::calculated;
  };
  return shape.tag != Tag::rect || is_given(Key::rx) || is_given(Key::ry);
}

/// Such geometry would not follow into new path data.
bool has_live_geometry(const Node& shape) {
  for (xml::Element child = shape.element.first_child(); child; child = child.next_sibling()) {
    if (svg::is_geometry(svg::key_named(child.attribute("attributeName").value_or("")))) return true;
  }
  return shape.tag == Tag::path && shape.attribute(Key::d) != shape.element.attribute("d").value_or("");
}

class Splicer {
 public:
  Splicer(svg::Source& source, const ConvertOptions& options, Diagnostics& diagnostics)
      : source_(source),
        options_(options),
        diagnostics_(diagnostics),
        survey_(survey(source)),
        accuracy_(choose_accuracy(place(survey_.page, options), options)),
        shapes_(source, diagnostics, scene_.paths),
        guard_(source.document()),
        edits_(source.document()) {}

  SplicedDocument run() {
    for (std::uint32_t i = 0; i < source_.document().size(); ++i) {
      const xml::Element element(source_.document(), i);
      if (source_.tag_of(element) >= Tag::path && source_.tag_of(element) <= Tag::ellipse) {
        collect(source_.node_in_place(element));
      }
    }
    PointLimit limit(scene_, {}, accuracy_, options_);
    for (std::size_t i = 0; i < elements_.size(); ++i) {
      try {
        replace(elements_[i], scene_.shapes[i], limit);
      } catch (const Error& error) {
        throw error.line() == 0 ? Error(error.what(), elements_[i].line()) : error;
      }
    }
    result_.bytes = edits_.apply();
    result_.tolerance = accuracy_.tolerance;
    result_.shapes = elements_.size();
    return std::move(result_);
  }

 private:
  void collect(const Node& shape) {
    if (!has_unwanted_curves(shape, options_.to)) return;
    if (has_live_geometry(shape)) {
      return diagnostics_.warn(shape.line(),
                               "a shape whose geometry is animated or set by CSS keeps its curves");
    }
    Usage& usage = survey_.usages[shape.element.index()];
    if (usage.scale == 0) {
      const bool shows_markers =
          shape.has_markers() && source_.tag_of(shape.element.parent()) != Tag::clip_path;
      usage.has_end_markers = shows_markers;
      usage.has_mid_markers = shows_markers && shape[Key::marker_mid].is_set();
      usage.inherits_unused_markers = shape.names_markers() && !shape.has_markers();
    }
    for (const Key key :
         {Key::x, Key::y, Key::width, Key::height, Key::cx, Key::cy, Key::r, Key::rx, Key::ry}) {
      if (shape.tag == Tag::path || trim(shape.attribute(key)).empty() || shape.attribute(key) == "auto" ||
          parse_length(shape.attribute(key))) {
        continue;
      }
      return diagnostics_.warn(
          shape.line(), fmt::format("{} {} is not a length, so its shape keeps its curves", svg::name_of(key),
                                    quote(shape.attribute(key))));
    }
    const Range contours = contours_of(shape, usage);
    if (const std::string_view why = obstacle(shape, usage, shapes_.view(contours)); !why.empty()) {
      return diagnostics_.warn(shape.line(), why);
    }
    if (usage.scale == 0) usage.scale = undrawn_scale(shape, shapes_.view(contours));
    scene_.shapes.push_back({contours, Affine::scale(usage.scale, usage.scale), kNone,
                             scene_.palette.add(Style{}), kNone, shape.line()});
    elements_.push_back(shape.element);
  }

  Range contours_of(const Node& shape, Usage& usage) {
    if (usage.contours) {
      const std::uint32_t begin = shapes_.pool().contour_count();
      shapes_.pool().add({survey_.pool, *usage.contours});
      return {begin, shapes_.pool().contour_count()};
    }
    const Vector page = svg::root_viewport(survey_.page);
    if (shape.tag == Tag::path) return shapes_.contours_of(shape, page, guard_);
    const auto within = [&](Vector open) {
      return shapes_.contours_of(shape, viewport_in_place(source_, shape.element, open), guard_);
    };
    const Range contours = within(page);
    const Range smaller = within(page / 2);
    usage.has_several_sizes = !is_same_size(shapes_.view(contours), shapes_.view(smaller));
    return contours;
  }

  /// Why no rewrite would draw the same; empty if one does.
  [[nodiscard]] std::string_view obstacle(const Node& shape, const Usage& usage, PathView path) const {
    if (usage.has_several_sizes) {
      return "a shape keeps its curves, since its relative lengths give it several sizes and a path has one";
    }
    const bool becomes_group = usage.has_mid_markers && path.segment_count() > 1;
    if (becomes_group && usage.must_stay_shape) {
      return "a path with marker-mid keeps its curves, since a clip path, text or motion also uses it; give "
             "that a copy";
    }
    const bool changes_name = becomes_group || shape.tag != Tag::path;
    if ((changes_name || usage.has_mid_markers) &&
        (has_defaults(shape.element.name()) || has_defaults("path") ||
         (becomes_group && has_defaults("g")))) {
      return "a shape keeps its curves, since the DTD's attribute defaults would not follow it into a path";
    }
    return {};
  }

  [[nodiscard]] bool has_defaults(std::string_view element) const {
    const xml::AttributeLists& lists = source_.document().source().attribute_lists;
    const auto list = lists.find(element);
    return list != lists.end() && std::ranges::any_of(list->second, [](const xml::AttributeRule& rule) {
             return rule.default_value.has_value();
           });
  }

  /// What is not drawn here, such as a sprite or a hidden layer, may be drawn by someone else. It is taken to
  /// be as large as the page, or as it would be in its place if that is larger.
  [[nodiscard]] double undrawn_scale(const Node& shape, PathView path) const {
    const Vector page = svg::root_viewport(survey_.page);
    Affine in_place;
    for (xml::Element outer = shape.element; outer; outer = outer.parent()) {
      in_place =
          parse_transform(outer.attribute("transform").value_or(""), {page}).value_or(Affine{}) * in_place;
    }
    const double extent = length(path.tight_bounds().size());
    constexpr double kMostMagnified = 1e4;  // a speck need not be drawn as large as the page
    return std::max({extent > 0 ? std::min(length(page) / extent, kMostMagnified) : 1, in_place.max_scale(),
                     1 / kMostMagnified});
  }

  void replace(xml::Element element, const Shape& shape, PointLimit& limit) {
    const Usage& usage = survey_.usages[element.index()];
    const PathView path = scene_.path_of(shape);
    limit.look_ahead(path, magnitude(path, shape.transform), result_.points_out);
    const Accuracy accuracy = accuracy_.under_scale(usage.scale, options_.to);
    Replacement replacement = make_replacement(path, accuracy, usage, options_);
    result_.curves_in += path.curve_count();
    limit.check(result_.points_out += replacement.point_count);

    if (!replacement.marker_carriers.empty()) return replace_by_group(element, replacement);
    if (element.name() != "path") {
      rename(element, "path",
             usage.inherits_unused_markers ? "marker-start:none;marker-mid:none;marker-end:none;" : "");
    }
    if (usage.has_mid_markers) edits_.append_style(element, "marker-mid:none");  // it had no vertex for one
    edits_.set_attribute(element, "d", std::move(replacement.path_data));
  }

  /// marker-mid would stand on every new vertex. So the element becomes a group, which keeps its id and
  /// style, of the new path and of an invisible carrier for each marker.
  void replace_by_group(xml::Element element, const Replacement& replacement) {
    rename(element, "g", "");
    const std::string inherited = escaped(style_to_inherit(source_.sheet(), element));
    const auto path = [&](std::string_view data, std::string_view style, std::string_view more) {
      return fmt::format(R"(<{}path d="{}" style="{}{}"{}/>)", edits_.prefix_of(element), data, inherited,
                         style, more);
    };
    const auto length = element.attribute("pathLength");
    std::string content = path(replacement.path_data, "vector-effect:inherit;marker-mid:none",
                               length ? fmt::format(" pathLength=\"{}\"", escaped(*length)) : "");
    for (const std::string& carrier : replacement.marker_carriers) {
      content += path(carrier, "fill-opacity:0;stroke-opacity:0;marker-start:none;marker-end:none", "");
    }
    edits_.prepend_content(element, "g", content);
  }

  void rename(xml::Element element, std::string_view name, std::string_view more_style) {
    if (std::ranges::find(renamed_, element.name()) == renamed_.end()) {
      renamed_.push_back(element.name());
      if (source_.sheet().looks_at_siblings_named(element.name()) ||
          source_.sheet().looks_at_siblings_named(name)) {
        diagnostics_.warn(
            element.line(),
            fmt::format("<{}> became <{}>, which changes what a CSS sibling selector matches; use a class",
                        element.name(), name));
      }
    }
    edits_.rename(element, name);
    for (const xml::Attribute& attribute : element.attributes()) {
      const std::string_view attribute_name = element.text_at(attribute.name);
      const Key key = svg::key_named(attribute_name);
      const bool is_replaced = svg::is_geometry(key) && (key != Key::d || name != "path");
      if (is_replaced && attribute.space == xml::Namespace::none) {
        edits_.remove_attribute(element, attribute_name);
      }
    }
    edits_.append_style(element, escaped(style_to_keep(source_.sheet(), element, name) += more_style));
  }

  svg::Source& source_;
  const ConvertOptions& options_;
  Diagnostics& diagnostics_;
  Survey survey_;
  Accuracy accuracy_;
  Scene scene_;  ///< The shapes to replace, each at its largest scale.
  svg::ShapeStore shapes_;
  ExpansionGuard guard_;
  Edits edits_;
  std::vector<xml::Element> elements_;
  std::vector<std::string_view> renamed_;
  SplicedDocument result_;
};

}  // namespace

SplicedDocument splice_curves(std::string bytes, const ReadOptions& read, const ConvertOptions& asked,
                              Diagnostics& diagnostics) {
  const ConvertOptions options{.tolerance = asked.tolerance,
                               .precision = asked.precision,
                               .to = asked.to,
                               .vertices = asked.vertices,
                               .max_segment = asked.max_segment,
                               .max_points = asked.max_points};
  validate(options);
  if (options.to != CurveKind::lines && options.vertices == VertexPlacement::compact) {
    throw Error(Error::Cause::options, "in a kept document, --compact needs --to lines");
  }
  if (options.to == CurveKind::arcs) {
    throw Error(Error::Cause::options,
                "a kept document has its transforms, under which arcs need not be circular");
  }
  auto [text, encoding] = decode(std::move(bytes), diagnostics);
  if (!is_xml(text)) throw Error("this is not an SVG drawing, which --keep-document needs");
  const xml::Document document(std::move(text), diagnostics);
  if (!is_svg(document)) {
    throw Error("this is not an SVG drawing, which --keep-document needs", document.root().line());
  }

  // A value that cannot be read stays in the document, and is no loss. Bad geometry is, once it is replaced.
  Diagnostics unheeded;
  css::Budget budget;
  svg::Source source(document, read, budget, unheeded);
  SplicedDocument result = Splicer(source, options, diagnostics).run();
  result.bytes = encode(std::move(result.bytes), encoding);
  return result;
}

}  // namespace pathflat
