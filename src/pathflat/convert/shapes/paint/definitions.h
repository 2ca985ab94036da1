#pragma once

#include <unordered_map>

#include "pathflat/scene/scene.h"

namespace pathflat {

struct ShapeContext;

/// Gives the output the gradients that the shapes of a context use and, if clips are kept, their clips, masks
/// and patterns. Each is converted once.
class Definitions {
 public:
  explicit Definitions(ShapeContext& context) : context_(context) {}

  /// For the shapes of the page, whose groups the output has already.
  void add_those_of(std::span<const Shape> shapes);
  /// For a content, which gets new groups each time it is converted. Returns the copy's index.
  std::uint32_t copy_group(std::uint32_t group);

  /// Has paint refer to the output's palette. A pattern that is to become tiles stays the scene's.
  void place(Paint& paint) {
    if (paint.gradient != kNone) paint.gradient = gradient(paint.gradient);
    if (paint.pattern != kNone) paint.pattern = pattern(paint.pattern);
  }

 private:
  using Indices = std::unordered_map<std::uint32_t, std::uint32_t>;

  // These take an index in the scene, and return one in the output.
  std::uint32_t gradient(std::uint32_t index);
  std::uint32_t pattern(std::uint32_t index);
  std::uint32_t clip(std::uint32_t index);
  std::uint32_t mask(std::uint32_t index);

  ShapeContext& context_;
  Indices gradients_;
  Indices patterns_;
  Indices clips_;
  Indices groups_;
  // The last one made of each content.
  std::unordered_map<std::uint32_t, std::pair<Mask, std::uint32_t>> masks_;
  std::unordered_map<std::uint32_t, std::pair<double, std::uint32_t>> tiles_;  ///< With its scale.
};

}  // namespace pathflat
