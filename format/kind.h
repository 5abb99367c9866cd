// The kinds of terms. Their order means nothing.
#pragma once

// The arguments, where they are not plain:
//
//   ADD, MULTIPLY, XOR, BIT_AND, BIT_OR, AND, OR   two or more
//   INTEGER_POWER   base and exponent; it is 0 for a negative exponent
//   ITE             a formula, and two numbers, two formulas or two arrays
//   ROOT            a positive literal, to the power of a literal that is no integer
//   WITNESS         a formula; it is an integer that satisfies this, if one does
//   SUM, PRODUCT    low, high, and the summand or factor
//   CELL            an array variable, and indices
//   STORE           an array, indices, and the value that takes the place of that cell
//   FILL            the value of every cell of this array
//   MEAN            a number; it is 0 unless its sum converges absolutely, which CONVERGES says
//   PRETERM         a command, and [φ] or one of PROBABILITY, MEAN and CONVERGES
//   ASSIGN          variable and value; both may be arrays
//   SAMPLE          variable, weight, value, weight, value, …
//   UNIFORM         variable, low, high
//   SEQUENCE        a command that is not a sequence, and the rest
//
// The last argument of a quantifier, a witness, a sum or a product is under a binder. The columns
// after the first are those of a Signature (signature.h).
// clang-format off
//    kind           notation               level       first    others   result   traits
#define KINDS(X) \
    X(NUMBER,        NULL,                  PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(TRUTH,         "true",                PRIMARY,    REAL,    REAL,    FORMULA, 0) \
    X(FALSITY,       "false",               PRIMARY,    REAL,    REAL,    FORMULA, 0) \
    X(VARIABLE,      NULL,                  PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(BOUND,         NULL,                  PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(CALL,          NULL,                  PRIMARY,    INTEGER, INTEGER, INTEGER, 0) \
    X(NEGATE,        "-",                   UNARY,      REAL,    REAL,    INTEGER, 0) \
    X(ADD,           "+",                   SUM,        REAL,    REAL,    INTEGER, 0) \
    X(MULTIPLY,      "*",                   PRODUCT,    REAL,    REAL,    INTEGER, 0) \
    X(DIVIDE,        "/",                   PRODUCT,    REAL,    REAL,    REAL,    0) \
    X(DIV,           "div",                 PRODUCT,    INTEGER, INTEGER, INTEGER, 0) \
    X(MOD,           "mod",                 PRODUCT,    INTEGER, INTEGER, INTEGER, 0) \
    X(XOR,           "xor",                 BITS,       INTEGER, INTEGER, INTEGER, 0) \
    X(BIT_AND,       "&",                   BITS,       INTEGER, INTEGER, INTEGER, 0) \
    X(BIT_OR,        "bitor",               BITS,       INTEGER, INTEGER, INTEGER, 0) \
    X(POWER,         "^",                   POWER,      REAL,    INTEGER, REAL,    0) \
    X(INTEGER_POWER, "power[#](#)",         PRIMARY,    INTEGER, INTEGER, INTEGER, 0) \
    X(MIN,           "min",                 PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(MAX,           "max",                 PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(ABS,           "abs",                 PRIMARY,    REAL,    REAL,    INTEGER, 0) \
    X(ITE,           "ite",                 PRIMARY,    FORMULA, REAL,    INTEGER, 0) \
    X(EQUAL,         "=",                   COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(UNEQUAL,       "!=",                  COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(LESS,          "<",                   COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(AT_MOST,       "<=",                  COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(GREATER,       ">",                   COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(AT_LEAST,      ">=",                  COMPARISON, REAL,    REAL,    FORMULA, 0) \
    X(NOT,           "not",                 NOT,        FORMULA, FORMULA, FORMULA, 0) \
    X(AND,           "and",                 AND,        FORMULA, FORMULA, FORMULA, 0) \
    X(OR,            "or",                  OR,         FORMULA, FORMULA, FORMULA, 0) \
    X(IMPLIES,       "->",                  IMPLIES,    FORMULA, FORMULA, FORMULA, 0) \
    X(IFF,           "<->",                 IFF,        FORMULA, FORMULA, FORMULA, 0) \
    X(PRIME,         "prime",               PRIMARY,    INTEGER, INTEGER, FORMULA, HAS_UNFOLDED) \
    X(ROOT,          "^",                   POWER,      REAL,    REAL,    REAL,    HAS_UNFOLDED) \
    X(FORALL,        "forall @. %",         ANY,        FORMULA, FORMULA, FORMULA, HAS_QUANTIFIER) \
    X(EXISTS,        "exists @. %",         ANY,        FORMULA, FORMULA, FORMULA, HAS_QUANTIFIER) \
    X(WITNESS,       "witness[@](%)",       PRIMARY,    FORMULA, FORMULA, INTEGER, HAS_QUANTIFIER) \
    X(SUM,           "sum[@ = # .. #](%)",  PRIMARY,    INTEGER, REAL,    INTEGER, HAS_SUM) \
    X(PRODUCT,       "prod[@ = # .. #](%)", PRIMARY,    INTEGER, REAL,    INTEGER, HAS_SUM) \
    X(CELL,          NULL,                  PRIMARY,    ARRAY,   INTEGER, INTEGER, 0) \
    X(STORE,         NULL,                  PRIMARY,    ARRAY,   INTEGER, ARRAY,   0) \
    X(FILL,          "[* := #]",            PRIMARY,    INTEGER, INTEGER, ARRAY,   0) \
    X(PROBABILITY,   "P",                   PRIMARY,    FORMULA, FORMULA, REAL,    0) \
    X(MEAN,          "E",                   PRIMARY,    REAL,    REAL,    REAL,    0) \
    X(CONVERGES,     "converges",           PRIMARY,    REAL,    REAL,    FORMULA, 0) \
    X(PRETERM,       "pt[%](%)",            PRIMARY,    COMMAND, REAL,    REAL,    HAS_PRETERM) \
    X(SKIP,          "skip",                PRIMARY,    REAL,    REAL,    COMMAND, 0) \
    X(ASSIGN,        NULL,                  PRIMARY,    INTEGER, INTEGER, COMMAND, 0) \
    X(SAMPLE,        NULL,                  PRIMARY,    INTEGER, REAL,    COMMAND, 0) \
    X(UNIFORM,       "% <-$ uniform(#, #)", PRIMARY,    INTEGER, INTEGER, COMMAND, 0) \
    X(SEQUENCE,      "%; %",                PRIMARY,    COMMAND, COMMAND, COMMAND, 0) \
    X(IF,            "if % then { % } else { % }", PRIMARY, FORMULA, COMMAND, COMMAND, 0) \
    X(WHILE,         "while % do { % }",    PRIMARY,    FORMULA, COMMAND, COMMAND, HAS_LOOP)
// clang-format on

#define KIND_NAME(kind, ...) kind,
typedef enum { KINDS(KIND_NAME) } Kind;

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
