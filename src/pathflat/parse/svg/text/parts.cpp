#include "pathflat/parse/svg/text/parts.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/text/limits.h"

namespace pathflat::svg {
namespace {

std::optional<std::string_view> own_language(xml::Element element) {
  /// BCP 47 asks for room for 35 characters.
  constexpr std::size_t kLongestTag = 35;
  auto language = element.attribute("lang", xml::Namespace::xml);
  if (!language) language = element.attribute("lang");
  return language ? std::optional(language->substr(0, kLongestTag)) : std::nullopt;
}

text::Embedding embedding_of(const Part& part) {
  using enum text::Embedding;
  const std::string_view mode = declared_value(part.node, "unicode-bidi");
  const bool is_reversed = part.inherited.direction == text::Direction::right_to_left;
  if (mode.ends_with("override")) return is_reversed ? force_right_to_left : force_left_to_right;
  if (mode == "embed" || mode == "isolate") return is_reversed ? right_to_left : left_to_right;
  return part.embedding;
}

}  // namespace

text::Span Part::span() const {
  text::Span out{.style = &style, .embedding = embedding, .is_hidden = !node.is_visible(), .rise = rise};
  out.wrap = inherited.breaks_words ? text::Wrap::anywhere : text::Wrap::words;
  if (!inherited.wraps) out.wrap = text::Wrap::never;
  if (node.tag == Tag::html && inherited.spaces >= Spaces::keep) {
    const bool hangs = inherited.spaces == Spaces::keep && inherited.wraps;
    out.end_spaces = hangs ? text::EndSpaces::hang_if_too_long : text::EndSpaces::stay;
  }
  out.orientation = inherited.vertical_orientation;
  if (const auto& height = inherited.line_height) {
    out.line_height = height->value * (height->unit == LengthUnit::em ? style.font.size : 1);
  }
  return out;
}

TextJob::TextJob(Typesetting& shared, Walker& walker, const Node& root, Vector viewport)
    : shared_(shared), walker_(walker), viewport_(viewport) {
  const auto& outer = root.owns_raw ? root.raw->outer : root.raw;
  parts_.push_back({root, shared.styles.at(outer, source().lengths(root, viewport))});
  Part& part = parts_.back();
  // As in Chromium, the handling of white space is not taken from the elements round the text.
  part.inherited.spaces = Spaces::collapse;
  part.inherited.wraps = true;
  std::optional<std::string_view> language;
  for (xml::Element above = root.element; above && !language; above = above.parent()) {
    language = own_language(above);
  }
  complete(part, std::string(language.value_or("")));
}

Part* TextJob::add(xml::Element element, const Part& parent, std::string_view defaults) {
  Node node = source().node(element, parent.node, defaults);
  if (!Walker::is_enabled(node)) return nullptr;
  if (parts_.size() == limits::kTextParts) {
    throw Error(fmt::format("a text has more than {} elements in it; use --text drop", limits::kTextParts),
                line());
  }
  if (node[Key::clip_path].is_set() || node[Key::mask].is_set() || node[Key::filter].is_set()) {
    source().warn(
        node.line(),
        "a clip path, mask or filter on a part of a text was not applied; put it on the whole text");
  }
  const double opacity = parent.opacity * node[Key::opacity].number;
  parts_.push_back({std::move(node),
                    parent.inherited,
                    {},
                    parent.embedding,
                    opacity,
                    parent.rise,
                    parent.decorators,
                    parent.backdrop});
  complete(parts_.back(), parent.style.font.language);
  return &parts_.back();
}

void TextJob::complete(Part& part, const std::string& outer_language) {
  Node& node = part.node;
  if (const auto space = node.element.attribute("space", xml::Namespace::xml);
      space && node.tag != Tag::html) {
    part.inherited.spaces = *space == "preserve" ? Spaces::keep : Spaces::collapse;
  }
  if (node.owns_raw) part.inherited.apply(*node.raw, source().lengths(node, viewport_));
  part.style = part.inherited.style;
  part.style.font.size = std::max(0.0, node[Key::font_size].number);
  part.style.font.language = own_language(node.element).value_or(outer_language);
  for (const auto& some : part.inherited.features) {
    part.style.features.insert(part.style.features.end(), some.begin(), some.end());
  }
  shared_.faces.resolve(part.style.font.families);
  if (const auto wanted = part.inherited.x_height_in_ems; wanted >= 0) {
    double& size = part.style.font.size;
    if (const double x_height = metrics(part).x_height; x_height > 0) {
      size = std::max(0.0, size * *wanted * size / x_height);
    }
  }
  part.embedding = embedding_of(part);
  const PerDecoration<bool> own = declared_decorations(node.own_raw());
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (own[i] || (part.inherited.decorations[i] && part.decorators[i] == nullptr)) {
      part.decorators[i] = &part;
    }
  }
  if (node.tag == Tag::html || node.tag == Tag::foreign_object) paint_plainly(node, node[Key::color].color);
}

void paint_plainly(Node& node, Color color) {
  node.properties[index_of(Key::fill)] = {.kind = Value::Kind::given, .color = color};
  node.properties[index_of(Key::fill_opacity)].number = 1;
  node.properties[index_of(Key::stroke)] = {};
}

}  // namespace pathflat::svg
