#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/parse/data_url.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/parse/svg/paint/painter.h"
#include "pathflat/parse/svg/viewport.h"

namespace pathflat::svg {

/// An SVG document in a data: URL. It has its own ids, style sheets and lines.
struct EmbeddedDocument {
  Diagnostics diagnostics;
  std::optional<xml::Document> document{};
  std::optional<Source> source{};
  std::optional<Outlines> outlines{};
  std::optional<Painter> painter{};

  /// Hands on what was reported since the last time, under the image's line.
  void report(int line, Diagnostics& outer) {
    const Diagnostics found = std::exchange(diagnostics, {});
    const auto placed = [](const std::string& message) {
      constexpr std::string_view kPlace = "in an embedded image, ";
      return message.starts_with(kPlace) ? message : std::string(kPlace) + message;
    };
    for (const Warning& warning : found.warnings()) outer.warn(line, placed(warning.message));
    for (const Warning& note : found.notes()) outer.note(line, placed(note.message));
  }
};

namespace {

void spend_embedded_bytes(std::size_t bytes, Allowance& allowance, int line) {
  if (bytes > allowance.embedded_bytes) {
    throw Error(
        fmt::format("the embedded SVG images are past the limit of {} MiB in all", limits::kInputBytes >> 20),
        line);
  }
  allowance.embedded_bytes -= bytes;
}

/// A side that is not given follows from the other and the picture's own size.
Vector image_size(std::optional<double> width, std::optional<double> height, Vector own) {
  if (!(own.x > 0 && own.y > 0)) {
    own = {width.value_or(300), height.value_or(150)};  // CSS's default object size
  }
  const double scale = width ? *width / own.x : height ? *height / own.y : 1;
  return {width.value_or(scale * own.x), height.value_or(scale * own.y)};
}

}  // namespace

EmbeddedDocument* Painter::open_image(const Node& image) {
  const std::string_view address = trim(image.attribute(Key::href));
  if (!starts_with_ignoring_case(address, "data:image/svg")) {
    source().warn(image.line(),
                  is_data_url(address)
                      ? "a bitmap image was left out; trace it to paths first, or use --keep-document"
                      : fmt::format("the image {} is not in this file and was left out; embed it if it is "
                                    "SVG, or use --keep-document",
                                    quote(address)));
    return nullptr;
  }
  const auto [entry, is_new] = images_.try_emplace(image.element.index());
  if (!is_new) return entry->second.get();
  auto embedded = std::make_shared<EmbeddedDocument>();
  std::size_t bytes = 0;
  // NOLINTBEGIN(clang-analyzer-deadcode.DeadStores): each count is read if the next step throws
  try {
    auto url = parse_data_url(address);
    if (!url) throw Error("its data: URL is malformed");
    bytes = limits::kInputBytes / 2;  // what failing to unpack it may have cost
    std::string text = decode(std::move(url->bytes), embedded->diagnostics).text;
    bytes = text.size() + limits::kEntityBytes;
    embedded->document.emplace(std::move(text), embedded->diagnostics);
    bytes = embedded->document->source().text.size();
    if (embedded->document->root().name() != "svg") throw Error("it is not SVG");
  } catch (const Error& error) {
    source().warn(image.line(), fmt::format("an embedded image was left out: {}", error.what()));
    embedded.reset();
  }
  // NOLINTEND(clang-analyzer-deadcode.DeadStores)
  // A damaged image is charged for the most that so short a text can unpack to.
  constexpr std::size_t kMostInflation = 1000;
  spend_embedded_bytes(embedded ? bytes : std::min(bytes, kMostInflation * address.size()), easel_.allowance,
                       image.line());
  entry->second = std::move(embedded);
  return entry->second.get();
}

void Painter::paint_image(const Node& image, const Place& place) {
  const auto has_no_room = [&](Key side) {
    return source().length(image, side, place.viewport).value_or(1) <= 0;
  };
  if (trim(image.attribute(Key::href)).empty() || has_no_room(Key::width) || has_no_room(Key::height)) return;
  EmbeddedDocument* embedded = open_image(image);
  if (embedded == nullptr) {
    ++easel_.gaps;
    return;
  }
  const Easel::Target outer = easel_.target;
  easel_.target = {outer.shapes, false, outer.image_line > 0 ? outer.image_line : image.line()};
  try {
    paint_embedded(*embedded, image, place);
  } catch (const Error& error) {
    throw Error(error.what(), image.line());
  }
  easel_.target = outer;
  embedded->report(image.line(), source().diagnostics());
}

void Painter::paint_embedded(EmbeddedDocument& embedded, const Node& image, const Place& place) {
  if (!embedded.painter) {
    ReadOptions options = source().options();
    options.dpi = ReadOptions().dpi;
    options.dpi_mode = DpiMode::given;
    options.style.clear();
    embedded.source.emplace(*embedded.document, options, easel_.allowance.css, embedded.diagnostics);
    embedded.outlines.emplace(*embedded.source, scene_.paths);
    embedded.painter.emplace(*embedded.source, *embedded.outlines, easel_);
  }
  const Node root = embedded.source->node_in_place(embedded.document->root());
  Page page = read_page(*embedded.source, root);
  const auto length = [&](Key key) { return source().length(image, key, place.viewport); };
  const Box viewport = Box::at({length(Key::x).value_or(0), length(Key::y).value_or(0)},
                               image_size(length(Key::width), length(Key::height), page.size));
  if (!page.view_box.has_area()) {
    page.size = viewport.size();
    page.view_box = Box::at({}, page.size);
  }
  const Box picture = Box::at({}, page.size);
  if (!viewport.has_area() || !picture.has_area()) return;
  const Affine fit = parse_fit(image.attribute(Key::preserve_aspect_ratio)).map(picture, viewport);
  const Box shown = (fit * picture).intersection(viewport);
  if (!shown.has_area()) return;
  Place inner = on_viewport_clip(shown, place);
  if (embedded.source->may_blend()) {
    inner.group = scene_.hierarchy.add({.parent = inner.group, .is_isolated = true});
  }
  if (page.background) {
    const std::uint32_t begin = scene_.paths.contour_count();
    scene_.paths.add_rectangle(shown);
    add({.contours = {begin, begin + 1}, .transform = place.transform, .group = inner.group},
        {.fill = Paint{*page.background}}, place);
  }
  inner.transform = place.transform * fit * page.to_pixels();
  embedded.painter->paint(root, page, inner);
}

}  // namespace pathflat::svg
