#pragma once

#include "pathflat/parse/css/budget.h"
#include "pathflat/parse/expansion.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// What one input may still spend, with the documents that it embeds.
struct Allowance {
  ExpansionGuard guard;
  css::Budget css{};
  std::size_t embedded_bytes = limits::kInputBytes;
};

/// The scene that a document and those embedded in it are painted into.
struct Easel {
  /// Where the next shapes go.
  struct Target {
    std::vector<Shape>* shapes = nullptr;
    bool has_names = true;  ///< Not in masks, patterns and embedded documents.
    int image_line = 0;     ///< In an embedded document, the line of its outermost image.
  };

  Scene& scene;
  Allowance& allowance;
  Target target{&scene.shapes};
  std::size_t gaps = 0;  ///< How often something was left out whose absence may hide the rest of a mask.
};

}  // namespace pathflat::svg
