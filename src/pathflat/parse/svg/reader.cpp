#include "pathflat/parse/svg/reader.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/geography.h"
#include "pathflat/parse/svg/inkscape_pages.h"
#include "pathflat/parse/svg/metadata_reader.h"
#include "pathflat/parse/svg/paint/layers.h"
#include "pathflat/parse/svg/paint/painter.h"
#include "pathflat/parse/svg/read_ahead.h"
#include "pathflat/parse/svg/viewport.h"
#include "pathflat/parse/svg/writer.h"

namespace pathflat::svg {
namespace {

class DocumentReader {
 public:
  DocumentReader(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics)
      : allowance_{ExpansionGuard(document)},
        source_(document, options, allowance_.css, diagnostics),
        root_(source_.node_in_place(document.root())),
        metadata_(source_) {}

  std::vector<Scene> read() {
    std::vector<Scene> scenes;
    scenes.push_back(read_root());
    if (!source_.symbols().empty()) add_symbols(scenes);
    return scenes;
  }

 private:
  /// `shown` is the scene's page, and `shift` leads to it from the root's.
  Scene paint(const Node& root, const Page& page, const Page& shown, const Affine& shift = {}) {
    Scene scene;
    scene.page = shown;
    scene.hierarchy.attributes = Attributes(source_.options().attributes);
    scene.paths.reserve(root.element.extent().size() / kBytesPerPoint);
    const bool is_whole = !root.element.parent();
    // A large drawing is mostly shapes, and moving them would touch twice the memory.
    if (is_whole) {
      scene.shapes.reserve(source_.document().size());
      scene.palette.styles.reserve(source_.document().size());
    }
    Easel easel{scene, allowance_};
    Outlines outlines(source_, scene.paths);
    if (is_whole) outlines.shapes.read_ahead();
    Painter(source_, outlines, easel).paint(root, page, {shift});
    metadata_.read(root, allowance_.guard, scene.hierarchy.metadata);
    mark_empty_layers(scene, source_.options());
    return scene;
  }

  /// The content decides the open sides of the page. Whatever depends on them is then drawn again.
  Scene paint_on_open_page(const Node& root, Page page) {
    Node upright = root;
    for (const Key key : {Key::transform, Key::translate, Key::rotate, Key::scale}) {
      upright.properties[index_of(key)] = {};
    }
    const ExpansionGuard unspent = allowance_.guard;
    source_.take_viewport_use();
    Scene scene = paint(upright, page, page);
    const Box content = scene.painted_bounds(scene.shapes);
    complete_page(page, content);
    if (source_.take_viewport_use() || root.has_transform()) {
      const Diagnostics reported = source_.diagnostics();
      allowance_.guard = unspent;
      scene = {};
      scene = paint(root, page, page);
      source_.diagnostics() = reported;
      // Percentages count from the origin, so a page that they have filled starts there.
      const Box redrawn = scene.painted_bounds(scene.shapes);
      if (!root.has_transform() && (redrawn.min != content.min || redrawn.max != content.max)) {
        page.view_box = Box::at({}, page.size);
      }
    }
    scene.page = page;
    return scene;
  }

  Scene paint_whole(const Node& root, const Page& page) {
    return page.view_box.has_area() ? paint(root, page, page) : paint_on_open_page(root, page);
  }

  Scene read_root() {
    Page page = read_page(source_, root_);
    page.dpi_advice = dpi_advice(page);
    const auto part = choose_inkscape_page(root_.element, source_.options().page, source_.diagnostics());
    if (!part) {
      Scene scene = paint_whole(root_, page);
      scene.page.geography = read_geography(root_.element, scene);
      return scene;
    }
    const Vector corner = (page.view_box.min - Point{}) + (part->min - Point{});
    Scene scene = paint(root_, page, resized_page(page, part->size()), Affine::translate(-corner));
    drop_shapes_off_page(scene);
    return scene;
  }

  [[nodiscard]] std::string dpi_advice(const Page& page) const {
    const ReadOptions& options = source_.options();
    const bool size_is_stated = root_.has(Key::view_box) && page.width_unit != Unit::px;
    if (size_is_stated || options.dpi_mode == DpiMode::automatic || options.dpi != ReadOptions().dpi) {
      return {};
    }
    const auto writer = unusual_writer_of(source_.document());
    if (!writer) return {};
    return fmt::format(
        "this file comes from {}, which has {} units to the inch, so it comes out at {:.0f}% of its size "
        "there; use --dpi auto for that size",
        writer->name, writer->dpi, 100 * writer->dpi / options.dpi);
  }

  /// As a use in the root would draw it, though the root of a sprite is often hidden.
  Scene read_symbol(xml::Element element, std::string_view id) {
    Node use = root_;
    use.tag = Tag::use;
    use.properties[index_of(Key::visibility)] = {};
    const Node symbol = source_.node(element, use);
    Scene scene = paint_whole(symbol, read_page(source_, symbol));
    scene.key = id;
    return scene;
  }

  /// The selected names that the scene lacks.
  [[nodiscard]] std::set<std::string_view> unmet_names(const Scene& scene) const {
    std::set<std::string_view> names(source_.options().select.begin(), source_.options().select.end());
    if (names.empty()) return names;
    for (const Shape& shape : scene.shapes) names.erase(scene.hierarchy.text(shape.id));
    for (const Group& group : scene.hierarchy.groups) {
      for (const Name name : {group.id, group.layer, group.owner}) names.erase(scene.hierarchy.text(name));
    }
    return names;
  }

  void add_symbols(std::vector<Scene>& scenes) {
    const ReadOptions& options = source_.options();
    const bool is_sprite = scenes[0].shapes.empty();
    const std::set<std::string_view> wanted = unmet_names(is_sprite ? Scene() : scenes[0]);
    std::set<std::string_view> ids;
    std::vector<std::pair<xml::Element, std::string_view>> symbols;
    for (const xml::Element symbol : source_.symbols()) {
      const std::string_view id = symbol.attribute("id").value_or("");
      if (!id.empty() && ids.insert(id).second) symbols.emplace_back(symbol, id);
    }
    // For a name that is no symbol's all are read, so that it is found inside them, or gets a hint.
    const bool reads_all = is_sprite && (options.select.empty() ? options.sprites == SpriteMode::all
                                                                : !std::ranges::includes(ids, wanted));
    for (const auto& [symbol, id] : symbols) {
      if (reads_all || wanted.contains(id)) scenes.push_back(read_symbol(symbol, id));
    }
    const bool root_is_selected = std::ranges::any_of(
        options.select, [&](std::string_view name) { return !wanted.contains(name) || !ids.contains(name); });
    if (scenes.size() > 1 && (is_sprite || !root_is_selected)) {
      scenes.erase(scenes.begin());
    } else if (is_sprite && !symbols.empty()) {
      source_.diagnostics().note(0, fmt::format("the file draws none of its symbols; choose one, as with "
                                                "--select {}, or name a folder as the output for a file each",
                                                quote(symbols[0].second)));
    }
  }

  Allowance allowance_;
  Source source_;
  Node root_;
  MetadataReader metadata_;
};

}  // namespace

std::vector<Scene> read_drawings(const xml::Document& document, const ReadOptions& options,
                                 Diagnostics& diagnostics) {
  return DocumentReader(document, options, diagnostics).read();
}

}  // namespace pathflat::svg
