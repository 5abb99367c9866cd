// Intervals must hold every value, which is tried point by point.
#include "support.h"

#include "algebra/interval.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "printer.h"
#include "source.h"

#include <string.h>

enum { REACH = 14 };

// The interval of the formula's first variable, as "low..high". The formula reads X and Y.
static char *confined(const char *formula) {
    char *text = formatted("theorem t: { %s } skip { true }", formula);
    Term pre = source_read("t.phl", text, strlen(text))->theorems.items[0].pre;
    Terms variables = free_variables(pre);
    cr_assert_eq(variables.count, 2);
    Interval *found = intervals_where(pre, variables);
    for (long x = -REACH; x <= REACH; x++)
        for (long y = -REACH; y <= REACH; y++) {
            Term point[] = {term_long(x), term_long(y)};
            bool holds = normalise(substitute(pre, 2, variables.items, point))->kind == TRUTH;
            for (size_t i = 0; holds && i < 2; i++)
                cr_assert(interval_within((Interval){point[i], point[i]}, found[i]),
                          "%s at %ld, %ld", formula, x, y);
        }
    return formatted("%s..%s", found->low ? term_text(found->low) : "",
                     found->high ? term_text(found->high) : "");
}

Test(interval, connectives_are_read_with_their_sign) {
    cr_expect_str_eq(confined("not (X > 2 -> X + Y >= 9) and Y >= 0"), "3..8");
    cr_expect_str_eq(confined("(X = 1 or X = 5) and Y != X"), "1..5");
    cr_expect_str_eq(confined("X = 1 or Y = 5"), "..");
}

Test(interval, operations_pass_bounds_on) {
    cr_expect_str_eq(confined("X = Y mod 5"), "0..4");
    cr_expect_str_eq(confined("X = Y * Y * Y and -3 <= Y <= 4"), "-48..64");
    cr_expect_str_eq(confined("X = ite(Y > 0, 3, -2)"), "-2..3");
}

Test(interval, a_divisor_that_may_be_zero_bounds_nothing) {
    cr_expect_str_eq(confined("X <= 12 / Y and -2 <= Y <= 2"), "..");
    cr_expect_str_eq(confined("X <= 12 / Y and 2 <= Y <= 3"), "..6");
}

Test(interval, a_plain_contradiction_leaves_no_value) {
    cr_expect_str_eq(confined("1 < X < 2 and Y = 0"), "1..0");
}
