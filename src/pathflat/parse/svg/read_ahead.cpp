#include "pathflat/parse/svg/read_ahead.h"

#include "pathflat/base/turnstile.h"
#include "pathflat/parse/path_data.h"

namespace pathflat::svg {
namespace {

/// Of the text. The points of so much stay in the cache until they are copied to the pool.
constexpr std::uint32_t kBatchBytes = 1U << 17U;
constexpr std::size_t kFewBatches = 8;

struct Batch {
  Path path{};
  std::vector<Range> contours{};  ///< For each element; empty unless it has path data without an error.
};

std::vector<Range> divide_into_batches(const xml::Document& document) {
  std::vector<Range> batches;
  std::uint32_t limit = 0;
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    if (const std::uint32_t offset = xml::Element(document, i).extent().begin; offset >= limit) {
      batches.push_back({i, i});
      limit = offset + kBatchBytes;
    }
    ++batches.back().end;
  }
  return batches;
}

Batch parse_batch(const xml::Document& document, Range elements) {
  Batch batch;
  batch.path.reserve(kBatchBytes / kBytesPerPoint);
  for (std::uint32_t i = elements.begin; i < elements.end; ++i) {
    const xml::Element element(document, i);
    const auto data = element.name() == "path" ? element.attribute("d") : std::nullopt;
    const std::uint32_t begin = batch.path.contour_count();
    const bool is_sound = data && !parse_path_data(*data, PathDialect::svg, batch.path).error;
    batch.contours.push_back(is_sound ? Range{begin, batch.path.contour_count()} : Range{});
  }
  return batch;
}

}  // namespace

PathsReadAhead::PathsReadAhead(const xml::Document& document, unsigned threads, Path& pool) {
  if (threads <= 1) return;
  const std::vector<Range> batches = divide_into_batches(document);
  if (batches.size() <= kFewBatches) return;
  contours_.reserve(document.size());
  make_and_take_in_order(
      batches.size(), threads, [&](std::size_t i) { return parse_batch(document, batches[i]); },
      [&](const Batch& batch) {
        const std::uint32_t shift = pool.contour_count();
        pool.add_all(batch.path);
        for (const Range own : batch.contours) contours_.push_back({shift + own.begin, shift + own.end});
      });
}

std::optional<Range> PathsReadAhead::find(xml::Element path, std::string_view data) const {
  if (contours_.empty() || contours_[path.index()].empty()) return std::nullopt;
  // A style can give other data in place of the attribute's.
  const bool is_own = path.attribute("d").value_or("").data() == data.data();
  return is_own ? std::optional(contours_[path.index()]) : std::nullopt;
}

}  // namespace pathflat::svg
