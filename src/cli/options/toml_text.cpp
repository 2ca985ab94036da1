#include "cli/options/toml_text.h"

#include <algorithm>
#include <span>

#include "cli/options/option_table.h"
#include "pathflat/base/format.h"
#include "pathflat/base/spelling.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

/// A key may have a slip of its own.
const OptionSpec* spec_for_key(std::string_view key) {
  constexpr std::size_t kMostSlips = 2;
  const OptionSpec* nearest = nullptr;
  std::size_t least = std::min(kMostSlips, key.size() / 3) + 1;
  for (const std::span<const OptionSpec> table : {option_table(), operation_table()}) {
    for (const OptionSpec& spec : table) {
      const std::size_t distance = edit_distance(key, spec.name);
      if (distance >= least) continue;
      least = distance;
      nearest = &spec;
    }
  }
  return nearest;
}

/// In a list, a # without a space after it is more likely a colour.
std::string_view without_comment(std::string_view value) {
  const std::size_t hash = value.find(value.starts_with('[') ? " # " : " #");
  return trim(value.substr(0, std::min({hash, value.find("\t#"), value.find(" //")})));
}

/// Also without one that has no partner, and without a word processor's curly ones.
std::string_view without_quotes(std::string_view value) {
  for (const std::string_view mark :
       {"\"", "'", "\xE2\x80\x9C", "\xE2\x80\x9D", "\xE2\x80\x9E", "\xE2\x80\x98", "\xE2\x80\x99"}) {
    if (value.starts_with(mark)) value.remove_prefix(mark.size());
    if (value.ends_with(mark)) value.remove_suffix(mark.size());
  }
  return value;
}

std::string mended_value(const OptionSpec& spec, std::string_view written) {
  std::string value(without_quotes(written));
  if (spec.takes_number()) {
    std::erase(value, '"');
    std::ranges::replace(value, ',', '.');
    if (value.starts_with('.') || value.starts_with("-.")) value.insert(value.find('.'), "0");
    if (value.ends_with('.')) value.pop_back();
    if (is_toml_decimal(value)) return value;
  }
  // Single quotes leave the backslashes of a path as they are.
  const bool is_literal = value.find('\\') != std::string::npos && value.find('\'') == std::string::npos;
  return is_literal && spec.takes_path() ? fmt::format("'{}'", value) : toml_string(value);
}

std::string mended_list(const OptionSpec& spec, std::string_view written) {
  std::string list;
  for (const std::string_view each : split(written, "[],")) {
    (list += list.empty() ? "" : ", ") += mended_value(spec, each);
  }
  return fmt::format("[{}]", list);
}

std::string mended_setting(const OptionSpec& spec, std::string_view value) {
  if (spec.value.empty()) {
    const std::string word = to_lower(without_quotes(value));
    return word == "false" || word == "no" || word == "off" || word == "0" ? "false" : "true";
  }
  const bool is_list = value.starts_with('[') ||
                       (spec.count == OptionSpec::Count::repeatable && value.find(',') != std::string::npos &&
                        value.find('(') == std::string::npos);
  return is_list ? mended_list(spec, value) : mended_value(spec, value);
}

std::optional<std::string> advice_for_setting(const OptionSpec& spec, std::string_view value,
                                              std::string_view line) {
  if (value.empty() && !spec.value.empty()) return fmt::format("{} needs a value: {}", spec.name, spec.value);
  if (value.starts_with(R"(""")") || value.starts_with("'''") || value == "[") return std::nullopt;
  if (value.ends_with(',') || (value.ends_with(';') && spec.value != "TEXT")) value.remove_suffix(1);
  const std::string mended = mended_setting(spec, value);
  if (spec.takes_number() && spec.value != "LEN" && mended.starts_with('"') && is_digit(mended[1])) {
    return fmt::format("{} takes a plain number, without a unit", spec.name);
  }
  const std::string setting = fmt::format("{} = {}", spec.name, mended);
  if (setting == line) return std::nullopt;
  const bool may_go_on = spec.value == "TEXT" && value.starts_with('"') && !value.substr(1).ends_with('"');
  return fmt::format("write {}{}", setting, may_go_on ? R"(, with \n between its lines)" : "");
}

}  // namespace

std::string toml_string(std::string_view text) {
  std::string out = "\"";
  while (!text.empty()) {
    const char32_t c = take_character(text).value_or(kReplacementCharacter);
    if (c == '\n') {
      out += "\\n";
    } else if (is_control(c)) {
      out += fmt::format("\\u{:04x}", static_cast<unsigned>(c));
    } else {
      if (c == '"' || c == '\\') out += '\\';
      append_utf8(out, c);
    }
  }
  return out + '"';
}

bool is_toml_decimal(std::string_view text) {
  constexpr std::size_t kMostDigits = 15;  // a double holds so many
  if (text.starts_with('-')) text.remove_prefix(1);
  const std::string_view whole = text.substr(0, text.find('.'));
  const std::string_view fraction = whole.size() < text.size() ? text.substr(whole.size() + 1) : "0";
  const auto is_digits = [](std::string_view part) {
    return !part.empty() && std::ranges::all_of(part, is_digit);
  };
  return text.size() <= kMostDigits && is_digits(whole) && is_digits(fraction) &&
         (whole == "0" || !whole.starts_with('0'));
}

std::optional<std::string> advice_for_line(std::string_view line) {
  line = trim(line);
  if (line.starts_with("//") || line.starts_with(';')) return "a comment starts with #";
  if (line.starts_with('[') && to_lower(line).find("operation") != std::string::npos) {
    return "each operation starts with [[operation]], on a line of its own";
  }
  std::string_view rest = line.substr(std::min(line.find_first_not_of('-'), line.size()));
  std::string_view key = rest.substr(0, rest.find_first_of("=:"));
  if (spec_for_key(to_lower(without_quotes(trim(key)))) == nullptr || key.size() == rest.size()) {
    key = rest.substr(0, rest.find_first_of(" \t=:"));
  }
  const OptionSpec* const spec = spec_for_key(to_lower(without_quotes(trim(key))));
  if (spec == nullptr) return std::nullopt;
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t=:", key.size()), rest.size()));
  return advice_for_setting(*spec, without_comment(rest), line);
}

}  // namespace pathflat::cli
