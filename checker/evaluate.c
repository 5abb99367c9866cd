#include "evaluate.h"

#include "bounds.h"
#include "failure.h"

enum {
    REMEMBERED_CALLS = 1 << 12, // for each named function, beyond those of the present point
    STEPS_PER_CALL = 32,
};

#define UNKNOWN_KEY INT64_MIN
#define BEING_DERIVED ((Value){.top = 1, .bottom = VALUE_UNKNOWN})

// Counts what is on the machine's stack: levels of recursion, and the arrays that they hold.
static void descend(Evaluator *evaluator, size_t levels) {
    evaluator->depth += levels;
    REQUIRE(evaluator->depth <= MAX_EVALUATION_DEPTH, "evaluation passes the limit of %d levels",
            MAX_EVALUATION_DEPTH);
    REQUIRE(++evaluator->steps <= MAX_EVALUATION_STEPS,
            "evaluation passes the limit of %d steps at one point", MAX_EVALUATION_STEPS);
}

void evaluator_restart(Evaluator *evaluator) {
    evaluator->scratch.used = evaluator->steps = 0;
    evaluator->point++;
}

// One of many that a table or a range asks for, so it has a count of steps to itself.
static Value evaluate_point(Evaluator *evaluator, Term term, const Value *bound) {
    size_t steps = evaluator->steps;
    evaluator->steps = 0;
    Value value = evaluate(evaluator, term, bound);
    evaluator->steps = steps;
    return value;
}

// Columns

Value column_store(Scratch *scratch, const Column *column, Value value) {
    if (column->symbol->sort == SORT_INTEGER && value.bottom != 1) {
        Value whole = value_round(scratch, value, false);
        REQUIRE(value_compare(scratch, whole, value) == 0, "'%s' holds integers, but not %s",
                column->symbol->name, value_text(value));
        value = whole;
    }
    return value_store(value);
}

static char *cell_text(const Column *column, size_t row) {
    Text text = {0};
    text_add(&text, column->symbol->name);
    for (size_t i = 0; i < column->rows->width; i++)
        text_format(&text, "%s%ld", i ? ", " : "(", (long)rows_keys(column->rows, row)[i]);
    text_add(&text, ")");
    return text.bytes;
}

static Value derive_cell(Evaluator *evaluator, Column *column, size_t row) {
    Scratch *scratch = &evaluator->scratch;
    Value *cell = &column->cells.items[row];
    REQUIRE(cell->top != BEING_DERIVED.top, "%s is derived from itself", cell_text(column, row));
    *cell = BEING_DERIVED;
    size_t width = column->rows->width, mark = scratch->used;
    Value bound[width];
    for (size_t i = 0; i < width; i++)
        bound[width - 1 - i] = WORD(rows_keys(column->rows, row)[i]);
    Value value = evaluate_point(evaluator, column->formula, bound);
    REQUIRE(value_is_known(value), "the formula gives %s no value", cell_text(column, row));
    if (column->rounding != ROUND_NOT)
        value = value_round(scratch, value, column->rounding == ROUND_UP);
    *cell = column_store(scratch, column, value_reduce(scratch, value));
    scratch->used = mark;
    return *cell;
}

Value column_cell(Evaluator *evaluator, Column *column, size_t row) {
    Value cell = column->cells.items[row];
    return value_is_known(cell) ? cell : derive_cell(evaluator, column, row);
}

// Calls

typedef struct {
    Rows arguments;
    LIST(Value) results;
    size_t point; // of the last use
} Memo;

static Value call_anew(Evaluator *evaluator, const Symbol *function, const Value *bound) {
    size_t mark = evaluator->scratch.used;
    evaluator->steps += STEPS_PER_CALL;
    return scratch_rewind(&evaluator->scratch, mark, evaluate(evaluator, function->body, bound));
}

static Value call_remembered(Evaluator *evaluator, Symbol *function, const Value *bound,
                             const int64_t *keys) {
    if (!function->data)
        function->data = allocate(1, sizeof(Memo));
    Memo *memo = function->data;
    memo->arguments.width = function->arity;
    if (memo->point != evaluator->point && memo->results.count > REMEMBERED_CALLS) {
        rows_clear(&memo->arguments);
        while (memo->results.count)
            value_release(memo->results.items[--memo->results.count]);
    }
    memo->point = evaluator->point;
    size_t row = rows_find(&memo->arguments, keys, NO_ROW), mark = evaluator->scratch.used;
    Value result = row == NO_ROW ? call_anew(evaluator, function, bound) : memo->results.items[row];
    if (row == NO_ROW) {
        rows_add(&memo->arguments, keys);
        PUSH(memo->results, value_store(result));
    }
    return scratch_rewind(&evaluator->scratch, mark, result); // a copy, to outlast the memo
}

static Value evaluate_call(Evaluator *evaluator, Term call, const Value *bound) {
    Symbol *symbol = call->symbol;
    Value arguments[call->count + 1]; // last first, as bound variables; C has no empty arrays
    int64_t keys[call->count + 1];
    bool some_unknown = false, some_big = false;
    for (size_t i = 0; i < call->count; i++) {
        Value argument = arguments[call->count - 1 - i] = evaluate(evaluator, call->args[i], bound);
        keys[i] = argument.bottom == 1 ? argument.top : UNKNOWN_KEY;
        some_unknown |= argument.bottom == VALUE_UNKNOWN;
        some_big |= argument.bottom == VALUE_BIG;
    }
    if (symbol->role == ROLE_NAMED)
        return some_big ? call_anew(evaluator, symbol, arguments)
                        : call_remembered(evaluator, symbol, arguments, keys);
    if (symbol->role == ROLE_FUNCTION || some_unknown)
        return UNKNOWN;
    // No row of a table has UNKNOWN_KEY, so a big argument finds none.
    Column *column = symbol->role == ROLE_COLUMN ? symbol->data : NULL;
    size_t *last = &evaluator->last_rows[call->id % LENGTH(evaluator->last_rows)];
    size_t row = *last =
        rows_find(column ? column->rows : &((Table *)symbol->data)->rows, keys, *last - 1);
    if (!column)
        return WORD(row != NO_ROW);
    return row == NO_ROW ? value_of(column->otherwise->number)
                         : column_cell(evaluator, column, row);
}

// Operators

static inline bool order_satisfies(Kind comparison, int order) {
    switch (comparison) {
    case UNEQUAL: return order != 0;
    case LESS: return order < 0;
    case AT_MOST: return order <= 0;
    case GREATER: return order > 0;
    case AT_LEAST: return order >= 0;
    default: return order == 0; // EQUAL or IFF
    }
}

static Value combine_in_order(Scratch *scratch, Kind kind, Value a, Value b) {
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    int order = value_compare(scratch, a, b);
    if (kind == MIN || kind == MAX)
        return (order <= 0) == (kind == MIN) ? a : b;
    return WORD(order_satisfies(kind, order));
}

static Value denial(Value formula) {
    return value_is_known(formula) ? WORD(!formula.top) : UNKNOWN;
}

static Value combine(Scratch *scratch, Kind kind, Value a, Value b) {
    switch (kind) {
    case ADD: return value_add(scratch, a, b);
    case MULTIPLY:
    case AND: return value_multiply(scratch, a, b);
    case DIVIDE: return value_multiply(scratch, a, value_invert(scratch, b));
    case DIV:
    case MOD:
    case XOR: return value_of_integers(scratch, kind, a, b);
    case POWER: return value_power(scratch, a, b);
    case INTEGER_POWER:
        return value_is_true(combine_in_order(scratch, LESS, b, WORD(0)))
                   ? WORD(0)
                   : value_power(scratch, a, b);
    case OR: return value_is_zero(a) || value_is_true(b) ? b : a;
    case IMPLIES: return value_is_true(a) || value_is_true(b) ? b : denial(a);
    default: return combine_in_order(scratch, kind, a, b);
    }
}

// The same, with a shortcut for what is by far the most common.
static inline Value combine_quickly(Scratch *scratch, Kind kind, Value a, Value b) {
    int64_t sum = 0;
    if (a.bottom == 1 && b.bottom == 1) {
        if (kind == ADD && !__builtin_add_overflow(a.top, b.top, &sum) && sum != INT64_MIN)
            return WORD(sum);
        if (kind >= EQUAL && kind <= AT_LEAST)
            return WORD(order_satisfies(kind, (a.top > b.top) - (a.top < b.top)));
        if (kind == AND)
            return WORD(a.top && b.top);
    }
    return combine(scratch, kind, a, b);
}

// Whether no further operand can change the result so far.
static bool is_settled(Kind kind, Value result) {
    if (kind == MULTIPLY || kind == AND || kind == DIVIDE)
        return value_is_zero(result);
    return kind == OR && value_is_true(result);
}

static Value evaluate_operator(Evaluator *evaluator, Term term, const Value *bound) {
    Scratch *scratch = &evaluator->scratch;
    Value result = evaluate(evaluator, term->args[0], bound);
    if (term->kind == IMPLIES && value_is_zero(result))
        return WORD(1);
    switch (term->kind) {
    case NEGATE: return value_negate(scratch, result);
    case ABS: return combine(scratch, MAX, result, value_negate(scratch, result));
    case NOT: return denial(result);
    case ITE:
        return value_is_known(result) ? evaluate(evaluator, term->args[result.top ? 1 : 2], bound)
                                      : UNKNOWN;
    default:
        for (size_t i = 1; i < term->count && !is_settled(term->kind, result); i++)
            result = combine_quickly(scratch, term->kind, result,
                                     evaluate(evaluator, term->args[i], bound));
        return result;
    }
}

// Binders

static bool range_between(Scratch *scratch, Value low, Value high, Range *range) {
    Value count = value_add(scratch, value_add(scratch, high, WORD(1)), value_negate(scratch, low));
    count = combine(scratch, MAX, count, WORD(0));
    *range = (Range){low, count.top};
    return count.bottom == 1 && count.top <= MAX_RANGE;
}

// Tightens `ends[0] <= variable <= ends[1]` by the conjuncts of the guard.
static void narrow(Evaluator *evaluator, Term guard, Term variable, const Value *bound,
                   Value ends[2]) {
    Scratch *scratch = &evaluator->scratch;
    for (size_t i = 0; guard->kind == AND && i < guard->count; i++) {
        descend(evaluator, 1);
        narrow(evaluator, guard->args[i], variable, bound, ends);
        evaluator->depth--;
    }
    Kind kind = guard->kind;
    if (!term_is_comparison(guard) || kind == UNEQUAL ||
        (guard->args[0] != variable && guard->args[1] != variable))
        return;
    bool on_left = guard->args[0] == variable;
    Value limit = evaluate(evaluator, guard->args[on_left], bound);
    bool from_above = on_left == (kind == LESS || kind == AT_MOST);
    for (int upper = 0; upper < 2 && value_is_known(limit); upper++) {
        if (kind != EQUAL && upper != from_above)
            continue;
        Value end =
            kind == LESS || kind == GREATER
                ? value_add(scratch, value_round(scratch, limit, upper), WORD(upper ? -1 : 1))
                : value_round(scratch, limit, !upper);
        ends[upper] = value_is_known(ends[upper])
                          ? combine(scratch, upper ? MIN : MAX, ends[upper], end)
                          : end;
    }
}

bool range_of(Evaluator *evaluator, Term guard, Term variable, const Value *bound, Range *range) {
    Value ends[2] = {UNKNOWN, UNKNOWN};
    narrow(evaluator, guard, variable, bound, ends);
    return range_between(&evaluator->scratch, ends[0], ends[1], range);
}

// A sum, `forall k. guard -> φ` or `exists k. guard and φ`, by listing its range.
static Value evaluate_binder(Evaluator *evaluator, Term term, const Value *bound) {
    Scratch *scratch = &evaluator->scratch;
    Term body = term->args[term->count - 1];
    Value inner[term->loose + 1];
    for (size_t i = 0; i <= term->loose; i++)
        inner[i] = i ? bound[i - 1] : UNKNOWN;
    Range range;
    if (term->kind == SUM) {
        Value low = evaluate(evaluator, term->args[0], bound);
        if (!range_between(scratch, low, evaluate(evaluator, term->args[1], bound), &range))
            return UNKNOWN;
    } else {
        Term guard = term->kind == EXISTS    ? body
                     : body->kind == IMPLIES ? body->args[0]
                                             : term_truth(true);
        if (!range_of(evaluator, guard, term_bound(0), inner, &range))
            return evaluate(evaluator, body, inner); // known only if it is the same for every k
    }
    Kind kind = term->kind == SUM ? ADD : term->kind == FORALL ? AND : OR;
    Value result = WORD(kind == AND);
    size_t mark = scratch->used;
    for (int64_t i = 0; i < range.count && !is_settled(kind, result); i++) {
        inner[0] = value_add(scratch, range.low, WORD(i));
        result = combine(scratch, kind, result, evaluate_point(evaluator, body, inner));
        result = scratch_rewind(scratch, mark, result);
    }
    return result;
}

// Not inlined, or its arrays would slow down every operator.
__attribute__((noinline)) static Value evaluate_other(Evaluator *evaluator, Term term,
                                                      const Value *bound) {
    Kind kind = term->kind;
    if (kind == TRUTH || kind == FALSITY)
        return WORD(kind == TRUTH);
    bool binds = kind == FORALL || kind == EXISTS || kind == SUM;
    size_t levels = 1 + (binds ? term->loose : term->count) / 8;
    descend(evaluator, levels);
    Value value = kind == CALL ? evaluate_call(evaluator, term, bound)
                  : binds      ? evaluate_binder(evaluator, term, bound)
                               : UNKNOWN;
    evaluator->depth -= levels;
    return value;
}

Value evaluate_compound(Evaluator *evaluator, Term term, const Value *bound) {
    if (term->kind < NEGATE || term->kind > IFF)
        return evaluate_other(evaluator, term, bound);
    descend(evaluator, 1);
    Value value = evaluate_operator(evaluator, term, bound);
    evaluator->depth--;
    return value;
}

bool evaluates_to_true(Term formula) {
    Evaluator evaluator = {0};
    bool holds = value_is_true(evaluate(&evaluator, formula, &UNKNOWN));
    scratch_clear(&evaluator.scratch);
    return holds;
}
