#pragma once

#include "pathflat/base/options.h"
#include "pathflat/scene/themes.h"

namespace pathflat {

/// What draws XAML or a vector drawable.
enum class Toolkit { wpf, avalonia, winui, android };

/// Nothing for any other format.
inline std::optional<Toolkit> toolkit_of(const WriteOptions& write) {
  if (write.format == OutputFormat::android) return Toolkit::android;
  if (write.format != OutputFormat::xaml) return std::nullopt;
  if (write.dialect == XamlDialect::avalonia) return Toolkit::avalonia;
  return write.dialect == XamlDialect::winui ? Toolkit::winui : Toolkit::wpf;
}

/// The resource by which an app sets currentColor in XAML.
constexpr std::string_view kCurrentColorKey = "CurrentColorBrush";

/// Whether the app chooses the colour: it is currentColor, and the drawing sets no other than black for that.
inline bool is_app_colored(const Paint& paint) {
  return paint.theme == Themes::kCurrentColor && Color{0, 0, 0, paint.color.alpha} == paint.color;
}

}  // namespace pathflat
