#include "signature.h"

#include "bounds.h"
#include "failure.h"

Sort signature_argument(Kind kind, size_t position, const Term *args) {
    switch (kind) {
    case CALL:
    case DIV:
    case MOD:
    case ANY_BITWISE:
    case INTEGER_POWER:
    case PRIME:
    case FILL:
    case UNIFORM: return SORT_INTEGER;
    case POWER: return position ? SORT_INTEGER : SORT_REAL;
    case SUM:
    case PRODUCT: return position < 2 ? SORT_INTEGER : SORT_REAL;
    case CELL:
    case STORE: return position ? SORT_INTEGER : SORT_ARRAY;
    case ASSIGN: return args[0]->sort;
    case SAMPLE: return position % 2 ? SORT_REAL : SORT_INTEGER;
    case ITE:
        if (position == 0 || args[1]->sort == SORT_FORMULA)
            return SORT_FORMULA;
        return args[1]->sort == SORT_ARRAY ? SORT_ARRAY : SORT_REAL;
    case PRETERM:
        return !position ? SORT_COMMAND : args[1]->kind == CONVERGES ? SORT_FORMULA : SORT_REAL;
    case SEQUENCE: return SORT_COMMAND;
    case IF:
    case WHILE: return position ? SORT_COMMAND : SORT_FORMULA;
    case ANY_CONNECTIVE:
    case ANY_QUANTIFIER:
    case WITNESS:
    case PROBABILITY: return SORT_FORMULA;
    default: return SORT_REAL;
    }
}

static Sort widest(Term term, size_t first) {
    for (size_t i = first; i < term->count; i++)
        if (term->args[i]->sort != SORT_INTEGER)
            return term->args[i]->sort;
    return SORT_INTEGER;
}

Sort signature_sort(Term term) {
    switch (term->kind) {
    case NUMBER: return mpz_cmp_ui(mpq_denref(term->number), 1) ? SORT_REAL : SORT_INTEGER;
    case TRUTH:
    case FALSITY:
    case ANY_COMPARISON:
    case PRIME:
    case ANY_CONNECTIVE:
    case ANY_QUANTIFIER:
    case CONVERGES: return SORT_FORMULA;
    case VARIABLE:
    case CALL: return term->symbol->sort;
    case WITNESS:
    case CELL: return SORT_INTEGER;
    case STORE:
    case FILL: return SORT_ARRAY;
    case DIVIDE:
    case ROOT:
    case PROBABILITY:
    case MEAN: return SORT_REAL;
    case PRETERM: return term->args[1]->kind == CONVERGES ? SORT_FORMULA : SORT_REAL;
    case POWER:
        return term->args[1]->kind == NUMBER && mpq_sgn(term->args[1]->number) >= 0
                   ? term->args[0]->sort
                   : SORT_REAL;
    case ITE: return widest(term, 1);
    case ANY_COMMAND: return SORT_COMMAND;
    default: return widest(term, 0);
    }
}

unsigned signature_traits(Term term) {
    static const unsigned of_role[] = {
        [ROLE_STATE] = READS_STATE,         [ROLE_PARAMETER] = READS_PARAMETER,
        [ROLE_FUNCTION] = HAS_FUNCTION,     [ROLE_HOLE] = HAS_HOLE,
        [ROLE_AUXILIARY] = READS_AUXILIARY, [ROLE_LOCAL] = READS_LOCAL,
        [ROLE_NAMED] = HAS_DEFINITION,      [ROLE_TABLE] = HAS_DEFINITION,
        [ROLE_COLUMN] = HAS_DEFINITION,     [ROLE_PRETERM] = HAS_FUNCTION,
        [ROLE_APPROXIMANT] = HAS_FUNCTION};
    unsigned traits = term->sort == SORT_ARRAY ? HAS_ARRAY : 0;
    for (size_t i = 0; i < term->count; i++)
        traits |= term->args[i]->traits;
    switch (term->kind) {
    case VARIABLE:
    case CALL: return traits | of_role[term->symbol->role];
    case FORALL:
    case EXISTS:
    case WITNESS: return traits | HAS_QUANTIFIER;
    case SUM:
    case PRODUCT: return traits | HAS_SUM;
    case ROOT:
    case PRIME: return traits | HAS_UNFOLDED;
    case MOD: return traits || term->loose ? traits : HAS_UNFOLDED;
    case WHILE: return traits | HAS_LOOP;
    case ANY_AVERAGE:
        traits |= traits & READS_MEASURE ? HAS_NESTED_MEASURE : READS_MEASURE;
        return traits & ~(unsigned)READS_STATE;
    case PRETERM:
        traits |= HAS_PRETERM | READS_STATE;
        return KIND_IS(term->args[1]->kind, ANY_AVERAGE) ? traits & ~(unsigned)READS_STATE : traits;
    default: return traits;
    }
}

// Where an integer is needed, powers become integer powers. Conditions keep their meaning.
static Term visit_as_integer(Term term, uint32_t binders, void *context) {
    (void)binders, (void)context;
    if (term->sort != SORT_REAL)
        return term;
    switch (term->kind) {
    case POWER: // a closed one is exact, so it must not count as 0 for being too long to write out
        REQUIRE_LIMIT(term->traits || term->loose, "a power here passes the limit of %d bits",
                      MAX_FOLDED_POWER_BITS);
        return TERM(INTEGER_POWER, term->args[0], term->args[1]);
    case NUMBER:
    case ROOT: fail("an integer is needed here, but this has a fraction in it");
    case DIVIDE: fail("an integer is needed here, but '/' is exact; write 'div' to round down");
    case VARIABLE:
    case CALL: fail("an integer is needed here, but '%s' is real", term->symbol->name);
    case ANY_MEASURE: fail("an integer is needed here, but a probability or a mean is real");
    default: return NULL;
    }
}

Term term_as(Term term, Sort sort) {
    if (term->sort == sort || (sort == SORT_REAL && term->sort == SORT_INTEGER))
        return term;
    REQUIRE(sort != SORT_COMMAND && term->sort != SORT_COMMAND, "a command is out of place");
    REQUIRE(sort != SORT_ARRAY && term->sort != SORT_ARRAY, "an array is out of place, or missing");
    REQUIRE(sort != SORT_FORMULA,
            "a formula is needed here, but this is a number; compare it, as in 'X != 0'");
    REQUIRE(term->sort != SORT_FORMULA,
            "a number is needed here, but this is a formula; write [formula] for 1 or 0");
    return term_map(term, visit_as_integer, NULL);
}
