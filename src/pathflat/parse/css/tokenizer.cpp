#include "pathflat/parse/css/tokenizer.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "pathflat/parse/scanner.h"

namespace pathflat::css {
namespace {

constexpr bool is_line_end(char c) { return c == '\n' || c == '\r' || c == '\f'; }
constexpr bool is_name_start(char c) { return is_letter(c) || c == '_' || !is_ascii(c); }

class CharacterSet {
 public:
  template <class Test>
  constexpr explicit CharacterSet(Test test) {
    for (std::size_t i = 0; i < members_.size(); ++i) members_[i] = test(static_cast<char>(i));
  }
  [[nodiscard]] constexpr bool has(char c) const { return members_[static_cast<unsigned char>(c)]; }

 private:
  std::array<bool, 256> members_{};
};

constexpr CharacterSet kNameCharacters([](char c) { return is_name_start(c) || is_digit(c) || c == '-'; });
/// Only these can open, close or end something.
constexpr CharacterSet kStructuralCharacters([](char c) {
  return std::string_view("\"'\\/()[]{};,!").find(c) != std::string_view::npos;
});

/// Removes an escape, after its backslash, and gives the character if it is written as a number.
std::optional<char32_t> take_escaped_code(std::string_view& text) {
  std::uint32_t code = 0;
  const std::string_view digits = text.substr(0, 6);
  const auto count = static_cast<std::size_t>(
      std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data());
  text.remove_prefix(count);
  if (text.starts_with("\r\n")) text.remove_prefix(1);
  if (!text.empty() && (count == 0 || is_space(text[0]))) text.remove_prefix(1);
  if (count == 0) return std::nullopt;
  return code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? kReplacementCharacter : code;
}

/// From a backslash to past its escape.
std::size_t past_escape(std::string_view text, std::size_t backslash) {
  std::string_view rest = text.substr(backslash + 1);
  take_escaped_code(rest);
  return text.size() - rest.size();
}

char closer_of(char opener) { return opener == '(' ? ')' : opener == '[' ? ']' : '}'; }

}  // namespace

std::optional<std::string_view> Token::url() const {
  if (kind == Kind::url) return inside;
  if (!is_function("url")) return std::nullopt;
  const Token address = Tokenizer(inside).next_word();
  return address.kind == Kind::string ? std::optional(address.inside) : std::nullopt;
}

bool Tokenizer::starts_escape(std::size_t offset) const {
  return at(offset) == '\\' && !is_line_end(at(offset + 1));
}

bool Tokenizer::starts_name(std::size_t offset) const {
  if (at(offset) == '-' && at(++offset) == '-') return true;
  return is_name_start(at(offset)) || starts_escape(offset);
}

bool Tokenizer::opens_bare_url(std::size_t bracket) const {
  if (bracket < 3 || !equals_ignoring_case(text_.substr(bracket - 3, 3), "url") ||
      (bracket > 3 && kNameCharacters.has(text_[bracket - 4]))) {
    return false;
  }
  std::size_t first = bracket + 1;
  while (is_space(at(first))) ++first;
  return at(first) != '"' && at(first) != '\'';
}

bool Tokenizer::take_comment() {
  if (at(at_) != '/' || at(at_ + 1) != '*') return false;
  const std::size_t end = text_.find("*/", at_ + 2);
  at_ = end == std::string_view::npos ? text_.size() : end + 2;
  return true;
}

void Tokenizer::skip_spaces() {
  do {
    while (is_space(at(at_))) ++at_;
  } while (take_comment());
}

std::string_view Tokenizer::take_name_characters() {
  const std::size_t begin = at_;
  std::size_t end = at_;
  for (;; end = past_escape(text_, end)) {
    while (end < text_.size() && kNameCharacters.has(text_[end])) ++end;
    if (!starts_escape(end)) break;
  }
  at_ = end;
  return text_.substr(begin, end - begin);
}

std::string_view Tokenizer::take_name() {
  return starts_name(at_) ? take_name_characters() : std::string_view();
}

std::string_view Tokenizer::take_until(std::string_view stops) {
  const std::size_t begin = at_;
  std::string closers;
  for (;;) {
    std::size_t end = at_;
    while (end < text_.size() && !kStructuralCharacters.has(text_[end])) ++end;
    at_ = end;
    if (done() || (closers.empty() && std::ranges::find(stops, text_[at_]) != stops.end())) break;
    const char c = text_[at_];
    if (c == '"' || c == '\'') {
      take_string();
    } else if (c == '(' && opens_bare_url(at_)) {
      take_bare_url();
    } else if (c == '\\') {
      at_ = past_escape(text_, at_);
    } else if (!take_comment()) {
      if (c == '(' || c == '[' || c == '{') closers += closer_of(c);
      if (!closers.empty() && c == closers.back()) closers.pop_back();
      ++at_;
    }
  }
  return text_.substr(begin, at_ - begin);
}

Token Tokenizer::take_string() {
  const char quote = text_[at_++];
  const std::size_t begin = at_;
  while (!done() && text_[at_] != quote && !is_line_end(text_[at_])) {
    at_ = text_[at_] == '\\' ? past_escape(text_, at_) : at_ + 1;
  }
  const std::string_view inside = text_.substr(begin, at_ - begin);
  return {.kind = done() || take(quote) ? Token::Kind::string : Token::Kind::bad, .inside = inside};
}

Token Tokenizer::take_bare_url() {
  const std::size_t begin = ++at_;
  while (!done() && text_[at_] != ')') at_ = text_[at_] == '\\' ? past_escape(text_, at_) : at_ + 1;
  const std::string_view inside = trim(text_.substr(begin, at_ - begin));
  take(')');
  return {.kind = Token::Kind::url, .inside = inside};
}

Token Tokenizer::take_block(Token::Kind kind, Blocks blocks) {
  const char closer = closer_of(text_[at_++]);
  if (blocks == Blocks::opened) return {kind};
  const std::string_view inside = take_until({&closer, 1});
  take(closer);
  return {.kind = kind, .inside = inside};
}

Token Tokenizer::take_ident_like(Blocks blocks) {
  const std::string_view name = take_name_characters();
  Token token = at(at_) != '('        ? Token{Token::Kind::ident}
                : opens_bare_url(at_) ? take_bare_url()
                                      : take_block(Token::Kind::function, blocks);
  token.name = name;
  return token;
}

Token Tokenizer::take_numeric() {
  const std::size_t begin = at_;
  const auto take_digits_from = [&](std::size_t first) {
    if (!is_digit(at(first))) return;
    for (at_ = first; is_digit(at(at_));) ++at_;
  };
  const auto past_sign = [&](std::size_t offset) {
    return at(offset) == '+' || at(offset) == '-' ? offset + 1 : offset;
  };
  at_ = past_sign(at_);
  take_digits_from(at_);
  if (at(at_) == '.') take_digits_from(at_ + 1);
  if (to_lower(at(at_)) == 'e') take_digits_from(past_sign(at_ + 1));
  const auto number = parse_number(text_.substr(begin, at_ - begin));
  const std::string_view unit = take('%') ? "%" : take_name();
  return {
      .kind = number ? Token::Kind::numeric : Token::Kind::bad, .name = unit, .number = number.value_or(0)};
}

Token Tokenizer::take_token(Blocks blocks) {
  const char c = text_[at_];
  if (is_space(c)) {
    skip_spaces();
    return {Token::Kind::space};
  }
  const std::size_t digit = c == '+' || c == '-' ? at_ + 1 : at_;
  if (is_digit(at(digit)) || (at(digit) == '.' && is_digit(at(digit + 1)))) return take_numeric();
  if (starts_name(at_)) return take_ident_like(blocks);
  if (c == '"' || c == '\'') return take_string();
  if (c == '(') return take_block(Token::Kind::parentheses, blocks);
  if (c == '[') return take_block(Token::Kind::brackets, blocks);
  if (c == '{') return take_block(Token::Kind::braces, blocks);
  ++at_;
  const std::string_view name = c == '#'   ? take_name_characters()
                                : c == '@' ? take_name()
                                           : std::string_view();
  if (name.empty()) return {Token::Kind::delimiter};
  return {.kind = c == '#' ? Token::Kind::hash : Token::Kind::at_keyword, .name = name};
}

Token Tokenizer::take_next(Blocks blocks) {
  while (take_comment()) {
  }
  const std::size_t begin = at_;
  Token token = done() ? Token{} : take_token(blocks);
  token.text = text_.substr(begin, at_ - begin);
  return token;
}

std::string unescaped(std::string_view text) {
  std::string out;
  for (std::size_t backslash = text.find('\\'); backslash != std::string_view::npos;
       backslash = text.find('\\')) {
    out += text.substr(0, backslash);
    text.remove_prefix(backslash + 1);
    const std::string_view first = text.substr(0, 1);
    if (const auto code = take_escaped_code(text)) {
      append_utf8(out, *code);
    } else if (!first.empty() && !is_line_end(first[0])) {
      out += first;
    }
  }
  return out += text;
}

std::string without_comments(std::string_view text) {
  std::string out;
  for (Tokenizer tokens(text); !tokens.done();) {
    const std::string_view rest = tokens.rest();
    tokens.skip_spaces();
    if (tokens.rest().size() != rest.size()) out += ' ';
    out += tokens.next_flat().text;
  }
  return out;
}

std::vector<Token> words_of(std::string_view text) {
  std::vector<Token> words;
  Tokenizer tokens(text);
  while (const Token word = tokens.next_word()) words.push_back(word);
  return words;
}

std::vector<std::string_view> split_at_commas(std::string_view text) {
  std::vector<std::string_view> parts;
  Tokenizer tokens(text);
  do {
    parts.push_back(trim(tokens.take_until(",")));
  } while (tokens.take(','));
  return parts;
}

}  // namespace pathflat::css
