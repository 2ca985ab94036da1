#include "pathflat/emit/minify/commands.h"

#include <vector>

#include "pathflat/emit/minify/short_number.h"

namespace pathflat {
namespace {

enum class Reckoning : std::uint8_t { relative, absolute };

/// What may follow a number without a space: a sign, a point as well, or anything.
enum class NumberEnd : std::uint8_t { whole, fraction, open };

bool needs_space(NumberEnd before, char next) {
  return before != NumberEnd::open && next != '-' && (next != '.' || before != NumberEnd::fraction);
}

/// One form of a command. It only counts, unless it has somewhere to write.
class CommandForm {
 public:
  CommandForm(const PathCommand& command, Point from, Reckoning reckoning, const Rounding& grid,
              TextBuffer* out = nullptr)
      : letter(command.letter), out_(out) {
    const Point origin = reckoning == Reckoning::relative ? from : Point{};
    const auto add_x = [&](Point p) { add({p.x - origin.x, grid}); };
    const auto add_y = [&](Point p) { add({p.y - origin.y, grid}); };
    if (letter == 'L' && command.end.y == from.y) letter = 'H';
    if (letter == 'L' && command.end.x == from.x) letter = 'V';
    if (letter == 'A') add_ellipse(command);
    if (letter == 'C' || letter == 'Q') add_x(command.control1), add_y(command.control1);
    if (letter == 'C' || letter == 'S') add_x(command.control2), add_y(command.control2);
    if (letter != 'Z' && letter != 'V') add_x(command.end);
    if (letter != 'Z' && letter != 'H') add_y(command.end);
    if (reckoning == Reckoning::relative) letter = static_cast<char>(letter - 'A' + 'a');
  }
  CommandForm() = default;

  /// What stands between the command before and this one's numbers: its letter, a space or nothing.
  [[nodiscard]] std::string_view joint_after(const CommandForm& before) const {
    const char implied = before.letter == 'M' ? 'L' : before.letter == 'm' ? 'l' : before.letter;
    if (letter != implied || size == 0) return {&letter, 1};
    return needs_space(before.end_, first_) ? " " : "";
  }

  char letter = 0;
  std::uint8_t size = 0;  ///< Of its numbers.

 private:
  void put(std::string_view text) {
    if (size == 0) first_ = text.front();
    size = static_cast<std::uint8_t>(size + text.size());
    if (out_ != nullptr) *out_ << text;
  }
  void add(const ShortNumber& number) {
    const std::string_view text = number.text();
    if (needs_space(end_, text.front())) put(" ");
    put(text);
    end_ = std::ranges::count(text, '.') > 0 ? NumberEnd::fraction : NumberEnd::whole;
  }
  void add_ellipse(const PathCommand& arc) {
    for (const double value : {arc.radii.x, arc.radii.y, arc.degrees}) add(ShortNumber(value));
    put(arc.size == ArcSize::large ? " 1" : " 0");
    put(arc.direction == Direction::clockwise ? "1" : "0");
    end_ = NumberEnd::open;  // a flag is one character
  }

  char first_ = 0;
  NumberEnd end_ = NumberEnd::open;
  TextBuffer* out_ = nullptr;
};

constexpr std::array kReckonings{Reckoning::relative, Reckoning::absolute};

}  // namespace

std::size_t spelled_size(const PathCommand& command, Point from, const Rounding& grid) {
  return std::min(CommandForm(command, from, Reckoning::relative, grid).size,
                  CommandForm(command, from, Reckoning::absolute, grid).size);
}

// A form's cost depends on the one before it alone, so the best text that ends in each of the two will do.
void write_shortest(std::span<const PathCommand> commands, const Rounding& grid, TextBuffer& out) {
  struct Choice {
    CommandForm form;
    std::size_t total = 0;
    std::size_t before = 0;
  };
  std::vector<std::array<Choice, 2>> choices(commands.size() + 1);
  const auto start_of = [&](std::size_t i) { return i == 0 ? Point{} : commands[i - 1].end; };
  for (std::size_t i = 0; i < commands.size(); ++i) {
    for (std::size_t k = 0; k < 2; ++k) {
      const CommandForm form(commands[i], start_of(i), kReckonings[k], grid);
      const auto total_after = [&](const Choice& last) {
        return last.total + form.joint_after(last.form).size() + form.size;
      };
      const std::size_t before = total_after(choices[i][1]) < total_after(choices[i][0]) ? 1 : 0;
      choices[i + 1][k] = {form, total_after(choices[i][before]), before};
    }
  }
  std::vector<std::size_t> chosen(choices.size(), choices.back()[1].total < choices.back()[0].total ? 1 : 0);
  for (std::size_t i = commands.size(); i > 0; --i) chosen[i - 1] = choices[i][chosen[i]].before;
  // Both forms of the first M have the same numbers. The absolute one lets paths be put one after another.
  if (commands.size() == 1 || (commands.size() > 1 && choices[2][chosen[2]].form.letter != 'l')) {
    chosen[1] = 1;
  }
  for (std::size_t i = 0; i < commands.size(); ++i) {
    out << choices[i + 1][chosen[i + 1]].form.joint_after(choices[i][chosen[i]].form);
    [[maybe_unused]] const CommandForm written(commands[i], start_of(i), kReckonings[chosen[i + 1]], grid,
                                               &out);
  }
}

}  // namespace pathflat
