#ifdef PATHFLAT_HAS_TEXT

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>

#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/text/engine/font.h"
#include "pathflat/text/font_files.h"

// The installed fonts where there is no fontconfig.
namespace pathflat::text {
namespace {

/// The first of these is what fontconfig's stock rules choose on most systems.
constexpr std::pair<std::string_view, std::string_view> kPreferredFamilies[] = {
    {"serif", "Noto Serif,DejaVu Serif,Times New Roman"},
    {"sans-serif", "Noto Sans,DejaVu Sans,Verdana,Arial"},
    {"monospace", "Noto Sans Mono,DejaVu Sans Mono,Inconsolata,Andale Mono,Courier New"},
    {"system-ui", "Cantarell,Noto Sans UI,Segoe UI,Noto Sans,DejaVu Sans"},
    {"cursive", "Zapfino,Comic Sans MS,Noto Sans,DejaVu Sans"},
    {"fantasy", "Impact,Noto Sans,DejaVu Sans"},
    {"math", "XITS Math,STIX Two Math,Cambria Math,Latin Modern Math,DejaVu Math TeX Gyre"}};

/// Chinese, Japanese and Korean share characters but not their shapes. The first language that fits counts.
constexpr std::pair<std::string_view, std::string_view> kFamiliesByLanguage[] = {
    {"ja", "Noto Sans CJK JP,Yu Gothic,Meiryo,Hiragino Sans"},
    {"ko", "Noto Sans CJK KR,Malgun Gothic,Apple SD Gothic Neo"},
    {"zh-hant", "Noto Sans CJK TC,Microsoft JhengHei,PingFang TC"},
    {"zh-tw", "Noto Sans CJK TC,Microsoft JhengHei,PingFang TC"},
    {"zh-hk", "Noto Sans CJK HK,Microsoft JhengHei,PingFang HK"},
    {"zh", "Noto Sans CJK SC,Microsoft YaHei,PingFang SC"}};

/// Empty if the environment has no such variable.
std::string folder_in(const char* variable) {
#ifdef _WIN32  // its getenv answers in a code page
  const wchar_t* const value = _wgetenv(to_file_path(variable).c_str());
#else
  const char* const value = std::getenv(variable);
#endif
  return value == nullptr ? "" : from_file_path(std::filesystem::path(value));
}

/// Those that exist of the folders in which Linux, macOS and Windows keep the system's fonts and the user's.
std::vector<std::string> usual_font_folders() {
  std::vector<std::string> folders{"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts",
                                   "/Library/Fonts"};
  constexpr std::pair<const char*, std::string_view> kBelowVariables[] = {
      {"XDG_DATA_HOME", "/fonts"}, {"HOME", "/.local/share/fonts"},
      {"HOME", "/.fonts"},         {"HOME", "/Library/Fonts"},
      {"WINDIR", "/Fonts"},        {"LOCALAPPDATA", "/Microsoft/Windows/Fonts"}};
  for (const auto& [variable, below] : kBelowVariables) {
    const std::string top = folder_in(variable);
    if (!top.empty()) folders.push_back(top + std::string(below));
  }
  std::erase_if(folders, [](const std::string& folder) {
    std::error_code error;
    return !std::filesystem::is_directory(to_file_path(folder), error);
  });
  return folders;
}

/// A face of which only the tables that are asked for are read, since a system's fonts may fill a gigabyte.
class StoredFace {
 public:
  StoredFace(const std::string& path, std::size_t index) : path_(to_file_path(path)) {
    constexpr std::size_t kHeaderBytes = 12;
    constexpr std::size_t kRecordBytes = 16;
    const std::string head = read(0, kHeaderBytes);
    const bool is_collection = head.starts_with("ttcf");
    if (index >= (is_collection ? number_in(head, 8, 4) : 1)) return;
    const std::size_t start = is_collection ? number_in(read(kHeaderBytes + 4 * index, 4), 0, 4) : 0;
    const std::string records =
        read(start + kHeaderBytes, kRecordBytes * number_in(read(start + 4, 2), 0, 2));
    for (std::size_t at = 0; at < records.size(); at += kRecordBytes) {
      places_[number_in(records, at, 4)] = {number_in(records, at + 8, 4), number_in(records, at + 12, 4)};
    }
  }

  [[nodiscard]] bool exists() const { return !places_.empty(); }
  [[nodiscard]] bool has_any_table(std::initializer_list<std::string_view> names) const {
    return std::ranges::any_of(names, [&](std::string_view name) { return places_.contains(tag(name)); });
  }

  /// It must not outlive this.
  Owned<hb_face_t> tables() {
    const auto fetch = [](hb_face_t* /*face*/, hb_tag_t name, void* data) -> hb_blob_t* {
      const auto& self = *static_cast<const StoredFace*>(data);
      const auto place = self.places_.find(name);
      if (place == self.places_.end()) return nullptr;
      return blob_of(self.read(place->second.first, place->second.second)).release();
    };
    return {hb().hb_face_create_for_tables(fetch, this, nullptr), hb().hb_face_destroy};
  }

 private:
  static std::uint32_t number_in(std::string_view bytes, std::size_t at, std::size_t size) {
    return tag(bytes.substr(std::min(at, bytes.size()), size));
  }

  /// Empty unless all of it is there.
  [[nodiscard]] std::string read(std::size_t offset, std::size_t size) const {
    constexpr std::size_t kLargestTable = std::size_t{16} << 20;  // of those with names and characters
    std::string bytes(size <= kLargestTable ? size : 0, '\0');
    std::ifstream file(path_, std::ios::binary);
    file.seekg(static_cast<std::streamoff>(offset));
    return file.read(bytes.data(), std::ssize(bytes)) ? bytes : "";
  }

  std::filesystem::path path_;
  std::map<std::uint32_t, std::pair<std::size_t, std::size_t>> places_;  ///< Each table's offset and size.
};

class FolderFonts final : public InstalledFonts {
 public:
  FolderFonts() {
    std::vector<std::string> paths;
    for (const std::string& folder : usual_font_folders()) {
      std::ranges::move(font_files_at(folder), std::back_inserter(paths));
    }
    std::ranges::sort(paths);
    paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
    std::erase_if(paths, is_svg_file);
    for (const std::string& path : paths) add_file(path);
  }

  [[nodiscard]] std::span<const InstalledFace> faces() const override { return faces_; }

  [[nodiscard]] std::vector<Alias> aliases(const std::string& family) const override {
    std::vector<Alias> found;
    for (const std::string_view name : split(find_keyword(kPreferredFamilies, family).value_or(""), ",")) {
      found.push_back({std::string(name)});
    }
    return found;
  }

  const InstalledFace* covering(char32_t character, const std::string& language) override {
    const auto* own = std::ranges::find_if(kFamiliesByLanguage, [&](const auto& entry) {
      return starts_with_ignoring_case(language + '-', std::string(entry.first) + '-');
    });
    std::vector<std::string_view> families =
        split(own == std::end(kFamiliesByLanguage) ? "" : own->second, ",");
    std::ranges::copy(split(find_keyword(kPreferredFamilies, "sans-serif").value_or(""), ","),
                      std::back_inserter(families));
    for (const std::string_view family : families) {
      for (std::size_t i = 0; i < faces_.size(); ++i) {
        if (faces_[i].names.front() == family && has_character(i, character)) return &faces_[i];
      }
    }
    const InstalledFace* coloured = nullptr;
    for (std::size_t i = 0; i < faces_.size(); ++i) {
      if (!has_character(i, character)) continue;
      if (!entries_[i].stored->has_any_table({"CBDT", "sbix", "SVG ", "COLR"})) return &faces_[i];
      if (coloured == nullptr) coloured = &faces_[i];
    }
    return coloured;
  }

 private:
  struct Entry {
    std::unique_ptr<StoredFace> stored;
    Owned<hb_font_t> font{nullptr, nullptr};  ///< Once its characters have been asked for.
  };

  void add_file(const std::string& path) {
    for (std::size_t index = 0; index < kMostFacesInFile; ++index) {
      auto stored = std::make_unique<StoredFace>(path, index);
      if (!stored->exists()) return;
      if (!stored->has_any_table({"glyf", "CFF ", "CFF2", "CBDT", "sbix", "SVG "})) continue;
      std::vector<std::string> names = names_in(stored->tables().get());
      if (names.empty()) continue;
      faces_.push_back({path, index, std::move(names)});
      entries_.push_back({std::move(stored)});
    }
  }

  bool has_character(std::size_t face, char32_t character) {
    auto& [stored, font] = entries_[face];
    if (!font) font = {hb().hb_font_create(stored->tables().get()), hb().hb_font_destroy};
    hb_codepoint_t glyph = 0;
    return hb().hb_font_get_nominal_glyph(font.get(), character, &glyph) != 0 && glyph != 0;
  }

  std::vector<InstalledFace> faces_;
  std::vector<Entry> entries_;  ///< One for each face.
};

}  // namespace

std::unique_ptr<InstalledFonts> open_font_folders() { return std::make_unique<FolderFonts>(); }

}  // namespace pathflat::text

#endif
