#include "pathflat/text/shaped.h"

#include <algorithm>
#include <numeric>

#include "pathflat/base/text.h"

namespace pathflat::text {

void Text::append(std::string_view utf8, Span span) {
  while (!utf8.empty()) characters += take_character(utf8).value_or(kReplacementCharacter);
  append(std::u32string_view(), span);
}

void Text::append(std::u32string_view more, Span span) {
  characters += more;
  span.end = next_index(characters);
  spans.push_back(span);
}

std::string Text::utf8(Range range) const {
  std::string out;
  for (std::uint32_t i = range.begin; i < range.end; ++i) append_utf8(out, characters[i]);
  return out;
}

Range Shaped::clusters_of(std::uint32_t span) const {
  const auto first_from = [&](std::uint32_t wanted) {
    return static_cast<std::uint32_t>(std::ranges::lower_bound(clusters, wanted, {}, &Cluster::span) -
                                      clusters.begin());
  };
  return {first_from(span), first_from(span + 1)};
}

std::vector<std::uint32_t> Shaped::visual_order(Range line) const {
  std::vector<std::uint32_t> order(line.size());
  std::iota(order.begin(), order.end(), line.begin);
  std::uint8_t highest = 0;
  for (const Cluster& cluster : line.of(clusters)) highest = std::max(highest, cluster.level);
  // Rule L2 of the bidirectional algorithm.
  for (int level = highest; level > 0; --level) {
    const auto is_inside = [&](std::uint32_t i) { return clusters[i].level >= level; };
    for (auto end = order.begin(); end != order.end();) {
      const auto begin = std::find_if(end, order.end(), is_inside);
      end = std::find_if_not(begin, order.end(), is_inside);
      std::reverse(begin, end);
    }
  }
  return order;
}

}  // namespace pathflat::text
