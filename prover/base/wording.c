#include "base/wording.h"

#include "base/bindings.h"
#include "base/each.h"
#include "base/tokens.h"
#include "printer.h"

enum { LONG_CONSTANT_BITS = 32 };

typedef struct {
    bool gathered;
    Map names; // from the id of a literal to a term that says it with a constant's name
} Constants;

static bool is_long(Term number) {
    return mpz_sizeinbase(mpq_numref(number->number), 2) > LONG_CONSTANT_BITS ||
           mpz_sizeinbase(mpq_denref(number->number), 2) > LONG_CONSTANT_BITS;
}

// The first name for a value stays. The neighbours of an integer, as in uniform(0, N - 1), go last.
static void gather(Constants *constants, Context *context, bool neighbours) {
    Tokens tokens = visible_tokens(context);
    for (size_t i = 1; i < tokens.count; i++) {
        bool declares =
            token_is(tokens.items[i - 1], "const") || token_is(tokens.items[i - 1], "def");
        const char *name = tokens.items[i].spelling;
        const Meaning *meaning =
            declares && name ? scope_find(&context->source->scope, name) : NULL;
        Term value = meaning && !meaning->arity ? meaning->term : NULL;
        if (!value || value->kind != NUMBER || !is_long(value))
            continue;
        Term named = term_variable(symbol_new(name, ROLE_LOCAL, value->sort, 0));
        long reach = neighbours && value->sort == SORT_INTEGER;
        for (long step = -reach; step <= reach; step++) {
            Term near = TERM(ADD, value, term_long(step));
            if (!map_get(&constants->names, near->id))
                map_put(&constants->names, near->id,
                        step ? TERM(ADD, named, term_long(step)) : named);
        }
    }
}

static Term named_or_same(const Constants *constants, Term number) {
    Term named = map_get(&constants->names, number->id);
    return named ? named : number;
}

static Term visit_constants(Term term, void *context) {
    if (term->kind != NUMBER)
        return NULL;
    Term named = named_or_same(context, term), opposite = TERM(NEGATE, term);
    if (named != term || !is_long(term))
        return named;
    if (named_or_same(context, opposite) != opposite)
        return TERM(NEGATE, named_or_same(context, opposite));
    return term->sort == SORT_INTEGER
               ? term
               : TERM(DIVIDE, named_or_same(context, term_mpz(mpq_numref(term->number))),
                      named_or_same(context, term_mpz(mpq_denref(term->number))));
}

static Term visit_long(Term term, void *context) {
    *(bool *)context |= term->kind == NUMBER && is_long(term);
    return NULL;
}

static Term visit_hidden(Term term, void *context) {
    (void)context;
    if (!is_hidden(term))
        return NULL;
    return term_variable(symbol_shared(shown_name(term), ROLE_STATE, SORT_INTEGER, 0));
}

static Term visit_games(Term term, void *context) {
    if (term->kind != PRETERM || term->args[1]->kind != PROBABILITY || term->loose)
        return NULL;
    const char *name = wording_program(context, term->args[0]);
    const char *text = formatted("Pr[%s](%s)", name ? name : wording_term(context, term->args[0]),
                                 wording_term(context, term->args[1]->args[0]));
    return term_variable(symbol_new(text, ROLE_AUXILIARY, SORT_REAL, 0));
}

Term wording_games(Context *context, Term term) {
    return term->traits & HAS_PRETERM ? term_walk(term, visit_games, context) : term;
}

char *wording_term(Context *context, Term term) {
    term = term_walk(wording_games(context, term), visit_hidden, NULL);
    bool has_long = false;
    term_walk(term, visit_long, &has_long);
    if (!has_long)
        return term_brief(term);
    Constants *constants = CONTEXT_LOCAL(context, Constants);
    if (!constants->gathered) {
        gather(constants, context, false);
        gather(constants, context, true);
        constants->gathered = true;
    }
    return term_brief(term_walk(term, visit_constants, constants));
}

const char *wording_program(Context *context, Term command) {
    EACH_VALUE(token, visible_tokens(context)) {
        const Meaning *meaning =
            token.spelling ? scope_find(&context->source->scope, token.spelling) : NULL;
        if (meaning && meaning->term == command)
            return token.spelling;
    }
    return NULL;
}

static void add_values(Text *text, Context *context, Term formula) {
    for (size_t i = 0; formula->kind == AND && i < formula->count; i++)
        add_values(text, context, formula->args[i]);
    if (formula->kind == EQUAL && formula->args[0]->kind == VARIABLE &&
        formula->traits == READS_PARAMETER && formula->args[1]->kind == NUMBER)
        text_format(text, "%s%s, ", text->length ? "" : "for ", wording_term(context, formula));
}

const char *wording_case(Context *context, Term hypothesis) {
    Text text = {0};
    add_values(&text, context, hypothesis);
    return text.length ? text.bytes : "";
}

char *wording_count(size_t count, const char *noun) {
    return formatted("%zu %s%s", count, noun, count == 1 ? "" : "s");
}
