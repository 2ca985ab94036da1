#include "pathflat/parse/css/variables.h"

#include <algorithm>

#include "pathflat/parse/css/limits.h"

namespace pathflat::css {

std::shared_ptr<VariableScope> VariableScope::make(std::shared_ptr<VariableScope> outer,
                                                   std::vector<Variable> declared) {
  std::ranges::reverse(declared);
  std::ranges::stable_sort(declared, {}, &Variable::name);
  const auto same_name = [](const Variable& a, const Variable& b) { return a.name == b.name; };
  declared.erase(std::unique(declared.begin(), declared.end(), same_name), declared.end());
  for (Variable& variable : declared) {
    if (equals_ignoring_case(variable.value, "initial")) variable.state = Variable::State::invalid;
  }
  std::erase_if(declared, [](const Variable& variable) {
    return variable.state == Variable::State::declared && is_wide_keyword(variable.value);
  });
  return std::make_shared<VariableScope>(VariableScope{std::move(outer), std::move(declared)});
}

bool has_variables(std::string_view value) {
  for (std::size_t at = value.find('(', 3); at != std::string_view::npos; at = value.find('(', at + 1)) {
    if (equals_ignoring_case(value.substr(at - 3, 3), "var")) return true;
  }
  return false;
}

std::optional<std::string_view> Substituter::substitute(std::string_view value, VariableScope* scope,
                                                        int line) {
  line_ = line;
  std::string text;
  if (!append(value, scope, 0, text)) return std::nullopt;
  return store(text);
}

std::string_view Substituter::store(std::string_view text) {
  constexpr std::size_t kBytesPerEntry = 64;
  const auto [entry, is_new] = results_.emplace(trim(text));
  if (is_new) {
    budget_.charge(kBytesPerEntry + text.size(), line_);  // a step a byte, so that memory is bounded too
  }
  return *entry;
}

bool Substituter::append(std::string_view value, VariableScope* scope, int depth, std::string& out) {
  if (depth > kDeepestVariable) return false;
  budget_.charge(1 + value.size(), line_);
  for (Tokenizer tokens(value); !tokens.done() && out.size() <= kMostValueBytes;) {
    const Token token = tokens.next_flat();
    if (!token.is_function("var")) {
      out += token.kind == Token::Kind::space ? " " : token.text;
      continue;
    }
    Tokenizer arguments(tokens.take_until(")"));
    tokens.take(')');
    // Spaces keep the tokens apart: var(--n)px is no length.
    out += ' ';
    if (const auto found = value_of(arguments.next_word().text, scope, depth + 1)) {
      budget_.charge_reading(found->size(), line_);
      out += *found;
    } else if (!arguments.next_word().is(',') || !append(arguments.rest(), scope, depth + 1, out)) {
      return false;
    }
    out += ' ';
  }
  return out.size() <= kMostValueBytes;
}

std::optional<std::string_view> Substituter::value_of(std::string_view name, VariableScope* scope,
                                                      int depth) {
  using Variable = VariableScope::Variable;
  const auto registered = registered_.find(name);
  const Registration registration = registered == registered_.end() ? Registration{} : registered->second;
  for (; scope != nullptr; scope = registration.inherits ? scope->outer.get() : nullptr) {
    budget_.charge(1, line_);
    const auto found = std::ranges::lower_bound(scope->variables, name, {}, &Variable::name);
    if (found == scope->variables.end() || found->name != name) continue;
    resolve(*found, *scope, depth);
    if (found->state == Variable::State::valid) return found->value;
    break;
  }
  return registration.initial_value;
}

void Substituter::resolve(VariableScope::Variable& variable, VariableScope& scope, int depth) {
  using State = VariableScope::Variable::State;
  if (variable.state == State::resolving || variable.state == State::cyclic) {
    // Every member of a cycle is invalid, whatever fallbacks it has.
    std::for_each(std::ranges::find(resolving_, &variable), resolving_.end(),
                  [](auto* member) { member->state = State::cyclic; });
  }
  if (variable.state != State::declared) return;
  variable.state = State::resolving;
  resolving_.push_back(&variable);
  std::string text;
  const bool is_valid = append(variable.value, &scope, depth, text) && variable.state != State::cyclic;
  resolving_.pop_back();
  variable.state = is_valid ? State::valid : State::invalid;
  if (is_valid) variable.value = store(text);
}

}  // namespace pathflat::css
