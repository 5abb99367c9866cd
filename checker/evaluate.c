#include "evaluate.h"

#include "bounds.h"
#include "failure.h"
#include "operators.h"

enum { TINY_TERM = 8 }; // symbols; such a term is not worth remembering

static Value run_unknown(Evaluator *evaluator, Code *code, const Value *bound) {
    (void)evaluator, (void)code, (void)bound;
    return UNKNOWN;
}

static Value run_once(Evaluator *evaluator, Code *code, const Value *bound) {
    if (code->frame == evaluator->frame)
        return code->last;
    size_t mark = evaluator->scratch.used;
    evaluator_spend(evaluator, code->steps);
    Value value = code->wrapped(evaluator, code, bound);
    if (value.bottom == VALUE_BIG) { // which lasts no longer than its place in the scratch
        evaluator_spend(evaluator, code->steps ? SMALL_TERM : 0);
        bool piles_up = evaluator->scratch.used > mark + SMALL_TERM;
        return piles_up ? scratch_rewind(&evaluator->scratch, mark, value) : value;
    }
    evaluator->scratch.used = mark;
    code->frame = evaluator->frame;
    return code->last = value;
}

static void wrap(Code *code) {
    if (!code->wrapped) {
        code->wrapped = code->run;
        code->run = run_once;
    }
}

// A level stands for at most 256 bytes of the stack. Calls and binders keep arrays there.
static size_t levels_of(Term term) {
    if (term->kind == CALL)
        return 8 + term->count / 2;
    return term_binds(term, term->count - 1) ? 4 + term->loose / 2 : 2;
}

static Map codes;

void code_forget(void) {
    codes = (Map){0};
}

Code *code_of(Term term) {
    Code *code = map_get(&codes, term->id);
    if (code && term->size > TINY_TERM)
        wrap(code);
    if (code)
        return code;
    code = allocate(1, sizeof *code + term->count * sizeof(Code *));
    *code = (Code){runner_of(term), .term = term, .kind = term->kind, .count = term->count,
                   .index = term->loose - 1};
    if (term->kind == NUMBER)
        code->number = value_of(term->number);
    if (!code->run) {
        code->run = run_unknown;
        map_put(&codes, term->id, code);
        return code;
    }
    for (size_t i = 0; i < term->count; i++) {
        Code *arg = code->args[i] = code_of(term->args[i]);
        code->levels = arg->levels > code->levels ? arg->levels : code->levels;
        if (term->size > SMALL_TERM)
            code->steps += arg->term->size > SMALL_TERM ? 1 : arg->term->size;
    }
    code->levels += levels_of(term);
    take_shortcut(code);
    if (term->size > SMALL_TERM)
        wrap(code);
    map_put(&codes, term->id, code); // only now: a failure above must leave no half of it behind
    return code;
}

void evaluator_spend(Evaluator *evaluator, size_t steps) {
    evaluator->steps += steps;
    REQUIRE(evaluator->steps <= MAX_EVALUATION_STEPS,
            "evaluation passes the limit of %d steps at one point", MAX_EVALUATION_STEPS);
}

Value evaluate(Evaluator *evaluator, Code *code, const Value *bound) {
    evaluator->levels += code->levels;
    REQUIRE(evaluator->levels <= MAX_EVALUATION_DEPTH, "evaluation passes the limit of %d levels",
            MAX_EVALUATION_DEPTH);
    static size_t frames; // of all evaluators, for they share the code
    size_t outer = evaluator->frame;
    evaluator->frame = ++frames;
    Value value = code->run(evaluator, code, bound);
    evaluator->frame = outer;
    evaluator->levels -= code->levels;
    return value;
}

Value evaluate_point(Evaluator *evaluator, Code *code, const Value *bound) {
    size_t steps = evaluator->steps;
    evaluator->steps = 0;
    Value value = evaluate(evaluator, code, bound);
    evaluator->steps = steps;
    return value;
}

void evaluator_restart(Evaluator *evaluator) {
    evaluator->scratch.used = evaluator->steps = 0;
    evaluator->point++;
}

bool evaluates_to_true(Term formula) {
    Evaluator evaluator = {0};
    bool holds = value_is_true(evaluate(&evaluator, code_of(formula), &UNKNOWN));
    scratch_clear(&evaluator.scratch);
    return holds;
}
