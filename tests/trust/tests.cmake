add_executable(print_trees "${CMAKE_CURRENT_LIST_DIR}/print_trees.c")
target_link_libraries(print_trees PRIVATE phl_format)
list(FILTER criterion_sources INCLUDE REGEX "/fuzz/[^/]*$")

# fuzz.sh links the fuzz targets. Here they are only compiled, so that they keep up with the code.
add_library(fuzz_targets OBJECT ${criterion_sources})
target_link_libraries(fuzz_targets PRIVATE phl_checker)
set(criterion_sources "")

file(GLOB scripts CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/test_*.py")
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM topic)
    string(REPLACE test_ trust_ topic "${topic}")
    add_test(NAME ${topic} COMMAND "${PYTHON}" "${script}")
endforeach()
