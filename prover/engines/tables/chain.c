#include "engines/tables/chain.h"

Chain *chain_new(Context *context, Term given, Term command, Term post) {
    Flow *flow = flow_new(command, post, TERM(AND, given, context->theorem->where));
    Chain *chain = ALLOCATED((Chain){.flow = flow, .given = given});
    mpz_inits(chain->integers[0], chain->integers[1], chain->integers[2], NULL);
    chain->places = allocate(chain->flow->statements.count, sizeof *chain->places);
    return chain;
}

bool chain_fold(Chain *chain, const Scope *scope) {
    WordMachine *machine = &chain->flow->machine;
    Folds folds = chain->folds = folds_of(chain->flow, scope);
    chain->images = allocate(machine->variables.count + MAX_CELLS, sizeof(Code *));
    chain->changed_by_fold = allocate(machine->variables.count + MAX_CELLS, sizeof(bool));
    for (size_t i = 0; i < folds.variables.count; i++)
        chain->images[machine_slot(machine, folds.variables.items[i])] =
            machine_compile(machine, folds.images.items[i]);
    return folds.variables.count;
}

// Residues may depend on each other, so they stay or go together.
Folds chain_folds(const Chain *chain) {
    WordMachine *machine = &chain->flow->machine;
    Folds all = chain->folds;
    Folds used = {0};
    bool residues = false;
    for (size_t i = 0; i < all.variables.count; i++)
        residues |= all.images.items[i]->kind == MOD &&
                    chain->changed_by_fold[machine_slot(machine, all.variables.items[i])];
    for (size_t i = 0; i < all.variables.count; i++)
        if (all.images.items[i]->kind == MOD
                ? residues
                : chain->changed_by_fold[machine_slot(machine, all.variables.items[i])])
            folds_add(&used, all, i);
    return used;
}

uint32_t chain_weight(Chain *chain, Term numerator, Term denominator) {
    uint64_t key = (uint64_t)numerator->id << 32 | denominator->id;
    uint32_t *number = map_get(&chain->weight_numbers, key);
    if (!number) {
        number = ALLOCATED((uint32_t)chain->weights.count);
        PUSH(chain->weights,
             (Weight){mpq_numref(numerator->number), mpq_numref(denominator->number),
                      mpq_get_d(TERM(DIVIDE, numerator, denominator)->number)});
        map_put(&chain->weight_numbers, key, number);
    }
    return *number;
}
