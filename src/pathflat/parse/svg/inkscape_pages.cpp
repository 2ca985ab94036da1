#include "pathflat/parse/svg/inkscape_pages.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"

namespace pathflat::svg {
namespace {

std::vector<xml::Element> inkscape_pages_of(xml::Element root) {
  std::vector<xml::Element> pages;
  for (xml::Element view = root.first_child(); view; view = view.next_sibling()) {
    if (view.space() == root.space() || view.name() != "namedview") continue;
    for (xml::Element child = view.first_child(); child; child = child.next_sibling()) {
      if (child.name() == "page" && child.space() == xml::Namespace::inkscape) pages.push_back(child);
    }
  }
  return pages;
}

std::string_view page_label(xml::Element page) {
  return page.attribute("label", xml::Namespace::inkscape).value_or("");
}

xml::Element find_page(std::span<const xml::Element> pages, std::string_view wanted) {
  for (std::size_t i = 0; i < pages.size(); ++i) {
    if (std::to_string(i + 1) == wanted) return pages[i];
  }
  for (const xml::Element page : pages) {
    if (!wanted.empty() && (page_label(page) == wanted || page.attribute("id") == wanted)) return page;
  }
  constexpr std::size_t kListedLabels = 8;
  std::vector<std::string_view> labels;
  for (const xml::Element page : pages) {
    if (!page_label(page).empty()) labels.push_back(page_label(page));
  }
  throw Error(fmt::format("--page {} matches no page; the file has {}{}", quote(wanted),
                          pages.size() > 1 ? fmt::format("pages 1 to {}", pages.size()) : "only page 1",
                          labels.empty() ? "" : ", named " + quote_list(labels, kListedLabels)));
}

/// What only borders on the page belongs to its neighbour, but a line along its edge is on it.
bool overlaps_page(const Box& shape, const Box& page) {
  const Box common = shape.intersection(page);
  return !common.empty() && (common.size().x > 0 || shape.size().x == 0) &&
         (common.size().y > 0 || shape.size().y == 0);
}

}  // namespace

std::optional<Box> choose_inkscape_page(xml::Element root, const std::optional<std::string>& wanted,
                                        Diagnostics& diagnostics) {
  const std::vector<xml::Element> pages = inkscape_pages_of(root);
  if (!wanted && pages.size() > 1) {
    diagnostics.note(pages[1].line(), fmt::format("the file has {} pages, and all but the first lie beside "
                                                  "the output's page; choose one with --page",
                                                  pages.size()));
  }
  if (!wanted || (pages.empty() && wanted == "1")) return std::nullopt;
  const xml::Element page = find_page(pages, *wanted);
  const auto number = [page](std::string_view name) {
    return parse_number(page.attribute(name).value_or("")).value_or(0);
  };
  const Box box = Box::at({number("x"), number("y")}, {number("width"), number("height")});
  if (!box.has_area()) throw Error(fmt::format("page {} has no area", quote(*wanted)), page.line());
  return box;
}

Page resized_page(Page page, Vector size) {
  page.size = page.to_pixels() * size;
  page.view_box = Box::at({}, size);
  return page;
}

void drop_shapes_off_page(Scene& scene) {
  std::erase_if(scene.shapes, [&](const Shape& shape) {
    const Box whole = scene.path_of(shape).tight_bounds(shape.transform);
    if (!overlaps_page(whole, scene.page.view_box)) return true;
    // An imported PDF has large shapes that a clip keeps to their own page.
    const Box seen = whole.intersection(scene.painted_bounds({&shape, 1}));
    return !seen.empty() && !overlaps_page(seen, scene.page.view_box);
  });
}

}  // namespace pathflat::svg
