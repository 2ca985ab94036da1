#include "pipeline.h"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pathflat::fuzz::run_pipeline(std::string(data, data + size), pathflat::InputFormat::json);
  return 0;
}
