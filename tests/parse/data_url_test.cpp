#include "pathflat/parse/data_url.h"

#include <doctest/doctest.h>

namespace pathflat {

TEST_CASE("a data URL gives its type and bytes") {
  // The vectors of RFC 4648.
  CHECK(parse_data_url("data:;base64,Zg==").value().bytes == "f");
  CHECK(parse_data_url("data:;base64,Zm8").value().bytes == "fo");
  CHECK(parse_data_url(" DATA:a/b;charset=x; BASE64,Zm9v\n YmE%3D ").value().bytes == "fooba");
  CHECK(parse_data_url("data:Image/SVG+xml;utf8,%3Ca%3e 5%").value().bytes == "<a> 5%");
  CHECK(parse_data_url("data:Image/SVG+xml;utf8,").value().media_type == "image/svg+xml");
}

TEST_CASE("other and malformed URLs give no data") {
  for (const char* url :
       {"font.woff", "data:a/b", "data:;base64,Z", "data:;base64,Z!==", "data:;base64,Zg==Zg"}) {
    CHECK_FALSE(parse_data_url(url));
  }
}

}  // namespace pathflat
