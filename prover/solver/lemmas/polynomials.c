// Products that the model gets wrong. Algebra tries to refute the assignment outright. If it
// cannot, the signs of factors are split on, and then the products are hemmed in by their tangent
// planes.
#include "solver/nonlinear/nonlinear.h"

#include "algebra/formulas.h"
#include "algebra/literal.h"

enum {
    MOST_SPLITS = 8,
    MOST_SEEDS = 40,
    FINEST_GRID = 64,
    HIGH_DEGREE = 4,
    FAILURES_BETWEEN_PROGRAMS = 4,
    FEW_VALUES = 8,
    PATIENCE = 3,
    FIRST_ALLOWANCE = 40000
};

static bool is_wrong(Solver *solver, Term product) {
    Rational value = rational(1);
    for (size_t i = 0; i < product->count; i++)
        value = rational_multiply(value, model_value(solver, product->args[i]));
    return !rational_equal(value, model_value(solver, product));
}

// Exponentials are among them where two have a product in common, as 2^n and (1/2)^n do.
static Terms seeds_of(Solver *solver) {
    Terms seeds = {0};
    const Scene *scene = solver_scene(solver);
    EACH_VALUE(product, scene->products)
        if (seeds.count < MOST_SEEDS && is_wrong(solver, product))
            APPEND(seeds, product);
    EACH_VALUE(atom, scene->atoms) {
        if (atom->kind != POWER || atom->args[0]->kind != NUMBER || atom->args[1]->kind == NUMBER)
            continue;
        EACH_VALUE(other, scene->atoms)
            if (other->kind == POWER && other != atom && other->args[1] == atom->args[1] &&
                model_meaning(solver, atom) != model_literal(solver, atom))
                APPEND(seeds, atom);
    }
    return seeds;
}

// A disequality is of use only once its side is known.
static bool split_disequalities(Solver *solver) {
    bool added = false;
    EACH(fact, solver_scene(solver)->facts) {
        Term equation = without_negation(*fact);
        if (equation != *fact && equation->kind == EQUAL && !solver_visits(solver, *fact, "side"))
            added |=
                lemma_define(solver, *fact, lemma_trichotomy(equation->args[0], equation->args[1]));
    }
    return added;
}

// Far reaches are dear, so they are tried only after ever more failures.
static unsigned reach_after(unsigned failures) {
    return failures < 2 ? 1 : failures & (failures - 1) ? 0 : failures < 16 ? 2 : 3;
}

typedef struct {
    unsigned farthest;     // reach
    uint64_t allowance;    // of work, for one linear program
    bool halving_suffices; // where a box can be halved, no linear program is tried
    Narrowing narrowing;
} AlgebraPlan;

static uint64_t reserve_after(uint64_t allowance) {
    return work_left() - (allowance < work_left() / 6 ? allowance : work_left() / 6);
}

static Step refute(Solver *solver, PolynomialSystem *system, AlgebraPlan *attempt) {
    system_solve_equations(system);
    PolynomialSystem cleared = *system;
    bool differs = system_clear_denominators(&cleared);
    if (differs)
        system_solve_equations(&cleared);
    if (cleared.contradiction)
        return fact_lemma(solver, cleared.contradiction);
    // Linear programs give the shorter proofs, but at a high degree they are slow.
    bool is_high = MOST(fact, cleared.facts, ring_degree(fact->polynomial)) >= HIGH_DEGREE;
    Step lemma = is_high ? refute_on_box(solver, cleared.facts, &attempt->narrowing) : NULL;
    if (attempt->narrowing.comparisons.count && attempt->halving_suffices)
        return lemma;
    for (unsigned reach = 0; !lemma && reach <= attempt->farthest; reach++) {
        lemma = refute_by_products(solver, cleared.facts, reach, reserve_after(attempt->allowance));
        if (!lemma && differs && reach < 2)
            lemma = refute_by_products(solver, system->facts, reach,
                                       reserve_after(attempt->allowance / 2));
    }
    return lemma || is_high ? lemma : refute_on_box(solver, cleared.facts, &attempt->narrowing);
}

static size_t split_sign(Solver *solver, Term number) {
    int sign = rational_sign(model_value(solver, number));
    Term zero = term_long(0);
    if (sign)
        return solver_prefer(solver, TERM(sign > 0 ? GREATER : LESS, number, zero));
    return (size_t)solver_prefer(solver, TERM(AT_LEAST, number, zero)) +
           solver_prefer(solver, TERM(AT_MOST, number, zero));
}

static bool is_modulus(Solver *solver, Term atom) {
    return SOME(other, solver_scene(solver)->atoms, other->kind == MOD && other->args[1] == atom);
}

// Where a fact is x * c + d, the signs of x and c say much about it: if x is a modulus, or if c is
// linear.
static bool split_signs(Solver *solver, const PolynomialSystem *system, bool at_moduli) {
    size_t splits = 0;
    EACH(fact, system->facts)
        EACH(entry, (*fact)->polynomial) {
            Term product = ring_product(entry->index);
            for (size_t i = 0;
                 product->kind == MULTIPLY && i < product->count && splits < MOST_SPLITS; i++) {
                if (at_moduli && !is_modulus(solver, product->args[i]))
                    continue;
                Vector cofactor = ring_cofactor((*fact)->polynomial, product->args[i]);
                if (at_moduli || ring_degree(cofactor) == 1)
                    splits += split_sign(solver, ring_term(cofactor));
                if (!at_moduli && product->count > 2)
                    splits += split_sign(solver, product->args[i]);
            }
        }
    return splits > 0;
}

// The nearest multiple of 2^-precision that is below the value (side 1) or above it (side -1).
// Precision -1 stands for 0.
static Term grid_point(Rational value, int precision, int side) {
    if (precision < 0)
        return term_long(0);
    Rational scale = rational_of(TERM(MULTIPLY, term_long(side), power_of_two(precision)));
    return rational_term(rational_divide(rational_floor(rational_multiply(value, scale)), scale));
}

static bool offer_corner(Solver *solver, const Term factors[2], const int sides[2], int precision,
                         Kind relation) {
    Term gaps[2], signs[2], zero = term_long(0);
    for (size_t i = 0; i < 2; i++) {
        Term corner = grid_point(model_value(solver, factors[i]), precision, sides[i]);
        gaps[i] = sides[i] > 0 ? term_minus(factors[i], corner) : term_minus(corner, factors[i]);
        signs[i] = TERM(relation, gaps[i], zero);
    }
    Term result = TERM(relation, TERM(MULTIPLY, gaps[0], gaps[1]), zero);
    spend(100);
    if (!model_holds(solver, signs[0]) || !model_holds(solver, signs[1]) ||
        model_holds(solver, result))
        return false;
    if (gaps[0] == gaps[1] && relation == AT_LEAST)
        return lemma_add(solver,
                         rule_square(lemma_clause(NO_TERMS, LISTED(result)), NO_STEPS, gaps[0]));
    return lemma_add(solver, rule_product(lemma_clause(LISTED(signs[0], signs[1]), LISTED(result)),
                                          NO_STEPS, gaps[0], gaps[1]));
}

// At the simplest corner that cuts the model off, so that numbers stay short.
static void offer_tangents(Solver *solver, Term product) {
    const Term factors[] = {product->args[0], product_without(product, 0)};
    if (factors[1]->kind == MULTIPLY && is_wrong(solver, factors[1]))
        offer_tangents(solver, factors[1]);
    Rational meant =
        rational_multiply(model_value(solver, factors[0]), model_value(solver, factors[1]));
    int error = rational_compare(meant, model_value(solver, product));
    bool offered = !error;
    for (int precision = -1; !offered && precision <= FINEST_GRID;
         precision += precision > 0 ? precision : 1)
        for (int side = -1; side <= 1; side += 2) {
            const int sides[] = {side, side * error};
            offered |= offer_corner(solver, factors, sides, precision, AT_LEAST) ||
                       (precision < 0 && offer_corner(solver, factors, sides, precision, GREATER));
        }
}

// Only with the facts of the scene, and once for each set of them.
void lemmas_by_plain_algebra(Solver *solver) {
    Terms seeds = seeds_of(solver), facts = solver_scene(solver)->facts;
    if (!seeds.count || split_disequalities(solver))
        return;
    uint64_t hash = 0;
    EACH(fact, facts)
        hash += hash_mix(hash_mix(0, (*fact)->id), 0);
    if (solver_visits(solver, term_long((long)(hash >> 1)), "plain algebra"))
        return;
    // The more often it fails in a row, the more turns it leaves out.
    unsigned *failures = solver_counter(solver, term_long(0), "failures of plain algebra");
    if (solver_visits(solver, term_long(0), "turns of plain algebra") % (1 + *failures / PATIENCE))
        return;
    PolynomialSystem system = system_gather(solver, seeds, false);
    Step refutation = refute(
        solver, &system, &(AlgebraPlan){.allowance = FIRST_ALLOWANCE, .halving_suffices = true});
    *failures = refutation && lemma_add(solver, refutation) ? 0 : *failures + 1;
}

// A factor with few values takes them one by one.
static bool list_small_factors(Solver *solver, Terms seeds) {
    bool added = false;
    EACH(seed, seeds) {
        Term *factors = arguments_of(*seed);
        bool any = false;
        for (size_t i = 0; (*seed)->kind == MULTIPLY && i < (*seed)->count; i++)
            if (solver_has_few_values(solver, factors[i], FEW_VALUES)) {
                factors[i] = model_literal(solver, factors[i]);
                any = true;
            }
        added |= any && lemma_add(solver, lemma_replacing(solver, *seed, factors));
    }
    return added;
}

// Tells the search what the equations make of each product, if that has at most this degree.
static bool add_rewritings(Solver *solver, const PolynomialSystem *system, Terms seeds,
                           size_t degree) {
    bool added = false;
    EACH_VALUE(seed, seeds) {
        SignFact *rewritten = seed->kind == MULTIPLY ? system_rewrite(system, seed, degree) : NULL;
        added |= rewritten && lemma_add(solver, fact_lemma(solver, rewritten));
    }
    return added;
}

void lemmas_on_polynomials(Solver *solver) {
    Terms seeds = seeds_of(solver);
    if (!seeds.count || split_disequalities(solver))
        return;
    unsigned *failures = solver_counter(solver, term_long(0), "failures of algebra");
    PolynomialSystem system = system_gather(solver, seeds, true);
    AlgebraPlan attempt = {reach_after(*failures),
                           (uint64_t)FIRST_ALLOWANCE * (1 + *failures),
                           (*failures + 1) % FAILURES_BETWEEN_PROGRAMS != 0,
                           {.seeks_point = true}};
    Step refutation = refute(solver, &system, &attempt);
    if (refutation && lemma_add(solver, refutation)) {
        *failures /= 2;
        solver_progressed(solver);
        return;
    }
    ++*failures;
    if (add_rewritings(solver, &system, seeds, 1) || list_small_factors(solver, seeds) ||
        split_signs(solver, &system, true))
        return;
    bool halved = false;
    EACH(half, attempt.narrowing.comparisons)
        halved |= solver_prefer(solver, *half);
    if (halved)
        solver_progressed(solver);
    if ((halved && attempt.halving_suffices) || split_signs(solver, &system, false))
        return;
    if (add_rewritings(solver, &system, seeds, SIZE_MAX))
        return;
    EACH(seed, seeds)
        if ((*seed)->kind == MULTIPLY)
            offer_tangents(solver, *seed);
}
