#include "pathflat/parse/json/reader.h"

#include <algorithm>
#include <map>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/fill_option.h"
#include "pathflat/parse/json/contours.h"
#include "pathflat/parse/json/groups.h"
#include "pathflat/parse/json/page.h"
#include "pathflat/parse/json/styles.h"

namespace pathflat::json {
namespace {

void insist_on_known_version(Value object) {
  if (const Value version = object["version"]; version && version.number() != 1) {
    version.fail(fmt::format("is {}, and this pathflat reads version 1", version.number()));
  }
}

std::uint32_t read_attributes(Value shape, Attributes& table) {
  if (table.wanted().empty()) return kNone;
  const std::uint32_t begin = table.entry_count();
  const auto add = [&](std::string_view name, Value value) {
    if (value && any_asks_for(table.wanted(), name)) table.add_entry(name, value.text(), value.line());
  };
  shape["attributes"].for_each_member(add);
  add("id", shape["id"]);
  return table.add_set(kNone, {begin, table.entry_count()});
}

/// Geometry without any paint came from path data, unless the drawing denies that.
void settle_bare_geometry(Value drawing, const ReadOptions& options, Scene& scene) {
  const auto is_painted = [](const Style& style) { return style.fill || style.stroke; };
  if (scene.shapes.empty() || std::ranges::any_of(scene.palette.styles, is_painted)) return;
  if (const Value bare = drawing["bare"]; bare && !bare.is_true()) return;
  if (const auto color = fill_color(options)) {
    for (Style& style : scene.palette.styles) style.fill = Paint{*color};
  } else {
    scene.page.kind = Page::Kind::bare_geometry;
  }
}

Scene read_scene(Value drawing, const ReadOptions& options) {
  Scene scene;
  scene.key = drawing["key"].text();
  Hierarchy& hierarchy = scene.hierarchy;
  hierarchy.attributes = Attributes(options.attributes);
  hierarchy.metadata = read_metadata(drawing["metadata"]);
  GroupReader groups(hierarchy);
  drawing.required("shapes").for_each_item([&](Value shape) {
    const Range contours = read_contours(shape, scene.paths);
    if (contours.empty()) return;
    scene.shapes.push_back({.contours = contours,
                            .style = scene.palette.add(read_style(shape, scene)),
                            .group = groups.group_of(shape),
                            .line = shape.line(),
                            .id = hierarchy.add_name(shape["id"].text()),
                            .text = hierarchy.add_name(shape["text"].text()),
                            .attributes = read_attributes(shape, hierarchy.attributes)});
  });
  scene.page = read_page(drawing, scene, options.dpi);
  settle_bare_geometry(drawing, options, scene);
  return scene;
}

/// The length of the folders that all the paths begin with.
std::size_t shared_folder_length(std::span<const std::string> paths) {
  std::string_view shared = paths.front();
  for (const std::string& path : paths) {
    shared = {shared.begin(), std::mismatch(shared.begin(), shared.end(), path.begin(), path.end()).first};
  }
  return shared.rfind('/') + 1;
}

class DrawingCollector {
 public:
  explicit DrawingCollector(const ReadOptions& options) : options_(options) {}

  void add(Value value) {
    if (value.kind() == Kind::array) return value.for_each_item([&](Value item) { add(item); });
    if (value.kind() != Kind::object) value.fail("must be a drawing: an object with \"shapes\"");
    insist_on_known_version(value);
    const Value bundled = value["drawings"];
    if (!bundled) return add_drawing(value);
    bundled.for_each_member([&](std::string_view name, Value drawing) {
      add_drawing(drawing);
      scenes_.back().key = name;
    });
  }

  std::vector<Scene> take() && {
    if (scenes_.empty()) throw Error("the JSON holds no drawing");
    if (scenes_.size() > 1) name_by_sources();
    return std::move(scenes_);
  }

 private:
  void add_drawing(Value drawing) {
    if (!drawing["shapes"] && (drawing["features"] || drawing["coordinates"] || drawing["geometry"])) {
      drawing.fail("is GeoJSON, which is written but not read; only the JSON of -f json is");
    }
    if (scenes_.size() == limits::kJsonDrawings) {
      throw Error(fmt::format("the JSON is past the limit of {} drawings", limits::kJsonDrawings),
                  drawing.line());
    }
    scenes_.push_back(read_scene(drawing, options_));
    sources_.emplace_back(drawing["source"].text());
  }

  /// As a bundle would name them, where the keys do not tell them apart. Without a source they get numbers.
  void name_by_sources() {
    std::map<std::string, std::size_t> uses;
    for (const Scene& scene : scenes_) ++uses[scene.key];
    const std::size_t folder = shared_folder_length(sources_);
    for (std::size_t i = 0; i < scenes_.size(); ++i) {
      std::string& key = scenes_[i].key;
      if (!key.empty() && uses[key] == 1) continue;
      std::string name = sources_[i].substr(folder);
      if (const std::size_t dot = name.find_last_of("./"); dot != std::string::npos && name[dot] == '.') {
        name.resize(dot);
      }
      if (name.empty() || name == "-") name = std::to_string(i + 1);
      key = key.empty() ? name : fmt::format("{}/{}", name, key);
    }
  }

  const ReadOptions& options_;
  std::vector<Scene> scenes_;
  std::vector<std::string> sources_;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  return trim(text).starts_with('{') || trim(text).starts_with('[');
}

std::vector<Scene> read_drawings(std::string_view text, const ReadOptions& options) {
  DrawingCollector drawings(options);
  for (Document document(text); document.read_next();) drawings.add(Value(document));
  return std::move(drawings).take();
}

}  // namespace pathflat::json
