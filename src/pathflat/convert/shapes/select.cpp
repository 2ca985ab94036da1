#include "pathflat/convert/shapes/select.h"

#include <functional>
#include <numeric>
#include <set>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

constexpr std::size_t kSuggestions = 8;
constexpr std::size_t kComparedBytes = 32;

/// Levenshtein's, in any letter case.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<std::size_t, kComparedBytes + 1> row{};
  std::iota(row.begin(), row.end(), 0);
  b = b.substr(0, kComparedBytes);
  for (const char c : a.substr(0, kComparedBytes)) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (to_lower(c) == to_lower(b[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row[b.size()];
}

template <class Visit>
void for_each_name(const Scene& scene, Visit&& visit) {
  visit(scene.key);
  for (const Shape& shape : scene.shapes) visit(scene.hierarchy.text(shape.id));
  for (const Group& group : scene.hierarchy.groups) {
    for (const Name name : {group.id, group.layer, group.owner}) visit(scene.hierarchy.text(name));
  }
}

std::string nearest_names(std::span<const Scene> scenes, std::string_view wanted) {
  std::set<std::pair<std::size_t, std::string_view>> nearest;
  for (const Scene& scene : scenes) {
    for_each_name(scene, [&](std::string_view name) {
      if (name.empty()) return;
      nearest.emplace(name.find(wanted) == std::string_view::npos ? edit_distance(wanted, name) : 1, name);
      if (nearest.size() > kSuggestions) nearest.erase(std::prev(nearest.end()));
    });
  }
  std::vector<std::string_view> names;
  names.reserve(nearest.size());
  for (const auto& entry : nearest) names.push_back(entry.second);
  return names.empty() ? "the drawing has no names"
                       : "the nearest names are " + quote_list(names, kSuggestions);
}

bool is_one_color(const Paint& paint) { return paint.gradient == kNone && paint.pattern == kNone; }

/// `stroke=COLOUR` or `fill=COLOUR`.
struct PaintTest {
  std::optional<Paint> Style::*part;
  std::optional<Color> color;  ///< Empty for `none`.

  /// A colour given without alpha matches at any opacity.
  [[nodiscard]] bool matches(const Palette& palette, const Style& style) const {
    constexpr float kAlphaStep = 1.0F / 255;
    const std::optional<Paint>& paint = style.*part;
    if (!palette.is_visible(paint)) return !color || color->alpha == 0;
    if (!color || !is_one_color(*paint)) return false;
    const Color found = paint->color;
    return found.red == color->red && found.green == color->green && found.blue == color->blue &&
           (color->alpha == 1 || std::abs(found.alpha - color->alpha) < kAlphaStep);
  }

  [[nodiscard]] bool matches_any(std::span<const Scene> scenes) const {
    return std::ranges::any_of(scenes, [&](const Scene& scene) {
      return std::ranges::any_of(scene.shapes, [&](const Shape& shape) {
        return matches(scene.palette, scene.palette.styles[shape.style]);
      });
    });
  }
};

std::optional<PaintTest> parse_paint_test(std::string_view option, std::string_view text,
                                          ColorParser parse_color) {
  if (!text.starts_with("stroke=") && !text.starts_with("fill=")) return std::nullopt;
  const std::string_view value = text.substr(text.find('=') + 1);
  const PaintTest test{text.starts_with("fill=") ? &Style::fill : &Style::stroke, parse_color(value)};
  if (!test.color && value != "none") {
    throw Error(Error::Cause::options,
                fmt::format("{} {}: {} is not a colour; give one as in CSS, such as red or #ff0000, or none",
                            option, quote(text), quote(value)));
  }
  return test;
}

std::string colors_in_use(std::span<const Scene> scenes, std::optional<Paint> Style::*part) {
  std::set<std::string> colors;
  for (const Scene& scene : scenes) {
    for (const Shape& shape : scene.shapes) {
      const std::optional<Paint>& paint = scene.palette.styles[shape.style].*part;
      if (!scene.palette.is_visible(paint) || !is_one_color(*paint)) continue;
      colors.insert(
          fmt::format("#{:02x}{:02x}{:02x}", paint->color.red, paint->color.green, paint->color.blue));
    }
  }
  const std::string_view noun = part == &Style::fill ? "fill" : "stroke";
  if (colors.empty()) return fmt::format("no {} has a plain colour", noun);
  const std::vector<std::string_view> listed(colors.begin(), colors.end());
  return fmt::format("the {} colours are {}", noun, quote_list(listed, kSuggestions));
}

/// The values of one option, sorted into names and paints.
class ShapeFilter {
 public:
  ShapeFilter(std::span<const Scene> scenes, std::string_view option, std::span<const std::string> values,
              ColorParser parse_color) {
    if (values.empty()) return;
    std::set<std::string_view> others(values.begin(), values.end());
    for (const Scene& scene : scenes) {
      for_each_name(scene, [&](std::string_view name) {
        if (!name.empty()) names_.insert(others.extract(name));
      });
    }
    for (const std::string_view value : others) {
      const std::optional<PaintTest> test = parse_paint_test(option, value, parse_color);
      if (test && test->matches_any(scenes)) {
        paints_.push_back(*test);
      } else {
        misses_.push_back(
            fmt::format("{} {} matches nothing that is drawn; {}", option, quote(value),
                        test ? colors_in_use(scenes, test->part) : nearest_names(scenes, value)));
      }
    }
  }

  /// A message for each value that covers nothing.
  [[nodiscard]] std::span<const std::string> misses() const { return misses_; }
  [[nodiscard]] bool names(std::string_view name) const { return names_.contains(name); }

  /// A test for the shapes of the scene.
  [[nodiscard]] auto covers_in(const Scene& scene) const {
    std::vector<bool> groups;
    for (const Group& group : scene.hierarchy.groups) {
      groups.push_back((group.parent != kNone && groups[group.parent]) ||
                       std::ranges::any_of(std::array{group.id, group.layer, group.owner},
                                           [&](Name name) { return names(scene.hierarchy.text(name)); }));
    }
    return [this, &scene, groups = std::move(groups), is_whole = names(scene.key)](const Shape& shape) {
      return is_whole || (shape.group != kNone && groups[shape.group]) ||
             names(scene.hierarchy.text(shape.id)) ||
             std::ranges::any_of(paints_, [&](const PaintTest& test) {
               return test.matches(scene.palette, scene.palette.styles[shape.style]);
             });
    };
  }

 private:
  std::set<std::string_view> names_;
  std::vector<PaintTest> paints_;
  std::vector<std::string> misses_;
};

}  // namespace

std::size_t select(std::vector<Scene>& scenes, const ReadOptions& options, ColorParser parse_color,
                   Diagnostics& diagnostics) {
  if (options.select.empty() && options.exclude.empty()) return 0;
  const ShapeFilter wanted(scenes, "--select", options.select, parse_color);
  const ShapeFilter unwanted(scenes, "--exclude", options.exclude, parse_color);
  if (!wanted.misses().empty()) throw Error(wanted.misses().front());
  for (const std::string& miss : unwanted.misses()) diagnostics.note(0, miss);

  std::size_t excluded = 0;
  for (Scene& scene : scenes) {
    if (!options.select.empty()) std::erase_if(scene.shapes, std::not_fn(wanted.covers_in(scene)));
    excluded += std::erase_if(scene.shapes, unwanted.covers_in(scene));
  }
  std::erase_if(scenes, [&](const Scene& scene) {
    return scene.shapes.empty() && !scene.key.empty() &&
           (!wanted.names(scene.key) || unwanted.names(scene.key));
  });
  if (scenes.empty()) throw Error("--exclude leaves none of the file's drawings");
  return excluded;
}

}  // namespace pathflat
