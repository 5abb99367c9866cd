#include "engines/games/points.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "proof/series.h"
#include "solver/solver.h"
#include "tactics/goals.h"
#include "tactics/rules.h"

static Claim valid(Term formula) {
    return claim_implication(term_truth(true), formula);
}

static Term conclusion_of(Step clause) {
    return clause->claim.alternatives.items[0];
}

Step chance_range(Context *context, Term chance) {
    if (chance->kind == CALL)
        return series_range(chance);
    return solver_prove(context, term_truth(true), between(term_long(0), chance, term_long(1)));
}

static Term named_preterm(Context *context, Term command, Term post) {
    Map *known = CONTEXT_LOCAL(context, Map);
    uint64_t key = (uint64_t)command->id << 32 | post->id;
    if (!map_get(known, key))
        map_put(known, key, series_preterm(&context->source->scope, command, post));
    return map_get(known, key);
}

static bool is_substitution(Term statement) {
    return statement->kind == SKIP || statement->kind == ASSIGN;
}

static Term chance_before(Context *context, Term statement, Term post) {
    return is_substitution(statement) ? atomic_pt(statement, post)
                                      : named_preterm(context, statement, post);
}

// `|- pt[block](post) = the chance before it`
static Step block_step(Context *context, Term block, Term post) {
    if (block->kind == SEQUENCE) {
        Step rest = block_step(context, block->args[1], post);
        return pt_sequence(context, block_step(context, block->args[0], rest->claim.bound), rest,
                           NULL);
    }
    Term chance = chance_before(context, block, post);
    Claim claim = claim_pt(term_truth(true), block, post, EQUAL, chance);
    return is_substitution(block) ? rule_pt_command(claim, NO_STEPS)
                                  : rule_pt_call(claim, STEPS(chance_range(context, post)), chance);
}

// The preterm of a statement, by its own rule.
static Step statement_step(Context *context, Term statement, Term post) {
    Term truth = term_truth(true), guard = statement->args[0];
    if (statement->kind == WHILE) {
        Term again = TERM(SEQUENCE, statement->args[1], statement);
        Term once = TERM(IF, guard, again, term_make(SKIP, 0, NULL));
        return rule_unfold(statement, statement_step(context, once, post));
    }
    if (statement->kind != IF)
        return rule_pt_command(claim_pt(truth, statement, post, EQUAL, atomic_pt(statement, post)),
                               NO_STEPS);
    Step yes = block_step(context, statement->args[1], post);
    Step no = block_step(context, statement->args[2], post);
    Term chosen = TERM(ITE, guard, yes->claim.bound, no->claim.bound);
    return rule_pt_command(claim_pt(truth, statement, post, EQUAL, chosen), STEPS(yes, no));
}

// What a pt step says of the function that names its preterm.
static Step about_head(Context *context, Term head, Step step) {
    const Claim *claim = &step->claim;
    return rule_preterm_call(
        claim_implication(claim->pre, TERM(claim->relation, head, claim->bound)),
        STEPS(step, chance_range(context, claim->post)), head);
}

static Step opened(Context *context, Term head) {
    const NamedPreterm *series = head->symbol->series;
    return about_head(context, head, statement_step(context, series->command, series->post));
}

static size_t event_count(const Course *course) {
    return course->game.bad ? 2 : 1;
}

static PointKind kind_at(Term statement) {
    if (is_substitution(statement))
        return POINT_ASSIGNMENT;
    return statement->kind == WHILE ? POINT_LOOP
           : statement->kind == IF  ? POINT_BRANCH
                                    : POINT_SAMPLING;
}

static GamePoint *point_new(GamePoint point) {
    GamePoint *copy = allocate(1, sizeof *copy);
    *copy = point;
    return copy;
}

static GamePoint *block_entry(const Vertex *vertex, GamePoint *after) {
    GamePoint *next = vertex->sibling ? block_entry(vertex->sibling, after) : after;
    GamePoint point = {kind_at(vertex->command), after->course, vertex, .next = next};
    for (size_t i = 0; i < event_count(point.course); i++)
        point.chances[i] = chance_before(point.course->context, vertex->command, next->chances[i]);
    return point_new(point);
}

Course *course_new(Context *context, Game game, long bad_sign) {
    Course *course = allocate(1, sizeof *course);
    Terms observed = state_variables(game.bad ? TERM(ADD, game.event, game.bad) : game.event);
    *course = (Course){context, game, bad_sign,
                       graph_new(game.command, observed, &observed, LIVE_IF_OBSERVED), NULL};
    GamePoint end = {POINT_END, course, course->graph.end, .chances = {game.event, game.bad}};
    course->entry = block_entry(course->graph.entry, point_new(end));
    return course;
}

Steps course_meaning(const Course *course) {
    Steps meanings = {0};
    EACH_VALUE(event, TERMS(course->game.event, course->game.bad)) {
        Step step = block_step(course->context, course->game.command, event);
        Term preterm = TERM(PRETERM, course->game.command, event);
        PUSH(meanings,
             rule_preterm(valid(TERM(EQUAL, preterm, step->claim.bound)), STEPS(step), preterm));
    }
    return meanings;
}

static Term combined(const Course *course, const Term *chances) {
    if (!course->game.bad)
        return chances[0];
    return TERM(ADD, chances[0], TERM(MULTIPLY, term_long(course->bad_sign), chances[1]));
}

Term point_value(const GamePoint *point) {
    return combined(point->course, point->chances);
}

Term point_guard(const GamePoint *point) {
    return point->vertex->command->args[0];
}

GamePoint *point_branch(GamePoint *point, bool taken) {
    GamePoint **branch = &point->branches[!taken];
    const Vertex *block = point->vertex->blocks[!taken];
    if (!*branch)
        *branch = !block ? point->next
                         : block_entry(block, point->kind == POINT_LOOP ? point : point->next);
    return *branch;
}

GamePoint *point_hypothesis(const GamePoint *loop, Term chance) {
    return point_new((GamePoint){POINT_HYPOTHESIS, loop->course, loop->vertex,
                                 .chances = {chance, loop->chances[1]}, .next = loop->next});
}

GamePoint *point_before_round(const GamePoint *loop, GamePoint *hypothesis) {
    Term round = named_preterm(loop->course->context, loop->vertex->command->args[1],
                               hypothesis->chances[0]);
    Term chance = TERM(ITE, point_guard(loop), round, loop->next->chances[0]);
    return point_new((GamePoint){POINT_BRANCH, loop->course, loop->vertex,
                                 .chances = {chance, loop->chances[1]}, .next = loop->next,
                                 .branches = {block_entry(loop->vertex->blocks[0], hypothesis)},
                                 .round = round});
}

// From a = b and b = c.
static Step transitive(Context *context, Term given, Step first, Step second) {
    Term *middle = CONTEXT_LOCAL(context, Term);
    *middle = *middle ? *middle : fresh_variable(&context->source->scope, "middle", SORT_REAL);
    Term a = conclusion_of(first)->args[0], b = conclusion_of(first)->args[1];
    Term c = conclusion_of(second)->args[1];
    return rule_congruence(claim_implication(given, TERM(EQUAL, a, c)), STEPS(first, second),
                           TERM(EQUAL, a, *middle), CHANGES({*middle, b, c}));
}

// From an equation for each chance to one for the value.
static Step for_value(const GamePoint *point, Term given, Term value, const Step *equations) {
    const Course *course = point->course;
    if (!course->game.bad)
        return equations[0];
    Term holes[2];
    Changes changes = {0};
    for (size_t i = 0; i < 2; i++) {
        holes[i] = fresh_variable(&course->context->source->scope, "chance", SORT_REAL);
        PUSH(changes, (Change){holes[i], point->chances[i], conclusion_of(equations[i])->args[1]});
    }
    return rule_congruence(claim_implication(given, TERM(EQUAL, point_value(point), value)),
                           steps_of(2, equations), combined(course, holes), changes);
}

static Step chance_choice(GamePoint *point, size_t event, Term given, bool taken) {
    Context *context = point->course->context;
    bool is_spelled_out = point->round && !event;
    Term yes = is_spelled_out ? point->round : point_branch(point, true)->chances[event];
    Term no = point_branch(point, false)->chances[event];
    Term choice = TERM(ITE, point_guard(point), yes, no);
    Step chosen = rule_definition(claim_implication(given, TERM(EQUAL, choice, taken ? yes : no)),
                                  NO_STEPS, choice);
    if (!is_spelled_out)
        return transitive(context, given, opened(context, point->chances[event]), chosen);
    if (!taken)
        return chosen;
    const NamedPreterm *round = yes->symbol->series;
    Step body = about_head(context, yes, block_step(context, round->command, round->post));
    return transitive(context, given, chosen, body);
}

Step point_choice(GamePoint *point, bool taken) {
    Step *opening = &point->openings[!taken], equations[2] = {0};
    if (*opening)
        return *opening;
    Term given = taken ? point_guard(point) : TERM(NOT, point_guard(point));
    for (size_t i = 0; i < event_count(point->course); i++)
        equations[i] = chance_choice(point, i, given, taken);
    return *opening = for_value(point, given, point_value(point_branch(point, taken)), equations);
}

// The mean of a value is that of its two chances, which a sum must be spread to see.
static Step mean_of_both(const GamePoint *point, const Step *equations) {
    Context *context = point->course->context;
    Term truth = term_truth(true), means[2];
    for (size_t i = 0; i < 2; i++)
        means[i] = conclusion_of(equations[i])->args[1];
    Term apart = combined(point->course, means);
    Term joint = atomic_pt(point->vertex->command, point_value(point->next));
    Step spread = for_value(point, truth, apart, equations);
    if (point->vertex->command->kind == SAMPLE)
        return step_restated(spread, valid(TERM(EQUAL, point_value(point), joint)));
    Term variable = point->vertex->command->args[0], one = term_long(1);
    Term index = fresh_like(&context->source->scope, "index", variable);
    Term sum = joint->args[0], low = sum->args[0], past = plus(sum->args[1], 1);
    Term factor = TERM(DIVIDE, one, joint->args[1]), minus = TERM(NEGATE, factor);
    Terms either = TERMS(TERM(AT_MOST, low, past), TERM(AT_LEAST, low, past));
    Step linear = rule_sum(
        valid(TERM(EQUAL, apart, joint)),
        STEPS(rule_arithmetic(claim_clause(NO_TERMS, either), TERMS(one, one))), index,
        term_long(0),
        MULTIPLES({factor, sum}, {minus, means[0]->args[0]},
                  {TERM(MULTIPLY, term_long(point->course->bad_sign), minus), means[1]->args[0]}));
    return transitive(context, truth, spread, linear);
}

Step point_mean(GamePoint *point) {
    Step *opening = &point->openings[0], equations[2] = {0};
    if (*opening)
        return *opening;
    for (size_t i = 0; i < event_count(point->course); i++)
        equations[i] = opened(point->course->context, point->chances[i]);
    return *opening = equations[1] ? mean_of_both(point, equations) : equations[0];
}

Step point_is_idle(const GamePoint *point) {
    Context *context = point->course->context;
    Term truth = term_truth(true), statement = point->vertex->command;
    Step equations[2] = {0};
    for (size_t i = 0; i < event_count(point->course); i++) {
        Term post = point->next->chances[i];
        if (reads_any(post, assigned_variables(statement)))
            return NULL;
        PretermGoal goal = {truth, statement, post, EQUAL, post, 0};
        Step step = context->subgoals->preterm(context, goal);
        step = pt_rewrite(context, step, truth, EQUAL, post, NO_STEPS);
        if (!step)
            return NULL;
        equations[i] = about_head(context, point->chances[i], step);
    }
    return for_value(point, truth, point_value(point->next), equations);
}

static Step stays_bad(const GamePoint *point) {
    Context *context = point->course->context;
    Term one = term_long(1), bad = TERM(EQUAL, point->course->game.bad, one);
    Term certain = TERM(AT_LEAST, point->chances[1], one), statement = point->vertex->command;
    if (point->kind == POINT_END)
        return solver_prove(context, bad, certain);
    Step later = point_stays_bad(point->next);
    if (!later || statement->kind == SKIP)
        return later;
    if (statement->kind == ASSIGN) {
        Step moved =
            rule_instance(claim_implication(atomic_wp(statement, bad), certain), STEPS(later),
                          BINDINGS({statement->args[0], statement->args[1]}));
        return solver_decide(context, (Question){bad, certain, STEPS(moved), 1}).proof;
    }
    Step lasts = context->subgoals->triple(context, (Triple){bad, statement, bad}, 0);
    PretermGoal ending = {bad, statement, one, AT_LEAST, one, 0};
    Step ends = lasts ? context->subgoals->preterm(context, ending) : NULL;
    ends = pt_rewrite(context, ends, bad, AT_LEAST, one, NO_STEPS);
    Step step =
        pt_replace_post(context, ends, point->next->chances[1], AT_LEAST, lasts, STEPS(later));
    return step ? about_head(context, point->chances[1], step) : NULL;
}

// A failure is remembered as the chance itself.
Step point_stays_bad(const GamePoint *point) {
    Map *known = CONTEXT_LOCAL(point->course->context, Map);
    Term chance = point->chances[1];
    if (!map_get(known, chance->id)) {
        Step step = stays_bad(point);
        map_put(known, chance->id, step ? (const void *)step : chance);
    }
    const void *answer = map_get(known, chance->id);
    return answer == chance ? NULL : answer;
}
