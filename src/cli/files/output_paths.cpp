#include "cli/files/output_paths.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

std::string stem_of(const Input& input) {
  const std::string stem =
      input.relative.substr(0, input.relative.size() - extension_of(input.relative).size());
  // Used as a folder, the stem of "...xaml" would lead upwards.
  const std::string_view name = std::string_view(stem).substr(stem.rfind('/') + 1);
  return name == "." || name == ".." ? stem + '_' : stem;
}

/// Windows takes these for devices, with any extension. They are avoided on every system, so that the names
/// are the same on all.
bool is_device_name(std::string_view name) {
  const std::string lower = to_lower(name);
  const bool is_port = lower.starts_with("com") || lower.starts_with("lpt");
  return (is_port && lower.size() == 4 && is_digit(lower[3])) || lower == "con" || lower == "prn" ||
         lower == "aux" || lower == "nul";
}

/// Equal for names that differ only in the case of Latin, Greek or Cyrillic letters, and for a few more.
std::u32string caseless(std::string_view name) {
  std::u32string key;
  while (!name.empty()) {
    const char32_t c = take_character(name).value_or('_');
    const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    const bool is_far_capital =
        within('A', 'Z') || within(0xC0, 0xDE) || within(0x391, 0x3AB) || within(0x410, 0x42F);
    // In these blocks each capital comes just before its small letter.
    const bool is_odd_pair = within(0x139, 0x148) || within(0x179, 0x17E);
    const bool is_pair = within(0x100, 0x177) || within(0x48A, 0x4BF) || within(0x1E00, 0x1EFF);
    key += is_far_capital         ? c + 0x20
           : within(0x400, 0x40F) ? c + 0x50
           : is_odd_pair          ? c + c % 2
           : is_pair              ? c | 1U
                                  : c;
  }
  return key;
}

std::string safe_name(std::string_view key) {
  constexpr std::size_t kLongest = 120;
  std::string name;
  while (!key.empty() && name.size() < kLongest) {
    const char32_t c = take_character(key).value_or('_');
    const char ascii = c < 0x80 ? static_cast<char>(c) : '\0';
    const bool is_safe = is_letter(ascii) || is_digit(ascii) || c >= 0xC0 ||
                         (!name.empty() && (ascii == '-' || (ascii == '.' && name.back() != '.')));
    append_utf8(name, is_safe ? c : '_');
  }
  const std::size_t dot = std::min(name.find('.'), name.size());
  if (is_device_name(name.substr(0, dot))) name.insert(dot, "_");
  return name.empty() ? "_" : name;
}

std::string mirrored_path(const Settings& settings, const Input& input) {
  if (settings.keep_document && extension_of(input.relative) == ".svgz") {
    return output_folder(settings) + input.relative;
  }
  return (output_folder(settings) + stem_of(input)) += extension_for(settings.write);
}

std::vector<std::string> keyed_output_paths(const Settings& settings, const Input& input,
                                            std::span<const Drawing> drawings) {
  const std::string folder = folder_for_keys(settings, input);
  std::map<std::u32string, int> uses;
  std::vector<std::string> paths;
  for (const Drawing& drawing : drawings) {
    const std::string base = safe_name(drawing.key().empty() ? stem_of(input) : drawing.key());
    std::string name = base;
    for (int& number = ++uses[caseless(base)]; number > 1; ++number) {
      name = fmt::format("{}-{}", base, number);
      if (uses.try_emplace(caseless(name), 1).second) break;
    }
    paths.push_back((folder + name) += extension_for(settings.write));
  }
  return paths;
}

bool has_keys(std::span<const Drawing> drawings) {
  return drawings.size() > 1 || (!drawings.empty() && !drawings.front().key().empty());
}

}  // namespace

std::string output_folder(const Settings& settings) {
  return settings.output.ends_with('/') ? settings.output : settings.output + '/';
}

bool is_compressed(const Settings& settings, std::string_view output) {
  return settings.write.format == OutputFormat::svg && extension_of(output) == ".svgz";
}

std::vector<std::string> member_names(const Settings& settings, const Input& input,
                                      std::span<const Drawing> drawings) {
  const std::string stem = stem_of(input);
  if (!has_keys(drawings)) return {stem};
  std::map<std::string, int> uses;
  std::vector<std::string> names;
  for (const Drawing& drawing : drawings) {
    const std::string base = drawing.key().empty() ? stem
                             : settings.is_batch   ? fmt::format("{}/{}", stem, drawing.key())
                                                   : std::string(drawing.key());
    std::string name = base;
    for (int& number = ++uses[base]; number > 1; ++number) {
      name = fmt::format("{}-{}", base, number);
      if (uses.try_emplace(name, 1).second) break;
    }
    names.push_back(std::move(name));
  }
  return names;
}

std::string folder_for_keys(const Settings& settings, const Input& input) {
  const bool has_own = settings.is_batch && format_of(settings.write.format).file_stem == nullptr;
  return output_folder(settings) + (has_own ? stem_of(input) + '/' : "");
}

std::vector<std::string> output_paths(const Settings& settings, const Input& input,
                                      std::span<const Drawing> drawings) {
  if (settings.destination != Destination::folder) {
    const bool is_own = settings.destination == Destination::file && !settings.shares_output();
    std::vector<std::string> paths(std::max<std::size_t>(drawings.size(), 1), is_own ? settings.output : "");
    return paths;
  }
  if (const auto file_stem = format_of(settings.write.format).file_stem) {
    std::vector<std::string> paths = member_names(settings, input, drawings);
    for (std::string& path : paths) {
      path = (output_folder(settings) + file_stem(path)) += extension_for(settings.write);
    }
    return paths;
  }
  return has_keys(drawings) ? keyed_output_paths(settings, input, drawings)
                            : std::vector{mirrored_path(settings, input)};
}

}  // namespace pathflat::cli
