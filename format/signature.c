#include "signature.h"

#include "bounds.h"
#include "failure.h"

Sort signature_argument(Kind kind, size_t position, const Term *args) {
    switch (kind) {
    case CALL:
    case DIV:
    case MOD:
    case XOR:
    case INTEGER_POWER:
    case ASSIGN:
    case UNIFORM: return SORT_INTEGER;
    case POWER: return position ? SORT_INTEGER : SORT_REAL;
    case SUM: return position < 2 ? SORT_INTEGER : SORT_REAL;
    case SAMPLE: return position % 2 ? SORT_REAL : SORT_INTEGER;
    case ITE: return position == 0 || args[1]->sort == SORT_FORMULA ? SORT_FORMULA : SORT_REAL;
    case PRETERM: return position ? SORT_REAL : SORT_COMMAND;
    case SEQUENCE: return SORT_COMMAND;
    case IF:
    case WHILE: return position ? SORT_COMMAND : SORT_FORMULA;
    default: return kind >= NOT ? SORT_FORMULA : SORT_REAL;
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
    case FALSITY: return SORT_FORMULA;
    case VARIABLE:
    case CALL: return term->symbol->sort;
    case WITNESS: return SORT_INTEGER;
    case DIVIDE:
    case PROBABILITY:
    case PRETERM: return SORT_REAL;
    case POWER:
        return term->args[1]->kind == NUMBER && mpq_sgn(term->args[1]->number) >= 0
                   ? term->args[0]->sort
                   : SORT_REAL;
    case ITE: return widest(term, 1);
    default:
        if (term->kind >= SKIP)
            return SORT_COMMAND;
        return term->kind >= EQUAL && term->kind <= EXISTS ? SORT_FORMULA : widest(term, 0);
    }
}

unsigned signature_traits(Term term) {
    static const unsigned of_role[] = {
        [ROLE_STATE] = READS_STATE,         [ROLE_PARAMETER] = READS_PARAMETER,
        [ROLE_FUNCTION] = HAS_FUNCTION,     [ROLE_HOLE] = HAS_HOLE,
        [ROLE_AUXILIARY] = READS_AUXILIARY, [ROLE_LOCAL] = READS_LOCAL,
        [ROLE_NAMED] = HAS_DEFINITION,      [ROLE_TABLE] = HAS_DEFINITION,
        [ROLE_COLUMN] = HAS_DEFINITION};
    unsigned traits = 0;
    for (size_t i = 0; i < term->count; i++)
        traits |= term->args[i]->traits;
    switch (term->kind) {
    case VARIABLE:
    case CALL: return traits | of_role[term->symbol->role];
    case FORALL:
    case EXISTS:
    case WITNESS: return traits | HAS_QUANTIFIER;
    case SUM: return traits | HAS_SUM;
    case WHILE: return traits | HAS_LOOP;
    case PROBABILITY:
        traits |= traits & READS_MEASURE ? HAS_NESTED_MEASURE : READS_MEASURE;
        return traits & ~(unsigned)READS_STATE;
    case PRETERM:
        traits |= HAS_PRETERM | READS_STATE;
        return term->args[1]->kind == PROBABILITY ? traits & ~(unsigned)READS_STATE : traits;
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
    case NUMBER: fail("an integer is needed here, but this has a fraction in it");
    case DIVIDE: fail("an integer is needed here, but '/' is exact; write 'div' to round down");
    case VARIABLE:
    case CALL: fail("an integer is needed here, but '%s' is real", term->symbol->name);
    case PROBABILITY:
    case PRETERM: fail("an integer is needed here, but a probability is real");
    default: return NULL;
    }
}

Term term_as(Term term, Sort sort) {
    if (term->sort == sort || (sort == SORT_REAL && term->sort == SORT_INTEGER))
        return term;
    REQUIRE(sort != SORT_COMMAND && term->sort != SORT_COMMAND, "a command is out of place");
    REQUIRE(sort != SORT_FORMULA,
            "a formula is needed here, but this is a number; compare it, as in 'X != 0'");
    REQUIRE(term->sort != SORT_FORMULA,
            "a number is needed here, but this is a formula; write [formula] for 1 or 0");
    return term_map(term, visit_as_integer, NULL);
}
