// Keeps piecewise constant functions short.
//
// A product of indicators that all compare one integer with constants is a step function of it, and
// so a combination of thresholds [p >= c]. In that form products collapse and neighbours cancel.
#include "logic/preterm/calculate.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/process.h"
#include "proof/equations.h"
#include "solver/solver.h"

enum { MAX_CONDITION_SIZE = 200, MAX_SUBJECTS = 3 };

// The one integer that a condition compares with constants, or NULL.
static Term subject_of(Term condition) {
    if (term_is_comparison(condition))
        return condition->args[0]->sort == SORT_INTEGER ? condition->args[0] : NULL;
    if ((condition->kind != AND && condition->kind != NOT) || condition->size > MAX_CONDITION_SIZE)
        return NULL;
    Term subject = subject_of(condition->args[0]);
    for (size_t i = 1; subject && i < condition->count; i++)
        subject = subject_of(condition->args[i]) == subject ? subject : NULL;
    return subject;
}

static Term visit_edges(Term term, void *context) {
    Terms *edges = context;
    if (!term_is_comparison(term))
        return NULL;
    PUSH(*edges, term->args[1]);
    PUSH(*edges, TERM(ADD, term->args[1], term_long(1)));
    return term;
}

static Term visit_at(Term term, void *point) {
    return term_is_comparison(term) ? TERM(term->kind, *(const Term *)point, term->args[1]) : NULL;
}

static Term step_function(Term product, Term subject) {
    Term result = map_get(&this_process.step_functions, product->id);
    if (result)
        return result;
    SCOPED Terms edges = {0};
    term_walk(product, visit_edges, &edges);
    sort_literals(edges);
    Term before = term_minus(edges.items[0], term_long(1));
    Term level = term_walk(product, visit_at, (void *)&before);
    Terms summands = TERMS(level);
    for (size_t i = 0; i < edges.count; i++) {
        Term next = term_walk(product, visit_at, (void *)&edges.items[i]);
        PUSH(summands, TERM(MULTIPLY, term_minus(next, level),
                            term_indicator(TERM(AT_LEAST, subject, edges.items[i]))));
        level = next;
    }
    result = normalise(term_collect(ADD, &summands));
    map_put(&this_process.step_functions, product->id, result);
    return result;
}

// The number exceeds its rewriting by the sum of each multiplier times the gap of its equation.
typedef struct {
    Terms equations, multipliers;
} Account;

static Term rewrite_monomial(Monomial monomial, Account *account) {
    SCOPED Terms atoms = product_atoms(monomial.product);
    Terms done = TERMS(monomial.coefficient);
    for (size_t subjects = 0; atoms.count;) {
        Term atom = atoms.items[--atoms.count];
        Term subject =
            term_is_indicator(atom) && subjects < MAX_SUBJECTS ? subject_of(atom->args[0]) : NULL;
        if (!subject) {
            PUSH(done, atom);
            continue;
        }
        Terms group = TERMS(atom);
        for (size_t i = atoms.count; i-- > 0;) {
            if (term_is_indicator(atoms.items[i]) &&
                subject_of(atoms.items[i]->args[0]) == subject) {
                PUSH(group, atoms.items[i]);
                atoms.items[i] = atoms.items[--atoms.count];
            }
        }
        Term product = normalise(term_collect(MULTIPLY, &group)),
             steps = step_function(product, subject);
        if (account && product != steps) {
            PUSH(account->equations, TERM(EQUAL, product, steps));
            PUSH(account->multipliers,
                 normalise(TERM(MULTIPLY, term_make(MULTIPLY, done.count, done.items),
                                term_make(MULTIPLY, atoms.count, atoms.items))));
        }
        subjects += product != steps;
        PUSH(done, steps);
    }
    return term_collect(MULTIPLY, &done);
}

static Term rewrite(Term number, Account *account) {
    return normalise(JOINED(ADD, part, polynomial_of(number), rewrite_monomial(part, account)));
}

Term in_thresholds(Term number) {
    return rewrite(number, NULL);
}

Step thresholds_proof(Context *context, Term number) {
    Map *proofs = CONTEXT_LOCAL(context, Map);
    Account account = {0};
    Term result = rewrite(number, &account);
    Steps uses = {0};
    EACH_VALUE(equation, account.equations) {
        Step proof =
            REMEMBERED(proofs, equation->id, solver_prove(context, term_truth(true), equation));
        if (!proof)
            return NULL;
        PUSH(uses, proof);
    }
    return equation_by_sum(number, result, uses, account.multipliers);
}
