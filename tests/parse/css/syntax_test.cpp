#include "pathflat/parse/css/syntax.h"

#include <doctest/doctest.h>

#include "support/random.h"

namespace pathflat::css {
namespace {

std::string listed_declarations(std::string_view block) {
  std::string out;
  for_each_declaration(block, [&](const Declaration& found) {
    out += std::string(found.name) + '=' + std::string(found.value) +
           (found.importance == Importance::important ? "!|" : "|");
  });
  return out;
}

TEST_CASE("a declaration ends at the first semicolon outside strings, URLs, brackets and comments") {
  CHECK(listed_declarations("a:url(x/*;y);b:';';c:f(;[)]);d:/*;*/1") ==
        "a=url(x/*;y)|b=';'|c=f(;[)])|d=/*;*/1|");
  CHECK(listed_declarations("a:url(it's);b:2") == "a=url(it's)|b=2|");
  CHECK(listed_declarations(R"(a:\;;b:"\";")") == R"(a=\;|b="\";"|)");
  CHECK(listed_declarations("a:'cut\n;b:2") == "a='cut|b=2|");
  CHECK(listed_declarations(" ;junk; a /**/ : 1 ! /**/ IMPORTANT ;b:2!x") == "a=1!|b=2!x|");
  CHECK(listed_declarations("a:hover{b:1} c:2; --d:{e:3}") == "c=2|--d={e:3}|");
}

TEST_CASE("numbers, units and names are told apart as CSS Syntax 3 says") {
  const std::vector<Token> words = words_of("1e2em 1em -.5% +3 -a --b #0f 1.x");
  REQUIRE(words.size() == 10);
  CHECK((words[0].number == 100 && words[0].name == "em"));
  CHECK((words[1].number == 1 && words[1].name == "em"));
  CHECK((words[2].number == -0.5 && words[2].name == "%"));
  CHECK(words[3].number == 3);
  CHECK((words[4].is_ident("-A") && words[5].is_ident("--b")));
  CHECK((words[6].kind == Token::Kind::hash && words[6].name == "0f"));
  CHECK((words[7].number == 1 && words[8].is('.') && words[9].is_ident("x")));
  CHECK(unescaped(R"(\31 0\:\e9\0)") == "10:\u00e9\ufffd");
  CHECK(standard_name("-WebKit-Clip-P\\61th") == "clip-path");
  CHECK(standard_name("-webkit-fill") == "-webkit-fill");
}

TEST_CASE("any text comes to an end, and its tokens make it up again") {
  constexpr std::string_view kPieces[] = {"url(", "(", ")", "[", "]", "{", "}", "'", "\"", "\\", "\n", ";",
                                          ",",    "a", "1", "e", "-", ".", "#", "@", "!",  ":",  " ",  "/"};
  test::Random random(7);
  for (int round = 0; round < 2000; ++round) {
    std::string text;
    for (int i = 0; i < 12; ++i) text += kPieces[random.below(std::size(kPieces))];
    std::string joined;
    Tokenizer tokens(text);
    while (const Token token = tokens.next()) joined += token.text;
    REQUIRE(joined == text);
    REQUIRE(listed_declarations(text).size() <= 2 * text.size());
  }
}

}  // namespace
}  // namespace pathflat::css
