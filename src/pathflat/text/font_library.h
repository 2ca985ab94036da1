#pragma once

#include <map>
#include <mutex>

#include "pathflat/text/engine/engine.h"
#include "pathflat/text/fonts.h"

namespace pathflat {
namespace text {

struct Family {
  std::string name;
  Faces faces;
};

/// For a format that the engine does not read. It takes a file's bytes, and answers as `open_font_file` does.
using FontReader = Faces (*)(std::string bytes);

/// The given and the installed fonts, by family. Every answer depends on the fonts alone, and never on what
/// was asked before. Results live as long as the catalogue.
class Catalogue {
 public:
  /// Throws Error if the font libraries are missing.
  Catalogue(const FontOptions& options, FontReader read_other);

  /// The given files that are no fonts.
  [[nodiscard]] const std::vector<std::string>& damaged_files() const { return damaged_files_; }
  [[nodiscard]] std::vector<std::string> installed_files_read() const;
  /// Each of these returns null if there is none.
  /// The name may also be that of one face, or of a family with a style that it has.
  const Family* find(std::string_view name);
  /// For a generic family, or for one that has an equivalent.
  const Family* stand_in(std::string_view name);
  const Family* last_resort(Fallback fallback);
  const Family* covering(char32_t character, const std::string& language);
  /// Of the file with this name, in any folder and letter case.
  std::shared_ptr<const Face> first_face_of(std::string_view file_name);

 private:
  std::shared_ptr<const Face> open(const InstalledFace& face);
  void add_given_file(const std::string& path, const Faces& faces);
  InstalledFonts* installed();
  const Family* listed(const std::string& key);
  const Family* with_style(const Family* family, const std::string& key, std::string_view style);
  const Family* equivalent(const std::string& key, const std::string& name);
  const Family* first_of(std::span<const std::string_view> names);
  const Family* look_for_stand_in(const std::string& key, const std::string& name);

  SystemFonts system_;
  std::vector<std::string> damaged_files_;
  std::map<std::string, Family> given_;
  std::vector<const Family*> given_order_;
  std::map<std::string, std::shared_ptr<const Face>> given_files_;
  std::unique_ptr<InstalledFonts> installed_;
  std::map<std::string, std::vector<const InstalledFace*>> installed_names_;
  std::map<std::string, Faces> installed_files_;
  std::map<std::string, Family> installed_families_;
  std::map<std::pair<const Family*, std::string>, Family> styled_;  ///< By their family and their key.
  std::map<std::string, const Family*> stand_ins_;
};

}  // namespace text

/// Lets threads share one catalogue, which is made at its first use.
class FontLibrary {
 public:
  explicit FontLibrary(FontOptions options, text::FontReader read_other = nullptr)
      : options_(std::move(options)), read_other_(read_other) {}

  [[nodiscard]] const FontOptions& options() const { return options_; }

  [[nodiscard]] std::vector<std::string> installed_files_read() const {
    const std::lock_guard lock(mutex_);
    return catalogue_ ? catalogue_->installed_files_read() : std::vector<std::string>();
  }

  template <class Question>
  auto ask(Question&& question) const {
    const std::lock_guard lock(mutex_);
    if (!catalogue_) catalogue_ = std::make_unique<text::Catalogue>(options_, read_other_);
    return question(*catalogue_);
  }

 private:
  FontOptions options_;
  text::FontReader read_other_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<text::Catalogue> catalogue_;
};

}  // namespace pathflat
