#include "engines/tables/machine.h"

#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "semantics/value.h"

// What an exact computation costs, in the machine's units of about one statement.
enum { EXACT_WORK = 200 };

struct Code {
    Kind kind;
    bool exact_only;
    uint32_t count;
    Word operand; // a literal or a slot
    Term term;
    Numbers reads;
    Rows inputs; // of the exact computations so far
    Terms results;
    Code *args[];
};

uint32_t machine_slot(WordMachine *machine, Term variable) {
    uint32_t *slot = map_get(&machine->slots, variable->id);
    if (!slot) {
        slot = allocate(1, sizeof *slot);
        *slot = (uint32_t)machine->variables.count;
        PUSH(machine->variables, variable);
        map_put(&machine->slots, variable->id, slot);
    }
    return *slot;
}

// Sets bit 0 if a conjunct bounds the innermost bound variable from below, and bit 1 from above.
static unsigned bounded_sides(Term guard) {
    unsigned sides = 0;
    for (size_t i = 0; guard->kind == AND && i < guard->count; i++)
        sides |= bounded_sides(guard->args[i]);
    if (!term_is_comparison(guard) || guard->kind == UNEQUAL)
        return sides;
    bool on_left = guard->args[0] == term_bound(0);
    Term limit = guard->args[on_left];
    if (guard->args[!on_left] != term_bound(0) || occurs(term_bound(0), limit))
        return 0;
    return guard->kind == EQUAL                                         ? 3
           : on_left == (guard->kind == LESS || guard->kind == AT_MOST) ? 2
                                                                        : 1;
}

static bool ranges_are_shown(Term term) {
    if (!(term->traits & HAS_QUANTIFIER))
        return true;
    Term body = term->args[0];
    if (term->kind == WITNESS || (term->kind == EXISTS && bounded_sides(body) != 3) ||
        (term->kind == FORALL && (body->kind != IMPLIES || bounded_sides(body->args[0]) != 3)))
        return false;
    for (size_t i = 0; i < term->count; i++)
        if (!ranges_are_shown(term->args[i]))
            return false;
    return true;
}

bool is_computable(Term term) {
    return !(term->traits & (HAS_FUNCTION | READS_MEASURE | HAS_PRETERM | HAS_HOLE)) &&
           ranges_are_shown(term);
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
    for (size_t i = 0; i < term->count; i++)
        if (term->args[i]->sort == SORT_REAL)
            return false;
    return term->kind != CALL && term->kind != BOUND && is_pointwise(term);
}

static void find_reads(WordMachine *machine, Code *code) {
    Terms variables = variables_of(code->term, ANY_VARIABLE);
    for (size_t i = 0; i < variables.count; i++)
        PUSH(code->reads, machine_slot(machine, variables.items[i]));
    code->inputs.width = variables.count;
}

static Code *compile(WordMachine *machine, Term term) {
    Code *code = map_get(&machine->codes, term->id);
    if (code)
        return code;
    bool exact_only = !runs_on_words(term);
    uint32_t count = exact_only ? 0 : term->count;
    code = allocate(1, sizeof *code + count * sizeof(Code *));
    *code = (Code){.kind = exact_only ? CALL : term->kind, .count = count, .term = term};
    code->exact_only = exact_only;
    if (code->kind == NUMBER)
        code->operand = mpz_get_si(mpq_numref(term->number));
    if (code->kind == VARIABLE)
        code->operand = machine_slot(machine, term);
    for (size_t i = 0; i < count; i++)
        code->args[i] = compile(machine, term->args[i]);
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
        word = allocate(1, sizeof *word);
        *word = WORD_LIMIT + (Word)machine->longs.count;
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
    Bindings values = {0};
    for (size_t i = 0; i < code->reads.count; i++)
        PUSH(values, (Binding){machine->variables.items[code->reads.items[i]],
                               machine_term(machine, machine->state[code->reads.items[i]])});
    Term result = is_computable(code->term) ? value_of(NULL, code->term, values) : NULL;
    release(values.items);
    machine->work += EXACT_WORK;
    if (result && result->kind == NUMBER)
        machine->work += mpz_size(mpq_numref(result->number)) * 8;
    return result;
}

static Term run_exactly(WordMachine *machine, Code *code) {
    if (code->term->kind == NUMBER)
        return code->term;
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
    case BOUND:
    case DIVIDE:
    case ROOT:
    case PRIME:
    case ANY_ARRAY_TERM:
    case ANY_BINDER:
    case ANY_MEASURE:
    case ANY_COMMAND: break; // `run` takes the first two, and the others are compiled as CALL
    }
    return 0;
}

Word machine_compute(WordMachine *machine, Code *code) {
    if (code->kind == VARIABLE)
        return machine->state[code->operand];
    machine->overflow = false;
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

Term machine_number(WordMachine *machine, Code *code) {
    if (code->exact_only)
        return run_exactly(machine, code);
    Word word = machine_compute(machine, code);
    return machine_require(machine, word) && !machine->trouble ? machine_term(machine, word) : NULL;
}
