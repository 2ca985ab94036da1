#include "pathflat/parse/svg/style/declarations.h"

#include "pathflat/parse/css/shorthands.h"
#include "pathflat/parse/css/variables.h"
#include "pathflat/parse/svg/style/unapplied.h"

namespace pathflat::svg {
namespace {

constexpr std::size_t kMostCachedDeclarations = 100'000;

/// The attribute's text for the value of a geometry property. It has no data where the property is unset.
std::optional<std::string_view> geometry_text(Key key, std::string_view value) {
  if (css::is_wide_keyword(value) && !equals_ignoring_case(value, "inherit")) return std::string_view();
  if (key != Key::d) return parse_length(value) || value == "auto" ? std::optional(value) : std::nullopt;
  if (value == "none") return "";
  const css::Token function = css::Tokenizer(value).next();
  // Path data is often broken over lines, which a CSS string cannot be without escapes.
  const std::string_view quoted = trim(function.inside);
  if (!function.is_function("path") || quoted.size() < 2 || quoted.front() != quoted.back()) {
    return std::nullopt;
  }
  return quoted.substr(1, quoted.size() - 2);
}

std::optional<Value> longhand_value(Key key, std::string_view text) {
  if (is_property(key)) return parse_property(key, text);
  const auto attribute = geometry_text(key, text);
  return attribute ? std::optional(Value{.kind = Value::Kind::given, .text = *attribute}) : std::nullopt;
}

/// Empty if the value is invalid.
std::vector<css::Declaration> longhands_of(Key shorthand, std::string_view value) {
  if (shorthand == Key::font) return css::expand_font(value);
  if (shorthand == Key::background) return css::expand_background(value);
  if (shorthand == Key::mask_image) return {{"mask", value}};
  if (shorthand == Key::marker) {
    return {{"marker-start", value}, {"marker-mid", value}, {"marker-end", value}};
  }
  std::vector<css::Declaration> all;
  for (std::size_t i = 0; css::is_wide_keyword(value) && i < kPropertyCount; ++i) {
    all.push_back({name_of(static_cast<Key>(i)), value});
  }
  return all;
}

bool is_standard_name(std::string_view name) {
  return !name.starts_with("-webkit-") &&
         std::ranges::none_of(name, [](char c) { return c >= 'A' && c <= '\\'; });
}

}  // namespace

void DeclarationParser::limit_cache() {
  if (declarations_.size() + blocks_.size() <= kMostCachedDeclarations) return;
  declarations_.clear();
  blocks_.clear();
}

std::string_view DeclarationParser::without_comments(std::string_view text) {
  return text.find("/*") == std::string_view::npos ? text : trim(store(css::without_comments(text)));
}

DeclarationParser::Block DeclarationParser::block(std::string_view text) {
  const auto [entry, is_new] = blocks_.try_emplace(text);
  Block& block = entry->second;
  if (!is_new) return block;
  const bool has_comments = text.find("/*") != std::string_view::npos;
  const bool uses_variables = css::has_variables(text);
  block.declarations.begin = next_index(declarations_);
  css::for_each_declaration(text, [&](const css::Declaration& written) {
    Declaration declaration{.importance = written.importance,
                            .name = written.name,
                            .text = has_comments ? without_comments(written.value) : written.value};
    block.has_important |= written.importance == css::Importance::important;
    if (css::is_custom_property(written.name)) {
      block.has_variables = true;
      declaration.role = Declaration::Role::variable;
      return declarations_.push_back(declaration);
    }
    declaration.key = key_named(written.name);
    if (declaration.key == Key::other && !is_standard_name(written.name)) {
      declaration.name = store(css::standard_name(written.name));
      declaration.key = key_named(declaration.name);
    }
    if (uses_variables && css::has_variables(declaration.text)) {
      declaration.role = Declaration::Role::late;
      declarations_.push_back(declaration);
    } else if (!declaration.text.empty()) {
      interpret(declaration, declarations_);
    }
  });
  block.declarations.end = next_index(declarations_);
  return block;
}

void DeclarationParser::interpret(Declaration declaration, std::vector<Declaration>& out) const {
  using Role = Declaration::Role;
  if (is_property(declaration.key) || is_geometry(declaration.key)) {
    const auto value = longhand_value(declaration.key, declaration.text);
    declaration.role = value ? Role::value : Role::invalid;
    if (value) declaration.value = *value;
    out.push_back(declaration);
  } else if (is_shorthand(declaration.key)) {
    const std::vector<css::Declaration> longhands = longhands_of(declaration.key, declaration.text);
    for (const css::Declaration& longhand : longhands) {
      interpret(
          {Role::value, key_named(longhand.name), declaration.importance, longhand.name, longhand.value},
          out);
    }
    declaration.role = Role::invalid;
    if (longhands.empty()) out.push_back(declaration);
  } else {
    declaration.role = is_unapplied(declaration.name) ? Role::unapplied : Role::raw;
    if (keeps_raw_ || declaration.role == Role::unapplied) out.push_back(declaration);
  }
}

}  // namespace pathflat::svg
