// Guesses a preterm as a piecewise sum of polynomials times powers, and then proves it.
//
// The coefficients are rational functions of the unchanging variables. They solve the loop's
// equation, I = reward + pt[body](I), at the samples.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/budget.h"
#include "engines/loops/basis.h"
#include "engines/loops/certify.h"
#include "engines/loops/counters.h"
#include "numeric/equations.h"

enum { FIRST_WORK = 60000, COLUMN_WORK = 200 }; // in entries of a matrix
enum {
    MAX_PIECES = 48,
    MAX_ROOTS = 8,
    MAX_DEGREE = 3,
    SPARE_ROWS = 3,
    MAX_MISFITS = 12,
    MAX_REFITS = 5
};

typedef struct {
    Survey *survey;
    Term live, reward, survival;
    Samples samples;
    Budget budget;
} Problem;

// Samples from which a round meets the same conditions give the same equation over and over, so a
// few more than the piece has unknowns are enough.
static Samples telling_samples(const Problem *problem, Partition partition, Basis basis) {
    Samples chosen = {0};
    for (size_t i = 0; i < partition.pieces.count; i++) {
        size_t enough = SPARE_ROWS;
        for (size_t j = 0; j < basis.count; j++)
            enough += basis.items[j].piece == i;
        Samples samples =
            varied_samples(problem->survey, partition.pieces.items[i].samples, 2 * enough);
        PUSH_ALL(chosen, samples);
    }
    return chosen;
}

// A function that is 0 off a region, and its expected value after a round.
typedef struct {
    Term now, later;
} RoundEffect;

static RoundEffect round_of(const Problem *problem, Term region, Term value) {
    Term zero = term_long(0);
    return (RoundEffect){
        TERM(ITE, region, value, zero),
        loop_after_round(problem->survey->loop,
                         TERM(ITE, conjoined(problem->live, region), value, zero))};
}

// What the equation wants to equal the reward.
static Fraction loss_at(const Problem *problem, Sample *sample, RoundEffect round) {
    Fraction later = sample_value(problem->survey, sample, round.later);
    if (problem->survival)
        later = fraction_divide(later, sample_value(problem->survey, sample, problem->survival));
    return fraction_subtract(sample_value(problem->survey, sample, round.now), later);
}

typedef LIST(RoundEffect) Rounds;

// NULL if an entry is beyond the field.
static Fraction *row_at(const Problem *problem, Sample *sample, Rounds rounds) {
    Fraction *row = allocate(rounds.count + 1, sizeof(Fraction));
    for (size_t j = 0; j < rounds.count; j++)
        if (!(row[j] = loss_at(problem, sample, rounds.items[j])))
            return NULL;
    return (row[rounds.count] = sample_value(problem->survey, sample, problem->reward)) ? row
                                                                                        : NULL;
}

// Up to a few samples at which the coefficients do not solve the equation.
static Samples misfits(const Problem *problem, Rounds rounds, const Fraction *coefficients) {
    Samples found = {0};
    for (size_t i = 0; i < problem->samples.count && found.count < MAX_MISFITS; i++) {
        Sample *sample = problem->samples.items[i];
        Fraction rest = sample_value(problem->survey, sample, problem->reward);
        for (size_t j = 0; j < rounds.count; j++)
            if (!fraction_is_zero(coefficients[j]))
                rest = fraction_subtract(
                    rest,
                    fraction_multiply(coefficients[j], loss_at(problem, sample, rounds.items[j])));
        if (!fraction_is_zero(rest))
            PUSH(found, sample);
    }
    return found;
}

static Fraction *solve(Problem *problem, Partition partition, Basis basis) {
    Samples samples = telling_samples(problem, partition, basis);
    size_t work = (samples.count + COLUMN_WORK) * basis.count;
    if (!budget_take(&problem->budget, work))
        return NULL;
    Rounds rounds = {0};
    for (size_t j = 0; j < basis.count; j++)
        PUSH(rounds, round_of(problem, partition.pieces.items[basis.items[j].piece].formula,
                              shape_for_fitting(problem->survey, basis.items[j])));
    FractionRows rows = {0};
    for (unsigned attempt = 0; attempt < MAX_REFITS; attempt++) {
        for (size_t i = 0; i < samples.count; i++) {
            PUSH(rows, row_at(problem, samples.items[i], rounds));
            if (!rows.items[rows.count - 1])
                return NULL;
        }
        Fraction *coefficients = equations_solve(problem->survey->field, rows, basis.count);
        if (!coefficients || !(samples = misfits(problem, rounds, coefficients)).count)
            return coefficients;
    }
    return NULL;
}

static Term fitted(Problem *problem, Partition partition, Terms weights, Roots roots,
                   unsigned degree) {
    Basis basis = basis_new(problem->survey, partition, weights, roots, degree);
    const Fraction *coefficients = solve(problem, partition, basis);
    if (!coefficients)
        return NULL;
    Term *values = allocate(partition.pieces.count, sizeof(Term));
    Terms poles = {0};
    for (size_t i = 0; i < partition.pieces.count; i++)
        values[i] = term_long(0);
    for (size_t j = 0; j < basis.count; j++) {
        if (fraction_is_zero(coefficients[j]))
            continue;
        if (!fraction_term(coefficients[j]))
            return NULL;
        Term *value = &values[basis.items[j].piece];
        *value = TERM(ADD, *value, shape_term(problem->survey, basis.items[j], coefficients[j]));

        if (basis.items[j].base)
            loop_assume(problem->survey->loop, basis.items[j].assumption);
        Terms more = fraction_poles(coefficients[j]);
        PUSH_ALL(poles, more);
    }
    for (size_t i = 0; i < poles.count; i++)
        loop_assume(problem->survey->loop, TERM(UNEQUAL, poles.items[i], term_long(0)));
    return partition_term(partition, values);
}

// Where chances depend on the state, as in an urn, so may the preterm's denominator.
static Terms reciprocal_weights(const Problem *problem, Partition partition) {
    Loop *loop = problem->survey->loop;
    Terms weights = TERMS(term_long(1));
    Term probe = problem->reward;
    for (size_t i = 0; i < loop->carried.count; i++) {
        Term moved = loop_after_round(loop, loop->carried.items[i]);
        probe = moved ? TERM(ADD, probe, moved) : probe;
    }
    EACH_VALUE(piece, partition.pieces) {
        Term arrives = loop_after_round(loop, term_indicator(piece.formula));
        probe = arrives ? TERM(ADD, probe, arrives) : probe;
    }
    EACH_VALUE(divisor, divisors_in(loop, probe))
        for (long shift = 0; shift < 2; shift++)
            terms_include(&weights, normalise(TERM(DIVIDE, term_long(1),
                                                   term_minus(divisor, term_long(shift)))));
    return weights;
}

typedef struct {
    Partition partition;
    Roots roots;
    bool useful;
} DetailLevel;

static DetailLevel level_new(const Problem *problem, Terms weights, unsigned detail, Terms *seen) {
    DetailLevel level = {.partition = partition_new(problem->survey, problem->samples, detail)};
    Term key = partition_key(level.partition);
    size_t remainders = problem->survey->remainders.count;
    level.useful = !terms_contain(*seen, key) && level.partition.pieces.count <= MAX_PIECES;
    PUSH(*seen, key);
    for (size_t i = 0; level.useful && i < weights.count; i++)
        find_roots(&level.roots, problem->survey, level.partition, problem->live, weights.items[i]);
    if (problem->survey->remainders.count > remainders)
        return level_new(problem, weights, detail, seen);
    if (level.roots.count > MAX_ROOTS)
        level.roots.count = MAX_ROOTS;
    return level;
}

// The shadows put the cuts of each form in one order, and other parameters may give another.
static void assume_order_of_cuts(Survey *survey) {
    for (size_t i = 0; i < survey->cuts.count; i++)
        for (size_t j = 0; j < survey->cuts.count; j++) {
            Term order = TERM(AT_MOST, survey->cuts.items[i].at, survey->cuts.items[j].at);
            if (survey->cuts.items[i].form == survey->cuts.items[j].form &&
                sample_satisfies(survey->samples.items[0], order))
                loop_assume(survey->loop, order);
        }
}

// The products of counters in the post, which a round may multiply by a constant.
static Terms moments_in(const Loop *loop) {
    Terms counters = counters_of(loop), moments = {0};
    EACH_VALUE(monomial, polynomial_of(loop->post)) {
        Terms factors = FILTERED(atom, FACTORS(monomial.product), terms_contain(counters, atom));
        if (factors.count)
            terms_include(&moments, normalise(term_collect(MULTIPLY, &factors)));
    }
    return moments;
}

static bool is_scaled(Loop *loop, Term moment) {
    Term later = loop_after_round(loop, moment);
    Term scale = later ? polynomial_coefficient(polynomial_of(later), moment) : term_long(1);
    return !term_is_long(scale, 1);
}

Term closed_form_solve(Loop *loop, LoopEquation equation) {
    Term alive = equation.alive, reward = equation.reward;
    Survey *survey = loop_survey(loop);
    Problem problem = {.survey = survey,
                       .live = conjoined(loop->guard, alive),
                       .reward = reward,
                       .survival = equation.survival,
                       .samples = samples_where(survey->samples, alive),
                       .budget = {(size_t)(equation.survival ? FIRST_WORK / 2 : FIRST_WORK)
                                      << 2 * loop->goal.effort,
                                  WORK_FITTING}};
    if (!reward || !problem.samples.count)
        return NULL;
    Terms weights = weights_in(loop, reward), seen = {0};
    unsigned highest = MAX_DEGREE;
    Terms moments = moments_in(loop);
    if (SOME(moment, moments, is_scaled(loop, moment)))
        EACH_VALUE(moment, moments)
            EACH_VALUE(lower, monomials_up_to(variables_of(moment, READS_STATE),
                                              (unsigned)product_degree(moment)))
                terms_include(&weights, lower);
    EACH_VALUE(moment, moments)
        highest = LARGER(highest, (unsigned)product_degree(moment));
    Terms reciprocals =
        reciprocal_weights(&problem, partition_new(survey, problem.samples, BY_CONDITIONS));
    DetailLevel levels[DETAILS];
    Term guess = NULL;
    for (unsigned degree = 0; !guess && degree <= highest; degree++)
        for (size_t detail = 0; !guess && detail < DETAILS; detail++) {
            if (degree == 0)
                levels[detail] = level_new(&problem, weights, partition_details[detail], &seen);
            DetailLevel level = levels[detail];
            // A constant may solve the equation where a reciprocal is the least solution.
            if (level.useful && reciprocals.count > 1 && degree == 0)
                guess = fitted(&problem, level.partition, reciprocals, (Roots){0}, 0);
            if (!guess && level.useful)
                guess = fitted(&problem, level.partition, weights, level.roots, degree);
            if (!guess && level.useful && reciprocals.count > 1 && degree > 1)
                guess = fitted(&problem, level.partition, reciprocals, (Roots){0}, degree - 1);
        }
    if (guess)
        assume_order_of_cuts(survey);
    return guess;
}

Term closed_form_guess(Loop *loop) {
    Term ended = TERM(ITE, loop->guard, term_long(0), loop->post);
    return closed_form_solve(loop,
                             (LoopEquation){term_truth(true), loop_after_round(loop, ended), NULL});
}

Step by_closed_form(Loop *loop) {
    Term guess = loop->carried.count ? loop_guess(loop) : NULL;
    return guess ? certify_exact(loop, guess) : NULL;
}
