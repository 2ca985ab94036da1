#pragma once

#include <memory>
#include <unordered_map>
#include <unordered_set>

#include "pathflat/parse/css/budget.h"
#include "pathflat/parse/css/syntax.h"

namespace pathflat::css {

/// The custom properties that one element declares, over those that it inherits.
struct VariableScope {
  /// It is resolved when first needed, so one that nothing uses costs nothing and harms nothing.
  struct Variable {
    enum class State : std::uint8_t { declared, resolving, cyclic, valid, invalid };

    std::string_view name;
    std::string_view value;
    State state = State::declared;
  };

  std::shared_ptr<VariableScope> outer;
  std::vector<Variable> variables;  ///< Sorted by name.

  /// Of declarations of one name, the last wins.
  static std::shared_ptr<VariableScope> make(std::shared_ptr<VariableScope> outer,
                                             std::vector<Variable> declared);
};

/// Whether the value may call var().
bool has_variables(std::string_view value);

/// Substitutes var(): https://www.w3.org/TR/css-variables-1/
class Substituter {
 public:
  /// What an @property rule says.
  struct Registration {
    std::optional<std::string_view> initial_value{};
    bool inherits = true;
  };

  explicit Substituter(Budget& budget) : budget_(budget) {}

  void register_property(std::string_view name, const Registration& registration) {
    registered_[name] = registration;
    all_inherit_ = all_inherit_ && registration.inherits;
  }
  /// If not, an element cannot share its parent's scope, even if it declares nothing.
  [[nodiscard]] bool all_inherit() const { return all_inherit_; }

  /// Nothing if a variable without a fallback is undefined, in a cycle or past a limit. The result has no
  /// comments, and lasts as long as this. The scope may be null.
  std::optional<std::string_view> substitute(std::string_view value, VariableScope* scope, int line);

 private:
  bool append(std::string_view value, VariableScope* scope, int depth, std::string& out);
  std::optional<std::string_view> value_of(std::string_view name, VariableScope* scope, int depth);
  void resolve(VariableScope::Variable& variable, VariableScope& scope, int depth);
  std::string_view store(std::string_view text);

  Budget& budget_;
  int line_ = 0;
  bool all_inherit_ = true;
  std::unordered_map<std::string_view, Registration> registered_;
  std::vector<VariableScope::Variable*> resolving_;
  std::unordered_set<std::string> results_;
};

}  // namespace pathflat::css
