#include "pathflat/emit/minify/element.h"

#include <algorithm>
#include <map>
#include <span>

namespace pathflat {
namespace {

using SmallElements = std::span<const SmallElement>;

constexpr std::array<std::string_view, InheritedPaint::count> kInheritedNames{"fill",
                                                                              "fill-opacity",
                                                                              "fill-rule",
                                                                              "stroke",
                                                                              "stroke-opacity",
                                                                              "stroke-width",
                                                                              "stroke-linecap",
                                                                              "stroke-linejoin",
                                                                              "stroke-miterlimit",
                                                                              "stroke-dasharray",
                                                                              "stroke-dashoffset",
                                                                              "paint-order",
                                                                              "shape-rendering"};
constexpr InheritedPaint kInitialPaint{{InheritedPaint::kPagesFill, "1", "nonzero", "none", "1", "1", "butt",
                                        "miter", "4", "none", "0", "normal", "auto"}};

std::size_t attribute_size(std::size_t slot, std::string_view value) {
  return kInheritedNames[slot].size() + value.size() + 4;
}

/// Gives each container the values on which its children agree.
void gather_paint(SmallElement& element) {
  for (SmallElement& child : element.children) gather_paint(child);
  for (std::size_t slot = 0; slot < InheritedPaint::count && !element.children.empty(); ++slot) {
    std::string_view common;
    bool is_mixed = false;
    for (const SmallElement& child : element.children) {
      const std::string_view value = child.paint.values[slot];
      is_mixed = is_mixed || (!value.empty() && !common.empty() && value != common);
      if (!value.empty() && common != InheritedPaint::kPagesFill) common = value;
    }
    element.paint.values[slot] = is_mixed && common != InheritedPaint::kPagesFill ? "" : common;
  }
}

/// The value that saves most on the parent of these elements, or the one that they inherit anyway.
std::string_view best_to_lift(SmallElements elements, std::size_t slot, std::string_view inherited) {
  std::map<std::string_view, std::size_t> sizes;
  for (const SmallElement& element : elements) {
    const std::string_view value = element.paint.values[slot];
    if (value == InheritedPaint::kPagesFill) return inherited;
    if (!value.empty()) sizes[value] += attribute_size(slot, value);
  }
  if (sizes.empty()) return inherited;
  std::string_view best = inherited;
  std::size_t most = sizes[inherited];
  for (const auto& [value, size] : sizes) {
    if (value == inherited || size < attribute_size(slot, value) + most) continue;
    best = value;
    most = size - attribute_size(slot, value);
  }
  return best;
}

/// Writes the values that differ from those in force, and puts them in force.
void put_in_force(const InheritedPaint& wanted, InheritedPaint& in_force, TextBuffer& out) {
  for (std::size_t slot = 0; slot < InheritedPaint::count; ++slot) {
    const std::string_view value = wanted.values[slot];
    if (value.empty() || value == in_force.values[slot]) continue;
    out << ' ' << kInheritedNames[slot] << "=\"" << value << '"';
    in_force.values[slot] = value;
  }
}

InheritedPaint paint_to_lift(SmallElements elements, const InheritedPaint& in_force) {
  InheritedPaint lifted;
  for (std::size_t slot = 0; slot < InheritedPaint::count; ++slot) {
    lifted.values[slot] = best_to_lift(elements, slot, in_force.values[slot]);
  }
  return lifted;
}

/// How many of the first elements share enough to pay for a group round them. It may be none.
std::size_t run_worth_a_group(SmallElements elements, const InheritedPaint& in_force) {
  constexpr std::size_t kLongestGap = 8;
  std::array<std::size_t, InheritedPaint::count> saved{};
  InheritedPaint shared = elements.front().paint;
  std::size_t most = std::string_view("<g></g>").size();
  std::size_t best = 0;
  for (std::size_t i = 1; i < elements.size() && i <= best + kLongestGap; ++i) {
    std::size_t total = 0;
    for (std::size_t slot = 0; slot < InheritedPaint::count; ++slot) {
      std::string_view& value = shared.values[slot];
      const std::string_view own = elements[i].paint.values[slot];
      if (value == in_force.values[slot] || (!own.empty() && own != value)) value = {};
      if (value.empty()) continue;
      if (!own.empty()) saved[slot] += attribute_size(slot, value);
      total += saved[slot];
    }
    if (total > most) best = i + 1;
    most = std::max(most, total);
    if (shared == InheritedPaint{}) break;
  }
  return best;
}

void write_small_elements(SmallElements elements, const InheritedPaint& in_force, TextBuffer& out);

void write_container(std::string_view tag, const SmallElement& own, SmallElements children,
                     InheritedPaint in_force, TextBuffer& out) {
  out << '<' << tag;
  put_in_force(children.empty() ? own.paint : paint_to_lift(children, in_force), in_force, out);
  out << own.attributes;
  if (children.empty() && own.markup.empty()) {
    out << "/>";
    return;
  }
  write_small_elements(children, in_force, out << '>' << own.markup);
  out << "</" << tag << '>';
}

// A group that is made here puts at least one more value in force for all its elements, so the depth is
// bounded.
void write_small_elements(SmallElements elements, const InheritedPaint& in_force, TextBuffer& out) {
  while (!elements.empty()) {
    const std::size_t run = run_worth_a_group(elements, in_force);
    const SmallElement& first = elements.front();
    run == 0 ? write_container(first.tag, first, first.children, in_force, out)
             : write_container("g", {}, elements.first(run), in_force, out);
    elements = elements.subspan(std::max<std::size_t>(run, 1));
  }
}

}  // namespace

PaintLifter::PaintLifter(std::vector<SmallElement> elements)
    : elements_(std::move(elements)), at_root_(kInitialPaint) {
  for (SmallElement& element : elements_) gather_paint(element);
}

void PaintLifter::lift(TextBuffer& out) {
  InheritedPaint lifted = paint_to_lift(elements_, at_root_);
  // A page's rule for its icons wins over the root's attributes, and must not reach a colour that was fixed.
  for (const InheritedPaint::Slot slot : {InheritedPaint::fill, InheritedPaint::stroke}) {
    if (lifted.values[slot] != "none" && lifted.values[slot] != "currentColor") lifted.values[slot] = {};
  }
  put_in_force(lifted, at_root_, out);
}

void PaintLifter::write(TextBuffer& out) const { write_small_elements(elements_, at_root_, out); }

}  // namespace pathflat
