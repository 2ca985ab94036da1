#include "pathflat/parse/css/basic_shapes.h"

#include "pathflat/parse/path_data.h"

namespace pathflat::css {
namespace {

/// Reads the arguments of one shape, and remembers whether any was invalid.
class BasicShapeReader {
 public:
  explicit BasicShapeReader(const LengthContext& box) : box_(box) {}

  std::optional<Region> read(const Token& function) {
    if (function.is_function("circle")) {
      add_round(function.inside, 1);
    } else if (function.is_function("ellipse")) {
      add_round(function.inside, 2);
    } else if (function.is_function("inset")) {
      add_inset(function.inside);
    } else if (function.is_function("polygon")) {
      add_polygon(after_fill_rule(function.inside));
    } else if (function.is_function("path")) {
      const std::vector<std::string_view> parts = after_fill_rule(function.inside);
      const Token data = Tokenizer(parts.empty() ? "" : parts[0]).next();
      is_valid_ = data.kind == Token::Kind::string &&
                  !parse_path_data(unescaped(data.inside), PathDialect::svg, region_.path).error;
    } else {
      is_valid_ = false;
    }
    return is_valid_ ? std::optional(std::move(region_)) : std::nullopt;
  }

 private:
  double length(const Token& word, Axis axis) {
    const auto found = parse_length(word.text);
    is_valid_ = is_valid_ && found;
    return box_.resolve(found.value_or(CssLength{}), axis);
  }

  /// The words before a keyword. The tokenizer is left after it.
  static std::vector<Token> words_before(Tokenizer& tokens, std::string_view keyword) {
    std::vector<Token> words;
    for (Token word = tokens.next_word(); word && !word.is_ident(keyword); word = tokens.next_word()) {
      words.push_back(word);
    }
    return words;
  }

  std::vector<std::string_view> after_fill_rule(std::string_view inside) {
    std::vector<std::string_view> parts = split_at_commas(inside);
    const auto rule =
        find_keyword<FillRule>({{"nonzero", FillRule::nonzero}, {"evenodd", FillRule::evenodd}}, parts[0]);
    if (rule) parts.erase(parts.begin());
    region_.rule = rule.value_or(FillRule::nonzero);
    return parts;
  }

  double radius(const Token& word, Axis axis, Vector center) {
    std::vector<double> sides;
    if (axis != Axis::y) sides = {std::abs(center.x), std::abs(box_.viewport.x - center.x)};
    if (axis != Axis::x) {
      sides.insert(sides.end(), {std::abs(center.y), std::abs(box_.viewport.y - center.y)});
    }
    if (word.is_ident("farthest-side")) return std::ranges::max(sides);
    return !word || word.is_ident("closest-side") ? std::ranges::min(sides) : length(word, axis);
  }

  void add_round(std::string_view inside, std::size_t radius_count) {
    Tokenizer tokens(inside);
    std::vector<Token> words = words_before(tokens, "at");
    const auto center = parse_origin(tokens.peek_word() ? tokens.rest() : "center", box_);
    is_valid_ = center && (words.empty() || words.size() == radius_count);
    if (!is_valid_) return;
    words.resize(2);
    const Vector radii = radius_count == 1
                             ? radius(words[0], Axis::diagonal, *center) * Vector{1, 1}
                             : Vector{radius(words[0], Axis::x, *center), radius(words[1], Axis::y, *center)};
    if (radii.x > 0 && radii.y > 0) region_.path.add_ellipse(Point{} + *center, radii);
  }

  void add_inset(std::string_view inside) {
    Tokenizer tokens(inside);
    std::vector<Token> sides = words_before(tokens, "round");
    const std::vector<Token> corners = words_of(tokens.rest());
    is_valid_ = !sides.empty() && sides.size() <= 4 &&
                (corners.size() <= 1 || (corners.size() == 3 && corners[1].is('/')));
    if (!is_valid_) return;
    // From the top, clockwise. A side that is left out takes after the opposite one.
    while (sides.size() < 4) sides.push_back(sides[sides.size() == 3 ? 1 : 0]);
    const Box inner{
        {length(sides[3], Axis::x), length(sides[0], Axis::y)},
        {box_.viewport.x - length(sides[1], Axis::x), box_.viewport.y - length(sides[2], Axis::y)}};
    if (!inner.has_area()) return;
    const Vector radii = corners.empty()
                             ? Vector{}
                             : Vector{length(corners.front(), Axis::x), length(corners.back(), Axis::y)};
    // Corners that would overlap shrink in proportion.
    region_.path.add_rectangle(
        inner, radii / std::max({1.0, 2 * radii.x / inner.size().x, 2 * radii.y / inner.size().y}));
  }

  void add_polygon(std::span<const std::string_view> parts) {
    std::vector<Point> vertices;
    for (const std::string_view part : parts) {
      const std::vector<Token> pair = words_of(part);
      is_valid_ = is_valid_ && pair.size() == 2;
      if (is_valid_) vertices.push_back({length(pair[0], Axis::x), length(pair[1], Axis::y)});
    }
    if (vertices.size() > 2) region_.path.add_polyline(vertices, Closure::closed);
  }

  const LengthContext& box_;
  Region region_;
  bool is_valid_ = true;
};

}  // namespace

std::optional<Region> parse_basic_shape(const Token& function, const LengthContext& box) {
  return BasicShapeReader(box).read(function);
}

}  // namespace pathflat::css
