// Prints the tables of docs/how/performance.md, and writes its chart beside the program.
//
//     pathflat_bench PROGRAM CURVES [FOLDER...]
//
// CURVES is a folder of drawings to sample, or one file. PROGRAM is timed on each FOLDER.

#include <fstream>

#include "bench/tables.h"
#include "pathflat/base/format.h"

int main(int argc, char** argv) {
  using namespace pathflat::bench;
  try {
    if (argc < 3) throw std::invalid_argument("usage: pathflat_bench PROGRAM CURVES [FOLDER...]");
    const std::filesystem::path program = argv[1];
    std::ofstream(program.parent_path() / "points-against-error.svg") << chart(print_curve_table(argv[2]));
    if (argc > 3) print_program_tables(program, std::vector<std::filesystem::path>(argv + 3, argv + argc));
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    std::fputc('\n', stderr);
    return 1;
  }
}
