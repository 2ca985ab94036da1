#include "pathflat/text/drawn_font.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "pathflat/base/text.h"

namespace pathflat::text {
namespace {

/// About the stems of a light and of a medium typeface.
constexpr double kPenEms = 1.0 / 20;
constexpr double kBoldPenEms = kPenEms + kFakeBoldEms;
/// Outlines that are written with rounded, relative coordinates miss their start by less.
constexpr double kLeastGapEms = 0.005;
/// These two bound the search at each character.
constexpr std::size_t kLongestLigature = 8;
constexpr std::size_t kMostVariants = 16;

// The font's own glyphs follow these two.
constexpr std::uint32_t kBlankGlyph = 1;
constexpr std::uint32_t kFirstDrawnGlyph = 2;

bool has_gap(const Contour& contour) {
  Point end = contour.start();
  contour.for_each_segment([&](const auto& segment) { end = segment.end; });
  return distance(contour.start(), end) > kLeastGapEms;
}

/// Single-line fonts close some letters, such as O, and outline fonts leave a contour unclosed here and
/// there.
bool is_single_line(std::span<const DrawnGlyph> glyphs) {
  std::size_t drawn = 0;
  std::size_t open = 0;
  for (const DrawnGlyph& glyph : glyphs) {
    const PathView path = glyph.outline.path;
    bool is_open = false;
    for (const Contour contour : path) is_open = is_open || has_gap(contour);
    drawn += path.is_drawn() ? 1U : 0U;
    open += is_open ? 1U : 0U;
  }
  return open > 0 && 4 * open >= drawn;
}

bool is_feature_on(const Run& run, std::uint32_t feature) {
  bool is_on = true;
  for (const Setting& setting : run.features) is_on = setting.tag == feature ? setting.value != 0 : is_on;
  return is_on;
}

bool suits_language(const DrawnGlyph& glyph, std::string_view language) {
  return glyph.languages.empty() || std::ranges::any_of(glyph.languages, [&](const std::string& own) {
           return starts_with_ignoring_case(language, own) &&
                  (language.size() == own.size() || language[own.size()] == '-');
         });
}

/// The glyphs of a font, by their characters.
class GlyphTable {
 public:
  explicit GlyphTable(DrawnFont font) : font_(std::move(font)) {
    for (std::uint32_t i = 0; i < font_.glyphs.size(); ++i) {
      const std::u32string& characters = font_.glyphs[i].characters;
      if (characters.empty() || characters.size() > kLongestLigature) continue;
      std::vector<std::uint32_t>& variants = variants_[characters];
      if (variants.size() < kMostVariants) variants.push_back(i);
      longest_ = std::max(longest_, characters.size());
    }
    std::ranges::stable_sort(font_.kerning, {}, glyphs_of);
  }

  [[nodiscard]] const DrawnFont& font() const { return font_; }

  [[nodiscard]] std::span<const std::uint32_t> variants(std::u32string_view characters) const {
    const auto found = variants_.find(characters);
    return found == variants_.end() ? std::span<const std::uint32_t>() : found->second;
  }

  [[nodiscard]] std::vector<RunGlyph> shape(const Run& run) const {
    std::vector<RunGlyph> glyphs;
    for (std::uint32_t at = run.characters.begin; at < run.characters.end;) {
      const auto found = find(run, at);
      glyphs.push_back(found ? RunGlyph{kFirstDrawnGlyph + *found, at, font_.glyphs[*found].advance, {}}
                             : make_up(run.text[at], at));
      // A mark stays with its letter.
      if (glyphs.size() > 1 && character_info(run.text[at]).kind == CharacterKind::mark) {
        glyphs.back().character = glyphs[glyphs.size() - 2].character;
      }
      at += found ? next_index(font_.glyphs[*found].characters) : 1;
    }
    if (run.direction == Direction::right_to_left) std::ranges::reverse(glyphs);
    if (run.is_upright) {
      for (RunGlyph& glyph : glyphs) {
        glyph.offset = {-std::exchange(glyph.advance, 1) / 2, font_.metrics.ascent};
      }
    } else if (is_feature_on(run, tag("kern"))) {
      for (std::size_t i = 1; i < glyphs.size(); ++i) {
        glyphs[i - 1].advance -= kerning(glyphs[i - 1], glyphs[i]);
      }
    }
    return glyphs;
  }

 private:
  static std::pair<std::uint32_t, std::uint32_t> glyphs_of(const KerningPair& pair) {
    return {pair.left, pair.right};
  }

  [[nodiscard]] double kerning(const RunGlyph& left, const RunGlyph& right) const {
    if (left.index < kFirstDrawnGlyph || right.index < kFirstDrawnGlyph) return 0;
    const std::pair wanted(left.index - kFirstDrawnGlyph, right.index - kFirstDrawnGlyph);
    const auto found = std::ranges::lower_bound(font_.kerning, wanted, {}, glyphs_of);
    return found != font_.kerning.end() && glyphs_of(*found) == wanted ? found->closer : 0;
  }

  [[nodiscard]] RunGlyph make_up(char32_t character, std::uint32_t at) const {
    const CharacterKind kind = character_info(character).kind;
    if (kind == CharacterKind::invisible) return {kBlankGlyph, at, 0, {}};
    if (kind != CharacterKind::space) return {0, at, font_.space, {}};
    const auto plain = variants(U" ");
    return {kBlankGlyph, at, plain.empty() ? font_.space : font_.glyphs[plain.front()].advance, {}};
  }

  /// The forms that the font has for a letter tell on which sides it joins.
  [[nodiscard]] bool joins_next(const Run& run, std::uint32_t at) const {
    const auto has = [&](std::uint32_t character, JoinedForm form) {
      return std::ranges::any_of(variants(run.text.substr(character, 1)),
                                 [&](std::uint32_t i) { return font_.glyphs[i].form == form; });
    };
    return at + 1 < run.context.end && has(at, JoinedForm::initial) && has(at + 1, JoinedForm::terminal);
  }

  [[nodiscard]] JoinedForm form_of(const Run& run, Range characters) const {
    using enum JoinedForm;
    const bool goes_on = joins_next(run, characters.end - 1);
    if (characters.begin > run.context.begin && joins_next(run, characters.begin - 1)) {
      return goes_on ? medial : terminal;
    }
    return goes_on ? initial : isolated;
  }

  [[nodiscard]] std::optional<std::uint32_t> find(const Run& run, std::uint32_t at) const {
    const auto seam = std::ranges::upper_bound(run.seams, at);
    const std::size_t room = (seam == run.seams.end() ? run.characters.end : *seam) - at;
    const std::size_t most = is_feature_on(run, tag("liga")) ? std::min(room, longest_) : 1;
    std::optional<std::uint32_t> first;
    for (std::uint32_t length = 1; length <= most; ++length) {
      for (const std::uint32_t i : variants(run.text.substr(at, length))) {
        const DrawnGlyph& glyph = font_.glyphs[i];
        if (i < first.value_or(i + 1) && suits_language(glyph, run.language) &&
            (glyph.form == JoinedForm::any || glyph.form == form_of(run, {at, at + length}))) {
          first = i;
        }
      }
    }
    const auto any = variants(run.text.substr(at, 1));
    return first || any.empty() ? first : any.front();
  }

  DrawnFont font_;
  std::map<std::u32string, std::vector<std::uint32_t>, std::less<>> variants_;
  std::size_t longest_ = 1;
};

class DrawnInstance final : public Font {
 public:
  DrawnInstance(const Face& face, const GlyphTable& table, const Instance& instance)
      : face_(face), table_(table), outlines_(kFirstDrawnGlyph) {
    const bool has_pen = is_single_line(table.font().glyphs);
    const Affine slant{1, 0, instance.is_slanted ? -kFakeSlant : 0, 1, 0, 0};
    for (const DrawnGlyph& glyph : table.font().glyphs) {
      Path upright;
      for (std::uint32_t i = 0; i < glyph.outline.path.contour_count(); ++i) {
        const Contour contour = glyph.outline.path.contour(i);
        if (has_pen ? !contour.is_drawn() : contour.verbs.empty()) continue;
        upright.add({glyph.outline.path, {i, i + 1}});
        if (!has_pen) upright.close();
      }
      Outline& outline =
          outlines_.emplace_back(Outline{{}, glyph.outline.is_coloured, glyph.outline.is_damaged});
      outline.path.add(instance.is_emboldened && !has_pen ? emboldened(upright) : upright, slant);
      if (has_pen) outline.pen_width = instance.is_emboldened ? kBoldPenEms : kPenEms;
    }
  }

  [[nodiscard]] const Face& face() const override { return face_; }
  [[nodiscard]] const Metrics& metrics() const override { return table_.font().metrics; }
  [[nodiscard]] std::vector<RunGlyph> shape(const Run& run) const override { return table_.shape(run); }
  [[nodiscard]] const Outline& outline(std::uint32_t glyph) const override { return outlines_[glyph]; }
  [[nodiscard]] double advance(std::uint32_t glyph) const override {
    return glyph < kFirstDrawnGlyph ? table_.font().space
                                    : table_.font().glyphs[glyph - kFirstDrawnGlyph].advance;
  }

 private:
  const Face& face_;
  const GlyphTable& table_;
  std::vector<Outline> outlines_;
};

class DrawnFace final : public Face {
 public:
  explicit DrawnFace(DrawnFont font) : table_(std::move(font)) {}

  [[nodiscard]] std::vector<std::string> names() const override { return table_.font().names; }
  [[nodiscard]] const Traits& traits() const override { return table_.font().traits; }
  [[nodiscard]] std::uint32_t glyph_count() const override {
    return kFirstDrawnGlyph + next_index(table_.font().glyphs);
  }
  [[nodiscard]] std::size_t byte_count() const override {
    std::size_t bytes = sizeof(KerningPair) * table_.font().kerning.size();
    for (const DrawnGlyph& glyph : table_.font().glyphs) {
      bytes += sizeof(Point) * glyph.outline.path.point_count();
    }
    return bytes;
  }
  [[nodiscard]] bool has_character(char32_t character) const override {
    return !table_.variants({&character, 1}).empty() || (character == ' ' && table_.font().space > 0);
  }
  [[nodiscard]] bool has_feature(std::uint32_t /*feature*/) const override { return false; }
  [[nodiscard]] bool is_for_emoji() const override { return false; }

  [[nodiscard]] const Font& font(Instance instance) const override {
    instance.variations.clear();
    const std::lock_guard lock(mutex_);
    return instances_.try_emplace(instance, *this, table_, instance).first->second;
  }

 private:
  GlyphTable table_;
  mutable std::mutex mutex_;
  mutable std::map<Instance, DrawnInstance> instances_;
};

}  // namespace

std::shared_ptr<const Face> make_drawn_face(DrawnFont font) {
  return std::make_shared<DrawnFace>(std::move(font));
}

}  // namespace pathflat::text
