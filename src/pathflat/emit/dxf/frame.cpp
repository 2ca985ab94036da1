#include "pathflat/emit/dxf/frame.h"

namespace pathflat::dxf {
namespace {

constexpr Handle kPaperSpace{0x11};
constexpr Handle kRootDictionary{0x12};
constexpr Handle kGroupDictionary{0x13};
constexpr Handle kPlotStyleDictionary{0x14};
constexpr Handle kNormalPlotStyle{0x15};
/// The tables, their records and the blocks are numbered from here, and take fewer than so many besides
/// layers.
constexpr std::uint64_t kFirstCountedHandle = 0x20;
constexpr std::uint64_t kCountedHandles = 0x20;

/// The value of $INSUNITS. DXF has none for pixels and points.
int unit_code(Unit unit) { return unit == Unit::in ? 1 : unit == Unit::mm ? 4 : unit == Unit::cm ? 5 : 0; }

class Preamble {
 public:
  Preamble(const FlatScene& scene, TextBuffer& out)
      : scene_(scene),
        tags_(out),
        extents_(scene.kind == CurveKind::lines ? bounds_of(scene.lines.points)
                                                : PathView(scene.curves).tight_bounds()) {
    if (extents_.empty()) extents_ = scene.page.view_box;
  }

  void write_header(std::string_view code_page, Handle first_unused) {
    tags_(0, "SECTION")(2, "HEADER")(9, "$ACADVER")(1, "AC1015")(9, "$DWGCODEPAGE")(3, code_page);
    tags_(9, "$HANDSEED")(5, first_unused);
    tags_(9, "$INSUNITS")(70, unit_code(scene_.unit))(9, "$MEASUREMENT")(70, scene_.unit == Unit::in ? 0 : 1);
    tags_(9, "$EXTMIN").point(10, extents_.min, scene_.rounding)(30, 0);
    tags_(9, "$EXTMAX").point(10, extents_.max, scene_.rounding)(30, 0);
    tags_(9, "$LIMMIN").point(10, scene_.page.view_box.min, scene_.rounding);
    tags_(9, "$LIMMAX").point(10, scene_.page.view_box.max, scene_.rounding);
    tags_(0, "ENDSEC")(0, "SECTION")(2, "CLASSES")(0, "ENDSEC");
  }

  void write_tables(std::span<const Layer> layers) {
    tags_(0, "SECTION")(2, "TABLES");
    table("VPORT", 1, [&] { write_viewport(); });
    table("LTYPE", 3, [&] {
      for (const std::string_view name : {"ByBlock", "ByLayer", "Continuous"}) {
        record("AcDbLinetypeTableRecord", name, fresh())(70, 0)(3, "")(72, 65)(73, 0)(40, 0);
      }
    });
    table("LAYER", layers.size(), [&] {
      for (const Layer& layer : layers) {
        record("AcDbLayerTableRecord", layer.name, fresh())(70, 0)(62, layer.color.index)(6, "Continuous")(
            390, kNormalPlotStyle);
      }
    });
    table("STYLE", 1, [&] {
      record("AcDbTextStyleTableRecord", "Standard", fresh())(70, 0)(40, 0)(41, 1)(50, 0)(71, 0)(42, 1)(
          3, "txt")(4, "");
    });
    table("VIEW", 0, [] {});
    table("UCS", 0, [] {});
    table("APPID", 2, [&] {
      for (const std::string_view name : {std::string_view("ACAD"), kApplication}) {
        record("AcDbRegAppTableRecord", name, fresh())(70, 0);
      }
    });
    table("DIMSTYLE", 1, [&] {
      tags_(100, "AcDbDimStyleTable");
      record("AcDbDimStyleTableRecord", "Standard", fresh())(70, 0);
    });
    table("BLOCK_RECORD", 2, [&] {
      record("AcDbBlockTableRecord", "*Model_Space", kModelSpace);
      record("AcDbBlockTableRecord", "*Paper_Space", kPaperSpace);
    });
    tags_(0, "ENDSEC");
  }

  void write_blocks() {
    tags_(0, "SECTION")(2, "BLOCKS");
    for (const auto& [name, owner] :
         {std::pair{"*Model_Space", kModelSpace}, std::pair{"*Paper_Space", kPaperSpace}}) {
      tags_(0, "BLOCK")(5, fresh())(330, owner)(100, "AcDbEntity")(8, "0")(100, "AcDbBlockBegin");
      tags_(2, name)(70, 0)(10, 0)(20, 0)(30, 0)(3, name)(1, "");
      tags_(0, "ENDBLK")(5, fresh())(330, owner)(100, "AcDbEntity")(8, "0")(100, "AcDbBlockEnd");
    }
    tags_(0, "ENDSEC");
  }

 private:
  Handle fresh() { return Handle{next_handle_++}; }

  template <class WriteRecords>
  void table(std::string_view type, std::size_t count, WriteRecords&& write_records) {
    constexpr std::size_t kLargestShort = 32767;  // the count is only a hint
    table_type_ = type;
    table_ = fresh();
    tags_(0, "TABLE")(2, type)(5, table_)(330, Handle{})(100, "AcDbSymbolTable")(
        70, std::min(count, kLargestShort));
    write_records();
    tags_(0, "ENDTAB");
  }

  Tags& record(std::string_view subclass, std::string_view name, Handle handle) {
    tags_(0, table_type_)(table_type_ == "DIMSTYLE" ? 105 : 5, handle)(330, table_);
    return tags_(100, "AcDbSymbolTableRecord")(100, subclass)(2, name);
  }

  /// The view in which the drawing opens: all of it, with a margin.
  void write_viewport() {
    const double side = std::max(extents_.size().x, extents_.size().y);
    record("AcDbViewportTableRecord", "*Active", fresh())(70, 0)(10, 0)(20, 0)(11, 1)(21, 1);
    tags_.point(12, lerp(extents_.min, extents_.max, 0.5), scene_.rounding);
    tags_(16, 0)(26, 0)(36, 1)(17, 0)(27, 0)(37, 0)(40, Significant{side > 0 ? 1.1 * side : 1})(41, 1)(42,
                                                                                                       50);
  }

  const FlatScene& scene_;
  Tags tags_;
  Box extents_;
  std::uint64_t next_handle_ = kFirstCountedHandle;
  std::string_view table_type_;
  Handle table_{};
};

}  // namespace

std::uint64_t first_entity_handle(std::size_t layer_count) {
  return kFirstCountedHandle + kCountedHandles + layer_count;
}

void write_before_entities(const FlatScene& scene, std::string_view code_page, std::span<const Layer> layers,
                           std::uint64_t entity_count, TextBuffer& out) {
  Preamble preamble(scene, out);
  preamble.write_header(code_page, Handle{first_entity_handle(layers.size()) + entity_count});
  preamble.write_tables(layers);
  preamble.write_blocks();
  Tags{out}(0, "SECTION")(2, "ENTITIES");
}

void write_after_entities(TextBuffer& out) {
  Tags tags(out);
  tags(0, "ENDSEC")(0, "SECTION")(2, "OBJECTS");
  tags(0, "DICTIONARY")(5, kRootDictionary)(330, Handle{})(100, "AcDbDictionary");
  tags(3, "ACAD_GROUP")(350, kGroupDictionary)(3, "ACAD_PLOTSTYLENAME")(350, kPlotStyleDictionary);
  tags(0, "DICTIONARY")(5, kGroupDictionary)(330, kRootDictionary)(100, "AcDbDictionary");
  tags(0, "ACDBDICTIONARYWDFLT")(5, kPlotStyleDictionary)(330, kRootDictionary)(100, "AcDbDictionary");
  tags(3, "Normal")(350, kNormalPlotStyle)(100, "AcDbDictionaryWithDefault")(340, kNormalPlotStyle);
  tags(0, "ACDBPLACEHOLDER")(5, kNormalPlotStyle)(330, kPlotStyleDictionary);
  tags(0, "ENDSEC")(0, "EOF");
}

}  // namespace pathflat::dxf
