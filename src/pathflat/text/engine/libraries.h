#pragma once

#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <freetype/tttables.h>
#include <fribidi.h>
#include <hb-ot.h>

#include "pathflat/text/engine/shared_library.h"

// The functions that are used of each library. Each table is filled once and never changes.
namespace pathflat::text {

struct HarfBuzz {
  SharedLibrary library{"harfbuzz", 0};
  PATHFLAT_IMPORT(hb_blob_create);
  PATHFLAT_IMPORT(hb_blob_create_from_file);
  PATHFLAT_IMPORT(hb_blob_destroy);
  PATHFLAT_IMPORT(hb_blob_get_data);
  PATHFLAT_IMPORT(hb_blob_get_length);
  PATHFLAT_IMPORT(hb_buffer_add_utf32);
  PATHFLAT_IMPORT(hb_buffer_create);
  PATHFLAT_IMPORT(hb_buffer_destroy);
  PATHFLAT_IMPORT(hb_buffer_get_glyph_infos);
  PATHFLAT_IMPORT(hb_buffer_get_glyph_positions);
  PATHFLAT_IMPORT(hb_buffer_set_direction);
  PATHFLAT_IMPORT(hb_buffer_set_language);
  PATHFLAT_IMPORT(hb_buffer_set_script);
  PATHFLAT_IMPORT(hb_draw_funcs_create);
  PATHFLAT_IMPORT(hb_draw_funcs_destroy);
  PATHFLAT_IMPORT(hb_draw_funcs_set_close_path_func);
  PATHFLAT_IMPORT(hb_draw_funcs_set_cubic_to_func);
  PATHFLAT_IMPORT(hb_draw_funcs_set_line_to_func);
  PATHFLAT_IMPORT(hb_draw_funcs_set_move_to_func);
  PATHFLAT_IMPORT(hb_draw_funcs_set_quadratic_to_func);
  PATHFLAT_IMPORT(hb_face_count);
  PATHFLAT_IMPORT(hb_face_create);
  PATHFLAT_IMPORT(hb_face_create_for_tables);
  PATHFLAT_IMPORT(hb_face_destroy);
  PATHFLAT_IMPORT(hb_face_get_glyph_count);
  PATHFLAT_IMPORT(hb_face_get_upem);
  PATHFLAT_IMPORT(hb_face_reference_table);
  PATHFLAT_IMPORT(hb_font_create);
  PATHFLAT_IMPORT(hb_font_destroy);
  PATHFLAT_IMPORT(hb_font_get_glyph_h_advance);
  PATHFLAT_IMPORT(hb_font_get_h_extents);
  PATHFLAT_IMPORT(hb_font_get_nominal_glyph);
  PATHFLAT_IMPORT(hb_font_make_immutable);
  PATHFLAT_IMPORT(hb_font_set_variations);
  PATHFLAT_IMPORT(hb_language_from_string);
  PATHFLAT_IMPORT(hb_ot_color_glyph_get_layers);
  PATHFLAT_IMPORT(hb_ot_color_glyph_reference_png);
  PATHFLAT_IMPORT(hb_ot_color_glyph_reference_svg);
  PATHFLAT_IMPORT(hb_ot_layout_table_get_feature_tags);
  PATHFLAT_IMPORT(hb_ot_metrics_get_position_with_fallback);
  PATHFLAT_IMPORT(hb_ot_name_get_utf8);
  PATHFLAT_IMPORT(hb_ot_name_list_names);
  PATHFLAT_IMPORT(hb_ot_var_find_axis_info);
  PATHFLAT_IMPORT(hb_ot_var_get_axis_infos);
  PATHFLAT_IMPORT(hb_ot_var_get_named_instance_count);
  PATHFLAT_IMPORT(hb_ot_var_named_instance_get_design_coords);
  PATHFLAT_IMPORT(hb_ot_var_named_instance_get_postscript_name_id);
  PATHFLAT_IMPORT(hb_ot_var_named_instance_get_subfamily_name_id);
  PATHFLAT_IMPORT(hb_shape_full);
  PATHFLAT_IMPORT(hb_style_get_value);
  PATHFLAT_IMPORT(hb_unicode_funcs_get_default);
  PATHFLAT_IMPORT(hb_unicode_general_category);
  PATHFLAT_IMPORT(hb_unicode_script);
#if HB_VERSION_ATLEAST(7, 0, 0)
  PATHFLAT_IMPORT(hb_font_draw_glyph);
  PATHFLAT_IMPORT(hb_ot_color_glyph_has_paint);
#else
  PATHFLAT_IMPORT(hb_font_get_glyph_shape);
#endif
};

struct FreeType {
  SharedLibrary library{"freetype", 6};
  PATHFLAT_IMPORT(FT_Done_FreeType);
  PATHFLAT_IMPORT(FT_Init_FreeType);
  PATHFLAT_IMPORT(FT_Load_Sfnt_Table);
  PATHFLAT_IMPORT(FT_New_Memory_Face);
  PATHFLAT_IMPORT(FT_Outline_Embolden);
};

struct FriBidi {
  SharedLibrary library{"fribidi", 0};
  PATHFLAT_IMPORT(fribidi_get_bidi_types);
  PATHFLAT_IMPORT(fribidi_get_bracket_types);
  PATHFLAT_IMPORT(fribidi_get_par_embedding_levels_ex);
};

template <class Table>
const Table& loaded() {
  static const Table table;
  return table;
}

inline const HarfBuzz& hb() { return loaded<HarfBuzz>(); }

}  // namespace pathflat::text
