include(CMakePackageConfigHelpers)

# These headers are a promise of compatibility. All others are private.
foreach(header pathflat.h base/diagnostics.h base/error.h base/options.h geometry/affine.h geometry/arc.h
               geometry/conic.h geometry/cubic.h geometry/elementary.h geometry/ellipse.h geometry/flatten.h geometry/point.h
               text/fonts.h flat_drawing.h resources.h base/gzip.h base/statistics.h emit/formats.h)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES src/pathflat/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pathflat/${folder})
endforeach()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/pathflat)
install(TARGETS pathflat EXPORT pathflat-targets)
install(EXPORT pathflat-targets NAMESPACE pathflat:: DESTINATION ${package_dir})
write_basic_package_version_file(pathflat-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/pathflat-config.cmake ${CMAKE_CURRENT_LIST_DIR}/pathflat-dependencies.cmake
              ${PROJECT_BINARY_DIR}/pathflat-config-version.cmake
        DESTINATION ${package_dir})

install(TARGETS pathflat_program)
install(FILES ${manual_dir}/pathflat.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual_dir}/pathflat.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME pathflat)
install(FILES ${manual_dir}/_pathflat DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The pathflat maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libtinyxml2-dev, zlib1g-dev")
include(CPack)
