#include "pathflat/parse/xaml/project/resources.h"

#include <array>
#include <utility>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xaml/project/library.h"

namespace pathflat::xaml {
namespace {

/// Searching this many dictionaries is about as much work as one small element.
constexpr std::size_t kDictionariesPerElement = 16;

/// "Dark" for both "Dark" and "{x:Static ThemeVariant.Dark}".
std::string_view theme_name(std::string_view text) {
  text = type_name(text);
  return text.substr(text.rfind('.') + 1);
}

/// Whether the key is named as those of WinUI, UWP, WPF and Avalonia are, which no project has a file for.
bool is_of_system_theme(std::string_view key) {
  if (key.starts_with("{x:Static")) key = type_name(key);
  const auto starts = [&](std::string_view start) { return key.starts_with(start); };
  const auto ends = [&](std::string_view end) { return key.ends_with(end); };
  const auto holds = [&](std::string_view part) { return key.find(part) != std::string_view::npos; };
  const std::string_view text_style =
      ends("TextBlockStyle") ? key.substr(0, key.rfind("TextBlockStyle")) : "";
  return std::ranges::any_of(std::array{"SystemAccent", "SystemAlt", "SystemBase", "SystemChrome",
                                        "SystemColor", "SystemControl", "SystemError", "SystemFonts.",
                                        "SystemList", "SystemParameters.", "SystemRegion", "TextOnAccent"},
                             starts) ||
         std::ranges::any_of(
             std::array{"ThemeBrush", "ThemeFontFamily", "ThemeFontSize", "ElevationBorderBrush"}, ends) ||
         // Fluent's names go on after these words, as in TextFillColorPrimaryBrush.
         (std::ranges::any_of(std::array{"FillColor", "StrokeColor"}, holds) && !starts("FillColor") &&
          !starts("StrokeColor") && !ends("Color") && !ends("ColorBrush") && !holds(".")) ||
         is_one_of(text_style, {"Base", "Body", "BodyStrong", "Caption", "Display", "Header", "Subheader",
                                "Subtitle", "Title", "TitleLarge"}) ||
         is_one_of(key, {"ControlCornerRadius", "OverlayCornerRadius", "AccentButtonStyle"});
}

}  // namespace

Resources::Resources(const xml::Document& document, const ReadOptions& options, ExpansionGuard& guard,
                     Diagnostics& diagnostics)
    : input_(document, options.location),
      library_(options.resources.get()),
      guard_(guard),
      diagnostics_(diagnostics),
      has_styles_(input_.has_styles()) {
  for (const std::string_view property : {"RequestedTheme", "RequestedThemeVariant"}) {
    if (theme_name(document.root().attribute(property).value_or("")) == "Dark") theme_ = "Dark";
  }
  Search of_input{.reports_cycles = true};
  for (const xml::Element include : input_.includes()) collect(include, 0, of_input);
  if (!library_) return;
  Search of_application{.reports_cycles = true};
  const auto files = library_->application();
  for (auto file = files.rbegin(); file != files.rend(); ++file) {
    add_file({(*file)->markup.get(), (*file)->name, {}}, (*file)->diagnostics);
    collect((*file)->markup->root(), 0, of_application);
  }
  application_ = std::move(of_application.order);
}

const MarkupFile& Resources::file_of(xml::Element element) const {
  return &element.document() == &input_.root().document() ? input_ : *files_.at(&element.document()).markup;
}

xml::Element Resources::include_of(xml::Element element) const {
  const auto file = files_.find(&element.document());
  return file == files_.end() ? xml::Element() : file->second.include;
}

int Resources::line_of(xml::Element element) const {
  while (element && files_.contains(&element.document())) element = include_of(element);
  return element ? element.line() : 0;
}

void Resources::warn(xml::Element element, std::string_view message) {
  const auto file = files_.find(&element.document());
  if (file == files_.end()) return diagnostics_.warn(element.line(), message);
  diagnostics_.warn(line_of(element), {std::string(file->second.name), element.line(), std::string(message)});
}

void Resources::note(xml::Element element, std::string_view message) {
  const auto file = files_.find(&element.document());
  if (file == files_.end()) return diagnostics_.note(element.line(), message);
  diagnostics_.note(line_of(element), {std::string(file->second.name), element.line(), std::string(message)});
}

void Resources::warn_of_missing(std::string_view key, xml::Element user) {
  if (is_of_system_theme(key)) {
    return warn(
        user,
        fmt::format("the resource {} belongs to the system's theme, and was ignored; to give it a value, "
                    "define it in a dictionary of your own",
                    quote(key)));
  }
  for (const auto& [include, message] : std::exchange(unread_by_application_, {})) warn(include, message);
  warn(user, fmt::format("the resource {} was not found, and was ignored; {}", quote(key),
                         misses_files_ ? "it may be in a dictionary that was not read"
                         : library_ && !library_->application().empty()
                             ? "it is in no dictionary that the input or the application merges"
                             : "name its file with --resources"));
}

void Resources::add_file(const MergedFile& file, const Diagnostics& diagnostics) {
  if (!files_.emplace(&file.markup->root().document(), file).second) return;
  has_styles_ = has_styles_ || file.markup->has_styles();
  for (const Warning& warning : diagnostics.warnings()) {
    diagnostics_.warn(line_of(file.include), {std::string(file.name), warning.line, warning.message});
  }
}

void Resources::report_unread(xml::Element include, std::string message) {
  misses_files_ = true;
  if (line_of(include) > 0) return warn(include, message);
  unread_by_application_.emplace_back(include, std::move(message));
}

xml::Element Resources::follow(xml::Element include, std::string_view source) {
  if (const auto known = followed_.find(include); known != followed_.end()) return known->second;
  const ResourceLibrary::File* file = library_ ? library_->find(source, file_of(include).path()) : nullptr;
  if (file && file->markup) {
    add_file({file->markup.get(), file->name, include}, file->diagnostics);
    return followed_[include] = file->markup->root();
  }
  const std::string cause = file       ? file->failure
                            : library_ ? "it is no file in the folders that --resources names"
                                       : "name the project's folder with --resources";
  report_unread(include, fmt::format("the dictionary {} was not read: {}", quote(source), cause));
  return followed_[include] = {};
}

std::vector<xml::Element> Resources::themes_in_force(const Dictionary& dictionary) const {
  std::vector<xml::Element> chosen;
  const auto choose = [&](std::string_view name) {
    for (const xml::Element theme : dictionary.themes) {
      if (theme_name(key_of(theme).value_or("")) == name) chosen.push_back(theme);
    }
  };
  choose(theme_);
  choose("Default");
  if (chosen.empty()) choose(theme_ == "Dark" ? "Light" : "Dark");
  return chosen;
}

void Resources::collect(xml::Element owner, int depth, Search& search) {
  const MarkupFile& file = file_of(owner);
  const Dictionary* dictionary = file.dictionary(owner);
  if (dictionary == nullptr || !search.is_open.emplace(owner, true).second) return;
  if (depth == limits::kReferenceDepth) {
    throw Error(fmt::format("merged dictionaries are past the nesting limit of {} levels", depth),
                line_of(owner));
  }
  guard_.charge(1, 0);
  if (!dictionary->entries.empty() || !dictionary->implicit_styles.empty()) {
    search.order.push_back(dictionary);
  }
  if (const xml::Element root = dictionary->source ? follow(owner, *dictionary->source) : xml::Element()) {
    const auto reached = search.is_open.find(root);
    if (reached != search.is_open.end() && reached->second && search.reports_cycles) {
      warn(owner, fmt::format("the dictionary {} merges itself; the cycle was cut here",
                              quote(*dictionary->source)));
    }
    collect(root, depth + 1, search);
  }
  // Avalonia asks its theme before the merged dictionaries, and WinUI after them.
  std::vector<xml::Element> further(dictionary->merged.rbegin(), dictionary->merged.rend());
  const std::vector<xml::Element> themes = themes_in_force(*dictionary);
  further.insert(file.dialect() == Dialect::avalonia ? further.begin() : further.end(), themes.begin(),
                 themes.end());
  for (const xml::Element merged : further) collect(merged, depth + 1, search);
  search.is_open[owner] = false;
}

std::span<const Dictionary* const> Resources::search_order(xml::Element owner) {
  if (!file_of(owner).dictionary(owner)) return {};
  if (const auto known = orders_.find(owner); known != orders_.end()) return known->second;
  Search search;
  collect(owner, 0, search);
  return orders_[owner] = std::move(search.order);
}

xml::Element Resources::find_in(std::span<const Dictionary* const> order, Table table, std::string_view key,
                                xml::Element user) {
  guard_.charge(order.size() / kDictionariesPerElement, 0);
  for (const Dictionary* dictionary : order) {
    const auto found = (dictionary->*table).find(key);
    if (found != (dictionary->*table).end() && found->second != user) return found->second;
  }
  return {};
}

xml::Element Resources::nearest(Table table, std::string_view key, xml::Element user) {
  for (xml::Element owner = user; owner; owner = owner.parent() ? owner.parent() : include_of(owner)) {
    if (const xml::Element found = find_in(search_order(owner), table, key, user)) return found;
  }
  return find_in(application_, table, key, user);
}

xml::Element Resources::find(std::string_view key, xml::Element user) {
  return nearest(&Dictionary::entries, key, user);
}

xml::Element Resources::implicit_style(std::string_view type, xml::Element user) {
  return nearest(&Dictionary::implicit_styles, type, user);
}

bool Resources::is_of_other_theme(xml::Element entry) {
  for (xml::Element theme = entry; theme.parent(); theme = theme.parent()) {
    const xml::Element holder = theme.parent();
    if (property_name(holder) != "ThemeDictionaries" || !holder.parent()) continue;
    const xml::Element in_force =
        find_in(search_order(holder.parent()), &Dictionary::entries, key_of(entry).value_or(""), {});
    return in_force && in_force != entry;
  }
  return false;
}

}  // namespace pathflat::xaml
