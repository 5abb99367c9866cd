add_test(NAME random-loops COMMAND "${PYTHON}" "${folder}/compare.py" 0 24)
