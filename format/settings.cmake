# What the whole build shares with that of the checker alone.
include_guard(GLOBAL)
include(GNUInstallDirs)

set(PHL_VERSION 1.0.0)
option(PHL_WERROR "Treat warnings as errors" OFF)
option(PHL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, RelWithDebInfo or Debug" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE -O2)
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")

# Where `import` looks last, as seen from the programs.
file(RELATIVE_PATH PHL_LIBRARY "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/phl/library")
# The build tree links to it. A copy of checker/ and format/ alone has none.
cmake_path(SET library NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../corpus/library")
cmake_path(SET library_link NORMALIZE "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${PHL_LIBRARY}")
cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${library_link}" link_is_in_build)
if(EXISTS "${library}")
    install(DIRECTORY "${library}" DESTINATION "${CMAKE_INSTALL_DATADIR}/phl" FILES_MATCHING PATTERN *.phl)
    if(link_is_in_build)
        cmake_path(GET library_link PARENT_PATH link_folder)
        file(MAKE_DIRECTORY "${link_folder}")
        file(CREATE_LINK "${library}" "${library_link}" SYMBOLIC)
    endif()
endif()

add_compile_definitions(_GNU_SOURCE PHL_VERSION="${PHL_VERSION}" PHL_LIBRARY="${PHL_LIBRARY}")
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${PHL_WERROR}>:-Werror>)
# An undeclared function would be called with the wrong types.
add_compile_options(-Werror=implicit-function-declaration)
add_link_options(LINKER:--as-needed)
if(PHL_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -O1 -g)
    add_link_options(-fsanitize=address,undefined)
endif()
