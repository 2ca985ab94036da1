#include "pathflat/parse/svg/text/html/box_style.h"

#include <algorithm>
#include <cmath>

#include "pathflat/base/format.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/svg/text/font_values.h"
#include "pathflat/parse/svg/text/text_style.h"

namespace pathflat::svg {
namespace {

constexpr std::string_view kSideNames[] = {"-top", "-right", "-bottom", "-left"};

/// A side that is left out takes the opposite one's value.
std::string_view word_for_side(std::span<const std::string_view> words, std::size_t side) {
  const std::size_t opposite = side >= 2 && side - 2 < words.size() ? side - 2 : 0;
  return words[side < words.size() ? side : opposite];
}

std::optional<double> share_before(std::string_view value) {
  if (value.ends_with("center") || value == "middle" || value == "space-around" || value == "space-evenly") {
    return 0.5;
  }
  if (value.ends_with("end") || value == "right" || value == "bottom") return 1;
  return value.ends_with("start") ? std::optional(0.0) : std::nullopt;
}

class BoxStyleReader {
 public:
  BoxStyleReader(text::Direction direction, const LengthContext& lengths)
      : start_side_(direction == text::Direction::right_to_left ? kRightSide : kLeftSide),
        lengths_(lengths) {}

  BoxStyle read(const Node& node) && {
    for (const RawProperty& declaration : node.own_raw()) {
      const std::string value = to_lower(declaration.value.substr(0, kLongestTextValue));
      if (!read_declaration(declaration.name, value)) {
        out_.unsupported = fmt::format("{}: {}", declaration.name, value);
      }
    }
    if (out_.display == Display::cell) {
      out_.align = share_before(to_lower(declared_value(node, "vertical-align")));
    }
    if (!inherits_border_color_ || out_.display <= Display::table) {
      constexpr Color kReliefColor{128, 128, 128};
      const Color usual = has_relief_ && !out_.collapses_borders ? kReliefColor : node[Key::color].color;
      for (Border& border : out_.borders) border.color = border.color.value_or(usual);
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::optional<CssLength> length(std::string_view value) const {
    const auto parsed = parse_length(value);
    if (!parsed || parsed->unit == LengthUnit::percent) return parsed;
    return CssLength{lengths_.resolve(*parsed, Axis::x)};
  }

  [[nodiscard]] std::optional<double> pixels(std::string_view value) const {
    const auto parsed = length(value);
    return parsed ? std::optional(std::max(0.0, parsed->value)) : std::nullopt;
  }

  /// Returns whether it is within the subset.
  bool read_declaration(std::string_view name, std::string_view value) {
    constexpr std::pair<std::string_view, std::optional<CssLength> BoxStyle::*> kSizes[] = {
        {"width", &BoxStyle::width},           {"min-width", &BoxStyle::min_width},
        {"max-width", &BoxStyle::max_width},   {"height", &BoxStyle::height},
        {"min-height", &BoxStyle::min_height}, {"max-height", &BoxStyle::max_height}};
    if (const auto size = find_keyword(kSizes, name)) out_.*(*size) = length(value);
    if (name.starts_with("margin")) read_sides(name.substr(6), value, out_.margin);
    if (name.starts_with("padding")) read_sides(name.substr(7), value, out_.padding);
    if (name == "box-sizing") out_.sizes_border_box = value == "border-box";
    if (name == "overflow") out_.hides_overflow = value != "visible";
    if (name == "justify-content") out_.justify = share_before(value).value_or(0);
    if (name == "align-items") out_.align = share_before(value);
    if (name == "table-layout") out_.has_fixed_columns = value == "fixed";
    if (name == "flex-direction") out_.is_column = value == "column";
    if (name == "display") return read_display(value);
    if (name.starts_with("border")) return read_border(name.substr(6), value);
    return is_harmless(name, value);
  }

  static bool is_harmless(std::string_view name, std::string_view value) {
    constexpr std::pair<std::string_view, std::string_view> kOnlyValues[] = {{"position", "static relative"},
                                                                             {"float", "none"},
                                                                             {"transform", "none"},
                                                                             {"background-image", "none"},
                                                                             {"flex-direction", "row column"},
                                                                             {"top", "auto 0 0px"},
                                                                             {"left", "auto 0 0px"},
                                                                             {"text-indent", "0 0px"},
                                                                             {"list-style-image", "none"},
                                                                             {"gap", "0 0px normal"},
                                                                             {"column-count", "auto 1"}};
    const auto allowed = find_keyword(kOnlyValues, name);
    if (!allowed || value == "initial" || value == "unset" || value == "inherit") return true;
    const auto words = words_of(*allowed);
    return std::ranges::find(words, value) != words.end();
  }

  bool read_display(std::string_view value) {
    using enum Display;
    constexpr std::pair<std::string_view, Display> kDisplays[] = {{"inline", inline_text},
                                                                  {"contents", inline_text},
                                                                  {"initial", inline_text},
                                                                  {"none", inline_text},
                                                                  {"inline-block", inline_block},
                                                                  {"block", block},
                                                                  {"flow-root", block},
                                                                  {"table", table},
                                                                  {"table-cell", cell},
                                                                  {"list-item", list_item},
                                                                  {"inline-table", table},
                                                                  {"table-row", row},
                                                                  {"table-row-group", row_group},
                                                                  {"table-header-group", row_group},
                                                                  {"table-footer-group", row_group},
                                                                  {"table-column", column},
                                                                  {"table-column-group", column},
                                                                  {"flex", flex},
                                                                  {"inline-flex", flex}};
    const auto display = find_keyword(kDisplays, value);
    if (display) out_.display = *display;
    return display.has_value();
  }

  void read_sides(std::string_view suffix, std::string_view value, Sides& sides) const {
    const auto read_one = [&](std::string_view word) {
      return word == "auto" ? std::nullopt : std::optional(length(word).value_or(CssLength{}));
    };
    const auto words = words_of(value);
    if (words.empty()) return;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      if (suffix.empty()) sides[i] = read_one(word_for_side(words, i));
      if (suffix == kSideNames[i]) sides[i] = read_one(value);
    }
    if (suffix == "-block" || suffix == "-block-start") sides[kTopSide] = read_one(words.front());
    if (suffix == "-block" || suffix == "-block-end") sides[kBottomSide] = read_one(words.back());
    if (suffix == "-inline" || suffix == "-inline-start") sides[start_side_] = read_one(words.front());
    if (suffix == "-inline" || suffix == "-inline-end") sides[(start_side_ + 2) % 4] = read_one(words.back());
  }

  /// Only solid borders are within the subset. Those in relief are drawn in one colour.
  bool read_border(std::string_view suffix, std::string_view value) {
    const auto words = words_of(value);
    if (words.empty()) return true;
    if (suffix == "-collapse") out_.collapses_borders = value == "collapse";
    if (suffix == "-spacing") {
      out_.border_spacing = {pixels(words.front()).value_or(0), pixels(words.back()).value_or(0)};
    }
    if (suffix.empty() || suffix == "-color") inherits_border_color_ = value == "inherit";
    if (suffix.empty() || suffix == "-style") {
      has_relief_ = std::ranges::any_of(
          words, [](std::string_view word) { return word == "inset" || word == "outset"; });
    }
    bool is_supported = true;
    for (std::size_t i = 0; i < out_.borders.size(); ++i) {
      Border& border = out_.borders[i];
      const std::string_view part =
          suffix.substr(suffix.starts_with(kSideNames[i]) ? kSideNames[i].size() : 0);
      if (part.empty()) {
        border = {};
        for (const std::string_view word : words) {
          is_supported = read_border_word(word, border) && is_supported;
        }
      } else if (part == "-width" || part == "-style" || part == "-color") {
        is_supported = read_border_word(word_for_side(words, i), border) && is_supported;
      }
    }
    return is_supported;
  }

  bool read_border_word(std::string_view word, Border& border) const {
    constexpr std::pair<std::string_view, double> kWidths[] = {{"thin", 1}, {"medium", 3}, {"thick", 5}};
    constexpr std::pair<std::string_view, bool> kStyles[] = {
        {"none", false},  {"hidden", false}, {"solid", true}, {"inset", true},
        {"outset", true}, {"groove", true},  {"ridge", true}};
    // Browsers round a border down to whole pixels, but not to none.
    if (const auto width = pixels(word)) {
      border.declared_width = *width > 0 ? std::max(1.0, std::floor(*width)) : 0;
    }
    border.declared_width = find_keyword(kWidths, word).value_or(border.declared_width);
    border.is_drawn = find_keyword(kStyles, word).value_or(border.is_drawn);
    if (const auto color = parse_css_color(word)) border.color = color;
    return word != "dashed" && word != "dotted" && word != "double";
  }

  std::size_t start_side_;
  const LengthContext& lengths_;
  bool inherits_border_color_ = false;
  bool has_relief_ = false;
  BoxStyle out_;
};

}  // namespace

BoxStyle read_box_style(const Node& node, text::Direction direction, const LengthContext& lengths) {
  return BoxStyleReader(direction, lengths).read(node);
}

}  // namespace pathflat::svg
