// One step, as its rule sees it, and the checks that rules are made of. A check that does not hold
// fails, and so rejects the certificate.
#pragma once

#include "failure.h"
#include "printer.h"
#include "propagate.h"
#include "source.h"
#include "substitute.h"

typedef struct {
    const Claim *claim;
    Clauses clauses;              // the valid clauses among the steps that it uses
    LIST(const Claim *) premises; // the other steps that it uses, in order
    Terms with;
    size_t premises_taken, terms_taken;
    Kind variant; // the relation, connective or command, where several rules share a function
    Term where;
    const Map *proved;    // the normal forms φ of earlier steps `|- φ`
    const Theorem *lemma; // the proved theorem that it cites, with its values in place, until taken
} Inference;

// The next premise, which must be of that kind and, unless that is NULL, about that command.
const Claim *take_premise(Inference *inference, ClaimKind kind, Term command);
bool has_premise(const Inference *inference, ClaimKind kind);

// The next term of `with`. An integer will do for SORT_REAL.
Term take_term(Inference *inference, Sort sort);
Term take_any(Inference *inference);
Term take_kind(Inference *inference, Kind kind, const char *what);
Term take_auxiliary(Inference *inference);
bool has_term(const Inference *inference);

// The command of the claim, which must be of that kind.
Term command_of(const Inference *inference, Kind kind);

// Equal normal forms, after unfolding one of the two if it is a call of a named function.
bool same(Term a, Term b);
void need_same(Term expected, Term found, const char *what);

// The implication follows from the clauses by propagation.
void need(const Inference *inference, Term hypothesis, Term conclusion, const char *what);
// Either the two are the same, or `hypothesis` implies that they stand in the relation.
void need_related(const Inference *inference, Term hypothesis, Term a, Kind relation, Term b,
                  const char *what);

void need_stateless(Term term);
void need_fresh(Term variable, Term term);
// The weights of a sampling have been shown to be a distribution.
void need_weights(const Map *proved, Term sample);

// What a run needs to get past the sampling: its weights, if they read the state, are a
// distribution. Others must have been shown to be one.
Term weights_condition(const Inference *inference, Term sample);

// For the rules of clauses: adds a formula that the rule shows valid, and then requires the claim
// to follow by propagation.
void conclude_from(Inference *inference, Term valid);

Term both(Term a, Term b);
Term in_unit_interval(Term number);
Term hypotheses_of(const Claim *clause); // as one formula
