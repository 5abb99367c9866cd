// Σ_k f(k) = Σ_r Σ_k [r = t(k)] * f(k), for a part t with few values.
#include "algebra/formulas.h"
#include "tactics/sums/arguments.h"
#include "tactics/sums/strategies.h"

// The part lies in 0 .. count - 1.
static Equation by_values(const Sum *sum, Term part, Term count) {
    Term r = unused_index(sum->inner, sum->term), equation = normalise(TERM(EQUAL, r, part));
    Term body = TERM(MULTIPLY, term_indicator(equation), substitute_one(sum->summand, part, r));
    Term inner = normalise(sum_term(r, term_long(0), plus(count, -1), body));
    if (inner->kind != SUM)
        return NO_EQUATION;
    Sum values = sum_open(sum->inner, inner);
    equation = normalise(substitute_one(equation, r, values.index));
    Equation summed_out = simplify_further(sum->inner, sum_out(&values, equation));
    if (summed_out.to != sum->summand)
        return NO_EQUATION;
    Equation doubled = sum_rewrite(sum, reversed(summed_out));
    Sum outer = sum_open(sum->outer, doubled.to);
    return chain(sum->outer, doubled, sum_exchange(&outer, term_long(1), outer.summand));
}

static bool repeats(const Sum *sum, Term dividend, Term m) {
    Term k = sum->index;
    if (m->kind == NUMBER)
        return normalise(TERM(MOD, substitute_one(dividend, k, TERM(ADD, k, m)), m)) ==
               normalise(TERM(MOD, dividend, m));
    // With a modulus that is not known, only a shift leaves a sum over residues that can close.
    Linear line = linear_in(dividend, k);
    return line.atom == k && term_is_long(TERM(ABS, line.slope), 1) && !occurs(k, m);
}

Equation split_into_residues(const Sum *sum) {
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (part->kind != MOD && part->kind != DIV)
            continue;
        Term m = part->args[1];
        if (!repeats(sum, part->args[0], m) || known_sign(sum->outer, m) <= 0 ||
            holds(sum->outer, TERM(AT_MOST, sum_length(sum), m)))
            continue;
        Equation result = by_values(sum, normalise(TERM(MOD, sum->index, m)), m);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}

// By the values of a quotient, if each of them adds the same amount.
static Equation by_equal_quotients(const Sum *sum, Term quotient, Term count) {
    Equation doubled = by_values(sum, quotient, count);
    if (!doubled.to || doubled.to->kind != SUM)
        return NO_EQUATION;
    Sum values = sum_open(sum->outer, doubled.to);
    Equation each = simplify_under(values.inner, values.summand);
    if (occurs(values.index, each.to))
        return NO_EQUATION;
    return chain(sum->outer, doubled, sum_rewrite(&values, each));
}

// The same for 1 - summand.
static Equation by_equal_complements(const Sum *sum, Term quotient, Term count) {
    Term one = term_long(1), rest = term_minus(one, sum->summand);
    Sum other = sum_open(sum->outer, normalise(sum_with(sum, rest)));
    Equation counted =
        by_equal_quotients(&other, substitute_one(quotient, sum->index, other.index), count);
    Share shares[] = {{one, one}, {term_long(-1), rest}};
    Term x = placeholder(sum->outer, 0, SORT_REAL);
    return chain(sum->outer, sum_spread(sum, (Shares){shares, 2, 2}, NULL),
                 within(sum->outer, term_minus(sum_with(sum, one), x), x, counted));
}

// A choice between two amounts that do not read the index is a count.
static Equation as_count(const Sum *sum) {
    const Term *args = sum->summand->args;
    Term gap = term_minus(args[1], args[2]);
    Term counted = TERM(ADD, args[2], TERM(MULTIPLY, gap, term_indicator(args[0])));
    return sum_rewrite(sum, equation_proved(sum->inner, sum->summand, counted, NO_STEPS));
}

// n * k mod m passes through n periods as k does through one, and within each it is linear.
Equation split_into_quotients(const Sum *sum) {
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (part->kind != MOD || occurs(sum->index, part->args[1]) ||
            sum->summand->traits & (HAS_FUNCTION | HAS_SUM))
            continue;
        Linear line = linear_in(part->args[0], sum->index);
        Term quotient = normalise(TERM(DIV, part->args[0], part->args[1]));
        if (line.atom != sum->index || line.slope->kind == NUMBER ||
            occurs(quotient, sum->summand) || !holds(sum->inner, is_below(quotient, line.slope)))
            continue;
        Term summand = sum->summand;
        if (summand->kind == ITE && !term_is_indicator(summand) &&
            !occurs(sum->index, TERM(ADD, summand->args[1], summand->args[2])))
            return as_count(sum);
        Equation result = by_equal_quotients(sum, quotient, line.slope);
        return result.to ? result : by_equal_complements(sum, quotient, line.slope);
    }
    return NO_EQUATION;
}

static Term value_count(const Sum *sum, Term part) {
    if (part->kind == MOD && !occurs(sum->index, part->args[1]) &&
        known_sign(sum->outer, part->args[1]) > 0)
        return part->args[1];
    return term_is_indicator(part) ? term_long(2) : NULL;
}

// An equation such as k = f(t(k)) has at most one solution for each value of t.
Equation split_by_leak(const Sum *sum) {
    Terms leaks = {0}, blanks = {0};
    EACH_VALUE(argument, function_arguments(sum)) {
        Term part = argument.term;
        Term count = part->loose ? NULL : value_count(sum, part);
        if (count && !holds(sum->outer, TERM(AT_LEAST, count, sum_length(sum)))) {
            PUSH(leaks, part);
            PUSH(blanks, unused_index(sum->inner, sum->term));
        }
    }
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        Term blanked = substitute_all(part, leaks, blanks);
        if (blanked == part || normalise(blanked)->kind != EQUAL ||
            !solve_for_index(sum, normalise(blanked)).value)
            continue;
        for (size_t j = leaks.count; j-- > 0;)
            if (occurs(leaks.items[j], part))
                return by_values(sum, leaks.items[j], value_count(sum, leaks.items[j]));
    }
    return NO_EQUATION;
}
