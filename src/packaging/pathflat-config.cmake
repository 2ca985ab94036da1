include("${CMAKE_CURRENT_LIST_DIR}/pathflat-dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/pathflat-targets.cmake")
