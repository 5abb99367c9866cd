// The state of the search, which the solver's core shares.
#pragma once

#include "base/bindings.h"
#include "base/context.h"
#include "numeric/simplex.h"
#include "solver/core/lemmas.h"

// Twice the index of a proposition, plus one for its negation. Proposition 0 is `true`.
typedef uint32_t Literal;
typedef LIST(Literal) Literals;
enum { ALWAYS = 0, NEVER = 1 }; // the literals of `true` and `false`
enum { NO_COLUMN = INT32_MAX }; // no column's number

// A disjunction of literals, with its justification.
typedef struct Clause Clause;
typedef LIST(Clause *) Clauses;

// One that has none of `step`, `conflict` and `premises` needs no step: it is given, or it says
// what a conjunction means.
struct Clause {
    Literals literals; // the first two are watched
    Step step;
    WeightedBounds conflict; // of a conflict between bounds
    Clauses premises;        // of a learned clause
    Literals settled;        // left out of a learned clause, as they are false before any decision
    size_t horizon;          // how many literals were settled when it was learned
    bool needed, used;
};

// `column relation limit`.
typedef struct {
    uint32_t column;
    Kind relation; // AT_LEAST, AT_MOST or EQUAL
    Rational limit;
} Comparison;

// A formula to which the search gives a truth value.
typedef struct {
    Term formula; // in normal form, and not a negation
    Literals conjuncts;
    Comparison comparison; // its column is NO_COLUMN if the formula is none
    uint32_t indicator;    // the column of [formula], or NO_COLUMN
    int value;             // 1, -1, or 0 if there is none
    uint32_t level, stamp;
    Clause *reason;
    // If its bound exists, that implied the value, and the reason is made on demand.
    WeightedBound cause;
    double activity;
    Clauses watchers[2];
} Proposition;

// What a column of the simplex stands for: a monomial, or a sum of those.
typedef struct {
    Term term;
    Vector definition;   // of a sum
    Indices comparisons; // the propositions about it, by their limits
    bool split;          // a module has preferred one of them
} Unknown;

// How far each list has been dealt with.
typedef struct {
    size_t trail, bounds, justified, required, conditions;
} ListPositions;

// A valid clause that a module has offered.
typedef struct {
    Step step;
    Term owner; // optional
} Lemma;

struct Solver {
    Context *context;
    void (*on_arrival)(Solver *solver, Term unknown);    // adds lemmas on a new atom or product
    Step (*prove_aside)(Context *context, Term formula); // quickly, as a question of its own
    unsigned effort;
    Terms assumptions;           // the formulas that a model must satisfy
    size_t goal_start, goal_end; // the propositions that only the goal has
    uint64_t allowance;          // the work that each term of the question earns
    LIST(Proposition) propositions;
    LIST(Unknown) unknowns;
    Simplex simplex;
    Map *proposition_of, *column_of; // from the id of a term

    Clauses required;     // get a true literal
    Clauses consequences; // need only hold in the model
    Clauses learned;
    Literals conditions; // of indicators and choices, which get a value
    Clause *refutation;

    Literals trail;
    LIST(ListPositions) levels; // as each decision found it
    ListPositions progress;
    size_t propagated, asserted, learned_left, learned_at_hulls, next_consequence;
    uint32_t stamp;
    double increment;

    Clauses given;
    Map *definitions; // from the id of an owner to its Clauses
    Map *lemmas_seen, *visits, *in_scene, *explanations;
    Scene scene;
    LIST(Lemma) new_lemmas;
    Terms new_preferences;
    bool restarts;        // before the preferences are tried
    Literals preferences; // the last is next
    unsigned probes;
    size_t rounds, open_rounds, good_rounds, shortcut_rounds, splits_in_a_row;
    size_t unfolded, unfold_ahead; // calls: so far, and how many more may be as they arrive
};

static inline Proposition *proposition_of(const Solver *solver, Literal literal) {
    return &solver->propositions.items[literal / 2];
}

static inline int literal_value(const Solver *solver, Literal literal) {
    return (literal & 1 ? -1 : 1) * proposition_of(solver, literal)->value;
}

// Maps hold indices as pointers. `index_get` gives NO_COLUMN for a key that is absent.
uint32_t index_get(const Map *map, uint64_t key);
void index_put(Map *map, uint64_t key, uint32_t index);

// In a forest of disjoint sets.
uint32_t root_of(uint32_t *parents, uint32_t index);

// encode.c: from terms to propositions, columns and clauses. These may backtrack.
Literal encode_formula(Solver *solver, Term formula);
Clause *encode_lemma(Solver *solver, Step lemma);
void encode_news(Solver *solver); // the lemmas and preferences of the modules
Term literal_formula(const Solver *solver, Literal literal);

// search.c
Clause *clause_new(size_t count, const Literal *literals);
void search_add(Solver *solver, Clause *clause);
void search_assign(Solver *solver, Literal literal, Clause *reason);
void search_backtrack(Solver *solver, size_t level);
Clause *search_reason(Solver *solver, Literal literal);
void search_decide(Solver *solver, Literal literal);
bool search_propagate(Solver *solver); // learns from conflicts, and is true if there was none
// Until there is a `refutation`, or a model of all clauses. True for a model.
bool search_run(Solver *solver);

// hulls.c: leaves no decision standing.
void hulls_learn(Solver *solver);

// decide.c: the next decision, or ALWAYS if the model needs none.
Literal choose_decision(Solver *solver);

// bounds.c: between literals and the simplex. A clause that is returned is false.
Clause *bounds_assert(Solver *solver, Literal literal);
Clause *bounds_check(Solver *solver);
Clause *bounds_explain(Solver *solver, Literal implied);
Bound bound_of(const Solver *solver, Literal literal, Side side); // if a comparison sets one
bool bounds_satisfy(const Solver *solver, Literal literal);       // do the simplex's values?
void bounds_settle(Solver *solver);                               // leaves no δ in them
// The tightest that holds before any decision, or that a fact of the scene sets.
Bound bound_in_scene(const Solver *solver, uint32_t column, Side side);
Term bound_formula(const Solver *solver, WeightedBound weighted);

// model.c: a point of the atom's range that changes from try to try, and is simple at first.
Rational model_jump(const Solver *solver, Term atom, unsigned tries);

// scene.c
void scene_gather(Solver *solver);

// Each cycle of rounds first looks for a proof, then for a model, and then drops its decisions.
enum { ROUNDS_IN_CYCLE = 8 };

// confirm.c: values for the variables from the model, with operators as they are meant.
enum { PROBES_IN_BATCH = 32 };

// Whether a model satisfies the question's negation, with operators as they are meant.
typedef enum {
    MODEL_FAILS,   // it does not
    MODEL_UNCLEAR, // that cannot be computed
    MODEL_HOLDS,   // it does
} ModelVerdict;
// If `probe` is not 0, some variables jump to other values. The list is in the workspace.
ModelVerdict model_confirm(Solver *solver, unsigned probe, Bindings *bindings);

// derivation.c: the steps from which propagation finds the refutation.
Steps derivation_steps(Solver *solver);
