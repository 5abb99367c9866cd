#include "logic/lint/checks.h"

#include "base/attempt.h"

typedef struct {
    Context *context;
    Assumptions assumptions;
} Review;

static void check_statement(void *argument) {
    Review *review = argument;
    check_slashes(review->context);
    check_digit_groups(review->context);
    check_declared_uniform(review->context);
    check_ignored_probabilities(review->context);
    check_letter_case(review->context);
    check_endless_loops(review->context);
    check_remainders(review->context);
    check_carets(review->context);
    check_stray_variables(review->context, false);
    review->assumptions.vacuous = !check_assumptions(review->context, &review->assumptions.witness);
    if (!review->assumptions.vacuous)
        check_hazards(review->context);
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
