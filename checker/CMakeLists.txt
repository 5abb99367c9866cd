# Also builds alone, with nothing beside it but format/: cmake -S checker -B BUILD
cmake_minimum_required(VERSION 3.20)
project(phl-check LANGUAGES C)

include(../format/settings.cmake)
if(NOT TARGET phl_format)
    add_subdirectory(../format format)
endif()
option(PHL_STATIC_CHECKER "Link phl-check statically, to archive it with certificates" OFF)

file(GLOB sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.c")
add_library(phl_checker STATIC ${sources})
target_include_directories(phl_checker PUBLIC .)
target_link_libraries(phl_checker PUBLIC phl_format)
# Moving a Value through a vector register stalls the evaluator.
target_compile_options(phl_checker PRIVATE -fno-tree-slp-vectorize)

add_executable(phl-check main.c)
target_link_libraries(phl-check PRIVATE phl_checker $<$<BOOL:${PHL_STATIC_CHECKER}>:-static>)
install(TARGETS phl-check)
install(FILES phl-check.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
