#include "pathflat/emit/minify/document.h"

#include <map>
#include <set>

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/minify/figures.h"
#include "pathflat/emit/minify/gradients.h"
#include "pathflat/emit/minify/values.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg/attribute.h"
#include "pathflat/emit/svg/carried.h"
#include "pathflat/emit/svg/root.h"
#include "pathflat/emit/svg/shapes.h"

namespace pathflat {
namespace {

/// The errors of a tile add up to a tint over its shape.
constexpr double kTileSlackShare = 0.1;

/// Makes the elements of a scene. A definition is made when it is first used, and equal ones only once.
class SmallDocument {
 public:
  SmallDocument(const FlatScene& scene, const WriteOptions& options, std::optional<double> bare_width)
      : scene_(scene),
        ids_(scene, options.bundle_name),
        bare_width_(bare_width),
        keeps_ids_(std::ranges::count(scene.hierarchy.attributes.wanted(), "id") > 0),
        keeps_layers_(scene.tracks != TrackMode::off),
        blends_(std::ranges::any_of(scene.hierarchy.groups,
                                    [](const Group& group) { return group.blend != BlendMode::normal; })) {}

  /// They refer to text that this holds.
  std::vector<SmallElement> elements() {
    const auto empty_layers =
        keeps_layers_ ? empty_layers_of(scene_.hierarchy) : std::vector<std::uint32_t>();
    std::vector<SmallElement> drawn = elements_of(scene_.shapes, scene_.conic_slack, empty_layers);
    std::ranges::move(drawn, std::back_inserter(definitions_));
    return std::move(definitions_);
  }

 private:
  using References = std::map<std::uint32_t, std::string_view>;

  std::vector<SmallElement> elements_of(std::span<const FlatShape> shapes, double slack,
                                        std::span<const std::uint32_t> empty_layers = {}) {
    std::vector<SmallElement> open(1);
    Figures figures(scene_, slack);
    const auto enter = [&](const Group& group) {
      if (!is_needed(group)) return;
      figures.flush(open.back().children);
      open.push_back({"g", attributes_of(group)});
    };
    const auto leave = [&](const Group& group) {
      if (!is_needed(group)) return;
      figures.flush(open.back().children);
      SmallElement element = std::move(open.back());
      open.pop_back();
      open.back().children.push_back(has_name(group) ? std::move(element) : collapsed(std::move(element)));
    };
    GroupWalk walk(scene_.hierarchy, empty_layers);
    for (const FlatShape& shape : shapes) {
      const Style style = seen_style(shape);
      TextBuffer own;
      if (keeps_ids_) write_id(shape.id, own);
      write_carried_attributes(scene_.hierarchy, shape.attributes, own);
      const bool is_seen = (style.fill || style.stroke) && scene_.hierarchy.opacity_of(shape.group) > 0;
      if (!is_seen && own.view().empty()) continue;
      walk.go_to(shape.group, leave, enter);
      figures.add(shape, style,
                  {.tag = "path", .attributes = std::string(own.view()), .paint = paint_of(style)});
    }
    walk.finish(leave, enter);
    figures.flush(open.back().children);
    return std::move(open.back().children);
  }

  /// A group of one element gives that its attributes, unless it has some of their kind.
  static SmallElement collapsed(SmallElement group) {
    if (group.children.size() != 1) return group;
    SmallElement& child = group.children.front();
    for (const std::string_view name : {" opacity=\"", " clip-path=\"", " mask=\"", " style=\""}) {
      const bool is_in_the_way = name == " style=\"" || group.attributes.find(name) != std::string::npos;
      if (is_in_the_way && child.attributes.find(name) != std::string::npos) return group;
    }
    child.attributes += group.attributes;
    return std::move(child);
  }

  [[nodiscard]] bool has_name(const Group& group) const {
    return (keeps_ids_ && !group.id.empty()) || (keeps_layers_ && !group.layer.empty());
  }
  [[nodiscard]] bool is_needed(const Group& group) const {
    return group.clip != kNone || group.mask != kNone || short_opacity(group.opacity) != "1" ||
           group.blend != BlendMode::normal || (group.is_isolated && blends_) || has_name(group);
  }

  void write_id(Name id, TextBuffer& out) {
    if (const std::string unique = ids_.claim(id); !unique.empty()) {
      write_attribute(out, "id", XmlText{unique});
    }
  }

  std::string attributes_of(const Group& group) {
    TextBuffer out;
    if (keeps_ids_) write_id(group.id, out);
    if (keeps_layers_) write_layer_attributes(scene_.hierarchy, group, out);
    if (const std::string opacity = short_opacity(group.opacity); opacity != "1") {
      write_attribute(out, "opacity", opacity);
    }
    if (group.clip != kNone) {
      write_attribute(out, "clip-path", refer(clips_, group.clip, &SmallDocument::define_clip));
    }
    if (group.mask != kNone) {
      write_attribute(out, "mask", refer(masks_, group.mask, &SmallDocument::define_mask));
    }
    if (blends_) write_blending(group, out);
    return std::string(out.view());
  }

  [[nodiscard]] Style seen_style(const FlatShape& shape) const {
    Style style = shown_style(scene_.palette.styles[shape.style], bare_width_);
    const Themes& themes = scene_.hierarchy.themes;
    // A page may give a colour to what has none by itself.
    const auto may_be_seen = [&](const Paint& paint) {
      if (themes.opacity(paint.theme, paint.color) == 0) return false;
      return paint.gradient == kNone ||
             std::ranges::any_of(
                 scene_.palette.gradients[paint.gradient].stops.of(scene_.palette.stops),
                 [&](const GradientStop& stop) { return themes.opacity(stop.theme, stop.color) > 0; });
    };
    if (style.fill && !may_be_seen(*style.fill)) style.fill.reset();
    if (style.stroke && !may_be_seen(*style.stroke)) style.stroke.reset();
    return style;
  }

  std::string_view kept(std::string text) { return *texts_.insert(std::move(text)).first; }

  std::string_view source_of(const Paint& paint) {
    if (paint.pattern != kNone) return refer(patterns_, paint.pattern, &SmallDocument::define_pattern);
    if (paint.gradient != kNone) return refer(gradients_, paint.gradient, &SmallDocument::define_gradient);
    return kept(short_color(paint.color, scene_.hierarchy.themes.css(paint.theme)));
  }

  InheritedPaint paint_of(const Style& style) {
    const auto opacity_of = [&](const Paint& paint) {
      return kept(short_opacity(scene_.hierarchy.themes.opacity(paint.theme, paint.color)));
    };
    InheritedPaint paint;
    auto& values = paint.values;
    values[InheritedPaint::fill] = values[InheritedPaint::stroke] = "none";
    values[InheritedPaint::rendering] = rendering_keyword(style.rendering);
    if (style.fill) {
      values[InheritedPaint::fill] =
          style.fill->theme == Themes::kUnset ? InheritedPaint::kPagesFill : source_of(*style.fill);
      values[InheritedPaint::fill_opacity] = opacity_of(*style.fill);
      values[InheritedPaint::fill_rule] = keyword(style.fill_rule);
    }
    if (!style.stroke) return paint;
    const Pen& pen = style.pen;
    values[InheritedPaint::stroke] = source_of(*style.stroke);
    values[InheritedPaint::stroke_opacity] = opacity_of(*style.stroke);
    values[InheritedPaint::stroke_width] =
        kept(short_value(pen.width, std::min(pen.width / 200, scene_.tolerance / 10)));
    values[InheritedPaint::linecap] = keyword(pen.cap);
    values[InheritedPaint::linejoin] = keyword(pen.join);
    if (pen.join == LineJoin::miter) {
      values[InheritedPaint::miterlimit] = kept(short_value(pen.miter_limit, 1e-4));
    }
    if (style.fill) {
      values[InheritedPaint::paint_order] = style.order == PaintOrder::stroke_first ? "stroke" : "normal";
    }
    values[InheritedPaint::dasharray] = "none";
    if (style.dashes == kNone) return paint;
    const DashPattern& dashes = scene_.palette.dashes[style.dashes];
    std::string lengths;
    for (const double dash : dashes.lengths) {
      lengths += (lengths.empty() ? "" : " ") + short_value(dash, dash * 1e-5);
    }
    values[InheritedPaint::dasharray] = kept(lengths);
    values[InheritedPaint::dashoffset] = kept(short_value(dashes.offset, scene_.tolerance / 10));
    return paint;
  }

  /// As url(#ID).
  std::string_view refer(References& known, std::uint32_t index,
                         std::string (SmallDocument::*make)(std::uint32_t)) {
    if (const auto found = known.find(index); found != known.end()) return found->second;
    const std::string_view reference = kept("url(#" + (this->*make)(index) + ')');
    return known[index] = reference;
  }

  /// Adds a definition, and returns its id.
  std::string define(SmallElement element) {
    constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    std::string id;
    while (id.empty() || ids_.is_taken(id)) {
      id.clear();
      for (std::size_t rest = ++ids_tried_; rest > 0; rest = (rest - 1) / kLetters.size()) {
        id += kLetters[(rest - 1) % kLetters.size()];
      }
    }
    id.insert(0, ids_.scope());
    element.attributes.insert(0, " id=\"" + id + '"');
    definitions_.push_back(std::move(element));
    return id;
  }

  /// For one without children.
  std::string define_once(SmallElement element) {
    const auto [entry, is_new] = ids_by_text_.try_emplace(element.attributes + element.markup);
    if (is_new) entry->second = define(std::move(element));
    return entry->second;
  }

  std::string define_gradient(std::uint32_t index) {
    SmallElement element = small_gradient(scene_, scene_.palette.gradients[index]);
    const auto [entry, is_new] = ids_by_text_.try_emplace(element.attributes + element.markup);
    if (!is_new) return entry->second;
    const auto lender = lenders_.find(element.markup);
    if (lender != lenders_.end() && borrow_stops(element, lender->second.second, lender->second.first)) {
      return entry->second = define(std::move(element));
    }
    entry->second = define(element);
    lenders_[element.markup] = {entry->second, element};
    return entry->second;
  }

  std::string define_clip(std::uint32_t index) {
    const FlatClip& clip = scene_.clips[index];
    TextBuffer out;
    out << "<path";
    if (clip.rule != FillRule::nonzero) write_attribute(out, "clip-rule", keyword(clip.rule));
    MinifiedPath path(scene_, PathUse::picture,
                      (scene_.palette.patterns.empty() ? 1 : kTileSlackShare) * scene_.conic_slack);
    out << " d=\"";
    path.add(clip) ? path.write(out) : write_path_data(scene_, clip, out);
    out << (out.view().ends_with('"') ? "M0 0z" : "") << "\"/>";
    return define_once({"clipPath", {}, out.take()});
  }

  std::string define_mask(std::uint32_t index) {
    const FlatMask& mask = scene_.masks[index];
    TextBuffer out;
    const auto write = [&](std::string_view name, double value) {
      write_attribute(out, name, short_value(value, scene_.tolerance / 4));
    };
    write("x", mask.box.min.x);
    write("y", mask.box.min.y);
    write("width", mask.box.size().x);
    write("height", mask.box.size().y);
    write_attribute(out, "maskUnits", "userSpaceOnUse");
    if (mask.kind == MaskKind::alpha) write_attribute(out, "style", "mask-type:alpha");
    if (mask.kind == MaskKind::linear_luminance) write_attribute(out, "color-interpolation", "linearRGB");
    return define({"mask", out.take(), {}, elements_of(scene_.contents[mask.content], scene_.conic_slack)});
  }

  std::string define_pattern(std::uint32_t index) {
    constexpr double kFine = 1e-7;  // errors add up from tile to tile
    const Pattern& pattern = scene_.palette.patterns[index];
    TextBuffer out;
    write_attribute(out, "width", short_value(pattern.size.x, kFine * pattern.size.x));
    write_attribute(out, "height", short_value(pattern.size.y, kFine * pattern.size.y));
    const auto first = tiles_.find(pattern.content);
    // What is not given here would be taken from the first.
    if (pattern.transform != Affine{} || first != tiles_.end()) {
      write_attribute(
          out, "patternTransform",
          short_transform(pattern.transform, kFine * pattern.transform.min_scale(), scene_.tolerance / 100));
    }
    if (first != tiles_.end()) {
      write_attribute(out, "href", '#', first->second);
      return define_once({"pattern", out.take()});
    }
    write_attribute(out, "patternUnits", "userSpaceOnUse");
    const std::string id =
        define({"pattern",
                out.take(),
                {},
                elements_of(scene_.contents[pattern.content], kTileSlackShare * scene_.conic_slack)});
    return tiles_[pattern.content] = id;
  }

  const FlatScene& scene_;
  SvgIds ids_;
  std::optional<double> bare_width_;
  bool keeps_ids_;
  bool keeps_layers_;
  bool blends_;

  std::set<std::string> texts_;
  std::vector<SmallElement> definitions_;
  std::size_t ids_tried_ = 0;
  std::map<std::string, std::string> ids_by_text_;
  /// For the text of some stops, the id and the element of the last gradient that holds them.
  std::map<std::string, std::pair<std::string, SmallElement>> lenders_;
  std::map<std::uint32_t, std::string> tiles_;  ///< The id of the first pattern with each content.
  References gradients_;
  References patterns_;
  References clips_;
  References masks_;
};

}  // namespace

void write_minified_svg(const FlatScene& scene, const WriteOptions& options, TextBuffer& out) {
  const SvgRoot root(scene, options);
  SmallDocument document(scene, options, root.bare_width());
  PaintLifter lifter(document.elements());
  root.begin_tag(out);
  lifter.lift(out);
  root.end_tag(out);
  lifter.write(out);
  root.close(out);
}

}  // namespace pathflat
