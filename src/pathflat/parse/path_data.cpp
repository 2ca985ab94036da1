#include "pathflat/parse/path_data.h"

#include <utility>

#include "pathflat/base/format.h"
#include "pathflat/parse/scanner.h"

namespace pathflat {
namespace {

PathDataError unexpected(const Scanner& scanner, std::string_view wanted) {
  constexpr std::size_t kShown = 12;
  if (scanner.done()) return {scanner.offset(), fmt::format("it ends where {} should follow", wanted)};
  return {scanner.offset(),
          fmt::format("expected {}, found {}", wanted, quote(scanner.rest().substr(0, kShown)))};
}

constexpr std::string_view kNumber = "a finite number";

class PathParser {
 public:
  PathParser(std::string_view text, PathDialect dialect, Path& out)
      : scanner_(text), dialect_(dialect), out_(out) {}

  [[gnu::flatten]] PathDataResult run() {
    char command = 0;
    while (!scanner_.done() && wanted_.empty()) {
      const char next = scanner_.peek();
      if (next == 'F' && dialect_ != PathDialect::svg) {
        scanner_.take(next);
        if (const bool nonzero = flag(); wanted_.empty()) {
          result_.fill_rule = nonzero ? FillRule::nonzero : FillRule::evenodd;
        }
        continue;
      }
      if (command == 0 && to_lower(next) != 'm' && dialect_ != PathDialect::avalonia) {
        wanted_ = "M to begin the path";
      } else if (is_command(next)) {
        command = next;
        scanner_.take(next);
      } else if (command == 0 || to_lower(command) == 'z' || is_letter(next)) {
        wanted_ = "a command";
      } else if (to_lower(command) == 'm') {
        command = command == 'M' ? 'L' : 'l';
      }
      if (wanted_.empty()) read_segment(command);
    }
    if (!wanted_.empty()) result_.error = unexpected(scanner_, wanted_);
    return result_;
  }

 private:
  static constexpr bool is_command(char c) {
    constexpr auto kBits = [] {
      std::uint32_t bits = 0;
      for (const char letter : std::string_view("mlhvcsqtaz")) bits |= 1U << (letter - 'a');
      return bits;
    }();
    return is_letter(c) && (kBits >> (to_lower(c) - 'a') & 1U) != 0;
  }

  // After an error these take nothing more, so a segment can be read whole and checked once.
  double number() {
    double value = 0;
    if (wanted_.empty() && !scanner_.take_list_number(value)) wanted_ = kNumber;
    return value;
  }
  bool flag() {
    if (!wanted_.empty()) return false;
    const bool set = scanner_.take('1');
    if (!set && !scanner_.take('0')) wanted_ = "a flag, 0 or 1";
    if (wanted_.empty()) scanner_.skip_separator();
    return set;
  }
  Point point(Point origin) { return origin + Vector{number(), number()}; }

  /// Whether the segment just read is sound. It then also opens a contour where none is open, as after Z.
  bool accept(Point end) {
    if (wanted_.empty() && !is_finite(end)) wanted_ = "coordinates whose sum is finite";
    if (!wanted_.empty()) return false;
    if (!open_) out_.move_to(start_ = current_);
    open_ = true;
    previous_ = std::exchange(current_, end);
    return true;
  }

  [[nodiscard]] Point reflected_control(char family) const {
    const bool reflects =
        control_family_ == family || (dialect_ == PathDialect::avalonia && control_family_ != 0);
    return reflects ? current_ + (current_ - control_) : current_;
  }

  void read_segment(char command) {
    const char kind = to_lower(command);
    const Point origin = kind == command ? current_ : Point{};
    switch (kind) {
      case 'c':
      case 's':
        return read_cubic(kind == 'c' ? point(origin) : reflected_control('c'), origin);
      case 'q':
      case 't':
        return read_quadratic(kind == 'q' ? point(origin) : reflected_control('q'), origin);
      case 'a':
        return read_arc(origin);
      case 'z':
        return close();
      case 'm':
        move(point(origin));
        break;
      default:
        const Point end = kind == 'l'   ? point(origin)
                          : kind == 'h' ? Point{origin.x + number(), current_.y}
                                        : Point{current_.x, origin.y + number()};
        if (accept(end)) out_.line_to(end);
    }
    if (dialect_ != PathDialect::avalonia) control_family_ = 0;
  }

  void move(Point to) {
    if (wanted_.empty() && is_finite(to)) {
      open_ = false;
      current_ = to;
    }
    accept(to);
  }

  void read_cubic(Point control1, Point origin) {
    control_ = point(origin);
    control_family_ = 'c';
    if (const Point end = point(origin); accept(end)) out_.cubic_to(control1, control_, end);
  }

  void read_quadratic(Point control, Point origin) {
    control_ = control;
    control_family_ = 'q';
    if (const Point end = point(origin); accept(end)) out_.conic_to(control, 1, end);
  }

  void read_arc(Point origin) {
    EndpointArc arc{current_,
                    {},
                    number(),
                    number(),
                    number(),
                    flag() ? ArcSize::large : ArcSize::small,
                    flag() ? Direction::clockwise : Direction::counterclockwise};
    arc.end = point(origin);
    control_family_ = 0;
    if (accept(arc.end)) out_.arc_to(dialect_ == PathDialect::svg ? arc : with_xaml_rules(arc));
  }

  /// Relative steps that should add up to nothing leave a few last bits, which must not become a segment.
  [[nodiscard]] bool misses_start_by_noise() const {
    constexpr double kNoise = 1e-12;
    constexpr double kLongestStep = 1e6;  // a point far off the page must not hide a true segment
    const auto size = [](Vector v) { return std::abs(v.x) + std::abs(v.y); };
    return current_ != start_ &&
           size(current_ - start_) <=
               kNoise * (size(start_ - Point{}) + std::min(size(previous_ - Point{}), kLongestStep));
  }

  void close() {
    if (open_ && misses_start_by_noise()) out_.move_current_point(start_);
    if (open_) out_.close();
    open_ = false;
    current_ = start_;
    control_family_ = 0;
    scanner_.skip_separator();
  }

  Scanner scanner_;
  PathDialect dialect_;
  Path& out_;
  PathDataResult result_;
  std::string_view wanted_;  ///< What should have come; empty until there is an error.
  Point current_;
  Point previous_;
  Point start_;
  Point control_;
  char control_family_ = 0;  ///< 'c' or 'q' if the last segment left a control point to reflect.
  bool open_ = false;
};

/// XAML parts numbers by any Unicode space. Each becomes as many plain spaces as it has bytes, so offsets
/// hold.
std::string with_plain_spaces(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = take_character(text).value_or(0);
    const bool space = c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
                       c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000;
    for (const char byte : before.substr(0, before.size() - text.size())) plain += space ? ' ' : byte;
  }
  return plain;
}

}  // namespace

std::string PathDataError::message(std::string_view id) const {
  return fmt::format("bad path data{} at offset {}: {}; the part before it was kept",
                     id.empty() ? "" : " in " + quote(id), offset, cause);
}

EndpointArc with_xaml_rules(EndpointArc arc) {
  constexpr double kFuzz = 1e-6;
  const double half_chord = distance(arc.start, arc.end) / 2;
  if (half_chord < kFuzz || std::min(std::abs(arc.radius_x), std::abs(arc.radius_y)) <= kFuzz * half_chord) {
    arc.radius_x = 0;
  }
  return arc;
}

Box empty_figure_bounds(PathView path, const Affine& m) {
  Box box;
  for (const Contour contour : path) {
    if (contour.verbs.empty()) box.include(m * contour.start());
  }
  return box;
}

PathDataResult parse_path_data(std::string_view text, PathDialect dialect, Path& out) {
  if (dialect == PathDialect::svg || std::ranges::all_of(text, is_ascii)) {
    return PathParser(text, dialect, out).run();
  }
  return PathParser(with_plain_spaces(text), dialect, out).run();
}

std::optional<PathDataError> parse_point_list(std::string_view text, Closure closure, Path& out) {
  Scanner scanner(text);
  Point first;
  for (std::size_t count = 0;; ++count) {
    Point p;
    const bool has_x = scanner.take_list_number(p.x);
    if (!has_x || !scanner.take_list_number(p.y)) {
      if (count > 1 && closure == Closure::closed) out.close();
      if (!has_x && scanner.done()) return std::nullopt;
      return unexpected(scanner, kNumber);
    }
    if (count == 0) first = p;
    if (count == 1) out.move_to(first);
    if (count > 0) out.line_to(p);
  }
}

}  // namespace pathflat
