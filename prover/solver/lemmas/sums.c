// What the solver knows of sums and products; "sum" stands for both.
//
// They are cut at each other's ends, in the order that the model gives those. Then any two pieces
// have the same range or none in common, and are compared index by index.
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/lemmas/summing.h"

enum {
    SHORT_RANGE = 16,  // is written out
    MOST_MEANS = 3,    // that are tried as bounds on one summand, at each effort
    MOST_PEELINGS = 6, // in search of a model, at each effort
    MOST_SUMS = 60,
};

typedef struct {
    Solver *solver;
    Terms sums;   // of the scene, the oldest first
    Terms cuts;   // indices at which pieces start; no two are equal in the model
    Terms pieces; // the sums that have several summands, and no cut within
    bool added;
} Partition;

static void define(Partition *partition, Term sum, Step lemma) {
    partition->added |= lemma && lemma_define(partition->solver, sum, lemma);
}

static bool is_open(Solver *solver, Term formula) {
    return !model_holds(solver, formula);
}

// The comparisons in the summand whose truth changes at one index.
static Terms tests_of(Term summand, Term index) {
    SCOPED Terms comparisons = subterms_where(summand, term_is_comparison);
    Terms tests = {0};
    EACH_VALUE(comparison, comparisons)
        if (solved_for(difference_of(comparison), index))
            APPEND(tests, comparison);
    return tests;
}

// Takes one index that the summand treats apart out of a sum. Whether it has one.
static bool remove_exception(Partition *partition, Term sum) {
    Term index = index_for(partition->solver, sum), summand = summand_at(sum, index);
    EACH_VALUE(test, tests_of(summand, index)) {
        if (test->kind != EQUAL || sum->kind != SUM)
            continue;
        Term usual = normalise(substitute_one(summand, test, term_truth(false)));
        Step lemma = lemma_exception(partition->solver, sum, index, usual,
                                     solved_for(difference_of(test), index));
        define(partition, sum, lemma);
        return lemma;
    }
    return false;
}

static void write_out(Partition *partition, Term sum) {
    for (; !term_is_long(length_of(sum), 1);
         sum = normalise(sum_over(sum, sum->args[0], plus(sum->args[1], -1)))) {
        Term last = normalise(sum_over(sum, sum->args[1], sum->args[1]));
        define(partition, sum, lemma_split(sum, sum->args[1]));
        define(partition, last, lemma_single(last));
    }
    define(partition, sum, lemma_single(sum));
}

// Whether lemmas reduce the sum to other terms, whatever the other sums are.
static bool is_reduced(Partition *partition, Term sum) {
    Term length = length_of(sum);
    if (rational_sign(model_value(partition->solver, length)) <= 0) {
        define(partition, sum, lemma_empty(sum));
        return true;
    }
    unsigned *reduced = solver_counter(partition->solver, sum, "reduced");
    if (solver_visits(partition->solver, sum, "reduce"))
        return *reduced;
    bool is_short = is_small_integer(length, SHORT_RANGE);
    if (is_short)
        write_out(partition, sum);
    else if (!sum->args[2]->loose)
        define(partition, sum, lemma_power(partition->solver, sum));
    *reduced = is_short || remove_exception(partition, sum);
    return *reduced;
}

static void add_cut(Partition *partition, Term start) {
    EACH_VALUE(cut, partition->cuts)
        if (model_agrees(partition->solver, cut, start))
            return;
    APPEND(partition->cuts, start);
}

static void add_cuts_of(Partition *partition, Term sum) {
    add_cut(partition, sum->args[0]);
    add_cut(partition, plus(sum->args[1], 1));
    Term index = index_for(partition->solver, sum);
    EACH_VALUE(test, tests_of(summand_at(sum, index), index)) {
        Term gap = difference_of(test), root = solved_for(gap, index);
        bool rises = mpq_sgn(polynomial_coefficient(polynomial_of(gap), index)->number) > 0;
        if (test->kind == EQUAL || rises)
            add_cut(partition, root);
        if (test->kind == EQUAL || !rises)
            add_cut(partition, plus(root, 1));
    }
}

// Whether there is a cut that is not one of its ends.
static bool split(Partition *partition, Term sum) {
    Term low = sum->args[0], past = plus(sum->args[1], 1);
    EACH_VALUE(cut, partition->cuts)
        if (cut != low && cut != past && model_holds(partition->solver, between(low, cut, past))) {
            define(partition, sum, lemma_split(sum, cut));
            return true;
        }
    return false;
}

static Partition partition_of(Solver *solver) {
    Partition partition = {.solver = solver};
    EACH_VALUE(atom, solver_by_age(solver, solver_scene(solver)->atoms))
        if (solver_explores(solver, atom) && partition.sums.count < MOST_SUMS)
            APPEND(partition.sums, atom);
    Terms rest = {0};
    EACH_VALUE(sum, partition.sums)
        if (!is_reduced(&partition, sum))
            APPEND(rest, sum);
    EACH_VALUE(sum, rest)
        add_cuts_of(&partition, sum);
    EACH_VALUE(sum, rest) {
        if (split(&partition, sum))
            continue;
        if (model_agrees(solver, sum->args[0], sum->args[1]))
            define(&partition, sum, lemma_single(sum));
        else
            APPEND(partition.pieces, sum);
    }
    return partition;
}

static void offer_summation(Partition *partition, Summation summation) {
    if (is_open(partition->solver, summation_formula(summation)))
        define(partition, summation.sums.items[0].term,
               lemma_summation(partition->solver, summation));
}

// `shape` is a formula in the first holes.
static void offer_multiplied(Partition *partition, Term shape, Terms products) {
    Solver *solver = partition->solver;
    Terms holes = {0};
    while (holes.count < products.count)
        APPEND(holes, lemma_hole(solver, holes.count, SORT_REAL));
    if (is_open(solver, substitute(shape, holes.count, holes.items, products.items)))
        define(partition, products.items[0], lemma_multiplied(solver, shape, holes, products));
}

// That a is equal to b, or at least b, if their summands are.
static void offer_comparison(Partition *partition, Term a, Kind relation, Term b) {
    if (a->kind != b->kind || a->args[0] != b->args[0] || a->args[1] != b->args[1])
        return;
    Term x = lemma_hole(partition->solver, 0, SORT_REAL),
         y = lemma_hole(partition->solver, 1, SORT_REAL);
    if (a->kind == SUM)
        offer_summation(partition, (Summation){MULTIPLES({term_long(1), a}, {term_long(-1), b}),
                                               term_long(0), relation});
    else
        offer_multiplied(partition,
                         relation == EQUAL ? TERM(EQUAL, x, y) : between(term_long(0), y, x),
                         LISTED(a, b));
}

// Within a piece, each test of the index has one outcome.
static void decide_tests(Partition *partition, Term piece) {
    Term index = index_for(partition->solver, piece), summand = summand_at(piece, index);
    Terms tests = tests_of(summand, index), outcomes = {0};
    EACH_VALUE(test, tests)
        APPEND(outcomes, term_truth(model_holds(partition->solver,
                                                substitute_one(test, index, piece->args[0]))));
    Term plain =
        with_summand(piece, index, substitute(summand, tests.count, tests.items, outcomes.items));
    if (tests.count)
        offer_comparison(partition, piece, EQUAL, plain);
}

void lemmas_on_sums(Solver *solver) {
    Partition partition = partition_of(solver);
    if (partition.added)
        return;
    EACH(piece, partition.pieces) {
        decide_tests(&partition, *piece);
        for (const Term *older = partition.pieces.items; older != piece; older++)
            offer_comparison(&partition, *piece, EQUAL, *older);
    }
}

// A number in the index, as a combination of sums of its monomials over the piece's range.
static Summation by_monomials(Term piece, Term index, Term number, Kind relation) {
    Summation summation = {.each = term_long(0), .relation = relation};
    EACH_VALUE(monomial, polynomial_of(number)) {
        Term fixed = monomial.coefficient, varying = term_long(1);
        for (size_t i = 0; i < product_degree(monomial.product); i++) {
            Term factor = product_factor(monomial.product, i);
            Term *side = occurs(index, factor) ? &varying : &fixed;
            *side = TERM(MULTIPLY, *side, factor);
        }
        if (varying->kind == NUMBER)
            summation.each = TERM(ADD, summation.each, fixed);
        else
            APPEND(summation.sums,
                   (Multiple){fixed, normalise(with_summand(piece, index, varying))});
    }
    return summation;
}

static bool is_power_of_index(Term summand) {
    return summand->kind == BOUND ||
           (summand->kind == MULTIPLY &&
            EVERY(factor, term_arguments(summand), factor->kind == BOUND));
}

static void distribute(Partition *partition, Term piece) {
    Term index = index_for(partition->solver, piece);
    Summation parts = by_monomials(piece, index, summand_at(piece, index), EQUAL);
    if (EVERY(part, parts.sums, is_power_of_index(part.term->args[2])))
        define(partition, piece, lemma_polynomial(piece, index));
    if (!parts.sums.count || parts.sums.items[0].term == piece)
        return;
    APPEND(parts.sums, (Multiple){term_long(-1), piece});
    define(partition, piece, lemma_summation(partition->solver, parts));
}

// Lets the index be that of a cell or the argument of a call, if it is none yet.
static void align(Partition *partition, Term piece) {
    Term index = index_for(partition->solver, piece), image = NULL;
    SCOPED Terms lookups = subterms_where(summand_at(piece, index), is_lookup);
    EACH_VALUE(lookup, lookups)
        EACH_VALUE(operand, operands_of(lookup)) {
            if (operand == index)
                return;
            Term slope = polynomial_coefficient(polynomial_of(operand), index);
            if (!image && is_small_integer(slope, 1) && solved_for(operand, index))
                image = operand;
        }
    if (image)
        define(partition, piece, lemma_reindexed(piece, index, image));
}

// A whole number that the mean of the summands passes in the model is a bound worth trying.
static void bound_summands(Partition *partition, Term piece) {
    Solver *solver = partition->solver;
    Rational mean =
        rational_divide(model_value(solver, piece), model_value(solver, length_of(piece)));
    bool tries_mean =
        solver_visits(solver, piece, "mean") < MOST_MEANS * (1 + solver_effort(solver));
    for (int sign = -1; sign <= 1; sign += 2) {
        Multiples sums = MULTIPLES({term_long(sign), piece});
        offer_summation(partition, (Summation){sums, term_long(0), AT_LEAST});
        Term floor = rational_term(rational_floor(rational_multiply(rational(sign), mean)));
        if (tries_mean)
            offer_summation(partition,
                            (Summation){sums, term_minus(term_long(-1), floor), AT_LEAST});
    }
}

static void bound_factors(Partition *partition, Term piece) {
    Term x = lemma_hole(partition->solver, 0, SORT_REAL), zero = term_long(0), one = term_long(1);
    EACH_VALUE(shape,
               LISTED(TERM(AT_LEAST, x, zero), TERM(GREATER, x, zero), TERM(AT_LEAST, x, one),
                      TERM(UNEQUAL, x, zero), between(zero, x, one), TERM(EQUAL, x, one)))
        offer_multiplied(partition, shape, LISTED(piece));
}

// Adds up the comparisons of a universal fact that speak only of the summands of pieces.
static void add_up(Partition *partition, Term piece, Term universal) {
    Term index = index_for(partition->solver, TERM(ADD, piece, term_indicator(universal)));
    spend_on_rewriting(universal);
    SCOPED Terms comparisons =
        subterms_where(normalise(term_open(universal->args[0], 1, &index)), term_is_comparison);
    EACH_VALUE(comparison, comparisons) {
        Term gap = difference_of(comparison), opposite = TERM(NEGATE, gap);
        bool strict = comparison->kind != EQUAL && gap->sort == SORT_INTEGER;
        EACH_VALUE(side, LISTED(gap, plus(opposite, -strict))) {
            Summation summation = by_monomials(piece, index, side, comparison->kind);
            bool known = summation.sums.count && summation.sums.items[0].term == piece;
            EACH_VALUE(part, summation.sums)
                known = known && terms_contain(partition->pieces, part.term);
            if (known)
                offer_summation(partition, summation);
        }
    }
}

// Cuts around each summand that the question itself speaks of.
static void isolate_summands(Partition *partition, Term piece, Terms atoms) {
    Term index = index_for(partition->solver, piece);
    SCOPED Terms patterns = subterms_where(summand_at(piece, index), is_lookup);
    EACH_VALUE(pattern, patterns)
        EACH_VALUE(atom, atoms)
            for (size_t i = atom->kind == CELL; same_operator(atom, pattern) && i < atom->count;
                 i++) {
                Term point = is_number(atom->args[i])
                                 ? solved_for(term_minus(pattern->args[i], atom->args[i]), index)
                                 : NULL;
                if (point && model_holds(partition->solver,
                                         between(piece->args[0], point, piece->args[1]))) {
                    define(partition, piece,
                           lemma_split(piece, point == piece->args[0] ? plus(point, 1) : point));
                    return;
                }
            }
}

// The atoms that the scene had when this was first asked. Later ones come from lemmas.
static Terms first_atoms(Solver *solver) {
    bool is_first = !solver_visits(solver, term_truth(true), "first atoms");
    Terms atoms = {0};
    EACH_VALUE(atom, solver_scene(solver)->atoms) {
        unsigned *mark = solver_counter(solver, atom, "first atom");
        *mark |= is_first;
        if (*mark)
            APPEND(atoms, atom);
    }
    return atoms;
}

static void estimate(Partition *partition, Term piece) {
    EACH_VALUE(other, partition->pieces)
        if (other != piece)
            offer_comparison(partition, piece, AT_LEAST, other);
    if (piece->kind == PRODUCT) {
        bound_factors(partition, piece);
        return;
    }
    distribute(partition, piece);
    if (partition->sums.count > 1)
        align(partition, piece);
    bound_summands(partition, piece);
    EACH_VALUE(fact, solver_scene(partition->solver)->facts)
        if (fact->kind == FORALL)
            add_up(partition, piece, fact);
}

void lemmas_on_summands(Solver *solver) {
    Partition partition = partition_of(solver);
    Terms atoms = partition.pieces.count ? first_atoms(solver) : NO_TERMS;
    EACH_VALUE(piece, partition.pieces)
        estimate(&partition, piece);
    for (size_t i = 0; !partition.added && i < partition.pieces.count; i++)
        isolate_summands(&partition, partition.pieces.items[i], atoms);
    if (partition.added)
        solver_progressed(solver);
    EACH_VALUE(piece, partition.pieces)
        if (!partition.added &&
            is_small_integer(model_literal(solver, length_of(piece)), SHORT_RANGE) &&
            solver_visits(solver, term_truth(true), "peel") <
                MOST_PEELINGS * (1 + solver_effort(solver)))
            define(&partition, piece, lemma_split(piece, piece->args[1]));
}
