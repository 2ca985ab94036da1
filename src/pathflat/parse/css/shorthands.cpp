#include "pathflat/parse/css/shorthands.h"

#include <algorithm>

#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/css/values.h"

namespace pathflat::css {
namespace {

enum FontLonghand : std::size_t {
  font_style,
  font_caps,
  font_weight,
  font_stretch,
  font_size,
  line_height,
  font_family
};

/// Which longhand a word before the size belongs to.
std::optional<FontLonghand> font_prefix_of(const Token& word) {
  if (word.kind == Token::Kind::numeric && word.name.empty() && word.number >= 1 && word.number <= 1000) {
    return font_weight;
  }
  if (word.kind != Token::Kind::ident) return std::nullopt;
  const std::string name = to_lower(word.name);
  if (name.ends_with("condensed") || name.ends_with("expanded")) return font_stretch;
  return find_keyword<FontLonghand>({{"italic", font_style},
                                     {"oblique", font_style},
                                     {"small-caps", font_caps},
                                     {"bold", font_weight},
                                     {"bolder", font_weight},
                                     {"lighter", font_weight}},
                                    name);
}

bool is_font_size(const Token& word) {
  const std::string name = to_lower(word.text);
  return parse_length(word.text) || name == "medium" || name == "smaller" || name == "larger" ||
         name.ends_with("small") || name.ends_with("large");
}

bool is_system_font(std::string_view value) {
  constexpr std::string_view kSystemFonts[] = {"caption",     "icon",          "menu",
                                               "message-box", "small-caption", "status-bar"};
  return std::ranges::find(kSystemFonts, to_lower(value)) != std::end(kSystemFonts);
}

std::vector<Declaration> all_set_to(std::vector<Declaration> longhands, std::string_view value) {
  for (Declaration& longhand : longhands) longhand.value = value;
  return longhands;
}

}  // namespace

std::vector<Declaration> expand_font(std::string_view value) {
  const std::vector<Declaration> names{{"font-style"},
                                       {"font-variant-caps"},
                                       {"font-weight"},
                                       {"font-stretch"},
                                       {"font-size"},
                                       {"line-height"},
                                       {"font-family"},
                                       // These it can only reset.
                                       {"font-kerning"},
                                       {"font-size-adjust"},
                                       {"font-feature-settings"},
                                       {"font-variation-settings"},
                                       {"font-variant-ligatures"},
                                       {"font-variant-numeric"},
                                       {"font-variant-position"}};
  if (is_wide_keyword(value)) return all_set_to(names, value);
  std::vector<Declaration> longhands = all_set_to(names, "normal");
  Tokenizer tokens(is_system_font(value) ? "medium system-ui" : value);
  Token word = tokens.next_word();
  for (;; word = tokens.next_word()) {
    const bool is_slant = word.kind == Token::Kind::numeric && equals_ignoring_case(word.name, "deg");
    if (const auto longhand = font_prefix_of(word)) {
      longhands[*longhand].value = word.text;
    } else if (!word.is_ident("normal") && !is_slant) {
      break;
    }
  }
  longhands[font_size].value = word.text;
  tokens.skip_spaces();
  if (tokens.take('/')) longhands[line_height].value = tokens.next_word().text;
  longhands[font_family].value = trim(tokens.rest());
  if (!is_font_size(word) || longhands[font_family].value.empty()) longhands.clear();
  return longhands;
}

std::vector<Declaration> expand_background(std::string_view value) {
  std::vector<Declaration> longhands{{"background-color", "transparent"}, {"background-image", "none"}};
  if (is_wide_keyword(value)) return all_set_to(longhands, value);
  for (const Token& word : words_of(value)) {
    if (word.is_ident("currentcolor") || parse_css_color(word.text)) {
      longhands[0].value = word.text;
    } else if (word.kind == Token::Kind::url ||
               (word.kind == Token::Kind::function && !parse_length(word.text))) {
      longhands[1].value = word.text;
    } else if (word.kind == Token::Kind::hash) {
      return {};
    }
  }
  return longhands;
}

}  // namespace pathflat::css
