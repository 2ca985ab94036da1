#include "cli/files/output_paths.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

std::string_view extension_for(OutputFormat format) { return format_of(format).extensions.front(); }

std::string output_folder(const Settings& settings) {
  return settings.output.ends_with('/') ? settings.output : settings.output + '/';
}

std::string stem_of(const Input& input) {
  const std::string stem =
      input.relative.substr(0, input.relative.size() - extension_of(input.relative).size());
  // Used as a folder, the stem of "...xaml" would lead upwards.
  const std::string_view name = std::string_view(stem).substr(stem.rfind('/') + 1);
  return name == "." || name == ".." ? stem + '_' : stem;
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
  return name.empty() ? "_" : name;
}

std::string mirrored_path(const Settings& settings, const Input& input) {
  if (settings.keep_document && extension_of(input.relative) == ".svgz") {
    return output_folder(settings) + input.relative;
  }
  return (output_folder(settings) + stem_of(input)) += extension_for(settings.write.format);
}

std::vector<std::string> keyed_output_paths(const Settings& settings, const Input& input,
                                            std::span<const Drawing> drawings) {
  const std::string folder = folder_for_keys(settings, input);
  std::map<std::string, int> uses;
  std::vector<std::string> paths;
  for (const Drawing& drawing : drawings) {
    const std::string base = safe_name(drawing.key().empty() ? stem_of(input) : drawing.key());
    std::string name = base;
    for (int& number = ++uses[to_lower(base)]; number > 1; ++number) {
      name = fmt::format("{}-{}", base, number);
      if (uses.try_emplace(to_lower(name), 1).second) break;
    }
    paths.push_back((folder + name) += extension_for(settings.write.format));
  }
  return paths;
}

}  // namespace

std::string folder_for_keys(const Settings& settings, const Input& input) {
  return output_folder(settings) + (settings.is_batch ? stem_of(input) + '/' : "");
}

std::vector<std::string> output_paths(const Settings& settings, const Input& input,
                                      std::span<const Drawing> drawings) {
  if (settings.destination != Destination::folder) {
    const bool is_own = settings.destination == Destination::file && !settings.is_batch;
    std::vector<std::string> paths(std::max<std::size_t>(drawings.size(), 1), is_own ? settings.output : "");
    return paths;
  }
  const bool has_keys = drawings.size() > 1 || (!drawings.empty() && !drawings.front().key().empty());
  return has_keys ? keyed_output_paths(settings, input, drawings)
                  : std::vector{mirrored_path(settings, input)};
}

}  // namespace pathflat::cli
