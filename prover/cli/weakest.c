// phl wp: the weakest precondition of a formula.

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"
#include "cli/events.h"
#include "printer.h"
#include "program/commands.h"
#include "program/symbolic.h"
#include "tactics/pruning.h"
#include "tactics/rules.h"
#include "tactics/wp/wp.h"

enum { CHAIN_ROUNDS = 12, SHOWN_TERMS = 4 };

// How many rounds a loop takes whose body only adds fixed amounts, if that moves its guard, a
// single inequality, towards the end. Otherwise NULL.
static Term counted_rounds(Term guard, Terms variables, Terms after) {
    Range range = range_of_literal(normalise(guard));
    if (!range.direction || range_is_point(range) || range.direction->sort != SORT_INTEGER)
        return NULL;
    Term left = range.low ? term_minus(range.direction, range.low)
                          : term_minus(range.high, range.direction);
    Term step = normalise(term_minus(left, substitute_all(left, variables, after)));
    if (step->kind != NUMBER || mpq_sgn(step->number) <= 0)
        return NULL;
    return TERM(ADD, term_is_long(step, 1) ? left : TERM(DIV, left, step), term_long(1));
}

static Term by_counting(Term loop, Term post) {
    Terms variables = assigned_variables(loop), after = values_after(loop->args[1], variables);
    Term rounds = after.count && !(loop->traits & HAS_ARRAY)
                      ? counted_rounds(loop->args[0], variables, after)
                      : NULL;
    for (size_t i = 0; rounds && i < variables.count; i++) {
        Term change = normalise(term_minus(after.items[i], variables.items[i]));
        if (SOME(variable, variables, occurs(variable, change)))
            return NULL;
        after.items[i] = TERM(ADD, variables.items[i], TERM(MULTIPLY, rounds, change));
    }
    if (!rounds)
        return NULL;
    return simplify_branch(loop->args[0], substitute_all(post, variables, after), post);
}

// No run ends outside `post` exactly where the chance of that is 0.
static Term closed_form(Context *context, Term loop, Term post) {
    Term counted = by_counting(loop, post);
    if (counted)
        return counted;
    Term chance = loop_closed_form(context, loop, term_indicator(TERM(NOT, post)));
    if (!chance)
        return NULL;
    Term never = JOINED(AND, part, expectation_of(context, chance),
                        TERM(IMPLIES, part.event, TERM(EQUAL, part.weight, term_long(0))));
    return pruned_formula(context, never);
}

// The rewritings in the order in which they are made, from the end of the program.
static void show_steps(Request *request, Calculus *calculus, Term command, Term post) {
    const Term *parts = command->args;
    if (command->kind == SEQUENCE) {
        show_steps(request, calculus, parts[1], post);
        show_steps(request, calculus, parts[0], wp_formula(calculus, parts[1], post));
        return;
    }
    Term pre = wp_formula(calculus, command, post), written = NULL;
    if (command->kind == IF) {
        show_steps(request, calculus, parts[1], post);
        show_steps(request, calculus, parts[2], post);
        written = TERM(OR, TERM(AND, parts[0], wp_formula(calculus, parts[1], post)),
                       TERM(AND, TERM(NOT, parts[0]), wp_formula(calculus, parts[2], post)));
    } else if (command->kind != WHILE) {
        written = atomic_wp(command, post);
    }
    text_format(&request->output, "wp(%s, %s)\n", term_brief(command), shown(post));
    Terms chain = command->kind == WHILE ? wp_stopped_chain(calculus, command, post) : NO_TERMS;
    for (size_t i = 0; i < chain.count; i++)
        text_format(&request->output, "  ψ(%zu) = %s%s\n", i, shown(chain.items[i]),
                    i + 1 == chain.count ? ", where the chain stops" : "");
    if (written && written != pre)
        text_format(&request->output, "  = %s\n", shown(written));
    text_format(&request->output, "  = %s\n", shown(pre));
}

static void show_chain(Request *request, Calculus *calculus) {
    text_add(&request->output,
             "No closed form was found. The weakest precondition is the conjunction of all ψ(k),\n"
             "where ψ(k) speaks of the runs in which each loop takes fewer than k rounds:\n");
    for (size_t rounds = 0; rounds < SHOWN_TERMS; rounds++) {
        Term formula =
            wp_formula(calculus, with_rounds(request->command, rounds), request->operand);
        if (rounds && (!formula || formula->size > SIZE_LIMIT))
            break;
        text_format(&request->output, "  ψ(%zu) = %s\n", rounds + 1,
                    shown(formula ? pruned_formula(&request->context, formula) : NULL));
    }
    text_add(&request->output, "  …\n");
}

static int calculate_wp(Request *request) {
    Calculus calculus = {&request->context, .size_limit = SIZE_LIMIT, .rounds = CHAIN_ROUNDS,
                         .closed_form = closed_form};
    Term pre = wp_formula(&calculus, request->command, request->operand);
    if (!pre && request->command->traits & HAS_LOOP) {
        show_chain(request, &calculus);
        return EXIT_OK;
    }
    if (!pre || pre->size > MAX_PRINTED_SIZE) {
        calculus = (Calculus){&request->context, .size_limit = SIZE_LIMIT, .merges = true};
        pre = wp_formula(&calculus, request->command, request->operand);
    }
    shown(pre);
    if (option_text(request->arguments, "steps"))
        show_steps(request, &calculus, request->command, request->operand);
    text_format(&request->output, "%s\n", shown(pruned_formula(&request->context, pre)));
    return EXIT_OK;
}

static int run_wp(const Arguments *arguments) {
    Request *request = request_read(arguments, "FORMULA");
    if (request->operand->traits & READS_MEASURE)
        request_refuse(request, "FORMULA", "this holds a probability; use 'phl pt' for that");
    if (request->operand->sort != SORT_FORMULA)
        request_refuse(request, "FORMULA", "a formula is needed here, as in 'X > 0'");
    request->is_symbolic = true;
    return request_run(request, calculate_wp);
}

const Command wp_command = {
    .name = "wp",
    .operands = "COMMAND FORMULA",
    .least = 2,
    .most = 2,
    .summary = "calculate a weakest precondition",
    .description = "Prints the weakest formula from which every run of COMMAND that ends, ends in "
                   "FORMULA. A loop gets a closed form where one is found, and otherwise the first "
                   "formulas of its chain. The result is not certified.",
    .examples = "phl wp 'X <-$ {1, 2}; Y <- X + Y' 'Y > 3'\n"
                "phl wp --steps 'if X < 0 then X <- -X' 'X < 5'\n"
                "phl wp --file pad.phl encrypt 'C xor K = M'",
    .options = rewriting_options,
    .run = run_wp,
};
