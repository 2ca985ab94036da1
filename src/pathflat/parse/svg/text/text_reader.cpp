#include "pathflat/parse/svg/text/text_reader.h"

namespace pathflat::svg {

TextBlock TextReader::read(const Node& node, Vector /*viewport*/, Walker& /*walker*/) {
  if (node.is_visible()) {
    source_.warn(node.line(),
                 "text was left out; convert it to paths first (in Inkscape, Path > Object to Path)");
  }
  return {};
}

bool TextReader::can_draw(xml::Element /*foreign_object*/) { return false; }

}  // namespace pathflat::svg
