// Builds the steps that a refutation needs, and no others.
//
// A learned clause leaves out what is settled before any decision, but a step must be valid on its
// own. So it gets those literals as hypotheses, or if they are many, one conjunction of all that
// the proof uses and that were settled by then.
#include "proof/rules.h"
#include "solver/core/ring.h"
#include "solver/core/state.h"

enum { MOST_SETTLED_LITERALS = 8 };

typedef struct {
    Solver *solver;
    Clauses used;   // by the last step
    Term *prefixes; // for each horizon, if it has been asked for
} ProofRecorder;

static void use_clause(ProofRecorder *derivation, Clause *clause);

static void use_reason(ProofRecorder *derivation, Literal literal) {
    Clause *reason = search_reason(derivation->solver, literal);
    if (reason)
        use_clause(derivation, reason);
}

static void need_premises(ProofRecorder *derivation, Clause *clause) {
    if (clause->needed)
        return;
    clause->needed = true;
    Solver *solver = derivation->solver;
    EACH(literal, clause->settled) {
        proposition_of(solver, *literal)->stamp = solver->stamp;
        use_reason(derivation, *literal);
    }
    EACH(premise, clause->premises)
        need_premises(derivation, *premise);
}

static void use_clause(ProofRecorder *derivation, Clause *clause) {
    if (clause->used)
        return;
    clause->used = true;
    need_premises(derivation, clause);
    EACH(literal, clause->literals)
        use_reason(derivation, *literal);
    APPEND(derivation->used, clause);
}

// The same gap, with what is subtracted moved to the other side.
static Term balanced(Kind relation, Term side, Rational limit) {
    Vector gap = ring_of(side);
    vector_add(&gap, rational(-1), ring_constant(limit));
    return side->kind == ADD ? ring_comparison(gap, relation)
                             : TERM(relation, side, rational_term(limit));
}

static Term denial(Term inequality) {
    static const Kind opposites[] = {
        [LESS] = AT_LEAST, [AT_MOST] = GREATER, [GREATER] = AT_MOST, [AT_LEAST] = LESS};
    Rational limit = rational_of(inequality->args[1]);
    if (inequality->args[0]->sort != SORT_INTEGER)
        return balanced(opposites[inequality->kind], inequality->args[0], limit);
    bool upper = inequality->kind == AT_MOST;
    return balanced(upper ? AT_LEAST : AT_MOST, inequality->args[0],
                    rational_add(limit, rational(upper ? 1 : -1)));
}

// People read `a, b |- c` more easily than `a, b, not c |-`. For c, an inequality of the goal is
// best, and else the newest.
static const WeightedBound *likely_goal(const Solver *solver, WeightedBounds conflict) {
    const WeightedBound *goal = NULL;
    uint64_t best = 0;
    EACH(weighted, conflict) {
        Literal reason = weighted->bound.reason;
        bool in_goal = reason / 2 >= solver->goal_start && reason / 2 < solver->goal_end;
        uint64_t rank = (uint64_t)in_goal << 32 | reason;
        if (rank > best && bound_formula(solver, *weighted)->kind != EQUAL) {
            best = rank;
            goal = weighted;
        }
    }
    return goal;
}

static Step arithmetic_step(const Solver *solver, WeightedBounds conflict) {
    Claim claim = claim_clause(NO_TERMS, NO_TERMS);
    Terms multipliers = {0};
    const WeightedBound *goal = likely_goal(solver, conflict);
    EACH(weighted, conflict) {
        if (weighted == goal)
            continue;
        Term formula = bound_formula(solver, *weighted);
        bool reversed = formula->kind == EQUAL && weighted->side == UPPER;
        PUSH(claim.hypotheses,
             balanced(formula->kind, formula->args[0], weighted->bound.level.real));
        PUSH(multipliers, rational_term(reversed ? rational_negate(weighted->multiplier)
                                                 : weighted->multiplier));
    }
    if (goal) {
        PUSH(claim.alternatives, denial(bound_formula(solver, *goal)));
        PUSH(multipliers, rational_term(goal->multiplier));
    }
    return rule_arithmetic(claim, multipliers);
}

static void inherit_settled(Clause *clause, const Clause *premise) {
    EACH_VALUE(literal, premise->settled)
        if (clause->settled.count <= MOST_SETTLED_LITERALS &&
            !SOME(present, clause->settled, present == literal))
            APPEND(clause->settled, literal);
}

static void write_literals(const Solver *solver, Literals literals, Claim *claim) {
    EACH(literal, literals) {
        if (*literal == NEVER)
            continue;
        Terms *side = *literal & 1 ? &claim->hypotheses : &claim->alternatives;
        PUSH(*side, proposition_of(solver, *literal)->formula);
    }
}

static Term settled_before(ProofRecorder *derivation, size_t horizon) {
    const Solver *solver = derivation->solver;
    size_t from = horizon;
    while (from && !derivation->prefixes[from])
        from--;
    Terms conjuncts = {0};
    if (from)
        APPEND(conjuncts, derivation->prefixes[from]);
    for (; from < horizon; from++)
        if (proposition_of(solver, solver->trail.items[from])->stamp == solver->stamp)
            APPEND(conjuncts, literal_formula(solver, solver->trail.items[from]));
    derivation->prefixes[horizon] = term_make(AND, conjuncts.count, conjuncts.items);
    return derivation->prefixes[horizon];
}

static Step step_of(ProofRecorder *derivation, Clause *clause) {
    if (!clause->step && clause->conflict.count)
        clause->step = arithmetic_step(derivation->solver, clause->conflict);
    if (clause->step || !clause->premises.count)
        return clause->step;
    Steps uses = {0};
    EACH(premise, clause->premises) {
        Step step = step_of(derivation, *premise);
        if (step)
            PUSH(uses, step);
        inherit_settled(clause, *premise);
    }
    if (clause->premises.count == 1 && uses.count) {
        clause->step = uses.items[0];
        release((void *)uses.items);
        return clause->step;
    }
    Claim claim = claim_clause(NO_TERMS, NO_TERMS);
    if (clause->settled.count > MOST_SETTLED_LITERALS)
        PUSH(claim.hypotheses, settled_before(derivation, clause->horizon));
    else
        write_literals(derivation->solver, clause->settled, &claim);
    write_literals(derivation->solver, clause->literals, &claim);
    clause->step = rule_resolution(claim, uses);
    return clause->step;
}

Steps derivation_steps(Solver *solver) {
    ProofRecorder derivation = {.solver = solver,
                                .prefixes = scratch(solver->trail.count + 1, sizeof(Term))};
    solver->stamp++;
    use_clause(&derivation, solver->refutation);

    Steps steps = {0};
    Map *listed = scratch_map();
    EACH(clause, derivation.used) {
        Step step = step_of(&derivation, *clause);
        if (step && map_mark(listed, step->id))
            PUSH(steps, step);
    }
    return steps;
}
