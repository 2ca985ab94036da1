#pragma once

#include <unordered_map>
#include <unordered_set>

#include "pathflat/geometry/paths/path.h"
#include "pathflat/parse/css/syntax.h"
#include "pathflat/parse/svg/properties.h"

namespace pathflat::svg {

/// A declaration of one longhand, read as far as it can be without an element.
struct Declaration {
  enum class Role : std::uint8_t {
    value,
    invalid,
    variable,   ///< It defines a custom property.
    late,       ///< It has var(), and may still be a shorthand.
    raw,        ///< For text and HTML boxes.
    unapplied,  ///< Of a property that may change the picture, and that is not supported.
  };

  Role role = Role::value;
  Key key = Key::other;
  css::Importance importance = css::Importance::normal;
  std::string_view name{};
  std::string_view text{};
  Value value{};
};

/// Reads declarations. What they point to lasts as long as this and the texts that it is given.
class DeclarationParser {
 public:
  struct Block {
    Range declarations{};
    bool has_variables = false;  ///< Whether it defines any.
    bool has_important = false;
  };

  /// From now on, what only text needs is kept too.
  void keep_raw() { keeps_raw_ = true; }
  [[nodiscard]] bool keeps_raw() const { return keeps_raw_; }

  /// Editors repeat the same style attribute on many elements, so each text is parsed once.
  Block block(std::string_view text);
  [[nodiscard]] std::span<const Declaration> declarations_of(const Block& block) const {
    return block.declarations.of(declarations_);
  }
  /// Starts afresh if much is cached, so that memory does not grow with the file. That ends all Blocks.
  void limit_cache();

  /// Adds the longhands of a declaration without var() or comments.
  void interpret(Declaration declaration, std::vector<Declaration>& out) const;
  std::string_view without_comments(std::string_view text);
  /// A copy that lasts as long as this.
  std::string_view store(std::string text) { return *texts_.insert(std::move(text)).first; }

 private:
  bool keeps_raw_ = false;
  std::unordered_set<std::string> texts_;  ///< CSS that is not in the document as it is.
  std::unordered_map<std::string_view, Block> blocks_;
  std::vector<Declaration> declarations_;
};

}  // namespace pathflat::svg
