# One test for each test_*.py. Those that need a browser or TeX are run by `.ci/run reports`.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/test_*.py")
if(PHL_SANITIZE)
    list(REMOVE_ITEM scripts test_installation.py test_recipes.py)
endif()
foreach(script IN LISTS scripts)
    string(REGEX REPLACE "^test_(.*)\\.py$" "commands/\\1" test "${script}")
    add_test(NAME ${test} COMMAND "${PYTHON}" -m unittest "${script}" WORKING_DIRECTORY "${folder}")
endforeach()
