#include "pathflat/splice/edits.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

std::uint32_t narrow(std::size_t offset) { return static_cast<std::uint32_t>(offset); }

}  // namespace

std::uint32_t Edits::name_end(xml::Element element) const {
  return narrow(static_cast<std::size_t>(element.name().data() - source_.text.data()) +
                element.name().size());
}

std::string_view Edits::prefix_of(xml::Element element) const {
  return {&source_.text[element.extent().begin + 1], element.name().data()};
}

std::uint32_t Edits::attributes_end(xml::Element element) const {
  const std::string& text = source_.text;
  std::size_t end = name_end(element);
  for (std::size_t at = text.find_first_of("\"'>", end); text[at] != '>';
       at = text.find_first_of("\"'>", end)) {
    end = text.find(text[at], at + 1) + 1;
  }
  return narrow(end);
}

std::optional<Edits::AttributeText> Edits::locate(xml::Element element, std::string_view name) const {
  const std::string& text = source_.text;
  for (const xml::Attribute& attribute : element.attributes()) {
    if (attribute.space != xml::Namespace::none || element.text_at(attribute.name) != name) continue;
    if (attribute.name.begin >= text.size()) break;  // a default from the DTD
    const std::size_t open = text.find_first_of("\"'", attribute.name.end);
    const std::size_t close = text.find(text[open], open + 1);
    std::uint32_t begin = attribute.name.begin;
    while (is_space(text[begin - 1])) --begin;
    return AttributeText{{begin, narrow(close + 1)}, {narrow(open + 1), narrow(close)}};
  }
  return std::nullopt;
}

void Edits::rename(xml::Element element, std::string_view name) {
  const auto size = narrow(element.name().size());
  edits_.push_back({{name_end(element) - size, name_end(element)}, std::string(name)});
  if (is_self_closing(element)) return;
  const auto in_end_tag = narrow(source_.text.rfind(element.name(), element.extent().end - size));
  edits_.push_back({{in_end_tag, in_end_tag + size}, std::string(name)});
}

void Edits::remove_attribute(xml::Element element, std::string_view name) {
  const auto found = locate(element, name);
  if (!found) return;
  const char next = source_.text[found->whole.end];
  const bool next_touches = !is_space(next) && next != '/' && next != '>';
  edits_.push_back({found->whole, next_touches ? " " : ""});
}

void Edits::set_attribute(xml::Element element, std::string_view name, std::string value) {
  if (const auto found = locate(element, name)) return edits_.push_back({found->value, std::move(value)});
  const std::uint32_t end = attributes_end(element);
  edits_.push_back({{end, end}, fmt::format(" {}=\"{}\"", name, value)});
}

void Edits::append_style(xml::Element element, const std::string& declarations) {
  if (declarations.empty()) return;
  const auto found = locate(element, "style");
  if (!found) return set_attribute(element, "style", declarations);
  const std::string_view present = trim(element.attribute("style").value_or(""));
  edits_.push_back({{found->value.end, found->value.end},
                    (present.empty() || present.ends_with(';') ? "" : ";") + declarations});
}

void Edits::prepend_content(xml::Element element, std::string_view name, const std::string& markup) {
  const auto tag_end = narrow(source_.text.find('>', attributes_end(element)) + 1);
  if (!is_self_closing(element)) return edits_.push_back({{tag_end, tag_end}, markup});
  edits_.push_back({{tag_end - 2, tag_end}, fmt::format(">{}</{}{}>", markup, prefix_of(element), name)});
}

std::string Edits::apply() {
  const auto in_order = [](const Edit& edit) { return std::pair(edit.range.begin, edit.range.end); };
  std::ranges::stable_sort(edits_, {}, in_order);
  // Taking a substitution back is one more edit, unless a real one, or an outer substitution, covers some of
  // it.
  std::vector<const xml::Substitution*> substitutions;
  for (const xml::Substitution& substitution : source_.substitutions) substitutions.push_back(&substitution);
  std::ranges::stable_sort(substitutions, {}, [](const auto* s) {
    return std::tuple(s->prepared.begin, !s->prepared.empty(), ~s->prepared.end);
  });

  std::string out;
  out.reserve(source_.text.size());
  std::uint32_t copied = 0;
  const auto put = [&](Range range, std::string_view text) {
    out.append(source_.text, copied, range.begin - copied) += text;
    copied = range.end;
  };
  auto edit = edits_.begin();
  for (const xml::Substitution* substitution : substitutions) {
    const Range range = substitution->prepared;
    for (; edit != edits_.end() && edit->range.end <= range.begin; ++edit) put(edit->range, edit->text);
    if (range.begin >= copied && (edit == edits_.end() || edit->range.begin >= range.end)) {
      put(range, substitution->original);
    }
  }
  for (; edit != edits_.end(); ++edit) put(edit->range, edit->text);
  return out.append(source_.text, copied);
}

}  // namespace pathflat
