#include "pathflat/parse/css/conditions.h"

#include <functional>

#include "pathflat/parse/css/calc.h"
#include "pathflat/parse/css/limits.h"

namespace pathflat::css {
namespace {

using Verdict = std::optional<bool>;
using Judge = std::function<Verdict(const Token&)>;

Verdict both(Verdict a, Verdict b) {
  if (a == false || b == false) return false;
  return a && b ? Verdict(true) : std::nullopt;
}
Verdict opposite(Verdict a) { return a ? Verdict(!*a) : std::nullopt; }
Verdict either(Verdict a, Verdict b) { return opposite(both(opposite(a), opposite(b))); }

/// Terms joined by not, and, or and parentheses.
Verdict judge_condition(std::string_view text, const Judge& judge, int depth) {
  if (depth == kDeepestNesting) return std::nullopt;
  const auto term = [&](const Token& token) {
    const Token first = Tokenizer(token.inside).next_word();
    const bool nests = token.kind == Token::Kind::parentheses &&
                       (first.kind == Token::Kind::parentheses || first.is_ident("not"));
    return nests ? judge_condition(token.inside, judge, depth + 1) : judge(token);
  };
  Tokenizer tokens(text);
  const Token first = tokens.next_word();
  if (first.is_ident("not")) return opposite(judge_condition(tokens.rest(), judge, depth + 1));
  Verdict verdict = term(first.is_ident("only") ? tokens.next_word() : first);
  while (const Token joint = tokens.next_word()) {
    if (!joint.is_ident("and") && !joint.is_ident("or")) return std::nullopt;
    if (tokens.peek_word().is_ident("not")) {
      return both(verdict, judge_condition(tokens.rest(), judge, depth + 1));
    }
    const Verdict next = term(tokens.next_word());
    verdict = joint.is_ident("and") ? both(verdict, next) : either(verdict, next);
  }
  return verdict;
}

class Medium {
 public:
  explicit Medium(std::optional<Vector> window) : window_(window) {}

  Verdict operator()(const Token& term) const {
    if (term.kind == Token::Kind::ident) return term.is_ident("all") || term.is_ident("screen");
    const std::vector<Token> words = words_of(term.inside);
    if (term.kind != Token::Kind::parentheses || words.empty()) return std::nullopt;
    if (const auto state = keyword_of(words[0].text)) {
      return words.size() == 1 ? *state != "none" && *state != "no-preference"
                               : words.back().is_ident(*state);
    }
    if (words.size() != 3 || !words[1].is(':')) return compare(words);
    const bool is_least = starts_with_ignoring_case(words[0].text, "min-");
    const bool is_most = starts_with_ignoring_case(words[0].text, "max-");
    const auto actual = size_of(Tokenizer(words[0].text.substr(is_least || is_most ? 4 : 0)).next());
    const auto wanted = size_of(words[2]);
    if (!actual || !wanted) return std::nullopt;
    return actual == wanted || (is_least && actual > wanted) || (is_most && actual < wanted);
  }

 private:
  [[nodiscard]] std::optional<std::string_view> keyword_of(std::string_view feature) const {
    if (window_ && equals_ignoring_case(feature, "orientation")) {
      return window_->x > window_->y ? "landscape" : "portrait";
    }
    return find_keyword<std::string_view>({{"prefers-color-scheme", "light"},
                                           {"prefers-reduced-motion", "no-preference"},
                                           {"prefers-reduced-transparency", "no-preference"},
                                           {"prefers-contrast", "no-preference"},
                                           {"forced-colors", "none"},
                                           {"inverted-colors", "none"},
                                           {"-ms-high-contrast", "none"},
                                           {"color-gamut", "srgb"},
                                           {"hover", "hover"},
                                           {"pointer", "fine"}},
                                          feature);
  }

  [[nodiscard]] std::optional<double> size_of(const Token& operand) const {
    if (window_ && operand.is_ident("width")) return window_->x;
    if (window_ && operand.is_ident("height")) return window_->y;
    const auto amount = calculate(operand, {});
    return amount && amount->serves_as_length() ? std::optional(amount->value) : std::nullopt;
  }

  /// A range, such as 400px < width <= 700px.
  [[nodiscard]] Verdict compare(std::span<const Token> words) const {
    bool holds = true;
    auto left = size_of(words[0]);
    for (std::size_t i = 1; left && i < words.size(); ++i) {
      std::string relation;
      for (; i < words.size() && words[i].kind == Token::Kind::delimiter; ++i) relation += words[i].text;
      const auto right = i < words.size() ? size_of(words[i]) : std::nullopt;
      holds = holds && relation.find(left < right ? '<' : left > right ? '>' : '=') != std::string::npos;
      left = right;
    }
    return left ? Verdict(holds) : std::nullopt;
  }

  std::optional<Vector> window_;
};

}  // namespace

std::optional<bool> media_applies(std::string_view queries, std::optional<Vector> window) {
  if (!Tokenizer(queries).next_word()) return true;
  Verdict verdict = false;
  for (const std::string_view query : split_at_commas(queries)) {
    verdict = either(verdict, judge_condition(query, Medium(window), 0));
  }
  return verdict;
}

std::optional<bool> is_supported(std::string_view condition) {
  const auto judge = [](const Token& term) -> Verdict {
    if (term.kind != Token::Kind::parentheses && term.kind != Token::Kind::function) return std::nullopt;
    return term.inside.find("-moz-") == std::string_view::npos &&
           term.inside.find("-ms-") == std::string_view::npos;
  };
  return judge_condition(condition, judge, 0);
}

}  // namespace pathflat::css
