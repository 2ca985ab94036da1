#include <pathflat/pathflat.h>

#include <iostream>
#include <iterator>

int main() {
  try {
    pathflat::Diagnostics diagnostics;
    const std::string bytes(std::istreambuf_iterator<char>(std::cin), {});
    for (const pathflat::Drawing& drawing : pathflat::read(bytes, {}, diagnostics)) {
      const auto flat = pathflat::convert(drawing, {.tolerance = pathflat::Length{0.05}}, diagnostics);
      std::cout << pathflat::write(flat, {.format = pathflat::OutputFormat::json});
    }
    for (const pathflat::Warning& warning : diagnostics.warnings()) {
      std::cerr << "line " << warning.line << ": " << warning.message << '\n';
    }
  } catch (const pathflat::Error& error) {
    std::cerr << "line " << error.line() << ": " << error.what() << '\n';
    return 1;
  }
}
