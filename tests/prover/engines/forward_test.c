// What the probabilistic side is told about loops and samplings, with no postcondition to go by.
#include "support.h"

#include "engines/invariants/forward.h"
#include "printer.h"
#include "solver/solver.h"

#include <string.h>

// The triple's postcondition must follow from what is inferred at the end, or at the loop's guard.
static void expect_inferred(const char *triple, bool at_guard) {
    char *text = formatted("logical k, n; theorem t: %s", triple);
    Context context = {.source = source_read("t.phl", text, strlen(text))};
    const Theorem *theorem = context.theorem = &context.source->theorems.items[0];
    Term found = at_guard ? hoare_invariant(&context, theorem->pre, theorem->command).formula
                          : hoare_forward(&context, theorem->pre, theorem->command)->claim.post;
    cr_expect(solver_prove(&context, found, theorem->post), "%s: %s", triple, term_text(found));
    cr_expect_not(solver_prove(&context, found, term_truth(false)), "%s", triple);
    cr_expect_not(found->traits & HAS_QUANTIFIER, "%s", term_text(found));
}

Test(forward, constants_equalities_and_ranges_are_kept) {
    expect_inferred("{ X = k and Y = 3 } K <-$ uniform(0, n - 1); X <- X + Y; Z <- K mod 8 "
                    "{ X = k + 3 and Y = 3 and 0 <= K < n and 0 <= Z < 8 }",
                    false);
    expect_inferred("{ X = 0 and Y = 0 } while X = 0 do { X <-$ {0, 1}; Y <- Y + 1 } "
                    "{ X = 1 and Y > 0 }",
                    false);
    expect_inferred("{ exists j. X = 2 * j } Y <- 1 { Y = 1 }", false);
}

Test(forward, invariants_bound_walks_and_counters) {
    expect_inferred("{ 0 <= X <= n } while 0 < X < n do X <-$ {X - 1, X + 1} { 0 <= X <= n }",
                    true);
    expect_inferred("{ I = 0 and S = k and n >= 0 } "
                    "while I < n do { D <-$ uniform(1, 6); S <- S + D; I <- I + 1 } "
                    "{ I <= n and k + I <= S <= k + 6 * I }",
                    true);
    expect_inferred("{ X = 1 } while I < n do "
                    "{ U <-$ uniform(1, 4); X <- X + ite(U <= X, -1, 1); I <- I + 1 } "
                    "{ 0 <= X <= 4 }",
                    true);
}
