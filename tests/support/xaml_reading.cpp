#include "support/xaml_reading.h"

#include <cstdlib>
#include <fstream>

#include "pathflat/base/format.h"
#include "pathflat/resources.h"

namespace pathflat::test {
namespace {

std::string box_text(const Box& box) {
  const auto rounded = [](double value) { return std::round(value * 100) / 100 + 0.0; };
  return fmt::format("{:g} {:g} {:g} {:g}", rounded(box.min.x), rounded(box.min.y), rounded(box.max.x),
                     rounded(box.max.y));
}

void add_listed(std::string& list, std::string_view separator, std::string_view item) {
  if (!list.empty()) list += separator;
  list += item;
}

}  // namespace

std::string in_dialect(std::string markup, std::string_view dialect) {
  return markup.insert(markup.find_first_of(" />"), fmt::format(" xmlns='{}'", dialect));
}

XamlReading::XamlReading(const std::string& markup, std::string_view dialect, const ReadOptions& options)
    : drawings(read(in_dialect(markup, dialect), options, diagnostics)) {}

std::string XamlReading::boxes() const {
  Diagnostics unheeded;
  const FlatDrawing flat = convert(drawings.at(0), {.tolerance = Length{0.001}}, unheeded);
  std::string list;
  for (std::size_t i = 0; i < flat.shape_count(); ++i) {
    Box box;
    for (const auto& line : flat.shape(i).polylines) {
      for (const Point p : line.points) box.include(p);
    }
    add_listed(list, ", ", box_text(box));
  }
  return list;
}

std::string XamlReading::page() const { return box_text(scene().page.view_box); }

std::string XamlReading::fills() const {
  std::string list;
  for (std::size_t i = 0; i < scene().shapes.size(); ++i) {
    const std::optional<Paint>& fill = style(i).fill;
    add_listed(list, " ",
               fill ? fmt::format("#{:02x}{:02x}{:02x}", fill->color.red, fill->color.green, fill->color.blue)
                    : "none");
  }
  return list;
}

std::string XamlReading::keys() const {
  std::string list;
  for (const Drawing& drawing : drawings) add_listed(list, " ", drawing.key());
  return list;
}

std::string XamlReading::warnings() const {
  std::string list;
  for (const Warning& warning : diagnostics.warnings()) add_listed(list, "\n", warning.message);
  return list;
}

std::string xaml_boxes(const std::string& markup, std::string_view dialect) {
  const XamlReading reading(markup, dialect);
  CHECK(reading.warnings() == std::string());
  return reading.boxes();
}

XamlProject::XamlProject() {
  std::string name = (std::filesystem::temp_directory_path() / "pathflat-XXXXXX").string();
  REQUIRE(::mkdtemp(name.data()) != nullptr);
  folder_ = name;
}

XamlProject::~XamlProject() {
  std::error_code unheeded;
  std::filesystem::remove_all(folder_, unheeded);
}

void XamlProject::put(const std::string& name, const std::string& bytes) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  std::ofstream(folder_ / name, std::ios::binary) << bytes;
}

ReadOptions XamlProject::options(std::vector<std::string> resources, const std::string& location) const {
  for (std::string& name : resources) name = path(name);
  return {.resources = open_resources(resources), .location = location.empty() ? "" : path(location)};
}

}  // namespace pathflat::test
