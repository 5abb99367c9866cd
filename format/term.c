#include "term.h"

#include "bounds.h"
#include "failure.h"
#include "signature.h"

#include <string.h>

enum { SMALL_LITERALS = 256 };

static struct {
    Map by_hash, frozen;            // the second has the terms from before `terms_freeze`
    Term small[2 * SMALL_LITERALS]; // from -SMALL_LITERALS on, once they are made
    uint32_t count;
    size_t ration, spent; // steps; a ration of 0 is no limit
} store;

void terms_ration(size_t steps) {
    store.ration = steps;
    store.spent = 0;
}

void terms_spend(size_t steps) {
    store.spent += steps;
    REQUIRE_LIMIT(!store.ration || store.spent <= store.ration,
                  "expanding and computing this passes the limit of %zu steps", store.ration);
}

void terms_freeze(void) {
    store.frozen = store.by_hash;
    store.by_hash = (Map){0};
}

void terms_forget(void) {
    memset(&store, 0, sizeof store);
    symbols_forget();
}

static uint64_t hash_integer(uint64_t hash, mpz_srcptr value) {
    for (size_t i = 0; i < mpz_size(value); i++)
        hash = hash_mix(hash, mpz_getlimbn(value, (mp_size_t)i));
    return hash_mix(hash, mpz_sgn(value) < 0);
}

static uint64_t hash_node(Term head, const Term *args) {
    uint64_t hash = hash_mix(head->kind, head->loose);
    if (head->kind == NUMBER)
        return hash_integer(hash_integer(hash, mpq_numref(head->number)), mpq_denref(head->number));
    hash = hash_mix(hash, (uintptr_t)head->symbol);
    for (size_t i = 0; i < head->count; i++)
        hash = hash_mix(hash, args[i]->id);
    return hash;
}

static bool same_node(Term term, Term head, const Term *args) {
    if (term->kind != head->kind || term->count != head->count)
        return false;
    if (term->kind == NUMBER)
        return mpz_cmp(mpq_numref(term->number), mpq_numref(head->number)) == 0 &&
               mpz_cmp(mpq_denref(term->number), mpq_denref(head->number)) == 0;
    if (term->kind == BOUND)
        return term->loose == head->loose;
    return term->symbol == head->symbol &&
           (!term->count || memcmp(term->args, args, term->count * sizeof(Term)) == 0);
}

static void measure(struct TermNode *term) {
    uint64_t size = 1;
    for (size_t i = 0; i < term->count; i++) {
        Term arg = term->args[i];
        uint32_t loose = arg->loose - (arg->loose && term_binds(term, i));
        term->loose = loose > term->loose ? loose : term->loose;
        term->depth = arg->depth >= term->depth ? arg->depth + 1 : term->depth;
        size += arg->size;
    }
    term->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
    REQUIRE_LIMIT(
        term->depth <= MAX_TERM_DEPTH,
        "this expands past the limit of %d on the depth of a term or the length of a program",
        MAX_TERM_DEPTH);
}

static Term intern(Term head, const Term *args) {
    terms_spend(1 + head->count);
    uint64_t key = hash_node(head, args) | 1;
    Term first = map_get(&store.by_hash, key);
    first = first ? first : map_get(&store.frozen, key);
    for (Term term = first; term; term = term->collision)
        if (same_node(term, head, args))
            return term;
    struct TermNode *term = allocate(1, sizeof *term + head->count * sizeof(Term));
    *term = *head;
    for (size_t i = 0; i < head->count; i++)
        term->args[i] = args[i];
    if (term->kind == NUMBER) {
        mpq_ptr number = allocate(1, sizeof *number);
        mpq_init(number);
        mpz_set(mpq_numref(number), mpq_numref(head->number));
        mpz_set(mpq_denref(number), mpq_denref(head->number));
        term->number = number;
    }
    measure(term);
    term->sort = signature_sort(term);
    term->traits = signature_traits(term);
    term->id = ++store.count;
    term->collision = first;
    map_put(&store.by_hash, key, term);
    return term;
}

Term term_number(mpq_srcptr value) {
    require_number_fits(value);
    return intern(&(struct TermNode){.kind = NUMBER, .number = value}, NULL);
}

Term term_mpz(mpz_srcptr value) {
    mpq_t number;
    mpq_init(number);
    mpq_set_z(number, value);
    Term term = term_number(number);
    mpq_clear(number);
    return term;
}

Term term_long(long value) {
    bool small = -SMALL_LITERALS <= value && value < SMALL_LITERALS;
    if (small && store.small[value + SMALL_LITERALS])
        return store.small[value + SMALL_LITERALS];
    mp_limb_t limbs[] = {value < 0 ? -(mp_limb_t)value : (mp_limb_t)value, 1};
    mpq_t number; // a view, which spares two allocations; only mpz functions may read it
    mpz_roinit_n(mpq_numref(number), limbs, value < 0 ? -1 : 1);
    mpz_roinit_n(mpq_denref(number), limbs + 1, 1);
    Term term = term_number(number);
    if (small)
        store.small[value + SMALL_LITERALS] = term;
    return term;
}

Term term_truth(bool value) {
    return intern(&(struct TermNode){.kind = value ? TRUTH : FALSITY}, NULL);
}

Term term_variable(Symbol *symbol) {
    return intern(&(struct TermNode){.kind = VARIABLE, .symbol = symbol}, NULL);
}

Term term_bound(uint32_t index) {
    return intern(&(struct TermNode){.kind = BOUND, .loose = index + 1}, NULL);
}

static Term construct(Kind kind, Symbol *symbol, size_t count, const Term *given) {
    Term few[4] = {0};
    Term *args = count <= LENGTH(few) ? few : allocate(count, sizeof(Term));
    for (size_t i = 0; i < count; i++)
        args[i] = term_as(given[i], symbol && symbol->series ? symbol->series->formals[i]->sort
                                                             : signature_argument(kind, i, given));
    struct TermNode head = {.kind = kind, .count = (uint32_t)count, .symbol = symbol};
    Term term = fold_literals(kind, count, args);
    if (!term)
        term = intern(&head, args);
    if (args != few)
        release((void *)args);
    return term;
}

void require_arity(const char *name, size_t arity, size_t count) {
    REQUIRE(count == arity, "'%s' takes %zu argument%s, not %zu", name, arity,
            arity == 1 ? "" : "s", count);
}

Term term_call(Symbol *symbol, size_t count, const Term *args) {
    require_arity(symbol->name, symbol->arity, count);
    return construct(CALL, symbol, count, args);
}

// Sequences lean to the right, so that grouping and the names of programs leave no trace.
static Term append_commands(Term first, Term rest) {
    Terms commands = {0};
    for (; first->kind == SEQUENCE; first = first->args[1])
        PUSH(commands, first->args[0]);
    PUSH(commands, first);
    while (commands.count)
        rest = construct(SEQUENCE, NULL, 2, (Term[]){commands.items[--commands.count], rest});
    release((void *)commands.items);
    return rest;
}

// The cell that `args` asks for, but of this array. `known` has it for each `ite` met so far.
static Term cell_of(Term array, size_t count, const Term *args, Map *known) {
    if (array->kind == FILL)
        return array->args[0];
    if (array->kind == ITE && !map_get(known, array->id))
        map_put(known, array->id,
                TERM(ITE, array->args[0], cell_of(array->args[1], count, args, known),
                     cell_of(array->args[2], count, args, known)));
    if (array->kind == ITE)
        return map_get(known, array->id);
    Terms parts = {0};
    if (array->kind != STORE) {
        for (size_t i = 0; i < count; i++)
            PUSH(parts, i ? args[i] : array);
        Term cell = construct(CELL, NULL, count, parts.items);
        release((void *)parts.items);
        return cell;
    }
    REQUIRE(array->count == count + 1, "an array is read and written with different indices");
    for (size_t i = 1; i < count; i++)
        PUSH(parts, TERM(EQUAL, term_as(args[i], SORT_INTEGER), array->args[i]));
    Term written = term_collect(AND, &parts);
    if (written->kind == TRUTH)
        return array->args[count];
    Term before = cell_of(array->args[0], count, args, known);
    return written->kind == FALSITY ? before : TERM(ITE, written, array->args[count], before);
}

Term term_make(Kind kind, size_t count, const Term *args) {
    bool connective = kind == AND || kind == OR;
    if (count < 2 &&
        (connective || kind == ADD || kind == MULTIPLY || KIND_IS(kind, ANY_BITWISE))) {
        if (count == 1)
            return term_as(args[0], signature_argument(kind, 0, args));
        return connective ? term_truth(kind == AND)
                          : term_long(kind == BIT_AND ? -1 : kind == MULTIPLY);
    }
    if (kind == CELL) {
        Map known = {0};
        Term cell = cell_of(args[0], count, args, &known);
        map_clear(&known);
        return cell;
    }
    if (kind == SEQUENCE)
        return append_commands(args[0], args[1]);
    Term exponent = kind == INTEGER_POWER ? term_as(args[1], SORT_INTEGER) : NULL;
    if (exponent && exponent->kind == NUMBER) {
        Term base = term_as(args[0], SORT_INTEGER);
        if (mpq_sgn(exponent->number) >= 0)
            return TERM(POWER, base, exponent);
        if (base->kind == NUMBER) // any other stays: how a source is read depends on what it holds
            return term_long(0);
    }
    return construct(kind, NULL, count, args);
}

Term term_collect(Kind kind, Terms *args) {
    Term term = term_make(kind, args->count, args->items);
    release((void *)args->items);
    *args = (Terms){0};
    return term;
}

Term term_rebuild(Term model, const Term *args) {
    if (!model->count)
        return model;
    return model->kind == CALL ? term_call(model->symbol, model->count, args)
                               : term_make(model->kind, model->count, args);
}

Term term_minus(Term a, Term b) {
    return TERM(ADD, a, TERM(NEGATE, b));
}

Term term_indicator(Term formula) {
    return TERM(ITE, formula, term_long(1), term_long(0));
}

bool term_is_indicator(Term term) {
    return term->kind == ITE && term_is_long(term->args[1], 1) && term_is_long(term->args[2], 0);
}

bool term_is_long(Term term, long value) {
    return term->kind == NUMBER && mpq_cmp_si(term->number, value, 1) == 0;
}

bool term_is_literal(Term term) {
    return KIND_IS(term->kind, ANY_LITERAL);
}

bool term_is_comparison(Term term) {
    return KIND_IS(term->kind, ANY_COMPARISON);
}

bool term_binds(Term term, size_t argument) {
    return KIND_IS(term->kind, ANY_BINDER) && argument + 1 == term->count;
}
