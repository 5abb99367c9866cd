#include "engines/tables/machine.h"

#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "engines/tables/binders.h"
#include "semantics/value.h"

#include <string.h>

// What an exact computation costs, in the machine's units of about one statement.
enum { EXACT_WORK = 200 };
enum { MAX_UNROLLED = 2 * MAX_CELLS }; // the range of a binder that reads cells

struct Code {
    Kind kind;
    bool exact_only;
    uint32_t count;
    Word operand; // a literal or a slot; for a cell, that of its array
    Term term;
    Numbers reads;
    Rows inputs;   // of the exact computations so far; for a binder that reads cells, its ends
    Terms results; // or that binder written out
    Code *args[];
};

uint32_t machine_slot(WordMachine *machine, Term variable) {
    uint32_t *slot = map_get(&machine->slots, variable->id);
    if (!slot) {
        slot = ALLOCATED((uint32_t)machine->variables.count);
        PUSH(machine->variables, variable);
        if (variable->sort == SORT_ARRAY && variable->symbol->arity >= machine->cell_keys.width)
            machine->cell_keys.width = variable->symbol->arity + 1;
        map_put(&machine->slots, variable->id, slot);
    }
    return *slot;
}

static bool is_plain_literal(Term term) {
    return term->kind == NUMBER && term->sort == SORT_INTEGER &&
           mpz_sizeinbase(mpq_numref(term->number), 2) <= 62;
}

static bool runs_on_words(Term term) {
    if (term->sort == SORT_REAL)
        return false;
    if (term->kind == NUMBER)
        return is_plain_literal(term);
    if (SOME(part, term_arguments(term), part->sort == SORT_REAL))
        return false;
    return KIND_IS(term->kind, ANY_ARRAY_TERM) ||
           (term->kind != CALL && term->kind != BOUND && is_pointwise(term));
}

static void find_reads(WordMachine *machine, Code *code) {
    Terms variables = variables_of(code->term, ANY_VARIABLE);
    EACH_VALUE(variable, variables)
        PUSH(code->reads, machine_slot(machine, variable));
    code->inputs.width = code->term->traits & HAS_ARRAY ? 2 : variables.count;
}

static Code *compile(WordMachine *machine, Term term) {
    Code *code = map_get(&machine->codes, term->id);
    if (code)
        return code;
    bool exact_only = !runs_on_words(term);
    // Which cells a term reads shows only as it runs, so it is always taken apart.
    uint32_t count = exact_only && !(term->traits & HAS_ARRAY) ? 0 : term->count;
    const Term *parts = term->args;
    Term ends[2];
    if (count && KIND_IS(term->kind, ANY_BINDER)) {
        count = binder_ends(term, ends) ? 2 : 0;
        parts = ends;
    }
    code = allocate(1, sizeof *code + count * sizeof(Code *));
    *code = (Code){.kind = exact_only ? CALL : term->kind, .count = count, .term = term};
    code->exact_only = exact_only;
    if (code->kind == NUMBER)
        code->operand = mpz_get_si(mpq_numref(term->number));
    if (code->kind == VARIABLE)
        code->operand = machine_slot(machine, term);
    for (size_t i = 0; i < count; i++)
        code->args[i] = compile(machine, parts[i]);
    if (code->kind == CELL)
        code->operand = machine_slot(machine, term->args[0]);
    if (exact_only)
        find_reads(machine, code);
    map_put(&machine->codes, term->id, code);
    return code;
}

Code *machine_compile(WordMachine *machine, Term term) {
    Code *code = compile(machine, term);
    if (!code->reads.count)
        find_reads(machine, code);
    return code;
}

const Numbers *code_reads(const Code *code) {
    return &code->reads;
}

TrackedCell machine_track(WordMachine *machine, Term cell, Term variable) {
    TrackedCell tracked = {cell, machine_slot(machine, cell->args[0]),
                           machine_slot(machine, variable)};
    Word key[machine->cell_keys.width];
    for (size_t i = 0; i < machine->cell_keys.width; i++)
        key[i] = !i ? tracked.array : i < cell->count ? machine_word(machine, cell->args[i]) : 0;
    rows_add(&machine->cell_keys, key);
    PUSH(machine->cells, tracked);
    return tracked;
}

void machine_reset(WordMachine *machine) {
    size_t count = machine->variables.count;
    machine->state = reallocate(machine->state, count + 1, sizeof(Word));
    for (size_t i = 0; i < count; i++)
        machine->state[i] = -WORD_LIMIT - (Word)i;
    machine->trouble = TROUBLE_NONE;
}

Word machine_word(WordMachine *machine, Term integer) {
    if (integer->sort == SORT_FORMULA)
        return integer->kind == TRUTH;
    if (is_plain_literal(integer))
        return mpz_get_si(mpq_numref(integer->number));
    Word *word = map_get(&machine->long_numbers, integer->id);
    if (!word) {
        word = ALLOCATED(WORD_LIMIT + (Word)machine->longs.count);
        PUSH(machine->longs, integer);
        map_put(&machine->long_numbers, integer->id, word);
    }
    return *word;
}

Term machine_term(const WordMachine *machine, Word word) {
    return word >= WORD_LIMIT ? machine->longs.items[word - WORD_LIMIT] : term_long(word);
}

bool machine_require(WordMachine *machine, Word word) {
    if (word_is_unset(word) && !machine->trouble) {
        machine->trouble = TROUBLE_UNSET;
        machine->missing = (size_t)(-WORD_LIMIT - word);
    }
    return !word_is_unset(word);
}

static Term compute_exactly(WordMachine *machine, const Code *code) {
    SCOPED Bindings values = {0};
    EACH_VALUE(slot, code->reads)
        PUSH(values, (Binding){machine->variables.items[slot],
                               machine_term(machine, machine->state[slot])});
    Term result = is_computable(code->term) ? value_of(NULL, code->term, values) : NULL;
    machine->work += EXACT_WORK;
    if (result && result->kind == NUMBER)
        machine->work += mpz_size(mpq_numref(result->number)) * 8;
    return result;
}

// The tracked cell with that key, or NULL.
static const TrackedCell *tracked_at(const WordMachine *machine, const Word *key) {
    uint32_t number = rows_find(&machine->cell_keys, key);
    return number == NO_ROW ? NULL : &machine->cells.items[number];
}

// The key of the cell that a CELL or a STORE names. False after trouble.
static bool find_key(WordMachine *machine, const Code *access, Word *key) {
    bool overflow = machine->overflow;
    size_t end = access->count - (access->kind == STORE);
    for (size_t i = 0; i < machine->cell_keys.width; i++) {
        key[i] = !i        ? access->args[0]->operand
                 : i < end ? machine_compute(machine, access->args[i])
                           : 0;
        machine_require(machine, key[i]);
    }
    machine->overflow = overflow;
    return !machine->trouble;
}

static Word read_cell(WordMachine *machine, const Code *cell) {
    Word key[machine->cell_keys.width];
    memset(key, 0, sizeof key);
    if (machine->overflow || !find_key(machine, cell, key))
        return 0;
    const TrackedCell *tracked = tracked_at(machine, key);
    if (tracked)
        return machine->state[tracked->slot];
    Terms args = {0};
    for (size_t i = 0; i < cell->count; i++)
        PUSH(args, i ? machine_term(machine, key[i]) : cell->term->args[0]);
    machine->untracked = term_collect(CELL, &args);
    machine->trouble = TROUBLE_CELL;
    return 0;
}

// A number or a truth value; NULL after trouble.
static Term literal_of(WordMachine *machine, Code *code) {
    if (code->term->sort != SORT_FORMULA)
        return machine_number(machine, code);
    bool holds = machine_compute(machine, code);
    return machine->trouble ? NULL : term_truth(holds);
}

static Term run_binder(WordMachine *machine, Code *binder) {
    Word ends[2] = {0};
    for (size_t i = 0; i < binder->count; i++)
        machine_require(machine, ends[i] = machine_compute(machine, binder->args[i]));
    if (machine->trouble || !binder->count)
        return NULL;
    uint32_t number = rows_add(&binder->inputs, ends);
    if (number == binder->results.count)
        PUSH(binder->results, binder_unrolled(binder->term, machine_term(machine, ends[0]),
                                              machine_term(machine, ends[1]), MAX_UNROLLED));
    Term unrolled = binder->results.items[number];
    machine->work += unrolled ? unrolled->count : 0;
    return unrolled ? literal_of(machine, compile(machine, unrolled)) : NULL;
}

static Term run_operation(WordMachine *machine, Code *code) {
    Term args[code->count + 1];
    for (size_t i = 0; i < code->count; i++) {
        if (!(args[i] = literal_of(machine, code->args[i])))
            return NULL;
        if (code->term->kind == ITE)
            return literal_of(machine, code->args[args[0]->kind == TRUTH ? 1 : 2]);
    }
    machine->work += EXACT_WORK / 4;
    Term applied = term_rebuild(code->term, args);
    return is_computable(applied) ? value_of(NULL, applied, (Bindings){0}) : NULL;
}

static Term run_in_parts(WordMachine *machine, Code *code) {
    Term result = KIND_IS(code->term->kind, ANY_BINDER) ? run_binder(machine, code)
                                                        : run_operation(machine, code);
    machine->overflow = false;
    if (!result && !machine->trouble)
        machine->trouble = TROUBLE_UNKNOWN;
    return result;
}

static Term run_exactly(WordMachine *machine, Code *code) {
    if (code->term->kind == NUMBER)
        return code->term;
    if (code->term->traits & HAS_ARRAY)
        return run_in_parts(machine, code);
    Word input[code->reads.count + 1];
    for (size_t i = 0; i < code->reads.count; i++)
        machine_require(machine, input[i] = machine->state[code->reads.items[i]]);
    if (machine->trouble)
        return NULL;
    uint32_t number = rows_add(&code->inputs, input);
    if (number == code->results.count)
        PUSH(code->results, compute_exactly(machine, code));
    if (!code->results.items[number])
        machine->trouble = TROUBLE_UNKNOWN;
    return code->results.items[number];
}

// Once a value is lost, the run goes on with any other; `overflow` voids its result.
static Word plain(WordMachine *machine, Word word) {
    if (word_is_plain(word))
        return word;
    machine->overflow |= machine->overflow || machine_require(machine, word);
    return 0;
}

static Word multiply(WordMachine *machine, Word a, Word b) {
    Word product = 0;
    machine->overflow |= __builtin_mul_overflow(a, b, &product) || !word_is_plain(product);
    return machine->overflow ? 0 : product;
}

static Word power(WordMachine *machine, Word base, Word exponent) {
    Word result = exponent >= 0;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2)
            result = multiply(machine, result, base);
        if (exponent > 1)
            base = multiply(machine, base, base);
    }
    return result;
}

static Word remainder_of(Word a, Word b) {
    Word rest = b ? a % b : a;
    return rest >= 0 || !b ? rest : rest + (b < 0 ? -b : b);
}

static Word run_compound(WordMachine *machine, Code *code);

static inline Word run(WordMachine *machine, Code *code) {
    if (code->kind == NUMBER)
        return code->operand;
    if (code->kind == VARIABLE)
        return plain(machine, machine->state[code->operand]);
    return run_compound(machine, code);
}

typedef struct {
    Word a, b;
} Operands;

static Operands run_both(WordMachine *machine, const Code *code) {
    Word a = run(machine, code->args[0]);
    return (Operands){a, run(machine, code->args[1])};
}

// The sign of the first operand less the second.
static int run_order(WordMachine *machine, const Code *code) {
    Operands x = run_both(machine, code);
    return (x.a > x.b) - (x.a < x.b);
}

static Word run_fold(WordMachine *machine, const Code *code) {
    Word result = run(machine, code->args[0]);
    for (size_t i = 1; i < code->count && (result || code->kind != MULTIPLY); i++) {
        Word next = run(machine, code->args[i]);
        result = code->kind == ADD       ? result + next
                 : code->kind == XOR     ? result ^ next
                 : code->kind == BIT_AND ? result & next
                 : code->kind == BIT_OR  ? result | next
                                         : multiply(machine, result, next);
        machine->overflow |= !word_is_plain(result);
        result = machine->overflow ? 0 : result;
    }
    return result;
}

// As in the checker, an operand that settles the result makes up for one that has no value.
static Word run_connective(WordMachine *machine, const Code *code) {
    bool settling = code->kind != AND;
    bool forgives = !machine->trouble;
    bool lacking = false;
    for (size_t i = 0; i < code->count; i++) {
        bool holds = run(machine, code->args[i]) != (code->kind == IMPLIES && i == 0);
        if (forgives && machine->trouble == TROUBLE_UNSET) {
            machine->trouble = TROUBLE_NONE;
            lacking = true;
        } else if (holds == settling) {
            return settling;
        }
    }
    if (lacking && !machine->trouble)
        machine->trouble = TROUBLE_UNSET;
    return !settling;
}

static Word run_compound(WordMachine *machine, Code *code) {
    Operands x;
    Code **args = code->args;
    switch (code->kind) {
    case TRUTH: return 1;
    case FALSITY: return 0;
    case CALL: {
        Term result = machine->overflow ? NULL : run_exactly(machine, code);
        return result ? plain(machine, machine_word(machine, result)) : 0;
    }
    case CELL: return plain(machine, read_cell(machine, code));
    case NEGATE: return -run(machine, args[0]);
    case ABS: return __builtin_llabs(run(machine, args[0]));
    case NOT: return !run(machine, args[0]);
    case ITE: return run(machine, args[run(machine, args[0]) ? 1 : 2]);
    case IMPLIES:
    case AND:
    case OR: return run_connective(machine, code);
    case ADD:
    case MULTIPLY:
    case ANY_BITWISE: return run_fold(machine, code);
    case DIV: x = run_both(machine, code); return x.b ? (x.a - remainder_of(x.a, x.b)) / x.b : 0;
    case MOD: x = run_both(machine, code); return remainder_of(x.a, x.b);
    case MIN: x = run_both(machine, code); return x.a < x.b ? x.a : x.b;
    case MAX: x = run_both(machine, code); return x.a < x.b ? x.b : x.a;
    case POWER:
    case INTEGER_POWER: x = run_both(machine, code); return power(machine, x.a, x.b);
    case EQUAL:
    case IFF: return run_order(machine, code) == 0;
    case UNEQUAL: return run_order(machine, code) != 0;
    case LESS: return run_order(machine, code) < 0;
    case AT_MOST: return run_order(machine, code) <= 0;
    case GREATER: return run_order(machine, code) > 0;
    case AT_LEAST: return run_order(machine, code) >= 0;
    case NUMBER:
    case VARIABLE:
    case STORE:
    case FILL:
    case BOUND:
    case DIVIDE:
    case ROOT:
    case PRIME:
    case ANY_BINDER:
    case ANY_MEASURE:
    case ANY_COMMAND:
        break; // `run` and `machine_assign` take two each; the rest are compiled as CALL
    }
    return 0;
}

Word machine_compute(WordMachine *machine, Code *code) {
    if (code->kind == VARIABLE)
        return machine->state[code->operand];
    machine->overflow = false;
    if (code->kind == CELL)
        return read_cell(machine, code);
    Word result = run(machine, code);
    if (!machine->overflow)
        return result;
    Term exact = run_exactly(machine, code);
    return exact ? machine_word(machine, exact) : 0;
}

Word machine_carry(WordMachine *machine, Code *code) {
    bool forgives = !machine->trouble;
    Word word = machine_compute(machine, code);
    if (!forgives || machine->trouble != TROUBLE_UNSET)
        return word;
    machine->trouble = TROUBLE_NONE;
    return -WORD_LIMIT - (Word)machine->missing;
}

// Each tracked cell of the target gets the value of a FILL, or that of its like in another array.
static void assign_all(WordMachine *machine, uint32_t target, Code *array) {
    Word filling = array->kind == FILL ? machine_carry(machine, array->args[0]) : 0;
    for (size_t i = 0; i < machine->cells.count && !machine->trouble; i++) {
        TrackedCell tracked = machine->cells.items[i];
        if (tracked.array != target)
            continue;
        Term like = substitute_one(tracked.cell, tracked.cell->args[0], array->term);
        machine->state[tracked.slot] =
            array->kind == FILL ? filling : machine_carry(machine, compile(machine, like));
        machine->work++;
    }
}

void machine_assign(WordMachine *machine, uint32_t target, Code *code) {
    if (code->term->sort != SORT_ARRAY) {
        machine->state[target] = machine_carry(machine, code);
    } else if (code->kind == STORE) {
        Word key[machine->cell_keys.width];
        const TrackedCell *tracked = find_key(machine, code, key) ? tracked_at(machine, key) : NULL;
        if (tracked)
            machine->state[tracked->slot] = machine_carry(machine, code->args[code->count - 1]);
    } else {
        assign_all(machine, target, code);
    }
}

Term machine_number(WordMachine *machine, Code *code) {
    if (code->exact_only)
        return run_exactly(machine, code);
    Word word = machine_compute(machine, code);
    return machine_require(machine, word) && !machine->trouble ? machine_term(machine, word) : NULL;
}
