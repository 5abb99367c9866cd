cmake_minimum_required(VERSION 3.20)
project(phl LANGUAGES C)

include(format/settings.cmake)
add_subdirectory(format)
add_subdirectory(checker)
add_subdirectory(prover)
include(prover/packaging.cmake)

option(BUILD_TESTING "Build the tests, which need Criterion" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
