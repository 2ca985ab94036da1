#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pathflat/scene/attributes.h"
#include "pathflat/scene/metadata.h"
#include "pathflat/scene/style.h"
#include "pathflat/scene/themes.h"

namespace pathflat {

/// A name in a Hierarchy. The default one is empty.
using Name = Range;

struct Group {
  std::uint32_t parent = kNone;  ///< Always an earlier group.
  std::uint32_t clip = kNone;
  float opacity = 1;
  Name id{};
  Name layer{};  ///< Empty unless the group is a layer.
  Name owner{};  ///< A further name that selects the group, and is not written: that of the shape whose
                 ///< markers it holds.
  std::uint32_t mask = kNone;
  BlendMode blend = BlendMode::normal;  ///< How the group as a whole mixes with what lies below it.
  bool is_isolated = false;             ///< Blend modes inside it see nothing outside it.
  bool is_empty_layer =
      false;  ///< A layer in which the input draws nothing. Groups are in the input's order.
};

/// What a mask lets through: the luminance of its content times its alpha, or the alpha alone.
enum class MaskKind : std::uint8_t { luminance, linear_luminance, alpha };

/// The groups that shapes belong to, all names, and what else goes from reader to writer unchanged.
class Hierarchy {
 public:
  std::vector<Group> groups;
  Attributes attributes;
  Themes themes;
  Metadata metadata;

  Name add_name(std::string_view name) {
    const std::uint32_t begin = next_index(names_);
    names_ += name;
    return {begin, next_index(names_)};
  }
  [[nodiscard]] std::string_view text(Name name) const { return {names_.data() + name.begin, name.size()}; }

  /// The index of the new group, or its parent's if it would make no difference.
  std::uint32_t add(const Group& group) {
    if (group.clip == kNone && group.mask == kNone && group.opacity == 1 && group.id.empty() &&
        group.layer.empty() && group.owner.empty() && group.blend == BlendMode::normal &&
        !group.is_isolated) {
      return group.parent;
    }
    groups.push_back(group);
    return next_index(groups) - 1;
  }

  /// The innermost layer around a group, which may be kNone.
  [[nodiscard]] std::string_view layer_of(std::uint32_t group) const {
    while (group != kNone && groups[group].layer.empty()) group = groups[group].parent;
    return group == kNone ? std::string_view() : text(groups[group].layer);
  }

  /// The product of the opacities of a group and of those around it.
  [[nodiscard]] float opacity_of(std::uint32_t group) const {
    float opacity = 1;
    for (; group != kNone; group = groups[group].parent) opacity *= groups[group].opacity;
    return opacity;
  }

  /// The innermost blend mode of a group and of those around it.
  [[nodiscard]] BlendMode blend_of(std::uint32_t group) const {
    while (group != kNone && groups[group].blend == BlendMode::normal) group = groups[group].parent;
    return group == kNone ? BlendMode::normal : groups[group].blend;
  }

 private:
  std::string names_;
};

}  // namespace pathflat
