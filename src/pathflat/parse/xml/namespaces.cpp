#include "pathflat/parse/xml/namespaces.h"

#include "pathflat/base/text.h"

namespace pathflat::xml {
namespace {

Namespace namespace_of(std::string_view uri) {
  // By their beginnings, since several come in dated or versioned forms.
  constexpr std::pair<std::string_view, Namespace> kUris[] = {
      {"http://www.w3.org/2000/svg", Namespace::svg},
      {"http://www.w3.org/1999/xlink", Namespace::xlink},
      {"http://www.inkscape.org/namespaces/inkscape", Namespace::inkscape},
      {"http://schemas.microsoft.com/winfx/2006/xaml/presentation", Namespace::wpf},
      {"http://schemas.microsoft.com/winfx/2006/xaml", Namespace::xaml_language},
      {"http://schemas.microsoft.com/netfx/", Namespace::wpf},
      {"http://schemas.microsoft.com/client/2007", Namespace::wpf},
      {"https://github.com/avaloniaui", Namespace::avalonia},
      {"http://schemas.microsoft.com/xps/2005/06", Namespace::xps},
      {"http://www.w3.org/1999/xhtml", Namespace::xhtml},
      {"http://schemas.openxmlformats.org/markup-compatibility/", Namespace::compatibility},
      {"http://schemas.microsoft.com/winfx/2009/xaml", Namespace::xaml_language},
      {"http://schemas.microsoft.com/expression/blend/2008", Namespace::ignorable},
      {"http://schemas.microsoft.com/dotnet/2021/maui/design", Namespace::ignorable},
      {"http://schemas.microsoft.com/dotnet/2021/maui", Namespace::maui},
      {"http://schemas.microsoft.com/dotnet/maui/global", Namespace::maui},
      {"http://xamarin.com/schemas/2014/forms/design", Namespace::ignorable},
      {"http://xamarin.com/schemas/2014/forms", Namespace::xamarin},
      {"http://schemas.openxps.org/oxps/", Namespace::xps}};
  // WinUI's conditional XAML, for systems that lack something.
  if (uri.find("?Is") != std::string_view::npos && uri.find("NotPresent(") != std::string_view::npos) {
    return Namespace::ignorable;
  }
  for (const auto& [start, space] : kUris) {
    if (uri.starts_with(start)) return space;
  }
  return uri.empty() ? Namespace::none : Namespace::other;
}

}  // namespace

void NamespaceScope::bind(std::string_view prefix, std::string_view uri) {
  const Namespace space = namespace_of(trim(uri));
  using enum Namespace;
  has_met_xaml_ = has_met_xaml_ || space == wpf || space == avalonia || space == maui || space == xamarin ||
                  space == xaml_language || uri.starts_with("clr-namespace:") || uri.starts_with("using:");
  if (const Namespace before = resolve(prefix); before != space || space == Namespace::other) {
    undo_.emplace_back(prefix, before);
    set(prefix, space);
  }
}

void NamespaceScope::mark_ignorable(std::string_view prefix) {
  const auto found = prefixes_.find(prefix);
  if (found == prefixes_.end() || found->second != Namespace::other) return;
  undo_.emplace_back(*found);
  found->second = Namespace::ignorable;
}

Namespace NamespaceScope::resolve(std::string_view prefix) const {
  if (prefix.empty()) return default_;
  if (const auto found = prefixes_.find(prefix); found != prefixes_.end()) return found->second;
  constexpr std::pair<std::string_view, Namespace> kCustomary[] = {
      {"svg", Namespace::svg},          {"xlink", Namespace::xlink},       {"xml", Namespace::xml},
      {"mc", Namespace::compatibility}, {"inkscape", Namespace::inkscape}, {"x", Namespace::xaml_language}};
  return find_keyword(kCustomary, prefix).value_or(Namespace::other);
}

void NamespaceScope::restore(std::size_t mark) {
  for (; undo_.size() > mark; undo_.pop_back()) set(undo_.back().first, undo_.back().second);
}

void NamespaceScope::set(std::string_view prefix, Namespace space) {
  (prefix.empty() ? default_ : prefixes_[prefix]) = space;
}

}  // namespace pathflat::xml
