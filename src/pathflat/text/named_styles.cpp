#include "pathflat/text/named_styles.h"

#include <algorithm>
#include <utility>

#include "pathflat/base/text.h"
#include "pathflat/text/family_names.h"
#include "pathflat/text/matching.h"

namespace pathflat::text {
namespace {

/// In bytes. "ultracondensedextralightitalic" has 30.
constexpr std::size_t kLongestStyleName = 40;

class PinnedFace final : public Face {
 public:
  PinnedFace(std::shared_ptr<const Face> face, std::vector<Setting> axes)
      : face_(std::move(face)), axes_(std::move(axes)), traits_(face_->traits()) {
    Slant slant = traits_.slant.low;
    for (const auto& [axis, value] : axes_) {
      if (axis == tag("wght")) traits_.weight = {value, value};
      if (axis == tag("wdth")) traits_.stretch = {value, value};
      if ((axis == tag("ital") || axis == tag("slnt")) && value != 0) slant = Slant::italic;
    }
    traits_.slant = {slant, slant};
  }

  [[nodiscard]] std::vector<std::string> names() const override { return face_->names(); }
  [[nodiscard]] const Traits& traits() const override { return traits_; }
  [[nodiscard]] std::uint32_t glyph_count() const override { return face_->glyph_count(); }
  [[nodiscard]] std::size_t byte_count() const override { return face_->byte_count(); }
  [[nodiscard]] bool has_character(char32_t c) const override { return face_->has_character(c); }
  [[nodiscard]] bool has_feature(std::uint32_t feature) const override { return face_->has_feature(feature); }
  [[nodiscard]] bool is_for_emoji() const override { return face_->is_for_emoji(); }
  [[nodiscard]] const Font& font(Instance instance) const override {
    instance.variations.insert(instance.variations.begin(), axes_.begin(), axes_.end());
    return face_->font(std::move(instance));
  }

 private:
  std::shared_ptr<const Face> face_;
  std::vector<Setting> axes_;
  Traits traits_;
};

bool take_style_word(std::string_view& style, std::string_view word) {
  if (!style.starts_with(word)) return false;
  style.remove_prefix(word.size());
  return true;
}

/// Monotype's faces end in "MT", and those with PostScript's widths in "PS".
std::string_view without_foundry_marks(std::string_view name) {
  for (const std::string_view mark : {"mt", "ps"}) {
    if (name.ends_with(mark)) name.remove_suffix(mark.size());
  }
  return name;
}

}  // namespace

std::shared_ptr<const Face> pinned(std::shared_ptr<const Face> face, const NamedInstance& instance) {
  return std::make_shared<PinnedFace>(std::move(face), instance.axes);
}

std::shared_ptr<const Face> instance_named(const std::shared_ptr<const Face>& face, std::string_view key) {
  const std::vector<NamedInstance> instances = face->named_instances();
  const std::vector<std::string> names = instances.empty() ? std::vector<std::string>() : face->names();
  if (names.empty() || family_key(names.front()) == key) return nullptr;
  for (const NamedInstance& instance : instances) {
    if (family_key(instance.postscript_name) == key || family_key(names.front() + instance.style) == key) {
      return pinned(face, instance);
    }
  }
  return nullptr;
}

std::vector<StyledName> readings_of(std::string_view key) {
  // PDF puts six letters and a plus before the name of a subset.
  constexpr std::size_t kSubsetTag = 6;
  std::vector<StyledName> readings;
  if (key.find('+') == kSubsetTag) {
    key.remove_prefix(kSubsetTag + 1);
    readings.push_back({std::string(key), "regular"});
  }
  const std::string_view plain = without_foundry_marks(key);
  if (plain != key) readings.push_back({std::string(plain), "regular"});
  for (std::size_t length = 1; length < plain.size() && length <= kLongestStyleName; ++length) {
    std::string_view family = plain.substr(0, plain.size() - length);
    const std::string_view style = plain.substr(family.size());
    if (!is_letter(style.front())) continue;
    if (family.ends_with('-') || family.ends_with(',') || family.ends_with('_')) family.remove_suffix(1);
    readings.push_back({std::string(family), style});
    if (const auto bare = without_foundry_marks(family); bare != family) {
      readings.push_back({std::string(bare), style});
    }
  }
  return readings;
}

std::optional<FontQuery> parse_style_words(std::string_view style) {
  // In each table, a word comes before those that it starts with.
  constexpr std::pair<std::string_view, double> kStretches[] = {
      {"semicondensed", 87.5}, {"condensed", 75}, {"semiexpanded", 112.5}, {"expanded", 125}};
  constexpr std::pair<std::string_view, double> kWeights[] = {
      {"thin", 100},     {"extralight", 200}, {"ultralight", 200}, {"light", 300},     {"regular", 400},
      {"roman", 400},    {"book", 400},       {"normal", 400},     {"medium", 500},    {"semibold", 600},
      {"demibold", 600}, {"demi", 600},       {"bold", 700},       {"extrabold", 800}, {"ultrabold", 800},
      {"black", 900},    {"heavy", 900}};
  FontQuery query;
  const auto take = [&](const auto& table, double& field) {
    for (const auto& [word, value] : table) {
      if (!take_style_word(style, word)) continue;
      field = value;
      return;
    }
  };
  take(kStretches, query.stretch);
  take(kWeights, query.weight);
  take(kStretches, query.stretch);
  take_style_word(style, "-");
  if (take_style_word(style, "italic") || take_style_word(style, "oblique") || take_style_word(style, "it")) {
    query.slant = Slant::italic;
  }
  return style.empty() ? std::optional(query) : std::nullopt;
}

std::shared_ptr<const Face> face_in_style(const Faces& family, std::string_view style) {
  for (const auto& face : family) {
    for (const NamedInstance& instance : face->named_instances()) {
      if (family_key(instance.style) == style) return pinned(face, instance);
    }
  }
  const std::optional<FontQuery> query = parse_style_words(style);
  if (!query) return nullptr;
  for (const auto& face : family) {
    const Traits& traits = face->traits();
    if (traits.weight.holds(query->weight) && traits.stretch.holds(query->stretch) &&
        traits.slant.holds(query->slant)) {
      return pinned(face, {.axes = instance_for(traits, *query).variations});
    }
  }
  return nullptr;
}

}  // namespace pathflat::text
