#pragma once

#include "cli/options/settings.h"
#include "cli/platform/files.h"

namespace pathflat::cli {

/// One thing to convert, or to tell the user about.
struct Input {
  enum class Kind { file, link, standard_input, data, warning, error };

  Kind kind = Kind::file;
  std::string path{};
  /// The path below the folder that was given, or else the file's own name.
  std::string relative{};
  std::string message{};
  std::string source{};  ///< What the output calls it.

  [[nodiscard]] bool is_file() const { return kind == Kind::file || kind == Kind::link; }
  [[nodiscard]] bool is_notice() const { return kind == Kind::warning || kind == Kind::error; }
  /// For messages.
  [[nodiscard]] std::string name() const {
    return kind == Kind::standard_input ? "<stdin>" : kind == Kind::data ? "<data>" : path;
  }
};

struct DrawingExtension {
  std::string_view extension;
  InputFormat format;

  /// Most JSON files are no drawings, and outputs often lie beside their inputs. So those need --from.
  [[nodiscard]] bool is_walked_unasked() const {
    return format == InputFormat::svg || format == InputFormat::xaml;
  }
};
std::span<const DrawingExtension> drawing_extensions();

ReadOptions read_options_for(const Settings& settings, const Input& input);

/// Lists the inputs in order, with each folder sorted by name. It holds only the folders that it is inside.
class InputWalker {
 public:
  /// `list` is the content of --files-from.
  InputWalker(const Settings& settings, std::string_view list);

  std::optional<Input> next();

 private:
  struct Folder {
    std::string path;                  ///< With a slash at the end.
    std::vector<FolderEntry> entries;  ///< Those still to come, last first.
  };

  std::optional<std::string> next_given();
  std::optional<Input> open_given(const std::string& path);
  std::optional<Input> open_entry(const std::string& path, const FolderEntry& entry);
  std::optional<Input> enter(const std::string& folder);
  [[nodiscard]] bool is_stored() const;
  [[nodiscard]] bool is_drawing_name(std::string_view name) const;
  [[nodiscard]] bool is_output_folder(const std::string& path) const;

  const Settings& settings_;
  std::span<const std::string> given_;
  std::string_view list_;
  bool has_data_;
  std::vector<Folder> folders_;
  std::string root_;         ///< The folder that was given, while it is being walked.
  std::string root_source_;  ///< What the output calls it.
  std::size_t found_in_root_ = 0;
};

}  // namespace pathflat::cli
