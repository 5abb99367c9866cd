# A folder here that holds C files is one Criterion program, and one test of that name. If it also
# holds a tests.cmake, that can add other tests, or set `criterion_sources` to other files.

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
set(PHL_BIN "${CMAKE_BINARY_DIR}/bin")

file(GLOB sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC support)
target_compile_definitions(test_support PRIVATE
    SOURCE_ROOT="${PROJECT_SOURCE_DIR}" BIN_FOLDER="${PHL_BIN}")
target_link_libraries(test_support PUBLIC phl_format "${CRITERION_LIBRARY}" m)

function(add_test_folder name)
    set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
    file(GLOB_RECURSE criterion_sources CONFIGURE_DEPENDS "${folder}/*.c")
    file(GLOB extra CONFIGURE_DEPENDS "${folder}/tests.cmake")
    if(extra)
        include("${extra}")
    endif()
    if(NOT criterion_sources OR name STREQUAL "support")
        return()
    endif()
    add_executable(test_${name} ${criterion_sources})
    target_include_directories(test_${name} PRIVATE "${folder}")
    target_link_libraries(test_${name} PRIVATE test_support)
    # Never both: the two programs use the same names for different things.
    if(name STREQUAL "prover" OR name STREQUAL "checker")
        target_link_libraries(test_${name} PRIVATE phl_${name})
    endif()
    # Side by side, tests with different time-outs make Criterion itself leak.
    add_test(NAME ${name} COMMAND test_${name} --jobs 1)
    # Criterion exits 0 when it has run nothing, and when a sanitizer speaks as a test's process ends.
    set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION
        "Tested: 0 ;ERROR: [A-Za-z]+Sanitizer;runtime error: ;crashed during its setup or teardown")
endfunction()

file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
foreach(name IN LISTS entries)
    if(IS_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
        add_test_folder(${name})
    endif()
endforeach()

get_property(tests DIRECTORY PROPERTY TESTS)
foreach(test IN LISTS tests)
    set_property(TEST ${test} APPEND PROPERTY ENVIRONMENT
        "PHL_BIN=${PHL_BIN}"
        PHL_ABORT_ON_BUG=1
        PYTHONDONTWRITEBYTECODE=1
        ASAN_OPTIONS=abort_on_error=1
        UBSAN_OPTIONS=halt_on_error=1:abort_on_error=1:print_stacktrace=1)
endforeach()
