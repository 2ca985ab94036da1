#include "pipeline.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathflat;
  const std::string bytes(data, data + size);
  fuzz::run_pipeline(bytes, InputFormat::svg);

  Diagnostics diagnostics;
  std::string spliced;
  try {
    spliced = convert_in_document(bytes, {}, fuzz::options_for(size), diagnostics);
  } catch (const Error&) {
    return 0;
  }
  // What --keep-document writes must be well-formed, and need no further change.
  try {
    if (convert_in_document(spliced, {}, fuzz::options_for(size), diagnostics) != spliced) std::abort();
  } catch (const Error& error) {
    if (std::string_view(error.what()).find("XML") != std::string_view::npos) std::abort();
  }
  return 0;
}
