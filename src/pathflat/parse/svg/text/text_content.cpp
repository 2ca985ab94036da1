#include "pathflat/parse/svg/text/text_content.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {
namespace {

class ContentReader {
 public:
  explicit ContentReader(TextJob& job)
      : job_(job), source_(job.source()), out_{{job.root(), LineFeeds::become_spaces}} {}

  TextContent read() && {
    gather(job_.root(), nullptr);
    out_.paragraph.finish();
    const std::uint32_t count = out_.paragraph.size();
    out_.positions.resize(count);
    for (const Extent& extent : extents_) {
      const std::uint32_t end = std::min(extent.characters.end, count);
      if (extent.characters.begin < end) {
        position(extent,
                 std::span(out_.positions).subspan(extent.characters.begin, end - extent.characters.begin));
      }
    }
    std::vector<std::uint32_t> starts;
    for (std::uint32_t i = 1; i < count; ++i) {
      const CharacterPosition& at = out_.positions[i];
      if (at.x || at.y || at.path != out_.positions[i - 1].path) starts.push_back(i);
    }
    if (!starts.empty()) out_.paragraph.start_anew_at(starts);
    return std::move(out_);
  }

 private:
  /// An element's characters, with those of its children.
  struct Extent {
    const Node* node;
    const TextPath* path;
    Range characters;
  };

  void gather(Part& part, const TextPath* path) {
    const Node& node = part.node;
    part.rise += baseline_shift(part);
    const std::size_t index = extents_.size();
    extents_.push_back({&node, path, {out_.paragraph.size(), 0}});
    out_.paragraph.add(node.element.leading_text(), part);
    for (xml::Element child = node.element.first_child(); child; child = child.next_sibling()) {
      gather_child(child, part, path);
      out_.paragraph.add(child.trailing_text(), part);
    }
    extents_[index].characters.end = out_.paragraph.size();
    if (const auto length =
            source_.read_length(node.element.attribute("textLength"), "textLength", node.line())) {
      const bool scales = node.element.attribute("lengthAdjust") == "spacingAndGlyphs";
      const double wanted = source_.lengths(node, job_.viewport())
                                .resolve(*length, out_.paragraph.text().is_vertical ? Axis::y : Axis::x);
      if (wanted > 0) {
        out_.fits.push_back(
            {extents_[index].characters, wanted, scales ? LengthAdjust::glyphs : LengthAdjust::spacing});
      }
    }
  }

  void gather_child(xml::Element element, const Part& parent, const TextPath* path) {
    const auto scope = job_.walker().guard().enter(element);
    const Tag tag = source_.tag_of(element);
    const std::string_view name = element.name();
    if (tag == Tag::undrawn || tag == Tag::dynamic || tag == Tag::style) return;
    const bool is_path = name == "textPath" && path == nullptr;
    if (!is_path && name != "tspan" && name != "a") {
      return source_.warn(
          element.line(),
          fmt::format("the element {} is not supported in text and was left out", quote(name)));
    }
    Part* part = job_.add(element, parent);
    if (part == nullptr) return;
    if (is_path) {
      auto found = TextPath::read(job_, part->node);
      if (!found) return;
      path = out_.paths.emplace_back(std::make_unique<TextPath>(std::move(*found))).get();
    }
    gather(*part, path);
  }

  double baseline_shift(const Part& part) {
    const std::string_view value = declared_value(part.node, "baseline-shift");
    if (value == "sub" || value == "super") {
      const text::Metrics metrics = job_.metrics(part);
      return (metrics.ascent + metrics.descent) / (value == "sub" ? -2 : 2);
    }
    const double size = part.style.font.size;
    return source_.lengths(part.node, {size, size})
        .resolve(parse_length(value).value_or(CssLength{}), Axis::x);
  }

  /// Empty, with a warning, if it is invalid. Without an axis it holds plain numbers.
  std::vector<double> list(const Node& node, std::string_view name, std::optional<Axis> axis) {
    const std::string_view value = node.element.attribute(name).value_or("");
    std::vector<double> numbers;
    for (Scanner scanner(value); !scanner.done(); scanner.skip_separator()) {
      const auto quantity = take_quantity(scanner);
      const auto length = quantity && (axis || quantity->unit.empty()) ? to_length(*quantity) : std::nullopt;
      if (!length) {
        source_.warn(node.line(), fmt::format("{} {} is invalid, and was ignored", name, quote(value)));
        return {};
      }
      numbers.push_back(source_.lengths(node, job_.viewport()).resolve(*length, axis.value_or(Axis::x)));
    }
    return numbers;
  }

  void position(const Extent& extent, std::span<CharacterPosition> positions) {
    const Node& node = *extent.node;
    if (node.element.name() == "textPath") {
      for (CharacterPosition& each : positions) each.path = extent.path;
    }
    if (node.element.name() == "textPath" || node.element.name() == "a") return;
    const auto assign = [&](std::string_view name, Axis axis, auto set) {
      const std::vector<double> numbers = list(node, name, axis);
      for (std::size_t i = 0; i < std::min(numbers.size(), positions.size()); ++i) {
        set(positions[i], numbers[i]);
      }
    };
    assign("x", Axis::x, [](CharacterPosition& at, double value) { at.x = value; });
    assign("y", Axis::y, [](CharacterPosition& at, double value) { at.y = value; });
    assign("dx", Axis::x, [](CharacterPosition& at, double value) { at.shift.x = value; });
    assign("dy", Axis::y, [](CharacterPosition& at, double value) { at.shift.y = value; });
    const std::vector<double> angles = list(node, "rotate", std::nullopt);
    for (std::size_t i = 0; i < positions.size() && !angles.empty(); ++i) {
      positions[i].degrees = angles[std::min(i, angles.size() - 1)];
    }
  }

  TextJob& job_;
  Source& source_;
  TextContent out_;
  std::vector<Extent> extents_;  ///< Outer ones first, so that inner lists win.
};

}  // namespace

TextContent read_text_content(TextJob& job) { return ContentReader(job).read(); }

}  // namespace pathflat::svg
