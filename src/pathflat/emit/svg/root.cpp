#include "pathflat/emit/svg/root.h"

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/svg/attribute.h"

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

void write_fit(const Fit& fit, TextBuffer& out) {
  const auto align = [](double share) { return share == 0 ? "Min" : share == 1 ? "Max" : "Mid"; };
  if (fit.mode == Fit::Mode::stretch) {
    write_attribute(out, "preserveAspectRatio", "none");
  } else if (fit.mode != Fit{}.mode || fit.alignment != Fit{}.alignment) {
    write_attribute(out, "preserveAspectRatio", 'x', align(fit.alignment.x), 'Y', align(fit.alignment.y),
                    fit.mode == Fit::Mode::slice ? " slice" : "");
  }
}

/// A list of ids, in which those of the drawing's own title and description get the scope.
std::string with_scoped_labels(std::string_view list, const Metadata& metadata, const std::string& scope) {
  std::string scoped;
  while (!list.empty()) {
    const std::string_view id = list.substr(0, list.find_first_of(" \t\r\n"));
    list.remove_prefix(std::min(id.size() + 1, list.size()));
    if (id.empty()) continue;
    const bool is_own = id == metadata.title.id || id == metadata.description.id;
    scoped.append(scoped.empty() ? "" : " ").append(is_own ? scope : "").append(id);
  }
  return scoped;
}

}  // namespace

SvgRoot::SvgRoot(const FlatScene& scene, const WriteOptions& options)
    : scene_(scene),
      options_(options),
      page_(with_area(scene.page)),
      scope_(options.bundle_name ? symbol_scope(*options.bundle_name) : "") {}

std::string SvgRoot::number(double value) const {
  TextBuffer text;
  if (!is_minified()) return (text << Significant{value, kPageDigits}).take();
  // Rounding a page's size scales the picture, here by a hundredth of the tolerance at most.
  const double allowed =
      scene_.tolerance / 100 * std::min(std::abs(value) / longer_side(page_.view_box), 1.0);
  int digits = 3;
  while (digits < kPageDigits && std::abs(Significant{value, digits}.rounded() - value) > allowed) ++digits;
  const double rounded = Significant{value, digits}.rounded();
  // Not every program reads an exponent here.
  return (text << Exact{rounded}).take();
}

void SvgRoot::write_page(TextBuffer& out) const {
  const Box& view = page_.view_box;
  const auto side = [&](std::string_view name, double pixels, Unit unit) {
    write_attribute(out, name, number(pixels / pixels_per(unit, page_.dpi)),
                    unit == Unit::px ? "" : unit_name(unit));
  };
  const bool takes_any_size = is_minified() && !scene_.hierarchy.metadata.has_size &&
                              scene_.unit == Unit::user &&
                              length(page_.size - view.size()) <= scene_.tolerance / 100;
  if (!options_.bundle_name && !takes_any_size) {
    side("width", page_.size.x, page_.width_unit);
    side("height", page_.size.y, page_.height_unit);
  }
  write_attribute(out, "viewBox", number(view.min.x), ' ', number(view.min.y), ' ', number(view.size().x),
                  ' ', number(view.size().y));
  write_fit(page_.fit, out);
  if (const auto color = page_.background; color && color->alpha > 0 && !options_.bundle_name) {
    write_attribute(out, "style", "background-color:rgba(", std::to_string(color->red), ',',
                    std::to_string(color->green), ',', std::to_string(color->blue), ',',
                    Significant{color->alpha, kOpacityDigits}, ')');
  }
}

void SvgRoot::write_metadata_attributes(TextBuffer& out) const {
  const Metadata& metadata = scene_.hierarchy.metadata;
  for (const auto& [name, value] : metadata.attributes) {
    const bool is_kept = name == "class" || name == "role" || name.starts_with("aria-") ||
                         (name == "id" && !options_.bundle_name);
    if (!is_kept || !is_inert_attribute(name)) continue;
    const bool names_labels = !scope_.empty() && (name == "aria-labelledby" || name == "aria-describedby");
    write_attribute(out, name, XmlText{names_labels ? with_scoped_labels(value, metadata, scope_) : value});
  }
  if (metadata.color) write_attribute(out, "color", *metadata.color);
}

void SvgRoot::begin_tag(TextBuffer& out) const {
  if (options_.bundle_name) {
    write_attribute(out << "<symbol", "id", XmlText{*options_.bundle_name});
  } else {
    out << R"(<svg xmlns="http://www.w3.org/2000/svg")";
  }
  if (!is_minified() && (scene_.palette.gradients.size() > 1 || scene_.palette.patterns.size() > 1)) {
    write_attribute(out, "xmlns:xlink", "http://www.w3.org/1999/xlink");
  }
  const auto is_layer = [](const Group& group) { return !group.layer.empty(); };
  if ((!is_minified() || scene_.tracks != TrackMode::off) &&
      std::ranges::any_of(scene_.hierarchy.groups, is_layer)) {
    write_attribute(out, "xmlns:inkscape", kInkscapeNamespace);
  }
  write_page(out);
  write_metadata_attributes(out);
}

void SvgRoot::end_tag(TextBuffer& out) const {
  const Metadata& metadata = scene_.hierarchy.metadata;
  out << '>' << line_end();
  for (const std::string& comment : metadata.comments) out << XmlComment{comment} << line_end();
  const auto write_label = [&](std::string_view tag, const Metadata::Label& label) {
    if (label.text.empty()) return;
    out << '<' << tag;
    if (!label.id.empty()) write_attribute(out, "id", scope_, XmlText{label.id});
    out << '>' << XmlText{label.text} << "</" << tag << '>' << line_end();
  };
  write_label("title", metadata.title);
  write_label("desc", metadata.description);
  // A symbol has no box that could have a background.
  if (const auto color = page_.background; color && color->alpha > 0 && options_.bundle_name) {
    const Box& view = page_.view_box;
    write_attribute(out << "<path", "fill", *color);
    if (color->alpha < 1) write_attribute(out, "opacity", Significant{color->alpha, kOpacityDigits});
    write_attribute(out, "fill-opacity", '1');
    write_attribute(out, "stroke", "none");
    write_attribute(out, "d", 'M', number(view.min.x), ' ', number(view.min.y), 'H', number(view.max.x), 'V',
                    number(view.max.y), 'H', number(view.min.x), 'Z');
    out << "/>" << line_end();
  }
}

void SvgRoot::close(TextBuffer& out) const {
  out << (options_.bundle_name ? "</symbol>" : "</svg>") << line_end();
}

std::optional<double> SvgRoot::bare_width() const {
  if (page_.kind != Page::Kind::bare_geometry || scene_.tracks != TrackMode::off) return std::nullopt;
  return kBareStrokeShare * longer_side(page_.view_box);
}

Style shown_style(Style style, std::optional<double> bare_width) {
  if (!bare_width) return style;
  style.stroke = Paint{};
  style.pen = {.width = *bare_width, .cap = LineCap::round, .join = LineJoin::round};
  return style;
}

}  // namespace pathflat
