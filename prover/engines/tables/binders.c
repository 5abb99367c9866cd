#include "engines/tables/binders.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "engines/tables/cuts.h"

static void narrow(Term *end, Kind tighter, Term limit) {
    *end = *end ? TERM(tighter, *end, limit) : limit;
}

// By the conjuncts that compare the innermost bound variable with something else.
static void find_ends(Term guard, Term ends[2]) {
    for (size_t i = 0; guard->kind == AND && i < guard->count; i++)
        find_ends(guard->args[i], ends);
    if (!term_is_comparison(guard) || guard->kind == UNEQUAL)
        return;
    bool on_left = guard->args[0] == term_bound(0);
    Term limit = guard->args[on_left];
    if (guard->args[!on_left] != term_bound(0) || occurs(term_bound(0), limit))
        return;
    bool from_above = on_left == (guard->kind == LESS || guard->kind == AT_MOST);
    long gap = guard->kind == LESS || guard->kind == GREATER;
    if (guard->kind == EQUAL || !from_above)
        narrow(&ends[0], MAX, TERM(ADD, limit, term_long(gap)));
    if (guard->kind == EQUAL || from_above)
        narrow(&ends[1], MIN, TERM(ADD, limit, term_long(-gap)));
}

bool binder_ends(Term binder, Term ends[2]) {
    Term body = binder->args[0];
    ends[0] = ends[1] = NULL;
    if (binder->kind == SUM || binder->kind == PRODUCT) {
        ends[0] = binder->args[0];
        ends[1] = binder->args[1];
    } else if (binder->kind == EXISTS) {
        find_ends(body, ends);
    } else if (binder->kind == FORALL && body->kind == IMPLIES) {
        find_ends(body->args[0], ends);
    }
    return ends[0] && ends[1];
}

Term binder_unrolled(Term binder, Term low, Term high, size_t limit) {
    size_t length = range_length(low, high, limit);
    if (length == SIZE_MAX)
        return NULL;
    Terms parts = {0};
    for (size_t i = 0; i < length; i++, low = TERM(ADD, low, term_long(1)))
        PUSH(parts, term_open(binder->args[binder->count - 1], 1, &low));
    Kind kind = binder->kind;
    return term_collect(kind == SUM       ? ADD
                        : kind == PRODUCT ? MULTIPLY
                        : kind == FORALL  ? AND
                                          : OR,
                        &parts);
}

static bool ranges_are_shown(Term term) {
    if (!(term->traits & HAS_QUANTIFIER))
        return true;
    if (KIND_IS(term->kind, ANY_BINDER) && !binder_ends(term, (Term[2]){0}))
        return false;
    return EVERY(arg, term_arguments(term), ranges_are_shown(arg));
}

bool is_computable(Term term) {
    return !(term->traits & (HAS_FUNCTION | READS_MEASURE | HAS_PRETERM | HAS_HOLE)) &&
           ranges_are_shown(term);
}

// What holds of a quantifier's variable where that decides the formula.
typedef struct {
    Term variable;
    Terms below, up_to; // the variable is above each of the first, and at most each of the second
    Terms range, others;
} Decisive;

static void add_condition(Decisive *decisive, Term condition, bool only_range) {
    ThresholdTest cut;
    if (cut_of(readable(condition), decisive->variable, &cut) && !cut.equality) {
        PUSH(*(cut.negated ? &decisive->below : &decisive->up_to), cut.threshold);
        PUSH(decisive->range,
             TERM(cut.negated ? GREATER : AT_MOST, decisive->variable, cut.threshold));
    } else if (!only_range) {
        PUSH(decisive->others, condition);
    }
}

static Decisive decisive_for(Term quantifier);

// What follows from `not forall k. …` without k: its conditions, and that its range is not empty.
static Terms consequences_of(Term formula) {
    Terms found = {0};
    if (formula->kind != NOT || formula->args[0]->kind != FORALL)
        return found;
    Decisive inner = decisive_for(formula->args[0]);
    EACH_VALUE(condition, inner.others) {
        Terms implied = consequences_of(condition);
        PUSH(implied, condition);
        EACH_VALUE(fact, implied)
            if (!occurs(inner.variable, fact))
                PUSH(found, fact);
    }
    EACH_VALUE(low, inner.below)
        EACH_VALUE(high, inner.up_to)
            PUSH(found, TERM(LESS, low, high));
    return found;
}

static Decisive decisive_for(Term quantifier) {
    Decisive decisive = {.variable =
                             term_variable(symbol_new("bound", ROLE_LOCAL, SORT_INTEGER, 0))};
    Term body = term_open(quantifier->args[0], 1, &decisive.variable);
    Terms parts = conjuncts_of(normalise(quantifier->kind == FORALL ? TERM(NOT, body) : body));
    EACH_VALUE(part, parts)
        add_condition(&decisive, part, false);
    for (size_t i = 0; i < parts.count && !(decisive.below.count && decisive.up_to.count); i++)
        EACH_VALUE(implied, consequences_of(parts.items[i]))
            add_condition(&decisive, implied, true);
    return decisive;
}

static Term visit_quantifier(Term term, void *context) {
    (void)context;
    if (!(term->traits & HAS_QUANTIFIER))
        return term;
    if (!KIND_IS(term->kind, ANY_QUANTIFIER))
        return NULL;
    if (term->loose)
        return term;
    Decisive decisive = decisive_for(term);
    EACH(other, decisive.others)
        *other = with_shown_ranges(readable(*other));
    Term inside = term_collect(AND, &decisive.range), found = term_collect(AND, &decisive.others);
    Term body =
        term->kind == FORALL ? TERM(IMPLIES, inside, TERM(NOT, found)) : TERM(AND, inside, found);
    return TERM(term->kind, term_abstract(body, 1, &decisive.variable));
}

Term with_shown_ranges(Term term) {
    return term_walk(term, visit_quantifier, NULL);
}
