#ifdef PATHFLAT_LINKS_FONT_LIBRARIES

#include "pathflat/text/engine/font.h"

// A release has no fontconfig, since one that is linked in would misread the rules of a newer system.
std::unique_ptr<pathflat::text::InstalledFonts> pathflat::text::open_installed_fonts() {
  return open_font_folders();
}

#elif defined(PATHFLAT_HAS_TEXT)

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "pathflat/base/error.h"
#include "pathflat/text/engine/font.h"

namespace pathflat::text {
namespace {

struct Fontconfig {
  SharedLibrary library{"fontconfig", 1};
  PATHFLAT_IMPORT(FcCharSetHasChar);
  PATHFLAT_IMPORT(FcConfigDestroy);
  PATHFLAT_IMPORT(FcConfigGetFonts);
  PATHFLAT_IMPORT(FcConfigSubstitute);
  PATHFLAT_IMPORT(FcFontSetDestroy);
  PATHFLAT_IMPORT(FcFontSort);
  PATHFLAT_IMPORT(FcInitLoadConfigAndFonts);
  PATHFLAT_IMPORT(FcPatternAddInteger);
  PATHFLAT_IMPORT(FcPatternAddString);
  PATHFLAT_IMPORT(FcPatternCreate);
  PATHFLAT_IMPORT(FcPatternDestroy);
  PATHFLAT_IMPORT(FcPatternGetBool);
  PATHFLAT_IMPORT(FcPatternGetCharSet);
  PATHFLAT_IMPORT(FcPatternGetInteger);
  PATHFLAT_IMPORT(FcPatternGetString);
  PATHFLAT_IMPORT(FcPatternGetWithBinding);
};

const Fontconfig& fc() { return loaded<Fontconfig>(); }

std::vector<std::string> strings_of(const FcPattern* pattern, const char* property) {
  std::vector<std::string> strings;
  FcChar8* value = nullptr;
  for (int i = 0; fc().FcPatternGetString(pattern, property, i, &value) == FcResultMatch; ++i) {
    strings.emplace_back(reinterpret_cast<const char*>(value));
  }
  return strings;
}

void add_string(FcPattern* pattern, const char* property, const std::string& value) {
  fc().FcPatternAddString(pattern, property, reinterpret_cast<const FcChar8*>(value.c_str()));
}

/// Without its names. Nothing for Type 1 and bitmap formats, which HarfBuzz does not read.
std::optional<InstalledFace> locate(const FcPattern* pattern) {
  const auto paths = strings_of(pattern, FC_FILE);
  const auto formats = strings_of(pattern, FC_FONTFORMAT);
  if (paths.empty() || formats.empty() || (formats[0] != "TrueType" && formats[0] != "CFF")) {
    return std::nullopt;
  }
  int index = 0;
  fc().FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
  // The upper half numbers the named instances of a variable font.
  const auto both = static_cast<std::size_t>(index);
  return InstalledFace{paths[0], both & 0xFFFFU, {}, both >> 16U};
}

std::span<FcPattern* const> patterns_of(const FcFontSet* set) {
  if (set == nullptr) return {};
  return {set->fonts, static_cast<std::size_t>(set->nfont)};
}

bool is_stored_before(const InstalledFace& a, const InstalledFace& b) {
  return std::tie(a.path, a.index, a.instance) < std::tie(b.path, b.index, b.instance);
}

class ConfiguredFonts final : public InstalledFonts {
 public:
  ConfiguredFonts() : config_(fc().FcInitLoadConfigAndFonts(), fc().FcConfigDestroy) {
    if (!config_) return;
    for (const FcPattern* pattern : patterns_of(fc().FcConfigGetFonts(config_.get(), FcSetSystem))) {
      auto face = locate(pattern);
      if (!face) continue;
      for (const char* property : {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME}) {
        for (std::string& name : strings_of(pattern, property)) face->names.push_back(std::move(name));
      }
      if (!face->names.empty()) faces_.push_back(std::move(*face));
    }
    std::ranges::stable_sort(faces_, is_stored_before);
  }

  [[nodiscard]] std::span<const InstalledFace> faces() const override { return faces_; }

  [[nodiscard]] std::vector<Alias> aliases(const std::string& family) const override {
    std::vector<Alias> found;
    if (!config_) return found;
    const Owned<FcPattern> pattern(fc().FcPatternCreate(), fc().FcPatternDestroy);
    add_string(pattern.get(), FC_FAMILY, family);
    substitute(pattern.get(), "");
    bool is_preferred = true;  // until the family itself comes
    FcValue value{};
    FcValueBinding binding{};
    for (int i = 0;
         fc().FcPatternGetWithBinding(pattern.get(), FC_FAMILY, i, &value, &binding) == FcResultMatch; ++i) {
      if (value.type != FcTypeString) continue;
      found.push_back(
          {reinterpret_cast<const char*>(value.u.s), is_preferred || binding != FcValueBindingWeak});
      is_preferred = is_preferred && found.back().family != family;
    }
    // A rule that replaces the family leaves nothing to tell its choice from the defaults after it.
    if (is_preferred) {
      for (std::size_t i = 1; i < found.size(); ++i) found[i].is_equivalent = false;
    }
    return found;
  }

  const InstalledFace* covering(char32_t character, const std::string& language) override {
    if (!config_) return nullptr;
    const InstalledFace* coloured = nullptr;
    for (const FcPattern* pattern : patterns_of(ranking(language))) {
      FcCharSet* characters = nullptr;
      if (fc().FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) != FcResultMatch ||
          fc().FcCharSetHasChar(characters, character) == FcFalse) {
        continue;
      }
      const auto place = locate(pattern);
      const auto face = place ? std::ranges::lower_bound(faces_, *place, is_stored_before) : faces_.end();
      if (face == faces_.end() || face->path != place->path) continue;
      FcBool has_colour = FcFalse;
      fc().FcPatternGetBool(pattern, FC_COLOR, 0, &has_colour);
      if (has_colour == FcFalse) return &*face;
      if (coloured == nullptr) coloured = &*face;
    }
    return coloured;
  }

 private:
  /// Some language is always given, since fontconfig would otherwise go by the user's locale.
  void substitute(FcPattern* pattern, const std::string& language) const {
    add_string(pattern, FC_LANG, language.empty() ? "en" : language);
    fc().FcConfigSubstitute(config_.get(), pattern, FcMatchPattern);
  }

  const FcFontSet* ranking(const std::string& language) {
    if (const auto known = rankings_.find(language); known != rankings_.end()) return known->second.get();
    const Owned<FcPattern> pattern(fc().FcPatternCreate(), fc().FcPatternDestroy);
    fc().FcPatternAddInteger(pattern.get(), FC_WEIGHT, FC_WEIGHT_REGULAR);
    fc().FcPatternAddInteger(pattern.get(), FC_SLANT, FC_SLANT_ROMAN);
    fc().FcPatternAddInteger(pattern.get(), FC_WIDTH, FC_WIDTH_NORMAL);
    substitute(pattern.get(), language);
    FcResult result{};
    Owned<FcFontSet> sorted(fc().FcFontSort(config_.get(), pattern.get(), FcFalse, nullptr, &result),
                            fc().FcFontSetDestroy);
    return rankings_.emplace(language, std::move(sorted)).first->second.get();
  }

  Owned<FcConfig> config_;
  std::vector<InstalledFace> faces_;
  std::map<std::string, Owned<FcFontSet> > rankings_;
};

}  // namespace

std::unique_ptr<InstalledFonts> open_installed_fonts() {
  try {
    fc();
  } catch (const Error&) {
    return open_font_folders();
  }
  return std::make_unique<ConfiguredFonts>();
}

}  // namespace pathflat::text

#endif
