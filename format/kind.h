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
    ADD, // two or more, like MULTIPLY, XOR, AND and OR
    MULTIPLY,
    DIVIDE,
    DIV,
    MOD,
    XOR,
    POWER,
    INTEGER_POWER, // 0 for a negative exponent
    MIN,
    MAX,
    ABS,
    ITE, // of numbers or of formulas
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
    FORALL, // the last argument of these four is under a binder
    EXISTS,
    WITNESS, // an integer that satisfies the formula, if one does
    SUM,     // low, high, summand
    PROBABILITY,
    PRETERM, // command, and either P(φ) or [φ]
    SKIP,
    ASSIGN,   // variable, value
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
#define ANY_BINDER     ANY_QUANTIFIER: case WITNESS: case SUM
#define ANY_MEASURE    PROBABILITY: case PRETERM
#define ANY_ARITHMETIC NEGATE: case ADD: case MULTIPLY: case DIVIDE: case DIV: case MOD: case XOR: \
                       case POWER: case INTEGER_POWER: case MIN: case MAX: case ABS
#define ANY_OPERATION  ANY_ARITHMETIC: case ITE: case ANY_COMPARISON: case ANY_CONNECTIVE
#define ANY_EXPRESSION ANY_LITERAL: case VARIABLE: case BOUND: case CALL: case ANY_OPERATION: \
                       case ANY_BINDER: case ANY_MEASURE
#define ANY_WRITE      ASSIGN: case SAMPLE: case UNIFORM
#define ANY_COMMAND    SKIP: case ANY_WRITE: case SEQUENCE: case IF: case WHILE

// Whether the kind is in a family.
#define KIND_IS(kind, family) \
    __extension__({ bool is_ = false; switch ((int)(kind)) { case family: is_ = true; } is_; })
// clang-format on
