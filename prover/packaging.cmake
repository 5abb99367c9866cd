# The documents that are installed, and the packages: `cpack` in the build folder makes a .deb, and
# `cpack --config CPackSourceConfig.cmake` a source archive.
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phl" OPTIONAL)
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phl")
install(FILES format/SPEC.md format/certificate.schema.json
    DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phl/format")

set(CPACK_PACKAGE_VERSION "${PHL_VERSION}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "prover and certificate checker for probabilistic Hoare logic")
set(CPACK_PACKAGE_CONTACT "The phl project")
set(CPACK_STRIP_FILES ON)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "phl proves Hoare triples about probabilistic programs and writes certificates,
which the small program phl-check validates.")

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME "phl-${PHL_VERSION}")
# The patterns meet whole paths, and the tree itself may lie in a folder called build.
string(REGEX REPLACE "[][^$.*+?()|\\]" "\\\\\\0" tree "${PROJECT_SOURCE_DIR}")
string(REGEX REPLACE "[][^$.*+?()|\\]" "\\\\\\0" binaries "${PROJECT_BINARY_DIR}")
set(CPACK_SOURCE_IGNORE_FILES
    "^${tree}/\\.git(/|$)" "^${tree}/build[^/]*/" "^${binaries}/" "/__pycache__/")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
