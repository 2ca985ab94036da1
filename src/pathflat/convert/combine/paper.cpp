#include "pathflat/convert/combine/paper.h"

#include <algorithm>

#include "pathflat/convert/combine/trim.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/convert/common/shape_filter.h"
#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

class Papers {
 public:
  explicit Papers(const Context& context) {
    const auto parse = [&](const std::optional<std::string>& text) {
      const std::optional<Color> color =
          text && *text != "none" ? context.scene.parse_color(*text) : std::nullopt;
      if (color && std::ranges::count(all_, *color) == 0) all_.push_back(*color);
      return color;
    };
    general_ = parse(context.plan.options.paper);
    for (const Operation& step : context.plan.options.operations) {
      own_.push_back(step.paper ? parse(step.paper) : general_);
    }
  }

  [[nodiscard]] std::span<const Color> all() const { return all_; }
  [[nodiscard]] std::optional<Color> of(const Item& item) const {
    return item.operation == kNone ? general_ : own_[item.operation];
  }

 private:
  std::vector<Color> all_;
  std::optional<Color> general_;
  std::vector<std::optional<Color>> own_;  ///< For each operation.
};

/// The lines of a fill that enclose nothing have become a stroke by now, if there are tracks.
bool is_filled_with(Color color, const Item& item, const Context& context) {
  const bool was_fill = item.role == Role::repainted && !item.style.fill;
  const std::optional<Paint>& paint = was_fill ? item.style.stroke : item.style.fill;
  return paint && is_one_color(*paint) && paint->color == color &&
         context.out.hierarchy.opacity_of(item.group) == 1;
}

/// Adds what is left of an item without its fill.
void add_own_stroke(Item item, Items& out) {
  if (!item.style.fill || !item.style.stroke) return;
  item.style = item.style.stroke_only();
  out.push_back(std::move(item));
}

void erase_under(Color paper, const Papers& papers, Items& items, const Context& context) {
  // While they are trimmed, the owner of each is its place among the items.
  Items sheets;
  TrimPlan plan{.is_opaque = {}, .allowed_error = context.accuracy.for_overlaps / 8};
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    Item item = items[i];
    item.owner = i;
    const bool is_paper = is_filled_with(paper, item, context);
    if (is_paper && has_painted_area(item, context.out.palette)) {
      sheets.emplace_back(with_style(item, item.style.fill_only())).owner = kNone;
      plan.is_opaque.push_back(true);
    }
    if (papers.of(item) != paper) continue;
    if (is_paper) {
      add_own_stroke(std::move(item), sheets);
    } else {
      sheets.push_back(std::move(item));
    }
    plan.is_opaque.resize(sheets.size());
  }
  trim_items(sheets, plan, context);
  std::erase_if(sheets, [](const Item& item) { return item.owner == kNone; });
  auto part = sheets.begin();
  std::uint32_t index = 0;
  replace_each(items, [&](Item item, Items& out) {
    for (; part != sheets.end() && part->owner == index; ++part) {
      out.emplace_back(std::move(*part)).owner = item.owner;
    }
    if (papers.of(item) != paper) out.push_back(std::move(item));
    ++index;
  });
}

Box bounds_of_item(const Item& item) {
  return item.curves ? item.curves->path.tight_bounds(item.curves->transform) : bounds_of(item.lines.points);
}

bool lies_in_item(Point p, const Item& item, double tolerance) {
  const Polylines lines =
      item.lines.empty() ? flatten(item.curves->path, item.curves->transform, tolerance) : item.lines;
  bool is_inside = false;
  for (const Polyline line : lines) {
    if (!item.style.fill && line.points.front() != line.points.back()) continue;
    std::vector<Point> ring(line.points.begin(), line.points.end());
    ring.push_back(ring.front());
    is_inside = is_inside != winds_around(ring, p);
  }
  return is_inside;
}

}  // namespace

void erase_under_paper(Items& items, const Context& context) {
  const Papers papers(context);
  for (const Color paper : papers.all()) {
    const auto is_paper = [&](const Item& item) { return is_filled_with(paper, item, context); };
    if (std::ranges::any_of(items, is_paper)) erase_under(paper, papers, items, context);
  }
}

void drop_paper(Items& items, const Context& context) {
  const Papers papers(context);
  const bool has_operations = !context.plan.options.operations.empty();
  replace_each(items, [&](Item item, Items& out) {
    const bool is_paper = std::ranges::any_of(papers.all(), [&](Color paper) {
      return (papers.of(item) == paper || (has_operations && item.operation == kNone)) &&
             is_filled_with(paper, item, context);
    });
    if (is_paper) return add_own_stroke(std::move(item), out);
    out.push_back(std::move(item));
  });
}

void note_white_holes(const Items& items, const Context& context) {
  // A note is not worth a long search.
  constexpr std::size_t kMostTried = 64;
  const auto is_suspect = [&](const Item& item) {
    return is_white(item.style.fill) && item.style.fill->color.alpha == 1 && !fills_holes(item, context) &&
           (item.operation != kNone || context.plan.options.operations.empty());
  };
  if (std::ranges::none_of(items, is_suspect)) return;
  std::vector<Box> boxes;
  for (const Item& item : items) {
    const bool can_have_hole = !is_white(item.style.fill) && !is_invisible(item, context);
    boxes.push_back(can_have_hole ? bounds_of_item(item) : Box{});
  }
  const std::vector<std::uint32_t> order = nearby_order(boxes);
  std::vector<Box> leaves;
  leaves.reserve(order.size());
  for (const std::uint32_t index : order) leaves.push_back(boxes[index]);
  const BoxTree tree(leaves);
  std::size_t steps = kMostTried * items.size();
  std::size_t tried = 0;
  bool is_found = false;
  for (std::size_t i = 0; i < items.size() && !is_found; ++i) {
    if (!is_suspect(items[i])) continue;
    const Box box = bounds_of_item(items[i]);
    const auto holds_it = [&](const Box& other) {
      if (is_found || steps == 0 || tried == kMostTried) return false;
      --steps;
      return other.min.x < box.min.x && other.min.y < box.min.y && box.max.x < other.max.x &&
             box.max.y < other.max.y;
    };
    tree.search(holds_it, [&](std::size_t leaf) {
      const Item& under = items[order[leaf]];
      // A stroked ring in a stroked ring is a hole as it is.
      if (order[leaf] > i || (!under.style.fill && items[i].style.stroke)) return;
      ++tried;
      is_found = lies_in_item(lerp(box.min, box.max, 0.5), under, context.accuracy.tolerance);
    });
    if (is_found) {
      context.diagnostics.note(items[i].line,
                               "a white shape looks like a hole, but counts as a shape of its own; with "
                               "--paper white it only erases");
    }
  }
}

}  // namespace pathflat
