#pragma once

#include <optional>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

// How a table shares out its width among columns and its height among rows, after CSS Tables 3, section 3.9.
namespace pathflat::svg {

/// What a cell, or a column or row, asks for.
struct SizeWish {
  double least = 0;
  double most = 0;        ///< With no line broken, or as declared.
  bool is_fixed = false;  ///< Declared in pixels.
  double share = 0;       ///< Of the whole, if it is declared in percent.
};

struct CellWish {
  Range span;
  SizeWish wish;
};

/// Raises the wishes of the columns or rows to hold the cells.
void grant_cells(std::vector<CellWish> cells, double spacing, std::span<SizeWish> columns);

/// The narrowest and the widest that the table can be, as one wish.
SizeWish sum_of_wishes(std::span<const SizeWish> columns, double spacing);

/// Where each column begins, and where one more would. They take more than `whole` only if they must.
std::vector<double> share_out(std::span<const SizeWish> columns, double spacing, double whole);

}  // namespace pathflat::svg
