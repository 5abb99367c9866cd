#include "engines/games/parting.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "base/wording.h"
#include "printer.h"
#include "semantics/value.h"
#include "solver/solver.h"

// The most telling failure so far.
struct Parting {
    const char *cause; // NULL if there is none
    bool is_final;     // no later failure says more
    Pair pair;
    Term condition;       // optional: what the states to be shown satisfy
    const char *relation; // optional
};

Parting *parting_new(void) {
    return allocate(1, sizeof(Parting));
}

// What fails after a relation has been lost is only a consequence.
Gap parted_because(Pair pair, const char *cause, Term condition) {
    Parting *parting = pair.hop->parting;
    if (!pair.rarity && !parting->is_final && !parting->relation)
        *parting = (Parting){cause, false, pair, condition ? condition : term_truth(true), NULL};
    return NO_GAP;
}

static Term named(const char *name, Term like) {
    return term_variable(symbol_new(name, ROLE_LOCAL, like->sort, like->symbol->arity));
}

// Variables of the second game get a prime.
static Term shown_variable(const Varying *varying) {
    Term variable = varying->variable;
    return varying->side ? named(formatted("%s'", variable->symbol->name), variable) : variable;
}

static const char *relation_text(Context *context, const Relation *relation) {
    Terms names = TERMS(relation->number), shown = TERMS(named("rounds", relation->number));
    EACH(varying, relation->varyings) {
        PUSH(names, varying->stand_in);
        PUSH(shown, shown_variable(varying));
    }
    Text text = {0};
    for (size_t i = 0; i < relation->varyings.count; i++) {
        Term rung = ladder_rung(relation->varyings.items[i].definitions);
        if (rung)
            text_format(
                &text, "%s = %s, ", shown.items[i + 1]->symbol->name,
                wording_term(context, substitute(rung, names.count, names.items, shown.items)));
    }
    Term formula = substitute(relation_formula(relation), names.count, names.items, shown.items);
    text_add(&text, wording_term(context, formula));
    return text.bytes;
}

void parted_at(const Pair *pair, const Relation *relation, const Varying *varying, Term expected) {
    Parting *parting = pair->hop->parting;
    const Varying *partner = NULL;
    EACH(other, relation->varyings)
        if (other->side < varying->side && other->stand_in == ladder_rung(varying->definitions))
            partner = other;
    if (!partner || expected->sort == SORT_ARRAY || pair->rarity || parting->is_final ||
        pair->sides[0].point->kind != POINT_HYPOTHESIS)
        return;
    Term differ = TERM(UNEQUAL, side_read(pair->sides[1], varying->variable), expected);
    const char *cause = formatted("a round can leave %s and %s' different",
                                  partner->variable->symbol->name, varying->variable->symbol->name);
    *parting = (Parting){cause, false, *pair, differ, relation_text(pair->hop->context, relation)};
}

void parted_often(Pair pair, Term condition) {
    const char *cause =
        formatted("they part where %s, and the chance of that is not bounded round by round; state "
                  "it as a term Pr[…](…) of the bound",
                  wording_term(pair.hop->context, readable(condition)));
    if (!pair.rarity)
        *pair.hop->parting = (Parting){cause, true, pair, NULL, NULL};
}

void parted_dearly(Pair pair, Term charge, Term allowance) {
    Context *context = pair.hop->context;
    const char *cause = formatted("they part with a chance of at most %s, which is not shown to be "
                                  "at most %s",
                                  wording_term(context, readable(normalise(charge))),
                                  wording_term(context, readable(normalise(allowance))));
    *pair.hop->parting = (Parting){cause, true, pair, NULL, NULL};
}

static const char *state_text(GameSide side, Bindings model) {
    Terms variables = side.point->course->graph.variables;
    Bindings state = {0};
    for (size_t i = 0; i < variables.count; i++) {
        Term variable = variables.items[i];
        bool is_shown = variable->sort != SORT_ARRAY && !is_hidden(variable);
        Term value = is_shown ? value_of(NULL, side.values.items[i], model) : NULL;
        if (value)
            PUSH(state, (Binding){variable, value});
    }
    return bindings_text(state);
}

static const char *game_text(Context *context, GameSide side) {
    Term command = side.point->course->game.command;
    const char *name = wording_program(context, command);
    return name ? name : wording_term(context, command);
}

static Term loop_at(GameSide side) {
    Term statement = side.point->vertex->command;
    return statement && statement->kind == WHILE ? statement : NULL;
}

void parting_report(Context *context, const Parting *parting) {
    if (!parting->cause)
        return;
    const GameSide *sides = parting->pair.sides;
    Text text = {0};
    text_format(&text, "the games were not related; %s", parting->cause);
    const Bindings *model =
        parting->condition
            ? model_of(context, TERM(AND, parting->pair.facts->given, parting->condition))
            : NULL;
    if (model)
        text_format(&text, "\n  the first game, %s, has %s\n  the second, %s, has %s",
                    game_text(context, sides[0]), state_text(sides[0], *model),
                    game_text(context, sides[1]), state_text(sides[1], *model));
    if (parting->relation)
        text_format(&text, "\n  the relation tried, with ' for the second game: %s",
                    parting->relation);
    Term loop = loop_at(sides[0]) ? loop_at(sides[0]) : loop_at(sides[1]);
    context_remark(context, REMARK_NOTE,
                   loop ? context_place(context, loop) : context->theorem->start, "%s", text.bytes);
}
