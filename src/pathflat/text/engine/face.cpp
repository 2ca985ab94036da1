#ifdef PATHFLAT_HAS_TEXT

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <mutex>
#include <string>

#include "pathflat/base/paths.h"
#include "pathflat/text/engine/font.h"
#include "pathflat/text/limits.h"

namespace pathflat::text {
namespace {

std::string_view bytes_of(hb_blob_t* blob) {
  unsigned size = 0;
  const char* data = hb().hb_blob_get_data(blob, &size);
  return {data, size};
}

/// A part of the face's file. Empty if there is no such table.
std::string_view table_of(hb_face_t* face, std::string_view name) {
  const Owned<hb_blob_t> table(hb().hb_face_reference_table(face, tag(name)), hb().hb_blob_destroy);
  return bytes_of(table.get());
}

/// Whether all the tables of a face lie within its file. HarfBuzz would make do without those that do not.
bool is_whole(std::string_view file, unsigned index) {
  const auto number_at = [&](std::size_t at, std::size_t bytes) -> std::size_t {
    return tag(file.substr(std::min(at, file.size()), bytes));
  };
  constexpr std::size_t kHeaderBytes = 12;
  constexpr std::size_t kRecordBytes = 16;
  const std::size_t start =
      file.starts_with("ttcf") ? number_at(kHeaderBytes + std::size_t{4} * index, 4) : 0;
  for (std::size_t i = 0; i < number_at(start + 4, 2); ++i) {
    const std::size_t record = start + kHeaderBytes + i * kRecordBytes;
    if (number_at(record + 8, 4) + number_at(record + 12, 4) > file.size()) return false;
  }
  return true;
}

std::string name_in(hb_face_t* face, hb_ot_name_id_t id, hb_language_t language) {
  char name[256];
  unsigned size = sizeof name;
  hb().hb_ot_name_get_utf8(face, id, language, &size, name);
  return {name, size};
}

class HarfBuzzFace final : public Face {
 public:
  HarfBuzzFace(hb_blob_t* file, unsigned index)
      : byte_count_(hb().hb_blob_get_length(file)),
        tables_(hb().hb_face_create(file, index), hb().hb_face_destroy),
        plain_(hb().hb_font_create(tables_.get()), hb().hb_font_destroy) {
    const auto style = [&](hb_style_tag_t which) -> double {
      return hb().hb_style_get_value(plain_.get(), which);
    };
    const auto range = [&](hb_style_tag_t which) {
      return axis(which).value_or(Interval<double>{style(which), style(which)});
    };
    const Interval<double> italic = range(HB_STYLE_TAG_ITALIC);
    const bool leans = italic.high > 0 || axis(tag("slnt")).value_or(Interval<double>{}).low < 0;
    traits_ = {range(HB_STYLE_TAG_WEIGHT),
               range(HB_STYLE_TAG_WIDTH),
               {italic.low > 0 ? Slant::italic : Slant::upright, leans ? Slant::italic : Slant::upright}};
  }

  [[nodiscard]] bool is_usable() const {
    constexpr std::string_view kGlyphTables[] = {"glyf", "CFF ", "CFF2", "CBDT", "sbix", "SVG "};
    return glyph_count() > 0 && has_any_table(kGlyphTables);
  }

  [[nodiscard]] bool is_for_emoji() const override {
    constexpr std::string_view kColourTables[] = {"CBDT", "sbix", "SVG ", "COLR"};
    return !has_character('A') && has_any_table(kColourTables);
  }

  [[nodiscard]] std::vector<std::string> names() const override { return names_in(tables_.get()); }

  [[nodiscard]] std::vector<NamedInstance> named_instances() const override {
    constexpr unsigned kMostAxes = 64;
    constexpr unsigned kMostInstances = 1000;
    hb_face_t* const face = tables_.get();
    hb_ot_var_axis_info_t axes[kMostAxes];
    unsigned axis_count = kMostAxes;
    hb().hb_ot_var_get_axis_infos(face, 0, &axis_count, axes);
    std::vector<NamedInstance> all(std::min(hb().hb_ot_var_get_named_instance_count(face), kMostInstances));
    for (unsigned i = 0; i < all.size(); ++i) {
      all[i] = {name_in(face, hb().hb_ot_var_named_instance_get_subfamily_name_id(face, i), nullptr),
                name_in(face, hb().hb_ot_var_named_instance_get_postscript_name_id(face, i), nullptr)};
      float values[kMostAxes];
      unsigned count = axis_count;
      hb().hb_ot_var_named_instance_get_design_coords(face, i, &count, values);
      for (unsigned k = 0; k < count; ++k) all[i].axes.push_back({axes[k].tag, values[k]});
    }
    return all;
  }

  [[nodiscard]] const Traits& traits() const override { return traits_; }
  [[nodiscard]] std::uint32_t glyph_count() const override {
    return hb().hb_face_get_glyph_count(tables_.get());
  }
  [[nodiscard]] std::size_t byte_count() const override { return byte_count_; }

  [[nodiscard]] bool has_character(char32_t character) const override {
    hb_codepoint_t glyph = 0;
    return hb().hb_font_get_nominal_glyph(plain_.get(), character, &glyph) != 0 && glyph != 0;
  }

  [[nodiscard]] bool has_feature(std::uint32_t feature) const override {
    unsigned count =
        hb().hb_ot_layout_table_get_feature_tags(tables_.get(), tag("GSUB"), 0, nullptr, nullptr);
    std::vector<hb_tag_t> features(count);
    hb().hb_ot_layout_table_get_feature_tags(tables_.get(), tag("GSUB"), 0, &count, features.data());
    return std::ranges::find(features, feature) != features.end();
  }

  [[nodiscard]] const Font& font(Instance instance) const override {
    std::erase_if(instance.variations, [&](const Setting& setting) { return !axis(setting.tag); });
    const std::lock_guard lock(mutex_);
    auto& font = fonts_[instance];
    if (!font) font = make_font(*this, tables_.get(), instance);
    return *font;
  }

 private:
  [[nodiscard]] bool has_any_table(std::span<const std::string_view> names) const {
    return std::ranges::any_of(names,
                               [&](std::string_view name) { return !table_of(tables_.get(), name).empty(); });
  }

  [[nodiscard]] std::optional<Interval<double>> axis(hb_tag_t name) const {
    hb_ot_var_axis_info_t info{};
    if (hb().hb_ot_var_find_axis_info(tables_.get(), name, &info) == 0) return std::nullopt;
    return Interval<double>{info.min_value, info.max_value};
  }

  std::size_t byte_count_;
  Owned<hb_face_t> tables_;
  Owned<hb_font_t> plain_;
  Traits traits_;
  mutable std::mutex mutex_;
  mutable std::map<Instance, std::unique_ptr<const Font>> fonts_;
};

/// FreeType 2.12 unpacks WOFF2 with a last glyph that ends beyond the table of glyphs. It puts up with such a
/// font, but HarfBuzz would leave that glyph out.
void mend_end_of_last_glyph(std::string& font) {
  constexpr std::size_t kOffsetFormat = 51;  // in the head table
  const Owned<hb_blob_t> file(
      hb().hb_blob_create(font.data(), next_index(font), HB_MEMORY_MODE_READONLY, nullptr, nullptr),
      hb().hb_blob_destroy);
  const Owned<hb_face_t> face(hb().hb_face_create(file.get(), 0), hb().hb_face_destroy);
  const std::string_view head = table_of(face.get(), "head");
  const std::string_view offsets = table_of(face.get(), "loca");
  if (head.size() <= kOffsetFormat || offsets.size() < 4) return;
  // Short offsets count pairs of bytes.
  const std::size_t width = head[kOffsetFormat] == 0 ? 2 : 4;
  const std::size_t end = table_of(face.get(), "glyf").size() / (width == 2 ? 2 : 1);
  const std::string_view last = offsets.substr(offsets.size() - width);
  // HarfBuzz works on a copy of a file whose directory it had to repair.
  if (tag(last) <= end || bytes_of(file.get()).data() != font.data()) return;
  const auto at = static_cast<std::size_t>(last.data() - font.data());
  for (std::size_t i = 0; i < width; ++i) {
    font[at + i] = static_cast<char>(end >> (8 * (width - 1 - i)) & 0xFFU);
  }
}

/// The font inside a WOFF or WOFF2 file. Empty if that is damaged or too large.
std::string unpack_web_font(std::string_view packed) {
  constexpr std::size_t kUnpackedSizeOffset = 16;
  if (packed.size() < kUnpackedSizeOffset + 4 ||
      tag(packed.substr(kUnpackedSizeOffset, 4)) > limits::kEmbeddedFontBytes) {
    return {};
  }
  const auto& ft = loaded<FreeType>();
  FT_Library library = nullptr;
  if (ft.FT_Init_FreeType(&library) != 0) return {};
  const std::unique_ptr<FT_LibraryRec_, decltype(ft.FT_Done_FreeType)> owner(library, ft.FT_Done_FreeType);
  FT_Face face = nullptr;
  FT_ULong size = 0;
  // The table with the tag 0 is the whole font.
  if (ft.FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(packed.data()),
                            static_cast<FT_Long>(packed.size()), 0, &face) != 0 ||
      ft.FT_Load_Sfnt_Table(face, 0, 0, nullptr, &size) != 0 || size > limits::kEmbeddedFontBytes) {
    return {};
  }
  std::string font(size, '\0');
  if (ft.FT_Load_Sfnt_Table(face, 0, 0, reinterpret_cast<FT_Byte*>(font.data()), &size) != 0) return {};
  mend_end_of_last_glyph(font);
  return font;
}

Faces faces_in(Owned<hb_blob_t> file, unsigned most) {
  const std::string_view bytes = bytes_of(file.get());
  if (bytes.starts_with("wOFF") || bytes.starts_with("wOF2")) file = blob_of(unpack_web_font(bytes));
  Faces faces(std::min(hb().hb_face_count(file.get()), most));
  for (unsigned i = 0; i < faces.size(); ++i) {
    if (!is_whole(bytes_of(file.get()), i)) continue;
    if (auto face = std::make_shared<HarfBuzzFace>(file.get(), i); face->is_usable()) {
      faces[i] = std::move(face);
    }
  }
  return faces;
}

}  // namespace

Owned<hb_blob_t> blob_of(std::string bytes) {
  auto* const kept = new std::string(std::move(bytes));
  return {hb().hb_blob_create(kept->data(), next_index(*kept), HB_MEMORY_MODE_READONLY, kept,
                              [](void* data) { delete static_cast<std::string*>(data); }),
          hb().hb_blob_destroy};
}

std::vector<std::string> names_in(hb_face_t* face) {
  unsigned count = 0;
  const hb_ot_name_entry_t* entries = hb().hb_ot_name_list_names(face, &count);
  std::vector<std::string> found;
  const auto add = [&](hb_ot_name_id_t id, hb_language_t language) {
    if (std::string name = name_in(face, id, language); !name.empty()) found.push_back(std::move(name));
  };
  for (const hb_ot_name_id_t id : {HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_OT_NAME_ID_FONT_FAMILY,
                                   HB_OT_NAME_ID_FULL_NAME, HB_OT_NAME_ID_POSTSCRIPT_NAME}) {
    add(id, nullptr);  // in English
    for (const hb_ot_name_entry_t& entry : std::span(entries, count)) {
      if (entry.name_id == id) add(id, entry.language);
    }
  }
  return found;
}

void load_font_libraries() {
  loaded<HarfBuzz>();
  loaded<FreeType>();
  loaded<FriBidi>();
}

Faces open_font_file(const std::string& path) {
  Owned<hb_blob_t> file(hb().hb_blob_create_from_file(path.c_str()), hb().hb_blob_destroy);
  // On Windows, HarfBuzz may not take the path as UTF-8.
  if (std::error_code error;
      bytes_of(file.get()).empty() && std::filesystem::is_regular_file(to_file_path(path), error)) {
    std::ifstream stream(to_file_path(path), std::ios::binary);
    file = blob_of({std::istreambuf_iterator<char>(stream), {}});
  }
  return faces_in(std::move(file), kMostFacesInFile);
}

std::shared_ptr<const Face> open_font_bytes(std::string bytes) {
  const Faces faces = faces_in(blob_of(std::move(bytes)), 1);
  return faces.empty() ? nullptr : faces.front();
}

}  // namespace pathflat::text

#endif
