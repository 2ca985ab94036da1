# What the library links with. Both the build and the installed package include this.
find_package(fmt REQUIRED)
find_package(tinyxml2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)

# Clipper has no CMake package.
if(NOT TARGET pathflat::clipper)
  find_library(PATHFLAT_CLIPPER_LIBRARY polyclipping REQUIRED)
  add_library(pathflat::clipper UNKNOWN IMPORTED)
  set_target_properties(pathflat::clipper PROPERTIES IMPORTED_LOCATION "${PATHFLAT_CLIPPER_LIBRARY}")
endif()
