#include "pathflat/text/font_chooser.h"

#include <algorithm>
#include <utility>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/text/family_names.h"
#include "pathflat/text/font_library.h"
#include "pathflat/text/limits.h"
#include "pathflat/text/matching.h"

namespace pathflat::text {
namespace {

/// Among the faces that have the character, if one is given.
std::optional<FontChoice> best_face(const Family& family, const FontQuery& query,
                                    std::optional<char32_t> character = std::nullopt) {
  const Face* best = nullptr;
  for (const auto& face : family.faces) {
    if (best != nullptr && !(mismatch(face->traits(), query) < mismatch(best->traits(), query))) continue;
    if (!character || face->has_character(*character)) best = face.get();
  }
  if (best == nullptr) return std::nullopt;
  return FontChoice{&best->font(instance_for(best->traits(), query)), family.name};
}

std::string not_found(std::string_view wanted, std::string_view used) {
  return fmt::format("the font {} was not found, and {} was used; install it, or name its file with --font",
                     quote(wanted), quote(used));
}

}  // namespace

bool FontChoice::has(char32_t character) const {
  return (characters.empty() ||
          std::ranges::any_of(characters, [&](auto range) { return range.holds(character); })) &&
         font->face().has_character(character);
}

FontChooser::FontChooser(const ReadOptions& options, Diagnostics& diagnostics)
    : library_(options.fonts ? options.fonts : std::make_shared<const FontLibrary>(FontOptions{})),
      imposed_family_(options.font_family),
      diagnostics_(diagnostics) {}

bool FontChooser::start(int line) {
  if (std::exchange(has_started_, true)) return failure_.empty();
  try {
    for (const std::string& path : library_->ask([](Catalogue& fonts) { return fonts.damaged_files(); })) {
      warn(line, fmt::format("the file '{}' is damaged or is no font, and was not used", printable(path)));
    }
  } catch (const Error& error) {
    failure_ = fmt::format("text was left out, because {}; convert it to paths first", error.what());
  }
  return failure_.empty();
}

void FontChooser::count_name(std::string_view name, int line) {
  if (names_.contains(name)) return;
  names_.emplace(name);
  if (names_.size() > limits::kFontNames) {
    throw Error(fmt::format("the text names more than {} font families and languages; use --text drop",
                            limits::kFontNames),
                line);
  }
}

bool FontChooser::add_font(EmbeddedFont font, int line) {
  if (!start(line)) return false;
  const auto face = font.face ? font.face : open_font_bytes(std::move(font.bytes));
  own_bytes_ += face ? face->byte_count() : 0;
  if (++own_count_ > limits::kEmbeddedFonts || own_bytes_ > limits::kEmbeddedFontBytes) {
    throw Error(
        fmt::format("there are more than {} embedded fonts, or more than {} MB of them; use --text drop",
                    limits::kEmbeddedFonts, limits::kEmbeddedFontBytes >> 20U),
        line);
  }
  if (!face) {
    warn(line,
         fmt::format("the embedded font {} is damaged, too large or in an unknown format, and was not used",
                     quote(font.family)));
    return false;
  }
  const Traits& own = face->traits();
  const Traits traits{font.weight.value_or(own.weight), font.stretch.value_or(own.stretch),
                      font.slant ? Interval<Slant>{*font.slant, *font.slant} : own.slant};
  own_.emplace(family_key(font.family),
               OwnFace{font.family, face, traits, std::move(font.characters), !font.face});
  return true;
}

bool FontChooser::add_font_file(std::string_view file_name, const std::string& family, int line) {
  if (!start(line)) return false;
  count_name(file_name, line);
  const auto face = library_->ask([&](Catalogue& fonts) { return fonts.first_face_of(file_name); });
  if (!face) return false;
  if (!own_.contains(family_key(family))) {
    own_.emplace(family_key(family), OwnFace{family, face, face->traits(), {}});
  }
  return true;
}

bool FontChooser::has_family(std::string_view name, int line) {
  return start(line) && (own_.contains(family_key(name)) ||
                         library_->ask([&](Catalogue& fonts) { return fonts.find(name); }) != nullptr);
}

void FontChooser::add_family(const std::string& name, FontChain& chain, int line) {
  const FontQuery& query = *chain.query;
  const std::string key = family_key(name);
  if (const auto [begin, end] = own_.equal_range(key); begin != end) {
    const auto best = std::min_element(begin, end, [&](const auto& a, const auto& b) {
      return mismatch(a.second.traits, query) < mismatch(b.second.traits, query);
    });
    // Faces of one style are pieces of one font, and the last one is tried first.
    for (auto entry = end; entry != begin;) {
      const OwnFace& own = (--entry)->second;
      if (own.traits != best->second.traits) continue;
      chain.choices.push_back({&own.face->font(instance_for(own.traits, query)), own.family, own.characters});
    }
    if (best->second.hides_family) return;
  }
  count_name(name, line);
  const Family* family = library_->ask([&](Catalogue& fonts) { return fonts.find(name); });
  const bool is_found = family != nullptr;
  if (!is_found) family = library_->ask([&](Catalogue& fonts) { return fonts.stand_in(name); });
  // A font of emoji has digits and spaces too, and must not take those from fonts with outlines.
  if (family == nullptr || family->faces.front()->is_for_emoji()) return;
  if (!is_found && chain.choices.empty() && generic_name(key).empty()) {
    chain.note =
        fmt::format("the font {} is drawn with its equivalent, {}", quote(name), quote(family->name));
  }
  chain.choices.push_back(*best_face(*family, query));
}

void FontChooser::add_last_resort(FontChain& chain) {
  const Family* family =
      library_->ask([&](Catalogue& fonts) { return fonts.last_resort(chain.query->fallback); });
  if (family == nullptr) {
    chain.warning =
        library_->options().system == SystemFonts::use
            ? "text was left out, because no font is installed; install the package fonts-liberation, "
              "or name a font with --font"
            : "text was left out, because no font was given; name one with --font, or install the "
              "package fonts-liberation and leave out --no-system-fonts";
    return;
  }
  chain.choices.push_back(*best_face(*family, *chain.query));
  // A generic family leaves the choice to us.
  const auto is_generic = [](const std::string& name) { return !generic_name(family_key(name)).empty(); };
  if (chain.query->families.empty() || std::ranges::any_of(chain.query->families, is_generic)) return;
  chain.warning = not_found(chain.query->families.front(), family->name);
}

FontChain& FontChooser::chain_for(const FontQuery& query, int line) {
  const auto [entry, is_new] = chains_.try_emplace(query);
  FontChain& chain = entry->second;
  if (!is_new) return chain;
  chain.query = &entry->first;
  if (chains_.size() > limits::kFontStyles) {
    throw Error(fmt::format("the text has more than {} different fonts and sizes; use --text drop",
                            limits::kFontStyles),
                line);
  }
  if (!start(line)) {
    chain.warning = failure_;
    return chain;
  }
  count_name(query.language, line);
  for (const std::string& name :
       std::span(query.families).first(std::min(query.families.size(), limits::kFontListLength))) {
    add_family(name, chain, line);
  }
  if (chain.choices.empty()) add_last_resort(chain);
  return chain;
}

FontChain& FontChooser::chain_for_text(const FontQuery& query, int line) {
  if (!imposed_family_) return chain_for(query, line);
  FontQuery imposed = query;
  imposed.families.insert(imposed.families.begin(), *imposed_family_);
  FontChain& chain = chain_for(imposed, line);
  if (chain.choices.empty() || !chain.imposed.empty() || !chain.warning.empty()) return chain;
  FontChain alone;
  alone.query = chain.query;
  add_family(*imposed_family_, alone, line);
  if (alone.choices.empty()) {
    chain.warning = not_found(*imposed_family_, chain.choices.front().family);
  } else {
    chain.imposed = chain.choices.front().family;
  }
  return chain;
}

void FontChooser::report_choice(const FontChain& chain, const FontChoice& choice, int line) {
  if (chain.imposed.empty() || choice.family == chain.imposed) return;
  diagnostics_.note(line, fmt::format("characters that the font {} lacks are drawn with {}",
                                      quote(chain.imposed), quote(choice.family)));
}

void FontChooser::report(const FontChain& chain, int line) {
  if (!chain.warning.empty()) warn(line, chain.warning);
  if (!chain.note.empty()) diagnostics_.note(line, chain.note);
}

const FontChoice* FontChooser::choose(FontChain& chain, std::u32string_view grapheme) {
  const auto fallback = [&](char32_t character) {
    const auto [entry, is_new] = chain.fallbacks.try_emplace(character);
    if (is_new) {
      const Family* family =
          library_->ask([&](Catalogue& fonts) { return fonts.covering(character, chain.query->language); });
      if (family != nullptr) entry->second = best_face(*family, *chain.query, character);
    }
    return entry->second ? &*entry->second : nullptr;
  };
  const auto has_all = [&](const FontChoice& choice) {
    return std::ranges::all_of(grapheme, [&](char32_t character) { return choice.has(character); });
  };
  if (const auto whole = std::ranges::find_if(chain.choices, has_all); whole != chain.choices.end()) {
    return &*whole;
  }
  for (const char32_t character : grapheme) {
    if (const FontChoice* other = fallback(character); other != nullptr && has_all(*other)) return other;
  }
  return grapheme.size() > 1 ? choose(chain, grapheme.substr(0, 1)) : nullptr;
}

}  // namespace pathflat::text
