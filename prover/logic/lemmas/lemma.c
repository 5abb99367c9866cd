#include "logic/lemmas/lemma.h"

#include "algebra/lists.h"
#include "algebra/parameters.h"
#include "logic/probabilistic/linear.h"
#include "proof/rules.h"

// As the rule takes them: a function stands at auxiliary variables.
static Bindings rule_terms(const Scope *scope, GivenValues given) {
    Bindings terms = {0};
    for (size_t i = 0; i < given.count; i++) {
        Symbol *parameter = given.items[i].parameter;
        Terms args = {0};
        while (args.count < parameter->arity)
            PUSH(args, fresh_variable(scope, "x", SORT_INTEGER));
        PUSH(terms, (Binding){args.count ? term_call(parameter, args.count, args.items)
                                         : term_variable(parameter),
                              term_open(given.items[i].value, args.count, args.items)});
    }
    return terms;
}

static Term formula_of(const Theorem *theorem, Term post) {
    bool runs = theorem->command->kind != SKIP;
    if (runs && !theorem->probabilistic)
        return NULL;
    bool any_input =
        theorem->pre == TERM(EQUAL, total_mass(), term_long(1)) && !(post->traits & READS_MEASURE);
    return TERM(IMPLIES, any_input ? theorem->where : conjoined(theorem->where, theorem->pre),
                before_command(runs ? theorem->command : NULL, post));
}

Lemma lemma_of(const Source *source, const Citation *citation, Terms values) {
    const Theorem *theorem = source_theorem(source, citation->name);
    GivenValues given = {citation->replacements.items, citation->replacements.count, 0};
    Bindings terms = rule_terms(&source->scope, given);
    Term post = theorem_filled(theorem, values.items), formula = formula_of(theorem, post);
    Claim triple = {.kind = theorem->probabilistic ? CLAIM_PHL : CLAIM_PHL_D,
                    .pre = with_parameters(conjoined(theorem->where, theorem->pre), given),
                    .command = with_parameters(theorem->command, given),
                    .post = with_parameters(post, given)};
    Lemma lemma = {citation, rule_lemma(triple, theorem->name, terms), NULL};
    if (formula)
        lemma.clause = rule_lemma(claim_clause(NO_TERMS, TERMS(with_parameters(formula, given))),
                                  theorem->name, terms);
    return lemma;
}

bool lemma_is_arithmetic(Lemma lemma) {
    return lemma.clause &&
           !(lemma.clause->claim.alternatives.items[0]->traits & (READS_STATE | READS_MEASURE));
}
