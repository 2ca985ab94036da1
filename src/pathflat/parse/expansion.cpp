#include "pathflat/parse/expansion.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"

namespace pathflat {
namespace {

// About as much work as one small element.
constexpr std::size_t kBytesPerElement = 256;
constexpr std::size_t kSegmentsPerElement = 32;

}  // namespace

ExpansionGuard::ExpansionGuard(const xml::Document& document)
    : allowance_(limits::kExpansionPerElement *
                 (document.size() + document.source().text.size() / kBytesPerElement)) {}

ExpansionGuard::Scope ExpansionGuard::enter(xml::Element element) {
  std::size_t bytes = 0;
  for (const xml::Attribute& attribute : element.attributes()) {
    bytes += attribute.name.size() + attribute.value.size();
  }
  charge(1 + bytes / kBytesPerElement, element.line());
  if (open_.size() == limits::kReferenceDepth) {
    throw Error(fmt::format("references are past the nesting limit of {} levels", limits::kReferenceDepth),
                element.line());
  }
  open_.push_back(element);
  return Scope(open_);
}

void ExpansionGuard::charge(std::size_t elements, int line) {
  spent_ += elements;
  if (spent_ > allowance_ + limits::kExpansion) {
    throw Error(
        fmt::format("use, marker, clip or resource references are past the expansion limit of {} elements; "
                    "split the drawing",
                    limits::kExpansion),
        line);
  }
}

void ExpansionGuard::charge_segments(std::size_t segments, int line) {
  charge(segments / kSegmentsPerElement, line);
}

bool ExpansionGuard::is_heavy() const { return spent_ > allowance_ + limits::kExpansion / 32; }

}  // namespace pathflat
