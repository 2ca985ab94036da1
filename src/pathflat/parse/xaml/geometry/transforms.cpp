#include "pathflat/parse/xaml/geometry/transforms.h"

#include "pathflat/parse/css/values.h"

namespace pathflat::xaml {
namespace {

Affine transform_value(Markup& markup, const Value& value, std::string_view property);

std::optional<Affine> transform_text(std::string_view text) {
  if (equals_ignoring_case(trim(text), "Identity")) return Affine{};
  const auto n = parse_numbers(text);
  if (n && n->size() == 6) return Affine{(*n)[0], (*n)[1], (*n)[2], (*n)[3], (*n)[4], (*n)[5]};
  return parse_transform(text, {});  // Avalonia's functions
}

std::optional<Affine> transform_object(Markup& markup, xml::Element object) {
  const auto scope = markup.guard().enter(object);
  const std::string_view type = object.name();
  const auto number = [&](std::string_view name, double otherwise = 0) {
    return markup.number(object, name).value_or(otherwise);
  };
  const auto centered = [&](const Affine& m) { return m.about({number("CenterX"), number("CenterY")}); };
  const auto scale = [&] { return Affine::scale(number("ScaleX", 1), number("ScaleY", 1)); };
  if (type == "TranslateTransform") return Affine::translate({number("X"), number("Y")});
  if (type == "ScaleTransform") return centered(scale());
  if (type == "RotateTransform") return centered(Affine::rotate_degrees(number("Angle")));
  if (type == "SkewTransform") return centered(Affine::skew_degrees(number("AngleX"), number("AngleY")));
  if (type == "MatrixTransform") return read_transform(markup, object, "Matrix");
  if (type == "Matrix") {
    return Affine{number("M11", 1), number("M12"),     number("M21"),
                  number("M22", 1), number("OffsetX"), number("OffsetY")};
  }
  if (type == "CompositeTransform") {
    return Affine::translate({number("TranslateX"), number("TranslateY")}) *
           centered(Affine::rotate_degrees(number("Rotation")) *
                    Affine::skew_degrees(number("SkewX"), number("SkewY")) * scale());
  }
  if (type != "TransformGroup") return std::nullopt;
  Affine total;
  for (const xml::Element child : markup.items(object, "Children")) {
    total = transform_value(markup, markup.value_of(child), "the transform") * total;
  }
  return total;
}

Affine transform_value(Markup& markup, const Value& value, std::string_view property) {
  if (!value || (!value.text && !markup.can_enter(value.object))) return {};
  const auto transform = value.text ? transform_text(*value.text) : transform_object(markup, value.object);
  if (!transform) markup.warn_invalid(value, property);
  return transform.value_or(Affine{});
}

}  // namespace

Affine read_transform(Markup& markup, xml::Element element, std::string_view property) {
  return transform_value(markup, markup.get(element, property), property);
}

Affine read_view_transform(Markup& markup, xml::Element element, const Box& bounds) {
  const auto number = [&](std::string_view name, double otherwise = 0) {
    return markup.number(element, name).value_or(otherwise);
  };
  if (number("RotationX") != 0 || number("RotationY") != 0) {
    markup.warn(element, "a rotation in depth was not applied; the shapes keep their plain place");
  }
  const double scale = number("Scale", 1);
  return Affine::translate({number("TranslationX"), number("TranslationY")}) *
         (Affine::rotate_degrees(number("Rotation")) *
          Affine::scale(scale * number("ScaleX", 1), scale * number("ScaleY", 1)))
             .about(Affine::onto(bounds) * Point{number("AnchorX", 0.5), number("AnchorY", 0.5)});
}

std::optional<std::vector<double>> read_percentages(Markup& markup, xml::Element element,
                                                    std::string_view property, Vector size) {
  const Value value = markup.get(element, property);
  if (!value) return std::nullopt;
  std::vector<double> numbers;
  for (const std::string_view word : split(value.text.value_or("?"), ", \t\r\n")) {
    const auto length = parse_length(word);
    if (!length) {
      markup.warn_invalid(value, property);
      return std::nullopt;
    }
    numbers.push_back(LengthContext{size}.resolve(*length, numbers.size() % 2 == 0 ? Axis::x : Axis::y));
  }
  return numbers;
}

std::optional<Point> read_relative_point(Markup& markup, xml::Element element, std::string_view property,
                                         const Box& box) {
  if (!markup.is_avalonia()) {
    const auto share = markup.point(element, property);
    return share ? std::optional(Affine::onto(box) * *share) : std::nullopt;
  }
  const auto numbers = read_percentages(markup, element, property, box.size());
  if (!numbers || numbers->size() != 2) return std::nullopt;
  const bool is_relative =
      markup.get(element, property).text.value_or("").find('%') != std::string_view::npos;
  return (is_relative ? box.min : Point{}) + Vector{numbers->front(), numbers->back()};
}

}  // namespace pathflat::xaml
