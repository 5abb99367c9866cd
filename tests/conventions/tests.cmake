add_test(NAME conventions COMMAND "${PYTHON}" -m unittest WORKING_DIRECTORY "${folder}")
