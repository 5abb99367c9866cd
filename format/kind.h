// The kinds of terms. Their order means nothing.
#pragma once

// The comments give the arguments where they are not plain.
typedef enum {
    NUMBER,
    TRUTH,
    FALSITY,
    VARIABLE,
    BOUND,
    CALL,
    NEGATE,
    ADD, // two or more, like MULTIPLY, XOR, BIT_AND, BIT_OR, AND and OR
    MULTIPLY,
    DIVIDE,
    DIV,
    MOD,
    XOR,
    BIT_AND,
    BIT_OR,
    POWER,
    INTEGER_POWER, // 0 for a negative exponent
    MIN,
    MAX,
    ABS,
    ITE, // of numbers, of formulas or of arrays
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    NOT,
    AND,
    OR,
    IMPLIES,
    IFF,
    PRIME,
    ROOT,   // a positive literal to the power of a literal that is no integer
    FORALL, // the last argument of these five is under a binder
    EXISTS,
    WITNESS, // an integer that satisfies the formula, if one does
    SUM,     // low, high, summand
    PRODUCT, // low, high, factor
    CELL,    // an array variable, and indices
    STORE,   // an array, indices, and the value that takes the place of that cell
    FILL,    // the array that has this value in every cell
    PROBABILITY,
    MEAN,      // of a number; 0 unless it converges
    CONVERGES, // the formula that the mean of a number converges absolutely
    PRETERM,   // command, and [φ] or one of the three above
    SKIP,
    ASSIGN,   // variable, value; both may be arrays
    SAMPLE,   // variable, weight, value, weight, value, …
    UNIFORM,  // variable, low, high
    SEQUENCE, // a command that is not a sequence, and the rest
    IF,
    WHILE,
} Kind;

// Families of kinds, for a switch that names every kind: `case ANY_LITERAL:`.
// clang-format off
#define ANY_LITERAL    NUMBER: case TRUTH: case FALSITY
#define ANY_COMPARISON EQUAL: case UNEQUAL: case LESS: case AT_MOST: case GREATER: case AT_LEAST
#define ANY_CONNECTIVE NOT: case AND: case OR: case IMPLIES: case IFF
#define ANY_QUANTIFIER FORALL: case EXISTS
#define ANY_BINDER     ANY_QUANTIFIER: case WITNESS: case SUM: case PRODUCT
#define ANY_ARRAY_TERM CELL: case STORE: case FILL
#define ANY_AVERAGE    PROBABILITY: case MEAN: case CONVERGES
#define ANY_MEASURE    ANY_AVERAGE: case PRETERM
#define ANY_BITWISE    XOR: case BIT_AND: case BIT_OR
#define ANY_ARITHMETIC NEGATE: case ADD: case MULTIPLY: case DIVIDE: case DIV: case MOD: \
                       case ANY_BITWISE: case POWER: case INTEGER_POWER: case MIN: case MAX: case ABS
#define ANY_OPERATION  ANY_ARITHMETIC: case ITE: case ANY_COMPARISON: case ANY_CONNECTIVE
#define ANY_EXPRESSION ANY_LITERAL: case VARIABLE: case BOUND: case CALL: case ANY_OPERATION: \
                       case ROOT: case PRIME: case ANY_BINDER: case ANY_ARRAY_TERM: case ANY_MEASURE
#define ANY_WRITE      ASSIGN: case SAMPLE: case UNIFORM
#define ANY_COMMAND    SKIP: case ANY_WRITE: case SEQUENCE: case IF: case WHILE

// Whether the kind is in a family.
#define KIND_IS(kind, family) \
    __extension__({ bool is_ = false; switch ((int)(kind)) { case family: is_ = true; } is_; })
// clang-format on
