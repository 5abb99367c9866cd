#include "signature.h"

#include "bounds.h"
#include "failure.h"

#define SIGNATURE(kind, notation, level, first, others, result, traits)                            \
    {notation, LEVEL_##level, SORT_##first, SORT_##others, SORT_##result, traits},
const Signature signatures[] = {KINDS(SIGNATURE)};

Sort signature_argument(Kind kind, size_t position, const Term *args) {
    const Signature *signature = &signatures[kind];
    switch (kind) {
    case SUM:
    case PRODUCT: return position < 2 ? signature->first : signature->others;
    case SAMPLE: return position % 2 ? signature->others : signature->first;
    case ASSIGN: return args[0]->sort;
    default: break;
    }
    bool joins = kind == ITE && (args[1]->sort == SORT_FORMULA || args[1]->sort == SORT_ARRAY);
    if (position && (joins || (kind == PRETERM && args[1]->kind == CONVERGES)))
        return args[1]->sort;
    return position ? signature->others : signature->first;
}

Sort signature_sort(Term term) {
    switch (term->kind) {
    case NUMBER: return mpz_cmp_ui(mpq_denref(term->number), 1) ? SORT_REAL : SORT_INTEGER;
    case VARIABLE:
    case CALL: return term->symbol->sort;
    case ITE: return term->args[term->args[1]->sort == SORT_INTEGER ? 2 : 1]->sort;
    case PRETERM: return term->args[1]->kind == CONVERGES ? SORT_FORMULA : SORT_REAL;
    case POWER:
        return term->args[1]->kind == NUMBER && mpq_sgn(term->args[1]->number) >= 0
                   ? term->args[0]->sort
                   : SORT_REAL;
    default: break;
    }
    Sort sort = signatures[term->kind].result;
    for (size_t i = 0; sort == SORT_INTEGER && i < term->count; i++)
        sort = term->args[i]->sort == SORT_REAL ? SORT_REAL : sort;
    return sort;
}

unsigned signature_traits(Term term) {
    static const unsigned of_role[] = {
        [ROLE_STATE] = READS_STATE,         [ROLE_PARAMETER] = READS_PARAMETER,
        [ROLE_FUNCTION] = HAS_FUNCTION,     [ROLE_HOLE] = HAS_HOLE,
        [ROLE_AUXILIARY] = READS_AUXILIARY, [ROLE_LOCAL] = READS_LOCAL,
        [ROLE_NAMED] = HAS_DEFINITION,      [ROLE_TABLE] = HAS_DEFINITION,
        [ROLE_COLUMN] = HAS_DEFINITION,     [ROLE_PRETERM] = HAS_FUNCTION,
        [ROLE_APPROXIMANT] = HAS_FUNCTION};
    unsigned traits = signatures[term->kind].traits | (term->sort == SORT_ARRAY ? HAS_ARRAY : 0);
    for (size_t i = 0; i < term->count; i++)
        traits |= term->args[i]->traits;
    switch (term->kind) {
    case VARIABLE:
    case CALL: return traits | of_role[term->symbol->role];
    case MOD: return traits || term->loose ? traits : HAS_UNFOLDED;
    case ANY_AVERAGE:
        traits |= traits & READS_MEASURE ? HAS_NESTED_MEASURE : READS_MEASURE;
        return traits & ~(unsigned)READS_STATE;
    case PRETERM:
        return KIND_IS(term->args[1]->kind, ANY_AVERAGE) ? traits & ~(unsigned)READS_STATE
                                                         : traits | READS_STATE;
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
        REQUIRE_LIMIT(term->traits & ~(unsigned)HAS_UNFOLDED || term->loose,
                      "a power here passes the limit of %d bits", MAX_FOLDED_POWER_BITS);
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
