#pragma once

#include <memory>

#include "pathflat/parse/xaml/layout/sizing.h"

namespace pathflat::xaml {

/// What a panel knows of a child.
class PanelChild {
 public:
  virtual ~PanelChild() = default;

  [[nodiscard]] virtual xml::Element element() const = 0;
  /// Returns the size that it asks for, with its margin. The room may be infinite.
  virtual Vector measure(Vector room) = 0;
  /// What it last asked for.
  [[nodiscard]] virtual Vector desired() const = 0;
};

/// A rule that gives each child a slot.
class Panel {
 public:
  using Children = std::vector<PanelChild*>;

  virtual ~Panel() = default;

  /// Measures all children, and returns the size that they need together.
  virtual Vector measure(Vector room) = 0;
  /// The children's slots, in their order. Call `measure` first.
  virtual std::vector<Box> arrange(Vector size) = 0;
};

/// Whether the way in which the type places its children is known. That of a control is its theme's.
bool has_known_layout(std::string_view type);

/// One that shows only as much of its content as it has room for.
inline bool is_scroller(std::string_view type) { return type == "ScrollViewer" || type == "ScrollView"; }

/// Each child has the whole area.
std::unique_ptr<Panel> make_overlay(Panel::Children children);
/// For a type without a known layout, the children are stacked.
std::unique_ptr<Panel> make_panel(Markup& markup, xml::Element element, Panel::Children children);

}  // namespace pathflat::xaml
