add_test(NAME benchmark COMMAND "${PYTHON}" "${CMAKE_CURRENT_LIST_DIR}/test_benchmark.py")
