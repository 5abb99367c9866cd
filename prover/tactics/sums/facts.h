// What is known at one place in a calculation, and the questions that are asked about it.
#pragma once

#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/bindings.h"
#include "base/context.h"
#include "proof/rules.h"

// There is one for each formula, and it remembers its answers. A step "under" the facts has
// hypotheses that follow from `given` by propagation.
typedef struct Facts {
    Context *context;
    Term given;
    const struct Facts *weaker; // optional
    LIST(Bindings) samples;     // points where `given` holds, which settle most questions cheaply
    bool sought_sample;
    Terms listed;
    LIST(const struct Unit *) units;
    Map proved, unproved, rewritten, simplified;
} Facts;

Facts *facts_of(Context *context, Term given);
Facts *facts_assume(Facts *facts, Term formula);
Facts *facts_in_range(Facts *facts, Term index, Term low, Term high);

// The conjuncts of `given` and of the theorem's `where`, in normal form. The list is shared.
Terms facts_listed(Facts *facts);

// Each returns a step under the facts, or NULL. `holds` is a quick try at what may well be false,
// and `prove` a harder one at what should be true.
Step holds(Facts *facts, Term formula);
Step prove(Facts *facts, Term formula, Steps lemmas);

// 1 or -1 if the number is known to have that sign, and otherwise 0.
int known_sign(Facts *facts, Term number);
bool is_decided(Facts *facts, Term formula);

// The value at some point where the facts hold, or NULL.
Term facts_sample(Facts *facts, Term term);

// An integer variable that neither the facts nor the term read.
Term unused_index(const Facts *facts, Term term);

// The variables that stand for the changing parts of a pattern. They occur nowhere else.
Term placeholder(const Facts *facts, size_t number, Sort sort);

// Allows so many more attempts, at a sum or by the solver, and takes one of them.
void work_allow(Context *context, size_t attempts);
bool work_take(const Facts *facts);
