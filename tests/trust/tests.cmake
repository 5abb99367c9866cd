set(criterion_sources "") # the C files here belong to the long runs

file(GLOB scripts CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/test_*.py")
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM topic)
    string(REPLACE test_ trust_ topic "${topic}")
    add_test(NAME ${topic} COMMAND "${PYTHON}" "${script}")
endforeach()
