#include "pathflat/parse/xml/document.h"

#include <doctest/doctest.h>

#include "pathflat/base/error.h"

namespace pathflat::xml {
namespace {

struct LoadedXml {
  explicit LoadedXml(std::string text) : document(std::move(text), diagnostics) {}
  [[nodiscard]] std::string value(std::uint32_t element, std::string_view name,
                                  Namespace space = Namespace::none) const {
    return std::string(Element(document, element).attribute(name, space).value_or("(absent)"));
  }

  Diagnostics diagnostics;
  Document document;
};

TEST_CASE("white space in an attribute becomes spaces, unless it is a reference") {
  const LoadedXml xml("<a id='x\r\n\ty\rz' b='1&#10;2\n3'/>");
  CHECK(xml.value(0, "id") == "x  y z");
  CHECK(xml.value(0, "b") == "1\n2 3");
}

TEST_CASE("the DTD gives defaults and token types") {
  const LoadedXml xml(R"dtd(<!DOCTYPE a [<!ENTITY red "#f00">
    <!-- <!ATTLIST b hidden CDATA "no"> -->
    <!ATTLIST b fill CDATA "&red;" id ID #IMPLIED kind (x | y) 'y' note CDATA #FIXED "1 > 0">
    <!ATTLIST b fill CDATA "blue" xmlns:l CDATA "http://www.w3.org/1999/xlink" l:href CDATA "#t">]>
    <a><b id="  p   q "/><b fill="none" kind=" x"/></a>)dtd");
  CHECK(xml.value(0, "fill") == "(absent)");
  CHECK(xml.value(1, "fill") == "#f00");
  CHECK(xml.value(1, "id") == "p q");
  CHECK(xml.value(1, "kind") == "y");
  CHECK(xml.value(1, "note") == "1 > 0");
  CHECK(xml.value(1, "hidden") == "(absent)");
  CHECK(xml.value(1, "href", Namespace::xlink) == "#t");
  CHECK(xml.value(2, "fill") == "none");
  CHECK(xml.value(2, "kind") == "x");
}

TEST_CASE("defaults cannot multiply a document without limit") {
  std::string text = "<!DOCTYPE a [<!ATTLIST b c CDATA '" + std::string(1 << 20, 'x') + "'>]><a>";
  for (int i = 0; i < 40; ++i) text += "<b/>";
  CHECK_THROWS_AS(LoadedXml(text + "</a>"), Error);
}

TEST_CASE("text is found around children, through comments, instructions and CDATA") {
  const LoadedXml xml("<a t='>'>one<!-- <x> -->&amp;<?pi > ?>\r\n<b>in</b>two<![CDATA[<&amp;>]]><c/></a>");
  const Element b = xml.document.root().first_child();
  CHECK(xml.document.root().leading_text() == "one&\n");
  CHECK(b.leading_text() == "in");
  CHECK(b.trailing_text() == "two<&amp;>");
  CHECK(b.next_sibling().leading_text().empty());
  CHECK(xml.document.root().content() == "one&\ntwo<&amp;>");
}

TEST_CASE("a prefix is ignorable only where mc:Ignorable says so") {
  const LoadedXml xml("<a xmlns:p='urn:p'><b mc:Ignorable='p'><p:c/></b><p:c/></a>");
  CHECK(Element(xml.document, 2).space() == Namespace::ignorable);
  CHECK(Element(xml.document, 3).space() == Namespace::other);
}

// This holds the one reliance on tinyxml2's insides: that its names point into one copy of the text.
TEST_CASE("names, values and lines are right across chunks") {
  constexpr std::uint32_t kElements = 9000;
  const auto value_of = [](std::uint32_t i) { return std::string(i % 60, 'v') + std::to_string(i); };
  std::string text = "<a><p:b>";
  for (std::uint32_t i = 0; i < kElements; ++i) {
    text += "\n<e" + std::to_string(i) + " k = '" + value_of(i) + "'/>";
  }
  const LoadedXml xml(text + "</p:b></a>");
  REQUIRE(xml.document.size() == kElements + 2);
  std::uint32_t right = 0;
  for (std::uint32_t i = 0; i < kElements; ++i) {
    const Element element(xml.document, i + 2);
    if (element.name() == "e" + std::to_string(i) && element.attribute("k") == value_of(i) &&
        element.line() == static_cast<int>(i) + 2 && element.parent().index() == 1) {
      ++right;
    }
  }
  CHECK(right == kElements);
}

}  // namespace
}  // namespace pathflat::xml
