#include "pathflat/parse/svg/style/complaints.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/style/spelling.h"
#include "pathflat/parse/svg/style/unapplied.h"

namespace pathflat::svg {
namespace {

static_assert(index_of(Key::d) < 64, "the accepted keys are the bits of one number");

/// Whether any value of the property could show on the element or its content.
bool can_show(Key key, const Node& node) {
  if (node.tag == Tag::html) {
    return key == Key::color || key == Key::background_color || key == Key::opacity || key == Key::transform;
  }
  if (is_geometry(key) && !node.element.parent()) return false;  // keywords that size it within a web page
  if (key == Key::background_color || key == Key::background) return !node.element.parent();
  if (key == Key::overflow) {
    return node.tag == Tag::symbol || node.tag == Tag::marker ||
           (node.tag == Tag::svg && node.element.parent());
  }
  const bool is_stroked = node[Key::stroke].is_set() || !node[Key::stroke].text.empty() || node.has_markers();
  return !is_shape(node.tag) || is_stroked || key < Key::stroke_opacity || key > Key::stroke_dashoffset;
}

}  // namespace

void Complaints::withdraw(Key key) {
  std::erase_if(pending_, [key](const Pending& pending) { return pending.declaration.key == key; });
}

void Complaints::add(const Declaration& declaration) {
  const bool is_unapplied = declaration.role == Declaration::Role::unapplied;
  std::erase_if(pending_, [&](const Pending& earlier) {
    if (!is_unapplied) return earlier.declaration.name == declaration.name;
    return earlier.declaration.role == declaration.role &&
           override_each_other(earlier.declaration.name, declaration.name);
  });
  const bool has_fallback = declaration.role == Declaration::Role::invalid && is_color(declaration.key) &&
                            (accepted_ >> index_of(declaration.key) & 1U) != 0;
  pending_.push_back({declaration, has_fallback});
}

void Complaints::check_spelling(xml::Element element, std::string_view attribute) {
  const auto intended = intended_attribute(attribute);
  if (intended && !element.attribute(*intended) && is_new(element, attribute)) {
    diagnostics_.note(element.line(),
                      fmt::format("the attribute {} is ignored, as in browsers; SVG spells it {}",
                                  quote(attribute), *intended));
  }
}

void Complaints::report(const Node& node) {
  accepted_ = 0;
  for (const Pending& pending : pending_) {
    const Declaration& declaration = pending.declaration;
    const bool is_for_text = declaration.key == Key::font || declaration.key == Key::font_size ||
                             declaration.name == "text-shadow";
    if (!node.is_displayed() || (is_for_text && !parser_.keeps_raw())) continue;
    if (declaration.role != Declaration::Role::unapplied) {
      if (can_show(declaration.key, node) && is_new(node.element, declaration.name)) {
        report_invalid(pending, node);
      }
    } else if (has_effect({declaration.name, declaration.text}, node, sheet_) &&
               is_new(node.element, declaration.name)) {
      diagnostics_.warn(
          node.line(),
          declaration.name.starts_with("animation")
              ? std::string(kNotAnimated)
              : fmt::format(
                    "the CSS property {} is not supported and was ignored; use --keep-document to keep it",
                    declaration.name));
    }
  }
  pending_.clear();
}

void Complaints::report_invalid(const Pending& invalid, const Node& node) {
  const Declaration& declaration = invalid.declaration;
  const std::string what = fmt::format("{} {}", declaration.name, quote(declaration.text));
  if (declaration.role == Declaration::Role::late) {
    diagnostics_.warn(node.line(), what +
                                       " has no valid value, and counts as unset; define its variables in "
                                       "this file, or give them fallbacks");
  } else if (invalid.has_fallback) {
    diagnostics_.note(node.line(),
                      what + " is invalid or not supported, so the element's other colour serves");
  } else if (declaration.key == Key::font || declaration.key == Key::font_size) {
    diagnostics_.note(node.line(), what + " is invalid, and is ignored as in browsers");
  } else {
    diagnostics_.warn(node.line(), what + " is invalid or not supported, and was ignored");
  }
}

}  // namespace pathflat::svg
