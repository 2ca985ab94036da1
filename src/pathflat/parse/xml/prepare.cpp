#include "pathflat/parse/xml/prepare.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xml/entities.h"

namespace pathflat::xml {
namespace {

/// In bytes. tinyxml2 passes over a value more slowly than it can be cut out.
constexpr std::size_t kLongValue = 24;

constexpr std::size_t kChunkBytes = std::size_t{1} << 18;

/// Passes over the tags without reading them.
class TagScanner {
 public:
  TagScanner(PreparedText& prepared, Diagnostics& diagnostics)
      : prepared_(prepared), text_(prepared.source.text), diagnostics_(diagnostics) {}

  void run() {
    for (std::size_t at = 0; at < text_.size();) {
      const std::size_t next = std::min(text_.find('<', at), text_.size());
      if (open_.empty()) pass_outer_text(at, next);
      at = next < text_.size() ? pass_markup(next) : next;
    }
    if (!open_.empty()) throw_cut_short(text_);
    if (prepared_.element_ends.empty()) throw Error("this is not a drawing: it holds no XML element");
    cut_at(prepared_.element_ends.front());
    if (const std::size_t zero = text_.find('\0'); zero < prepared_.element_ends.front()) {
      fail(zero, "the file is damaged: it holds a NUL character");
    }
  }

 private:
  struct OpenElement {
    std::size_t index;
    std::size_t offset;
  };

  [[nodiscard]] std::string_view name_at(std::size_t tag) const {
    std::size_t end = tag + 1;
    while (!is_space(text_[end]) && text_[end] != '>') ++end;
    if (end - tag > limits::kElementNameBytes) {
      fail(tag, fmt::format("an element's name is past the limit of {} bytes", limits::kElementNameBytes));
    }
    return text_.substr(tag + 1, end - tag - 1);
  }

  [[nodiscard]] bool in_metadata() const { return metadata_depth_ != 0; }

  void omit(std::size_t begin, std::size_t end) {
    prepared_.omissions.push_back({{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)}});
  }

  void cut_at(std::size_t offset) {
    Cut cut{static_cast<std::uint32_t>(offset), {}};
    for (const OpenElement& element : open_) cut.open_names.emplace_back(name_at(element.offset));
    prepared_.cuts.push_back(std::move(cut));
  }

  [[noreturn]] void fail(std::size_t at, const std::string& message) const {
    throw Error(message, line_at(text_, at));
  }

  void pass_outer_text(std::size_t begin, std::size_t end) {
    const std::string_view outer = text_.substr(begin, end - begin);
    // Padding and DOS end marks are common after the root, and say nothing.
    if (outer.find_first_not_of(std::string_view(" \t\r\n\x1a\0", 6)) != kNotFound && !warned_of_text_) {
      warned_of_text_ = true;
      diagnostics_.warn(line_at(text_, static_cast<std::size_t>(trim(outer).data() - text_.data())),
                        "text outside the root element was ignored");
    }
  }

  std::size_t pass_markup(std::size_t at) {
    if (at + 1 == text_.size()) throw_cut_short(text_);
    const char kind = text_[at + 1];
    if (kind == '/') return pass_end_tag(at);
    if (is_space(kind)) fail(at, "the XML is malformed: '<' begins no tag; write it as &lt;");
    if (kind != '?' && kind != '!') return pass_start_tag(at);
    const std::size_t end = skip_unparsed(text_, at);
    if (kind == '?') blank_instruction(at, end);
    return end > at ? end : skip_past(text_, at, ">");
  }

  /// It becomes "<! >", which tinyxml2 takes anywhere, and which adds no spaces to the text around it.
  void blank_instruction(std::size_t at, std::size_t end) {
    prepared_.source.blank(at, end);
    prepared_.source.text.replace(at, 2, "<!")[end - 1] = '>';
  }

  std::size_t pass_start_tag(std::size_t at) {
    if (open_.empty() && !prepared_.element_ends.empty()) {
      fail(at, "a second root element follows the first; put both into one");
    }
    if (prepared_.cuts.empty() || (at - prepared_.cuts.back().offset > kChunkBytes && !in_metadata())) {
      cut_at(at);
    }
    int attributes = 0;
    std::size_t end = at;
    for (; end < text_.size() && text_[end] != '>'; ++end) {
      if (text_[end] != '"' && text_[end] != '\'') continue;
      const std::size_t begin = end + 1;
      end = text_.find(text_[end], begin);
      if (end == kNotFound) break;
      if (end - begin >= kLongValue && !in_metadata()) omit(begin, end);
      if (++attributes > limits::kAttributes) {
        fail(at, fmt::format("an element is past the limit of {} attributes", limits::kAttributes));
      }
    }
    if (end >= text_.size()) fail(at, "the file is cut short, or a quote is missing: this tag never ends");

    if (text_[end - 1] != '/') open_.push_back({prepared_.element_ends.size(), at});
    if (open_.size() > limits::kNesting) {
      fail(at, fmt::format("elements are past the nesting limit of {} levels", limits::kNesting));
    }
    if (in_metadata()) return end + 1;
    prepared_.attribute_count += static_cast<std::size_t>(attributes);
    prepared_.element_ends.push_back(static_cast<std::uint32_t>(end + 1));
    if (text_[end - 1] != '/' && open_.size() > 1 && name_at(at) == "metadata") {
      metadata_depth_ = open_.size();
      metadata_content_ = end + 1;
    }
    return end + 1;
  }

  std::size_t pass_end_tag(std::size_t at) {
    std::size_t end = at + 2;
    for (; end < text_.size() && text_[end] != '>'; ++end) {
      if (text_[end] == '/' || text_[end] == '=') {
        fail(at, "the XML is malformed: an end tag holds more than a name");
      }
    }
    if (end == text_.size()) throw_cut_short(text_);
    if (open_.empty()) fail(at, "the XML is malformed: an end tag closes nothing");
    const std::string_view name = trim(text_.substr(at + 2, end - at - 2));
    if (name != name_at(open_.back().offset)) {
      fail(at,
           fmt::format("the XML is malformed: {} is closed, but {} from line {} is still open", quote(name),
                       quote(name_at(open_.back().offset)), line_at(text_, open_.back().offset)));
    }
    if (open_.size() == metadata_depth_) {
      omit(metadata_content_, at);
      prepared_.omissions.back().content_of = static_cast<std::uint32_t>(open_.back().index);
      metadata_depth_ = 0;
    }
    if (!in_metadata()) prepared_.element_ends[open_.back().index] = static_cast<std::uint32_t>(end + 1);
    open_.pop_back();
    return end + 1;
  }

  PreparedText& prepared_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  std::vector<OpenElement> open_;
  std::size_t metadata_depth_ = 0;  ///< Of the open metadata element, if there is one.
  std::size_t metadata_content_ = 0;
  bool warned_of_text_ = false;
};

/// tinyxml2 counts only line feeds.
void replace_lone_returns(SourceText& source) {
  std::string& text = source.text;
  for (std::size_t at = text.find('\r'); at != kNotFound; at = text.find('\r', at + 1)) {
    if (text[at + 1] == '\n') continue;
    source.blank(at, at + 1);
    text[at] = '\n';
  }
}

}  // namespace

PreparedText prepare(std::string text, Diagnostics& diagnostics) {
  PreparedText prepared;
  prepared.source = expand_entities(std::move(text), diagnostics);
  TagScanner(prepared, diagnostics).run();
  replace_lone_returns(prepared.source);
  for (Omission& omission : prepared.omissions) {
    const auto omitted =
        std::string_view(prepared.source.text).substr(omission.range.begin, omission.range.size());
    for (std::size_t at = omitted.find('\n'); at != kNotFound; at = omitted.find('\n', at + 1)) {
      ++omission.line_feeds;
    }
  }
  return prepared;
}

}  // namespace pathflat::xml
