
#include "pathflat/parse/xaml/visual.h"

#include "pathflat/base/format.h"

// Builds the visual tree from the markup. visual_layout.cpp measures and draws it.
namespace pathflat::xaml {
namespace {

/// A visual takes about this many times the memory of a shape.
constexpr std::size_t kVisualWeight = 8;

bool has_several_cells(Markup& markup, xml::Element grid) {
  return std::ranges::any_of(
      std::array<std::string_view, 2>{"RowDefinitions", "ColumnDefinitions"}, [&](std::string_view name) {
        const Value first = markup.get(grid, name);
        return first.text ? split(*first.text, ", ").size() > 1 : first.object && first.object.next_sibling();
      });
}

Visual::Kind kind_of(Markup& markup, xml::Element element) {
  const std::string_view type = element.name();
  if (is_shape(type)) return Visual::Kind::shape;
  if (type == "Image" || type == "DrawingPresenter") return Visual::Kind::image;
  if (type == "Canvas" || type == "FixedPage") return Visual::Kind::canvas;
  if (type == "Viewbox") return Visual::Kind::viewbox;
  const bool is_cell = type == "Grid"
                           ? !has_several_cells(markup, element)
                           : is_one_of(type, {"Border", "Decorator", "Panel", "UserControl", "ContentControl",
                                              "ContentPresenter", "ControlTemplate", "DataTemplate",
                                              "LayoutTransformControl", "VisualBrush"}) ||
                                 type.ends_with("Page") || type.ends_with("Window");
  return is_cell ? Visual::Kind::cell : Visual::Kind::table;
}

bool is_collapsed(Markup& markup, xml::Element element) {
  return equals_ignoring_case(trim(markup.get(element, "Visibility").text.value_or("")), "Collapsed") ||
         !markup.flag(element, "IsVisible").value_or(true);
}

}  // namespace

std::unique_ptr<Visual> Visual::read(Markup& markup, xml::Element element) {
  if (!markup.can_enter(element)) return nullptr;
  const auto scope = markup.guard().enter(element);
  if (key_of(element)) markup.guard().charge(kVisualWeight, element.line());
  if (is_collapsed(markup, element)) return nullptr;
  if (is_one_of(element.name(),
                {"TextBlock", "TextBox", "Glyphs", "RichTextBlock", "AccessText", "FontIcon"}) &&
      !markup.holds_geometry(element)) {
    warn_of_text(markup, element);
    return nullptr;
  }
  return std::make_unique<Visual>(markup, element);
}

Visual::Visual(Markup& markup, xml::Element element)
    : markup_(markup), element_(element), kind_(kind_of(markup, element)), frame_(markup, element) {
  warn_of_effects(markup, element);
  if (equals_ignoring_case(markup.get(element, "FlowDirection").text.value_or(""), "RightToLeft")) {
    markup.warn(element, "FlowDirection RightToLeft was not applied; mirror with a ScaleTransform");
  }
  if (kind_ == Kind::shape) {
    shape_ = std::make_unique<ShapeElement>(markup, element);
  } else if (kind_ == Kind::image) {
    read_image();
  } else if (kind_ != Kind::canvas) {
    read_children();
  }
}

void Visual::read_image() {
  const Value source = markup_.get(element_, element_.name() == "Image" ? "Source" : "Drawing");
  if (source.object && !source.text) {
    image_ = std::make_unique<DrawingNode>(read_drawing(markup_, source.object));
  } else if (source) {
    warn_of_image(markup_, element_);
  }
}

std::vector<xml::Element> Visual::content() const {
  std::vector<xml::Element> content = markup_.items(element_, "Children");
  for (const std::string_view property : {"Child", "Content", "Template", "ContentTemplate", "Visual"}) {
    const Value value = markup_.get(element_, property);
    if (value.object && !value.text) {
      content.insert(property == "Template" ? content.begin() : content.end(), value.object);
    }
  }
  for (const xml::Element holder : markup_.property_elements(element_)) {
    const bool is_read =
        is_one_of(property_name(holder),
                  {"Children", "Child", "Content", "Template", "ContentTemplate", "Visual", "Resources",
                   "Styles", "Style", "Clip", "Background", "BorderBrush", "OpacityMask"});
    if (!is_read && markup_.holds_geometry(holder)) {
      markup_.warn(
          holder, fmt::format("the shapes in {} were left out; move them to a Canvas", quote(holder.name())));
    }
  }
  if (kind_ == Kind::table && content.empty() && !element_.name().ends_with("Panel") &&
      element_.name() != "Grid") {
    markup_.warn(element_, fmt::format("{} is not a shape, and was left out", quote(element_.name())));
  }
  return content;
}

void Visual::read_children() {
  for (const xml::Element element : content()) {
    if (auto child = read(markup_, element)) {
      if (kind_ == Kind::table) place_in_table(*child, static_cast<int>(children_.size()));
      children_.push_back(std::move(child));
    }
  }
}

void Visual::place_in_table(Visual& child, int ordinal) const {
  if (element_.name() == "Grid") {
    const auto track = [&](std::string_view name) {
      return static_cast<int>(std::clamp(markup_.number(child.element_, name).value_or(0), 0.0, 1e6));
    };
    child.column_ = track("Grid.Column");
    child.row_ = track("Grid.Row");
    return;
  }
  const std::string_view orientation =
      markup_.get(element_, "Orientation").text.value_or(element_.name() == "WrapPanel" ? "Horizontal" : "");
  (equals_ignoring_case(orientation, "Horizontal") ? child.column_ : child.row_) = ordinal;
}

}  // namespace pathflat::xaml
