// Finds a bound that is good enough among piecewise polynomials, by linear programming.
//
// Each state makes the premises of `upper` or `lower` linear in the unknown coefficients. A
// solution for the states seen so far is put to the solver, and a state where it fails is added to
// them.
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "loops/basis.h"
#include "loops/certify.h"
#include "loops/formulas.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { MAX_UNKNOWNS = 20, FIRST_STATES = 40, REFINEMENTS = 16, MAX_BITS = 800 };

// `constant + the sum of terms[j] * unknown j` must not be negative where `region` holds.
typedef struct {
    Term region, constant;
    Terms terms;
} Condition;

enum { ROUND, RANGE, ENTRY, CONDITIONS };

typedef struct {
    Loop *loop;
    Terms shapes, unknowns;
    Condition conditions[CONDITIONS];
    Terms constraints; // on the unknowns
} Search;

static Term combination(Condition condition, const Term *coefficients) {
    Terms summands = TERMS(condition.constant);
    for (size_t j = 0; j < condition.terms.count; j++)
        PUSH(summands, TERM(MULTIPLY, coefficients[j], condition.terms.items[j]));
    return normalise(term_collect(ADD, &summands));
}

static bool is_short(Term literal) {
    return literal && mpz_sizeinbase(mpq_numref(literal->number), 2) +
                              mpz_sizeinbase(mpq_denref(literal->number), 2) <=
                          MAX_BITS;
}

static bool add_state(Search *search, Condition condition, Bindings state) {
    Condition here = {.constant = value_of(NULL, condition.constant, state)};
    for (size_t j = 0; here.constant && j < condition.terms.count; j++) {
        PUSH(here.terms, value_of(NULL, condition.terms.items[j], state));
        here.constant = is_short(here.terms.items[j]) ? here.constant : NULL;
    }
    if (!is_short(here.constant))
        return false;
    size_t before = search->constraints.count;
    terms_include(
        &search->constraints,
        normalise(TERM(AT_LEAST, combination(here, search->unknowns.items), term_long(0))));
    return search->constraints.count > before;
}

// An upper bound is at least 0, and a lower bound at most 1.
static bool set_conditions(Search *search) {
    Loop *loop = search->loop;
    Term zero = term_long(0), sign = term_long(loop->goal.relation == AT_MOST ? 1 : -1);
    Term gain = loop_after_round(loop, TERM(ITE, loop->guard, zero, loop->post));
    if (!gain)
        return false;
    Condition *conditions = search->conditions;
    conditions[ROUND] = (Condition){loop->inside, TERM(MULTIPLY, TERM(NEGATE, sign), gain), {0}};
    conditions[RANGE] = (Condition){loop->inside, term_long(loop->goal.relation != AT_MOST), {0}};
    conditions[ENTRY] = (Condition){
        conjoined(loop->goal.given, loop->guard), TERM(MULTIPLY, sign, loop->goal.wanted), {0}};
    for (size_t j = 0; j < search->shapes.count; j++) {
        Term shape = TERM(MULTIPLY, sign, search->shapes.items[j]);
        Term later = loop_after_round(loop, TERM(ITE, loop->guard, shape, zero));
        if (!later)
            return false;
        PUSH(conditions[ROUND].terms, term_minus(shape, later));
        PUSH(conditions[RANGE].terms, shape);
        PUSH(conditions[ENTRY].terms, TERM(NEGATE, shape));
        PUSH(search->unknowns, fresh_variable(&loop->context->source->scope, "c", SORT_REAL));
    }
    return true;
}

typedef enum { HOLDS, REFINED, STUCK } Outcome;

// A gross failure teaches more than a slight one, so it is sought first. A full search is worth its
// work only while the other conditions hold.
static Outcome test(Search *search, Condition condition, const Term *coefficients, bool fully) {
    Term value = combination(condition, coefficients);
    for (long least = -1; least <= 0; least++) {
        Answer answer =
            solver_decide(search->loop->context,
                          (Question){condition.region, TERM(AT_LEAST, value, term_long(least)),
                                     .effort = fully && !least});
        if (answer.model && add_state(search, condition, *answer.model))
            return REFINED;
        if (!least && !answer.proof && fully)
            return STUCK;
    }
    return HOLDS;
}

static Term refined_bound(Search *search) {
    Loop *loop = search->loop;
    Samples samples =
        varied_samples(loop_survey(loop), loop_survey(loop)->samples, FIRST_STATES / 4);
    for (size_t i = 0; i < samples.count && i < FIRST_STATES; i++)
        for (size_t k = ROUND; k <= RANGE; k++)
            add_state(search, search->conditions[k], samples.items[i]->shadow);
    for (unsigned round = 0; round < (unsigned)REFINEMENTS << loop->goal.effort; round++) {
        Term all = term_make(AND, search->constraints.count, search->constraints.items);
        const Bindings *model =
            solver_decide(loop->context, (Question){all, term_truth(false), .effort = 1}).model;
        if (!model)
            return NULL;
        Terms coefficients = {0};
        for (size_t j = 0; j < search->unknowns.count; j++)
            PUSH(coefficients, bindings_get(*model, search->unknowns.items[j]));
        Outcome worst = HOLDS;
        for (size_t k = CONDITIONS; k-- > 0 && worst != STUCK;) {
            Outcome outcome =
                test(search, search->conditions[k], coefficients.items, worst == HOLDS);
            worst = outcome == HOLDS ? worst : outcome;
        }
        if (worst != REFINED)
            return worst == STUCK ? NULL
                                  : combination((Condition){NULL, term_long(0), search->shapes},
                                                coefficients.items);
    }
    return NULL;
}

// What the wanted bound holds beside integer variables, such as p in n * p, or 1 / k.
static Terms units_of(const Loop *loop, bool with_one) {
    Terms units = with_one ? TERMS(term_long(1)) : NO_TERMS;
    Polynomial wanted = polynomial_of(loop->goal.wanted);
    for (size_t i = 0; i < wanted.count; i++) {
        Terms atoms = product_atoms(wanted.items[i].product);
        Term unit = term_long(1);
        for (size_t j = 0; j < atoms.count; j++)
            if (atoms.items[j]->kind != VARIABLE || atoms.items[j]->sort != SORT_INTEGER)
                unit = TERM(MULTIPLY, unit, atoms.items[j]);
        if (loop_is_frozen(loop, unit))
            terms_include(&units, normalise(unit));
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
    for (size_t i = 0; i < partition.pieces.count; i++) {
        const Piece *piece = &partition.pieces.items[i];
        Terms variables = {0};
        for (size_t j = 0; j < loop->carried.count; j++)
            if (piece_spreads(piece, loop->carried.items[j]))
                PUSH(variables, loop->carried.items[j]);
        for (size_t j = 0; j < survey->frozen.count; j++) {
            Term variable = survey->frozen.items[j].name;
            bool read = occurs(variable, loop->command) || occurs(variable, loop->post) ||
                        occurs(variable, loop->goal.wanted);
            if (read && variable->sort == SORT_INTEGER)
                PUSH(variables, variable);
        }
        Terms monomials = monomials_up_to(variables, family.degree);
        for (size_t j = 0; j < units.count; j++)
            for (size_t k = 0; k < monomials.count; k++)
                PUSH(shapes, normalise(TERM(MULTIPLY, term_indicator(piece->formula),
                                            units.items[j], monomials.items[k])));
    }
    if (!family.with_powers)
        return shapes;
    size_t plain = shapes.count;
    Roots roots = {0};
    find_roots(&roots, loop_survey(loop), partition, loop->guard, term_long(1));
    Basis powers = basis_new(loop_survey(loop), partition, NO_TERMS, roots, 0);
    for (size_t i = 0; i < powers.count; i++) {
        Shape power = powers.items[i];
        Term region = partition.pieces.items[power.piece].formula;
        if (!shape_is_long(power))
            PUSH(shapes, normalise(TERM(MULTIPLY, term_indicator(region),
                                        shape_for_fitting(survey, power))));
    }
    return shapes.count > plain ? shapes : NO_TERMS;
}

Step by_linear_template(Loop *loop) {
    if (!loop->goal.wanted || loop->goal.relation == EQUAL || loop->nested ||
        !loop_survey(loop)->samples.count)
        return NULL;
    if (!loop->goal.effort && has_power(loop->goal.wanted))
        return NULL;
    Survey *survey = loop_survey(loop);
    Terms seen = {0};
    for (size_t i = 0; i < LENGTH(families) && families[i].effort <= loop->goal.effort; i++) {
        for (size_t detail = 0; detail < TEMPLATE_DETAILS; detail++) {
            Partition partition = partition_new(survey, survey->samples, partition_details[detail]);
            Search search = {.loop = loop, .shapes = shapes_of(loop, partition, families[i])};
            Term key = term_make(ADD, search.shapes.count, search.shapes.items);
            if (!search.shapes.count ||
                search.shapes.count > (size_t)MAX_UNKNOWNS << loop->goal.effort ||
                terms_contain(seen, key))
                continue;
            PUSH(seen, key);
            Term inside = set_conditions(&search) ? refined_bound(&search) : NULL;
            Step step = inside ? certify_bound(loop, inside) : NULL;
            if (step)
                return step;
        }
    }
    return NULL;
}
