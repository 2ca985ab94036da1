#include "pathflat/emit/machine/opening.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <vector>

#include "pathflat/base/text.h"

namespace pathflat {
namespace {

/// A line of G-code, as words of a letter and a number.
class GcodeBlock {
 public:
  struct Word {
    char letter;  ///< In lower case.
    double number;
    std::string_view text;
  };

  explicit GcodeBlock(std::string_view line) : text_(line) {
    if (starts_with_ignoring_case(line, "$J=")) line.remove_prefix(3);
    // GRBL's own commands, and the named macros of other controllers.
    if (line.starts_with('$') || (line.size() > 1 && is_letter(line[0]) && is_letter(line[1]))) return;
    for (std::size_t i = 0; i < line.size() && line[i] != ';';) {
      if (!is_letter(line[i])) {
        i = line[i] == '(' ? line.find(')', i) : i + 1;
        continue;
      }
      const std::size_t digits = std::min(line.find_first_not_of(" \t+", i + 1), line.size());
      const std::size_t end = std::min(line.find_first_not_of("-.0123456789", digits), line.size());
      Word& word = words_.emplace_back(Word{to_lower(line[i]), 0, line.substr(i, end - i)});
      fast_float::from_chars(line.data() + digits, line.data() + end, word.number);
      i = end;
    }
  }

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const Word* find(char letter) const {
    const auto found = std::ranges::find(words_, letter, &Word::letter);
    return found == words_.end() ? nullptr : &*found;
  }
  [[nodiscard]] bool has_any(std::string_view letters) const {
    return std::ranges::any_of(letters, [&](char letter) { return find(letter) != nullptr; });
  }
  [[nodiscard]] bool has_code(std::initializer_list<double> codes) const {
    return std::ranges::any_of(words_, [&](const Word& word) {
      return word.letter == 'g' && std::ranges::count(codes, word.number) > 0;
    });
  }

  [[nodiscard]] bool travels() const {
    if (has_code({28, 30})) return has_any("xy") || !has_any("z");  // to a stored place
    return has_any("xy") && takes_axes_as_target();
  }
  /// Whether it moves in X or Y, and does nothing else.
  [[nodiscard]] bool only_travels() const {
    return travels() && std::ranges::all_of(words_, [](const Word& word) {
             return word.letter == 'g' ? word.number <= 3 || word.number == 53 || word.number == 90
                                       : word.letter != 'z' && word.letter != 'm';
           });
  }
  /// A comment, or a feed.
  [[nodiscard]] bool is_idle() const {
    return words_.empty() ? text_.starts_with(';') || text_.starts_with('(')
                          : words_.size() == 1 && has_any("f");
  }
  [[nodiscard]] bool moves_z() const { return has_any("z") && takes_axes_as_target(); }
  [[nodiscard]] bool sets_zero_of_z() const { return has_code({92}) && has_any("z"); }

 private:
  /// Offsets, and the settings of M codes, have axis words too.
  [[nodiscard]] bool takes_axes_as_target() const {
    return !has_code({4, 10, 43.1, 51, 52, 68, 92}) && (!has_any("m") || has_code({0, 1, 2, 3}));
  }

  std::string_view text_;
  std::vector<Word> words_;
};

std::vector<GcodeBlock> blocks_of(std::string_view commands) {
  std::vector<GcodeBlock> blocks;
  for (const std::string_view line : split(commands, "\n")) blocks.emplace_back(line);
  return blocks;
}

std::optional<double> last_height(std::string_view commands) {
  std::optional<double> height;
  for (const GcodeBlock& block : blocks_of(commands)) {
    if (block.moves_z()) height = block.find('z')->number;
  }
  return height;
}

/// Whether the block takes the tool at least as far from the work as turning it off does.
bool retracts(const GcodeBlock& block, std::string_view tool_off, std::string_view tool_on) {
  const std::optional<double> off = last_height(tool_off);
  const std::optional<double> on = last_height(tool_on);
  if (!off || !block.moves_z()) return false;
  const double rise = block.find('z')->number - *off;
  return block.has_code({28, 30, 53}) || (on && *on > *off ? rise <= 0 : rise >= 0);
}

}  // namespace

bool has_travel(std::string_view commands) {
  return std::ranges::any_of(blocks_of(commands), &GcodeBlock::travels);
}

std::string with_tool_off(std::string_view opening, std::string_view tool_off, std::string_view tool_on) {
  const std::vector<GcodeBlock> blocks = blocks_of(opening);
  const auto travel = std::ranges::find_if(blocks, &GcodeBlock::travels);
  auto place = travel;
  // The user's own way up is not undone.
  if (travel != blocks.end() && travel != blocks.begin() && retracts(travel[-1], tool_off, tool_on)) --place;

  std::string before;
  std::string after;
  for (auto block = blocks.begin(); block != place; ++block) (before += block->text()) += '\n';
  bool is_level = true;  // whether all since the tool went off has only travelled
  for (auto block = place; block != blocks.end(); ++block) {
    std::string line(block->text());
    if (is_level && block->sets_zero_of_z()) {
      // Z is as it was before the travel, so its zero can be set there. That of X and Y cannot.
      const std::string_view z = block->find('z')->text;
      before += (block->has_any("xy") ? "G92 " + std::string(z) : line) + '\n';
      if (!block->has_any("xy")) continue;
      line =
          std::string(trim(line.erase(static_cast<std::size_t>(z.data() - block->text().data()), z.size())));
    } else {
      is_level = is_level && (block->only_travels() || block->is_idle());
    }
    after += line + '\n';
  }
  const bool was_relative = !after.empty() && std::ranges::any_of(blocks, [](const GcodeBlock& block) {
    return block.has_code({91});
  });
  return before + std::string(tool_off) + after + std::string(is_level && !was_relative ? "" : tool_off);
}

}  // namespace pathflat
