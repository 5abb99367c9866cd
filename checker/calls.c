#include "calls.h"

#include "failure.h"

enum { REMEMBERED_CALLS = 1 << 12 }; // for each named function, beyond those of the present point

// Arguments have the sort integer, so one that is no word is big or unknown, and never a fraction
// like 4/2. No word is this key.
#define UNKNOWN_KEY INT64_MIN
#define BEING_DERIVED ((Value){.top = 1, .bottom = VALUE_UNKNOWN})

// Columns

Value column_store(Scratch *scratch, Column *column, Value value) {
    if (column->symbol->sort == SORT_INTEGER && !value_is_whole(value)) {
        Value whole = value_round(scratch, value, false);
        REQUIRE(value_compare(scratch, whole, value) == 0, "'%s' holds integers, but not %s",
                column->symbol->name, value_text(value));
        value = whole;
    }
    return value_store(&column->shelf, value);
}

static char *cell_text(const Column *column, size_t row) {
    Text text = {0};
    text_add(&text, column->symbol->name);
    for (size_t i = 0; i < column->rows->width; i++)
        text_format(&text, "%s%ld", i ? ", " : "(", (long)rows_key(column->rows, row, i));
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
        bound[width - 1 - i] = WORD(rows_key(column->rows, row, i));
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

// Named functions

typedef struct {
    Code *body;
    Rows arguments;
    LIST(Value) results;
    Shelf shelf;
    size_t point; // of the last use
} Memo;

static Memo *memo_of(Evaluator *evaluator, Symbol *function) {
    Memo *memo = function->data;
    if (!memo) {
        memo = function->data = allocate(1, sizeof *memo);
        *memo = (Memo){code_of(function->body),
                       .arguments.width = function->arity ? function->arity : 1};
    }
    if (memo->point != evaluator->point && memo->results.count > REMEMBERED_CALLS) {
        rows_clear(&memo->arguments);
        shelf_clear(&memo->shelf);
        memo->results.count = 0;
    }
    memo->point = evaluator->point;
    return memo;
}

Value run_named(Evaluator *evaluator, Code *code, const Value *bound) {
    size_t count = code->count, mark = evaluator->scratch.used;
    Value arguments[count + 1]; // last first, as bound variables; C has no empty arrays
    int64_t keys[count + 1];
    keys[0] = 0; // the key of a call without arguments
    bool has_key = true;
    for (size_t i = 0; i < count; i++) {
        Value argument = arguments[count - 1 - i] = OPERAND(i);
        keys[i] = argument.bottom == 1 ? argument.top : UNKNOWN_KEY;
        has_key &= argument.bottom != VALUE_BIG;
    }
    Memo *memo = memo_of(evaluator, code->term->symbol);
    size_t row = has_key ? rows_find(&memo->arguments, keys, &code->block) : NO_ROW;
    bool is_new = row >= memo->results.count; // as NO_ROW is
    evaluator_spend(evaluator, is_new ? SMALL_TERM : 0);
    Value result = is_new ? evaluate(evaluator, memo->body, arguments) : memo->results.items[row];
    if (has_key && is_new && rows_add(&memo->arguments, keys, &code->block))
        PUSH(memo->results, value_store(&memo->shelf, result));
    return scratch_rewind(&evaluator->scratch, mark, result); // a copy, to outlast the memo
}

// Tables

Value run_lookup(Evaluator *evaluator, Code *code, const Value *bound) {
    int64_t keys[code->count];
    for (size_t i = 0; i < LENGTH(keys); i++) {
        Value argument = OPERAND(i);
        if (!value_is_known(argument))
            return UNKNOWN;
        keys[i] = argument.bottom == 1 ? argument.top : UNKNOWN_KEY; // which no row has
    }
    const Symbol *symbol = code->term->symbol;
    if (symbol->role == ROLE_TABLE)
        return WORD(rows_find(&((Table *)symbol->data)->rows, keys, &code->block) != NO_ROW);
    Column *column = symbol->data;
    size_t row = rows_find(column->rows, keys, &code->block);
    return row == NO_ROW ? value_of(column->otherwise->number)
                         : column_cell(evaluator, column, row);
}
