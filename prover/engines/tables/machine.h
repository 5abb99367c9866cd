// Terms compiled to run on machine integers. What overflows, or is no integer, is computed exactly
// and remembered.
#pragma once

#include "engines/tables/rows.h"
#include "term.h"

// Words from here up number the long integers, and their negatives the variables without a value.
#define WORD_LIMIT ((Word)1 << 62)

// The traits of a term that reads a variable.
enum { ANY_VARIABLE = READS_STATE | READS_PARAMETER | READS_AUXILIARY };

// A compiled term.
typedef struct Code Code;

// Of nodes, rows, weights or the like.
typedef LIST(uint32_t) Numbers;

// Why code has no value.
typedef enum {
    TROUBLE_NONE,    // it has one
    TROUBLE_UNSET,   // `missing` was read before it had a value
    TROUBLE_UNKNOWN, // a term has no value that can be computed
    TROUBLE_CELL,    // `untracked` was read
} Trouble;

enum { MAX_CELLS = 128 }; // that one machine tracks

// A cell at literal indices that has a slot.
typedef struct {
    Term cell;
    uint32_t array, slot; // the first is that of its array, which holds no value
} TrackedCell;

// The variables of a command, their present values, and the code that reads them.
typedef struct {
    Terms variables; // by slot
    Map slots;
    Map codes;
    Word *state; // by slot, from `machine_reset` on
    Terms longs;
    Map long_numbers;
    LIST(TrackedCell) cells;
    Rows cell_keys; // side by side with those: the slot of the array, and the indices
    Term untracked;
    Trouble trouble;
    size_t missing; // a slot, or where a value was forgotten
    bool overflow;
    size_t work;
} WordMachine;

// Variables get their slots as they are met, so all compiling comes before `machine_reset`.
uint32_t machine_slot(WordMachine *machine, Term variable);
Code *machine_compile(WordMachine *machine, Term term);
const Numbers *code_reads(const Code *code); // slots

// Gives the cell the slot of a new variable.
TrackedCell machine_track(WordMachine *machine, Term cell, Term variable);

// Leaves every variable without a value.
void machine_reset(WordMachine *machine);

// An integer, or 1 and 0 for a formula. After trouble the result means nothing. A lone variable
// or cell is passed on even if it has no value.
Word machine_compute(WordMachine *machine, Code *code);
Term machine_number(WordMachine *machine, Code *code); // any number; NULL after trouble

// For an assignment: what needs a variable without a value has none itself, and is no trouble yet.
Word machine_carry(WordMachine *machine, Code *code);

// Runs an assignment: carries the code's value to the slot, or to the tracked cells of its array.
void machine_assign(WordMachine *machine, uint32_t target, Code *code);

Word machine_word(WordMachine *machine, Term integer);
Term machine_term(const WordMachine *machine, Word word);

// False, with trouble, if the word is no value.
bool machine_require(WordMachine *machine, Word word);

static inline bool word_is_plain(Word word) {
    return word > -WORD_LIMIT && word < WORD_LIMIT;
}

static inline bool word_is_unset(Word word) {
    return word <= -WORD_LIMIT;
}
