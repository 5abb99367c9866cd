#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "solver/solver.h"
#include "solver/state.h"

// Each cycle of rounds first looks for a proof, then for a model, and then drops its decisions.
enum {
    ROUNDS_IN_CYCLE = 8,
    ROUNDS_FOR_PROOF = 4,
    GOOD_ROUNDS_AS_ONE = 4,
    SPLITS_BETWEEN_ALGEBRA = 12
};

typedef enum {
    STAGE_DEFINITIONS,   // finitely many for each term; the values of integers may be fractions
    STAGE_PLAIN_ALGEBRA, // before splits and guesses, which would make its lemmas less general
    STAGE_INTEGERS,
    STAGE_SHORTCUTS, // finitely many too; from here on, all integers have whole values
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
    {{"xor-equations", "solves linear systems of xors"},
     lemmas_on_xor_equations,
     STAGE_DEFINITIONS},
    {{"plain-algebra", "multiplies facts before any split"},
     lemmas_by_plain_algebra,
     STAGE_PLAIN_ALGEBRA},
    {{"integers", "cuts off fractional values of integers"}, lemmas_on_integers, STAGE_INTEGERS},
    {{"whole-powers", "a power of an integer is a multiple of it"},
     lemmas_on_whole_powers,
     STAGE_SHORTCUTS},
    {{"growth", "a power outgrows its exponent"}, lemmas_on_growth, STAGE_SHORTCUTS},
    {{"coincidences", "congruence, for arguments equal by chance"},
     lemmas_on_coincidences,
     STAGE_SHORTCUTS},
    {{"variable-divisors", "tries small quotients"}, lemmas_on_variable_divisors, STAGE_SHORTCUTS},
    {{"small-residues", "reduces factors by a small modulus"},
     lemmas_on_small_residues,
     STAGE_SHORTCUTS},
    {{"powers", "estimates and orders powers"}, lemmas_on_powers, STAGE_SHORTCUTS},
    {{"binders", "congruence, for sums and quantifiers"}, lemmas_on_binders, STAGE_OPEN},
    {{"instances", "instantiates a true forall"}, lemmas_on_instances, STAGE_OPEN},
    {{"xor", "bounds an xor, and splits it into bits"}, lemmas_on_xor, STAGE_OPEN},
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
    if (run_stage(solver, STAGE_SHORTCUTS)) {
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

void solver_progressed(Solver *solver) {
    if (solver->open_rounds % ROUNDS_IN_CYCLE && ++solver->good_rounds % GOOD_ROUNDS_AS_ONE)
        solver->open_rounds--;
}

unsigned solver_effort(const Solver *solver) {
    return solver->effort;
}

Claim lemma_clause(Terms hypotheses, Terms alternatives) {
    spend(20);
    return claim_clause(terms_of(hypotheses.count, hypotheses.items),
                        terms_of(alternatives.count, alternatives.items));
}

Claim lemma_implication(Term condition, Term result) {
    return lemma_clause(condition->kind == TRUTH ? NO_TERMS : LISTED(condition), LISTED(result));
}

bool lemma_define(Solver *solver, Term owner, Step lemma) {
    uint64_t key = owner ? hash_mix(2, owner->id) : 0;
    EACH(hypothesis, lemma->claim.hypotheses)
        key += hash_mix(hash_mix(0, normalise(*hypothesis)->id), 0);
    EACH(alternative, lemma->claim.alternatives)
        key += hash_mix(hash_mix(0, normalise(*alternative)->id), 1);
    spend(20 * (lemma->claim.hypotheses.count + lemma->claim.alternatives.count));
    if (map_get(solver->lemmas_seen, key | 1))
        return false;
    map_put(solver->lemmas_seen, key | 1, lemma);
    APPEND(solver->new_lemmas, (Lemma){lemma, owner});
    return true;
}

bool lemma_add(Solver *solver, Step lemma) {
    return lemma_define(solver, NULL, lemma);
}

bool model_violates(Solver *solver, Step lemma) {
    EACH(hypothesis, lemma->claim.hypotheses)
        if (!model_holds(solver, *hypothesis))
            return false;
    EACH(alternative, lemma->claim.alternatives)
        if (model_holds(solver, *alternative))
            return false;
    return true;
}

bool lemma_offer(Solver *solver, Step lemma) {
    return model_violates(solver, lemma) && lemma_add(solver, lemma);
}

bool solver_prefer(Solver *solver, Term formula) {
    Term normal = normalise(formula), atom = without_negation(normal);
    uint32_t index = index_get(solver->proposition_of, atom->id);
    spend(20);
    if (atom->kind == FALSITY || (index != NO_COLUMN && literal_value(solver, 2 * index)))
        return false;
    EACH(preferred, solver->new_preferences)
        if (*preferred == normal)
            return false;
    APPEND(solver->new_preferences, normal);
    return true;
}

unsigned *solver_counter(Solver *solver, Term term, const char *topic) {
    uint64_t key = hash_mix(0, term->id);
    for (; *topic; topic++)
        key = hash_mix(key, (unsigned char)*topic);
    key |= 1;
    unsigned *count = map_get(solver->visits, key);
    spend(1);
    if (!count) {
        count = scratch(1, sizeof *count);
        map_put(solver->visits, key, count);
    }
    return count;
}

unsigned solver_visits(Solver *solver, Term term, const char *topic) {
    return (*solver_counter(solver, term, topic))++;
}

Term lemma_hole(Solver *solver, size_t index, Sort sort) {
    typedef Terms Holes[2];
    Terms *holes = *CONTEXT_LOCAL(solver->context, Holes) + (sort == SORT_REAL);
    while (holes->count <= index)
        PUSH(*holes, fresh_variable(&solver->context->source->scope, "hole", sort));
    return holes->items[index];
}

Step lemma_congruence(Term pattern, Terms holes, Terms lefts, Terms rights) {
    Terms hypotheses = {0};
    Changes changes = {0};
    for (size_t i = 0; i < holes.count; i++) {
        APPEND(changes, (Change){holes.items[i], lefts.items[i], rights.items[i]});
        if (lefts.items[i] != rights.items[i])
            APPEND(hypotheses, TERM(EQUAL, lefts.items[i], rights.items[i]));
    }
    spend_on_rewriting(pattern);
    Term left = substitute(pattern, holes.count, holes.items, lefts.items);
    Term right = substitute(pattern, holes.count, holes.items, rights.items);
    return rule_congruence(lemma_clause(hypotheses, LISTED(sameness(left, right))), NO_STEPS,
                           pattern, changes);
}

Step lemma_replacing(Solver *solver, Term term, const Term *others) {
    Terms holes = {0}, lefts = {0}, rights = {0}, arguments = {0};
    for (size_t i = 0; i < term->count; i++) {
        Term own = term->args[i];
        // The checker puts no state into a pattern that holds a probability.
        if (own == others[i] && !(own->traits & (READS_MEASURE | HAS_PRETERM))) {
            APPEND(arguments, own);
            continue;
        }
        APPEND(arguments, lemma_hole(solver, holes.count,
                                     own->sort == others[i]->sort ? own->sort : SORT_REAL));
        APPEND(holes, arguments.items[i]);
        APPEND(lefts, own);
        APPEND(rights, others[i]);
    }
    return lemma_congruence(term_rebuild(term, arguments.items), holes, lefts, rights);
}

Step lemma_trichotomy(Term a, Term b) {
    return rule_trichotomy(
        lemma_clause(NO_TERMS, LISTED(TERM(LESS, a, b), TERM(EQUAL, a, b), TERM(GREATER, a, b))),
        NO_STEPS, a, b);
}
