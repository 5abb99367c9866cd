#include "engines/games/secrets.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"

// A flag that is raised before each statement that compares something with a secret.
typedef struct {
    Term secret, flag;
} Watch;

static bool is_equation(Term term) {
    return term->kind == EQUAL || term->kind == UNEQUAL;
}

static Term visit_statements(Term term, void *context) {
    const Watch *watch = context;
    if (term->sort != SORT_COMMAND)
        return term;
    if (term->kind != IF && term->kind != ASSIGN)
        return NULL;
    Term read = term->args[term->kind == ASSIGN], statement = term;
    if (term->kind == IF)
        statement = TERM(IF, read, term_walk(term->args[1], visit_statements, context),
                         term_walk(term->args[2], visit_statements, context));
    EACH_VALUE(equation, subterms_where(read, is_equation)) {
        if (!terms_contain(term_arguments(equation), watch->secret))
            continue;
        Term raise = TERM(IF, term_make(EQUAL, 2, equation->args),
                          TERM(ASSIGN, watch->flag, term_long(1)), term_make(SKIP, 0, NULL));
        statement = TERM(SEQUENCE, raise, statement);
    }
    return statement;
}

static void add_comparisons(Games *games, Context *context, Game game, Term secret) {
    const char *name = fresh_name(&context->source->scope, "Guessed");
    Watch watch = {secret, term_variable(symbol_shared(name, ROLE_STATE, SORT_INTEGER, 0))};
    Term watched = term_walk(game.command, visit_statements, &watch);
    if (watched != game.command)
        PUSH(*games, (Game){TERM(SEQUENCE, TERM(ASSIGN, watch.flag, term_long(0)), watched),
                            game.event, term_indicator(TERM(EQUAL, watch.flag, term_long(1)))});
}

static bool fills_table(Term statement) {
    return statement->kind == ASSIGN && statement->args[1]->kind == FILL &&
           statement->args[1]->args[0]->kind == NUMBER && statement->args[0]->symbol->arity == 1;
}

Games games_with_guesses(Context *context, Game game) {
    Games games = {0};
    Terms statements = statements_of(game.command);
    EACH_VALUE(sampling, FILTERED(statement, statements, statement->kind == UNIFORM)) {
        Term secret = sampling->args[0];
        add_comparisons(&games, context, game, secret);
        EACH_VALUE(filling, FILTERED(statement, statements, fills_table(statement))) {
            Term cell = TERM(CELL, filling->args[0], secret);
            game.bad = term_indicator(TERM(UNEQUAL, cell, filling->args[1]->args[0]));
            PUSH(games, game);
        }
    }
    return games;
}
