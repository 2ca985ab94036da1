#include "pathflat/emit/json/properties.h"

#include "pathflat/emit/attribute_names.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {
namespace {

constexpr std::string_view kOwnProperties[] = {
    "id",     "layer",         "groups",      "opacity",       "fill",           "fillOpacity",  "fillRule",
    "stroke", "strokeOpacity", "strokeWidth", "strokeLinecap", "strokeLinejoin", "strokeDashes", "text"};

void write_paint(std::string_view name, const std::optional<Paint>& paint, TextBuffer& out) {
  out << ",\"" << name << "\":";
  if (paint) {
    out << '"' << paint->color << "\",\"" << name
        << "Opacity\":" << Significant{paint->color.alpha, kOpacityDigits};
  } else {
    out << "null,\"" << name << "Opacity\":null";
  }
}

void write_style(const Style& style, const Palette& palette, TextBuffer& out) {
  write_paint("fill", style.fill, out);
  out << R"(,"fillRule":")" << keyword(style.fill_rule) << '"';
  write_paint("stroke", style.stroke, out);
  out << R"(,"strokeWidth":)" << Significant{style.pen.width} << R"(,"strokeLinecap":")"
      << keyword(style.pen.cap) << R"(","strokeLinejoin":")" << keyword(style.pen.join)
      << R"(","strokeDashes":)";
  if (style.dashes == kNone) {
    out << "null";
    return;
  }
  const DashPattern& pattern = palette.dashes[style.dashes];
  write_json_numbers(pattern.lengths, Significant{}.digits, out << R"({"lengths":)");
  out << R"(,"offset":)" << Significant{pattern.offset} << '}';
}

/// Returns whether it wrote any.
bool write_group_ids(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out) {
  if (group == kNone) return false;
  const bool has_outer = write_group_ids(hierarchy, hierarchy.groups[group].parent, out);
  const Name id = hierarchy.groups[group].id;
  if (!id.empty()) out << (has_outer ? "," : "") << JsonText{hierarchy.text(id)};
  return has_outer || !id.empty();
}

void write_membership(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out) {
  write_group_ids(hierarchy, group,
                  out << R"(,"layer":)" << JsonText{hierarchy.layer_of(group)} << R"(,"groups":[)");
  out << R"(],"opacity":)" << Significant{hierarchy.opacity_of(group), kOpacityDigits};
}

}  // namespace

void write_json_numbers(std::span<const double> numbers, int digits, TextBuffer& out) {
  for (const double& number : numbers) {
    out << (&number == numbers.data() ? '[' : ',') << Significant{number, digits};
  }
  out << ']';
}

void JsonProperties::write(const FlatShape& shape, TextBuffer& out) {
  if (previous_ == nullptr || previous_->group != shape.group) {
    membership_.clear();
    write_membership(scene_.hierarchy, shape.group, membership_);
  }
  if (previous_ == nullptr || previous_->style != shape.style) {
    style_.clear();
    write_style(scene_.palette.styles[shape.style], scene_.palette, style_);
  }
  out << R"("id":)" << JsonText{scene_.hierarchy.text(shape.id)} << membership_.view() << style_.view()
      << R"(,"text":)" << JsonText{scene_.hierarchy.text(shape.text)};
  if (!scene_.hierarchy.attributes.wanted().empty()) write_attributes(shape.attributes, out);
  previous_ = &shape;
}

void JsonProperties::write_attributes(std::uint32_t set, TextBuffer& out) const {
  const Attributes& table = scene_.hierarchy.attributes;
  const bool is_nested = place_ == AttributePlace::nested;
  if (is_nested) out << R"(,"attributes":{)";
  std::string_view before = is_nested ? "" : ",";
  for (const Attributes::Entry& entry : table.entries_of(set)) {
    const std::string& name = table.names()[entry.name];
    out << std::exchange(before, ",") << JsonText{is_nested ? name : name_beside(kOwnProperties, name)}
        << ':';
    if (entry.value.empty()) {
      out << R"("")";
    } else {
      out << JsonText{table.text(entry.value)};
    }
  }
  if (is_nested) out << '}';
}

}  // namespace pathflat
