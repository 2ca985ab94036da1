#include "pathflat/parse/json/document.h"

#include <algorithm>
#include <iterator>
#include <vector>

#define JSON_NO_IO
#include <nlohmann/json.hpp>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"

namespace pathflat::json {
namespace {

/// The library tells no place for a value, so this shows how far it has read.
struct WatchedIterator : std::iterator_traits<std::istreambuf_iterator<char>> {
  const char* at;
  const char** furthest;

  char operator*() const { return *at; }
  WatchedIterator& operator++() {
    *furthest = ++at;
    return *this;
  }
  bool operator==(const WatchedIterator& other) const { return at == other.at; }
};

/// The library says "... while parsing X - CAUSE; last read: 'TEXT'; expected Y", and TEXT may be huge.
std::string cause_in(std::string_view message) {
  const std::size_t dash = message.find(" - ");
  if (dash == std::string_view::npos) return "a number is too large";
  message.remove_prefix(dash + 3);
  if (message.starts_with("unexpected end of input")) return "it ends too soon";
  if (message.starts_with("invalid literal")) return "this is no value; text goes in double quotes";
  return printable(message.substr(0, message.find("; last read")));
}

}  // namespace

/// Takes the events of the library's parser.
class Document::Builder {
 public:
  explicit Builder(Document& document)
      : document_(document), counted_(document.text_.data() + document.read_), furthest_(counted_) {}

  void build() {
    const std::string_view text = document_.text_;
    nlohmann::json::sax_parse(WatchedIterator{{}, counted_, &furthest_},
                              WatchedIterator{{}, text.data() + text.size(), &furthest_}, this,
                              nlohmann::json::input_format_t::json, /*strict=*/false);
    document_.read_ = static_cast<std::size_t>(furthest_ - text.data());
    count_lines_up_to(furthest_);
  }

  bool null() { return add(Kind::null); }
  bool boolean(bool value) { return add(value ? Kind::yes : Kind::no); }
  bool number_integer(std::int64_t value) { return number_float(static_cast<double>(value), {}); }
  bool number_unsigned(std::uint64_t value) { return number_float(static_cast<double>(value), {}); }
  bool number_float(double value, std::string_view /*text*/) {
    add(Kind::number);
    document_.nodes_.back().number = value;
    return true;
  }
  bool string(std::string_view text) {
    const std::uint32_t begin = next_index(document_.strings_);
    document_.strings_ += text;
    return add(Kind::string, {begin, next_index(document_.strings_)});
  }
  bool key(std::string_view name) { return string(name); }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::array); }
  bool end_object() { return end_array(); }
  bool end_array() {
    document_.nodes_[open_.back()].span[1] = next_index(document_.nodes_);
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const std::exception& error) {
    fail(cause_in(error.what()));
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    const std::string_view text = document_.text_;
    const std::string_view read = text.substr(0, static_cast<std::size_t>(furthest_ - text.data()));
    // A number ends only with the byte after it.
    const std::size_t last = cause.starts_with("unexpected number") ? read.find_last_of("0123456789")
                                                                    : read.find_last_not_of(" \t\r\n");
    const std::string_view before = read.substr(0, last);
    const std::string_view line = before.substr(before.find_last_of("\r\n") + 1);
    const auto column = 1 + std::ranges::count_if(line, [](char byte) { return (byte & 0xC0) != 0x80; });
    throw Error(fmt::format("bad JSON at column {}: {}", column, cause), line_at(text, before.size()));
  }

  void count_lines_up_to(const char* end) {
    const char* const text_end = document_.text_.data() + document_.text_.size();
    for (; counted_ < end; ++counted_) {
      const bool is_lone_return = *counted_ == '\r' && (counted_ + 1 == text_end || counted_[1] != '\n');
      if (*counted_ == '\n' || is_lone_return) ++document_.line_;
    }
  }

  bool add(Kind kind, Range span = {}) {
    if (document_.nodes_.size() == limits::kJsonValues) {
      throw Error(fmt::format("the JSON is past the limit of {} values on a line; write it with --minify",
                              limits::kJsonValues),
                  document_.line_);
    }
    count_lines_up_to(furthest_ - 1);  // a number ends only with the byte after it
    document_.nodes_.push_back({{.span = {span.begin, span.end}}, document_.line_, kind});
    return true;
  }

  bool open(Kind kind) {
    if (std::ssize(open_) == limits::kNesting) {
      fail(fmt::format("it is nested past the limit of {} levels", limits::kNesting));
    }
    open_.push_back(next_index(document_.nodes_));
    return add(kind);
  }

  Document& document_;
  const char* counted_;
  const char* furthest_;
  std::vector<std::uint32_t> open_;
};

bool Document::read_next() {
  if (text_.find_first_not_of(" \t\r\n", read_) == std::string_view::npos) return false;
  nodes_.clear();
  strings_.clear();
  Builder(*this).build();
  return true;
}

}  // namespace pathflat::json
