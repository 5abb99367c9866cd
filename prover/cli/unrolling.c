#include "cli/unrolling.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "base/each.h"
#include "program/commands.h"
#include "reader.h"

enum { SHORT_RANGE = 16, LARGEST_RESULT = 20000 };

// SIZE_MAX unless the range is short, and so is that many times the body.
static size_t short_length(Term low, Term high, Term body) {
    bool known =
        low->kind == NUMBER && high->kind == NUMBER && body->size < LARGEST_RESULT / SHORT_RANGE;
    return known ? range_length(low, high, SHORT_RANGE) : SIZE_MAX;
}

// The rounds of `I <- low; while I <= high do { C; I <- I + 1 }`, where C leaves I alone, or NULL.
static Term counted_rounds(Term start, Term loop) {
    if (start->kind != ASSIGN || loop->kind != WHILE || !(loop->traits & HAS_ARRAY))
        return NULL;
    Term counter = start->args[0], guard = loop->args[0], body = loop->args[1];
    Terms statements = statements_of(body), rounds = {0};
    if (guard->kind != AT_MOST || guard->args[0] != counter ||
        statements.items[--statements.count] !=
            TERM(ASSIGN, counter, TERM(ADD, counter, term_long(1))) ||
        terms_contain(assigned_variables(sequence_of(&statements)), counter))
        return NULL;
    size_t length = short_length(start->args[1], guard->args[1], body);
    while (length != SIZE_MAX && rounds.count < length)
        PUSH(rounds, body);
    return length == SIZE_MAX ? NULL : sequence_of(&rounds);
}

static Term unrolled_sequence(Term sequence) {
    Terms parts = {0};
    EACH_VALUE(statement, statements_of(sequence)) {
        Term part = short_ranges_unrolled(statement);
        Term rounds = parts.count ? counted_rounds(parts.items[parts.count - 1], part) : NULL;
        PUSH(parts, rounds ? rounds : part);
    }
    return sequence_of(&parts);
}

static Term visit_ranges(Term term, void *context) {
    (void)context;
    if (term->kind == SEQUENCE)
        return unrolled_sequence(term);
    if (term->kind != SUM && term->kind != PRODUCT)
        return NULL;
    Term low = term->args[0], body = short_ranges_unrolled(term->args[2]);
    size_t length = short_length(low, term->args[1], body);
    if (length == SIZE_MAX)
        return NULL;
    Terms parts = {0};
    for (long i = 0; parts.count < length; i++)
        PUSH(parts, term_open(body, 1, (Term[]){TERM(ADD, low, term_long(i))}));
    return term_collect(term->kind == SUM ? ADD : MULTIPLY, &parts);
}

Term short_ranges_unrolled(Term term) {
    return term->traits & (HAS_SUM | HAS_ARRAY) ? term_walk(term, visit_ranges, NULL) : term;
}
