#include "pathflat/base/format.h"
#include "pathflat/parse/css/conditions.h"
#include "pathflat/parse/css/limits.h"
#include "pathflat/parse/css/style_sheet.h"

namespace pathflat::css {
namespace {

/// To parse, file and keep a rule. Nesting can make many of a short text.
constexpr std::size_t kStepsPerRule = 16;

/// The marks that hid a sheet from the first browsers.
void skip_html_comment_marks(Tokenizer& tokens) {
  for (const std::string_view mark : {"<!--", "-->"}) {
    if (tokens.rest().starts_with(mark)) tokens = Tokenizer(tokens.rest().substr(mark.size()));
    tokens.skip_spaces();
  }
}

}  // namespace

void StyleSheet::add(std::string css, std::string_view media, int line) {
  is_prepared_ = false;
  if (applies(media_applies(media, window_), media, line)) {
    add_block(texts_.emplace_back(std::move(css)), {line});
  }
}

bool StyleSheet::applies(std::optional<bool> verdict, std::string_view condition, int line) {
  if (!verdict) {
    diagnostics_.warn(line, fmt::format("the CSS rules for {} were ignored, since that cannot be told; write "
                                        "those that should apply as plain rules",
                                        quote(condition)));
  }
  return verdict.value_or(false);
}

void StyleSheet::add_block(std::string_view block, const Context& context) {
  if (context.depth > kDeepestNesting) {
    return diagnostics_.warn(
        context.line,
        fmt::format("CSS rules that are nested more than {} deep were ignored", kDeepestNesting));
  }
  const RulePlace place = context.selectors ? RulePlace::nested : RulePlace::top_level;
  for (Tokenizer tokens(block); find_item(tokens);) {
    if (place == RulePlace::nested) {
      // Declarations keep their place among the nested rules, so each run of them is a rule of its own.
      const std::string_view run = tokens.rest();
      while (find_item(tokens) && take_declaration(tokens)) {
      }
      add_declarations(run.substr(0, run.size() - tokens.rest().size()), context);
    } else {
      skip_html_comment_marks(tokens);
    }
    const Rule rule = take_rule(tokens, place);
    if (!rule.at_name.empty()) {
      add_at_rule(rule, context);
    } else if (rule.block && !trim(*rule.block).empty()) {
      add_style_rule(rule, context);
    }
  }
}

void StyleSheet::add_declarations(std::string_view block, const Context& context) {
  if (block.empty()) return;
  budget_.charge(kStepsPerRule * context.texts.size(), context.line);
  for (std::size_t i = 0; i < context.texts.size(); ++i) {
    file_rule((*context.selectors)[i]);
    rules_.push_back({context.texts[i], block, context.outer_selectors, context.layer});
  }
}

void StyleSheet::add_style_rule(const Rule& rule, const Context& outer) {
  std::vector<std::string_view> texts;
  std::vector<Selector> selectors;
  for (const std::string_view text : split_at_commas(rule.prelude)) {
    if (outer.selectors) budget_.charge(outer.selectors->size() * text.size(), outer.line);
    if (auto selector = Selector::parse(text, outer.selectors)) {
      texts.push_back(text);
      selectors.push_back(std::move(*selector));
    } else {
      diagnostics_.warn(
          outer.line,
          fmt::format("the CSS selector {} is invalid or not supported, and was ignored; use a class",
                      quote(text)));
    }
  }
  add_block(*rule.block,
            {outer.line, outer.depth + 1, outer.layer, texts,
             std::make_shared<const std::vector<Selector>>(std::move(selectors)), outer.selectors});
}

void StyleSheet::add_at_rule(const Rule& rule, Context context) {
  const std::string name = to_lower(rule.at_name);
  const std::string_view block = rule.block.value_or("");
  ++context.depth;
  if (name == "media" || name == "supports") {
    const auto verdict = name == "media" ? media_applies(rule.prelude, window_) : is_supported(rule.prelude);
    if (!trim(block).empty() && applies(verdict, rule.prelude, context.line)) add_block(block, context);
  } else if (name == "layer") {
    const std::uint32_t outer = context.layer;
    for (const std::string_view layer : split_at_commas(rule.prelude)) {
      context.layer = layer_named(layer, outer);
    }
    add_block(block, context);
  } else if (name == "font-face") {
    font_faces_.push_back({block, context.line});
  } else if (name == "keyframes" || name == "-webkit-keyframes") {
    const Token label = Tokenizer(rule.prelude).next_word();
    keyframes_.insert(label.kind == Token::Kind::string ? label.inside : label.text);
  } else if (name == "property") {
    add_property_rule(rule);
  } else if (name == "import") {
    const Token address = Tokenizer(rule.prelude).next_word();
    diagnostics_.warn(
        context.line,
        fmt::format(
            "the external style sheet {} was not loaded; copy what is needed of it into a <style> element",
            quote(address.url().value_or(address.inside))));
  } else if (name == "container" || name == "scope") {
    diagnostics_.warn(
        context.line,
        fmt::format(
            "the CSS rule @{} is not supported and was ignored; write what it should do as plain rules",
            name));
  }
}

void StyleSheet::add_property_rule(const Rule& rule) {
  Substituter::Registration registration;
  for_each_declaration(rule.block.value_or(""), [&](const Declaration& descriptor) {
    if (equals_ignoring_case(descriptor.name, "initial-value")) registration.initial_value = descriptor.value;
    if (equals_ignoring_case(descriptor.name, "inherits")) {
      registration.inherits = !equals_ignoring_case(descriptor.value, "false");
    }
  });
  substituter_.register_property(rule.prelude, registration);
}

std::uint32_t StyleSheet::layer_named(std::string_view name, std::uint32_t outer) {
  const auto add_layer = [&] {
    outer_layers_.push_back(outer);
    return next_index(outer_layers_) - 1;
  };
  if (name.empty()) return add_layer();
  for (const std::string_view part : split(name, ".")) {
    const auto [entry, is_new] = layers_by_name_.try_emplace({outer, part});
    if (is_new) entry->second = add_layer();
    outer = entry->second;
  }
  return outer;
}

}  // namespace pathflat::css
