find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET cairo libagg)
find_program(CARGO cargo)  # not required, so that the sources can be linted without it

# Built from a copy, since cargo writes its lock file beside the manifest, and from Debian's crates alone.
set(kurbo_dir ${CMAKE_CURRENT_BINARY_DIR}/kurbo)
set(kurbo_library ${kurbo_dir}/target/release/libkurbo_peer.a)
add_custom_command(OUTPUT ${kurbo_library}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/kurbo ${kurbo_dir}
  COMMAND ${CMAKE_COMMAND} -E env CARGO_HOME=${kurbo_dir}/home
          ${CARGO} build --release --offline --quiet --manifest-path ${kurbo_dir}/Cargo.toml
          --config "source.crates-io.replace-with='debian'" --config "source.debian.directory='/usr/share/cargo/registry'"
  DEPENDS kurbo/Cargo.toml kurbo/src/lib.rs VERBATIM)

add_executable(pathflat_bench main.cpp chart.cpp commands.cpp single_drawings.cpp curve_table.cpp peers.cpp program_table.cpp timing.cpp ../support/distance.cpp ${kurbo_library})
target_include_directories(pathflat_bench PRIVATE ..)
target_link_libraries(pathflat_bench PRIVATE pathflat fmt::fmt tinyxml2::tinyxml2 PkgConfig::PEERS ${kurbo_library} ${CMAKE_DL_LIBS})
set_target_properties(pathflat_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
