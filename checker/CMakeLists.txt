# Also builds alone, with nothing beside it but format/: cmake -S checker -B BUILD
cmake_minimum_required(VERSION 3.20)
project(phl-check LANGUAGES C)

include(../format/settings.cmake)
if(NOT TARGET phl_format)
    add_subdirectory(../format format)
endif()
option(PHL_STATIC_CHECKER "Link phl-check statically, to archive it with certificates" OFF)

# Moving a Value through a vector register stalls the evaluator.
add_compile_options(-fno-tree-slp-vectorize)

file(GLOB sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.c")
add_library(phl_checker STATIC EXCLUDE_FROM_ALL ${sources})
target_include_directories(phl_checker PUBLIC .)
target_link_libraries(phl_checker PUBLIC phl_format)

# Optimised as one program, the checker can keep its functions small at no cost in speed.
include(CheckIPOSupported)
check_ipo_supported(RESULT can_optimise_whole)
if(can_optimise_whole AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT PHL_SANITIZE)
    add_executable(phl-check main.c ${sources} $<TARGET_PROPERTY:phl_format,SOURCES>)
    target_include_directories(phl-check PRIVATE ../format)
    target_link_libraries(phl-check PRIVATE gmp yaml pthread)
    # clang-tidy refuses GCC's flags for this, and finds the same sources in the libraries.
    set_target_properties(phl-check PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON
                                               EXPORT_COMPILE_COMMANDS OFF)
else()
    add_executable(phl-check main.c)
    target_link_libraries(phl-check PRIVATE phl_checker)
endif()
target_link_libraries(phl-check PRIVATE $<$<BOOL:${PHL_STATIC_CHECKER}>:-static>)
install(TARGETS phl-check)
install(FILES phl-check.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
