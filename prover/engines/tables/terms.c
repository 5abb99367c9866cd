// Small terms and small lemmas for the derivation.
#include "algebra/normal.h"
#include "bounds.h"
#include "engines/tables/derivation.h"
#include "solver/solver.h"

#include <string.h>

enum {
    MAX_UNNAMED_SIZE = 400,
    CALL_COST = 150, // of a call that the checker remembers, as the size of a term
    MAX_UNSPLIT_WORK = 5000,
};

// Folds the literals among the arguments into one, which a product has first and a sum last.
static Term tidy_list(Kind kind, size_t count, const Term *args) {
    Term unit = term_make(kind, 0, NULL);
    Term literal = unit;
    Terms others = {0};
    Map seen = {0};
    for (size_t i = 0; i < count; i++) {
        bool nested = args[i]->kind == kind;
        for (size_t j = 0; j < (nested ? args[i]->count : 1); j++) {
            Term arg = nested ? args[i]->args[j] : args[i];
            if (arg->kind <= FALSITY)
                literal = TERM(kind, literal, arg);
            else if ((kind != AND && kind != OR) || !map_get(&seen, arg->id))
                PUSH(others, arg);
            if (kind == AND || kind == OR)
                map_put(&seen, arg->id, arg);
        }
    }
    map_clear(&seen);
    if (literal != unit && (kind == AND || kind == OR || term_is_long(literal, 0)))
        return literal;
    if (literal != unit)
        PUSH(others, literal);
    for (size_t i = others.count; literal != unit && kind == MULTIPLY && i-- > 0;)
        others.items[i] = i ? others.items[i - 1] : literal;
    return term_collect(kind, &others);
}

static Term tidy_part(Map *done, Term term) {
    Term result = term->count ? map_get(done, term->id) : term;
    if (result)
        return result;
    Term *args = allocate(term->count, sizeof(Term));
    for (size_t i = 0; i < term->count; i++)
        args[i] = tidy_part(done, term->args[i]);
    Kind kind = term->kind;
    // The normal form drops a choice between equal numbers, but not between equal formulas.
    bool no_choice = kind == ITE && args[1] == args[2] && term->sort != SORT_FORMULA;
    if (no_choice || (kind == ITE && args[0]->kind <= FALSITY))
        result = args[args[0]->kind == FALSITY ? 2 : 1];
    else if (kind == ADD || kind == MULTIPLY || kind == AND || kind == OR)
        result = tidy_list(kind, term->count, args);
    else
        result = term_rebuild(term, args);
    release((void *)args);
    map_put(done, term->id, result);
    return result;
}

Term tidy(Term term) {
    Map done = {0};
    Term result = tidy_part(&done, term);
    map_clear(&done);
    return result;
}

typedef struct {
    Terms summands; // in the order of their first occurrence
    Map factors;    // by summand
} Gathering;

static void gather(Gathering *gathering, Term factor, Term number) {
    if (number->kind == ADD) {
        for (size_t i = 0; i < number->count; i++)
            gather(gathering, factor, number->args[i]);
    } else if (number->kind == DIVIDE && number->args[1]->kind == NUMBER) {
        gather(gathering, TERM(DIVIDE, factor, number->args[1]), number->args[0]);
    } else if (number->kind == MULTIPLY && number->args[0]->kind == NUMBER) {
        gather(gathering, TERM(MULTIPLY, factor, number->args[0]),
               term_make(MULTIPLY, number->count - 1, number->args + 1));
    } else {
        Term summand = number->kind == NUMBER ? term_long(1) : number;
        factor = number->kind == NUMBER ? TERM(MULTIPLY, factor, number) : factor;
        Term earlier = map_get(&gathering->factors, summand->id);
        if (!earlier)
            PUSH(gathering->summands, summand);
        map_put(&gathering->factors, summand->id, earlier ? TERM(ADD, earlier, factor) : factor);
    }
}

Term gathered(Term number) {
    Gathering gathering = {0};
    gather(&gathering, term_long(1), number);
    Terms summands = gathering.summands;
    Term common = term_long(1);
    for (size_t i = 0; i < summands.count; i++) {
        Term scaled = TERM(MULTIPLY, common, map_get(&gathering.factors, summands.items[i]->id));
        common = TERM(MULTIPLY, common, term_mpz(mpq_denref(scaled->number)));
    }
    for (size_t i = 0; i < summands.count; i++)
        summands.items[i] =
            TERM(MULTIPLY, common, map_get(&gathering.factors, summands.items[i]->id),
                 summands.items[i]);
    map_clear(&gathering.factors);
    Term sum = tidy(term_collect(ADD, &summands));
    return term_is_long(common, 1) ? sum : TERM(DIVIDE, sum, common);
}

// A name would hide the comparisons that a range is split at.
static Term named(const Derivation *derivation, const Statement *at, Term term) {
    if (at->sees_split || term->kind == CALL || !term->count)
        return term;
    return fold_name(derivation->context, derivation->folds,
                     term->sort == SORT_FORMULA ? "safe" : "expected", term);
}

// What follows a loop stands in each of its rounds, but is seldom reached.
Term name_if_long(const Derivation *derivation, const Statement *first, Term term) {
    bool after_loop = first->kind == WHILE && term->traits & HAS_DEFINITION;
    return after_loop || term->size > MAX_UNNAMED_SIZE ? named(derivation, first->sibling, term)
                                                       : term;
}

// The states before an `if` with a loop must stay in sight, to give those before its branches.
Term name_long_choice(const Derivation *derivation, const Statement *choice, Term term) {
    bool needed = term->sort == SORT_FORMULA && choice->command->traits & HAS_LOOP;
    return term->size > MAX_UNNAMED_SIZE && !needed ? named(derivation, choice, term) : term;
}

Term name_if_met(const Derivation *derivation, const Statement *at, Term term) {
    const Place *place = &derivation->chain->places[at->number];
    double repeats = place->rows.count ? (double)place->arrivals / place->rows.count - 1 : 0;
    double size = term->traits & (HAS_SUM | HAS_QUANTIFIER) ? 10.0 * term->size : term->size;
    return repeats * size > CALL_COST ? named(derivation, at, term) : term;
}

// A small table is better served by a short proof.
bool should_split(const Derivation *derivation, const Statement *uniform, Term post) {
    // A count is shown to rise by congruence, which does not reach under a binder.
    if (feeds_count(derivation->context, derivation->folds, uniform->command->args[0], post))
        return true;
    double widest = (double)derivation->chain->places[uniform->number].widest;
    return uniform->splits && widest > 2 * (double)(uniform->thresholds.count + 1) &&
           widest * (double)derivation->chain->nodes.count > MAX_UNSPLIT_WORK;
}

bool must_split(const Derivation *derivation, const Statement *uniform) {
    double widest = (double)derivation->chain->places[uniform->number].widest;
    return widest * (double)derivation->chain->nodes.count > MAX_RANGE;
}

typedef struct {
    Map unknowns; // by stem; an integer stands for a formula
    Map proofs;   // by the implication
} Lemmas;

static Lemmas *lemmas_of(const Derivation *derivation) {
    return CONTEXT_LOCAL(derivation->context, Lemmas);
}

Term instance_hide(Instance *instance, const Derivation *derivation, const char *stem, Term term) {
    bool formula = term->sort == SORT_FORMULA;
    Map *unknowns = &lemmas_of(derivation)->unknowns;
    uint64_t key = NAME_KEY(name_intern(stem, strlen(stem)));
    if (!map_get(unknowns, key))
        map_put(unknowns, key,
                fresh_variable(derivation->scope, stem, formula ? SORT_INTEGER : SORT_REAL));
    Term unknown = map_get(unknowns, key);
    if (formula)
        unknown = TERM(AT_LEAST, unknown, term_long(1));
    PUSH(instance->unknowns, unknown);
    PUSH(instance->terms, term);
    return unknown;
}

static Term revealed(const Instance *instance, Term term) {
    return substitute(term, instance->unknowns.count, instance->unknowns.items,
                      instance->terms.items);
}

Step instance_prove(const Instance *instance, const Derivation *derivation, Term hypothesis,
                    Term known, Term goal, Steps uses) {
    Term assumed = tidy(TERM(AND, hypothesis, known));
    Map *proofs = &lemmas_of(derivation)->proofs;
    uint64_t key = (uint64_t)assumed->id << 32 | goal->id;
    Step lemma = map_get(proofs, key);
    if (!lemma)
        lemma = solver_prove(derivation->context, assumed, goal);
    if (!lemma)
        return NULL;
    map_put(proofs, key, lemma);
    Terms with = {0};
    for (size_t i = 0; i < instance->terms.count; i++) {
        Term term = instance->terms.items[i];
        Term unknown = instance->unknowns.items[i];
        if (!occurs(unknown, assumed) && !occurs(unknown, goal))
            continue;
        PUSH(with, term->sort == SORT_FORMULA ? unknown->args[0] : unknown);
        PUSH(with, term->sort == SORT_FORMULA ? term_indicator(term) : term);
    }
    Steps premises = STEPS(lemma);
    for (size_t i = 0; i < uses.count; i++)
        PUSH(premises, uses.items[i]);
    return step_new("instance",
                    claim_implication(revealed(instance, hypothesis), revealed(instance, goal)),
                    premises, with);
}
