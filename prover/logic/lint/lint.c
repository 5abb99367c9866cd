#include "logic/lint/checks.h"

#include "algebra/lists.h"
#include "base/attempt.h"

typedef struct {
    Context *context;
    Assumptions assumptions;
} Review;

// Takes the game's own probabilities out of it, and puts those of the input into a game.
static Term visit_from_game(Term term, void *game) {
    if (term->kind == PRETERM)
        return term->args[0] == game ? term->args[1] : term;
    return KIND_IS(term->kind, ANY_MEASURE) ? TERM(PRETERM, term_make(SKIP, 0, NULL), term) : NULL;
}

static void check_program(Context *context, bool vacuous) {
    check_letter_case(context);
    check_endless_loops(context);
    check_carets(context);
    if (!vacuous)
        check_hazards(context);
}

// Each game of the postcondition is checked as if it ended the theorem's command.
static void check_games(Context *context, bool vacuous) {
    Terms seen = {0};
    EACH_VALUE(preterm, subterms_of_kind(context->theorem->post, PRETERM)) {
        Term game = preterm->args[0];
        Theorem view = *context->theorem;
        if (!terms_include(&seen, game))
            continue;
        view.command = TERM(SEQUENCE, view.command, game);
        view.post = term_walk(view.post, visit_from_game, (void *)game);
        check_program(context_for(context, view), vacuous);
    }
}

static void check_statement(void *argument) {
    Review *review = argument;
    check_slashes(review->context);
    check_digit_groups(review->context);
    check_declared_uniform(review->context);
    check_ignored_probabilities(review->context);
    check_remainders(review->context);
    check_stray_variables(review->context, false);
    review->assumptions.vacuous = !check_assumptions(review->context, &review->assumptions.witness);
    check_program(review->context, review->assumptions.vacuous);
    check_games(review->context, review->assumptions.vacuous);
}

// A check that passes a limit must not cost the theorem its verdict.
Assumptions lint_statement(Context *context) {
    Review review = {.context = context};
    rationed_attempt(context, check_statement, &review);
    return review.assumptions;
}

void lint_unproved(Context *context) {
    check_stray_variables(context, true);
}
