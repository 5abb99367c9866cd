// What is printed reads back as the same term.
#include "reading.h"

TestSuite(printer, .init = start_test, .timeout = 120);

typedef struct {
    uint64_t seed;
    bool certificate; // allows the forms that only certificates have
    bool measured;    // allows probabilities
    uint32_t binders;
} Maker;

static Term make(Maker *maker, Sort sort, int depth);

static size_t pick(Maker *maker, size_t bound) {
    return random_below(&maker->seed, bound);
}

static Term variable(const char *name, Role role, Sort sort) {
    return term_variable(symbol_shared(name, role, sort, 0));
}

static Term state_variable(Maker *maker) {
    static const char *const names[] = {"X", "Y", "k", "k1", "P", "sum", "uniform"};
    return variable(names[pick(maker, LENGTH(names))], ROLE_STATE, SORT_INTEGER);
}

static Term integer_literal(Maker *maker) {
    Term small = term_long((long)pick(maker, 7) - 3);
    if (pick(maker, 4))
        return small;
    Term power =
        TERM(POWER, term_long(pick(maker, 2) ? 2 : 10), term_long(9 + (long)pick(maker, 60)));
    return TERM(ADD, pick(maker, 2) ? power : TERM(NEGATE, power), small);
}

static Term leaf(Maker *maker, Sort sort) {
    if (sort == SORT_REAL && pick(maker, 2))
        return pick(maker, 2) ? variable("p", ROLE_PARAMETER, SORT_REAL)
                              : TERM(DIVIDE, integer_literal(maker), integer_literal(maker));
    if (maker->binders && pick(maker, 2))
        return term_bound((uint32_t)pick(maker, maker->binders));
    return pick(maker, 3) ? state_variable(maker) : integer_literal(maker);
}

static Term several(Maker *maker, Kind kind, size_t count, Sort sort, int depth) {
    Terms args = {0};
    while (args.count < count)
        PUSH(args, make(maker, sort, depth));
    return term_collect(kind, &args);
}

static Term under_binder(Maker *maker, Sort sort, int depth) {
    maker->binders++;
    Term body = make(maker, sort, depth);
    maker->binders--;
    return body;
}

// Programs hold no probability and no variable that is bound outside them.
static Term in_program(Maker *maker, Sort sort, int depth) {
    Maker inner = {.seed = pick(maker, UINT64_MAX), .certificate = maker->certificate};
    Term term = make(&inner, sort, depth);
    bool unfit = sort == SORT_FORMULA && (term->traits & HAS_QUANTIFIER);
    return unfit ? in_program(maker, sort, depth) : term;
}

static Term make_measure(Maker *maker, int depth) {
    maker->measured = false;
    Term event = make(maker, SORT_FORMULA, depth);
    maker->measured = true;
    if (!maker->certificate || pick(maker, 2))
        return TERM(PROBABILITY, event);
    Term command = in_program(maker, SORT_COMMAND, depth);
    return TERM(PRETERM, command,
                pick(maker, 2) ? TERM(PROBABILITY, event) : term_indicator(event));
}

static Term make_certificate_form(Maker *maker, Sort sort, int depth) {
    if (pick(maker, 3) == 0)
        return TERM(WITNESS, under_binder(maker, SORT_FORMULA, depth));
    Term low = make(maker, SORT_INTEGER, depth), high = make(maker, SORT_INTEGER, depth);
    return pick(maker, 2) ? TERM(INTEGER_POWER, low, high)
                          : TERM(SUM, low, high, under_binder(maker, sort, depth));
}

static Term make_number(Maker *maker, Sort sort, int depth) {
    switch (pick(maker, sort == SORT_REAL ? 13 : 10)) {
    case 0: return several(maker, pick(maker, 3) ? NEGATE : ABS, 1, sort, depth);
    case 1: return several(maker, ADD, 2 + pick(maker, 2), sort, depth);
    case 2: return several(maker, MULTIPLY, 2 + pick(maker, 2), sort, depth);
    case 3: return several(maker, (Kind)(DIV + pick(maker, 3)), 2, SORT_INTEGER, depth);
    case 4: return several(maker, pick(maker, 2) ? MIN : MAX, 2, sort, depth);
    case 5: {
        Term condition = make(maker, SORT_FORMULA, depth), then = make(maker, sort, depth);
        return pick(maker, 2) ? term_indicator(condition)
                              : TERM(ITE, condition, then, make(maker, sort, depth));
    }
    case 6: {
        Term argument = make(maker, SORT_INTEGER, depth);
        return term_call(symbol_shared("f", ROLE_FUNCTION, SORT_INTEGER, 1), 1, &argument);
    }
    case 7: {
        Term base = make(maker, sort, depth);
        return term_as(TERM(POWER, base, pick(maker, 2) ? term_long(2) : state_variable(maker)),
                       sort);
    }
    case 8:
        return maker->certificate ? make_certificate_form(maker, sort, depth) : leaf(maker, sort);
    case 9: return leaf(maker, sort);
    case 10: return several(maker, DIVIDE, 2, sort, depth);
    case 11: {
        Term base = make(maker, sort, depth);
        return TERM(POWER, base, make(maker, SORT_INTEGER, depth));
    }
    default: return maker->measured ? make_measure(maker, depth) : leaf(maker, sort);
    }
}

static Term make_formula(Maker *maker, int depth) {
    switch (depth < 0 ? 0 : pick(maker, 8)) {
    case 1: return several(maker, NOT, 1, SORT_FORMULA, depth);
    case 2:
        return several(maker, pick(maker, 2) ? AND : OR, 2 + pick(maker, 2), SORT_FORMULA, depth);
    case 3: return several(maker, pick(maker, 2) ? IMPLIES : IFF, 2, SORT_FORMULA, depth);
    case 4: return several(maker, ITE, 3, SORT_FORMULA, depth);
    case 5: {
        Term body = under_binder(maker, SORT_FORMULA, depth);
        return TERM(pick(maker, 2) ? FORALL : EXISTS, body);
    }
    case 6: {
        Term low = leaf(maker, SORT_REAL), middle = make(maker, SORT_REAL, depth);
        return TERM(AND, TERM(LESS, low, middle), TERM(AT_MOST, middle, leaf(maker, SORT_REAL)));
    }
    default: return several(maker, (Kind)(EQUAL + pick(maker, 6)), 2, SORT_REAL, depth);
    }
}

static Term make_command(Maker *maker, int depth) {
    Term target = state_variable(maker), value = make(maker, SORT_INTEGER, depth);
    Term p = variable("p", ROLE_PARAMETER, SORT_REAL);
    switch (pick(maker, depth < 0 ? 4 : 8)) {
    case 0: return term_make(SKIP, 0, NULL);
    case 1: return TERM(ASSIGN, target, value);
    case 2: return TERM(UNIFORM, target, value, state_variable(maker));
    case 3: return TERM(SAMPLE, target, p, value, term_minus(term_long(1), p), target);
    case 4: return several(maker, SEQUENCE, 2, SORT_COMMAND, depth);
    default: {
        Term guard = in_program(maker, SORT_FORMULA, depth),
             body = make(maker, SORT_COMMAND, depth);
        return pick(maker, 3) ? TERM(IF, guard, body, make(maker, SORT_COMMAND, depth))
                              : TERM(WHILE, guard, body);
    }
    }
}

static Term make(Maker *maker, Sort sort, int depth) {
    if (sort == SORT_COMMAND)
        return make_command(maker, depth - 1);
    if (sort == SORT_FORMULA)
        return make_formula(maker, depth - 1);
    return depth <= 0 ? leaf(maker, sort) : make_number(maker, sort, depth - 1);
}

// Both kinds are read as in a certificate, because a source must not divide by a closed zero.
static void expect_round_trips(bool certificate) {
    for (uint64_t seed = 0; seed < 4000; seed++) {
        Sort sort = (Sort)(seed % 4);
        Maker maker = {seed << 20, certificate, .measured = sort != SORT_COMMAND};
        Term term = make(&maker, sort, 1 + (int)(seed / 4 % 5));
        char *text = term_text(term);
        Term again = (sort == SORT_COMMAND ? command_of : expression_of)(text, true);
        cr_assert(again == term, "%s\nis read as\n%s", text, term_text(again));
    }
}

Test(printer, random_terms_of_sources) {
    expect_round_trips(false);
}

Test(printer, random_terms_of_certificates) {
    expect_round_trips(true);
}

Test(printer, writes_as_people_do) {
    static const char *const texts[] = {"0 <= X < 2^255 - 19",
                                        "X - 1 - (Y - 1/2)",
                                        "-X^2 + (-X)^2",
                                        "[X = 0] * 10^12",
                                        "1/2^128",
                                        "X = 0 -> Y = 0 -> Z = 0",
                                        "forall k. exists k1. k < k1",
                                        "2^n div 2 + power[2](n)",
                                        "sum[k = 1 .. n](k) + witness[k](k > n)",
                                        "Pr[X <- 1; skip](X = 1)"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        cr_expect_str_eq(term_text(expression_of(texts[i], true)), texts[i]);
}

Test(printer, keeps_the_brackets_that_a_reader_needs) {
    static const char *const texts[] = {"(a mod 2^32) * b",
                                        "(A * x mod m) div d",
                                        "(a div 2) * b",
                                        "(a div 2) mod 3",
                                        "a + (b mod m) - (c mod m)",
                                        "(a + b) xor (c mod m)",
                                        "(a = 0 -> b = 0) <-> c = 0",
                                        "a * b mod m = a div 2 + 1"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        cr_expect_str_eq(term_text(expression_of(texts[i], false)), texts[i]);
}

Test(printer, a_bound_name_never_captures_a_variable) {
    cr_expect_str_eq(term_text(expression_of("forall x. x < k + k_", false)),
                     "forall k__. k__ < k + k_");
}

Test(printer, abbreviations_take_the_bound_variables_as_arguments) {
    Term term = expression_of("forall x. x + X > Y * Y", false), comparison = term->args[0];
    Map names = {0};
    map_put(&names, comparison->args[0]->id, "open");
    map_put(&names, comparison->args[1]->id, "closed");
    Printer printer = {.abbreviations = &names};
    print_term(&printer, term);
    text_add(&printer.text, "; ");
    print_spelled_out(&printer, comparison->args[1]);
    cr_expect_str_eq(printer.text.bytes, "forall k. open(k) > closed; Y * Y");
}

Test(printer, a_brief_term_is_short_however_large_its_tree) {
    Term term = expression_of("X", false);
    for (int i = 0; i < 80; i++)
        term = TERM(MIN, term, term);
    cr_expect(strlen(term_brief(term)) < 400);
    EXPECT_CONTAINS(term_brief(term), " …");
}
