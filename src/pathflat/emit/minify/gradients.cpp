#include "pathflat/emit/minify/gradients.h"

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/minify/values.h"
#include "pathflat/emit/svg/attribute.h"

namespace pathflat {
namespace {

class GradientSpeller {
 public:
  GradientSpeller(const FlatScene& scene, const Gradient& gradient) : scene_(scene), gradient_(gradient) {}

  SmallElement element() {
    const bool is_linear = gradient_.kind == Gradient::Kind::linear;
    is_linear ? write_linear() : write_radial();
    if (gradient_.spread != Gradient::Spread::pad) {
      write_attribute(out_, "spreadMethod", keyword(gradient_.spread));
    }
    write_attribute(out_, "gradientUnits", "userSpaceOnUse");
    std::string attributes = out_.take();
    write_stops();
    return {is_linear ? "linearGradient" : "radialGradient", std::move(attributes), out_.take()};
  }

 private:
  /// How far a point may move, in a gradient of this size. An error in its direction or its period grows
  /// across the page.
  [[nodiscard]] double allowed_for(double size) const {
    const Vector page = scene_.page.view_box.size();
    return scene_.tolerance / 2 * std::min(2 * size / std::max({page.x, page.y, size}), 1.0);
  }

  void write_unless(std::string_view name, const std::string& value, std::string_view by_default) {
    if (value != by_default) write_attribute(out_, name, value);
  }

  // The lines of one colour stay parallel under any map, so there are always two points that say it all.
  void write_linear() {
    const Affine& m = gradient_.transform;
    const Vector axis = gradient_.end - gradient_.start;
    const Vector normal = normalized(perpendicular(m * perpendicular(axis)));
    const Vector span = dot(m * axis, normal) * normal;
    const Point start = m * gradient_.start;
    extent_ = length(span);
    const double allowed = allowed_for(extent_);
    const auto write_axis = [&](double Point::*coordinate, std::string_view first, std::string_view second) {
      std::string from = short_value(start.*coordinate, allowed);
      std::string to = short_value((start + span).*coordinate, allowed);
      if (from == to) from = to = "0";
      write_unless(first, from, "0");
      write_unless(second, to, second == "y2" ? "0" : "");
    };
    write_axis(&Point::x, "x1", "x2");
    write_axis(&Point::y, "y1", "y2");
  }

  void write_radial() {
    // From the unit circle about the origin.
    const double radius = gradient_.end_radius;
    const Affine m = gradient_.transform * Affine{radius, 0, 0, radius, gradient_.end.x, gradient_.end.y};
    const Vector focus = (gradient_.start - gradient_.end) / radius;
    extent_ = m.max_scale();
    const double allowed = allowed_for(m.min_scale());
    const bool is_round = extent_ - m.min_scale() <= allowed;
    const double scale = is_round ? (extent_ + m.min_scale()) / 2 : 1;
    const double fine = allowed * scale / extent_;
    const Affine baked = is_round ? m : Affine{};
    const std::string center_x = short_value(baked.e, fine);
    const std::string center_y = short_value(baked.f, fine);
    write_attribute(out_, "cx", center_x);
    write_attribute(out_, "cy", center_y);
    write_attribute(out_, "r", short_value(scale, fine));
    // A focus near the rim, and one with a radius, act from further off.
    const double finer = focus == Vector{} ? fine : fine / 10;
    write_unless("fx", short_value((baked * (Point{} + focus)).x, finer), center_x);
    write_unless("fy", short_value((baked * (Point{} + focus)).y, finer), center_y);
    write_unless("fr", short_value(gradient_.start_radius / radius * scale, fine / 10), "0");
    if (!is_round) write_attribute(out_, "gradientTransform", short_transform(m, allowed, allowed));
  }

  void write_stops() {
    const Themes& themes = scene_.hierarchy.themes;
    for (const GradientStop& stop : gradient_.stops.of(scene_.palette.stops)) {
      out_ << "<stop";
      write_unless("offset", short_value(stop.offset, std::min(scene_.tolerance / 2 / extent_, 0.002)), "0");
      write_unless("stop-color", short_color(stop.color, themes.css(stop.theme)), "#000");
      write_unless("stop-opacity", short_opacity(themes.opacity(stop.theme, stop.color)), "1");
      out_ << "/>";
    }
  }

  const FlatScene& scene_;
  const Gradient& gradient_;
  TextBuffer out_;
  double extent_ = 0;  ///< From offset 0 to 1, in output units.
};

}  // namespace

SmallElement small_gradient(const FlatScene& scene, const Gradient& gradient) {
  return GradientSpeller(scene, gradient).element();
}

bool borrow_stops(SmallElement& gradient, const SmallElement& lender, std::string_view lender_id) {
  const auto leaks = [&](std::string_view name) {
    return lender.attributes.find(name) != std::string::npos &&
           gradient.attributes.find(name) == std::string::npos;
  };
  constexpr std::string_view kOfOneKind[] = {" x1=", " y1=", " y2=", " fx=", " fy=", " fr="};
  if (leaks(" spreadMethod=") || leaks(" gradientTransform=") ||
      (gradient.tag == lender.tag && std::ranges::any_of(kOfOneKind, leaks))) {
    return false;
  }
  gradient.attributes.resize(gradient.attributes.rfind(" gradientUnits="));
  gradient.attributes.append(" href=\"#").append(lender_id).append("\"");
  gradient.markup.clear();
  return true;
}

}  // namespace pathflat
