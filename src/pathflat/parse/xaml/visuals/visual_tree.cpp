#include "pathflat/parse/xaml/visuals/visual.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/xaml/visuals/backgrounds.h"

// Builds the visual tree from the markup. visual_layout.cpp measures and draws it.
namespace pathflat::xaml {
namespace {

/// A visual takes about this many times the memory of a shape.
constexpr std::size_t kVisualWeight = 8;

Visual::Kind kind_of(const Markup& markup, xml::Element element) {
  const std::string_view type = Markup::type_of(element);
  if (is_shape(type) || type == "Glyphs") return Visual::Kind::shape;
  if (TextBlock::is_one(markup, element)) return Visual::Kind::text;
  if (type == "Image" || type == "DrawingPresenter") return Visual::Kind::image;
  if (type == "Canvas" || type == "FixedPage") return Visual::Kind::canvas;
  return type == "Viewbox" ? Visual::Kind::viewbox : Visual::Kind::panel;
}

bool is_collapsed(Markup& markup, xml::Element element) {
  return markup.get(element, "Visibility").is("Collapsed") ||
         !markup.flag(element, "IsVisible").value_or(true);
}

}  // namespace

std::unique_ptr<Visual> Visual::read(Markup& markup, xml::Element element) {
  if (!markup.can_enter(element)) return nullptr;
  const auto scope = markup.guard().enter(element);
  if (key_of(element)) markup.guard().charge(kVisualWeight, element.line());
  if (is_collapsed(markup, element)) return nullptr;
  auto visual = std::make_unique<Visual>(markup, element);
  if (visual->kind_ == Kind::shape && visual->sizing_.has_negative_size()) {
    markup.warn(element, "a shape with a negative Width or Height was left out");
    return nullptr;
  }
  return visual;
}

Visual::Visual(Markup& markup, xml::Element element)
    : markup_(markup), element_(element), kind_(kind_of(markup, element)), sizing_(markup, element) {
  warn_of_effects(markup, element);
  if (markup.get(element, "FlowDirection").is("RightToLeft")) {
    markup.warn(element, "FlowDirection RightToLeft was not applied; mirror with a ScaleTransform");
  }
  if (kind_ == Kind::shape) {
    shape_ = std::make_unique<ShapeElement>(markup, element);
  } else if (kind_ == Kind::text) {
    edges_ = read_edges(markup, element);
    text_ = std::make_unique<TextBlock>(markup, element);
  } else if (kind_ == Kind::image) {
    read_image();
  } else if (kind_ != Kind::canvas) {
    read_children();
  }
}

void Visual::read_image() {
  const std::string_view property = element_.name() == "Image" ? "Source" : "Drawing";
  Value source = markup_.get(element_, property);
  if (!source && !source.is_unknown) {
    if (const auto content = markup_.items(element_, property); !content.empty()) {
      source.object = content.front();
    }
  }
  if (source.object && !source.text) {
    image_ = std::make_unique<DrawingNode>(read_drawing(markup_, source.object));
  } else if (source) {
    warn_of_image(markup_, element_);
  }
}

std::vector<xml::Element> Visual::content() const {
  std::vector<xml::Element> content = markup_.items(element_, "Children");
  std::erase_if(content, [](xml::Element child) {
    return child.space() == xml::Namespace::xaml_language || is_dictionary(child.name());
  });
  for (const std::string_view property : {"Child", "Content", "Template", "ContentTemplate", "Visual"}) {
    const Value value = markup_.get(element_, property);
    if (value.object && !value.text) {
      content.insert(property == "Template" ? content.begin() : content.end(), value.object);
    }
    if (value.text && has_known_layout(element_.name()) && markup_.options().text != TextMode::drop) {
      markup_.warn(element_,
                   fmt::format("the text in {} was left out; put it in a TextBlock", quote(element_.name())));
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
  if (kind_ == Kind::panel && content.empty() && !has_known_layout(element_.name()) &&
      !element_.name().ends_with("Panel")) {
    markup_.warn(element_, fmt::format("{} is not a shape, and was left out", quote(element_.name())));
  }
  return content;
}

void Visual::read_children() {
  Panel::Children children;
  for (const xml::Element element : content()) {
    if (auto child = read(markup_, element)) {
      children.push_back(children_.emplace_back(std::move(child)).get());
    }
  }
  if (kind_ != Kind::panel) return;
  edges_ = read_edges(markup_, element_);
  panel_ = make_panel(markup_, element_, std::move(children));
}

}  // namespace pathflat::xaml
