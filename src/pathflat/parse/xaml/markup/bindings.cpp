#include "pathflat/parse/xaml/markup/bindings.h"

#include "pathflat/base/format.h"

namespace pathflat::xaml {
namespace {

bool is_inherited(std::string_view property) {
  return property == "Foreground" || property == "FlowDirection" || property.starts_with("Font");
}

/// Whether the property means nothing unless it is set. The default of any other is in the control's code
/// or in the system's theme.
bool is_empty_by_default(std::string_view property, xml::Element control) {
  const bool has_no_theme =
      control && is_one_of(control.name(),
                           {"Control", "TemplatedControl", "ContentControl", "UserControl", "ContentView"});
  return is_inherited(property) || property.ends_with("Alignment") || property.ends_with("Template") ||
         is_one_of(property, {"Width", "Height", "MinWidth", "MinHeight", "MaxWidth", "MaxHeight"}) ||
         is_one_of(property, {"Content", "Header", "Text", "Tag", "Margin", "Padding", "BorderThickness",
                              "CornerRadius", "Opacity", "Visibility", "IsVisible", "Clip", "ClipToBounds",
                              "Effect", "BoxShadow"}) ||
         (has_no_theme && is_one_of(property, {"Background", "BackgroundColor", "BorderBrush"}));
}

bool is_set(const Value& value) { return value || value.is_unknown || value.is_null; }

/// What stands between an element's tags.
Value direct_content(Markup& markup, xml::Element element) {
  if (is_style(element.name())) return {};
  if (const auto children = markup.items(element, "Content"); !children.empty()) {
    return {.object = children.front()};
  }
  const Value text = markup.text_of(element);
  return text.text.value_or("").empty() ? Value{} : text;
}

/// `path` is a property's name, perhaps with that of its owner, as in "Control.Padding" or "(my:Icon.Size)".
std::string_view last_name(std::string_view path) {
  if (path.ends_with(')')) path.remove_suffix(1);
  return path.substr(path.find_last_of(".(") + 1);
}

Value value_on(Markup& markup, xml::Element source, std::string_view path) {
  const std::string_view property = last_name(path);
  if (is_inherited(property)) return markup.get_inherited(source, property);
  const Value value = markup.get_attached(source, property);
  return property == "Content" && !is_set(value) ? direct_content(markup, source) : value;
}

Value read_template_binding(Markup& markup, std::string_view path, xml::Element target) {
  const TemplateUse* use = markup.scopes().use_of(target);
  const xml::Element control = use != nullptr ? use->control : xml::Element();
  const Value value = control ? value_on(markup, control, path) : Value{};
  const std::string_view property = last_name(path);
  if (is_set(value)) return value;
  if (property == "Foreground") return {markup.default_foreground()};
  if (is_empty_by_default(property, control)) return {};
  markup.warn(target,
              fmt::format("a template takes {} from its control, which does not set it, so it was ignored",
                          quote(path)));
  return {.is_unknown = true};
}

/// Where a Binding looks.
struct BindingSource {
  enum class Kind { data, self, templated_parent, ancestor, named };

  Kind kind = Kind::data;
  std::string_view name{};  ///< Of the element, or of the ancestor's type. Empty for any ancestor.
  std::string_view path{};
};

/// Avalonia's short forms: "#name.Fill", "$self.Fill", "$parent.Fill" and "$parent[Button].Fill".
BindingSource parse_short_source(std::string_view text) {
  using enum BindingSource::Kind;
  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos) return {};
  const std::string_view head = text.substr(0, dot);
  const std::string_view path = text.substr(dot + 1);
  if (head.starts_with('#')) return {named, head.substr(1), path};
  if (head == "$self") return {self, {}, path};
  if (head == "$parent") return {ancestor, {}, path};
  if (!head.starts_with("$parent[") || !head.ends_with(']')) return {};
  return {ancestor, type_name(head.substr(8, head.size() - 9)), path};
}

BindingSource parse_binding_source(const Extension& binding) {
  using enum BindingSource::Kind;
  const std::string_view path = binding.main("Path").value_or("");
  if (const auto name = binding.named("ElementName")) return {named, *name, path};
  // MAUI gives both of these as the Source.
  const auto source =
      Extension::parse(binding.named("RelativeSource").value_or(binding.named("Source").value_or("")));
  if (!source) return parse_short_source(path);
  if (source->type == "Reference") return {named, source->main("Name").value_or(""), path};
  if (source->type != "RelativeSource" || source->named("AncestorLevel").value_or("1") != "1") return {};
  if (const auto type = source->named("AncestorType")) return {ancestor, type_name(*type), path};
  const auto mode = source->main("Mode");
  return {mode == "TemplatedParent" ? templated_parent : mode == "Self" ? self : data, {}, path};
}

xml::Element find_source(Markup& markup, const BindingSource& source, xml::Element target) {
  using enum BindingSource::Kind;
  if (source.kind == named) return markup.scopes().named(source.name, target);
  if (source.kind != ancestor) return source.kind == self ? target : xml::Element();
  return markup.scopes().find_outwards(target, [&](xml::Element outer) {
    return outer != target && (source.name.empty() || outer.name() == source.name);
  });
}

}  // namespace

std::optional<Value> read_binding(Markup& markup, const Extension& binding, xml::Element target) {
  if (binding.named("Converter") || binding.named("StringFormat")) return std::nullopt;
  if (binding.type == "TemplateBinding") {
    const auto path = binding.named("Path") ? binding.named("Path") : binding.main("Property");
    return path ? std::optional(read_template_binding(markup, *path, target)) : std::nullopt;
  }
  const BindingSource source = parse_binding_source(binding);
  // A longer path, such as "Fill.Color", leads into an object.
  const bool is_attached = source.path.starts_with('(') && source.path.find(')') == source.path.size() - 1;
  if (source.path.empty() || (!is_attached && source.path.find_first_of(".[") != std::string_view::npos)) {
    return std::nullopt;
  }
  if (source.kind == BindingSource::Kind::templated_parent) {
    return read_template_binding(markup, source.path, target);
  }
  const xml::Element element = find_source(markup, source, target);
  const Value value = element ? value_on(markup, element, source.path) : Value{};
  return is_set(value) ? std::optional(value) : std::nullopt;
}

Presented Presented::read(Markup& markup, xml::Element element) {
  Presented shown{markup.get(element, "Content"), markup.get(element, "ContentTemplate")};
  if (is_set(shown.content) || !is_presenter(element) || markup.scopes().use_of(element) == nullptr) {
    return shown;
  }
  const std::string source(markup.get(element, "ContentSource").text.value_or("Content"));
  shown.content = read_template_binding(markup, source, element);
  if (!is_set(shown.content_template)) {
    shown.content_template = read_template_binding(markup, source + "Template", element);
  }
  return shown;
}

}  // namespace pathflat::xaml
