#include "pathflat/parse/xaml/visuals/visual.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/xaml/markup/bindings.h"
#include "pathflat/parse/xaml/visuals/backgrounds.h"

// Builds the visual tree from the markup. visual_layout.cpp measures and draws it.
namespace pathflat::xaml {
namespace {

/// A visual takes about this many times the memory of a shape.
constexpr std::size_t kVisualWeight = 8;

Visual::Kind kind_of(Markup& markup, xml::Element element) {
  const std::string_view type = Markup::type_of(element);
  if (is_shape(type) || type == "Glyphs") return Visual::Kind::shape;
  if (TextBlock::is_one(markup, element)) return Visual::Kind::text;
  if (is_presenter(element) && Presented::read(markup, element).is_text()) return Visual::Kind::text;
  if (type == "Image" || type == "DrawingPresenter") return Visual::Kind::image;
  if (type == "Canvas" || type == "FixedPage") return Visual::Kind::canvas;
  return type == "Viewbox" ? Visual::Kind::viewbox : Visual::Kind::panel;
}

bool is_collapsed(Markup& markup, xml::Element element) {
  return markup.get(element, "Visibility").is("Collapsed") ||
         !markup.flag(element, "IsVisible").value_or(true);
}

std::vector<xml::Element> visuals_in(Markup& markup, xml::Element element, std::string_view property) {
  std::vector<xml::Element> visuals = markup.items(element, property);
  std::erase_if(visuals, [](xml::Element child) {
    return child.space() == xml::Namespace::xaml_language || is_dictionary(child);
  });
  return visuals;
}

/// Whether a template shows the items of its control here.
bool is_items_host(Markup& markup, xml::Element element) {
  return element.name() == "ItemsPresenter" || markup.flag(element, "IsItemsHost").value_or(false);
}

}  // namespace

std::unique_ptr<Visual> Visual::read(Markup& markup, xml::Element element) {
  // A template's elements come up again for a control inside a control. read_template finds true cycles.
  const TemplateUse* use = markup.scopes().use_of(element);
  if ((use == nullptr || key_of(element)) && !markup.can_enter(element)) return nullptr;
  const auto in_template = markup.scopes().enter(use);
  const auto scope = markup.guard().enter(element);
  if (key_of(element) || use != nullptr) markup.guard().charge(kVisualWeight, element.line());
  if (is_collapsed(markup, element)) return nullptr;
  auto visual = std::make_unique<Visual>(markup, element);
  if (visual->kind_ == Kind::shape && visual->sizing_.has_negative_size()) {
    markup.warn(element, "a shape with a negative Width or Height was left out");
    return nullptr;
  }
  return visual;
}

Visual::Visual(Markup& markup, xml::Element element)
    : markup_(markup),
      element_(element),
      kind_(kind_of(markup, element)),
      sizing_(markup, element),
      scope_(markup.scopes().use_of(element)) {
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

void Visual::read_template() {
  const bool is_template = element_.name() == "ControlTemplate";
  const xml::Element source =
      is_template ? element_
                  : markup_.get(element_, markup_.is_maui() ? "ControlTemplate" : "Template").object;
  if (!source) return;
  for (const TemplateUse* use = scope_; use != nullptr; use = use->outer) {
    if (use->source == source) {
      return markup_.warn(element_, "a template that holds its own control was left out there");
    }
  }
  template_use_ = {source, is_template ? markup_.scopes().style_with(source) : element_, scope_};
  scope_ = &*template_use_;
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

void Visual::warn_of_unread_shapes() const {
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
}

std::vector<xml::Element> Visual::content() const {
  if (is_templated()) return visuals_in(markup_, template_use_->source, "VisualTree");
  warn_of_unread_shapes();
  std::vector<xml::Element> content = visuals_in(markup_, element_, "Children");
  if (scope_ != nullptr && scope_->control && !is_style(scope_->control.name()) &&
      is_items_host(markup_, element_)) {
    content = visuals_in(markup_, scope_->control, "Items");
  }
  const Presented shown = Presented::read(markup_, element_);
  for (const Value& value : {markup_.get(element_, "Child"), shown.content, shown.content_template,
                             markup_.get(element_, "Visual")}) {
    if (value.is_visual()) {
      content.push_back(value.object);
    } else if (value.text && has_known_layout(element_.name()) && markup_.options().text != TextMode::drop) {
      markup_.warn(element_,
                   fmt::format("the text in {} was left out; put it in a TextBlock", quote(element_.name())));
    }
  }
  return content;
}

void Visual::read_children() {
  if (kind_ == Kind::panel) read_template();
  const auto in_template = markup_.scopes().enter(scope_);
  const std::vector<xml::Element> elements = content();
  Panel::Children children;
  for (const xml::Element element : elements) {
    if (auto child = read(markup_, element)) {
      children.push_back(children_.emplace_back(std::move(child)).get());
    }
  }
  if (kind_ != Kind::panel) return;
  const std::string_view type = element_.name();
  is_bare_control_ = elements.empty() && !is_templated() && !has_known_layout(type) &&
                     !type.ends_with("Panel") && type != "ItemsPresenter";
  if (has_own_background_and_edges()) edges_ = read_edges(markup_, element_);
  panel_ =
      is_templated() ? make_overlay(std::move(children)) : make_panel(markup_, element_, std::move(children));
}

}  // namespace pathflat::xaml
