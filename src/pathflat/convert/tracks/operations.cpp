#include "pathflat/convert/tracks/operations.h"

#include <set>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/operation_chooser.h"

namespace pathflat {
namespace {

constexpr std::size_t kListedColors = 12;

std::uint32_t operation_of_part(const Item& item, Style style, const OperationChooser& chooser,
                                const Context& context) {
  if (item.role == Role::repainted) style.fill = style.stroke = style.fill ? style.fill : style.stroke;
  return chooser.choose(item, style, context.out.palette);
}

void note_left_out(const Items& items, const Context& context) {
  std::set<std::string> paints;
  int line = 0;
  for (const Item& item : items) {
    if (item.operation != kNone || item.role == Role::guide) continue;
    const Style& style = item.style;
    paints.insert(style.stroke ? "stroke=" + hex_of(style.stroke->color)
                               : "fill=" + (style.fill ? hex_of(style.fill->color) : "none"));
    if (line == 0) line = item.line;
  }
  if (paints.empty()) return;
  const std::vector<std::string_view> listed(paints.begin(), paints.end());
  context.diagnostics.note(line, "tracks in no operation are left out: " + quote_list(listed, kListedColors));
}

std::string layer_name_of(const Operation& operation, std::size_t index) {
  return operation.name.empty() ? fmt::format("operation {}", index + 1) : operation.name;
}

/// These are notes, since a config file that serves many drawings has operations that one of them lacks.
void note_idle_operations(const Items& items, const Context& context) {
  const std::vector<Operation>& operations = context.plan.options.operations;
  const OperationChooser chooser(context.scene, operations);
  std::vector<bool> has_tracks(operations.size());
  for (const Item& item : items) has_tracks[item.operation] = true;
  for (std::size_t i = 0; i < operations.size(); ++i) {
    const std::string name = operations[i].name.empty() ? layer_name_of(operations[i], i)
                                                        : "operation " + quote(operations[i].name);
    const std::vector<std::string> misses = chooser.filter(i).misses(std::span(&context.scene, 1), "select");
    for (const std::string& miss : misses) {
      context.diagnostics.note(0, fmt::format("{}{}: {}", name, has_tracks[i] ? "" : " has no tracks", miss));
    }
    if (has_tracks[i] || (!misses.empty() && misses.size() == operations[i].select.size())) continue;
    context.diagnostics.note(
        0, name + " has no tracks: what it selects is hidden, or goes to an earlier operation");
  }
}

}  // namespace

void assign_operations(Items& items, const Context& context) {
  const OperationChooser chooser(context.scene, context.plan.options.operations);
  replace_each(items, [&](Item item, Items& out) {
    const Style style = item.style;
    item.operation = operation_of_part(item, style.stroke ? style.stroke_only() : style, chooser, context);
    const std::uint32_t for_area = style.stroke && style.fill
                                       ? operation_of_part(item, style.fill_only(), chooser, context)
                                       : item.operation;
    if (for_area == item.operation) return out.push_back(std::move(item));
    Item area = with_style(item, style.fill_only());
    area.operation = for_area;
    context.flatten(area);
    if (!area.rings().empty()) out.push_back(std::move(area));
    out.push_back(with_style(std::move(item), style.stroke_only()));
  });
}

void leave_out_unassigned(Items& items, const Context& context) {
  note_left_out(items, context);
  std::erase_if(items, [](const Item& item) { return item.operation == kNone; });
}

void sort_by_operation(Items& items, const Context& context) {
  note_idle_operations(items, context);
  std::ranges::stable_sort(items, {}, &Item::operation);
  Hierarchy& hierarchy = context.out.hierarchy;
  std::vector<std::uint32_t> layers;
  for (const Operation& operation : context.plan.options.operations) {
    layers.push_back(hierarchy.add({.layer = hierarchy.add_name(layer_name_of(operation, layers.size()))}));
  }
  for (Item& item : items) item.group = layers[item.operation];
}

}  // namespace pathflat
