#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "pathflat/geometry/paths/path.h"

namespace pathflat::json {

enum class Kind : std::uint8_t { null, no, yes, number, string, array, object };

/// One value after another from a text, as in JSON Lines. It holds the last one, in a compact form.
class Document {
 public:
  /// The UTF-8 text must outlast it.
  explicit Document(std::string_view text) : text_(text) {}

  /// Returns false at the end of the text. Throws Error with the place and cause of bad JSON.
  bool read_next();

 private:
  friend class Value;
  class Builder;

  /// In the order of the text. An object's members are a string and a value each.
  struct Node {
    union {
      double number;
      std::uint32_t
          span[2];  ///< A string's place in `strings_`. For an array or object, [1] is the node after it.
    };
    int line;
    Kind kind;
  };

  std::string_view text_;
  std::size_t read_ = 0;
  int line_ = 1;
  std::deque<Node> nodes_;
  std::string strings_;
};

/// A handle to a value. Asking for what it is not throws an Error that names its place as jq would.
class Value {
 public:
  /// The document's current value.
  explicit Value(const Document& document) : document_(&document) {}

  /// False for null, and for a member that is absent.
  explicit operator bool() const { return kind() != Kind::null; }
  [[nodiscard]] Kind kind() const { return document_ == nullptr ? Kind::null : node().kind; }
  [[nodiscard]] int line() const { return node().line; }

  /// Of several members of one name, the last counts. Null has no members.
  [[nodiscard]] Value operator[](std::string_view name) const;
  /// The same for a member that must be there.
  [[nodiscard]] Value required(std::string_view name) const;

  /// Null has no items and no members.
  template <class Visit>
  void for_each_item(Visit&& visit) const {
    if (!is_null_or(Kind::array)) fail("must be an array");
    for (std::uint32_t i = index_ + 1; *this && i < end(); i = at(i).end()) visit(at(i));
  }
  template <class Visit>
  void for_each_member(Visit&& visit) const {
    if (!is_null_or(Kind::object)) fail("must be an object");
    for (std::uint32_t i = index_ + 1; *this && i < end(); i = at(i + 1).end()) {
      visit(at(i).text(), at(i + 1));
    }
  }

  /// Empty for null.
  [[nodiscard]] std::string_view text() const;
  /// False for null.
  [[nodiscard]] bool is_true() const;
  [[nodiscard]] double number() const;
  /// `otherwise` for null.
  [[nodiscard]] double number_within(double least, double most, double otherwise) const;
  /// Fills all of `numbers` from an array of that size.
  void read_numbers(std::span<double> numbers) const;
  [[nodiscard]] Point point() const;
  /// The index of its word, in any letter case. 0 for null.
  [[nodiscard]] std::size_t choice(std::span<const std::string_view> words) const;

  /// The message goes on from the value's name, as in "must be a number".
  [[noreturn]] void fail(std::string_view message) const;

 private:
  Value() = default;

  [[nodiscard]] const Document::Node& node() const { return document_->nodes_[index_]; }
  [[nodiscard]] bool is_null_or(Kind wanted) const { return kind() == wanted || kind() == Kind::null; }
  [[nodiscard]] std::uint32_t end() const { return kind() >= Kind::array ? node().span[1] : index_ + 1; }
  [[nodiscard]] Value at(std::uint32_t index) const {
    Value other = *this;
    other.index_ = index;
    return other;
  }
  [[nodiscard]] std::string place() const;

  const Document* document_ = nullptr;
  std::uint32_t index_ = 0;
};

}  // namespace pathflat::json
