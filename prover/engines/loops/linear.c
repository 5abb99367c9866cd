// Finds a bound that is good enough among piecewise polynomials. The premises of `upper` and
// `lower` are linear in their coefficients.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/basis.h"
#include "engines/loops/certify.h"
#include "engines/loops/counters.h"
#include "engines/loops/refinement.h"

// A bound on the sum of the gains of all rounds, which is to stand in the goal's relation to
// the optional `wanted` on entry. An upper bound is at least 0, and a lower bound at most the
// optional `ceiling`.
static Term bound_among(Loop *loop, Terms shapes, Term gain, Term wanted, Term ceiling) {
    Term zero = term_long(0), sign = term_long(loop->goal.relation == AT_MOST ? 1 : -1);
    if (!gain || !may_refine(loop, shapes))
        return NULL;
    Samples samples = loop_survey(loop)->samples;
    Condition entry = {conjoined(loop->goal.given, loop->guard),
                       wanted ? TERM(MULTIPLY, sign, wanted) : zero, .terms = {0}};
    Condition range = {loop->inside, loop->goal.relation == AT_MOST || !ceiling ? zero : ceiling,
                       .samples = samples};
    Condition round = {loop->inside, TERM(MULTIPLY, TERM(NEGATE, sign), gain), .samples = samples};
    for (size_t j = 0; j < shapes.count; j++) {
        Term shape = TERM(MULTIPLY, sign, shapes.items[j]);
        Term later = loop_after_round(loop, TERM(ITE, loop->guard, shape, zero));
        if (!later)
            return NULL;
        PUSH(entry.terms, TERM(NEGATE, shape));
        PUSH(range.terms, ceiling ? shape : shapes.items[j]);
        PUSH(round.terms, term_minus(shape, later));
    }
    const Condition conditions[] = {entry, range, round};
    size_t skipped = !wanted;
    return refined_combination(loop, shapes, LENGTH(conditions) - skipped, conditions + skipped);
}

// What the wanted bound holds beside integer variables, such as p in n * p, or 1 / k.
static Terms units_of(const Loop *loop, bool with_one) {
    Terms units = with_one ? TERMS(term_long(1)) : NO_TERMS;
    EACH_VALUE(monomial, polynomial_of(loop->goal.wanted)) {
        Terms atoms = product_atoms(monomial.product);
        Term unit = term_long(1);
        EACH_VALUE(atom, atoms)
            if (atom->kind != VARIABLE || atom->sort != SORT_INTEGER)
                unit = TERM(MULTIPLY, unit, atom);
        if (!loop_is_unchanging(loop, unit))
            continue;
        terms_include(&units, normalise(unit));
        // A chance p weighs the rounds to come, but not those that have been.
        EACH_VALUE(parameter, variables_of(unit, READS_PARAMETER)) {
            Term rest = normalise(substitute_one(unit, parameter, term_long(1)));
            if (parameter->sort == SORT_REAL && rest->kind != NUMBER)
                terms_include(&units, rest);
        }
    }
    return units;
}

typedef struct {
    unsigned effort, degree;
    bool with_one, with_powers;
} Family;

static const Family families[] = {
    {0, 1, false, false}, {0, 1, true, false}, {1, 2, false, false},
    {1, 2, true, false},  {1, 1, true, true},
};

static Terms shapes_of(Loop *loop, Partition partition, Family family) {
    Survey *survey = loop_survey(loop);
    Terms shapes = {0}, units = units_of(loop, family.with_one);
    Terms polynomials = polynomial_shapes(loop, partition, family.degree);
    EACH_VALUE(unit, units)
        EACH_VALUE(polynomial, polynomials)
            PUSH(shapes, normalise(TERM(MULTIPLY, unit, polynomial)));
    if (!family.with_powers)
        return shapes;
    size_t plain = shapes.count;
    Roots roots = {0};
    find_roots(&roots, loop_survey(loop), partition, loop->guard, term_long(1));
    EACH_VALUE(power, basis_new(loop_survey(loop), partition, NO_TERMS, roots, 0)) {
        Term region = partition.pieces.items[power.piece].formula;
        if (!shape_is_long(power))
            PUSH(shapes, normalise(TERM(MULTIPLY, term_indicator(region),
                                        shape_for_fitting(survey, power))));
    }
    return shapes.count > plain ? shapes : NO_TERMS;
}

// A claim about the start value k of X is often as true of X itself, in every round.
static Step by_generalising(Loop *loop) {
    Terms facts = conjuncts_of(normalise(loop->goal.given));
    Term bound = loop->goal.wanted;
    EACH_VALUE(fact, facts) {
        Terms parameters = variables_of(fact, READS_PARAMETER);
        for (size_t j = 0; parameters.count == 1 && j < loop->carried.count; j++)
            if (fact == normalise(TERM(EQUAL, loop->carried.items[j], parameters.items[0])))
                bound = substitute_one(bound, parameters.items[0], loop->carried.items[j]);
    }
    Term later =
        bound == loop->goal.wanted ? NULL : loop_after_round(loop, loop_extended(loop, bound));
    if (!later)
        return NULL;
    Term fails = TERM(NOT, TERM(loop->goal.relation, later, bound));
    return samples_where(loop_survey(loop)->samples, fails).count ? NULL
                                                                  : certify_bound(loop, bound);
}

// A variable may take one value in all samples, and others with other parameters.
static Terms shapes_for_gains(Loop *course, unsigned detail, unsigned degree) {
    Survey *survey = loop_survey(course);
    Terms shapes =
        polynomial_shapes(course, partition_new(survey, survey->samples, detail), degree);
    if (!detail)
        terms_include_all(&shapes, course->carried);
    return shapes;
}

Step by_counter_template(Loop *loop) {
    static const unsigned details[] = {0, BY_CONDITIONS, BY_EARLIER_GUARD, BY_VALUES,
                                       BY_CONDITIONS | BY_VALUES};
    if (loop->goal.relation != AT_MOST || loop->nested || loop->splits)
        return NULL;
    CountedLoop counted = counted_loop(loop);
    if (!counted.course || !loop_survey(counted.course)->samples.count)
        return NULL;
    // Any bound shows that a mean converges.
    Term wanted = loop->goal.wanted ? normalise(term_minus(loop->goal.wanted, loop->post)) : NULL;
    Terms seen = {0};
    for (unsigned degree = 1; degree <= 1U + (loop->goal.effort > 0); degree++)
        for (size_t i = 0; i < LENGTH(details); i++) {
            Terms shapes = shapes_for_gains(counted.course, details[i], degree);
            Term gains = terms_include(&seen, term_make(ADD, shapes.count, shapes.items))
                             ? bound_among(counted.course, shapes, counted.gain, wanted, NULL)
                             : NULL;
            Step step = gains ? certify_bound(loop, normalise(TERM(ADD, loop->post, gains))) : NULL;
            if (step)
                return step;
        }
    return NULL;
}

Step by_linear_template(Loop *loop) {
    if (!loop->goal.wanted || loop->goal.relation == EQUAL || loop->nested ||
        !loop_survey(loop)->samples.count)
        return NULL;
    Step general = by_generalising(loop);
    if (general || (!loop->goal.effort && has_power(loop->goal.wanted)))
        return general;
    Survey *survey = loop_survey(loop);
    Term gain = loop_after_round(loop, TERM(ITE, loop->guard, term_long(0), loop->post));
    Term ceiling = counters_of(loop).count ? NULL : term_long(1);
    Terms seen = {0};
    for (size_t i = 0; i < LENGTH(families) && families[i].effort <= loop->goal.effort; i++) {
        for (size_t detail = 0; detail < TEMPLATE_DETAILS; detail++) {
            Partition partition = partition_new(survey, survey->samples, partition_details[detail]);
            Terms shapes = shapes_of(loop, partition, families[i]);
            Term key = term_make(ADD, shapes.count, shapes.items);
            Term inside = terms_contain(seen, key)
                              ? NULL
                              : bound_among(loop, shapes, gain, loop->goal.wanted, ceiling);
            PUSH(seen, key);
            Step step = inside ? certify_bound(loop, inside) : NULL;
            if (step)
                return step;
        }
    }
    return NULL;
}
