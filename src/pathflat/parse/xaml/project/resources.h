#pragma once

#include "pathflat/base/options.h"
#include "pathflat/parse/expansion.h"
#include "pathflat/parse/xaml/project/markup_file.h"

namespace pathflat::xaml {

/// The resources that one input can reach: its own, those of the files that it merges, and the application's.
class Resources {
 public:
  /// Follows every Source, and warns of those that lead nowhere or in a circle.
  Resources(const xml::Document& document, const ReadOptions& options, ExpansionGuard& guard,
            Diagnostics& diagnostics);

  [[nodiscard]] const MarkupFile& input() const { return input_; }
  [[nodiscard]] const MarkupFile& file_of(xml::Element element) const;
  [[nodiscard]] bool has_styles() const { return has_styles_; }

  /// The entry in the nearest dictionary around `user`; no element if there is none.
  xml::Element find(std::string_view key, xml::Element user);
  /// The nearest style that has no key and targets the type.
  xml::Element implicit_style(std::string_view type, xml::Element user);
  /// Whether the entry is one theme's variant of a key that the theme in force has too.
  bool is_of_other_theme(xml::Element entry);

  /// The line of the input that is to answer for an element, which may be of another file.
  [[nodiscard]] int line_of(xml::Element element) const;
  void warn(xml::Element element, std::string_view message);
  void note(xml::Element element, std::string_view message);
  void warn_of_missing(std::string_view key, xml::Element user);

 private:
  struct MergedFile {
    const MarkupFile* markup;
    std::string_view name;
    xml::Element include;  ///< The first that names it; none for a file of the application.
  };
  struct Search {
    std::vector<const Dictionary*> order{};
    ElementMap<bool> is_open{};  ///< Of all that have been reached.
    bool reports_cycles = false;
  };
  using Table = Dictionary::Table Dictionary::*;

  void add_file(const MergedFile& file, const Diagnostics& diagnostics);
  /// The root of the file that a Source names, if it can be had.
  xml::Element follow(xml::Element include, std::string_view source);
  void report_unread(xml::Element include, std::string message);
  [[nodiscard]] xml::Element include_of(xml::Element element) const;
  [[nodiscard]] std::vector<xml::Element> themes_in_force(const Dictionary& dictionary) const;
  void collect(xml::Element owner, int depth, Search& search);
  /// The owner's dictionary and all that it merges, in the order of their precedence.
  std::span<const Dictionary* const> search_order(xml::Element owner);
  xml::Element find_in(std::span<const Dictionary* const> order, Table table, std::string_view key,
                       xml::Element user);
  xml::Element nearest(Table table, std::string_view key, xml::Element user);

  const MarkupFile input_;
  const ResourceLibrary* library_;
  ExpansionGuard& guard_;
  Diagnostics& diagnostics_;
  std::string_view theme_ = "Light";
  bool has_styles_;
  bool misses_files_ = false;
  std::unordered_map<const xml::Document*, MergedFile> files_;
  ElementMap<xml::Element> followed_;
  ElementMap<std::vector<const Dictionary*>> orders_;
  std::vector<const Dictionary*> application_;
  /// What the application's files could not merge. It concerns an input only once that misses a resource.
  std::vector<std::pair<xml::Element, std::string>> unread_by_application_;
};

}  // namespace pathflat::xaml
