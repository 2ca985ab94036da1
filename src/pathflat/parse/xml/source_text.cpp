#include "pathflat/parse/xml/source_text.h"

#include "pathflat/base/error.h"
#include "pathflat/base/text.h"

namespace pathflat::xml {

void throw_cut_short(std::string_view text) {
  throw Error("the file is cut short: it ends before everything in it is closed",
              line_at(text, text.size() - 1));
}

std::size_t skip_past(std::string_view text, std::size_t from, std::string_view closer) {
  const std::size_t found = text.find(closer, from);
  if (found == std::string_view::npos) throw_cut_short(text);
  return found + closer.size();
}

std::size_t skip_unparsed(std::string_view text, std::size_t at) {
  constexpr std::pair<std::string_view, std::string_view> kBrackets[] = {
      {"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
  for (const auto& [opener, closer] : kBrackets) {
    if (text.substr(at).starts_with(opener)) return skip_past(text, at + opener.size(), closer);
  }
  return at;
}

}  // namespace pathflat::xml
