cmake_minimum_required(VERSION 3.21)
project(pathflat VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Flattens the curves in SVG, XAML and path data, within a tolerance that always holds")

option(PATHFLAT_PROGRAM "Build the program and the install rules" ${PROJECT_IS_TOP_LEVEL})
option(PATHFLAT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(PATHFLAT_BENCH "Build the benchmark, which needs its peers installed" OFF)
option(PATHFLAT_FUZZ "Build the fuzz targets, which need Clang" OFF)
option(PATHFLAT_PORTABLE "Use only POSIX, even on Linux" OFF)
option(PATHFLAT_WERROR "Treat warnings as errors" OFF)
set(PATHFLAT_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
                      -Wnon-virtual-dtor -Wimplicit-fallthrough $<$<BOOL:${PATHFLAT_WERROR}>:-Werror>)
endif()
if(PATHFLAT_SANITIZE)
  add_compile_options(-fsanitize=${PATHFLAT_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${PATHFLAT_SANITIZE})
  # The tests start the program a thousand times, and this halves what that takes.
  add_link_options("$<$<CXX_COMPILER_ID:GNU>:-no-pie;-static-libasan;-static-libubsan>")
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(PATHFLAT_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(GNUInstallDirs)
include(src/packaging/pathflat-dependencies.cmake)
find_path(PATHFLAT_FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/pathflat/*.cpp)
add_library(pathflat STATIC ${library_sources})
add_library(pathflat::pathflat ALIAS pathflat)
target_include_directories(pathflat PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(pathflat PUBLIC cxx_std_20)
target_compile_definitions(pathflat PRIVATE PATHFLAT_VERSION="${PROJECT_VERSION}")
# Fused multiply-adds would make the output depend on the processor.
target_compile_options(pathflat PRIVATE -ffp-contract=off -fno-math-errno -fno-trapping-math)
target_include_directories(pathflat SYSTEM PRIVATE ${PATHFLAT_FAST_FLOAT_INCLUDE_DIR})
target_link_libraries(pathflat PRIVATE fmt::fmt tinyxml2::tinyxml2 ZLIB::ZLIB Iconv::Iconv Threads::Threads)
# These inline all that they call, which in a batch of sources would be far too much.
set_source_files_properties(src/pathflat/geometry/lines/kernel/cubic_kernel.cpp src/pathflat/geometry/paths/noise.cpp
                            src/pathflat/parse/path_data.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(pathflat PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
include(src/packaging/pathflat-text.cmake)

if(PATHFLAT_PROGRAM)
  find_package(CLI11 REQUIRED)
  find_path(PATHFLAT_TOML_INCLUDE_DIR toml++/toml.h REQUIRED)
  file(GLOB program_sources CONFIGURE_DEPENDS src/cli/*.cpp src/cli/batch/*.cpp src/cli/files/*.cpp src/cli/options/*.cpp)
  add_executable(pathflat_program ${program_sources})
  set_target_properties(pathflat_program PROPERTIES OUTPUT_NAME pathflat)
  target_include_directories(pathflat_program SYSTEM PRIVATE ${PATHFLAT_TOML_INCLUDE_DIR})
  target_link_libraries(pathflat_program PRIVATE pathflat CLI11::CLI11 fmt::fmt Threads::Threads)
  if(PATHFLAT_PORTABLE OR PATHFLAT_SANITIZE)  # the sanitizers bring their own operator new
    target_compile_definitions(pathflat_program PRIVATE PATHFLAT_PORTABLE)
  endif()

  add_executable(pathflat_manual src/cli/manual/main.cpp src/cli/options/option_table.cpp)
  target_link_libraries(pathflat_manual PRIVATE pathflat fmt::fmt)
  set(manual_dir ${PROJECT_BINARY_DIR}/manual)
  file(MAKE_DIRECTORY ${manual_dir})
  add_custom_command(TARGET pathflat_manual POST_BUILD COMMAND pathflat_manual ${manual_dir}
                     BYPRODUCTS ${manual_dir}/pathflat.1 ${manual_dir}/pathflat.bash ${manual_dir}/_pathflat)

  include(src/packaging/install.cmake)
endif()

if(PATHFLAT_TESTS AND PATHFLAT_PROGRAM)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PATHFLAT_BENCH)
  add_subdirectory(tests/bench)
endif()
if(PATHFLAT_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
