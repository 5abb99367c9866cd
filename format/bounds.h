// Limits on input. Passing one is an error that names it. SPEC.md lists them.
#pragma once

enum {
    MAX_SOURCE_BYTES = 1 << 24,
    MAX_CERTIFICATE_BYTES = 1 << 30,
    MAX_IMPORTED_FILES = 1 << 10,
    MAX_NESTING = 10000,              // brackets and blocks within each other
    MAX_OPERANDS = 100000,            // in a row, in a source
    MAX_STEP_OPERANDS = 400000,       // the same in a derivation
    MAX_TERM_DEPTH = 200000,          // a sequence of commands is as deep as it is long
    MAX_STATEMENT_SIZE = 1 << 23,     // symbols in a part of a theorem, after names are expanded
    MAX_NUMBER_BITS = 1 << 24,        // numerator and denominator together
    MAX_DIGITS = MAX_NUMBER_BITS / 3, // spares reading what cannot fit
    MAX_FOLDED_POWER_BITS = 1 << 18,
    MAX_READING_STEPS = 1 << 23, // to expand the names of a source and compute its numbers
    STEPS_PER_BYTE = 64,         // further, for a text within a certificate
    MAX_ARITY = 1 << 12,
    MAX_YAML_DEPTH = 16,
    MAX_DEGREE = 1 << 13,       // atoms in one product
    MAX_PRODUCT_SIZE = 1 << 22, // factors written when a product is multiplied out
    MAX_EVALUATION_DEPTH = 1 << 21,
    MAX_EVALUATION_STEPS = 1 << 27, // for one cell or one point of a range
    MAX_RANGE = 1 << 26,            // points of a range that is listed
    STACK_BYTES = 1 << 29,
};
