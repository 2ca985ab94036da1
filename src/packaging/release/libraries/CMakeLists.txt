# Builds every library that a release links, for whichever target the compiler is for, and exports them as `bundle::all`.
# SOURCES holds the unpacked Debian packages, and the tables that were taken from glibc.
cmake_minimum_required(VERSION 3.21)
project(pathflat-libraries C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
add_compile_options(-O2 -DNDEBUG -w -ffp-contract=off -ffunction-sections -fdata-sections)
add_library(all_libraries INTERFACE)
set_target_properties(all_libraries PROPERTIES EXPORT_NAME all)
target_include_directories(all_libraries INTERFACE ${SOURCES}/headers)
install(TARGETS all_libraries EXPORT bundle)

# library(NAME FOLDER HEADERS SOURCE...): the headers' folder and the sources' patterns are below FOLDER.
function(library name folder headers)
  list(TRANSFORM ARGN PREPEND ${folder}/)
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC ${folder}/${headers})
  target_link_libraries(all_libraries INTERFACE ${name})
  install(TARGETS ${name} EXPORT bundle)
endfunction()

library(fmt ${SOURCES}/fmtlib include src/format.cc)
library(tinyxml2 ${SOURCES}/tinyxml2 . tinyxml2.cpp)
library(zlib ${SOURCES}/zlib . adler32.c crc32.c deflate.c inf*.c trees.c uncompr.c zutil.c)
library(brotli ${SOURCES}/brotli c/include c/common/*.c c/dec/*.c)

library(harfbuzz ${SOURCES}/harfbuzz src src/harfbuzz.cc)
target_compile_options(harfbuzz PRIVATE -fno-exceptions -fno-rtti)
target_compile_definitions(harfbuzz PRIVATE HB_NO_GETENV HB_NO_SETLOCALE HB_NO_BUFFER_SERIALIZE HB_NO_MATH
                           $<$<PLATFORM_ID:Linux>:HAVE_PTHREAD HAVE_MMAP HAVE_SYS_MMAN_H HAVE_UNISTD_H>)

# FreeType only unpacks web fonts and emboldens outlines, so it needs no other formats and no rasteriser.
library(freetype ${SOURCES}/freetype include src/base/ftbase.c src/base/ftbitmap.c src/base/ftdebug.c src/base/ftinit.c
        src/base/ftmm.c src/base/ftsystem.c src/cff/cff.c src/gzip/ftgzip.c src/psaux/psaux.c src/psnames/psnames.c
        src/sfnt/sfnt.c src/truetype/truetype.c)
target_compile_definitions(freetype PRIVATE FT2_BUILD_LIBRARY FT_CONFIG_OPTION_SYSTEM_ZLIB FT_CONFIG_OPTION_USE_BROTLI
                           FT_CONFIG_MODULES_H="${CMAKE_CURRENT_SOURCE_DIR}/freetype_modules.inc")
target_link_libraries(freetype PRIVATE zlib brotli)

library(fribidi ${SOURCES}/fribidi lib lib/fribidi.c lib/fribidi-bidi*.c lib/fribidi-brackets.c lib/fribidi-run.c)
target_compile_definitions(fribidi PRIVATE HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGIZE STDC_HEADERS
                           PUBLIC FRIBIDI_ENTRY=extern DONT_HAVE_FRIBIDI_CONFIG_H)

library(charsets ${CMAKE_CURRENT_SOURCE_DIR} . table_case.cpp table_iconv.cpp)
target_include_directories(charsets PRIVATE ${SOURCES})
target_link_libraries(charsets PRIVATE zlib)

export(EXPORT bundle NAMESPACE bundle:: FILE bundle.cmake)
