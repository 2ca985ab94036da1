#include <tinyxml2.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "bench/commands.h"
#include "bench/tables.h"
#include "bench/timing.h"
#include "pathflat/base/format.h"

namespace pathflat::bench {
namespace {

constexpr int kListRounds = 11;
constexpr int kFolderRounds = 7;
constexpr int kIconRounds = 500;

void load_only(std::span<const std::string> files) {
  for (const std::string& file : files) {
    tinyxml2::XMLDocument document;
    document.LoadFile(file.c_str());
  }
}

void print_stream_row(const std::string& program, const std::filesystem::path& folder) {
  const std::vector<std::string> files = svg_files(folder);
  const std::string list = program + "-bench-files.txt";
  std::ofstream names(list);
  for (const std::string& file : files) names << file << '\n';
  names.close();
  const std::vector<std::string> convert{program, "--files-from", list, "-f", "json", "-q", "--text", "drop"};
  const std::vector<std::string> with_text(convert.begin(), convert.end() - 2);
  const std::vector<Task> contenders{[&] { load_only(files); },
                                     command(convert, {"-j1"}),
                                     command(convert, {"-j2"}),
                                     command(convert, {"-j1", "--compact"}),
                                     command(convert, {"-j1", "--to", "conics"}),
                                     command(convert, {"-j1", "--to", "arcs"}),
                                     command(with_text, {"-j1"})};
  const Race race(contenders, kListRounds);
  fmt::print("| {} in `{}` | {:.2f} s | {:.2f} s | {} | {} | {} | {} | {} | {} |\n", files.size(),
             folder.string(), race.seconds(0), race.seconds(1), race.ratio(1, 0), race.ratio(1, 2),
             race.ratio(3, 1), race.ratio(4, 1), race.ratio(5, 1), race.ratio(6, 1));
  std::filesystem::remove(list);
}

void print_folder_row(const std::string& program, const std::filesystem::path& folder) {
  const std::string output = program + "-bench-output/";
  const std::vector<std::string> convert{program, folder, "-o", output, "-f", "json", "-q"};
  const Race race(std::array{command(convert, {"-j1"}), command(convert, {"-j2"})}, kFolderRounds,
                  [&] { std::filesystem::remove_all(output); });
  fmt::print("| `{}` | {:.2f} s | {} |\n", folder.string(), race.seconds(0), race.ratio(0, 1));
}

/// The files of one folder, whose names do not clash for Android.
void print_app_line(const std::string& program, const std::filesystem::path& folder) {
  const std::string output = program + "-bench-output/";
  const std::vector<std::string> convert{program, folder, "-o", output, "-q", "-j1", "--text", "drop"};
  const Race race(std::array{command(convert, {"-f", "svg"}), command(convert, {"-f", "xaml"}),
                             command(convert, {"-f", "android"})},
                  kFolderRounds, [&] { std::filesystem::remove_all(output); });
  fmt::print("\n`{}`: XAML takes {} times as long as SVG, and Android {}.\n", folder.string(),
             race.ratio(1, 0), race.ratio(2, 0));
}

void print_icon_line(const std::string& program, std::vector<std::string> files) {
  const auto size_of = [](const std::string& file) { return std::filesystem::file_size(file); };
  const auto middle = files.begin() + static_cast<std::ptrdiff_t>(files.size() / 2);
  std::ranges::nth_element(files, middle, {}, size_of);
  const Race race(std::array{command({"/bin/cat", *middle}), command({program, "-q", *middle})}, kIconRounds);
  fmt::print("\nThe median icon, {} bytes, whole process: {:.2f} ms, which is {} times `cat`.\n",
             size_of(*middle), 1e3 * race.seconds(1), race.ratio(1, 0));
}

}  // namespace

std::vector<std::string> svg_files(const std::filesystem::path& folder) {
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.is_symlink() && entry.is_regular_file() && entry.path().extension() == ".svg") {
      files.push_back(entry.path());
    }
  }
  std::ranges::sort(files);
  return files;
}

void print_program_tables(const std::string& program, std::span<const std::filesystem::path> folders) {
  fmt::print(
      "\n| Files | tinyxml2 loading | To JSON, `-j1` | Over tinyxml2 | Speed-up of `-j2` | `--compact` | "
      "`--to conics` | `--to arcs` | With text |\n"
      "|---|---|---|---|---|---|---|---|---|\n");
  for (const std::filesystem::path& folder : folders) print_stream_row(program, folder);
  fmt::print("\n| Folder | Into a new folder, `-j1` | Speed-up of `-j2` |\n|---|---|---|\n");
  for (const std::filesystem::path& folder : folders) print_folder_row(program, folder);
  print_app_line(program, folders.back() / "24x24/panel");
  print_icon_line(program, svg_files(folders.back()));
  print_single_drawing_lines(program);
}

}  // namespace pathflat::bench
