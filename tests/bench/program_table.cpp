#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <tinyxml2.h>
#include <unistd.h>

#include <fstream>

#include "bench/tables.h"
#include "bench/timing.h"

namespace pathflat::bench {
namespace {

constexpr int kFolderRounds = 11;
constexpr int kIconRounds = 500;

/// Runs a command with its output thrown away.
void run(std::vector<std::string> words) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  int status = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (status != 0 || waitpid(child, &status, 0) != child || status != 0) {
    throw std::runtime_error(words[0] + " failed");
  }
}

void load_only(std::span<const std::string> files) {
  for (const std::string& file : files) {
    tinyxml2::XMLDocument document;
    document.LoadFile(file.c_str());
  }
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

void print_program_table(const std::string& program, std::span<const std::filesystem::path> folders) {
  fmt::print(
      "\n| Files | tinyxml2 loading | To JSON, `-j1` | Over tinyxml2 | `-j2` | Speed-up | `--compact`, `-j1` "
      "| Over the default |\n|---|---|---|---|---|---|---|---|\n");
  const std::string list = program + "-bench-files.txt";
  std::vector<std::string> files;
  for (const std::filesystem::path& folder : folders) {
    files = svg_files(folder);
    std::ofstream names(list);
    for (const std::string& file : files) names << file << '\n';
    names.close();
    const auto convert = [&](std::initializer_list<std::string> options) {
      std::vector<std::string> words{program, "--files-from", list, "-f", "json", "-q"};
      words.insert(words.end(), options);
      return [words] { run(words); };
    };
    const std::function<void()> contenders[] = {[&] { load_only(files); }, convert({"-j1"}), convert({"-j2"}),
                                                convert({"-j1", "--compact"})};
    const std::vector<double> t = median_times(contenders, kFolderRounds);
    fmt::print("| {} in `{}` | {:.2f} s | {:.2f} s | {:.2f} | {:.2f} s | {:.2f} | {:.2f} s | {:.2f} |\n",
               files.size(), folder.string(), t[0], t[1], t[1] / t[0], t[2], t[1] / t[2], t[3], t[3] / t[1]);
  }
  std::filesystem::remove(list);

  const auto middle = files.begin() + static_cast<std::ptrdiff_t>(files.size() / 2);
  std::ranges::nth_element(files, middle, {},
                           [](const std::string& file) { return std::filesystem::file_size(file); });
  const std::function<void()> contenders[] = {[&] {
                                                run({"/bin/cat", *middle});
                                              },
                                              [&] {
                                                run({program, "-q", *middle});
                                              }};
  const std::vector<double> t = median_times(contenders, kIconRounds);
  fmt::print("\nThe median icon, {} bytes, whole process: {:.2f} ms, which is {:.2f} times `cat`.\n",
             std::filesystem::file_size(*middle), 1e3 * t[1], t[1] / t[0]);
}

}  // namespace pathflat::bench
