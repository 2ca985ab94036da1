# Gives the library its text, if the font libraries are there. Only their headers are needed to build: they are
# loaded when a drawing first has text, so users of the installed package link with nothing more.
option(PATHFLAT_TEXT "Turn text into outlines, if the font libraries are found" ON)

if(PATHFLAT_BUNDLE)
  target_compile_definitions(pathflat PRIVATE PATHFLAT_HAS_TEXT=1 PATHFLAT_LINKS_FONT_LIBRARIES=1)
  return()
endif()

set(PATHFLAT_HAS_TEXT OFF)
if(PATHFLAT_TEXT)
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(PATHFLAT_FONTS QUIET harfbuzz>=4.0 freetype2 fontconfig>=2.13 fribidi>=1.0)
  endif()
  if(PATHFLAT_FONTS_FOUND)
    set(PATHFLAT_HAS_TEXT ON)
  endif()
endif()

if(PATHFLAT_HAS_TEXT)
  set(font_library_dirs ${PATHFLAT_FONTS_LIBRARY_DIRS})
  list(REMOVE_ITEM font_library_dirs ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} "")
  list(JOIN font_library_dirs ":" font_library_dirs)
  target_compile_definitions(pathflat PRIVATE PATHFLAT_HAS_TEXT=1 PATHFLAT_FONT_LIBRARY_DIRS="${font_library_dirs}")
  target_include_directories(pathflat SYSTEM PRIVATE ${PATHFLAT_FONTS_INCLUDE_DIRS})
  target_link_libraries(pathflat PRIVATE ${CMAKE_DL_LIBS})
  # dpkg-shlibdeps does not see libraries that are loaded at run time.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libharfbuzz0b (>= 4.0), libfreetype6, libfontconfig1, libfribidi0")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-liberation")
else()
  message(NOTICE "pathflat: building without text, which needs pkg-config, HarfBuzz 4, FreeType, fontconfig and FriBidi")
endif()
