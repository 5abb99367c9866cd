# One test for each source here and in the corpus, and for each page that shows sources.
function(add_judged path)
    file(RELATIVE_PATH test "${PROJECT_SOURCE_DIR}" "${path}")
    string(REGEX REPLACE "^tests/" "" test "${test}")
    add_test(NAME "${test}" COMMAND "${PYTHON}" "${folder}/judge.py" ${ARGN} "${path}")
endfunction()

file(GLOB_RECURSE cases CONFIGURE_DEPENDS "${folder}/*.phl")
foreach(path IN LISTS cases)
    add_judged("${path}")
endforeach()

file(GLOB_RECURSE cases CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
    "${PROJECT_SOURCE_DIR}/corpus/*.phl")
list(FILTER cases EXCLUDE REGEX "^corpus/slow/")
foreach(path IN LISTS cases)
    add_judged("${PROJECT_SOURCE_DIR}/${path}" --no-warnings)
endforeach()

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/*.md" "${PROJECT_SOURCE_DIR}/docs/*.md"
    "${PROJECT_SOURCE_DIR}/corpus/*.md")
add_test(NAME examples COMMAND "${PYTHON}" "${folder}/judge.py" ${pages})

add_test(NAME spellings COMMAND "${PYTHON}" "${folder}/spellings.py")
add_test(NAME stored-certificates COMMAND phl recheck --strict "${PROJECT_SOURCE_DIR}/corpus")
