#pragma once

#include <map>
#include <set>
#include <vector>

#include "pathflat/parse/json/document.h"
#include "pathflat/scene/hierarchy.h"

namespace pathflat::json {

/// Makes a tree of groups again from what each shape says of those around it.
class GroupReader {
 public:
  explicit GroupReader(Hierarchy& hierarchy) : hierarchy_(hierarchy) {}

  /// For the shapes in their order. Neighbours share the groups that they describe alike.
  std::uint32_t group_of(Value shape);

 private:
  struct Level {
    std::string_view id{};
    std::string_view layer{};
    double number = -1;  ///< It tells groups with equal effects apart.
    double opacity = 1;
    BlendMode blend = BlendMode::normal;
    bool is_isolated = false;

    bool operator==(const Level&) const = default;
  };

  void read_named_levels(Value shape);
  void place_layer(std::string_view layer);
  void add_effects(Value effects);
  void match_opacity(double opacity);
  Name layer_name(std::string_view layer);

  Hierarchy& hierarchy_;
  std::map<std::string_view, std::string_view> layer_by_id_;  ///< Empty for a group that is no layer.
  std::set<std::string_view> layers_without_id_;
  std::map<std::string_view, Name> layer_names_;
  std::vector<Level> levels_;
  std::vector<std::pair<Level, std::uint32_t>> open_;
  double own_number_ = -1;
};

}  // namespace pathflat::json
