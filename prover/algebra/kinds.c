#include "algebra/kinds.h"

enum { POINTWISE = 1, ATOM = 2, INTEGERS = 4, DIVISOR = 8, SELECTION = 16 };

static unsigned properties(Kind kind) {
    switch (kind) {
    case ANY_LITERAL:
    case VARIABLE:
    case BOUND:
    case CALL:
    case NEGATE:
    case ADD:
    case MULTIPLY:
    case ANY_COMPARISON:
    case ANY_CONNECTIVE: return POINTWISE;
    case DIVIDE: return POINTWISE | ATOM | DIVISOR;
    case DIV:
    case MOD: return POINTWISE | ATOM | INTEGERS | DIVISOR;
    case ANY_BITWISE:
    case POWER:
    case INTEGER_POWER: return POINTWISE | ATOM | INTEGERS;
    case MIN:
    case MAX:
    case ABS:
    case ITE: return POINTWISE | SELECTION;
    case ROOT:
    case PRIME:
    case ANY_ARRAY_TERM:
    case ANY_BINDER:
    case ANY_MEASURE:
    case ANY_COMMAND: break;
    }
    return 0;
}

bool is_number(Term term) {
    return term->sort == SORT_INTEGER || term->sort == SORT_REAL;
}

bool is_pointwise(Term term) {
    return properties(term->kind) & POINTWISE;
}

bool is_application(Term term) {
    return term->kind == CALL || term->kind == CELL;
}

bool is_lookup(Term term) {
    return term->kind == CELL ||
           (term->kind == CALL && (term->symbol->role == ROLE_FUNCTION || term->symbol->series));
}

bool is_operator_atom(Term term) {
    return properties(term->kind) & ATOM;
}

bool is_integer_operator(Term term) {
    return properties(term->kind) & INTEGERS;
}

bool has_divisor(Term term) {
    return properties(term->kind) & DIVISOR;
}

bool is_selection(Term term) {
    return properties(term->kind) & SELECTION;
}
