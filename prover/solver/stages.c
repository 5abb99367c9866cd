#include "solver/stages.h"

#include "solver/core/state.h"
#include "solver/solver.h"

enum { ROUNDS_FOR_PROOF = 4, SPLITS_BETWEEN_ALGEBRA = 12 };

typedef enum {
    STAGE_DEFINITIONS,   // finitely many for each term; the values of integers may be fractions
    STAGE_PLAIN_ALGEBRA, // before splits and guesses, which would make its lemmas less general
    STAGE_INTEGERS,
    STAGE_SHORTCUTS, // finitely many too; from here on, all integers have whole values
    STAGE_RANGES,    // quantifiers and sums, by the terms that the scene has
    STAGE_OPEN,      // may go on for ever
    STAGE_POINTS,    // tries single values; runs if the open stage is silent, and else now and then
} Stage;

typedef struct {
    Strategy strategy;
    void (*run)(Solver *solver);
    Stage stage;
} LemmaRow;

static const LemmaRow rows[] = {
    {{"disequalities", "splits a != b into < and >"}, lemmas_on_disequalities, STAGE_DEFINITIONS},
    {{"calls", "unfolds named functions"}, lemmas_on_calls, STAGE_DEFINITIONS},
    {{"division", "defines quotients, remainders and inverses"},
     lemmas_on_division,
     STAGE_DEFINITIONS},
    {{"power-identities", "relates powers by the laws of exponents"},
     lemmas_on_power_identities,
     STAGE_DEFINITIONS},
    {{"expansions", "multiplies out powers that were kept whole"},
     lemmas_on_expansions,
     STAGE_DEFINITIONS},
    {{"witnesses", "names a witness of a false forall"}, lemmas_on_witnesses, STAGE_DEFINITIONS},
    {{"call-chains", "follows equations through nested calls"},
     lemmas_on_chains_of_calls,
     STAGE_DEFINITIONS},
    {{"congruence", "equal arguments give equal values"}, lemmas_on_congruence, STAGE_DEFINITIONS},
    {{"equal-residues", "relates remainders by one modulus"},
     lemmas_on_equal_residues,
     STAGE_DEFINITIONS},
    {{"fields", "turns masks and shifts into arithmetic on fields"},
     lemmas_on_fields,
     STAGE_DEFINITIONS},
    {{"xor-equations", "solves linear systems of xors"},
     lemmas_on_xor_equations,
     STAGE_DEFINITIONS},
    {{"horner", "takes a factor out of a sum of falling powers"},
     lemmas_by_horner,
     STAGE_DEFINITIONS},
    {{"bit-identities", "compares words of known width bit by bit"},
     lemmas_on_bit_identities,
     STAGE_PLAIN_ALGEBRA},
    {{"congruences", "reduces polynomials and powers modulo a number"},
     lemmas_on_congruences,
     STAGE_PLAIN_ALGEBRA},
    {{"subgroups", "tries an element of a given order"}, lemmas_on_subgroups, STAGE_PLAIN_ALGEBRA},
    {{"plain-algebra", "multiplies facts before any split"},
     lemmas_by_plain_algebra,
     STAGE_PLAIN_ALGEBRA},
    {{"integers", "cuts off fractional values of integers"}, lemmas_on_integers, STAGE_INTEGERS},
    {{"primes", "certifies that a number is prime, or is not"}, lemmas_on_primes, STAGE_SHORTCUTS},
    {{"whole-powers", "a power of an integer is a multiple of it"},
     lemmas_on_whole_powers,
     STAGE_SHORTCUTS},
    {{"growth", "a power outgrows its exponent"}, lemmas_on_growth, STAGE_SHORTCUTS},
    {{"coincidences", "congruence, for arguments equal by chance"},
     lemmas_on_coincidences,
     STAGE_SHORTCUTS},
    {{"small-residues", "reduces factors by a small modulus"},
     lemmas_on_small_residues,
     STAGE_SHORTCUTS},
    {{"powers", "estimates and orders powers"}, lemmas_on_powers, STAGE_SHORTCUTS},
    {{"conflicts", "instantiates a forall where known cells and calls break it"},
     lemmas_on_conflicts,
     STAGE_RANGES},
    {{"pieces", "cuts sums and products, and equates their pieces"}, lemmas_on_sums, STAGE_RANGES},
    {{"summands", "bounds and distributes sums and products"}, lemmas_on_summands, STAGE_OPEN},
    {{"binders", "congruence, for sums and quantifiers"}, lemmas_on_binders, STAGE_OPEN},
    {{"instances", "instantiates a true forall"}, lemmas_on_instances, STAGE_OPEN},
    {{"xor", "bounds an xor, and splits it into bits"}, lemmas_on_xor, STAGE_OPEN},
    {{"word-equations", "equates the bits of equal words"}, lemmas_on_equal_words, STAGE_OPEN},
    {{"and-or", "bounds & and bitor, and ties them to sums"}, lemmas_on_and_or, STAGE_OPEN},
    {{"words", "cuts the words of a fact into fields, then bits"}, lemmas_on_words, STAGE_OPEN},
    {{"polynomials", "bounds products by algebra and by tangents"},
     lemmas_on_polynomials,
     STAGE_OPEN},
    {{"factors", "fixes factors to make products linear"}, lemmas_on_factors, STAGE_POINTS},
    {{"points", "evaluates operators at the model's values"}, lemmas_on_points, STAGE_POINTS},
};

static size_t count_news(const Solver *solver) {
    return solver->new_lemmas.count + solver->new_preferences.count;
}

static StrategyOutcome call(const void *row, void *solver) {
    size_t before = count_news(solver);
    ((const LemmaRow *)row)->run(solver);
    return count_news(solver) > before ? OUTCOME_PROGRESS : OUTCOME_NOTHING;
}

const StrategyTable lemma_strategies = {"side condition", STRATEGY_ROWS(rows), call, true};

static void run_row(Solver *solver, size_t row) {
    strategy_run(solver->context, &(StrategyGoal){&lemma_strategies, .data = solver}, row);
}

static bool run_stage(Solver *solver, Stage stage) {
    for (size_t row = 0; row < LENGTH(rows); row++)
        if (rows[row].stage == stage)
            run_row(solver, row);
    return count_news(solver);
}

static void run_algebra(Solver *solver) {
    for (size_t row = 0; row < LENGTH(rows); row++)
        if (rows[row].run == lemmas_on_polynomials)
            run_row(solver, row);
}

bool lemmas_definitions(Solver *solver) {
    return run_stage(solver, STAGE_DEFINITIONS);
}

bool lemmas_refinements(Solver *solver) {
    if (run_stage(solver, STAGE_PLAIN_ALGEBRA))
        return true;
    if (run_stage(solver, STAGE_INTEGERS)) {
        // Splits can go on for ever where only algebra sees the contradiction.
        if (++solver->splits_in_a_row % SPLITS_BETWEEN_ALGEBRA == 0)
            run_algebra(solver);
        return true;
    }
    solver->splits_in_a_row = 0;
    if (run_stage(solver, STAGE_SHORTCUTS) || run_stage(solver, STAGE_RANGES)) {
        // An old split can keep the values on a ray, along which each needs its own lemma.
        solver->restarts |= ++solver->shortcut_rounds % ROUNDS_IN_CYCLE == 0;
        return true;
    }
    size_t round = solver->open_rounds++ % ROUNDS_IN_CYCLE;
    bool answered = (round < ROUNDS_FOR_PROOF && run_stage(solver, STAGE_OPEN)) ||
                    run_stage(solver, STAGE_POINTS) ||
                    (round >= ROUNDS_FOR_PROOF && run_stage(solver, STAGE_OPEN));
    solver->restarts |= round == ROUNDS_IN_CYCLE - 1;
    return answered;
}
