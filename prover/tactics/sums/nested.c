// Exchanges two sums: to sum out the outer index, or to reach the order of the functions'
// arguments, in which sums that were written differently meet.
#include "algebra/formulas.h"
#include "tactics/sums/arguments.h"
#include "tactics/sums/strategies.h"

// Of a term with no free index: the arguments that are a bare index.
static IndexArguments plain_arguments(const Sum *sum, Term term) {
    IndexArguments arguments = function_arguments(&(Sum){.index = sum->index, .summand = term});
    KEEP_IF(argument, arguments, argument.term->kind == BOUND);
    return arguments;
}

// Whether earlier arguments, or more of them, are bare indices.
static bool is_plainer(const Sum *sum, Term other) {
    IndexArguments new = plain_arguments(sum, other), old = plain_arguments(sum, sum->term);
    for (size_t i = 0; i < new.count &&i < old.count; i++) {
        int order = compare_arguments(&new.items[i], &old.items[i]);
        if (order)
            return order < 0;
    }
    return new.count > old.count;
}

// Whether the first argument that is an index is the one of the sum just inside.
static bool is_out_of_order(const Sum *sum) {
    IndexArguments arguments = function_arguments(sum);
    const IndexArgument *first = NULL;
    EACH(argument, arguments) {
        if (first && compare_arguments(first, argument))
            break;
        if (argument->term == sum->index)
            return false;
        if (!first && argument->term->kind == BOUND && argument->term->loose == argument->binders)
            first = argument;
    }
    return first;
}

// Whether the index is a bare argument, before any in which it meets an inner index.
static bool is_plain_argument(const Sum *sum) {
    EACH_VALUE(argument, function_arguments(sum))
        if (argument.term == sum->index ||
            (argument.term->loose && occurs(sum->index, argument.term)))
            return argument.term == sum->index;
    return false;
}

static Term visit_outside_calls(Term term, void *context) {
    return term->kind == CALL ? *(const Term *)context : NULL;
}

static bool is_read_outside_calls(const Sum *sum) {
    Term blank = placeholder(sum->inner, 0, SORT_INTEGER);
    return occurs(sum->index, term_walk(sum->summand, visit_outside_calls, (void *)&blank));
}

static Equation exchange(const Sum *sum) {
    Terms atoms = product_atoms(sum->summand);
    for (size_t i = 0; i < atoms.count; i++) {
        Term inner = atoms.items[i];
        if (inner->kind != SUM || occurs(sum->index, TERM(ADD, inner->args[0], inner->args[1])))
            continue;
        atoms.items[i] = term_long(1);
        return sum_exchange(sum, normalise(term_collect(MULTIPLY, &atoms)), inner);
    }
    return NO_EQUATION;
}

// Inner ranges that follow one another make one range. Its partial sums are a primitive.
Equation merge_blocks(const Sum *sum) {
    if (sum->summand->kind != SUM)
        return NO_EQUATION;
    Sum block = sum_open(sum->inner, sum->summand);
    Term k = sum->index;
    Equation shifted = occurs(k, block.summand) ? shift_to_argument(&block) : unchanged(block.term);
    if (!shifted.to || shifted.to->kind != SUM || occurs(k, shifted.to->args[2]))
        return NO_EQUATION;
    Term low = shifted.to->args[0], high = shifted.to->args[1], body = shifted.to->args[2];
    if (normalise(substitute_one(low, k, plus(k, 1))) != plus(high, 1))
        return NO_EQUATION;
    Term start = normalise(substitute_one(low, k, sum->low));
    Term before = TERM(SUM, start, plus(low, -1), body);
    Sum so_far = sum_open(sum->inner, TERM(SUM, start, high, body));
    Equation step = sum_cut(&so_far, low);
    step = equation_from(shifted.to, term_minus(so_far.term, before), step.proof);
    step = chain(sum->inner, shifted, step);
    return step.to ? sum_telescope(sum, before, step.proof) : step;
}

Equation exchange_if_useful(const Sum *sum) {
    if (!(sum->summand->traits & HAS_SUM))
        return NO_EQUATION;
    bool plain = is_plain_argument(sum);
    if (is_out_of_order(sum))
        return exchange(sum);
    if (plain && !is_read_outside_calls(sum))
        return NO_EQUATION;
    Equation swapped = exchange(sum);
    if (!swapped.to || swapped.to->kind != SUM)
        return swapped;
    Sum outer = sum_open(sum->outer, swapped.to);
    Equation inside = sum_rewrite(&outer, simplify_under(outer.inner, outer.summand));
    bool gains = nesting_of(inside.to, SUM, HAS_SUM) < nesting_of(sum->term, SUM, HAS_SUM) ||
                 (!plain && is_plainer(sum, inside.to));
    return gains ? chain(sum->outer, swapped, inside) : NO_EQUATION;
}
