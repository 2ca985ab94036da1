#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pathflat/base/text.h"

// The tokens of CSS Syntax Level 3: https://www.w3.org/TR/css-syntax-3/#tokenization
namespace pathflat::css {

/// A component value: a function or a block is one token, with all that is inside it.
struct Token {
  enum class Kind : std::uint8_t {
    end,
    space,
    ident,
    function,
    at_keyword,
    hash,
    string,
    url,      ///< Without quotes. With them it is a function.
    numeric,  ///< A number, a percentage or a dimension.
    delimiter,
    parentheses,
    brackets,
    braces,
    bad,
  };

  Kind kind = Kind::end;
  std::string_view text{};    ///< All of it.
  std::string_view name{};    ///< Without sigil or bracket, and with its escapes. Of a numeric one, the unit.
  std::string_view inside{};  ///< Between the quotes or brackets.
  double number = 0;

  explicit operator bool() const { return kind != Kind::end; }
  [[nodiscard]] bool is(char delimiter) const { return kind == Kind::delimiter && text[0] == delimiter; }
  [[nodiscard]] bool is_ident(std::string_view word) const {
    return kind == Kind::ident && equals_ignoring_case(name, word);
  }
  [[nodiscard]] bool is_function(std::string_view word) const {
    return kind == Kind::function && equals_ignoring_case(name, word);
  }
  /// What url() holds, in either form.
  [[nodiscard]] std::optional<std::string_view> url() const;
};

/// Comments are skipped. What is still open at the end of the text is closed there.
class Tokenizer {
 public:
  explicit Tokenizer(std::string_view text) : text_(text) {}

  Token next() { return take_next(Blocks::whole); }
  /// The same, but a function or block ends at its opening bracket, and its content follows token by token.
  Token next_flat() { return take_next(Blocks::opened); }
  /// The next token that is not a space.
  Token next_word() {
    skip_spaces();
    return next();
  }
  [[nodiscard]] Token peek_word() const { return Tokenizer(*this).next_word(); }

  [[nodiscard]] bool done() const { return at_ == text_.size(); }
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  /// Comments too.
  void skip_spaces();
  /// Takes the character if it comes next.
  bool take(char expected) {
    const bool found = !done() && text_[at_] == expected;
    if (found) ++at_;
    return found;
  }
  /// The identifier that comes next, if one does.
  std::string_view take_name();
  /// The text of the tokens before the first of the stops, which are any of `;,!)]{}`, or else of all.
  std::string_view take_until(std::string_view stops);

 private:
  enum class Blocks { whole, opened };

  [[nodiscard]] char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  [[nodiscard]] bool starts_escape(std::size_t offset) const;
  [[nodiscard]] bool starts_name(std::size_t offset) const;
  [[nodiscard]] bool opens_bare_url(std::size_t bracket) const;
  std::string_view take_name_characters();
  bool take_comment();
  Token take_next(Blocks blocks);
  Token take_token(Blocks blocks);
  Token take_ident_like(Blocks blocks);
  Token take_numeric();
  Token take_string();
  Token take_bare_url();
  Token take_block(Token::Kind kind, Blocks blocks);

  std::string_view text_;
  std::size_t at_ = 0;
};

/// A name or a string's inside with its escapes resolved.
std::string unescaped(std::string_view text);

/// The text with a space for each comment.
std::string without_comments(std::string_view text);

/// The tokens but for spaces.
std::vector<Token> words_of(std::string_view text);

/// The trimmed parts between the commas that are outside brackets. There is at least one.
std::vector<std::string_view> split_at_commas(std::string_view text);

}  // namespace pathflat::css
