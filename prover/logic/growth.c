#include "logic/growth.h"

#include "algebra/lists.h"
#include "base/attempt.h"
#include "engines/invariants/sampler.h"
#include "proof/step.h"
#include "semantics/trace.h"

enum {
    RUNS = 7,
    RUN_BUDGET = 200000,
    MAX_ROUNDS = 500, // of all loops in a run; a number that is squared passes the limit within 25
    LONG_LIMBS = 32,
};

typedef struct {
    Context *context;
    Term pre;
    Sampler sampler;
    size_t style, rounds;
    const char *finding;
} GrowthProbe;

static Term choose(Tracer *tracer, Term sampling, Term low, Term high) {
    GrowthProbe *probe = tracer->data;
    return sampler_choice(&probe->sampler, probe->style, sampling, low, high);
}

static void count_round(Tracer *tracer, Term loop, Bindings values) {
    (void)loop, (void)values;
    GrowthProbe *probe = tracer->data;
    if (++probe->rounds > MAX_ROUNDS)
        tracer->budget.left = 0;
}

static void try_runs(void *argument) {
    GrowthProbe *probe = argument;
    Term command = probe->context->theorem->command;
    probe->sampler = sampler_new(probe->context, probe->pre, TERMS(command));
    probe->sampler.tame = true;
    size_t within = 0, beyond = 0;
    for (; !probe->sampler.barren && within <= RUNS / 2 && !probe->finding; probe->style++) {
        Tracer tracer = {choose, count_round, probe, .budget = {RUN_BUDGET, WORK_RUNS}};
        SCOPED Bindings state = sampler_next(&probe->sampler);
        probe->rounds = 0;
        trace_command(&tracer, command, &state);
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
    if (!(term->traits & READS_STATE))
        return false;
    return term->kind == MULTIPLY ? TOTAL(factor, term_arguments(term), may_be_long(factor)) > 1
                                  : term->kind == POWER || term->kind == INTEGER_POWER;
}

const char *growth_detect(Context *context, Term pre) {
    GrowthProbe probe = {context, pre, .finding = NULL};
    if (subterms_where(context->theorem->command, is_steep).count)
        search_attempt(context, try_runs, &probe);
    context->numbers_explode = probe.finding;
    return probe.finding;
}
