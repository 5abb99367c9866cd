// phl pt: the preterm of an expression over probabilities.

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "cli/events.h"
#include "failure.h"
#include "printer.h"
#include "program/commands.h"
#include "tactics/pruning.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

enum { MAX_LISTED_VALUES = 64, SHOWN_TERMS = 4, MAX_SHOWN_SUMMANDS = 40 };

typedef struct {
    Context *context;
    Text *steps;    // optional
    Term open_loop; // one for which no closed form was found
} PretermPass;

static void add_substituted(Context *context, Expectation *sum, Expectation post, Term variable,
                            Term value, Term share) {
    EACH_VALUE(part, post)
        expectation_add(context, sum, substitute_one(part.event, variable, value),
                        TERM(MULTIPLY, share, substitute_one(part.weight, variable, value)));
}

static Expectation before_uniform(Context *context, Term command, Expectation post) {
    Term variable = command->args[0], low = command->args[1], high = command->args[2];
    Term span = normalise(term_minus(high, low)), filled = TERM(AT_MOST, low, high);
    size_t length =
        span->kind == NUMBER ? range_length(term_long(0), span, MAX_LISTED_VALUES) : SIZE_MAX;
    Expectation sum = {0};
    for (size_t i = 0; length != SIZE_MAX && i < length; i++)
        add_substituted(context, &sum, post, variable, TERM(ADD, low, term_long((long)i)),
                        TERM(DIVIDE, term_long(1), term_long((long)length)));
    for (size_t i = 0; length == SIZE_MAX && i < post.count; i++) {
        WeightedEvent summand = post.items[i];
        if (!occurs(variable, summand.event) && !occurs(variable, summand.weight)) {
            expectation_add(context, &sum, TERM(AND, filled, summand.event), summand.weight);
            continue;
        }
        Term function = TERM(MULTIPLY, term_indicator(summand.event), summand.weight);
        Term average = sums_simplify(context, filled, normalise(atomic_pt(command, function))).term;
        Expectation cases =
            expectation_of(context, TERM(MULTIPLY, term_indicator(filled), average));
        add_substituted(context, &sum, cases, variable, variable, term_long(1));
    }
    return sum;
}

static Expectation before(PretermPass *pass, Term command, Expectation post);

static Expectation before_single(PretermPass *pass, Term command, Expectation post) {
    Context *context = pass->context;
    const Term *parts = command->args;
    Expectation sum = {0};
    if (command->kind == SKIP)
        return post;
    if (command->kind == UNIFORM)
        return before_uniform(context, command, post);
    if (command->kind == ASSIGN)
        add_substituted(context, &sum, post, parts[0], parts[1], term_long(1));
    Term valid = term_indicator(weights_condition(command));
    for (size_t i = 1; command->kind == SAMPLE && i < command->count; i += 2)
        add_substituted(context, &sum, post, parts[0], parts[i + 1],
                        TERM(MULTIPLY, valid, parts[i]));
    for (size_t side = 0; command->kind == IF && side < 2; side++)
        EACH_VALUE(summand, before(pass, parts[1 + side], post))
            expectation_add(context, &sum,
                            TERM(AND, side ? TERM(NOT, parts[0]) : parts[0], summand.event),
                            summand.weight);
    if (command->kind != WHILE || is_divergence(command) || !post.count)
        return sum;
    Term closed = loop_closed_form(context, command, expectation_function(post));
    pass->open_loop = closed ? pass->open_loop : command;
    return closed ? expectation_of(context, closed) : sum;
}

static Expectation before(PretermPass *pass, Term command, Expectation post) {
    if (command->kind == SEQUENCE)
        return before(pass, command->args[0], before(pass, command->args[1], post));
    Expectation sum = pass->open_loop ? post : before_single(pass, command, post);
    if (pass->steps && !pass->open_loop)
        text_format(pass->steps, "pt(%s, %s)\n  = %s\n", term_brief(command),
                    shown(expectation_term(post)), shown(expectation_term(sum)));
    return sum;
}

// Of P(φ) or E(e).
static Expectation before_measure(PretermPass *pass, Term command, Term measure) {
    Expectation post = {0};
    bool is_mean = measure->kind == MEAN;
    expectation_add(pass->context, &post, is_mean ? term_truth(true) : measure->args[0],
                    is_mean ? measure->args[0] : term_long(1));
    return before(pass, command, post);
}

// Term n is the mass that ends in the event when some loop has taken n rounds, and none more.
static void show_series(Request *request, Term command, Term probability) {
    Term event = probability->args[0];
    Text *output = &request->output;
    text_format(output, "No closed form was found for %s. Its preterm is the sum of a series,\n",
                term_text(probability));
    if (command->kind == WHILE && !(command->args[1]->traits & HAS_LOOP))
        text_format(output, "whose term n is g^n(%s), with g(r) = pt(%s, r) / (%s):\n",
                    term_text(TERM(PROBABILITY,
                                   pruned_formula(&request->context,
                                                  TERM(AND, event, TERM(NOT, command->args[0]))))),
                    term_brief(command->args[1]), term_brief(command->args[0]));
    else
        text_add(output,
                 "whose term n counts the runs in which the longest loop takes n rounds:\n");
    Expectation earlier = {0};
    for (size_t rounds = 0; rounds < SHOWN_TERMS && earlier.count <= MAX_SHOWN_SUMMANDS; rounds++) {
        PretermPass pass = {.context = &request->context};
        Expectation partial = before_measure(&pass, with_rounds(command, rounds), probability);
        Expectation term = LIST_FOR(Expectation, summand, partial, summand);
        EACH_VALUE(summand, earlier)
            expectation_add(pass.context, &term, summand.event, TERM(NEGATE, summand.weight));
        text_format(output, "  n = %zu: %s\n", rounds, shown(expectation_term(term)));
        earlier = partial;
    }
    text_add(output, "  …\n");
}

static Term visit_measures(Term term, void *found) {
    if (!KIND_IS(term->kind, ANY_MEASURE))
        return NULL;
    terms_include(found, term);
    return term;
}

// The outermost P(…), E(…) and Pr[…](…).
static Terms measures_in(Term term) {
    Terms found = {0};
    term_walk(term, visit_measures, &found);
    return found;
}

static int calculate_pt(Request *request) {
    Terms probabilities = measures_in(request->operand), preterms = {0};
    bool averages = false, open = false;
    size_t summands = 0;
    EACH_VALUE(measure, probabilities) {
        bool is_game = measure->kind == PRETERM;
        Term command =
            is_game ? TERM(SEQUENCE, request->command, measure->args[0]) : request->command;
        Term probability = is_game ? measure->args[1] : measure;
        PretermPass pass = {.context = &request->context};
        pass.steps = option_text(request->arguments, "steps") ? &request->output : NULL;
        Expectation sum = before_measure(&pass, command, probability);
        if (pass.open_loop)
            show_series(request, command, probability);
        averages |= !pass.open_loop && SOME(part, sum, part.weight->traits & READS_STATE);
        open |= pass.open_loop != NULL;
        summands += sum.count;
        PUSH(preterms,
             pass.open_loop ? TERM(PRETERM, command, probability) : expectation_term(sum));
    }
    Term result = substitute_all(request->operand, probabilities, preterms);
    // Like terms of different probabilities may cancel.
    if (result->sort != SORT_FORMULA && request->operand->kind == ADD &&
        polynomial_of(result).count < summands)
        result = readable(normalise(result));
    if (!open || request->operand->kind != PROBABILITY)
        text_format(&request->output, "%s\n", shown(result));
    if (averages)
        text_add(&request->output, "  where E[t] is the sum of t over the input, by weight\n");
    if (request->theorem.where->kind != TRUTH)
        text_format(&request->output, "  where %s\n", term_text(request->theorem.where));
    return EXIT_OK;
}

static int run_pt(const Arguments *arguments) {
    Request *request = request_read(arguments, "EXPRESSION");
    if (request->operand->traits & READS_STATE)
        request_refuse(request, "EXPRESSION",
                       "program variables may occur only inside P(…), as in 'P(X > 0)'");
    if (request->operand->traits & HAS_NESTED_MEASURE)
        request_refuse(request, "EXPRESSION", "a probability cannot hold another");
    if (request->command->traits & HAS_LOOP && subterms_of_kind(request->operand, MEAN).count)
        request_refuse(
            request, "EXPRESSION",
            "after a loop a mean may not converge; ask 'phl prove' for 'E(X) = ?' instead");
    if (SOME(measure, measures_in(request->operand), measure->loose))
        request_refuse(request, "EXPRESSION",
                       "a probability here reads a bound name; declare it with 'logical' instead");
    request->is_symbolic = true;
    return request_run(request, calculate_pt);
}

const Command pt_command = {
    .name = "pt",
    .operands = "COMMAND EXPRESSION",
    .least = 2,
    .most = 2,
    .summary = "calculate a preterm",
    .description =
        "Prints the expression whose value before COMMAND is that of EXPRESSION after "
        "it. A loop gets a closed form where one is found, and otherwise the first terms "
        "of its series. The result is not certified.",
    .examples = "phl pt 'X <-$ {1/3: Y, 2/3: 0}' 'P(X > 0)'\n"
                "phl pt --steps 'B <-$ {0, 1}; X <- X + B' 'P(X = 2)'\n"
                "phl pt 'while X = 0 do X <-$ {0, 1, 2}' 'P(X = 1)'",
    .options = rewriting_options,
    .run = run_pt,
};
