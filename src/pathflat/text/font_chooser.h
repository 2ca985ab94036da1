#pragma once

#include <map>
#include <set>

#include "pathflat/text/engine/engine.h"
#include "pathflat/text/typesetter.h"

namespace pathflat::text {

struct Family;

struct FontChoice {
  const Font* font = nullptr;
  std::string_view family{};
  std::span<const Interval<char32_t>> characters{};  ///< Empty for all that the font has.

  [[nodiscard]] bool has(char32_t character) const;
};

/// The fonts that answer a query, best first.
struct FontChain {
  const FontQuery* query = nullptr;
  std::vector<FontChoice> choices;
  std::map<char32_t, std::optional<FontChoice>> fallbacks;  ///< For characters that none of those has.
  std::string warning;
  std::string note;
  std::string_view imposed;  ///< The family that all text is to be in, if the chain starts with it.

  [[nodiscard]] Metrics metrics() const {
    return choices.empty() ? Metrics{} : choices.front().font->metrics().scaled(query->size);
  }
};

/// Finds the fonts for one drawing, among its own and those of the library.
class FontChooser {
 public:
  FontChooser(const ReadOptions& options, Diagnostics& diagnostics);

  bool add_font(EmbeddedFont font, int line);
  bool add_font_file(std::string_view file_name, const std::string& family, int line);
  bool has_family(std::string_view name, int line);

  /// Says nothing yet, since a font that only sets white space is not missed.
  FontChain& chain_for(const FontQuery& query, int line);
  /// The same, with the family that all text is to be in before the query's.
  FontChain& chain_for_text(const FontQuery& query, int line);
  /// Tells of what is not as the query asked.
  void report(const FontChain& chain, int line);
  /// Tells if a character is not drawn in the family that all text is to be in.
  void report_choice(const FontChain& chain, const FontChoice& choice, int line);
  /// The first font that has a character with its marks, or else without them. Null if none has it.
  const FontChoice* choose(FontChain& chain, std::u32string_view grapheme);

  void warn(int line, std::string_view message) { diagnostics_.warn(line, message); }

 private:
  struct OwnFace {
    std::string family;
    std::shared_ptr<const Face> face;
    Traits traits;
    std::vector<Interval<char32_t>> characters;
    bool hides_family = true;
  };

  /// Whether the font libraries are there.
  bool start(int line);
  void count_name(std::string_view name, int line);
  void add_family(const std::string& name, FontChain& chain, int line);
  void add_last_resort(FontChain& chain);

  std::shared_ptr<const FontLibrary> library_;
  std::optional<std::string> imposed_family_;
  Diagnostics& diagnostics_;
  bool has_started_ = false;
  std::string failure_;
  std::multimap<std::string, OwnFace> own_;
  std::size_t own_count_ = 0;
  std::size_t own_bytes_ = 0;
  std::set<std::string, std::less<>> names_;
  std::map<FontQuery, FontChain> chains_;
};

}  // namespace pathflat::text
