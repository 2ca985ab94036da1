#include "pathflat/parse/svg/style/unapplied.h"

namespace pathflat::svg {
namespace {

struct UnappliedProperty {
  /// The elements that it acts on. The root is a CSS box, and those inside it are not.
  enum class Reach { all, graphics, root, boxes, html };
  /// What tells a value with an effect.
  enum class Sign { keyframes, line_style, dark, hidden, not_one, not_none };

  std::string_view name;
  std::string_view sets;
  Reach reach;
  Sign sign;
};

using Reach = UnappliedProperty::Reach;
using Sign = UnappliedProperty::Sign;

constexpr UnappliedProperty kUnapplied[] = {
    {"animation", "animation", Reach::all, Sign::keyframes},
    {"animation-name", "animation", Reach::all, Sign::keyframes},
    {"offset", "offset", Reach::all, Sign::not_none},
    {"offset-path", "offset", Reach::all, Sign::not_none},
    {"outline", "outline", Reach::graphics, Sign::line_style},
    {"outline-style", "outline", Reach::graphics, Sign::line_style},
    {"border", "border", Reach::root, Sign::line_style},
    {"border-style", "border", Reach::root, Sign::line_style},
    {"border-radius", "border-radius", Reach::root, Sign::not_none},
    {"padding", "padding", Reach::root, Sign::not_none},
    {"zoom", "zoom", Reach::all, Sign::not_one},
    {"content-visibility", "content-visibility", Reach::all, Sign::hidden},
    {"color-scheme", "color-scheme", Reach::all, Sign::dark},
    {"background-image", "background-image", Reach::boxes, Sign::not_none},
    {"mask-box-image", "mask-box-image", Reach::boxes, Sign::not_none},
    {"-webkit-box-reflect", "box-reflect", Reach::boxes, Sign::not_none},
    {"box-shadow", "box-shadow", Reach::html, Sign::not_none},
    {"backdrop-filter", "backdrop-filter", Reach::html, Sign::not_none},
    {"-webkit-text-stroke", "text-stroke", Reach::html, Sign::not_none},
    {"text-shadow", "text-shadow", Reach::all, Sign::not_none},
};

const UnappliedProperty* find_unapplied(std::string_view name) {
  const auto* found = std::ranges::find(kUnapplied, name, &UnappliedProperty::name);
  return found == std::end(kUnapplied) ? nullptr : found;
}

bool reaches(Reach reach, const Node& node) {
  const bool is_root = !node.element.parent();
  const bool is_html = node.tag == Tag::html;
  return reach == Reach::all || (reach == Reach::graphics && !is_root) ||
         (is_root && (reach == Reach::root || reach == Reach::boxes)) || (is_html && reach >= Reach::boxes);
}

bool is_zero_token(const css::Token& word) {
  return word.kind == css::Token::Kind::numeric && word.number == 0;
}

bool is_line_style(const css::Token& word) {
  constexpr std::string_view kStyles[] = {"solid", "dashed", "dotted", "double", "groove",
                                          "ridge", "inset",  "outset", "auto"};
  return std::ranges::any_of(kStyles, [&](std::string_view style) { return word.is_ident(style); });
}

}  // namespace

bool is_unapplied(std::string_view name) { return find_unapplied(name) != nullptr; }

bool override_each_other(std::string_view name, std::string_view other) {
  return find_unapplied(name)->sets == find_unapplied(other)->sets;
}

bool has_effect(const RawProperty& property, const Node& node, const css::StyleSheet& sheet) {
  const UnappliedProperty& known = *find_unapplied(property.name);
  if (!reaches(known.reach, node) || css::is_wide_keyword(property.value)) return false;
  const std::vector<css::Token> words = css::words_of(property.value);
  const auto has = [&](std::string_view keyword) {
    return std::ranges::any_of(words, [&](const css::Token& word) { return word.is_ident(keyword); });
  };
  switch (known.sign) {
    case Sign::keyframes:
      return std::ranges::any_of(words, [&](const css::Token& word) {
        return sheet.has_keyframes(word.kind == css::Token::Kind::string ? word.inside : word.text);
      });
    case Sign::line_style:
      return std::ranges::any_of(words, is_line_style) && std::ranges::none_of(words, is_zero_token) &&
             !has("transparent");
    case Sign::dark:
      return has("dark") && !has("light");
    case Sign::hidden:
      return has("hidden");
    case Sign::not_one:
      return !has("normal") && property.value != "100%" && parse_number(property.value) != 1;
    default:
      return !has("none") && !std::ranges::all_of(words, is_zero_token) &&
             !(known.sets == "offset" && words[0].kind == css::Token::Kind::numeric);
  }
}

}  // namespace pathflat::svg
