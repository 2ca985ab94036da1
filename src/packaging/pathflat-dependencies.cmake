# What the library links with. Both the build and the installed package include this.
find_package(fmt REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)

# Some systems ship tinyxml2 without its CMake package.
find_package(tinyxml2 QUIET)
if(NOT TARGET tinyxml2::tinyxml2)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(PATHFLAT_TINYXML2 REQUIRED IMPORTED_TARGET tinyxml2)
  add_library(tinyxml2::tinyxml2 INTERFACE IMPORTED)
  target_link_libraries(tinyxml2::tinyxml2 INTERFACE PkgConfig::PATHFLAT_TINYXML2)
endif()
