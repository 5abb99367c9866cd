#include "algebra/simplify.h"

#include "algebra/internal.h"
#include "algebra/lists.h"

enum {
    // A part is rewritten once for each place in which it stands, so large trees are left alone.
    MAX_TREE_SIZE = 4000,
    MAX_PASSES = 3,
};

// What holds around a part of a formula.
typedef struct Around {
    Ranges ranges;
    Terms formulas;
    const struct Around *outer;
} Around;

static Range whole_range(Term literal) {
    Range range = range_of_literal(literal);
    return range.direction && range.direction->sort == SORT_INTEGER ? range : (Range){0};
}

static Range known_range(const Around *around, Term direction) {
    SCOPED Ranges met = {0};
    for (; around; around = around->outer)
        ranges_add(&met, ranges_listed(around->ranges, direction));
    return ranges_listed(met, direction);
}

static Term rewrite(const Around *around, Term formula);

static Term rewrite_comparison(const Around *around, Term comparison) {
    Range range = whole_range(comparison);
    if (!range.direction)
        return comparison;
    Range known = known_range(around, range.direction);
    if (interval_is_empty((Interval){range.low, known.high}) ||
        interval_is_empty((Interval){known.low, range.high}))
        return term_truth(false);
    return range_within(known, range) ? term_truth(true) : comparison;
}

// `X != c` moves an end of the range that is c.
static bool exclude_end(Around *inner, Term formula) {
    Range point = formula->kind == NOT ? whole_range(formula->args[0]) : (Range){0};
    if (!range_is_point(point))
        return false;
    Range known = ranges_listed(inner->ranges, point.direction), beside = {point.direction, 0, 0};
    if (known.low == point.low)
        beside.low = TERM(ADD, point.low, term_long(1));
    if (known.high == point.low)
        beside.high = term_minus(point.low, term_long(1));
    ranges_add(&inner->ranges, beside);
    return beside.low || beside.high;
}

static Term rewrite_conjunction(const Around *around, Term formula) {
    Around inner = {.outer = around};
    Terms rest = {0}, result = {0};
    for (size_t i = 0; i < formula->count; i++) {
        Range range = whole_range(formula->args[i]);
        Term decided = range.direction ? rewrite(around, formula->args[i]) : NULL;
        if (!decided)
            PUSH(rest, formula->args[i]);
        else if (decided->kind == FALSITY)
            inner.ranges.empty = true;
        else if (decided->kind != TRUTH)
            ranges_add(&inner.ranges, range);
    }
    for (size_t i = 0; i < rest.count && !inner.ranges.empty; i++) {
        Term part = rest.items[i];
        if (exclude_end(&inner, part))
            continue;
        if (part->size <= MAX_TREE_SIZE)
            part = rewrite(&inner, part);
        PUSH(result, part);
        if (inner.formulas.count < MAX_TREE_SIZE / 100)
            PUSH(inner.formulas, part);
    }
    Terms bounds = {0};
    for (size_t i = 0; i < inner.ranges.list.count; i++)
        range_formulas(inner.ranges.list.items[i], &bounds);
    Term rewritten = TERM(AND, term_collect(AND, &bounds), term_collect(AND, &result));
    release((void *)rest.items);
    release((void *)inner.formulas.items);
    release(inner.ranges.list.items);
    return inner.ranges.empty ? term_truth(false) : normalise(rewritten);
}

static Term rewrite(const Around *around, Term formula) {
    for (const Around *level = around; level; level = level->outer) {
        if (terms_contain(level->formulas, formula))
            return term_truth(true);
        if (level->formulas.count && terms_contain(level->formulas, normal_negation(formula)))
            return term_truth(false);
    }
    if (formula->kind == NOT)
        return normalise(TERM(NOT, rewrite(around, formula->args[0])));
    return formula->kind == AND ? rewrite_conjunction(around, formula)
                                : rewrite_comparison(around, formula);
}

Term simplify_within(Ranges ranges, Term formula) {
    Around around = {.ranges = ranges};
    Term before = NULL, after = normalise(formula);
    for (size_t pass = 0; pass < MAX_PASSES && after != before; pass++) {
        before = after;
        after = rewrite(&around, before);
    }
    after = readable(after);
    Terms conjuncts = conjuncts_of(formula);
    formula = term_collect(AND, &conjuncts);
    return after->size < formula->size ? after : formula;
}

Term simplify_formula(Term formula) {
    return simplify_within((Ranges){0}, formula);
}

Term simplify_branch(Term guard, Term yes, Term no) {
    Terms sides[] = {conjuncts_of(normalise(yes)), conjuncts_of(normalise(no))}, parts = {0};
    for (size_t side = 0; side < 2; side++) {
        Terms own = {0};
        EACH_VALUE(conjunct, sides[side])
            if (terms_contain(sides[!side], conjunct))
                PUSH(parts, conjunct);
            else
                PUSH(own, conjunct);
        PUSH(parts, TERM(IMPLIES, side ? TERM(NOT, guard) : guard, term_collect(AND, &own)));
    }
    release((void *)sides[0].items);
    release((void *)sides[1].items);
    return simplify_formula(term_collect(AND, &parts));
}
