#include "lint/checks.h"

#include "failure.h"

void lint_notation(Context *context) {
    check_remainders(context);
    check_carets(context);
    check_stray_variables(context, false);
}

typedef struct {
    Context *context;
    Result *result;
} Review;

static void review(void *argument) {
    const Review *review = argument;
    Result *result = review->result;
    if (result->verdict != VERDICT_PROVED)
        check_stray_variables(review->context, true);
    if (result->verdict == VERDICT_REFUTED || check_assumptions(review->context, &result->witness))
        check_hazards(review->context);
}

// A check that passes a limit must not cost the theorem its verdict.
void lint_meaning(Context *context, Result *result) {
    attempt(review, &(Review){context, result});
}
