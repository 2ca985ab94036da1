#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>

#include "pathflat/scene/scene.h"

namespace pathflat {

template <class Visit>
void for_each_name(const Scene& scene, Visit&& visit) {
  visit(scene.key);
  for (const Shape& shape : scene.shapes) visit(scene.hierarchy.text(shape.id));
  for (const Group& group : scene.hierarchy.groups) {
    for (const Name name : {group.id, group.layer, group.owner}) visit(scene.hierarchy.text(name));
  }
}

inline bool is_one_color(const Paint& paint) { return paint.gradient == kNone && paint.pattern == kNone; }

/// `stroke=COLOUR` or `fill=COLOUR`.
struct PaintTest {
  std::optional<Paint> Style::*part;
  std::optional<Color> color;  ///< Empty for `none`.

  /// A colour given without alpha matches at any opacity.
  [[nodiscard]] bool matches(const Palette& palette, const Style& style) const;
};

/// Throws Error for a paint that is no colour.
void validate_selection(std::string_view option, std::span<const std::string> values,
                        ColorParser parse_color);

/// The values of an option that selects, sorted into names that the scenes have and others. They must outlive
/// it.
class ShapeFilter {
 public:
  struct Other {
    std::string_view value;
    std::optional<PaintTest> test;
  };

  /// Throws Error for a paint that is no colour.
  ShapeFilter(std::span<const Scene> scenes, std::string_view option, std::span<const std::string> values,
              ColorParser parse_color);

  /// A message for each value that covers nothing, with what comes nearest.
  [[nodiscard]] std::vector<std::string> misses(std::span<const Scene> scenes, std::string_view option) const;
  [[nodiscard]] bool names(std::string_view name) const { return names_.contains(name); }
  [[nodiscard]] bool matches(const Palette& palette, const Style& style) const;

  /// Whether a name covers the shape with this id and group.
  using NameTest = std::function<bool(Name id, std::uint32_t group)>;
  [[nodiscard]] NameTest names_in(const Scene& scene) const;

 private:
  std::set<std::string_view> names_;
  std::vector<Other> others_;
};

}  // namespace pathflat
