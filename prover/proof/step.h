// Steps of a derivation. They are immutable, and may be shared. proof/rules.h makes them.
#pragma once

#include "claim.h"

// A claim, with the rule and the premises that give it.
typedef const struct StepNode *Step;
typedef LIST(Step) Steps;

struct StepNode {
    const char *rule;
    Claim claim;
    Steps uses;
    Terms with;
    const char *cites; // for `lemma`: the name of the theorem
    uint32_t id;       // from 1, in order of creation
};

// Lists of the given items. `steps_of` and `terms_of` leave out NULL.
Steps steps_of(size_t count, const Step *items);
Terms terms_of(size_t count, const Term *items);
#define STEPS(...) steps_of(LENGTH(((Step[]){__VA_ARGS__})), (Step[]){__VA_ARGS__})
#define TERMS(...) terms_of(LENGTH(((Term[]){__VA_ARGS__})), (Term[]){__VA_ARGS__})
#define NO_STEPS ((Steps){0})
#define NO_TERMS ((Terms){0})

Claim claim_clause(Terms hypotheses, Terms alternatives);
Claim claim_implication(Term hypothesis, Term conclusion); // a hypothesis `true` is left out
Claim claim_pt(Term given, Term command, Term post, Kind relation, Term bound);

// A name that starts with `stem` and that nothing else has.
const char *fresh_name(const Scope *scope, const char *stem);
Term fresh_variable(const Scope *scope, const char *stem, Sort sort); // an auxiliary one
Term fresh_like(const Scope *scope, const char *stem, Term variable); // which may be an array

// Names `body` as a function of the integer variables and closed cells that it reads, and returns
// the call. If it reads anything else, which a named function cannot, returns the body.
Term name_function(const Scope *scope, const char *stem, Term body);
