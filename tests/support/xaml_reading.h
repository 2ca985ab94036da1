#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "pathflat/pathflat.h"
#include "pathflat/scene/scene.h"

namespace pathflat::test {

constexpr std::string_view kWpf = "http://schemas.microsoft.com/winfx/2006/xaml/presentation";
constexpr std::string_view kAvalonia = "https://github.com/avaloniaui";
constexpr std::string_view kMaui = "http://schemas.microsoft.com/dotnet/2021/maui";
constexpr std::string_view kXamarin = "http://xamarin.com/schemas/2014/forms";

/// Markup with a dialect's namespace on its root.
std::string in_dialect(std::string markup, std::string_view dialect = kWpf);

/// What the library makes of some XAML.
struct XamlReading {
  Diagnostics diagnostics;
  std::vector<Drawing> drawings;

  explicit XamlReading(const std::string& markup, std::string_view dialect = kWpf,
                       const ReadOptions& options = {});

  [[nodiscard]] const Scene& scene() const { return drawings.at(0).scene(); }
  [[nodiscard]] const Style& style(std::size_t shape = 0) const {
    return scene().palette.styles[scene().shapes.at(shape).style];
  }
  /// "left top right bottom" of each shape once it is cut, to two decimals and parted by commas.
  [[nodiscard]] std::string boxes() const;
  [[nodiscard]] std::string page() const;
  [[nodiscard]] std::string fills() const;
  [[nodiscard]] std::string keys() const;
  [[nodiscard]] std::string warnings() const;
  [[nodiscard]] bool warns_of(std::string_view text) const {
    return warnings().find(text) != std::string::npos;
  }
};

/// The boxes of markup that must give no warning.
std::string xaml_boxes(const std::string& markup, std::string_view dialect = kWpf);

/// A new folder, which goes with all that is in it.
class XamlProject {
 public:
  XamlProject();
  XamlProject(const XamlProject&) = delete;
  XamlProject& operator=(const XamlProject&) = delete;
  ~XamlProject();

  [[nodiscard]] std::string path(const std::string& name) const { return (folder_ / name).string(); }
  void put(const std::string& name, const std::string& bytes) const;
  /// For an input at `location`. All names are relative to the folder.
  [[nodiscard]] ReadOptions options(std::vector<std::string> resources, const std::string& location) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace pathflat::test
