find_path(SUITESPARSE_HEADERS klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(PARI_LIBRARY pari REQUIRED) # certificates of primality

# Every run pays for loading a shared library, so KLU is linked in where its archives exist.
set(sparse_libraries)
foreach(name klu btf amd colamd suitesparseconfig)
    find_library(${name}_LIBRARY NAMES lib${name}.a ${name} NAMES_PER_DIR REQUIRED)
    list(APPEND sparse_libraries "${${name}_LIBRARY}")
endforeach()
find_library(MD_LIBRARY NAMES libmd.a md REQUIRED) # SHA-256
find_library(JANSSON_LIBRARY NAMES libjansson.a jansson NAMES_PER_DIR REQUIRED) # JSON

# The style and the script of a report become the bytes of an array.
foreach(name page.css page.js)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/explain/${name})
    file(READ report/explain/${name} bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    file(CONFIGURE OUTPUT ${name}.inc CONTENT "${bytes}0\n" @ONLY)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/cli/main.c")
add_library(phl_prover STATIC ${sources})
target_compile_options(phl_prover PRIVATE -Wswitch-enum) # a switch names every kind
target_include_directories(phl_prover PUBLIC . PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_include_directories(phl_prover SYSTEM PUBLIC "${SUITESPARSE_HEADERS}")
target_link_libraries(phl_prover PUBLIC phl_format "${FLINT_LIBRARY}" "${PARI_LIBRARY}" ${sparse_libraries}
    "${MD_LIBRARY}" "${JANSSON_LIBRARY}" m)

add_executable(phl cli/main.c)
target_link_libraries(phl PRIVATE phl_prover)
target_link_options(phl PRIVATE LINKER:-z,now) # or each forked search would bind the symbols again
add_custom_command(TARGET phl POST_BUILD
    COMMAND phl manual > phl.1
    COMMAND phl completion > phl.bash
    BYPRODUCTS phl.1 phl.bash)

install(TARGETS phl)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/phl.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
foreach(program phl phl-check)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/phl.bash" RENAME ${program}
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endforeach()
