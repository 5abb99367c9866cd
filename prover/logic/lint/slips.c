// Programs that do less than they seem to: a variable in the wrong case, and a loop with no way
// out.
#include "logic/lint/checks.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/wp/wp.h"

#include <strings.h>

enum { MAX_BODY_SIZE = 200 };

static bool is_assignment(Term term) {
    return term->kind == ASSIGN || term->kind == SAMPLE || term->kind == UNIFORM;
}

// Gathers the variables that a command reads for another purpose than their own next value.
static Term visit_reads(Term term, void *context) {
    if (term->sort == SORT_COMMAND && !is_assignment(term))
        return NULL;
    EACH_VALUE(variable, state_variables(term))
        if (!is_assignment(term) || variable != term->args[0])
            terms_include(context, variable);
    return term;
}

static bool differ_in_case(Term a, Term b) {
    return a != b && !is_hidden(a) && strcasecmp(a->symbol->name, b->symbol->name) == 0;
}

// Another of the variables with the same letters, or NULL.
static Term twin_among(Term variable, Terms variables) {
    for (size_t i = 0; i < variables.count; i++)
        if (differ_in_case(variable, variables.items[i]))
            return variables.items[i];
    return NULL;
}

void check_letter_case(Context *context) {
    const Theorem *theorem = context->theorem;
    Terms used = state_variables(theorem->command), claimed = state_variables(theorem->post);
    Terms all = terms_copy(used), read = {0};
    terms_include_all(&all, state_variables(theorem->pre)); // any other is a stray variable
    for (size_t i = 0; i < used.count; i++) {
        Term variable = used.items[i], twin = twin_among(variable, all);
        if (!twin || terms_contain(claimed, variable))
            continue;
        if (!read.count)
            term_walk(theorem->command, visit_reads, &read);
        Terms assigned = assigned_variables(theorem->command);
        const char *name = variable->symbol->name;
        bool is_word = name[1]; // single letters are told apart on purpose, as in A <- g^a
        bool idle = !terms_contain(read, variable) &&
                    (terms_contain(claimed, twin) || (is_word && terms_contain(read, twin)));
        bool unset = is_word && !terms_contain(assigned, variable) &&
                     terms_contain(assigned, twin) &&
                     !terms_contain(state_variables(theorem->pre), variable);
        if (idle || unset)
            context_remark(context, REMARK_WARNING, place_of_name(context, name),
                           "'%s' is %s, and letter case counts; did you mean '%s'?", name,
                           idle ? "assigned but never used" : "read but never assigned",
                           twin->symbol->name);
    }
}

static bool assigns_to_guard(Term loop) {
    return SOME(variable, assigned_variables(loop), occurs(variable, loop->args[0]));
}

static bool body_keeps_guard(Context *context, Term loop) {
    Term guard = loop->args[0], body = loop->args[1];
    if (body->traits & HAS_LOOP || body->size > MAX_BODY_SIZE)
        return false;
    Calculus calculus = {context, .size_limit = MAX_BODY_SIZE};
    Term kept = wp_formula(&calculus, body, guard);
    return kept && solver_decide(context, (Question){guard, kept, .effort = 0}).proof &&
           solver_decide(context, (Question){guard, term_truth(false), .effort = 0}).model;
}

// `while true` and `do skip` are the ways to say that a run is not to end.
void check_endless_loops(Context *context) {
    const Theorem *theorem = context->theorem;
    Terms loops = subterms_of_kind(theorem->command, WHILE);
    for (size_t i = 0; i < loops.count; i++) {
        Term loop = loops.items[i], guard = loop->args[0];
        if (guard->kind == TRUTH || guard->kind == FALSITY || loop->args[1]->kind == SKIP)
            continue;
        bool untouched = !assigns_to_guard(loop);
        if (untouched || body_keeps_guard(context, loop))
            context_remark(context, REMARK_WARNING, context_place(context, loop),
                           "the body %s the guard '%s'%s, so a run that enters this loop never "
                           "ends, and %s; change the guard's variables in the body, or write "
                           "'do skip' if that is meant",
                           untouched ? "cannot change" : "cannot make",
                           wording_term(context, guard), untouched ? "" : " false",
                           theorem->probabilistic ? "counts in no probability"
                                                  : "satisfies every postcondition");
    }
}
