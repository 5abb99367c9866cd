#include "ranges.h"

#include "bounds.h"

static bool range_between(Scratch *scratch, Value low, Value high, Range *range) {
    Value count = value_add(scratch, value_add(scratch, high, WORD(1)), value_negate(scratch, low));
    count = value_extreme(scratch, count, WORD(0), true);
    *range = (Range){low, count.top};
    return count.bottom == 1 && count.top <= MAX_RANGE;
}

// Tightens `ends[0] <= variable <= ends[1]` by the conjuncts of the guard.
static void narrow(Evaluator *evaluator, Code *guard, Term variable, const Value *bound,
                   Value ends[2]) {
    Scratch *scratch = &evaluator->scratch;
    Kind kind = guard->kind;
    for (size_t i = 0; kind == AND && i < guard->count; i++) {
        evaluator_spend(evaluator, 1);
        narrow(evaluator, guard->args[i], variable, bound, ends);
    }
    if (!term_is_comparison(guard->term) || kind == UNEQUAL ||
        (guard->args[0]->term != variable && guard->args[1]->term != variable))
        return;
    bool on_left = guard->args[0]->term == variable;
    Value limit = evaluate(evaluator, guard->args[on_left], bound);
    bool from_above = on_left == (kind == LESS || kind == AT_MOST);
    for (int upper = 0; upper < 2 && value_is_known(limit); upper++) {
        if (kind != EQUAL && upper != from_above)
            continue;
        Value end =
            kind == LESS || kind == GREATER
                ? value_add(scratch, value_round(scratch, limit, upper), WORD(upper ? -1 : 1))
                : value_round(scratch, limit, !upper);
        ends[upper] =
            value_is_known(ends[upper]) ? value_extreme(scratch, ends[upper], end, !upper) : end;
    }
}

bool range_of(Evaluator *evaluator, Code *guard, Term variable, const Value *bound, Range *range) {
    Value ends[2] = {UNKNOWN, UNKNOWN};
    narrow(evaluator, guard, variable, bound, ends);
    return range_between(&evaluator->scratch, ends[0], ends[1], range);
}

// The values under a binder, whose own variable is unknown so far.
static void enter_binder(const Code *code, const Value *bound, Value *inner) {
    for (size_t i = 0; i <= code->term->loose; i++)
        inner[i] = i ? bound[i - 1] : UNKNOWN;
}

Value run_sum(Evaluator *evaluator, Code *code, const Value *bound) {
    Scratch *scratch = &evaluator->scratch;
    Value low = OPERAND(0);
    Range range;
    if (!range_between(scratch, low, OPERAND(1), &range))
        return UNKNOWN;
    size_t mark = scratch->used;
    Value inner[code->term->loose + 1], total = WORD(code->kind == PRODUCT);
    enter_binder(code, bound, inner);
    for (int64_t i = 0; i < range.count; i++) {
        inner[0] = value_add(scratch, low, WORD(i));
        Value next = evaluate_point(evaluator, code->args[2], inner);
        total = (code->kind == PRODUCT ? value_multiply : value_add)(scratch, total, next);
        total = scratch_rewind(scratch, mark, total);
    }
    return total;
}

// `forall k. guard -> φ` or `exists k. guard and φ`. Any other body is known only if it is the same
// for every k.
Value run_quantifier(Evaluator *evaluator, Code *code, const Value *bound) {
    Value inner[code->term->loose + 1];
    enter_binder(code, bound, inner);
    bool decisive = code->kind == EXISTS;
    Code *body = code->args[0];
    Code *guard = decisive ? body : body->kind == IMPLIES ? body->args[0] : NULL;
    Range range;
    bool confined = guard && range_of(evaluator, guard, term_bound(0), inner, &range);
    Value result = confined ? WORD(!decisive) : evaluate(evaluator, body, inner);
    size_t mark = evaluator->scratch.used;
    for (int64_t i = 0; confined && i < range.count; i++) {
        inner[0] = value_add(&evaluator->scratch, range.low, WORD(i));
        Value instance = evaluate_point(evaluator, body, inner);
        evaluator->scratch.used = mark;
        if (!value_is_known(instance) || instance.top == decisive)
            result = instance;
        if (value_is_known(instance) && instance.top == decisive)
            break;
    }
    return result;
}
