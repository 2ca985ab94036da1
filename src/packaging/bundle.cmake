# For a release: every library comes from the one build in PATHFLAT_BUNDLE, and is linked in. See release/release.py.
include(${PATHFLAT_BUNDLE}/bundle.cmake)
foreach(name fmt::fmt tinyxml2::tinyxml2 ZLIB::ZLIB Iconv::Iconv CLI11::CLI11)
  add_library(${name} ALIAS bundle::all)
endforeach()
get_target_property(PATHFLAT_FAST_FLOAT_INCLUDE_DIR bundle::all INTERFACE_INCLUDE_DIRECTORIES)
set(PATHFLAT_TOML_INCLUDE_DIR ${PATHFLAT_FAST_FLOAT_INCLUDE_DIR})
set(PATHFLAT_JSON_INCLUDE_DIR ${PATHFLAT_FAST_FLOAT_INCLUDE_DIR})

if(EMSCRIPTEN)
  add_library(Threads::Threads INTERFACE IMPORTED)  # they would need a browser's shared memory
else()
  find_package(Threads REQUIRED)
  add_link_options(-static -s -Wl,--gc-sections)
endif()
if(WIN32)
  # The stack is that of Linux. Without the time of linking, two builds are alike.
  add_link_options(-Wl,--stack,8388608,--no-insert-timestamp)
endif()
