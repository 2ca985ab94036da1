#include "pathflat/parse/xaml/layout/panel.h"

#include "pathflat/parse/scanner.h"
#include "pathflat/parse/xaml/layout/grid.h"
#include "pathflat/parse/xaml/layout/scroller.h"

namespace pathflat::xaml {
namespace {

/// The directions in which a panel lines its children up, and across them.
struct Flow {
  double Vector::*along = &Vector::y;
  double Vector::*across = &Vector::x;

  static Flow horizontal() { return {&Vector::x, &Vector::y}; }
  static Flow read(Markup& markup, xml::Element panel, Flow otherwise) {
    return markup.choice<Flow>(panel, "Orientation", {{"Horizontal", horizontal()}, {"Vertical", {}}})
        .value_or(otherwise);
  }

  [[nodiscard]] Vector vector(double length, double breadth) const {
    Vector v;
    v.*along = length;
    v.*across = breadth;
    return v;
  }
};

Vector larger_of(Vector a, Vector b) { return {std::max(a.x, b.x), std::max(a.y, b.y)}; }

/// Each child has the whole area.
class OverlayPanel final : public Panel {
 public:
  explicit OverlayPanel(Children children) : children_(std::move(children)) {}

  Vector measure(Vector room) override {
    Vector size;
    for (PanelChild* child : children_) size = larger_of(size, child->measure(room));
    return size;
  }
  std::vector<Box> arrange(Vector size) override { return {children_.size(), Box::at({}, size)}; }

 private:
  Children children_;
};

class StackPanel final : public Panel {
 public:
  StackPanel(Markup& markup, xml::Element element, Children children)
      : children_(std::move(children)),
        flow_(Flow::read(markup, element,
                         element.name().starts_with("Horizontal") ? Flow::horizontal() : Flow{})),
        spacing_(markup.number(element, "Spacing").value_or(default_spacing(markup))),
        widens_slots_(!markup.is_maui()) {
    const char* options = flow_.along == &Vector::x ? "HorizontalOptions" : "VerticalOptions";
    for (const PanelChild* child : children_) {
      expands_.push_back(element.name() == "StackLayout" &&
                         markup.get(child->element(), options).text.value_or("").ends_with("AndExpand"));
    }
  }

  Vector measure(Vector room) override {
    room.*flow_.along = kInfinity;
    double breadth = 0;
    length_ = children_.empty() ? 0 : -spacing_;
    for (PanelChild* child : children_) {
      const Vector size = child->measure(room);
      length_ += size.*flow_.along + spacing_;
      breadth = std::max(breadth, size.*flow_.across);
    }
    return flow_.vector(length_, breadth);
  }

  std::vector<Box> arrange(Vector size) override {
    const double spare = std::max(size.*flow_.along - length_, 0.0);
    const auto expanding = static_cast<double>(std::count(expands_.begin(), expands_.end(), true));
    std::vector<Box> slots;
    double at = 0;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const Vector wanted = children_[i]->desired();
      const double length = wanted.*flow_.along + (expands_[i] ? spare / expanding : 0);
      const double breadth = std::max(size.*flow_.across, widens_slots_ ? wanted.*flow_.across : 0);
      slots.push_back(Box::at(Point{} + flow_.vector(at, 0), flow_.vector(length, breadth)));
      at += length + spacing_;
    }
    return slots;
  }

 private:
  Children children_;
  Flow flow_;
  double spacing_;
  bool widens_slots_;
  std::vector<bool> expands_;
  double length_ = 0;
};

class WrapPanel final : public Panel {
 public:
  WrapPanel(Markup& markup, xml::Element element, Children children)
      : children_(std::move(children)),
        flow_(Flow::read(markup, element, Flow::horizontal())),
        item_width_(markup.number(element, "ItemWidth")),
        item_height_(markup.number(element, "ItemHeight")),
        item_spacing_(markup.number(element, "ItemSpacing").value_or(0)),
        line_spacing_(markup.number(element, "LineSpacing").value_or(0)) {}

  Vector measure(Vector room) override {
    for (PanelChild* child : children_) child->measure(item_size(room));
    Vector size;
    for (const Box& slot : arrange(room)) size = larger_of(size, slot.max - Point{});
    return size;
  }

  std::vector<Box> arrange(Vector size) override {
    std::vector<Box> slots;
    for (double line = 0; slots.size() < children_.size();) {
      const std::size_t first = slots.size();
      double breadth = 0;
      for (double at = 0; slots.size() < children_.size();) {
        const Vector item = item_size(children_[slots.size()]->desired());
        if (slots.size() > first && at + item.*flow_.along > size.*flow_.along * (1 + 1e-9)) break;
        slots.push_back(Box::at(Point{} + flow_.vector(at, line), flow_.vector(item.*flow_.along, 0)));
        at += item.*flow_.along + item_spacing_;
        breadth = std::max(breadth, item.*flow_.across);
      }
      for (Box& slot : std::span(slots).subspan(first)) slot.max = slot.max + flow_.vector(0, breadth);
      line += breadth + line_spacing_;
    }
    return slots;
  }

 private:
  [[nodiscard]] Vector item_size(Vector otherwise) const {
    return larger_of({item_width_.value_or(otherwise.x), item_height_.value_or(otherwise.y)}, {});
  }

  Children children_;
  Flow flow_;
  std::optional<double> item_width_;
  std::optional<double> item_height_;
  double item_spacing_;
  double line_spacing_;
};

class DockPanel final : public Panel {
 public:
  DockPanel(Markup& markup, xml::Element element, Children children)
      : children_(std::move(children)), last_fills_(markup.flag(element, "LastChildFill").value_or(true)) {
    const Side left{Flow::horizontal(), &Insets::before};
    for (const PanelChild* child : children_) {
      sides_.push_back(markup
                           .choice<Side>(child->element(), "DockPanel.Dock",
                                         {{"Left", left},
                                          {"Right", {Flow::horizontal(), &Insets::after}},
                                          {"Top", {{}, &Insets::before}},
                                          {"Bottom", {{}, &Insets::after}}})
                           .value_or(left));
    }
  }

  Vector measure(Vector room) override {
    Insets taken;
    Vector size;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const Vector wanted = children_[i]->measure(taken.shrink(room));
      size = larger_of(size, taken.total() + wanted);
      taken.before.*sides_[i].flow.along += wanted.*sides_[i].flow.along;
    }
    return size;
  }

  std::vector<Box> arrange(Vector size) override {
    Insets taken;
    std::vector<Box> slots;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const Box rest = taken.shrink(Box::at({}, size));
      const auto [flow, end] = sides_[i];
      const double length = children_[i]->desired().*flow.along;
      const double skipped = end == &Insets::after ? rest.size().*flow.along - length : 0;
      const Box docked =
          Box::at(rest.min + flow.vector(skipped, 0), flow.vector(length, rest.size().*flow.across));
      slots.push_back(last_fills_ && i + 1 == children_.size() ? rest : docked);
      taken.*end.*flow.along += length;
    }
    return slots;
  }

 private:
  struct Side {
    Flow flow;
    Vector Insets::*end;
  };

  Children children_;
  std::vector<Side> sides_;
  bool last_fills_;
};

class UniformGrid final : public Panel {
 public:
  UniformGrid(Markup& markup, xml::Element element, Children children) : children_(std::move(children)) {
    const auto whole = [&](std::string_view name) {
      return std::floor(std::max(markup.number(element, name).value_or(0), 0.0));
    };
    cells_ = {whole("Columns"), whole("Rows")};
    first_ = whole("FirstColumn") < cells_.x ? whole("FirstColumn") : 0;
    const double count = first_ + static_cast<double>(std::max<std::size_t>(children_.size(), 1));
    if (cells_ == Vector{}) cells_ = std::ceil(std::sqrt(count)) * Vector{1, 1};
    if (cells_.x == 0) cells_.x = std::ceil(count / cells_.y);
    if (cells_.y == 0) cells_.y = std::ceil(count / cells_.x);
  }

  Vector measure(Vector room) override {
    Vector cell;
    for (PanelChild* child : children_) cell = larger_of(cell, child->measure(cell_in(room)));
    return {cell.x * cells_.x, cell.y * cells_.y};
  }

  std::vector<Box> arrange(Vector size) override {
    const Vector cell = cell_in(size);
    std::vector<Box> slots;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const double ordinal = first_ + static_cast<double>(i);
      slots.push_back(
          Box::at({cell.x * std::fmod(ordinal, cells_.x), cell.y * std::floor(ordinal / cells_.x)}, cell));
    }
    return slots;
  }

 private:
  [[nodiscard]] Vector cell_in(Vector size) const { return {size.x / cells_.x, size.y / cells_.y}; }

  Children children_;
  Vector cells_;
  double first_;
};

/// MAUI's canvas. A position or size may be a share of the panel's, and a size may be left to the child.
class AbsoluteLayout final : public Panel {
 public:
  AbsoluteLayout(Markup& markup, Children children) : children_(std::move(children)) {
    for (const PanelChild* child : children_) spans_.push_back(read_spans(markup, child->element()));
  }

  Vector measure(Vector room) override {
    Vector size;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const auto& [x, y] = spans_[i];
      const Vector wanted = children_[i]->measure({x.length(room.x, kInfinity), y.length(room.y, kInfinity)});
      size = larger_of(size, {x.needed(room.x, wanted.x), y.needed(room.y, wanted.y)});
    }
    return size;
  }

  std::vector<Box> arrange(Vector size) override {
    std::vector<Box> slots;
    for (std::size_t i = 0; i < children_.size(); ++i) {
      const auto& [x, y] = spans_[i];
      const Vector wanted = children_[i]->desired();
      const Vector own{x.length(size.x, wanted.x), y.length(size.y, wanted.y)};
      slots.push_back(Box::at({x.offset(size.x - own.x), y.offset(size.y - own.y)}, own));
    }
    return slots;
  }

 private:
  struct Span {
    double start = 0;
    double size = -1;  ///< Negative for the child's own.
    bool start_is_share = false;
    bool size_is_share = false;

    [[nodiscard]] double length(double room, double own) const {
      if (size < 0 || (size_is_share && !std::isfinite(room))) return own;
      return size_is_share ? size * room : size;
    }
    [[nodiscard]] double offset(double spare) const { return start_is_share ? start * spare : start; }
    [[nodiscard]] double needed(double room, double own) const { return offset(0) + length(room, own); }
  };

  static std::pair<Span, Span> read_spans(Markup& markup, xml::Element child) {
    const Value bounds = markup.get(child, "AbsoluteLayout.LayoutBounds");
    std::array<double, 4> n{0, 0, -1, -1};
    const auto words = split(bounds.text.value_or(""), ", ");
    for (std::size_t i = 0; i < std::min(words.size(), n.size()); ++i) {
      const auto number = parse_number(words[i]);
      if (!number && !equals_ignoring_case(words[i], "AutoSize")) markup.warn_invalid(bounds, "LayoutBounds");
      n[i] = number.value_or(n[i]);
    }
    const auto flags = split(markup.get(child, "AbsoluteLayout.LayoutFlags").text.value_or(""), ", ");
    const auto has = [&](std::string_view one, std::string_view both) {
      return std::ranges::any_of(flags, [&](std::string_view flag) {
        return is_one_of(flag, {one, both, "All"});
      });
    };
    return {{n[0], n[2], has("XProportional", "PositionProportional"),
             has("WidthProportional", "SizeProportional")},
            {n[1], n[3], has("YProportional", "PositionProportional"),
             has("HeightProportional", "SizeProportional")}};
  }

  Children children_;
  std::vector<std::pair<Span, Span>> spans_;
};

bool is_overlay(std::string_view type) {
  return is_one_of(type,
                   {"Border", "Decorator", "Panel", "UserControl", "ContentControl", "ContentPresenter",
                    "ScrollContentPresenter", "ControlTemplate", "DataTemplate", "LayoutTransformControl",
                    "VisualBrush", "ContentView", "BoxView", "AdornerDecorator"}) ||
         type.ends_with("Page") || type.ends_with("Window");
}

}  // namespace

bool has_known_layout(std::string_view type) {
  return is_overlay(type) || is_scroller(type) ||
         is_one_of(type, {"Grid", "StackPanel", "StackLayout", "VerticalStackLayout", "HorizontalStackLayout",
                          "WrapPanel", "DockPanel", "UniformGrid", "AbsoluteLayout"});
}

std::unique_ptr<Panel> make_overlay(Panel::Children children) {
  return std::make_unique<OverlayPanel>(std::move(children));
}

std::unique_ptr<Panel> make_panel(Markup& markup, xml::Element element, Panel::Children children) {
  const std::string_view type = element.name();
  if (type == "Grid") return make_grid(markup, element, children);
  if (is_scroller(type)) return make_scroller(markup, element, std::move(children));
  if (type == "WrapPanel") return std::make_unique<WrapPanel>(markup, element, std::move(children));
  if (type == "DockPanel") return std::make_unique<DockPanel>(markup, element, std::move(children));
  if (type == "UniformGrid") return std::make_unique<UniformGrid>(markup, element, std::move(children));
  if (type == "AbsoluteLayout") return std::make_unique<AbsoluteLayout>(markup, std::move(children));
  if (is_overlay(type) || (!has_known_layout(type) && children.size() <= 1)) {
    return make_overlay(std::move(children));
  }
  return std::make_unique<StackPanel>(markup, element, std::move(children));
}

}  // namespace pathflat::xaml
