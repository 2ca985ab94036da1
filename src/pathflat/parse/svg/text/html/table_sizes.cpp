#include "pathflat/parse/svg/text/html/table_sizes.h"

#include <algorithm>
#include <numeric>

namespace pathflat::svg {
namespace {

/// For a table whose percentages leave its other columns nothing.
constexpr double kWidestTable = 1e6;

double sum_of_sizes(std::span<const double> sizes) {
  return std::accumulate(sizes.begin(), sizes.end(), 0.0);
}

/// Gives what is left over to the columns that declare nothing, or else to the fixed ones, or else to all.
void add_excess(std::span<const SizeWish> columns, double excess, std::vector<double>& sizes) {
  for (int round = 0; round < 5; ++round) {
    std::vector<double> weights;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const double is_free = columns[i].share == 0 && !columns[i].is_fixed ? 1 : 0;
      const double choices[] = {is_free * sizes[i], is_free, columns[i].share == 0 ? sizes[i] : 0, sizes[i],
                                1};
      weights.push_back(choices[round]);
    }
    const double total = sum_of_sizes(weights);
    if (!(total > 0)) continue;
    for (std::size_t i = 0; i < sizes.size(); ++i) sizes[i] += excess * weights[i] / total;
    return;
  }
}

/// From their least, the columns in percent grow first, then the fixed ones, and then the rest.
std::vector<double> sizes_within(std::span<const SizeWish> columns, double room) {
  std::vector<double> sizes;
  for (const SizeWish& column : columns) sizes.push_back(column.least);
  for (int round = 0; round < 3; ++round) {
    std::vector<double> growths;
    for (const SizeWish& column : columns) {
      const int turn = column.share > 0 ? 0 : column.is_fixed ? 1 : 2;
      const double wanted = column.share > 0 ? column.share * room : column.most;
      growths.push_back(turn == round ? std::max(0.0, wanted - column.least) : 0);
    }
    const double spare = std::max(0.0, room - sum_of_sizes(sizes));
    const double asked = sum_of_sizes(growths);
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      sizes[i] += growths[i] * (asked > spare ? spare / asked : 1);
    }
  }
  add_excess(columns, std::max(0.0, room - sum_of_sizes(sizes)), sizes);
  return sizes;
}

double gaps_round(std::span<const SizeWish> columns, double spacing) {
  return spacing * static_cast<double>(columns.size() + 1);
}

}  // namespace

void grant_cells(std::vector<CellWish> cells, double spacing, std::span<SizeWish> columns) {
  std::ranges::stable_sort(cells, {}, [](const CellWish& cell) { return cell.span.size(); });
  for (const auto& [span, wish] : cells) {
    if (span.size() == 1) {
      // Once a width is declared, the content only sets the least.
      SizeWish& column = columns[span.begin];
      const double most = column.is_fixed == wish.is_fixed ? std::max(column.most, wish.most)
                          : wish.is_fixed                  ? wish.most
                                                           : column.most;
      const double least = std::max(column.least, wish.least);
      column = {least, std::max(least, most), column.is_fixed || wish.is_fixed,
                std::max(column.share, wish.share)};
      continue;
    }
    const std::span<SizeWish> own = columns.subspan(span.begin, span.size());
    const double gaps = spacing * static_cast<double>(span.size() - 1);
    const std::vector<double> leasts = sizes_within(own, wish.least - gaps);
    const std::vector<double> mosts = sizes_within(own, wish.most - gaps);
    for (std::size_t i = 0; i < own.size(); ++i) {
      own[i].least = leasts[i];
      own[i].most = std::max({own[i].most, leasts[i], mosts[i]});
    }
  }
}

SizeWish sum_of_wishes(std::span<const SizeWish> columns, double spacing) {
  SizeWish sum;
  double without_share = 0;
  double for_shares = 0;
  for (const SizeWish& column : columns) {
    sum = {sum.least + column.least, sum.most + column.most, false, sum.share + column.share};
    if (column.share > 0) {
      for_shares = std::max(for_shares, column.most / column.share);
    } else {
      without_share += column.most;
    }
  }
  if (without_share > 0) {
    for_shares = std::max(for_shares, sum.share < 1 ? without_share / (1 - sum.share) : kWidestTable);
  }
  const double gaps = gaps_round(columns, spacing);
  return {sum.least + gaps, std::max(sum.most, std::min(for_shares, kWidestTable)) + gaps};
}

std::vector<double> share_out(std::span<const SizeWish> columns, double spacing, double whole) {
  std::vector<double> starts{spacing};
  for (const double size : sizes_within(columns, whole - gaps_round(columns, spacing))) {
    starts.push_back(starts.back() + size + spacing);
  }
  return starts;
}

}  // namespace pathflat::svg
