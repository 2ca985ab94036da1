#include "pathflat/emit/keywords.h"
#include "pathflat/emit/svg/attribute.h"
#include "pathflat/emit/svg/defs.h"
#include "pathflat/emit/svg/ids.h"
#include "pathflat/emit/svg/shapes.h"
#include "pathflat/emit/writer.h"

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

void write_svg_root(const FlatScene& scene, const Page& page, TextBuffer& out) {
  out << R"(<svg xmlns="http://www.w3.org/2000/svg")";
  if (scene.palette.gradients.size() > 1 || scene.palette.patterns.size() > 1) {
    write_attribute(out, "xmlns:xlink", "http://www.w3.org/1999/xlink");
  }
  if (std::ranges::any_of(scene.hierarchy.groups, [](const Group& group) { return !group.layer.empty(); })) {
    write_attribute(out, "xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
  }
  const auto precise = [](double value) { return Significant{value, kPageDigits}; };
  const auto side = [&](std::string_view name, double pixels, Unit unit) {
    write_attribute(out, name, precise(pixels / pixels_per(unit, page.dpi)),
                    unit == Unit::px ? "" : unit_name(unit));
  };
  side("width", page.size.x, page.width_unit);
  side("height", page.size.y, page.height_unit);
  const Box& view = page.view_box;
  write_attribute(out, "viewBox", precise(view.min.x), ' ', precise(view.min.y), ' ', precise(view.size().x),
                  ' ', precise(view.size().y));
  const Fit& fit = page.fit;
  const auto align = [](double share) { return share == 0 ? "Min" : share == 1 ? "Max" : "Mid"; };
  if (fit.mode == Fit::Mode::stretch) {
    write_attribute(out, "preserveAspectRatio", "none");
  } else if (fit.mode != Fit{}.mode || fit.alignment != Fit{}.alignment) {
    write_attribute(out, "preserveAspectRatio", 'x', align(fit.alignment.x), 'Y', align(fit.alignment.y),
                    fit.mode == Fit::Mode::slice ? " slice" : "");
  }
  if (const auto color = page.background; color && color->alpha > 0) {
    write_attribute(out, "style", "background-color:rgba(", std::to_string(color->red), ',',
                    std::to_string(color->green), ',', std::to_string(color->blue), ',',
                    Significant{color->alpha, kOpacityDigits}, ')');
  }
  out << ">\n";
}

class SvgWriter final : public Writer {
 public:
  void begin(const FlatScene& head, TextBuffer& out) override {
    head_ = &head;
    ids_.emplace(head);
    const Page page = with_area(head.page);
    if (page.kind == Page::Kind::bare_geometry && head.tracks == TrackMode::off) {
      bare_width_ = kBareStrokeShare * longer_side(page.view_box);
    }
    write_svg_root(head, page, out);
    write_svg_defs(head, ids_->own_prefix(), out);
  }

  Printer next(const FlatScene& run) override {
    SvgSurroundings around{ids_->own_prefix(), open_, {}, bare_width_};
    const auto claim = [&](Name id) {
      if (!id.empty()) around.id_numbers.push_back(ids_->claim(head_->hierarchy.text(id)));
    };
    for (const FlatShape& shape : run.shapes) {
      move_between_groups(
          head_->hierarchy.groups, std::exchange(open_, shape.group), shape.group,
          [](const Group& /*left*/) {}, [&](const Group& entered) { claim(entered.id); });
      claim(shape.id);
    }
    return [&run, around = std::move(around)](TextBuffer& out) {
      write_svg_shapes(run, run.shapes, around, out);
    };
  }

  void end(TextBuffer& out) override {
    close_svg_groups(head_->hierarchy, open_, out);
    out << "</svg>\n";
  }

 private:
  const FlatScene* head_ = nullptr;
  std::optional<SvgIds> ids_;
  std::optional<double> bare_width_;
  std::uint32_t open_ = kNone;
};

}  // namespace

std::unique_ptr<Writer> make_svg_writer(const WriteOptions& /*options*/) {
  return std::make_unique<SvgWriter>();
}

}  // namespace pathflat
