// The rule `evaluation`: a clause is valid if it is true at every point that its hypotheses list.
#include "bounds.h"
#include "ranges.h"
#include "rules.h"
#include "table.h"

// The clause's variables become bound variables, whose values are unknown until they are listed.
// A bound variable has the sort integer even where it stands for a real one. So the evaluator reads
// no sorts of terms, and this rule takes them from the variables as they were written.
typedef struct {
    Evaluator evaluator;
    Terms variables; // as they were written; the last one has index 0
    Value *values;   // by index
    LIST(Code *) hypotheses;
    Code *conjunction, *conclusion;
} Listing;

static void list_from(Listing *listing, size_t next);

static Term written_variable(const Listing *listing, const Code *bound) {
    REQUIRE(listing->variables.items, "expected a variable to list");
    return listing->variables.items[listing->variables.count - 1 - bound->index];
}

// Where the value of a variable goes, if the term is one and has none yet. Otherwise NULL.
static Value *vacancy(const Listing *listing, const Code *code) {
    Value *value = code->kind == BOUND ? &listing->values[code->index] : NULL;
    return value && !value_is_known(*value) ? value : NULL;
}

static char *point_text(const Listing *listing) {
    Text text = {0};
    text_add(&text, "");
    for (size_t i = 0; i < listing->variables.count; i++) {
        Value value = listing->values[listing->variables.count - 1 - i];
        if (value_is_known(value))
            text_format(&text, "%s %s = %s", text.length ? "," : " at",
                        term_brief(listing->variables.items[i]), value_text(value));
    }
    return text.bytes;
}

// T(a, …): each row gives values to the arguments that are variables without one.
static bool list_rows(Listing *listing, size_t next, const Code *call) {
    const Rows *rows = &((const Table *)call->term->symbol->data)->rows;
    LIST(size_t) open = {0}, others = {0};
    for (size_t i = 0; i < call->count; i++) {
        Value *value = vacancy(listing, call->args[i]);
        if (value) {
            *value = WORD(0); // so that a repeated variable is open only once
            PUSH(open, i);
        } else {
            PUSH(others, i);
        }
    }
    size_t mark = listing->evaluator.scratch.used;
    for (size_t row = open.count ? rows_count(rows) : 0; row--;) {
        for (size_t i = 0; i < open.count; i++)
            listing->values[call->args[open.items[i]]->index] =
                WORD(rows_key(rows, row, open.items[i]));
        bool matches = true;
        for (size_t i = 0; matches && i < others.count; i++) {
            Value key =
                evaluate_point(&listing->evaluator, call->args[others.items[i]], listing->values);
            matches = !value_is_known(key) ||
                      (key.bottom == 1 && key.top == rows_key(rows, row, others.items[i]));
        }
        if (matches)
            list_from(listing, next + 1);
        listing->evaluator.scratch.used = mark;
    }
    for (size_t i = 0; i < open.count; i++)
        listing->values[call->args[open.items[i]]->index] = UNKNOWN;
    release(open.items);
    release(others.items);
    return open.count;
}

// A comparison with a variable without a value on that side: lists what the variable can be.
static bool list_values(Listing *listing, size_t next, const Code *comparison, size_t side) {
    Evaluator *evaluator = &listing->evaluator;
    const Code *variable = comparison->args[side];
    Value *value = vacancy(listing, variable);
    Range range = {UNKNOWN, 1};
    if (!value)
        return false;
    if (written_variable(listing, variable)->sort == SORT_INTEGER) {
        if (!range_of(evaluator, listing->conjunction, variable->term, listing->values, &range))
            return false;
    } else {
        range.low = evaluate(evaluator, comparison->args[1 - side], listing->values);
        if (comparison->kind != EQUAL || !value_is_known(range.low))
            return false;
    }
    size_t mark = evaluator->scratch.used;
    for (int64_t i = 0; i < range.count; i++) {
        *value = value_add(&evaluator->scratch, range.low, WORD(i));
        list_from(listing, next); // again, for its other side and as a filter
        evaluator->scratch.used = mark;
    }
    *value = UNKNOWN;
    return true;
}

// Checks all points that agree with the values so far and satisfy the hypotheses from `next` on.
// Each level of recursion gives a variable its value.
static void list_from(Listing *listing, size_t next) {
    listing->evaluator.point++;
    listing->evaluator.steps = 0;
    for (; next < listing->hypotheses.count; next++) {
        Code *hypothesis = listing->hypotheses.items[next];
        if (hypothesis->kind == CALL && hypothesis->term->symbol->role == ROLE_TABLE &&
            list_rows(listing, next, hypothesis))
            return;
        if (term_is_comparison(hypothesis->term) && (list_values(listing, next, hypothesis, 0) ||
                                                     list_values(listing, next, hypothesis, 1)))
            return;
        if (value_is_zero(evaluate(&listing->evaluator, hypothesis, listing->values)))
            return;
    }
    Value verdict = evaluate(&listing->evaluator, listing->conclusion, listing->values);
    REQUIRE(value_is_true(verdict), "expected a true alternative%s, but %s", point_text(listing),
            value_is_known(verdict) ? "all are false" : "the values at hand decide none");
}

static bool all_cells_are(const Column *column, Kind relation, Term literal) {
    Scratch scratch = {0};
    Value limit = value_of(literal->number);
    size_t row = 0;
    while (row < column->cells.count &&
           order_satisfies(relation, value_compare(&scratch, column->cells.items[row], limit)))
        row++;
    scratch_clear(&scratch);
    return row == column->cells.count;
}

// Three clauses only restate what a column c of a table T holds:
//   not T(keys) |- c(keys) = its value off the table
//   T(keys) |- c(keys) ⋈ a literal, if all cells are so
//   T(keys) |- c(keys) ⋈ its formula, if that gave all cells, and rounding keeps the relation
static bool restates_column(Term hypothesis, Term comparison) {
    Term cell = term_is_comparison(comparison) ? comparison->args[0] : NULL;
    if (!cell || cell->kind != CALL || cell->symbol->role != ROLE_COLUMN)
        return false;
    const Column *column = cell->symbol->data;
    Term is_row = term_call(column->table, cell->count, cell->args), other = comparison->args[1];
    if (hypothesis == TERM(NOT, is_row))
        return comparison->kind == EQUAL && other == column->otherwise;
    if (hypothesis == is_row && other->kind == NUMBER)
        return all_cells_are(column, comparison->kind, other);
    bool kept = (comparison->kind == EQUAL && column->rounding == ROUND_NOT) ||
                (comparison->kind == AT_LEAST && column->rounding != ROUND_DOWN) ||
                (comparison->kind == AT_MOST && column->rounding != ROUND_UP);
    return hypothesis == is_row && kept && column->formula && !column->has_written_cell &&
           other == term_open(column->formula->term, cell->count, cell->args);
}

// A cell at literal indices counts as a variable.
static bool can_be_listed(Term term) {
    for (size_t i = 1; term->kind == CELL && i < term->count; i++)
        if (term->args[i]->kind != NUMBER)
            return false;
    return term->kind == CELL || (term->kind == VARIABLE && term->sort != SORT_ARRAY);
}

static Terms listed_variables(Term formula) {
    Terms parts = term_subterms(1, &formula), variables = {0};
    for (size_t i = 0; i < parts.count && variables.count < MAX_ARITY; i++) // any more stay unknown
        if (can_be_listed(parts.items[i]))
            PUSH(variables, parts.items[i]);
    release((void *)parts.items);
    return variables;
}

// Any other cell is read from its array with each listed cell stored in its own place.
static Term with_listed_cells(Term formula, Terms variables) {
    Map arrays = {0};
    for (size_t i = 0; i < variables.count; i++) {
        Term cell = variables.items[i];
        if (cell->kind != CELL)
            continue;
        Term earlier = map_get(&arrays, (uintptr_t)cell->args[0]->symbol);
        Terms args = {0};
        for (size_t j = 0; j <= cell->count; j++)
            PUSH(args, j == cell->count ? cell : j || !earlier ? cell->args[j] : earlier);
        map_put(&arrays, (uintptr_t)cell->args[0]->symbol, term_collect(STORE, &args));
    }
    terms_ration(MAX_READING_STEPS);
    formula = arrays.count ? replace_symbols(formula, &arrays) : formula;
    terms_ration(0);
    return formula;
}

static Code *listed_code(Term formula, Terms variables) {
    return code_of(
        term_abstract(with_listed_cells(formula, variables), variables.count, variables.items));
}

static void add_conjuncts(Listing *listing, Code *formula) {
    REQUIRE(listing->hypotheses.count < MAX_STATEMENT_SIZE,
            "the hypotheses pass the limit of %d conjuncts", MAX_STATEMENT_SIZE);
    if (formula->kind != AND)
        PUSH(listing->hypotheses, formula);
    for (size_t i = 0; formula->kind == AND && i < formula->count; i++)
        add_conjuncts(listing, formula->args[i]);
}

void rule_evaluation(Inference *inference) {
    Terms alternatives = inference->claim->alternatives;
    Term conjunction = hypotheses_of(inference->claim);
    Term conclusion = term_make(OR, alternatives.count, alternatives.items);
    if (restates_column(conjunction, conclusion))
        return;
    Terms variables = listed_variables(conjunction);
    Listing listing = {.variables = variables, .values = allocate(variables.count, sizeof(Value))};
    listing.conjunction = listed_code(conjunction, variables);
    listing.conclusion = listed_code(conclusion, variables);
    add_conjuncts(&listing, listing.conjunction);
    list_from(&listing, 0);
    scratch_clear(&listing.evaluator.scratch);
    release(listing.values);
    release((void *)variables.items);
    release((void *)listing.hypotheses.items);
}
