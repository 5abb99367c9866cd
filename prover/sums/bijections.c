// Changes the index to a part of the summand that takes each value of a range once.
#include "sums/solve.h"
#include "sums/strategies.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_MISSING_INDICES = 4 };

// Where a part's values lie, if it is of a kind that can be one to one. Sets `low` and `high`.
static bool find_image(const Sum *sum, Term part, IndexMap *map) {
    Linear line = linear_in(part, sum->index);
    if (!line.atom || !term_is_long(TERM(ABS, line.slope), 1))
        return false;
    Term low = sum->low, high = sum->high;
    if (line.atom->kind == MOD && !occurs(sum->index, line.atom->args[1])) {
        low = term_long(0);
        high = plus(line.atom->args[1], -1);
    } else if (line.atom->kind == XOR) {
        low = term_long(0);
        high = plus(sum_length(sum), -1);
    } else if (line.atom != sum->index) {
        return false;
    }
    bool rising = term_is_long(line.slope, 1);
    map->low = normalise(TERM(ADD, TERM(MULTIPLY, line.slope, rising ? low : high), line.rest));
    map->high = normalise(TERM(ADD, TERM(MULTIPLY, line.slope, rising ? high : low), line.rest));
    return true;
}

static Equation index_by(const Sum *sum, Term part) {
    IndexMap map = {.support = term_truth(true), .forth = part};
    if (!find_image(sum, part, &map) ||
        !holds(sum->outer,
               TERM(EQUAL, term_minus(map.high, map.low), term_minus(sum->high, sum->low))))
        return NO_EQUATION;
    Term image = unused_index(sum->inner, sum->term);
    Solution solution = solve_for_index(sum, normalise(TERM(EQUAL, part, image)));
    if (!solution.value || solution.period)
        return NO_EQUATION;
    map.back = normalise(substitute_one(solution.value, image, sum->index));
    Term returns = TERM(EQUAL, substitute_one(solution.value, image, part), sum->index);
    map.inverts =
        derive(sum->inner, returns, "instance", STEPS(solution.proof), TERMS(image, part));
    Term onto = TERM(AND, between(sum->low, map.back, sum->high),
                     TERM(EQUAL, substitute_one(part, sum->index, map.back), sum->index));
    Facts *target = facts_in_range(sum->outer, sum->index, map.low, map.high);
    if (simplify_under(target, onto).to->kind != TRUTH)
        return NO_EQUATION;
    return sum_reindex(sum, sum->summand, map);
}

// The least power of two above a literal, or the power that a symbolic end is a little short of.
static Term power_above(Term high) {
    if (high->kind != NUMBER)
        return normalise(
            term_minus(high, polynomial_coefficient(polynomial_of(high), term_long(1))));
    long bits = (long)mpz_sizeinbase(mpq_numref(high->number), 2);
    return TERM(POWER, term_long(2), term_long(bits));
}

static bool is_few(Term count) {
    count = normalise(count);
    return count->kind == NUMBER && mpq_sgn(count->number) > 0 &&
           mpq_cmp_si(count->number, MOST_MISSING_INDICES, 1) <= 0;
}

// From the sum to that over a wider range, less the indices that were added.
static Equation widen(const Sum *sum, Term low, Term high) {
    Term cut = low == sum->low ? plus(sum->high, 1) : sum->low;
    Sum wider = sum_open(sum->outer, sum_term(sum->index, low, high, sum->summand));
    Equation parts = sum_cut(&wider, cut);
    if (!parts.to)
        return parts;
    Term added = normalise(term_minus(parts.to, sum->term));
    return equation_from(sum->term, term_minus(wider.term, added), parts.proof);
}

// A range that lacks a few indices of a whole period is filled up.
static Equation complete_period(const Sum *sum, Term part) {
    Term atom = linear_in(part, sum->index).atom, zero = term_long(0);
    if (!atom || (atom->kind != MOD && atom->kind != XOR))
        return NO_EQUATION;
    Term period = atom->kind == MOD ? atom->args[1] : power_above(sum->high);
    if (!is_few(term_minus(period, sum_length(sum))) ||
        sum_short_length(sum, 2 * MOST_MISSING_INDICES) >= 0)
        return NO_EQUATION;
    Term low = is_few(sum->low) ? zero : sum->low, high = plus(TERM(ADD, low, period), -1);
    if (low != sum->low && !is_few(plus(term_minus(high, sum->high), 1))) {
        low = sum->low;
        high = plus(TERM(ADD, low, period), -1);
    }
    Sum whole = sum_open(sum->outer, sum_term(sum->index, low, high, sum->summand));
    if (!index_by(&whole, substitute_one(part, sum->index, whole.index)).to)
        return NO_EQUATION;
    return widen(sum, low, low == sum->low ? high : sum->high);
}

static Equation make_index(const Sum *sum, Term part) {
    Equation result = index_by(sum, part);
    return result.to ? result : complete_period(sum, part);
}

Equation index_by_whole_part(const Sum *sum) {
    Terms parts = parts_reading(sum->summand, sum->index);
    for (size_t i = 0; i < parts.count; i++) {
        Term part = parts.items[i];
        if ((part->kind != MOD && part->kind != XOR) ||
            occurs(sum->index,
                   substitute_one(sum->summand, part, placeholder(sum->inner, 0, SORT_INTEGER))))
            continue;
        Equation result = make_index(sum, part);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}

static uint32_t call_nesting(Term term) {
    uint32_t deepest = 0;
    for (size_t i = 0; term->traits & HAS_FUNCTION && i < term->count; i++) {
        uint32_t nesting = call_nesting(term->args[i]);
        deepest = nesting > deepest ? nesting : deepest;
    }
    return deepest + (term->kind == CALL);
}

typedef struct {
    Term index;
    Arguments found;
} Search;

static Term visit_arguments(Term term, uint32_t binders, void *context) {
    Search *search = context;
    if (!(term->traits & HAS_FUNCTION))
        return term;
    if (term->kind != CALL || term->symbol->role != ROLE_FUNCTION)
        return NULL;
    for (uint32_t i = 0; i < term->count; i++) {
        Term argument = term->args[i];
        if (argument->loose || occurs(search->index, argument))
            PUSH(search->found,
                 (Argument){argument, binders, call_nesting(term), i, term->symbol->name});
    }
    return NULL;
}

int compare_arguments(const Argument *a, const Argument *b) {
    if (a->nesting != b->nesting)
        return a->nesting < b->nesting ? -1 : 1;
    int order = strcmp(a->function, b->function);
    return order ? order : (a->position > b->position) - (a->position < b->position);
}

static int compare_strictly(const void *left, const void *right) {
    const Argument *a = left, *b = right;
    int order = compare_arguments(a, b);
    if (order || a->term->size != b->term->size)
        return order ? order : a->term->size < b->term->size ? -1 : 1;
    if (a->term != b->term)
        return a->term->id < b->term->id ? -1 : 1;
    return (a->binders > b->binders) - (a->binders < b->binders);
}

Arguments function_arguments(const Sum *sum) {
    Search search = {.index = sum->index};
    term_map(sum->summand, visit_arguments, &search);
    if (search.found.count)
        qsort(search.found.items, search.found.count, sizeof(Argument), compare_strictly);
    return search.found;
}

Equation index_by_argument(const Sum *sum) {
    Arguments arguments = function_arguments(sum);
    for (size_t i = 0; i < arguments.count; i++) {
        Term argument = arguments.items[i].term;
        if (argument == sum->index)
            break;
        Equation result = argument->loose ? NO_EQUATION : make_index(sum, argument);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}
