// Changes the index to a part of the summand that takes each value of a range once.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "tactics/sums/arguments.h"
#include "tactics/sums/strategies.h"

enum { MOST_MISSING_INDICES = 4 };

// Where a part's values lie, if it is of a kind that can be one to one. Sets `low` and `high`.
static bool find_image(const Sum *sum, Term part, IndexMap *map) {
    if (part->kind == MOD || part->kind == XOR || part->kind == CALL) {
        map->low = term_long(0);
        map->high = plus(part->kind == MOD ? part->args[1] : sum_length(sum), -1);
        return !occurs(sum->index, map->high);
    }
    Linear line = linear_in(part, sum->index);
    if (line.atom != sum->index || !term_is_long(TERM(ABS, line.slope), 1))
        return false;
    bool rising = term_is_long(line.slope, 1);
    map->low = normalise(substitute_one(part, sum->index, rising ? sum->low : sum->high));
    map->high = normalise(substitute_one(part, sum->index, rising ? sum->high : sum->low));
    return true;
}

static Equation index_by(const Sum *sum, Term part) {
    IndexMap map = {.support = term_truth(true), .forth = part};
    if (!find_image(sum, part, &map) ||
        !holds(sum->outer,
               TERM(EQUAL, term_minus(map.high, map.low), term_minus(sum->high, sum->low))))
        return NO_EQUATION;
    Term image = unused_index(sum->inner, sum->term);
    SolvedIndex solution = solve_for_index(sum, normalise(TERM(EQUAL, part, image)));
    if (!solution.value || solution.period)
        return NO_EQUATION;
    map.back = normalise(substitute_one(solution.value, image, sum->index));
    Term returns = TERM(EQUAL, substitute_one(solution.value, image, part), sum->index);
    map.inverts =
        rule_instance(under(sum->inner, returns), STEPS(solution.proof), BINDINGS({image, part}));
    Term onto = TERM(AND, between(sum->low, map.back, sum->high),
                     TERM(EQUAL, substitute_one(part, sum->index, map.back), sum->index));
    Facts *target = facts_in_range(sum->outer, sum->index, map.low, map.high);
    if (simplify_under(target, onto).to->kind != TRUTH)
        return NO_EQUATION;
    Equation moved = sum_reindex(sum, sum->summand, map);
    bool is_hidden = part->kind == CALL || map.back->traits & HAS_DEFINITION;
    if (!is_hidden || !moved.to || moved.to->kind != SUM)
        return moved;
    // Only the solver sees that a call undoes its inverse.
    Sum other = sum_open(sum->outer, moved.to);
    Term there = normalise(
        substitute_one(part, sum->index, substitute_one(map.back, sum->index, other.index)));
    Equation undone = equation_proved(other.inner, there, other.index, NO_STEPS);
    return chain(sum->outer, moved,
                 sum_rewrite(&other, rewrite_one(other.inner, other.summand, undone)));
}

// The least power of two above a literal, or the power that a symbolic end is a little short of.
static Term power_above(Term high) {
    if (high->kind != NUMBER)
        return normalise(
            term_minus(high, polynomial_coefficient(polynomial_of(high), term_long(1))));
    long bits = (long)mpz_sizeinbase(mpq_numref(high->number), 2);
    return power_of_two(bits);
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
    Term zero = term_long(0);
    if (part->kind != MOD && part->kind != XOR)
        return NO_EQUATION;
    Term period = part->kind == MOD ? part->args[1] : power_above(sum->high);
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
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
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

static Term visit_wrapped(Term term, void *context) {
    if (term->kind == MOD || term->kind == XOR)
        *(size_t *)context += free_variables(term).count + 1;
    return NULL;
}

// How much stands under mod and xor.
static size_t wrapped_weight(Term term) {
    size_t weight = 0;
    term_walk(term, visit_wrapped, &weight);
    return weight;
}

Equation index_by_shrinking_part(const Sum *sum) {
    Terms parts =
        sum->summand->traits & HAS_FUNCTION ? NO_TERMS : parts_reading(sum->summand, sum->index);
    EACH_VALUE(part, parts) {
        Equation moved = part->kind == MOD || part->kind == XOR ? index_by(sum, part) : NO_EQUATION;
        if (!moved.to || moved.to->kind != SUM)
            continue;
        Sum other = sum_open(sum->outer, moved.to);
        Equation simpler = simplify_under(other.inner, other.summand);
        if (wrapped_weight(simpler.to) < wrapped_weight(sum->summand))
            return chain(sum->outer, moved, sum_rewrite(&other, simpler));
    }
    return NO_EQUATION;
}

// A range that reads the index of a sum further out would stand in the way of an exchange.
static bool moves_range_by_variable(const Sum *sum, Term part) {
    IndexMap map;
    if (!find_image(sum, part, &map))
        return false;
    Terms variables = variables_of(TERM(ADD, map.low, map.high), READS_STATE | READS_AUXILIARY);
    return SOME(variable, variables, !occurs(variable, TERM(ADD, sum->low, sum->high)));
}

Equation shift_to_argument(const Sum *sum) {
    IndexArguments arguments = function_arguments(sum);
    for (size_t i = 0; i < arguments.count && arguments.items[i].term != sum->index; i++) {
        Term argument = arguments.items[i].term;
        if (!argument->loose && linear_in(argument, sum->index).atom == sum->index)
            return simplify_further(sum->outer, index_by(sum, argument));
    }
    return NO_EQUATION;
}

// Whether a later argument is a call that holds every occurrence of the index.
static bool is_read_only_by_call(const Sum *sum, IndexArguments arguments, size_t at) {
    Term blank = placeholder(sum->inner, 0, SORT_INTEGER);
    for (size_t i = at + 1; i < arguments.count; i++) {
        Term call = arguments.items[i].term;
        if (call->kind == CALL && !call->loose &&
            !occurs(sum->index, substitute_one(sum->summand, call, blank)))
            return true;
    }
    return false;
}

Equation index_by_argument(const Sum *sum) {
    IndexArguments arguments = function_arguments(sum);
    for (size_t i = 0; i < arguments.count; i++) {
        Term argument = arguments.items[i].term;
        if (argument == sum->index && is_read_only_by_call(sum, arguments, i))
            continue;
        if (argument == sum->index)
            break;
        if (argument->loose || (argument->kind != MOD && moves_range_by_variable(sum, argument)))
            continue;
        Equation result = make_index(sum, argument);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}
