// phl dist: the distribution of an expression after a command, from one state.

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "base/numbers.h"
#include "cli/request.h"
#include "failure.h"
#include "logic/growth.h"
#include "logic/preterm/preterm.h"
#include "printer.h"
#include "semantics/run.h"

#include <unistd.h>

enum {
    DEFAULT_BUDGET = 4000000,
    LONG_STEP = 8,        // a step counts so many times over if the numbers grow to the limit
    NEGLIGIBLE_BITS = 40, // of the mass that may stay unresolved in a loop without end
    FIRST_ROUNDS = 48,
    LAST_ROUNDS = 1000,
    MAX_ROWS = 256,
    MAX_PADDING = 44,
    BAR_WIDTH = 30,
};

typedef struct {
    Term value, mass;
} ValueMass;

typedef struct {
    LIST(ValueMass) rows; // by value
    Term lost, unresolved;
} Histogram;

// `A[*]`, which no expression can hold, stands for the array. NULL if something else starts here.
static Term read_whole_array(Reader *reader) {
    Lexer ahead = reader->lexer;
    const Meaning *meaning =
        ahead.token.kind == TOKEN_NAME ? scope_find(reader->scope, ahead.token.spelling) : NULL;
    lexer_advance(&ahead);
    if (!meaning || !meaning->term || meaning->term->sort != SORT_ARRAY ||
        !lexer_accept(&ahead, "[") || !lexer_accept(&ahead, "*"))
        return NULL;
    lexer_expect(&ahead, "]");
    reader->lexer = ahead;
    return meaning->term;
}

// "X = 1, A[2] = 3, A[*] = 0, n = 2", or the same with `and`.
static void read_state(Reader *reader, void *result) {
    Bindings *state = result;
    while (reader->lexer.token.kind != TOKEN_END) {
        Term name = read_whole_array(reader);
        name = name ? name : read_primary(reader);
        bool callable = name->kind == CALL && name->traits == HAS_FUNCTION;
        bool is_cell = name->kind == CELL && !SOME(index, indices_of(name), index->kind != NUMBER);
        REQUIRE(name->kind == VARIABLE || callable || is_cell,
                "a variable is needed here, as in 'X = 1, Y = -2', or a cell at literal indices");
        REQUIRE(EVERY(given, *state, given.name != name), "'%s' has a value already",
                term_brief(name));
        lexer_expect(&reader->lexer, "=");
        Term value = read_operand(reader);
        REQUIRE(value->kind == NUMBER, "a number is needed here");
        PUSH(*state,
             (Binding){name, name->sort == SORT_ARRAY ? TERM(FILL, term_as(value, SORT_INTEGER))
                                                      : term_as(value, name->sort)});
        if (!lexer_accept(&reader->lexer, ",") && !lexer_accept(&reader->lexer, "and") &&
            !lexer_accept(&reader->lexer, ";"))
            return;
    }
}

static Bindings start_state(Request *request) {
    const char *text = option_text(request->arguments, "from");
    Bindings state = {0};
    if (text)
        request_read_text(request, "STATE", text, read_state, &state);
    return cells_gathered(state);
}

static RunOutcome run_from(Request *request, Bindings state, size_t budget, size_t rounds) {
    Distribution input = {&(WeightedState){term_long(1), state}, 1, 1};
    return run_command(
        (Experiment){request->command, state, input, request->operand, budget, rounds});
}

// Exact if the budget allows. Otherwise with few rounds, since more only add longer fractions.
static RunOutcome explore(Request *request, Bindings state) {
    size_t budget = option_count(request->arguments, "work", DEFAULT_BUDGET, SIZE_MAX / 2);
    if (request->context.numbers_explode)
        budget = budget / LONG_STEP + 1;
    RunOutcome whole = run_from(request, state, budget, 0);
    Term negligible = TERM(POWER, term_long(2), term_long(-NEGLIGIBLE_BITS));
    for (size_t rounds = FIRST_ROUNDS; rounds < LAST_ROUNDS; rounds *= 2) {
        if (term_is_long(whole.unresolved, 0) ||
            TERM(AT_MOST, whole.unresolved, negligible)->kind != TRUTH)
            break;
        RunOutcome brief = run_from(request, state, budget, rounds);
        if (TERM(AT_MOST, brief.unresolved, negligible)->kind == TRUTH)
            return brief;
    }
    return whole;
}

static int compare_rows(const void *a, const void *b) {
    Term first = ((const ValueMass *)a)->value, second = ((const ValueMass *)b)->value;
    if (first->kind != NUMBER)
        return (first->kind == TRUTH) - (second->kind == TRUTH);
    return mpq_cmp(first->number, second->number);
}

static Histogram histogram_of(Request *request, Bindings state, RunOutcome outcome) {
    Histogram histogram = {.lost = outcome.lost, .unresolved = outcome.unresolved};
    EACH_VALUE(end, outcome.output) {
        SCOPED Bindings values = bindings_joined(state, end.values);
        Term value = value_of(&request->context, request->operand, values);
        if (value)
            PUSH(histogram.rows, (ValueMass){value, end.weight});
        else
            histogram.unresolved = TERM(ADD, histogram.unresolved, end.weight);
    }
    ValueMass *rows = histogram.rows.items;
    size_t count = histogram.rows.count, kept = 0;
    SORT(histogram.rows, compare_rows);
    for (size_t i = 0; i < count; i++)
        if (kept && rows[kept - 1].value == rows[i].value)
            rows[kept - 1].mass = TERM(ADD, rows[kept - 1].mass, rows[i].mass);
        else
            rows[kept++] = rows[i];
    histogram.rows.count = kept;
    return histogram;
}

static Term start_formula(const Request *request, Bindings state) {
    Terms variables = free_variables(request->command), equations = {0};
    terms_include_all(&variables, free_variables(request->operand));
    EACH_VALUE(variable, variables) {
        Term value = bindings_get(state, variable);
        if (variable->sort != SORT_ARRAY)
            PUSH(equations, TERM(EQUAL, variable, value));
        else // a preterm that reads its other cells is evaluated later
            PUSH(equations, equations_of(array_cells(variable, value)));
    }
    return term_collect(AND, &equations);
}

// A formula has only two values, whose chances the prover may find where states cannot be listed.
static void resolve_by_proof(Request *request, Bindings state, Histogram *histogram) {
    Term given = start_formula(request, state);
    Histogram exact = {.lost = term_long(1), .unresolved = term_long(0)};
    for (size_t holds = 0; holds < 2; holds++) {
        Term event = holds ? request->operand : TERM(NOT, request->operand);
        PretermGoal goal = {given, request->command, term_indicator(event), EQUAL, .effort = 0};
        Step step = preterm_find(&request->context, goal);
        Term mass =
            step && step->claim.relation == EQUAL ? value_of(NULL, step->claim.bound, state) : NULL;
        if (!mass)
            return;
        if (!term_is_long(mass, 0))
            PUSH(exact.rows, (ValueMass){term_truth(holds), mass});
        exact.lost = term_minus(exact.lost, mass);
    }
    *histogram = exact;
}

static char *exact_text(Term literal) {
    return literal->kind == NUMBER ? number_exact(literal->number) : term_text(literal);
}

// Of a number whose values are all known. As in E(…), runs without end count as nothing.
typedef struct {
    Term mean, variance;
} Moments;

static Moments moments_of(Histogram histogram) {
    if (!term_is_long(histogram.unresolved, 0) || !histogram.rows.count ||
        histogram.rows.items[0].value->kind != NUMBER)
        return (Moments){0};
    Term mean = term_long(0), square = mean;
    EACH_VALUE(row, histogram.rows) {
        mean = TERM(ADD, mean, TERM(MULTIPLY, row.mass, row.value));
        square = TERM(ADD, square, TERM(MULTIPLY, row.mass, row.value, row.value));
    }
    Term variance = term_minus(square, TERM(MULTIPLY, mean, mean));
    return variance->kind == NUMBER ? (Moments){mean, variance} : (Moments){0};
}

static void write_json(Text *output, Histogram histogram) {
    text_add(output, "{\"distribution\": [");
    for (size_t i = 0; i < histogram.rows.count; i++)
        text_format(output, "%s{\"value\": \"%s\", \"probability\": \"%s\"}", i ? ", " : "",
                    exact_text(histogram.rows.items[i].value),
                    exact_text(histogram.rows.items[i].mass));
    text_format(output, "], \"nonterminating\": \"%s\", \"unresolved\": \"%s\"",
                exact_text(histogram.lost), exact_text(histogram.unresolved));
    Moments moments = moments_of(histogram);
    if (moments.mean)
        text_format(output, ", \"mean\": \"%s\", \"variance\": \"%s\"", exact_text(moments.mean),
                    exact_text(moments.variance));
    text_add(output, "}\n");
}

static size_t width_of(const char *text) {
    size_t width = 0;
    for (; *text; text++)
        width += (*text & 0xc0) != 0x80;
    return width;
}

static void write_rows(Text *output, Histogram histogram, bool shorten) {
    size_t count = histogram.rows.count, shown = shorten && count > MAX_ROWS ? MAX_ROWS : count;
    size_t width = 0;
    Term highest = term_long(0), rest = term_long(0);
    for (size_t i = 0; i < shown; i++) {
        size_t own = width_of(exact_text(histogram.rows.items[i].value));
        width = own > width && own <= MAX_PADDING ? own : width;
        highest = TERM(MAX, highest, histogram.rows.items[i].mass);
    }
    for (size_t i = 0; i < shown; i++) {
        ValueMass row = histogram.rows.items[i];
        size_t bar = (size_t)(BAR_WIDTH * mpq_get_d(TERM(DIVIDE, row.mass, highest)->number) + 0.5);
        text_format(output, "%*s  ", (int)width, exact_text(row.value));
        for (size_t j = 0; j < BAR_WIDTH; j++)
            text_add(output, j < bar ? "█" : " ");
        text_format(output, "  %s\n", value_for_people(row.mass, shorten));
    }
    for (size_t i = shown; i < count; i++)
        rest = TERM(ADD, rest, histogram.rows.items[i].mass);
    if (shown < count)
        text_format(output, "%zu more values, which --json lists: %s\n", count - shown,
                    value_for_people(rest, shorten));
}

static int calculate_distribution(Request *request) {
    Bindings state = start_state(request);
    const char *growth = growth_detect(&request->context, start_formula(request, state));
    Histogram histogram = histogram_of(request, state, explore(request, state));
    if (!term_is_long(histogram.unresolved, 0) && request->operand->sort == SORT_FORMULA)
        resolve_by_proof(request, state, &histogram);
    Text *output = &request->output;
    bool shorten = isatty(STDOUT_FILENO), exact = term_is_long(histogram.unresolved, 0);
    if (option_text(request->arguments, "json")) {
        write_json(output, histogram);
    } else {
        write_rows(output, histogram, shorten);
        text_format(output, "does not terminate: %s\n", value_for_people(histogram.lost, shorten));
        Moments moments = moments_of(histogram);
        if (moments.mean)
            text_format(output, "mean: %s\nvariance: %s\n", value_for_people(moments.mean, shorten),
                        value_for_people(moments.variance, shorten));
        if (!exact)
            text_format(output, "unresolved: %s\n  Each figure above is a lower bound. %s.\n",
                        value_for_people(histogram.unresolved, shorten),
                        growth ? growth : "A larger --work follows more runs");
    }
    return term_is_long(histogram.unresolved, 1) ? EXIT_UNKNOWN : EXIT_OK;
}

static int run_dist(const Arguments *arguments) {
    Request *request = request_read(arguments, "EXPRESSION");
    if (request->operand->traits & READS_MEASURE)
        request_refuse(request, "EXPRESSION",
                       "write what is to be measured without P(…), as in "
                       "'X + Y' or 'X > 0'");
    option_count(arguments, "work", DEFAULT_BUDGET, SIZE_MAX / 2);
    Bindings state = start_state(request);
    Terms variables = free_variables(request->command);
    terms_include_all(&variables, free_variables(request->operand));
    EACH_VALUE(needed, variables)
        if (needed->traits & READS_PARAMETER && !SOME(given, state, given.name == needed))
            usage_error(arguments->command,
                        "the parameter '%s' needs a value, as in --from '%s = 1'",
                        needed->symbol->name, needed->symbol->name);
    Term invalid = run_from(request, state, 0, 0).invalid;
    if (invalid)
        usage_error(arguments->command, "with these values, the weights of %s are no distribution",
                    term_brief(invalid));
    return request_run(request, calculate_distribution);
}

const Command dist_command = {
    .name = "dist",
    .operands = "COMMAND EXPRESSION",
    .least = 2,
    .most = 2,
    .summary = "print the distribution of an expression",
    .description =
        "Runs COMMAND from one state, and prints the exact probability of each value of "
        "EXPRESSION, a number or a formula, and the mass that does not terminate. Where "
        "the states are too many, it also prints the mass that it has not followed to "
        "its end; otherwise a number gets its mean and its variance. The result is not certified.",
    .examples = "phl dist 'A <-$ uniform(1, 6); B <-$ uniform(1, 6)' 'A + B'\n"
                "phl dist --from 'X = 3' 'while 0 < X < 10 do X <-$ {X - 1, X + 1}' X\n"
                "phl dist --file die.phl die D --json",
    .options =
        (const Option[]){
            FILE_OPTION,
            {"from", 0, "STATE", "start values, as in 'X = 1, A[2] = 3, n = 2'; all else is 0"},
            {"work", 0, "STEPS", "how many steps of states may be taken (default: 4000000)"},
            {"json", 0, NULL, "print the distribution as one JSON object"},
            TIMEOUT_OPTION,
            {0},
        },
    .run = run_dist,
};
