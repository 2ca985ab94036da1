#ifdef PATHFLAT_HAS_TEXT

#include "pathflat/text/engine/font.h"

#include <algorithm>
#include <mutex>
#include <shared_mutex>
#include <unordered_map>

namespace pathflat::text {
namespace {

std::vector<hb_feature_t> features_of(const Run& run) {
  std::vector<hb_feature_t> features;
  for (const Setting& setting : run.features) {
    features.push_back(
        {setting.tag, static_cast<std::uint32_t>(std::clamp(setting.value, 0.0, 255.0)), 0, ~0U});
  }
  for (const std::uint32_t seam : run.seams) {
    features.push_back({tag("liga"), 0, seam - run.context.begin - 1, seam - run.context.begin});
  }
  return features;
}

class HarfBuzzFont final : public Font {
 public:
  HarfBuzzFont(const Face& face, hb_face_t* tables, Instance instance)
      : face_(face),
        tables_(tables),
        instance_(std::move(instance)),
        font_(hb().hb_font_create(tables), hb().hb_font_destroy),
        units_(hb().hb_face_get_upem(tables)) {
    std::vector<hb_variation_t> axes;
    for (const Setting& axis : instance_.variations) {
      axes.push_back({axis.tag, static_cast<float>(std::clamp(axis.value, -32768.0, 32768.0))});
    }
    if (!axes.empty()) hb().hb_font_set_variations(font_.get(), axes.data(), next_index(axes));
    hb().hb_font_make_immutable(font_.get());

    hb_font_extents_t extents{};
    hb().hb_font_get_h_extents(font_.get(), &extents);
    metrics_ = {extents.ascender / units_,
                -(extents.descender / units_),
                std::max(0, extents.line_gap) / units_,
                metric(HB_OT_METRICS_TAG_X_HEIGHT),
                {-metric(HB_OT_METRICS_TAG_UNDERLINE_OFFSET), metric(HB_OT_METRICS_TAG_UNDERLINE_SIZE)},
                {-metric(HB_OT_METRICS_TAG_STRIKEOUT_OFFSET), metric(HB_OT_METRICS_TAG_STRIKEOUT_SIZE)}};
  }

  [[nodiscard]] const Face& face() const override { return face_; }
  [[nodiscard]] const Metrics& metrics() const override { return metrics_; }
  [[nodiscard]] double advance(std::uint32_t glyph) const override {
    return hb().hb_font_get_glyph_h_advance(font_.get(), glyph) / units_;
  }

  [[nodiscard]] std::vector<RunGlyph> shape(const Run& run) const override {
    const Owned<hb_buffer_t> buffer(hb().hb_buffer_create(), hb().hb_buffer_destroy);
    hb().hb_buffer_add_utf32(buffer.get(),
                             reinterpret_cast<const std::uint32_t*>(&run.text[run.context.begin]),
                             static_cast<int>(run.context.size()), run.characters.begin - run.context.begin,
                             static_cast<int>(run.characters.size()));
    const hb_direction_t level =
        run.direction == Direction::right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
    hb().hb_buffer_set_direction(buffer.get(), run.is_upright ? HB_DIRECTION_TTB : level);
    hb().hb_buffer_set_script(buffer.get(),
                              run.script == 0 ? HB_SCRIPT_COMMON : static_cast<hb_script_t>(run.script));
    if (!run.language.empty()) {
      hb().hb_buffer_set_language(
          buffer.get(),
          hb().hb_language_from_string(run.language.data(), static_cast<int>(run.language.size())));
    }
    const std::vector<hb_feature_t> features = features_of(run);
    // Only some builds of HarfBuzz have Graphite, which it would prefer.
    constexpr const char* kShapers[] = {"ot", nullptr};
    hb().hb_shape_full(font_.get(), buffer.get(), features.data(), next_index(features), kShapers);

    unsigned count = 0;
    const hb_glyph_info_t* infos = hb().hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb().hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::vector<RunGlyph> glyphs(count);
    for (unsigned i = 0; i < count; ++i) {
      const hb_glyph_position_t& place = places[i];
      glyphs[i] = {infos[i].codepoint,
                   run.context.begin + infos[i].cluster,
                   run.is_upright ? -(place.y_advance / units_) : place.x_advance / units_,
                   {place.x_offset / units_, -(place.y_offset / units_)}};
    }
    return glyphs;
  }

  [[nodiscard]] const Outline& outline(std::uint32_t glyph) const override {
    {
      const std::shared_lock lock(mutex_);
      if (const auto known = outlines_.find(glyph); known != outlines_.end()) return known->second;
    }
    Outline traced{trace_glyph(font_.get(), glyph, units_, instance_), is_coloured(glyph)};
    const std::unique_lock lock(mutex_);
    return outlines_.try_emplace(glyph, std::move(traced)).first->second;
  }

 private:
  [[nodiscard]] double metric(hb_ot_metrics_tag_t which) const {
    hb_position_t value = 0;
    hb().hb_ot_metrics_get_position_with_fallback(font_.get(), which, &value);
    return value / units_;
  }

  [[nodiscard]] bool is_coloured(std::uint32_t glyph) const {
#if HB_VERSION_ATLEAST(7, 0, 0)
    if (hb().hb_ot_color_glyph_has_paint(tables_, glyph) != 0) return true;
#endif
    const Owned<hb_blob_t> png(hb().hb_ot_color_glyph_reference_png(font_.get(), glyph),
                               hb().hb_blob_destroy);
    const Owned<hb_blob_t> svg(hb().hb_ot_color_glyph_reference_svg(tables_, glyph), hb().hb_blob_destroy);
    return hb().hb_blob_get_length(png.get()) > 0 || hb().hb_blob_get_length(svg.get()) > 0 ||
           hb().hb_ot_color_glyph_get_layers(tables_, glyph, 0, nullptr, nullptr) > 0;
  }

  const Face& face_;
  hb_face_t* tables_;
  Instance instance_;
  Owned<hb_font_t> font_;
  double units_;
  Metrics metrics_;
  mutable std::shared_mutex mutex_;
  mutable std::unordered_map<std::uint32_t, Outline> outlines_;
};

}  // namespace

std::unique_ptr<const Font> make_font(const Face& face, hb_face_t* tables, const Instance& instance) {
  return std::make_unique<HarfBuzzFont>(face, tables, instance);
}

}  // namespace pathflat::text

#endif
