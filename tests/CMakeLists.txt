find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# The library, from the inside.
file(GLOB_RECURSE unit_sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
list(APPEND unit_sources main.cpp)
add_executable(pathflat_tests ${unit_sources})
set_source_files_properties(main.cpp support/allocations.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(pathflat_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 24)
target_include_directories(pathflat_tests PRIVATE .)
target_compile_options(pathflat_tests PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_definitions(pathflat_tests PRIVATE $<$<BOOL:${PATHFLAT_HAS_TEXT}>:PATHFLAT_HAS_TEXT=1>)
target_link_libraries(pathflat_tests PRIVATE pathflat doctest::doctest)
add_test(NAME library COMMAND pathflat_tests)

# The program and the package, from the outside. Sanitizers would distort what the package and limits tests measure.
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py package/test_*.py)
if(PATHFLAT_SANITIZE)
  list(FILTER scripts EXCLUDE REGEX "test_(package|limits)\\.py$")
endif()
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  string(REGEX REPLACE "^test_" "" name ${name})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest -q ${script} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "PATHFLAT_BUILD=${PROJECT_BINARY_DIR}" TIMEOUT 480)
endforeach()
if(TEST package)
  set_tests_properties(package PROPERTIES COST 100)  # it takes longest, so it starts first
endif()
