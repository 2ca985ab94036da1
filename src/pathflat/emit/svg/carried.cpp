#include "pathflat/emit/svg/carried.h"

#include <set>

#include "pathflat/base/text.h"
#include "pathflat/emit/svg/attribute.h"

namespace pathflat {
namespace {

/// These, and the names that go on from them with a hyphen, are resolved already.
constexpr std::string_view kDrawingAttributes[] = {"clip",
                                                   "color",
                                                   "cx",
                                                   "cy",
                                                   "d",
                                                   "display",
                                                   "fill",
                                                   "filter",
                                                   "marker",
                                                   "mask",
                                                   "mix",
                                                   "opacity",
                                                   "paint",
                                                   "pathLength",
                                                   "r",
                                                   "shape",
                                                   "isolation",
                                                   "requiredExtensions",
                                                   "requiredFeatures",
                                                   "stroke",
                                                   "systemLanguage",
                                                   "transform",
                                                   "vector",
                                                   "visibility"};

/// Empty for one that is left out.
std::string carried_name(std::string name) {
  const std::size_t colon = name.find(':');
  if (name == "id" || !is_inert_attribute(std::string_view(name).substr(colon + 1))) return {};
  const std::string_view stem = std::string_view(name).substr(0, name.find('-'));
  const auto is_stem = [&](std::string_view known) { return equals_ignoring_case(known, stem); };
  if (colon == std::string::npos && std::ranges::none_of(kDrawingAttributes, is_stem)) return name;
  std::ranges::replace(name, ':', '-');
  return is_inert_attribute("data-" + name) ? "data-" + name : "";
}

}  // namespace

void write_carried_attributes(const Hierarchy& hierarchy, std::uint32_t set, TextBuffer& out) {
  if (set == kNone) return;
  const Attributes& attributes = hierarchy.attributes;
  std::set<std::string> written;
  for (const Attributes::Entry& entry : attributes.entries_of(set)) {
    const std::string name = carried_name(attributes.names()[entry.name]);
    const std::string_view value = attributes.text(entry.value);
    const bool is_the_roots = !value.empty() && hierarchy.metadata.attribute(name) == value;
    if (!name.empty() && !is_the_roots && written.insert(name).second) {
      write_attribute(out, name, XmlText{value});
    }
  }
}

}  // namespace pathflat
