#include "logic/growth.h"

#include "algebra/lists.h"
#include "engines/invariants/sampler.h"
#include "failure.h"
#include "proof/step.h"
#include "semantics/trace.h"

enum {
    RUNS = 7,
    RUN_BUDGET = 200000,
    MAX_ROUNDS = 500, // of all loops in a run; a number that is squared passes the limit within 25
    LONG_LIMBS = 32,
    STEPS_EACH = 1 << 22,
    MAX_EXHAUSTED = 4,
};

typedef struct {
    bool applies, in_use;
    unsigned exhausted;
} Ration;

static Ration *ration_of(Context *context) {
    static const char owner;
    return context_memory(context, &owner, sizeof(Ration));
}

typedef struct {
    Context *context;
    Term pre;
    Sampler sampler;
    size_t style, rounds;
    const char *finding;
} Probe;

static Term choose(Tracer *tracer, Term sampling, Term low, Term high) {
    Probe *probe = tracer->data;
    return sampler_choice(&probe->sampler, probe->style, sampling, low, high);
}

static void count_round(Tracer *tracer, Term loop, Bindings values) {
    (void)loop, (void)values;
    Probe *probe = tracer->data;
    if (++probe->rounds > MAX_ROUNDS)
        tracer->budget = 0;
}

static void try_runs(void *argument) {
    Probe *probe = argument;
    Term command = probe->context->theorem->command;
    probe->sampler = sampler_new(probe->context, probe->pre, TERMS(command));
    probe->sampler.tame = true;
    size_t within = 0, beyond = 0;
    for (; !probe->sampler.barren && within <= RUNS / 2 && !probe->finding; probe->style++) {
        Tracer tracer = {choose, count_round, probe, .budget = RUN_BUDGET};
        Bindings state = sampler_next(&probe->sampler);
        probe->rounds = 0;
        trace_command(&tracer, command, &state);
        release(state.items);
        within += !tracer.outgrown;
        if (tracer.outgrown && ++beyond > RUNS / 2)
            probe->finding =
                formatted("%s passes the limit of %zu bits in the runs that were tried",
                          tracer.outgrown->symbol->name, tracer.limit);
    }
}

static bool may_be_long(Term factor) {
    return factor->kind == NUMBER ? mpz_size(mpq_numref(factor->number)) > LONG_LIMBS
                                  : factor->traits & READS_STATE;
}

// Whether the operation can make a program variable much longer at once.
static bool is_steep(Term term) {
    size_t factors = 0;
    for (size_t i = 0; term->kind == MULTIPLY && i < term->count; i++)
        factors += may_be_long(term->args[i]);
    return term->traits & READS_STATE &&
           (factors > 1 || term->kind == POWER || term->kind == INTEGER_POWER);
}

const char *growth_ration(Context *context, Term pre) {
    Probe probe = {context, pre, .finding = NULL};
    if (subterms_where(context->theorem->command, is_steep).count)
        attempt(try_runs, &probe);
    ration_of(context)->applies = probe.finding;
    return probe.finding;
}

bool is_rationed(Context *context) {
    return ration_of(context)->applies;
}

static void require_steps_left(void *argument) {
    (void)argument;
    terms_spend(0);
}

const char *rationed_attempt(Context *context, void (*work)(void *), void *argument) {
    Ration *ration = ration_of(context);
    if (!ration->applies || ration->in_use)
        return attempt(work, argument);
    if (ration->exhausted == MAX_EXHAUSTED)
        return formatted("%d methods have passed the limit of %d steps", MAX_EXHAUSTED, STEPS_EACH);
    ration->in_use = true;
    terms_ration(STEPS_EACH);
    const char *problem = attempt(work, argument);
    ration->exhausted += attempt(require_steps_left, NULL) != NULL;
    terms_ration(0);
    ration->in_use = false;
    return problem;
}
