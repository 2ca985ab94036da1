#include "pathflat/emit/emit.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg_defs.h"
#include "pathflat/emit/svg_ids.h"

namespace pathflat {
namespace {

/// The stroke that shows bare geometry, as a share of the page's longer side.
constexpr double kBareStrokeShare = 1.0 / 250;

double longer_side(const Box& box) { return std::max(box.size().x, box.size().y); }

/// A viewBox without area would turn rendering off, as for a straight line of bare path data.
Page with_area(Page page) {
  if (page.view_box.has_area()) return page;
  const double side = longer_side(page.view_box);
  const double pixels_per_unit = side > 0 ? std::max(page.size.x, page.size.y) / side : 1;
  const double margin = side > 0 ? side / 50 : 0.5;
  const Vector grow{page.view_box.size().x > 0 ? 0 : margin, page.view_box.size().y > 0 ? 0 : margin};
  page.view_box = {page.view_box.min - grow, page.view_box.max + grow};
  page.size = pixels_per_unit * page.view_box.size();
  return page;
}

class SvgWriter {
 public:
  SvgWriter(const FlatScene& scene, TextBuffer& out)
      : scene_(scene), page_(with_area(scene.page)), out_(out), ids_(scene) {}

  void write() {
    write_root();
    write_svg_defs(scene_, ids_.own_prefix(), out_);
    for (const FlatShape& shape : scene_.shapes) {
      move_to_group(shape.group);
      out_ << "<path";
      write_id(shape.id);
      write_style(scene_.palette.styles[shape.style]);
      write_path_data(scene_, shape, out_ << " d=\"");
      out_ << "\"/>\n";
    }
    move_to_group(kNone);
    out_ << "</svg>\n";
  }

 private:
  template <class... Parts>
  void attribute(std::string_view name, const Parts&... parts) {
    ((out_ << ' ' << name << "=\"") << ... << parts) << '"';
  }

  void write_root() {
    out_ << R"(<svg xmlns="http://www.w3.org/2000/svg")";
    if (scene_.palette.gradients.size() > 1) attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    if (std::ranges::any_of(scene_.hierarchy.groups,
                            [](const Group& group) { return !group.layer.empty(); })) {
      attribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
    }
    const auto precise = [](double value) { return Significant{value, kPageDigits}; };
    const auto side = [&](std::string_view name, double pixels, Unit unit) {
      attribute(name, precise(pixels / pixels_per(unit, page_.dpi)), unit == Unit::px ? "" : unit_name(unit));
    };
    side("width", page_.size.x, page_.width_unit);
    side("height", page_.size.y, page_.height_unit);
    const Box& view = page_.view_box;
    attribute("viewBox", precise(view.min.x), ' ', precise(view.min.y), ' ', precise(view.size().x), ' ',
              precise(view.size().y));
    const Fit& fit = page_.fit;
    const auto align = [](double share) { return share == 0 ? "Min" : share == 1 ? "Max" : "Mid"; };
    if (fit.mode == Fit::Mode::stretch) {
      attribute("preserveAspectRatio", "none");
    } else if (fit.mode != Fit{}.mode || fit.alignment != Fit{}.alignment) {
      attribute("preserveAspectRatio", 'x', align(fit.alignment.x), 'Y', align(fit.alignment.y),
                fit.mode == Fit::Mode::slice ? " slice" : "");
    }
    if (const auto color = page_.background; color && color->alpha > 0) {
      attribute("style", "background-color:rgba(", std::to_string(color->red), ',',
                std::to_string(color->green), ',', std::to_string(color->blue), ',',
                Significant{color->alpha, kOpacityDigits}, ')');
    }
    out_ << ">\n";
  }

  static bool needs_element(const Group& group) {
    return group.clip != kNone || group.opacity != 1 || !group.id.empty() || !group.layer.empty();
  }

  /// Closes and opens groups until the innermost open one is `target`.
  void move_to_group(std::uint32_t target) {
    const std::vector<Group>& groups = scene_.hierarchy.groups;
    // A parent comes before its children, so of two groups the later cannot hold the other.
    for (; open_ != target && open_ != kNone && (target == kNone || open_ > target);
         open_ = groups[open_].parent) {
      if (needs_element(groups[open_])) out_ << "</g>\n";
    }
    if (open_ == target) return;
    move_to_group(groups[target].parent);
    open_ = target;
    const Group& group = groups[target];
    if (!needs_element(group)) return;
    out_ << "<g";
    write_id(group.id);
    if (!group.layer.empty()) {
      attribute("inkscape:groupmode", "layer");
      attribute("inkscape:label", XmlText{scene_.hierarchy.text(group.layer)});
    }
    if (group.opacity != 1) attribute("opacity", Significant{group.opacity, kOpacityDigits});
    if (group.clip != kNone) {
      attribute("clip-path", "url(#", ids_.own_prefix(), "clip", std::to_string(group.clip), ')');
    }
    out_ << ">\n";
  }

  void write_id(Name id) {
    if (!id.empty()) attribute("id", XmlText{ids_.claim(scene_.hierarchy.text(id))});
  }

  void write_paint(std::string_view name, std::string_view opacity_name, const Paint& paint) {
    if (paint.gradient == kNone) {
      attribute(name, paint.color);
    } else {
      attribute(name, "url(#", ids_.own_prefix(), "gradient", std::to_string(paint.gradient), ')');
    }
    if (paint.color.alpha != 1) attribute(opacity_name, Significant{paint.color.alpha, kOpacityDigits});
  }

  void write_style(Style style) {
    if (page_.kind == Page::Kind::bare_geometry) {
      style.stroke = Paint{};
      style.pen = {.width = kBareStrokeShare * longer_side(page_.view_box),
                   .cap = LineCap::round,
                   .join = LineJoin::round};
    }
    if (style.fill) {
      write_paint("fill", "fill-opacity", *style.fill);
    } else {
      attribute("fill", "none");
    }
    if (style.fill_rule != FillRule::nonzero) attribute("fill-rule", keyword(style.fill_rule));
    if (!style.stroke) return;
    write_paint("stroke", "stroke-opacity", *style.stroke);
    attribute("stroke-width", Significant{style.pen.width});
    if (style.pen.cap != Pen{}.cap) attribute("stroke-linecap", keyword(style.pen.cap));
    if (style.pen.join != Pen{}.join) attribute("stroke-linejoin", keyword(style.pen.join));
    if (style.pen.miter_limit != Pen{}.miter_limit) {
      attribute("stroke-miterlimit", Significant{style.pen.miter_limit});
    }
    if (style.fill && style.order == PaintOrder::stroke_first) attribute("paint-order", "stroke");
    if (style.dashes == kNone) return;
    const DashPattern& pattern = scene_.palette.dashes[style.dashes];
    std::string_view before = " stroke-dasharray=\"";
    for (const double dash : pattern.lengths) out_ << std::exchange(before, " ") << Significant{dash};
    out_ << '"';
    if (pattern.offset != 0) attribute("stroke-dashoffset", Significant{pattern.offset});
  }

  const FlatScene& scene_;
  Page page_;
  TextBuffer& out_;
  SvgIds ids_;
  std::uint32_t open_ = kNone;
};

}  // namespace

void write_svg(const FlatScene& scene, TextBuffer& out) { SvgWriter(scene, out).write(); }

}  // namespace pathflat
