#include "pathflat/text/shaper.h"

#include <algorithm>
#include <utility>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/text/bidi.h"
#include "pathflat/text/characters.h"
#include "pathflat/text/limits.h"

namespace pathflat::text {
namespace {

/// The size of capitals that stand in for small capitals, as in Chromium.
constexpr double kFakeSmallCaps = 0.7;
constexpr double kSpacesInTab = 4;
/// HarfBuzz takes time in the product of a run's length and its seams.
constexpr std::size_t kMostSeams = 64;
/// Likewise in the square of the marks on one letter. Unicode's stream-safe text has at most 30.
constexpr std::uint32_t kLongestGrapheme = 32;

/// Spacing would tear the joined letters of these scripts apart.
bool is_cursive(std::uint32_t script) {
  constexpr std::uint32_t kCursive[] = {tag("Arab"), tag("Syrc"), tag("Mong"), tag("Nkoo"), tag("Mand")};
  return std::ranges::find(kCursive, script) != std::end(kCursive);
}

bool is_variation_selector(char32_t c) {
  return (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
}

/// What the characters of one run have in common.
struct RunKind {
  const FontChoice* choice = nullptr;
  std::uint32_t script = 0;
  std::uint8_t level = 0;
  bool is_upright = false;
  bool is_fake_small = false;

  bool operator==(const RunKind&) const = default;
};

enum class Loss { none, character, colour, outline, damage };

class Shaper {
 public:
  Shaper(const Text& text, FontChooser& chooser, std::size_t& glyph_count, int line)
      : text_(text), chooser_(chooser), glyph_count_(glyph_count), line_(line), shown_(text.characters) {}

  Shaped shape() && {
    check_glyph_count(glyph_count_ += shown_.size(), line_);
    if (!find_fonts()) return std::move(out_);
    find_pieces();
    describe_characters();
    levels_ = levels_of(text_);
    out_.clusters.reserve(shown_.size());
    out_.glyphs.reserve(shown_.size());
    Range run;
    RunKind kind;
    while (run.end < shown_.size()) {
      const Range grapheme{run.end, end_of_grapheme(run.end)};
      const RunKind next = prepare(grapheme, kind);
      if (!run.empty() && (next != kind || !continues_run(grapheme.begin))) {
        add_run(run, kind);
        run.begin = run.end;
      }
      run.end = grapheme.end;
      kind = next;
    }
    if (!run.empty()) add_run(run, kind);
    return std::move(out_);
  }

 private:
  [[nodiscard]] const Style& style_at(std::uint32_t character) const {
    return *text_.spans[spans_[character]].style;
  }

  bool find_fonts() {
    bool has_fonts = false;
    const FontChain* reported = nullptr;
    for (std::uint32_t i = 0; i < text_.spans.size(); ++i) {
      const Style* style = text_.spans[i].style;
      const bool is_same = i > 0 && style == text_.spans[i - 1].style;
      FontChain& chain = is_same ? *chains_.back() : chooser_.chain_for_text(style->font, line_);
      const Range range = text_.characters_of(i);
      const bool shows = std::any_of(shown_.begin() + range.begin, shown_.begin() + range.end,
                                     [](char32_t c) { return c > ' ' && c != kNoBreakSpace; });
      if (shows && !text_.spans[i].is_hidden && std::exchange(reported, &chain) != &chain) {
        chooser_.report(chain, line_);
      }
      has_fonts = has_fonts || !chain.choices.empty();
      chains_.push_back(&chain);
      out_.metrics.push_back(chain.metrics());
      spans_.resize(range.end, i);
    }
    return has_fonts;
  }

  void find_pieces() {
    pieces_.resize(text_.spans.size());
    for (std::size_t first = 0, i = 1; i <= pieces_.size(); ++i) {
      if (i < pieces_.size() && text_.spans[i].joint == Joint::flowing) continue;
      const Range piece{text_.characters_of(first).begin, text_.spans[i - 1].end};
      for (; first < i; ++first) pieces_[first] = piece;
    }
  }

  /// Shared characters take the script of what precedes them, or at the start of what follows.
  void describe_characters() {
    infos_.resize(shown_.size());
    std::ranges::transform(shown_, infos_.begin(), character_info);
    const auto first =
        std::ranges::find_if(infos_, [](const CharacterInfo& info) { return info.script != 0; });
    std::uint32_t script = first == infos_.end() ? 0 : first->script;
    for (CharacterInfo& info : infos_) script = info.script = info.script == 0 ? script : info.script;
  }

  [[nodiscard]] std::uint32_t end_of_grapheme(std::uint32_t begin) const {
    std::uint32_t end = begin + 1;
    if (is_control(shown_[begin])) return end;
    const std::uint32_t limit = std::min(begin + kLongestGrapheme, pieces_[spans_[begin]].end);
    while (end < limit && (infos_[end].kind == CharacterKind::mark || shown_[end] == kZeroWidthJoiner)) ++end;
    return end;
  }

  [[nodiscard]] bool continues_run(std::uint32_t character) const {
    if (infos_[character].kind == CharacterKind::mark) return false;  // one too many for its letter
    if (spans_[character] == spans_[character - 1]) return true;
    return text_.spans[spans_[character]].joint == Joint::flowing &&
           style_at(character) == style_at(character - 1);
  }

  [[nodiscard]] bool stands_upright(std::uint32_t character) const {
    const Orientation orientation = text_.spans[spans_[character]].orientation;
    return text_.is_vertical && (orientation == Orientation::upright ||
                                 (orientation == Orientation::mixed && is_upright(shown_[character])));
  }

  /// Chooses the font, and puts in the characters that it is to show.
  RunKind prepare(Range grapheme, const RunKind& previous) {
    const std::uint32_t first = grapheme.begin;
    FontChain& chain = *chains_[spans_[first]];
    if (chain.choices.empty()) return {};
    RunKind kind{&chain.choices.front(), infos_[first].script, levels_[first], stands_upright(first)};
    if (kind.is_upright) kind.level = 0;
    if (infos_[first].kind == CharacterKind::invisible) {
      if (is_control(shown_[first]) || shown_[first] == 0x2028 || shown_[first] == 0x2029) {
        shown_[first] = ' ';
      }
      if (first > 0 && previous.choice != nullptr && continues_run(first)) kind.choice = previous.choice;
      return kind;
    }
    needed_.clear();
    for (std::uint32_t i = first; i < grapheme.end; ++i) {
      if (i == first || (shown_[i] != kZeroWidthJoiner && !is_variation_selector(shown_[i]))) {
        needed_ += shown_[i];
      }
    }
    // HarfBuzz makes up the spaces that a font lacks from its plain one.
    if (infos_[first].kind == CharacterKind::space && needed_[0] < 0x2800) needed_[0] = ' ';
    if (const FontChoice* found = chooser_.choose(chain, needed_)) kind.choice = found;
    if (style_at(first).caps == Caps::small && to_upper_case(shown_[first]) != shown_[first] &&
        !kind.choice->font->face().has_feature(tag("smcp"))) {
      shown_[first] = to_upper_case(shown_[first]);
      kind.is_fake_small = true;
    }
    return kind;
  }

  [[nodiscard]] std::vector<RunGlyph> glyphs_of(Range run, const RunKind& kind) const {
    const Style& style = style_at(run.begin);
    std::vector<Setting> features;
    if (style.letter_spacing != 0 && !is_cursive(kind.script)) {
      features = {{tag("liga"), 0}, {tag("clig"), 0}};
    }
    if (style.caps == Caps::small) features.push_back({tag("smcp"), 1});
    features.insert(features.end(), style.features.begin(), style.features.end());
    std::vector<std::uint32_t> seams;
    for (std::uint32_t i = run.begin + 1; i < run.end; ++i) {
      if (spans_[i] != spans_[i - 1]) seams.push_back(i);
    }
    if (seams.size() > kMostSeams) {
      seams.clear();
      features.push_back({tag("liga"), 0});
    }
    return kind.choice->font->shape(
        {shown_, pieces_[spans_[run.begin]], run, kind.script,
         kind.level % 2 == 1 ? Direction::right_to_left : Direction::left_to_right, kind.is_upright,
         style.font.language, features, seams});
  }

  void add_run(Range run, const RunKind& kind) {
    if (kind.choice == nullptr) return;
    const std::vector<RunGlyph> glyphs = glyphs_of(run, kind);
    if (glyphs.size() > run.size()) check_glyph_count(glyph_count_ += glyphs.size() - run.size(), line_);
    const std::uint32_t first = next_index(out_.clusters);
    for (auto begin = glyphs.begin(); begin != glyphs.end();) {
      const auto end = std::find_if(begin, glyphs.end(),
                                    [&](const RunGlyph& g) { return g.character != begin->character; });
      add_cluster({begin, end}, kind);
      begin = end;
    }
    const std::span clusters = std::span(out_.clusters).subspan(first);
    if (kind.level % 2 == 1) std::ranges::reverse(clusters);
    for (std::size_t i = 0; i < clusters.size(); ++i) {
      clusters[i].characters.end = i + 1 < clusters.size() ? clusters[i + 1].characters.begin : run.end;
    }
  }

  void add_cluster(std::span<const RunGlyph> glyphs, const RunKind& kind) {
    const std::uint32_t first = glyphs.front().character;
    const Style& style = style_at(first);
    const Metrics& metrics = out_.metrics[spans_[first]];
    const double size = style.font.size * (kind.is_fake_small ? kFakeSmallCaps : 1);
    Cluster cluster{{first, first}, {next_index(out_.glyphs), 0}, spans_[first], kind.level};
    Loss loss = Loss::none;
    for (const RunGlyph& glyph : glyphs) {
      const Outline& outline = kind.choice->font->outline(glyph.index);
      if (outline.is_coloured) loss = Loss::colour;
      if (outline.is_damaged) loss = Loss::damage;
      if (glyph.index == 0) loss = Loss::character;
      if (glyph.index != 0 && outline.path.contour_count() > 0) {
        cluster.pen_width = style.font.size * outline.pen_width;
        const Vector offset = size * glyph.offset;
        // An upright glyph is turned against its line, and hangs on the line's centre.
        out_.glyphs.push_back(
            {&outline.path, kind.is_upright
                                ? Affine{0, -size, size, 0, cluster.advance + offset.y,
                                         (metrics.descent - metrics.ascent) / 2 - offset.x}
                                : Affine{size, 0, 0, size, cluster.advance + offset.x, offset.y}});
      }
      cluster.advance += size * glyph.advance;
    }
    cluster.glyphs.end = next_index(out_.glyphs);
    const char32_t character = text_.characters[first];
    const CharacterKind what = infos_[first].kind;
    if (loss == Loss::none && what == CharacterKind::ink && cluster.glyphs.empty()) loss = Loss::outline;
    if (what != CharacterKind::invisible && !text_.spans[cluster.span].is_hidden) {
      if (loss != Loss::none) warn(loss, cluster, *kind.choice);
      if (!cluster.glyphs.empty()) chooser_.report_choice(*chains_[cluster.span], *kind.choice, line_);
    }
    if (is_control(character)) cluster.advance *= character == '\t' ? kSpacesInTab : 0;
    if (what == CharacterKind::space || (what != CharacterKind::invisible && !is_cursive(kind.script))) {
      cluster.advance += style.letter_spacing;
    }
    if (is_word_separator(character)) cluster.advance += style.word_spacing;
    out_.clusters.push_back(cluster);
  }

  void warn(Loss loss, const Cluster& cluster, const FontChoice& choice) {
    std::uint32_t culprit = cluster.characters.begin;
    const std::uint32_t last = end_of_grapheme(culprit) - 1;
    while (loss == Loss::character && culprit < last && choice.has(shown_[culprit])) ++culprit;
    const std::string name = fmt::format("{} (U+{:04X})", quote(text_.utf8({culprit, culprit + 1})),
                                         static_cast<std::uint32_t>(text_.characters[culprit]));
    if (loss == Loss::character) {
      chooser_.warn(line_,
                    fmt::format("no font has the character {}, which was left out; install a font that "
                                "has it, or name one with --font",
                                name));
    } else if (loss == Loss::damage) {
      chooser_.warn(
          line_, fmt::format("the character {} has faulty path data in {}, and was left out in part or whole",
                             name, quote(choice.family)));
    } else if (loss == Loss::colour) {
      chooser_.warn(line_,
                    fmt::format("the character {} is a colour or bitmap glyph in {}, and {}; name a font "
                                "with plain outlines with --font",
                                name, quote(choice.family),
                                cluster.glyphs.empty() ? "was left out" : "lost its colours"));
    } else {
      chooser_.warn(line_,
                    fmt::format("the character {} has no outline in {}, and was left out; that is a colour "
                                "or bitmap font, or a damaged one",
                                name, quote(choice.family)));
    }
  }

  const Text& text_;
  FontChooser& chooser_;
  std::size_t& glyph_count_;
  int line_;
  std::u32string shown_;
  std::u32string needed_;
  std::vector<FontChain*> chains_;  ///< For each span.
  std::vector<Range> pieces_;       ///< For each span, the characters that flow together with it.
  // For each character.
  std::vector<std::uint32_t> spans_;
  std::vector<CharacterInfo> infos_;
  std::vector<std::uint8_t> levels_;
  Shaped out_;
};

}  // namespace

void check_glyph_count(std::size_t count, int line) {
  if (count > limits::kGlyphs) {
    throw Error(fmt::format("the text has more than {} glyphs; use --text drop", limits::kGlyphs), line);
  }
}

Shaped shape_text(const Text& text, FontChooser& chooser, std::size_t& glyph_count, int line) {
  return Shaper(text, chooser, glyph_count, line).shape();
}

}  // namespace pathflat::text
