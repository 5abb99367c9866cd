// What a module of lemmas sees of the solver.
//
// The search takes each monomial as an unknown of its own. When it has values that satisfy all that
// it knows, it calls the modules of stages.c, stage by stage, until one answers with a lemma or a
// preference. These take effect after the stage, so the model does not change under a module.
#pragma once

#include "algebra/interval.h"
#include "base/context.h"
#include "numeric/vector.h"
#include "proof/rules.h"
#include "solver/core/terms.h"

// The search on one question. Only the solver's core sees its fields.
typedef struct Solver Solver;

// What the truth of the question depends on in this model, in normal form.
typedef struct {
    Terms atoms;     // numbers that are not polynomials: variables, calls, powers, …
    Terms products;  // of two or more atoms
    Terms facts;     // comparisons, quantified formulas and their negations, which hold
    Terms equations; // all that the search has assumed, also those of lemmas
} Scene;

const Scene *solver_scene(const Solver *solver);
Context *solver_context(const Solver *solver);
bool solver_sees(const Solver *solver, Term term); // whether the scene depends on it
// A copy, in the order in which the search met them.
Terms solver_by_age(const Solver *solver, Terms atoms);
// Whether the atom is a sum or a product that modules look into. Others are just unknown reals.
bool solver_explores(const Solver *solver, Term atom);
unsigned solver_effort(const Solver *solver);

// An unknown has the value that the search gave it, whatever it means. A product or an atom that
// the search has not met is computed from its parts, or else is 0.
Rational model_value(Solver *solver, Term number);
Term model_literal(Solver *solver, Term number);
Term model_filling(Solver *solver, Term array); // the value of its cells outside the scene
bool model_holds(Solver *solver, Term formula);
bool model_violates(Solver *solver, Step lemma);
bool model_agrees(Solver *solver, Term a, Term b);

// Whether the bounds that the search has assumed imply `a = b`, `a < b` or the like, by linear
// arithmetic. Much that holds in a model does so by chance, and lemmas about that lead nowhere.
bool solver_implies(Solver *solver, Term comparison);
// Where they put an integer atom.
Interval solver_range(Solver *solver, Term atom);
// Whether they leave an integer in normal form at most so many values.
bool solver_has_few_values(const Solver *solver, Term number, int most);

// The atom's operator on the values of its arguments. NULL if that has no value, or a huge one.
Term model_meaning(Solver *solver, Term atom);

// A lemma is a step that claims a valid clause. Each of these is false if it adds nothing.
bool lemma_add(Solver *solver, Step lemma);
bool lemma_offer(Solver *solver, Step lemma); // only if the model violates it
// The terms of this lemma are part of the scene whenever `owner`, an atom or a fact, is.
bool lemma_define(Solver *solver, Term owner, Step lemma);

// Claims for lemmas. The lists are copied, so they may be in the workspace.
Claim lemma_clause(Terms hypotheses, Terms alternatives);
Claim lemma_implication(Term condition, Term result);
#define LISTED(...) ON_STACK(Terms, Term, __VA_ARGS__)

// Splits on the formula, and tries first the case in which it holds. False if that is decided.
bool solver_prefer(Solver *solver, Term formula);

// Says that this round came closer to a proof, which puts off the next search for a model.
void solver_progressed(Solver *solver);

// How often this was called before with the same term and the same `topic`, a string literal.
unsigned solver_visits(Solver *solver, Term term, const char *topic);
unsigned *solver_counter(Solver *solver, Term term, const char *topic); // the count itself

// Leibniz's law: if each left equals its right, the pattern is the same with either in its holes.
Step lemma_congruence(Term pattern, Terms holes, Terms lefts, Terms rights);
Term lemma_hole(Solver *solver, size_t index, Sort sort);
// The same, where the pattern is an operator, and its arguments become `others`.
Step lemma_replacing(Solver *solver, Term term, const Term *others);

// `a < b`, `a = b` or `a > b`.
Step lemma_trichotomy(Term a, Term b);

// The modules.
void lemmas_on_disequalities(Solver *solver);
void lemmas_on_calls(Solver *solver);
void lemmas_on_division(Solver *solver);
void lemmas_on_whole_powers(Solver *solver);
void lemmas_on_expansions(Solver *solver);
void lemmas_on_growth(Solver *solver);
void lemmas_on_chains_of_calls(Solver *solver);
void lemmas_on_congruence(Solver *solver);
void lemmas_on_coincidences(Solver *solver);
void lemmas_on_binders(Solver *solver);
void lemmas_on_witnesses(Solver *solver);
void lemmas_on_conflicts(Solver *solver);
void lemmas_on_instances(Solver *solver);
void lemmas_on_sums(Solver *solver);
void lemmas_by_horner(Solver *solver);
void lemmas_on_summands(Solver *solver);
void lemmas_on_integers(Solver *solver);
void lemmas_on_polynomials(Solver *solver);
void lemmas_by_plain_algebra(Solver *solver);
void lemmas_on_power_identities(Solver *solver);
void lemmas_on_powers(Solver *solver);
void lemmas_on_factors(Solver *solver);
void lemmas_on_equal_residues(Solver *solver);
void lemmas_on_small_residues(Solver *solver);
void lemmas_on_xor_equations(Solver *solver);
void lemmas_on_xor(Solver *solver);
void lemmas_on_and_or(Solver *solver);
void lemmas_on_fields(Solver *solver);
void lemmas_on_bit_identities(Solver *solver);
void lemmas_on_equal_words(Solver *solver);
void lemmas_on_words(Solver *solver);
void lemmas_on_congruences(Solver *solver);
void lemmas_on_subgroups(Solver *solver);
void lemmas_on_primes(Solver *solver);
void lemmas_on_points(Solver *solver);

// Lemmas that are added as soon as the search meets an atom or a product.
void lemmas_on_arrival(Solver *solver, Term unknown);
