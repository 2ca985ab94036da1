cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(PATHFLAT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(pathflat GIT_REPOSITORY ${PATHFLAT_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(pathflat)
else()
  find_package(pathflat REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE pathflat::pathflat)
