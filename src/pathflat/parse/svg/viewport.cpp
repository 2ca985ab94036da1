#include "pathflat/parse/svg/viewport.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {
namespace {

/// For percentages, and for an empty drawing, when the root gives no size at all.
constexpr double kDefaultSide = 100;

Unit unit_of(const std::optional<CssLength>& length) {
  switch (length ? length->unit : LengthUnit::px) {
    case LengthUnit::pt:
    case LengthUnit::pc:
      return Unit::pt;
    case LengthUnit::mm:
    case LengthUnit::q:
      return Unit::mm;
    case LengthUnit::cm:
      return Unit::cm;
    case LengthUnit::in:
      return Unit::in;
    default:
      return Unit::px;
  }
}

std::optional<double> parse_alignment(std::string_view word) {
  constexpr std::pair<std::string_view, double> kAlignments[] = {{"Min", 0}, {"Mid", 0.5}, {"Max", 1}};
  return find_keyword(kAlignments, word);
}

}  // namespace

std::optional<Box> read_view_box(Source& source, std::optional<std::string_view> text, int line) {
  if (!text || trim(*text).empty()) return std::nullopt;
  const auto numbers = parse_numbers(*text);
  if (numbers && numbers->size() == 4 && (*numbers)[2] >= 0 && (*numbers)[3] >= 0) {
    return Box::at({(*numbers)[0], (*numbers)[1]}, {(*numbers)[2], (*numbers)[3]});
  }
  source.warn(line, fmt::format("viewBox {} was ignored; it takes x, y, width and height", quote(*text)));
  return std::nullopt;
}

std::optional<Box> read_view_box(Source& source, const Node& node) {
  return read_view_box(source, node.attribute(Key::view_box), node.line());
}

Fit parse_fit(std::string_view text) {
  Fit fit;
  for (const std::string_view word : split(text, " \t\r\n")) {
    if (word == "none") return {Fit::Mode::stretch};
    if (word == "slice") fit.mode = Fit::Mode::slice;
    if (word.size() != std::string_view("xMinYMin").size()) continue;
    const auto x = parse_alignment(word.substr(1, 3));
    const auto y = parse_alignment(word.substr(5, 3));
    if (!x || !y) return {};
    fit.alignment = {*x, *y};
  }
  return fit;
}

Page read_page(Source& source, const Node& root) {
  const auto width = source.read_length(root, Key::width);
  const auto height = source.read_length(root, Key::height);
  // There is no window for a percentage to refer to, so it leaves the side open.
  const auto pixels = [&](const std::optional<CssLength>& side) {
    bool is_open = !side;
    LengthContext lengths = source.lengths(root, {});
    lengths.used_viewport = &is_open;
    const double size = lengths.resolve(side.value_or(CssLength{}), Axis::x);
    if (is_open) return 0.0;
    // A size of zero is how a sprite hides in a web page.
    if (size < 0 || (size == 0 && source.symbols().empty())) {
      source.warn(root.line(), "a width or height of the page that is not positive was ignored");
    }
    return std::max(size, 0.0);
  };
  Page page{.size = {pixels(width), pixels(height)}, .dpi = source.options().dpi};
  page.width_unit = unit_of(page.size.x > 0 ? width : height);
  page.height_unit = unit_of(page.size.y > 0 ? height : width);
  if (const Value& background = root[Key::background_color];
      background.is_set() && root.color_of(background).alpha > 0) {
    page.background = root.color_of(background);
  }

  const auto view_box = read_view_box(source, root);
  if (view_box && !view_box->has_area()) {
    source.warn(root.line(), "the page's viewBox has no area, and was ignored");
  }
  if (!view_box || !view_box->has_area()) {
    page.view_box = Box::at({}, page.size);
    return page;
  }
  page.view_box = *view_box;
  page.fit = parse_fit(root.attribute(Key::preserve_aspect_ratio));
  const Vector content = view_box->size();
  if (page.size == Vector{}) page.size = content;
  if (page.size.x == 0) page.size.x = page.size.y * content.x / content.y;
  if (page.size.y == 0) page.size.y = page.size.x * content.y / content.x;
  return page;
}

void complete_page(Page& page, const Box& content) {
  for (const auto axis : {&Point::x, &Point::y}) {
    if (page.view_box.max.*axis > 0) continue;
    page.view_box.min.*axis = std::min(content.min.*axis, 0.0);
    page.view_box.max.*axis = std::max(content.max.*axis, 0.0);
    if (page.view_box.min.*axis == page.view_box.max.*axis) page.view_box.max.*axis = kDefaultSide;
  }
  page.size = page.view_box.size();
}

Vector root_viewport(const Page& page) {
  const Vector size = page.view_box.size();
  return {size.x > 0 ? size.x : kDefaultSide, size.y > 0 ? size.y : kDefaultSide};
}

}  // namespace pathflat::svg
