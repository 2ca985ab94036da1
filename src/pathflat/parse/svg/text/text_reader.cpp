#include "pathflat/parse/svg/text/text_reader.h"

#include "pathflat/parse/svg/text/flow_root.h"
#include "pathflat/parse/svg/text/html/label.h"
#include "pathflat/parse/svg/text/text_layout.h"

namespace pathflat::svg {
namespace {

/// White space and comments make no glyphs, but are read again at each use.
constexpr std::size_t kTextBytesPerCharge = 256;

/// For looking into a label without drawing it.
class LabelInspector : public Walker {
 public:
  using Walker::Walker;

 private:
  void on_shape(const Node& /*shape*/, Range /*contours*/, const Place& /*place*/) override {}
};

}  // namespace

TextReader::TextReader(Source& source, ShapeStore& shapes) : source_(source), shapes_(shapes) {}

TextReader::~TextReader() = default;

Typesetting& TextReader::typesetting() {
  if (!typesetting_) typesetting_ = std::make_unique<Typesetting>(source_);
  return *typesetting_;
}

TextBlock TextReader::read(const Node& node, Vector viewport, Walker& walker) {
  walker.guard().charge(node.element.extent().size() / kTextBytesPerCharge, node.line());
  TextJob job(typesetting(), walker, node, viewport);
  if (node.tag == Tag::foreign_object) return read_label(job);
  if (node.element.name() == "flowRoot") return read_flow_root(job);
  const TextContent content = read_text_content(job);
  const text::Shaped shaped = job.typesetter().shape(content.paragraph.text(), job.line());
  TextBlock block;
  paint_paragraph(job, content.paragraph, shaped, place_clusters(content, shaped), block);
  return block;
}

bool TextReader::can_draw(xml::Element foreign_object) {
  const auto [entry, is_new] = accepted_labels_.try_emplace(foreign_object.index());
  if (is_new) {
    ExpansionGuard guard(source_.document());
    LabelInspector inspector(source_, shapes_, guard);
    TextJob job(typesetting(), inspector, source_.node_in_place(foreign_object), {});
    entry->second = accept_label(job);
  }
  return entry->second;
}

}  // namespace pathflat::svg
