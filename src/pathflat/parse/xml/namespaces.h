#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

namespace pathflat::xml {

/// The namespaces that the readers tell apart.
enum class Namespace : std::uint8_t {
  none,
  svg,
  xlink,
  inkscape,
  xaml_language,
  wpf,
  avalonia,
  xps,
  xhtml,
  xml,
  compatibility,
  maui,
  xamarin,
  ignorable,
  other
};

/// The prefixes in force at one place in a document.
class NamespaceScope {
 public:
  /// An empty prefix sets the default namespace.
  void bind(std::string_view prefix, std::string_view uri);
  /// For mc:Ignorable, which hides the elements of a namespace unless it is a known one.
  void mark_ignorable(std::string_view prefix);
  /// A prefix that was never declared has its customary meaning, as in pasted fragments.
  [[nodiscard]] Namespace resolve(std::string_view prefix) const;

  /// Whether a namespace of XAML, or of a program's own types in it, has been bound so far.
  [[nodiscard]] bool has_met_xaml() const { return has_met_xaml_; }

  [[nodiscard]] std::size_t mark() const { return undo_.size(); }
  /// Takes back the bindings made since a mark.
  void restore(std::size_t mark);

 private:
  void set(std::string_view prefix, Namespace space);

  Namespace default_ = Namespace::none;
  bool has_met_xaml_ = false;
  std::map<std::string_view, Namespace> prefixes_;
  std::vector<std::pair<std::string_view, Namespace>> undo_;
};

}  // namespace pathflat::xml
