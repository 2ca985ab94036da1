#include "pathflat/text/font_library.h"

#include <algorithm>
#include <array>
#include <filesystem>

#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/text/family_names.h"
#include "pathflat/text/font_files.h"
#include "pathflat/text/named_styles.h"

namespace pathflat::text {
namespace {

std::string file_key(std::string_view path) { return to_lower(path.substr(path.rfind('/') + 1)); }

void add_once(Faces& faces, const std::shared_ptr<const Face>& face) {
  if (std::ranges::find(faces, face) == faces.end()) faces.push_back(face);
}

}  // namespace

Catalogue::Catalogue(const FontOptions& options, FontReader read_other) : system_(options.system) {
  load_font_libraries();
  for (const std::string& path : options.paths) {
    for (const std::string& file : font_files_at(path)) {
      Faces faces = open_font_file(file);
      if (faces.empty() && read_other != nullptr) faces = read_other(font_file_bytes(file));
      // A folder may hold drawings beside its fonts.
      const bool is_drawing = file != path && is_svg_file(file) && (faces.empty() || !faces.front());
      if (!is_drawing) add_given_file(file, faces);
    }
  }
}

void Catalogue::add_given_file(const std::string& path, const Faces& faces) {
  if (faces.empty() || std::ranges::find(faces, nullptr) != faces.end()) damaged_files_.push_back(path);
  for (const auto& face : faces) {
    if (!face) continue;
    given_files_.try_emplace(file_key(path), face);
    std::vector<std::string> names = face->names();
    if (names.empty()) names.push_back(from_file_path(to_file_path(path).stem()));
    for (const std::string& name : names) {
      const auto instance = instance_named(face, family_key(name));
      add_once(given_.try_emplace(family_key(name), Family{name, {}}).first->second.faces,
               instance ? instance : face);
    }
    for (const NamedInstance& instance : face->named_instances()) {
      const std::string& name = instance.postscript_name;
      if (!name.empty()) given_.try_emplace(family_key(name), Family{name, {pinned(face, instance)}});
    }
    const Family* family = &given_.at(family_key(names.front()));
    if (std::ranges::find(given_order_, family) == given_order_.end()) given_order_.push_back(family);
  }
}

InstalledFonts* Catalogue::installed() {
  if (system_ == SystemFonts::use && !installed_) {
    installed_ = open_installed_fonts();
    for (const InstalledFace& face : installed_->faces()) {
      for (const std::string& name : face.names) installed_names_[family_key(name)].push_back(&face);
    }
  }
  return installed_.get();
}

std::vector<std::string> Catalogue::installed_files_read() const {
  std::vector<std::string> paths;
  paths.reserve(installed_files_.size());
  for (const auto& [path, faces] : installed_files_) paths.push_back(path);
  return paths;
}

std::shared_ptr<const Face> Catalogue::open(const InstalledFace& face) {
  const auto [file, is_unread] = installed_files_.try_emplace(face.path);
  if (is_unread) file->second = open_font_file(face.path);
  return face.index < file->second.size() ? file->second[face.index] : nullptr;
}

std::shared_ptr<const Face> Catalogue::first_face_of(std::string_view file_name) {
  const std::string key = to_lower(file_name);
  if (const auto given = given_files_.find(key); given != given_files_.end()) return given->second;
  if (installed() == nullptr) return nullptr;
  for (const InstalledFace& face : installed()->faces()) {
    if (file_key(face.path) == key) return open(face);
  }
  return nullptr;
}

const Family* Catalogue::find(std::string_view name) {
  const std::string key = family_key(name);
  if (const Family* family = listed(key)) return family;
  for (const StyledName& reading : readings_of(key)) {
    const Family* family = listed(reading.family);
    if (const Family* styled = with_style(family, key, reading.style)) return styled;
  }
  return nullptr;
}

const Family* Catalogue::with_style(const Family* family, const std::string& key, std::string_view style) {
  if (family == nullptr) return nullptr;
  if (const auto known = styled_.find({family, key}); known != styled_.end()) return &known->second;
  // fontconfig does not list the PostScript names that a font gives to its instances.
  std::shared_ptr<const Face> face = face_in_style(family->faces, style);
  for (std::size_t i = 0; !face && i < family->faces.size(); ++i) {
    face = instance_named(family->faces[i], key);
  }
  return face ? &(styled_[{family, key}] = {family->name, {face}}) : nullptr;
}

const Family* Catalogue::listed(const std::string& key) {
  if (const auto given = given_.find(key); given != given_.end()) return &given->second;
  if (installed() == nullptr) return nullptr;
  const auto members = installed_names_.find(key);
  if (members == installed_names_.end()) return nullptr;
  const auto [entry, is_new] = installed_families_.try_emplace(key);
  Family& family = entry->second;
  if (is_new) {
    family.name = *std::ranges::find(members->second.front()->names, key, family_key);
    for (const InstalledFace* member : members->second) {
      // A face comes before its instances, and stands for those that share its name.
      const auto face = open(*member);
      if (!face || std::ranges::find(family.faces, face) != family.faces.end()) continue;
      const std::vector<NamedInstance> instances = face->named_instances();
      const auto instance = member->instance > 0 && member->instance <= instances.size()
                                ? pinned(face, instances[member->instance - 1])
                                : instance_named(face, key);
      family.faces.push_back(instance ? instance : face);
    }
  }
  return family.faces.empty() ? nullptr : &family;
}

const Family* Catalogue::first_of(std::span<const std::string_view> names) {
  for (const std::string_view name : names) {
    if (const auto given = given_.find(std::string(name)); given != given_.end()) return &given->second;
  }
  for (const std::string_view name : names) {
    if (const Family* family = listed(std::string(name))) return family;
  }
  return nullptr;
}

const Family* Catalogue::stand_in(std::string_view name) {
  const std::string lower = to_lower(name);
  const auto [entry, is_new] = stand_ins_.try_emplace(lower);
  if (is_new) entry->second = look_for_stand_in(family_key(name), lower);
  return entry->second;
}

const Family* Catalogue::look_for_stand_in(const std::string& key, const std::string& name) {
  if (const Family* family = equivalent(key, name)) return family;
  for (const StyledName& reading : readings_of(key)) {
    if (!parse_style_words(reading.style)) continue;
    const Family* family = equivalent(reading.family, reading.family);
    if (const Family* styled = with_style(family, key, reading.style)) return styled;
  }
  return nullptr;
}

const Family* Catalogue::equivalent(const std::string& key, const std::string& name) {
  const std::string generic(generic_name(key));
  if (installed() != nullptr) {
    for (const Alias& alias : installed()->aliases(generic.empty() ? name : generic)) {
      const Family* family =
          alias.is_equivalent || !generic.empty() ? listed(family_key(alias.family)) : nullptr;
      if (family != nullptr) return family;
    }
  }
  return first_of(generic.empty() ? metric_twins(key) : typical_families(generic));
}

const Family* Catalogue::last_resort(Fallback fallback) {
  std::array<std::string_view, 2> generics{"serif", "sans-serif"};
  if (fallback == Fallback::sans_serif) std::swap(generics[0], generics[1]);
  for (const std::string_view generic : generics) {
    for (const std::string_view key : typical_families(generic)) {
      if (given_.contains(std::string(key))) return find(key);
    }
  }
  if (!given_order_.empty()) return given_order_.front();
  for (const std::string_view generic : generics) {
    if (const Family* family = stand_in(generic)) return family;
  }
  if (installed() == nullptr) return nullptr;
  for (const InstalledFace& face : installed()->faces()) {
    if (const Family* family = find(face.names.front())) return family;
  }
  return nullptr;
}

const Family* Catalogue::covering(char32_t character, const std::string& language) {
  for (const Family* family : given_order_) {
    if (std::ranges::any_of(family->faces,
                            [&](const auto& face) { return face->has_character(character); })) {
      return family;
    }
  }
  const InstalledFace* face = installed() == nullptr ? nullptr : installed()->covering(character, language);
  return face == nullptr ? nullptr : find(face->names.front());
}

}  // namespace pathflat::text
