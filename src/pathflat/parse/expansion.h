#pragma once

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
    return std::ranges::find(open_, element) != open_.end();
  }
  /// Whether references have drawn so much that it is worth counting the rest before storing it.
  [[nodiscard]] bool is_heavy() const;

 private:
  std::size_t allowance_;
  std::size_t spent_ = 0;
  std::vector<xml::Element> open_;
};

}  // namespace pathflat
