// Notation that has a meaning, but likely not the intended one.
#include "logic/lint/checks.h"

#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"

#include <ctype.h>
#include <string.h>

enum { MAX_COMPARED_LENGTH = 64 };

// The sum that is being read within one pair of brackets.
typedef struct {
    bool adds;    // a + or - has been passed
    bool divides; // and an earlier summand divides too, as in 2 * (X div 2) + X mod 2
} BracketedSum;

void check_remainders(Context *context) {
    Tokens tokens = visible_tokens(context);
    SCOPED LIST(BracketedSum) outer = {0};
    BracketedSum sum = {0};
    for (size_t i = 1; i < tokens.count; i++) {
        Token token = tokens.items[i];
        if (token_is(token, "(") || token_is(token, "[")) {
            PUSH(outer, sum);
            sum = (BracketedSum){0};
        } else if (token.kind == TOKEN_SIGN && token_ends_operand(token) && outer.count) {
            bool divides = sum.divides;
            sum = outer.items[--outer.count];
            sum.divides |= divides && !sum.adds;
        } else if (token_is(token, "+") || token_is(token, "-")) {
            sum.adds |= token_ends_operand(tokens.items[i - 1]);
        } else if (token_is(token, "mod") || token_is(token, "div")) {
            if (token_is(token, "mod") && sum.adds && !sum.divides)
                context_warn(context, token.start,
                             "'mod' binds tighter than '+' and '-', so it takes only the last "
                             "summand; write brackets, as in (a + b) mod q or a + (b mod q)");
            sum.divides = true;
        } else if (token.kind == TOKEN_SIGN
                       ? !token_is(token, "*") && !token_is(token, "/") && !token_is(token, "^")
                       : token_ends_operand(tokens.items[i - 1])) { // as the word of a hint does
            sum = (BracketedSum){0};
        }
    }
}

typedef struct {
    Context *context;
    Terms sampled;
    bool in_program;
} Carets;

static bool is_sampling(Term term) {
    return term->kind == SAMPLE || term->kind == UNIFORM;
}

// People raise a constant to a variable power, or a variable to a constant one. Two variables of
// the state, or a random one, are more often a message and a key.
static bool seems_xor(const Carets *carets, Term base, Term exponent) {
    if (base->kind != VARIABLE)
        return false;
    if (term_is_long(exponent, 1))
        return base->traits & READS_STATE;
    bool random = terms_contain(carets->sampled, base) || terms_contain(carets->sampled, exponent);
    bool of_state = base->traits & exponent->traits & READS_STATE;
    return exponent->kind == VARIABLE && base->sort == SORT_INTEGER &&
           random + of_state + carets->in_program >= 2;
}

static void warn_of_caret(Context *context, size_t offset) {
    context_warn(context, offset, "'^' is a power; write 'xor' for the bitwise operation");
}

static Term visit_carets(Term term, void *context) {
    const Carets *carets = context;
    if ((term->kind == POWER || term->kind == INTEGER_POWER) &&
        seems_xor(carets, term->args[0], term->args[1]))
        warn_of_caret(carets->context, place_of_operand(carets->context, "^", term->args[1]));
    return term->kind == MOD ? term : NULL; // a modular power is meant
}

void check_carets(Context *context) {
    Tokens tokens = visible_tokens(context);
    for (size_t i = 1; i + 1 < tokens.count; i++) {
        const char *next = text_at(context, tokens.items[i + 1].start);
        if (token_is(tokens.items[i], "^") && next[0] == '0' && tolower(next[1]) == 'x')
            warn_of_caret(context, tokens.items[i].start);
    }
    const Theorem *theorem = context->theorem;
    Carets carets = {context, subterms_where(theorem->command, is_sampling), true};
    for (size_t i = 0; i < carets.sampled.count; i++)
        carets.sampled.items[i] = carets.sampled.items[i]->args[0];
    term_walk(theorem->command, visit_carets, &carets);
    carets.in_program = false;
    term_walk(theorem->post, visit_carets, &carets);
}

// Insertions, deletions, changes and swaps of neighbours, whatever the letter case.
static size_t edit_distance(const char *a, const char *b) {
    size_t rows = strnlen(a, MAX_COMPARED_LENGTH), columns = strnlen(b, MAX_COMPARED_LENGTH);
    size_t cost[MAX_COMPARED_LENGTH + 1][MAX_COMPARED_LENGTH + 1];
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            size_t best = i + j;
            if (i && j) {
                best = cost[i - 1][j - 1] + (tolower(a[i - 1]) != tolower(b[j - 1]));
                best = cost[i - 1][j] + 1 < best ? cost[i - 1][j] + 1 : best;
                best = cost[i][j - 1] + 1 < best ? cost[i][j - 1] + 1 : best;
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] &&
                cost[i - 2][j - 2] + 1 < best)
                best = cost[i - 2][j - 2] + 1;
            cost[i][j] = best;
        }
    return cost[rows][columns];
}

// Among the theorem's other variables, and then the declared names. NULL if there is none.
static const char *nearest_name(Context *context, const char *name, Terms variables) {
    SCOPED Names names = {0};
    EACH_VALUE(variable, variables)
        if (!is_hidden(variable))
            PUSH(names, variable->symbol->name);
    EACH_VALUE(token, visible_tokens(context)) {
        const Meaning *meaning =
            token.kind == TOKEN_NAME ? scope_find(&context->source->scope, token.spelling) : NULL;
        if (meaning && meaning->term && !meaning->arity && is_number(meaning->term) &&
            !(meaning->term->traits & READS_STATE))
            PUSH(names, token.spelling);
    }
    const char *nearest = NULL;
    for (size_t i = 0; i < names.count; i++)
        if (!nearest || edit_distance(name, names.items[i]) < edit_distance(name, nearest))
            nearest = names.items[i];
    return nearest;
}

void check_stray_variables(Context *context, bool unproved) {
    const Theorem *theorem = context->theorem;
    Terms known = state_variables(theorem->command), read = state_variables(theorem->post);
    terms_include_all(&known, state_variables(theorem->pre));
    EACH_VALUE(game, subterms_of_kind(theorem->post, PRETERM)) {
        terms_include_all(&known, state_variables(game->args[0]));
        EACH_VALUE(call,
                   subterms_of_kind(game->args[1], CALL)) // what an adversary knows at the start
            terms_include_all(&known, state_variables(call));
    }
    Tokens tokens = visible_tokens(context);
    for (size_t i = 0; i < read.count; i++) {
        if (terms_contain(known, read.items[i]))
            continue;
        const char *name = read.items[i]->symbol->name;
        size_t offset = theorem->start, uses = 0;
        for (size_t j = tokens.count; j-- > 0 && tokens.items[j].start >= theorem->start &&
                                      tokens.items[j].start < theorem->end;)
            if (tokens.items[j].kind == TOKEN_NAME && tokens.items[j].spelling == name) {
                offset = tokens.items[j].start;
                uses++;
            }
        // A true statement about any input names it more than once, and not by a near miss.
        const char *nearest = nearest_name(context, name, known);
        const Meaning *other = nearest ? scope_find(&context->source->scope, nearest) : NULL;
        bool told_apart =
            other && other->term->kind == VARIABLE && occurs(other->term, theorem->post);
        bool similar = nearest && !told_apart && 3 * edit_distance(name, nearest) <= strlen(name);
        if (unproved || similar || uses == 1)
            context_remark(context, REMARK_WARNING, offset,
                           "'%s' occurs only in the postcondition, so it may have any value%s",
                           name, nearest ? formatted("; did you mean '%s'?", nearest) : "");
    }
}
