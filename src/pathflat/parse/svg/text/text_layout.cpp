#include "pathflat/parse/svg/text/text_layout.h"

namespace pathflat::svg {
namespace {

/// How far a baseline lies above the alphabetic one.
double height_of(Baseline baseline, const text::Metrics& metrics) {
  switch (baseline) {
    case Baseline::top:
      return metrics.ascent;
    case Baseline::hanging:
      return 0.8 * metrics.ascent;
    case Baseline::mathematical:
      return metrics.ascent / 2;
    case Baseline::central:
      return (metrics.ascent - metrics.descent) / 2;
    case Baseline::middle:
      return metrics.x_height / 2;
    case Baseline::bottom:
      return -metrics.descent;
    default:
      return 0;
  }
}

/// Works in the coordinates of the line, whose x runs downwards in vertical text.
class ClusterPlacer {
 public:
  ClusterPlacer(const TextContent& content, const text::Shaped& shaped)
      : content_(content),
        shaped_(shaped),
        is_vertical_(content.paragraph.text().is_vertical),
        is_reversed_(content.paragraph.text().direction == text::Direction::right_to_left),
        to_user_(is_vertical_ ? Affine::rotate_degrees(90) : Affine{}),
        slots_(shaped.clusters.size()),
        places_(shaped.clusters.size()) {}

  ClusterPlaces place() && {
    const std::vector<std::vector<std::uint32_t>> chunks = find_chunks();
    for (const LengthFit& fit : content_.fits) stretch(fit);
    const TextPath* path = nullptr;
    for (const auto& chunk : chunks) {
      const std::uint32_t first = std::ranges::min(chunk);
      const CharacterPosition& start = position_of(first);
      if (start.path != path) {
        pen_ = start.path != nullptr ? Point{} : Point{} + in_line(path->end() - Point{});
      }
      path = start.path;
      const auto& along = is_vertical_ ? start.y : start.x;
      const auto& across = is_vertical_ ? start.x : start.y;
      if (along) pen_.x = *along;
      if (across && path == nullptr) pen_.y = is_vertical_ ? -*across : *across;
      lay_chunk(chunk, content_.paragraph.part_of(shaped_.clusters[first].span).inherited.anchor);
      for (const std::uint32_t i : chunk) places_[i] = place_of(i, path);
    }
    return std::move(places_);
  }

 private:
  struct Slot {
    Vector shift;
    double scale = 1;
    double gap = 0;          ///< After it.
    std::uint32_t rank = 0;  ///< In the order that the pen takes.
    bool is_fitted = false;
    Point origin;
  };

  [[nodiscard]] const CharacterPosition& position_of(std::uint32_t cluster) const {
    return content_.positions[shaped_.clusters[cluster].characters.begin];
  }
  [[nodiscard]] Vector in_line(Vector v) const { return is_vertical_ ? Vector{v.y, -v.x} : v; }
  [[nodiscard]] double width_of(std::uint32_t cluster) const {
    return slots_[cluster].scale * shaped_.clusters[cluster].advance;
  }

  /// The clusters of each anchored chunk, in the order that the pen takes.
  std::vector<std::vector<std::uint32_t>> find_chunks() {
    std::vector<std::vector<std::uint32_t>> chunks;
    std::uint32_t begin = 0;
    Vector carried;  // from the later characters of a ligature
    for (std::uint32_t i = 0; i < slots_.size(); ++i) {
      const Range characters = shaped_.clusters[i].characters;
      slots_[i].shift = in_line(position_of(i).shift + std::exchange(carried, {}));
      for (std::uint32_t c = characters.begin + 1; c < characters.end; ++c) {
        carried = carried + content_.positions[c].shift;
      }
      const CharacterPosition* next = i + 1 < slots_.size() ? &position_of(i + 1) : nullptr;
      if (next != nullptr && !next->x && !next->y && next->path == position_of(i).path) continue;
      chunks.push_back(shaped_.visual_order({begin, i + 1}));
      if (is_reversed_) std::ranges::reverse(chunks.back());
      for (const std::uint32_t each : chunks.back()) slots_[each].rank = begin++;
      carried = {};
    }
    return chunks;
  }

  void stretch(const LengthFit& fit) {
    const auto cluster_from = [&](std::uint32_t character) {
      const auto found =
          std::ranges::lower_bound(shaped_.clusters, character, {},
                                   [](const text::Cluster& cluster) { return cluster.characters.begin; });
      return static_cast<std::uint32_t>(found - shaped_.clusters.begin());
    };
    const Range range{cluster_from(fit.characters.begin), cluster_from(fit.characters.end)};
    if (range.empty()) return;
    const std::span slots = std::span(slots_).subspan(range.begin, range.size());
    const Slot* last = &*std::ranges::max_element(slots, {}, &Slot::rank);
    const auto takes_gap = [&](const Slot& slot) { return !slot.is_fitted && &slot != last; };
    double spare = fit.length + slots.front().shift.x;
    double free_width = 0;
    for (std::uint32_t i = range.begin; i < range.end; ++i) {
      spare -= width_of(i) + slots_[i].gap + slots_[i].shift.x;
      if (!slots_[i].is_fitted) free_width += width_of(i);
    }
    const auto gaps = static_cast<double>(std::ranges::count_if(slots, takes_gap));
    for (Slot& slot : slots) {
      // Chromium also leaves a gap after the last one.
      if (fit.adjust == LengthAdjust::spacing && !slot.is_fitted && gaps > 0) slot.gap = spare / gaps;
      if (fit.adjust == LengthAdjust::glyphs && !slot.is_fitted && free_width > 0) {
        slot.scale = 1 + spare / free_width;
      }
      slot.is_fitted = true;
    }
  }

  void lay_chunk(std::span<const std::uint32_t> chunk, TextAnchor anchor) {
    const double start = pen_.x + slots_[chunk.front()].shift.x;
    Box extent;
    for (const std::uint32_t i : chunk) {
      Slot& slot = slots_[i];
      pen_ = pen_ + slot.shift;
      slot.origin = {is_reversed_ ? pen_.x - width_of(i) : pen_.x, pen_.y};
      pen_.x += (is_reversed_ ? -1 : 1) * (width_of(i) + slot.gap);
      extent.include(slot.origin);
      extent.include(slot.origin + Vector{width_of(i), 0});
    }
    double anchored = (anchor == TextAnchor::start) != is_reversed_ ? extent.min.x : extent.max.x;
    if (anchor == TextAnchor::middle) anchored = (extent.min.x + extent.max.x) / 2;
    for (const std::uint32_t i : chunk) slots_[i].origin.x += start - anchored;
  }

  /// How far the alphabetic baseline of a span lies below the pen.
  double drop_of(std::uint32_t span) {
    if (std::exchange(dropped_span_, span) == span) return drop_;
    const Part& part = content_.paragraph.part_of(span);
    Baseline baseline =
        parse_baseline(declared_value(part.node, "alignment-baseline")).value_or(Baseline::automatic);
    if (baseline == Baseline::automatic) baseline = part.inherited.baseline;
    if (baseline == Baseline::automatic && is_vertical_ &&
        part.inherited.vertical_orientation != text::Orientation::sideways) {
      baseline = Baseline::central;
    }
    return drop_ = height_of(baseline, shaped_.metrics[span]) - part.rise;
  }

  std::optional<Affine> place_of(std::uint32_t cluster, const TextPath* path) {
    const Slot& slot = slots_[cluster];
    const double y = slot.origin.y + drop_of(shaped_.clusters[cluster].span);
    Affine own = Affine::scale(slot.scale, 1);
    if (const double degrees = position_of(cluster).degrees; degrees != 0) {
      own = Affine::rotate_degrees(degrees) * own;
    }
    if (path == nullptr) return to_user_ * Affine::translate({slot.origin.x, y}) * own;
    const double half = width_of(cluster) / 2;
    const auto frame = path->frame_at(slot.origin.x + half);
    return frame ? std::optional(*frame * Affine::translate({-half, y}) * own) : std::nullopt;
  }

  const TextContent& content_;
  const text::Shaped& shaped_;
  bool is_vertical_;
  bool is_reversed_;
  Affine to_user_;
  std::vector<Slot> slots_;
  ClusterPlaces places_;
  Point pen_;
  std::uint32_t dropped_span_ = kNone;
  double drop_ = 0;
};

}  // namespace

ClusterPlaces place_clusters(const TextContent& content, const text::Shaped& shaped) {
  return ClusterPlacer(content, shaped).place();
}

}  // namespace pathflat::svg
