find_path(SUITESPARSE_HEADERS klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)

# Every run pays for loading a shared library, so KLU is linked in where its archives exist.
set(sparse_libraries)
foreach(name klu btf amd colamd suitesparseconfig)
    find_library(${name}_LIBRARY NAMES lib${name}.a ${name} REQUIRED)
    list(APPEND sparse_libraries "${${name}_LIBRARY}")
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.c")
add_library(phl_prover STATIC ${sources})
target_include_directories(phl_prover PUBLIC .)
target_include_directories(phl_prover SYSTEM PUBLIC "${SUITESPARSE_HEADERS}")
target_link_libraries(phl_prover PUBLIC phl_format "${FLINT_LIBRARY}" umfpack ${sparse_libraries} m)

add_executable(phl main.c)
target_link_libraries(phl PRIVATE phl_prover)
install(TARGETS phl)
