add_test(NAME layers COMMAND "${PYTHON}" "${CMAKE_CURRENT_LIST_DIR}/test_layers.py")
