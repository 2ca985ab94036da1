#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "pathflat/parse/xml/document.h"

namespace pathflat {

/// Keeps references from multiplying or nesting a document beyond the limits.
class ExpansionGuard {
 public:
  /// While it lives, an element is being drawn.
  class [[nodiscard]] Scope {
   public:
    explicit Scope(std::vector<xml::Element>& open) : open_(open) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { open_.pop_back(); }

   private:
    std::vector<xml::Element>& open_;
  };

  explicit ExpansionGuard(const xml::Document& document);

  /// Counts the element, by its attributes' size too. Throws Error past a limit.
  Scope enter(xml::Element element);
  /// Counts other work, in units of one small element.
  void charge(std::size_t elements, int line);
  /// Counts the reuse of geometry.
  void charge_segments(std::size_t segments, int line);

  /// Whether a reference to the element would close a cycle.
  [[nodiscard]] bool is_open(xml::Element element) const {
    return std::find(open_.begin() + first_counted_, open_.end(), element) != open_.end();
  }
  /// Runs a walk over elements that are being drawn, such as one that measures them. They close no cycle in
  /// it.
  template <class Walk>
  auto walk_aside(Walk&& walk) {
    const std::ptrdiff_t outer = std::exchange(first_counted_, std::ssize(open_));
    auto result = walk();
    first_counted_ = outer;
    return result;
  }
  /// Whether references have drawn so much that it is worth counting the rest before storing it.
  [[nodiscard]] bool is_heavy() const;

 private:
  std::size_t allowance_;
  std::size_t spent_ = 0;
  std::vector<xml::Element> open_;
  std::ptrdiff_t first_counted_ = 0;
};

}  // namespace pathflat
