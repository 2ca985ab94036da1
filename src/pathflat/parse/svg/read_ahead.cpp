#include "pathflat/parse/svg/read_ahead.h"

#include "pathflat/base/turnstile.h"
#include "pathflat/parse/path_data.h"

namespace pathflat::svg {
namespace {

/// Of the text. The points of so much stay in the cache until they are copied to the pool.
constexpr std::uint32_t kBatchBytes = 1U << 17U;
constexpr std::size_t kFewBatches = 8;

struct Batch {
  std::uint32_t first_element;
  Path path{};
  std::vector<std::uint32_t> ends{};  ///< Of each element's contours.
  std::vector<bool> is_sound{};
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
  Batch batch{elements.begin};
  batch.path.reserve(kBatchBytes / 8);
  for (std::uint32_t i = elements.begin; i < elements.end; ++i) {
    const xml::Element element(document, i);
    const auto data = element.name() == "path" ? element.attribute("d") : std::nullopt;
    batch.is_sound.push_back(data && !parse_path_data(*data, PathDialect::svg, batch.path).error);
    batch.ends.push_back(batch.path.contour_count());
  }
  return batch;
}

}  // namespace

PathsReadAhead::PathsReadAhead(const xml::Document& document, unsigned threads, Path& pool) {
  if (threads <= 1) return;
  const std::vector<Range> batches = divide_into_batches(document);
  if (batches.size() <= kFewBatches) return;
  contours_.resize(document.size());
  make_and_take_in_order(
      batches.size(), threads, [&](std::size_t i) { return parse_batch(document, batches[i]); },
      [&](const Batch& batch) {
        const std::uint32_t shift = pool.contour_count();
        pool.add_all(batch.path);
        for (std::size_t i = 0; i < batch.ends.size(); ++i) {
          if (!batch.is_sound[i]) continue;
          contours_[batch.first_element + i] = {shift + (i == 0 ? 0 : batch.ends[i - 1]),
                                                shift + batch.ends[i]};
        }
      });
}

std::optional<Range> PathsReadAhead::find(xml::Element path, std::string_view data) const {
  if (contours_.empty() || contours_[path.index()].empty()) return std::nullopt;
  // A style can give other data in place of the attribute's.
  const bool is_own = path.attribute("d").value_or("").data() == data.data();
  return is_own ? std::optional(contours_[path.index()]) : std::nullopt;
}

}  // namespace pathflat::svg
