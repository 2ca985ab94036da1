#include "pathflat/parse/xml/entities.h"

#include <charconv>
#include <unordered_map>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"

namespace pathflat::xml {
namespace {

/// The name of the reference whose '&' begins the text; empty if it is none.
std::string_view reference_name(std::string_view text) {
  const std::size_t end = text.find_first_of(";&<> \t\r\n", 1);
  return end != kNotFound && text[end] == ';' ? text.substr(1, end - 1) : std::string_view();
}

std::optional<char32_t> numeric_reference(std::string_view name) {
  if (!name.starts_with('#')) return std::nullopt;
  const bool hex = starts_with_ignoring_case(name, "#x");
  name.remove_prefix(hex ? 2 : 1);
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), code, hex ? 16 : 10);
  if (error != std::errc() || end != name.data() + name.size()) return std::nullopt;
  return code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? kReplacementCharacter : code;
}

template <class CharacterOf>
std::string replace_references(std::string_view text, CharacterOf&& character_of) {
  std::string out;
  for (std::size_t at = text.find('&'); at != kNotFound; at = text.find('&')) {
    const std::string_view name = reference_name(text.substr(at));
    const std::optional<char32_t> character = character_of(name);
    out += text.substr(0, at);
    append_utf8(out, character.value_or('&'));
    text.remove_prefix(at + (character ? name.size() + 2 : 1));
  }
  return out += text;
}

class Entities {
 public:
  Entities(std::string_view text, Diagnostics& diagnostics)
      : text_(text), budget_(limits::kEntityBytes + text.size()), diagnostics_(diagnostics) {}

  [[nodiscard]] bool empty() const { return entities_.empty(); }

  /// Reads the DOCTYPE at an offset, and returns its end.
  std::size_t read_doctype(std::size_t at) {
    bool in_subset = false;
    for (++at; at < text_.size();) {
      const char c = text_[at];
      if (c == '>' && !in_subset) return at + 1;
      if (c == '[' || c == ']') in_subset = c == '[';
      if (text_.substr(at).starts_with("<!ENTITY")) read_declaration(at);
      if (constexpr std::string_view kOpener = "<!ATTLIST"; text_.substr(at).starts_with(kOpener)) {
        line_ += line_at(text_.substr(place_), at - place_) - 1;
        place_ = at;
        read_attribute_list(text_.substr(at + kOpener.size(), text_.find('<', at + 1) - at - kOpener.size()),
                            line_, lists_);
      }
      at = c == '"' || c == '\'' ? skip_past(text_, at + 1, {&c, 1})
                                 : std::max(skip_unparsed(text_, at), at + 1);
    }
    throw_cut_short(text_);
  }

  /// Those of the DOCTYPE, with the entities in their defaults expanded.
  AttributeLists take_attribute_lists() {
    for (auto& [element, rules] : lists_) {
      for (AttributeRule& rule : rules) {
        if (rule.default_value) rule.default_value = expand_value(*rule.default_value, 0);
      }
    }
    return std::move(lists_);
  }

  /// The text with every entity after `body` expanded.
  SourceText expand_document(std::size_t body) {
    SourceText source;
    std::size_t copied = 0;
    for (std::size_t at = body; (at = text_.find_first_of("&<", at)) != kNotFound;) {
      place_ = at;
      const std::string_view name = text_[at] == '&' ? reference_name(text_.substr(at)) : std::string_view();
      if (const std::string* value = expansion_of(name, 0)) {
        source.text += text_.substr(copied, at - copied);
        const std::uint32_t begin = next_index(source.text);
        append(*value, source.text);
        source.substitutions.push_back(
            {{begin, next_index(source.text)}, std::string(text_.substr(at, name.size() + 2))});
        copied = at + name.size() + 2;
      }
      at = std::max(skip_unparsed(text_, at), at + 1);
    }
    source.text += text_.substr(copied);
    return source;
  }

 private:
  struct Entity {
    enum class State { external, declared, expanding, expanded };
    std::string value;
    State state = State::external;
  };

  void read_declaration(std::size_t at) {
    std::string_view rest = text_.substr(at + std::string_view("<!ENTITY").size());
    const auto skip_spaces = [&] {
      rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
    };
    skip_spaces();
    const std::string_view name = rest.substr(0, rest.find_first_of(" \t\r\n\"'<>"));
    rest.remove_prefix(name.size());
    skip_spaces();
    if (name.empty() || name == "%") return;
    Entity entity;
    if (rest.starts_with('"') || rest.starts_with('\'')) {
      entity = {replace_references(rest.substr(1, rest.find(rest[0], 1) - 1), numeric_reference),
                Entity::State::declared};
    }
    entities_.emplace(name, std::move(entity));  // the first declaration counts
  }

  const std::string* expansion_of(std::string_view name, int depth) {
    const auto found = name.empty() ? entities_.end() : entities_.find(name);
    if (found == entities_.end()) return nullptr;
    Entity& entity = found->second;
    if (entity.state == Entity::State::expanding || depth > limits::kEntityNesting) {
      throw Error(fmt::format("the entity {} contains itself, or is past the entity nesting limit of {}",
                              quote(name), limits::kEntityNesting),
                  line_at(text_, place_));
    }
    if (entity.state == Entity::State::external &&
        diagnostics_.warnings().size() < limits::kDistinctWarnings) {
      diagnostics_.warn(
          line_at(text_, place_),
          fmt::format("the external entity {} is not loaded; put its content into the file", quote(name)));
    }
    if (entity.state == Entity::State::declared) {
      entity.state = Entity::State::expanding;
      entity.value = expand_value(entity.value, depth);
    }
    entity.state = Entity::State::expanded;
    return &entity.value;
  }

  std::string expand_value(std::string_view value, int depth) {
    // Without markup it may stand inside an attribute, which its quotes must not end.
    const bool has_markup = value.find('<') != kNotFound;
    std::string out;
    for (std::size_t i = 0; i < value.size(); ++i) {
      const std::string_view name = value[i] == '&' ? reference_name(value.substr(i)) : std::string_view();
      if (const std::string* inner = expansion_of(name, depth + 1)) {
        append(*inner, out);
        i += name.size() + 1;
      } else if (!has_markup && (value[i] == '"' || value[i] == '\'')) {
        out += value[i] == '"' ? "&quot;" : "&apos;";
      } else {
        out += is_space(value[i]) ? ' ' : value[i];  // line numbers stay true
      }
    }
    return out;
  }

  void append(const std::string& value, std::string& out) {
    if (value.size() > budget_) {
      throw Error(
          fmt::format("entities are past the entity expansion limit of {} MiB", limits::kEntityBytes >> 20),
          line_at(text_, place_));
    }
    budget_ -= value.size();
    out += value;
  }

  std::string_view text_;
  std::size_t budget_;
  std::size_t place_ = 0;
  int line_ = 1;  ///< Of the last attribute list.
  Diagnostics& diagnostics_;
  AttributeLists lists_;
  std::unordered_map<std::string_view, Entity> entities_;
};

std::size_t find_doctype(std::string_view text) {
  for (std::size_t at = text.find('<'); at != kNotFound;) {
    const std::size_t next = skip_unparsed(text, at);
    if (next == at) return starts_with_ignoring_case(text.substr(at), "<!DOCTYPE") ? at : kNotFound;
    at = text.find('<', next);
  }
  return kNotFound;
}

}  // namespace

SourceText expand_entities(std::string text, Diagnostics& diagnostics) {
  const std::size_t begin = find_doctype(text);
  if (begin == kNotFound) return {std::move(text), {}};
  Entities entities(text, diagnostics);
  const std::size_t end = entities.read_doctype(begin);
  AttributeLists lists = entities.take_attribute_lists();
  SourceText source = entities.empty() ? SourceText{std::move(text), {}} : entities.expand_document(end);
  source.blank(begin, end);
  source.attribute_lists = std::move(lists);
  return source;
}

std::string decode_references(std::string_view text) {
  static constexpr std::pair<std::string_view, char32_t> kPredefined[] = {
      {"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}};
  return replace_references(text, [](std::string_view name) {
    return name.starts_with('#') ? numeric_reference(name) : find_keyword(kPredefined, name);
  });
}

}  // namespace pathflat::xml
