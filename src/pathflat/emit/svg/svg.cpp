#include "pathflat/emit/minify/document.h"
#include "pathflat/emit/svg/defs.h"
#include "pathflat/emit/svg/root.h"
#include "pathflat/emit/svg/shapes.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

class SvgWriter final : public Writer {
 public:
  explicit SvgWriter(WriteOptions options) : options_(std::move(options)) {}

  void begin(const FlatScene& head, TextBuffer& out) override {
    document_ = std::make_unique<Document>(head, options_);
    document_->root.begin_tag(out);
    document_->root.end_tag(out);
    write_svg_defs(head, document_->ids.own_prefix(), out);
  }

  Printer next(const FlatScene& run) override {
    SvgSurroundings around = document_->surroundings();
    for (const FlatShape& shape : run.shapes) {
      document_->walk.go_to(
          shape.group, [](const Group& /*left*/) {},
          [&](const Group& entered) { document_->claim(entered.id, around); });
      document_->claim(shape.id, around);
    }
    return [&run, around = std::move(around)](TextBuffer& out) {
      write_svg_shapes(run, run.shapes, around, out);
    };
  }

  void end(TextBuffer& out) override {
    SvgSurroundings around = document_->surroundings();
    document_->walk.finish([](const Group& /*left*/) {},
                           [&](const Group& entered) { document_->claim(entered.id, around); });
    close_svg_groups(document_->head, around, out);
    document_->root.close(out);
  }

 private:
  struct Document {
    Document(const FlatScene& scene, const WriteOptions& options)
        : head(scene),
          root(scene, options),
          ids(scene, options.bundle_name),
          empty_layers(empty_layers_of(scene.hierarchy)),
          walk(scene.hierarchy, empty_layers) {}

    [[nodiscard]] SvgSurroundings surroundings() const {
      return {ids.own_prefix(), walk, {}, root.bare_width()};
    }
    void claim(Name id, SvgSurroundings& around) {
      if (std::string unique = ids.claim(id); !unique.empty()) around.ids.push_back(std::move(unique));
    }

    const FlatScene& head;
    SvgRoot root;
    SvgIds ids;
    std::vector<std::uint32_t> empty_layers;
    GroupWalk walk;
  };

  WriteOptions options_;
  std::unique_ptr<Document> document_;
};

/// It needs all shapes in one run.
class MinifiedSvgWriter final : public Writer {
 public:
  explicit MinifiedSvgWriter(WriteOptions options) : options_(std::move(options)) {}

  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) { write_minified_svg(run, options_, out); };
  }

 private:
  WriteOptions options_;
};

}  // namespace

std::unique_ptr<Writer> make_svg_writer(const WriteOptions& options) {
  if (options.spelling == Spelling::minified) return std::make_unique<MinifiedSvgWriter>(options);
  return std::make_unique<SvgWriter>(options);
}

}  // namespace pathflat
