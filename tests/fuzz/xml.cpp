#include "pathflat/parse/encoding.h"
#include "pathflat/parse/xml/document.h"
#include "pathflat/splice/edits.h"
#include "pipeline.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathflat;
  try {
    Diagnostics diagnostics;
    const std::string text = decode(std::string(data, data + size), diagnostics).text;
    const xml::Document document(text, diagnostics);
    for (std::uint32_t i = 0; i < document.size(); ++i) {
      const xml::Element element(document, i);
      const std::string_view whole = element.text_at(element.extent());
      if (!whole.starts_with('<') || !whole.ends_with('>') || element.content().size() > 2 * whole.size()) {
        std::abort();
      }
    }
    if (Edits(document).apply() != text) std::abort();  // loading must leave a way back to every byte
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
