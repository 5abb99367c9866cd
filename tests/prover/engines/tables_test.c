// The numerical parts of the proofs by tables, held against their definitions. Whole proofs are in
// tests/theorems/tables.phl and tests/random_loops/.
#include "support.h"

#include "algebra/interval.h"
#include "algebra/normal.h"
#include "base/process.h"
#include "engines/tables/study.h"
#include "engines/tables/system.h"
#include "engines/tables/tabulate.h"
#include "numeric/fronts.h"
#include "printer.h"
#include "semantics/value.h"

#include <math.h>
#include <string.h>

static Context *context_of(const char *pre, const char *command, const char *post) {
    char *text = formatted("theorem t: { %s } %s { %s }", pre, command, post);
    Context *context = allocate(1, sizeof *context);
    context->source = source_read("t.phl", text, strlen(text));
    context->theorem = &context->source->theorems.items[0];
    return context;
}

static Study *explored(const char *pre, const char *command, const char *post, unsigned kind) {
    Context *context = context_of(pre, command, post);
    const Theorem *theorem = context->theorem;
    Study *study =
        study_of(context, kind, theorem->pre, theorem->command, term_indicator(theorem->post));
    study_explore(context, study, work_at(1), 0);
    cr_assert_eq(study->state, CHAIN_CLOSED);
    cr_assert(study_prepare(study));
    return study;
}

static size_t rows_of(const Study *study) {
    size_t count = 0;
    for (uint32_t node = 0; node < study->chain->nodes.count; node++)
        count += node_is_row(study->chain, node);
    return count;
}

Test(finite, machine_words_agree_with_exact_arithmetic) {
    const char *const terms[] = {"X + Y + X",
                                 "X * Y - X",
                                 "X div Y",
                                 "X mod Y",
                                 "X xor Y",
                                 "abs(X) - min(X, Y)",
                                 "X^3 + 2^(Y mod 70 - 2) mod 7",
                                 "[X / 3 < Y]",
                                 "[X * X > Y -> X = Y]"};
    const char *const values[] = {"0", "1", "-7", "2^31", "2^62 - 1", "-2^62", "2^63", "-3^50"};
    for (size_t i = 0; i < LENGTH(terms); i++)
        for (size_t j = 0; j < LENGTH(values) * LENGTH(values); j++) {
            char *pre = formatted("X = %s and Y = %s", values[j / LENGTH(values)],
                                  values[j % LENGTH(values)]);
            const Theorem *theorem =
                context_of(pre, formatted("Z <- %s", terms[i]), "Z = 0")->theorem;
            Term term = theorem->command->args[1];
            WordMachine machine = {0};
            Code *code = machine_compile(&machine, term);
            machine_reset(&machine);
            Bindings bindings = {0};
            for (size_t k = 0; k < 2; k++) {
                const Term *sides = theorem->pre->args[k]->args;
                PUSH(bindings, (Binding){sides[0], sides[1]});
                machine.state[machine_slot(&machine, sides[0])] = machine_word(&machine, sides[1]);
            }
            cr_expect_eq(machine_number(&machine, code), value_of(NULL, term, bindings), "%s at %s",
                         terms[i], pre);
        }
}

static char *range_text(const char *formula) {
    Term pre = context_of(formula, "X <- 0", "X = 0")->theorem->pre;
    Terms variables = variables_of(pre, READS_STATE);
    Interval range = intervals_where(pre, variables)[0];
    return formatted("%s..%s", range.low ? term_text(range.low) : "",
                     range.high ? term_text(range.high) : "");
}

Test(finite, ranges_follow_from_sums_cases_and_products) {
    cr_expect_str_eq(range_text("0 <= X and 3 * X + Y < 12 and Y >= 0"), "0..3");
    cr_expect_str_eq(range_text("X = -4 or 7 <= X < 9"), "-4..8");
    cr_expect_str_eq(range_text("X = Y * Y and -3 <= Y <= 2"), "-6..9");
    cr_expect_str_eq(range_text("X > 2 or X = 0"), "0..");
    cr_expect_str_eq(range_text("X < Y and Y < X + 5"), "..");
}

Test(finite, only_variables_that_matter_are_keys) {
    const char *walk = "while 0 < X < 9 do { B <-$ {0, 1}; if B = 1 then Y <- 1 else Y <- -1;"
                       "X <- X + Y; Steps <- Steps + 1 }";
    cr_expect_eq(rows_of(explored("X = 3", walk, "X = 9", 0)), 8);
    cr_expect_eq(rows_of(explored("X = 3 and Steps = 0", walk, "Steps mod 2 = 0", STUDY_FOLDED)),
                 8);
}

Test(finite, a_range_that_is_only_compared_has_an_edge_for_each_interval) {
    Study *study =
        explored("true", "U <-$ uniform(1, 2^100); X <- [U > 5] + [U = 2^99]", "X = 1", 0);
    cr_expect_eq(study->chain->edges.count, 4);
}

static const Group *largest_group(const Study *study) {
    const Group *largest = NULL;
    for (size_t i = 0; i < study->chain->flow->statements.count; i++)
        if (study->layout[i].count &&
            (!largest || study->layout[i].items[0].nodes.count > largest->nodes.count))
            largest = &study->layout[i].items[0];
    return largest;
}

static size_t lines_of(const char *pre, const char *command, const char *post) {
    Study *study = explored(pre, command, post, 0);
    size_t loop = study->chain->nodes.items[largest_group(study)->nodes.items[0]].statement;
    Tabulation tables = tabulate(context_of(pre, command, post), study->chain,
                                 study->chain->flow->statements.items[loop], study->layout[loop],
                                 (Contents){.order = &study->order});
    size_t lines = study->order.checkpoints.count;
    for (const char *at = tables.sheets.items[0].table->rows.bytes; *at; at++)
        lines += *at == '\n';
    return lines;
}

Test(finite, ranges_are_of_the_key_that_has_no_gaps) {
    cr_expect_eq(lines_of("I = 0 and X = 0",
                          "while I < 1000 do { X <-$ uniform(X - X, 9); I <- I + 100 }", "X = 0"),
                 10);
}

Test(finite, a_deep_table_keeps_its_ranges) {
    const char *const loops[] = {
        "I <- 0; while I < 50000 do { I <- I + 1; X <-$ {X, 1 - X} }",
        "I <- 50000; while I > 0 do { I <- I - 1; X <-$ {X, 1 - X} }",
        "I <- 7919; while I != 0 do { I <- (I + 7919) mod 50000; X <-$ {X, 1 - X} }",
    };
    for (size_t i = 0; i < LENGTH(loops); i++)
        cr_expect_lt(lines_of("X = 0", loops[i], "X = 0"), 50, "%s", loops[i]);
}

Test(finite, only_tables_that_lead_to_each_other_need_checkpoints) {
    const char *phases = "while I < 20000 do I <- I + 1; while I > 0 do I <- I - 1";
    cr_expect_eq(explored("I = 0", phases, "I = 0", 0)->order.checkpoints.count, 0);
    char *twice = formatted("while J < 2 do { %s; J <- J + 1 }", phases);
    cr_expect_gt(explored("I = 0 and J = 0", twice, "I = 0", 0)->order.checkpoints.count, 0);
}

// Sparse and well mixed, a band, and so slow that floating point cannot solve it.
static const char *const cycles[] = {
    "while X != 0 do X <-$ {0.5: (3 * X + 1) mod 101, 0.3: (X * X) mod 101, 0.2: 50}",
    "while 0 < X < 200 do X <-$ {0.55: X - 1, 0.2: X + 1, 0.25: X + 2}",
    ("while 0 < X < 100 do { if X = 50 then X <-$ {0.7: 49, 0.3: 51} "
     "else X <-$ {0.1: X + 1 - 2 * [X < 50], 0.9: 50} }"),
};

Test(finite, rounded_values_enclose_the_exact_ones) {
    Term scale = TERM(POWER, term_long(2), term_long(400));
    for (size_t i = 0; i < LENGTH(cycles); i++) {
        Study *study = explored("X = 50", cycles[i], "X = 0", 0);
        cr_assert(study_solve_exactly(study, work_at(1)));
        for (int upwards = 0; upwards < 2; upwards++) {
            Values values;
            RoundingGrid precision = {upwards ? AT_MOST : AT_LEAST, scale, term_long(1)};
            cr_assert(values_rounded(&values, study->chain, &study->order, precision,
                                     &(Budget){work_at(1), WORK_TABLES}));
            Term rounded = root_values(study->chain, &values, scale)[0];
            Term gap = term_minus(rounded, study->exact_roots[0]);
            cr_expect_geq(mpq_sgn(gap->number) * (upwards ? 1 : -1), 0, "%s", cycles[i]);
            cr_expect_lt(mpq_get_d(TERM(ABS, gap)->number), 1e-60, "%s", cycles[i]);
        }
    }
}

// Half of the runs end in each of two ways, and the states mix so well that they are iterated.
Test(finite, iterated_bounds_enclose_the_value) {
    Study *study = explored("X = 1",
                            "while X >= 0 do X <-$ {0.01: -1, 0.01: -2, 0.49: (3 * X + 1) mod 9001,"
                            "0.49: (X * X + X div 2) mod 9001}",
                            "X = -1", 0);
    Term scale = TERM(POWER, term_long(2), term_long(100));
    for (int upwards = 0; upwards < 2; upwards++) {
        Values values;
        RoundingGrid precision = {upwards ? AT_MOST : AT_LEAST, scale, term_long(1)};
        cr_assert(values_rounded(&values, study->chain, &study->order, precision,
                                 &(Budget){work_at(1), WORK_TABLES}));
        Term twice = TERM(MULTIPLY, term_long(2), root_values(study->chain, &values, scale)[0]);
        double gap = mpq_get_d(term_minus(twice, term_long(1))->number) * (upwards ? 1 : -1);
        cr_expect(0 <= gap && gap < 1e-26, "%g", gap);
    }
}

Test(finite, lifting_solves_every_equation) {
    for (size_t i = 0; i < LENGTH(cycles); i++) {
        Study *study = explored("X = 50", cycles[i], "X = 0", 0);
        LinearSystem *system =
            system_of(study->chain, &study->order, &study->order.cycles.items[0]);
        mpq_t *x = rationals_new(system->size);
        for (uint32_t row = 0; row < system->size; row++)
            mpq_set_ui(x[row], 1, row + 1);
        cr_assert(system_lift(system, x, &(Budget){work_at(1), WORK_TABLES}));
        for (uint32_t row = 0; row < system->size; row++)
            mpq_canonicalize(x[row]);
        for (uint32_t row = 0; row < system->size; row++) {
            Term sum = TERM(DIVIDE, term_long(1), term_long(row + 1));
            for (uint32_t j = system->firsts[row]; j < system->firsts[row + 1]; j++) {
                Weight weight = system->weights[system->edges[j].weight];
                Term part =
                    TERM(MULTIPLY, term_mpz(weight.numerator), term_number(x[system->edges[j].to]));
                sum = TERM(ADD, sum, TERM(DIVIDE, part, term_mpz(weight.denominator)));
            }
            cr_assert_eq(sum, term_number(x[row]), "row %u of %s", row, cycles[i]);
        }
    }
}

// I - P, where each row leads to three others within `reach`, and loses a tenth.
static Matrix scattered_matrix(int size, int reach) {
    Matrix matrix = {size, allocate((size_t)size + 1, sizeof(int)),
                     allocate(4 * (size_t)size, sizeof(int)),
                     allocate(4 * (size_t)size, sizeof(double))};
    for (int i = 0; i < 4 * size; i++) {
        int step = 1 + (int)(hash_mix(7, (uint64_t)i) % (uint64_t)reach);
        matrix.columns[i] = (i / 4 + (i % 4 ? step : 0)) % size;
        matrix.values[i] = i % 4 ? -0.15 * (i % 4) : 1;
        matrix.firsts[i / 4 + 1] = i + 1;
    }
    return matrix;
}

static double *solved_by_fronts(const Matrix *matrix, size_t threads) {
    size_t size = (size_t)matrix->size;
    int *order = allocate(size, sizeof *order);
    double *x = allocate(size, sizeof *x);
    for (size_t i = 0; i < size; i++) {
        order[i] = (int)(i * 101 % size);
        x[i] = (double)(i % 10);
    }
    this_process.threads = threads;
    Fronts *fronts = fronts_factor(matrix, order);
    fronts_solve(fronts, x);
    fronts_release(fronts);
    return x;
}

Test(finite, fronts_solve_every_equation_alike_with_any_number_of_threads) {
    const int shapes[][2] = {{2, 1}, {7, 3}, {70, 69}, {1500, 5}, {1501, 1500}};
    for (size_t i = 0; i < LENGTH(shapes); i++) {
        Matrix matrix = scattered_matrix(shapes[i][0], shapes[i][1]);
        const double *x = solved_by_fronts(&matrix, 1), *shared = solved_by_fronts(&matrix, 3);
        for (int row = 0; row < matrix.size; row++) {
            double sum = 0;
            for (int j = matrix.firsts[row]; j < matrix.firsts[row + 1]; j++)
                sum += matrix.values[j] * x[matrix.columns[j]];
            cr_assert_lt(fabs(sum - row % 10), 1e-11, "row %d of %d", row, matrix.size);
            cr_assert_eq(x[row], shared[row], "row %d of %d", row, matrix.size);
        }
    }
}

Test(finite, a_solver_stops_when_its_work_is_spent) {
    Study *study = explored("X = 50", cycles[1], "X = 0", 0);
    cr_expect_not(study_solve_exactly(study, 20000));
    cr_expect(study_solve_exactly(study, work_at(1)));
}
