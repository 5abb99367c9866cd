// Summands that read an array at the index, or that quantify over an array that was just written.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "tactics/sums/strategies.h"

// `forall variable. body`
typedef struct {
    Term variable, body;
} Universal;

static Universal opened(Facts *facts, Term formula) {
    Term variable = unused_index(facts, formula);
    return (Universal){variable, normalise(term_open(formula->args[0], 1, &variable))};
}

static Term instance_at(Universal universal, Term value) {
    return normalise(substitute_one(universal.body, universal.variable, value));
}

static Term closed(Universal universal) {
    return normalise(TERM(FORALL, term_abstract(universal.body, 1, &universal.variable)));
}

// The condition `variable = point` of a choice, as a write leaves it. Those without the index of
// the sum come first, since they tend to lie at an end of the range.
static Term written_point(Universal universal, Term index, Term *condition) {
    Term found = NULL;
    EACH_VALUE(choice, subterms_of_kind(universal.body, ITE)) {
        Term test = choice->args[0];
        Term point =
            test->kind == EQUAL ? solved_for(difference_of(test), universal.variable) : NULL;
        if (point && (!found || (occurs(index, found) && !occurs(index, point)))) {
            found = point;
            *condition = test;
        }
    }
    return found;
}

// A body that holds at the point, and says the same everywhere else.
static Term sparing(Facts *facts, Universal universal, Term point) {
    Term variable = universal.variable;
    if (holds(facts, instance_at(universal, point)))
        return universal.body;
    EACH_VALUE(bound, subterms_of_kind(universal.body, AT_LEAST))
        for (long shift = -1; shift <= 1 && is_linear(bound->args[0]); shift += 2) {
            Term moved = substitute_one(bound, variable, plus(variable, shift));
            Universal shorter = {variable, substitute_one(universal.body, bound, moved)};
            if (occurs(variable, bound) &&
                holds(facts,
                      TERM(AND, instance_at(shorter, point),
                           substitute_one(TERM(IFF, bound, TERM(NOT, moved)), variable, point))))
                return shorter.body;
        }
    return TERM(OR, TERM(EQUAL, variable, point), universal.body);
}

static Equation with_part_replaced(const Sum *sum, Term part, Term equal, Step lemma) {
    Equation same = equation_proved(sum->inner, part, equal, STEPS(lemma));
    return same.to ? sum_rewrite(sum, rewrite_one(sum->inner, sum->summand, same)) : NO_EQUATION;
}

Equation take_out_written_cells(const Sum *sum) {
    if (!(sum->summand->traits & HAS_QUANTIFIER) || !(sum->summand->traits & HAS_ARRAY))
        return NO_EQUATION;
    EACH_VALUE(formula, subterms_of_kind(sum->summand, FORALL)) {
        Universal rest = opened(sum->inner, formula);
        Terms parts = {0};
        for (Term point, condition; (point = written_point(rest, sum->index, &condition));) {
            Term instance = instance_at(rest, point);
            if (!holds(sum->inner, instance))
                PUSH(parts, instance);
            rest.body = normalise(substitute_one(rest.body, condition, term_truth(false)));
            rest.body = normalise(sparing(sum->inner, rest, point));
        }
        PUSH(parts, closed(rest));
        if (parts.items[parts.count - 1] != formula)
            return with_part_replaced(sum, formula, term_collect(AND, &parts), NULL);
    }
    return NO_EQUATION;
}

static bool reads_known_array(const Sum *sum) {
    return sum->summand->traits & HAS_ARRAY && sum->outer->given->traits & HAS_QUANTIFIER;
}

// What an instance of a known quantifier may say that the cell is equal to.
static Terms likely_values(Facts *facts, Term cell) {
    Terms values = {0};
    EACH_VALUE(fact, facts_listed(facts)) {
        if (fact->kind != FORALL || !occurs(cell->args[0], fact))
            continue;
        Term instance = normalise(term_open(fact->args[0], 1, &cell->args[cell->count - 1]));
        EACH_VALUE(equation, subterms_of_kind(instance, EQUAL)) {
            Term value = solved_for(difference_of(equation), cell);
            if (value && !(value->traits & HAS_ARRAY))
                PUSH(values, value);
        }
    }
    return values;
}

Equation put_in_known_cells(const Sum *sum) {
    EACH_VALUE(cell, reads_known_array(sum) ? parts_reading(sum->summand, sum->index) : NO_TERMS)
        EACH_VALUE(value, cell->kind == CELL ? likely_values(sum->outer, cell) : NO_TERMS) {
            Equation result = with_part_replaced(sum, cell, value, NULL);
            if (result.to)
                return result;
        }
    return NO_EQUATION;
}

// An equation between a cell at `variable` and something that reads neither that nor the index.
static bool seeks_value(Term equation, Term variable, Term index) {
    Linear linear = linear_in(difference_of(equation), variable);
    return linear.atom && linear.atom->kind == CELL &&
           (variable == index || !occurs(index, equation));
}

// Where in the range of the sum an equation in `variable` holds, if at no more than one index.
typedef struct {
    Term somewhere, place;
    Step found; // that it holds at the place, if anywhere
} Location;

static Location locate(const Sum *sum, Term equation, Term variable) {
    Term found =
        term_abstract(TERM(AND, between(sum->low, variable, sum->high), equation), 1, &variable);
    Term somewhere = normalise(TERM(EXISTS, found)), place = normalise(TERM(WITNESS, found));
    return (Location){somewhere, place,
                      rule_quantifier(claim_implication(somewhere, term_open(found, 1, &place)),
                                      NO_STEPS, TERM(FORALL, TERM(NOT, found)), NULL)};
}

// forall k. … A[k] = v … needs only the place of v.
static Equation locate_in_quantifier(const Sum *sum, Term formula) {
    Universal universal = opened(sum->inner, formula);
    EACH_VALUE(equation, subterms_of_kind(universal.body, EQUAL)) {
        if (!seeks_value(equation, universal.variable, sum->index))
            continue;
        Location location = locate(sum, equation, universal.variable);
        universal.body = substitute_one(universal.body, equation, location.somewhere);
        return with_part_replaced(sum, formula, instance_at(universal, location.place),
                                  location.found);
    }
    return NO_EQUATION;
}

Equation locate_value(const Sum *sum) {
    EACH_VALUE(part, reads_known_array(sum) ? parts_reading(sum->summand, sum->index) : NO_TERMS) {
        Equation result = NO_EQUATION;
        if (part->kind == FORALL) {
            result = locate_in_quantifier(sum, part);
        } else if (part->kind == EQUAL && seeks_value(part, sum->index, sum->index)) {
            Location location = locate(sum, part, sum->index);
            result = with_part_replaced(
                sum, part, TERM(AND, location.somewhere, TERM(EQUAL, sum->index, location.place)),
                location.found);
        }
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}
