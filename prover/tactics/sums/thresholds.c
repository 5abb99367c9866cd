// Cuts the range where a comparison changes its value.
#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "semantics/value.h"
#include "tactics/sums/strategies.h"

// `number >= 0` says `index >= cut` if it is rising, and otherwise the opposite.
typedef struct {
    Term cut; // NULL if none is found
    bool rising;
} Threshold;

static Threshold threshold_of(const Sum *sum, Term number) {
    Linear line = linear_in(number, sum->index);
    if (!line.atom || normalise(number)->sort != SORT_INTEGER)
        return (Threshold){0};
    bool is_quotient = line.atom->kind == DIV && !occurs(sum->index, line.atom->args[1]) &&
                       known_sign(sum->outer, line.atom->args[1]) > 0;
    int sign = line.atom == sum->index || is_quotient ? known_sign(sum->outer, line.slope) : 0;
    if (sign < 0) {
        Threshold opposite = threshold_of(sum, plus(TERM(NEGATE, number), -1));
        return (Threshold){opposite.cut, !opposite.rising};
    }
    if (!sign)
        return (Threshold){0};
    Term least = term_is_long(line.slope, 1) ? line.rest : TERM(DIV, line.rest, line.slope);
    least = normalise(TERM(NEGATE, least));
    if (!is_quotient)
        return (Threshold){least, true};
    Term bound = TERM(MULTIPLY, least, line.atom->args[1]);
    return threshold_of(sum, term_minus(line.atom->args[0], bound));
}

static Term threshold_formula(const Sum *sum, Threshold threshold) {
    return TERM(threshold.rising ? AT_LEAST : LESS, sum->index, threshold.cut);
}

// The cases are chosen so that in the one that needs a cut, neither part is empty.
static Equation cut_at(const Sum *sum, Term cut) {
    if (!holds_simplified(sum->outer, TERM(AT_LEAST, cut, sum->low)))
        return split_if_open(sum, TERM(GREATER, cut, sum->low));
    if (!holds_simplified(sum->outer, TERM(AT_MOST, cut, plus(sum->high, 1))))
        return split_if_open(sum, TERM(AT_MOST, cut, sum->high));
    return sum_cut(sum, cut);
}

// For a div m, a part (g * a) mod (g * m) of the summand, or NULL.
static Term matching_remainder(const Sum *sum, Term quotient) {
    Term m = quotient->args[1];
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (part->kind != MOD || (part->args[1] != m && common_factor(part->args[1], m) != m))
            continue;
        Term scale = part->args[1] == m ? term_long(1) : TERM(DIV, part->args[1], m);
        if (normalise(TERM(MOD, TERM(MULTIPLY, scale, quotient->args[0]), part->args[1])) == part)
            return part;
    }
    return NULL;
}

// Where a quotient is known, so is the remainder.
static Equation resolve_remainder(const Sum *sum, Term equation) {
    Linear line = linear_in(difference_of(equation), sum->index);
    if (line.atom->kind != DIV || !term_is_long(TERM(ABS, line.slope), 1))
        return NO_EQUATION;
    Term remainder = matching_remainder(sum, line.atom), m = line.atom->args[1];
    if (!remainder)
        return NO_EQUATION;
    Term a = line.atom->args[0],
         scale = remainder->args[1] == m ? term_long(1) : TERM(DIV, remainder->args[1], m);
    Facts *yes = facts_assume(sum->inner, equation);
    Facts *no = facts_assume(sum->inner, TERM(NOT, equation));
    Equation never = {equation, term_truth(false), NULL};
    Term elsewhere = normalise(substitute_one(sum->summand, equation, never.to));
    Term gap = normalise(term_minus(sum->summand, elsewhere));
    if (!occurs(remainder, gap))
        return NO_EQUATION;
    Term value = TERM(MULTIPLY, scale, TERM(ADD, a, TERM(MULTIPLY, line.slope, line.rest, m)));
    Steps lemmas = STEPS(division_fact(a, m),
                         quotient_fact(TERM(MULTIPLY, scale, a), remainder->args[1], line.atom));
    Equation parts[] = {{equation, term_truth(true), NULL},
                        equation_proved(yes, remainder, value, lemmas)};
    Equation resolved =
        join_cases(sum->inner, equation, rewrite(yes, gap, (Equations){parts, 2, 2}),
                   rewrite_one(no, gap, never));
    Term variable = placeholder(sum->inner, 0, SORT_REAL);
    return sum_rewrite(sum, within(sum->inner, TERM(ADD, elsewhere, variable), variable, resolved));
}

// A quotient is equal to something between two thresholds.
static Equation restate_equation(const Sum *sum, Term equation) {
    Term gap = difference_of(equation);
    Threshold reached = threshold_of(sum, gap), passed = threshold_of(sum, plus(gap, -1));
    if (!reached.cut || !passed.cut)
        return NO_EQUATION;
    Equation resolved = resolve_remainder(sum, equation);
    if (resolved.to)
        return resolved;
    Term plain =
        TERM(AND, threshold_formula(sum, reached), TERM(NOT, threshold_formula(sum, passed)));
    return sum_replace(sum, equation, plain, NO_STEPS);
}

Equation cut_at_threshold(const Sum *sum) {
    Terms parts = parts_reading(sum->summand, sum->index), literal_cuts = {0};
    Term other_cut = NULL;
    EACH_VALUE(part, parts) {
        Equation restated = part->kind == EQUAL ? restate_equation(sum, part) : NO_EQUATION;
        Threshold threshold =
            part->kind == AT_LEAST ? threshold_of(sum, difference_of(part)) : (Threshold){0};
        if (threshold.cut && normalise(threshold_formula(sum, threshold)) != part)
            restated = sum_replace(sum, part, threshold_formula(sum, threshold), NO_STEPS);
        else if (threshold.cut && threshold.cut->kind == NUMBER)
            PUSH(literal_cuts, threshold.cut);
        else if (threshold.cut && !other_cut)
            other_cut = threshold.cut;
        if (changes(restated))
            return restated;
    }
    if (!literal_cuts.count)
        return other_cut ? cut_at(sum, other_cut) : NO_EQUATION;
    // The middle one halves a long table.
    sort_literals(literal_cuts);
    return cut_at(sum, literal_cuts.items[literal_cuts.count / 2]);
}

static Term value_at(const Sum *sum, Term formula, Term index) {
    return value_of(NULL, formula, (Bindings){&(Binding){sum->index, index}, 1, 1});
}

// Some place where a comparison of the index alone changes. The solver must find it the only one.
static Threshold bisect(const Sum *sum, Term comparison) {
    Term low = sum->low, high = sum->high;
    Term first = value_at(sum, comparison, low), last = value_at(sum, comparison, high);
    if (!first || !last || first == last)
        return (Threshold){0};
    while (plus(low, 1) != high) {
        Term middle = TERM(DIV, TERM(ADD, low, high), term_long(2));
        *(value_at(sum, comparison, middle) == first ? &low : &high) = middle;
    }
    return (Threshold){high, last->kind == TRUTH};
}

Equation cut_at_bisected_threshold(const Sum *sum) {
    if (sum->low->kind != NUMBER || sum->high->kind != NUMBER)
        return NO_EQUATION;
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (part->kind != AT_LEAST || term_abstract(part, 1, &sum->index)->traits)
            continue;
        Threshold threshold = bisect(sum, part);
        Equation restated =
            threshold.cut ? sum_replace(sum, part, threshold_formula(sum, threshold), NO_STEPS)
                          : NO_EQUATION;
        if (changes(restated))
            return restated;
    }
    return NO_EQUATION;
}
