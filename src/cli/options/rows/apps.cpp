#include "cli/options/rows/rows.h"

namespace pathflat::cli {

Rows app_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "dialect",
       .value = "wpf|avalonia|winui",
       .help = "The framework that XAML output is for. Default: wpf, or avalonia for .axaml",
       .bind =
           [](const Given& given, Settings& s) {
             s.write.dialect = given.choice({XamlDialect::wpf, XamlDialect::avalonia, XamlDialect::winui});
           },
       .needs = Feature::dialects},
  };
  return kRows;
}

}  // namespace pathflat::cli
