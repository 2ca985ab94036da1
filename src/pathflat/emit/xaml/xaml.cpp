#include "pathflat/emit/writer.h"
#include "pathflat/emit/xaml/dictionary.h"
#include "pathflat/emit/xaml/images.h"

namespace pathflat {
namespace {

bool has_app_color(const FlatScene& scene) {
  return std::ranges::any_of(scene.shapes, [&](const FlatShape& shape) {
    const Style style = shown_style(scene, shape);
    return (style.fill && is_app_colored(*style.fill)) || (style.stroke && is_app_colored(*style.stroke));
  });
}

/// The drawing's key, or else its file's name without folder and extensions.
std::string own_name_of(const FlatScene& scene, std::string_view source) {
  if (!scene.key.empty()) return scene.key;
  source.remove_prefix(source.find_last_of("/\\") + 1);
  const std::size_t dot = source.rfind('.');
  return dot == 0 || dot == std::string_view::npos ? "Icon" : std::string(source.substr(0, dot));
}

/// With a name it is an entry of a dictionary, and otherwise a document.
void write_xaml_picture(const FlatScene& scene, Toolkit toolkit, const std::optional<std::string>& name,
                        TextBuffer& out) {
  ElementWriter xml(out, name ? 1 : 0);
  xml.write_comments(scene.hierarchy.metadata);
  if (toolkit == Toolkit::winui && name) {
    // An element can be in only one place, and a template in many.
    xml.start("ControlTemplate").set("x:Key", xaml_key(*name)).set("TargetType", "ContentControl").enter();
    xml.start("Viewbox");
  } else {
    xml.start(toolkit == Toolkit::winui ? "Viewbox" : "DrawingImage");
    if (name) xml.set("x:Key", xaml_key(*name));
  }
  if (!name) set_xaml_namespace(toolkit, xml);
  xml.enter();
  if (toolkit == Toolkit::winui) {
    write_xaml_canvas(scene, xml);
  } else {
    write_xaml_drawing(scene, toolkit, xml);
  }
  xml.leave_to(0);
}

class XamlWriter final : public Writer {
 public:
  explicit XamlWriter(WriteOptions options) : options_(std::move(options)) {}

  Printer next(const FlatScene& run) override {
    const Toolkit toolkit = toolkit_of(options_).value_or(Toolkit::wpf);
    require_converted_for(toolkit, run);
    return [this, &run, toolkit](TextBuffer& out) {
      if (options_.bundle_name || !has_app_color(run)) {
        return write_xaml_picture(run, toolkit, options_.bundle_name, out);
      }
      // A lone image has no place for the brush's default, and without that it would draw nothing.
      BundleMember member{own_name_of(run, options_.source), {}};
      TextBuffer text;
      write_xaml_picture(run, toolkit, member.name, text);
      member.text = text.take();
      out << join_xaml_dictionary({&member, 1}, options_);
    };
  }

 private:
  WriteOptions options_;
};

}  // namespace

std::unique_ptr<Writer> make_xaml_writer(const WriteOptions& options) {
  return std::make_unique<XamlWriter>(options);
}

}  // namespace pathflat
