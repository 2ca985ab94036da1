#pragma once

#include "pathflat/parse/xaml/markup/extension.h"
#include "pathflat/parse/xaml/markup/markup.h"

// The bindings whose values stand in the markup: those to a template's control, and to another element.
namespace pathflat::xaml {

/// The value of a TemplateBinding or Binding on the target. Nothing if only the running program knows it.
std::optional<Value> read_binding(Markup& markup, const Extension& binding, xml::Element target);

inline bool is_presenter(xml::Element element) { return element.name().ends_with("ContentPresenter"); }

/// What an element shows: its own Content and ContentTemplate. For a presenter in a template, those of the
/// control stand in.
struct Presented {
  Value content;
  Value content_template;

  static Presented read(Markup& markup, xml::Element element);

  [[nodiscard]] bool is_text() const { return content.text && !content.is_visual() && !content_template; }
};

}  // namespace pathflat::xaml
