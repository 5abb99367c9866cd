#include "printer.h"

#include "bounds.h"
#include "signature.h"

#include <string.h>

// `integer` says that the reader will need an integer here, which changes what ^ means.
static void print(Printer *printer, Term term, Level level, bool integer);

static void put(Printer *printer, const char *string) {
    text_add(&printer->text, string);
}

static void put_digits(Text *text, mpz_srcptr value) {
    char *digits = allocate(mpz_sizeinbase(value, 10) + 2, 1);
    text_add(text, mpz_get_str(digits, 10, value));
    release(digits);
}

// Key sizes are written as people know them: 2^255 - 19, 10^12.
static Level spell_natural(Text *text, mpz_srcptr value) {
    size_t bits = mpz_sizeinbase(value, 2);
    Level level = LEVEL_PRIMARY;
    mpz_t rest;
    mpz_init(rest);
    for (unsigned base = 2; base <= 10 && bits >= 32 && bits < MAX_FOLDED_POWER_BITS / 2;
         base += 8) {
        size_t digits = mpz_sizeinbase(value, (int)base);
        for (size_t exponent = digits - 2; level == LEVEL_PRIMARY && exponent <= digits;
             exponent++) {
            mpz_ui_pow_ui(rest, base, exponent);
            mpz_sub(rest, value, rest);
            if (mpz_cmpabs_ui(rest, 1000) >= 0)
                continue;
            text_format(text, "%u^%zu", base, exponent);
            if (mpz_sgn(rest))
                text_format(text, " %c %lu", mpz_sgn(rest) < 0 ? '-' : '+', mpz_get_ui(rest));
            level = mpz_sgn(rest) ? LEVEL_SUM : LEVEL_POWER;
        }
    }
    if (level == LEVEL_PRIMARY)
        put_digits(text, value);
    mpz_clear(rest);
    return level;
}

static Level spell_number(Text *text, Term number) {
    bool negative = mpq_sgn(number->number) < 0, whole = number->sort == SORT_INTEGER;
    mpz_t magnitude;
    mpz_init(magnitude);
    mpz_abs(magnitude, mpq_numref(number->number));
    text_add(text, negative ? "-" : "");
    Level level = LEVEL_PRIMARY;
    for (int part = 0; part <= !whole; part++) {
        Text digits = {0};
        level = spell_natural(&digits, part ? mpq_denref(number->number) : magnitude);
        bool bracket = level == LEVEL_SUM && (negative || !whole);
        text_format(text, bracket ? "%s(%s)" : "%s%s", part ? "/" : "", digits.bytes);
        release(digits.bytes);
    }
    mpz_clear(magnitude);
    return !whole ? LEVEL_PRODUCT : negative ? LEVEL_UNARY : level;
}

// 0 <= X and X < N is written 0 <= X < N.
static bool is_chain(Term term) {
    for (size_t i = 0; i < term->count; i++)
        if (!term_is_comparison(term->args[i]) ||
            (i && term->args[i]->args[0] != term->args[i - 1]->args[1]))
            return false;
    return true;
}

static Level level_of(Term term, bool integer) {
    if (term->kind == AND && is_chain(term))
        return LEVEL_COMPARISON;
    return term->kind == INTEGER_POWER && integer ? LEVEL_POWER : signatures[term->kind].level;
}

// The name for the variable of the binder that has `outer` binders around it.
static void put_bound(Printer *printer, uint32_t outer) {
    Text name = {0};
    text_format(&name, outer ? "k%u" : "k", outer);
    while (name_is_taken(name.bytes))
        text_add(&name, "_");
    put(printer, name.bytes);
    release(name.bytes);
}

void print_bound_names(Printer *printer, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        put(printer, i ? ", " : "(");
        put_bound(printer, printer->binders - count + i);
    }
    put(printer, count ? ")" : "");
}

// Writes `pattern`, with the arguments of `term` in order in place of its marks: % for an
// argument, # for one that is read as an integer, and @ for the name that `term` binds.
static void fill(Printer *printer, Term term, const char *pattern) {
    if (pattern[strspn(pattern, "abcdefghijklmnopqrstuvwxyz")] == '[')
        put(printer, name_is_hidden(name_intern(pattern, strcspn(pattern, "["))) ? "@" : "");
    for (size_t next = 0; *pattern; pattern++) {
        if (*pattern == '@') {
            put_bound(printer, printer->binders);
        } else if (*pattern == '%' || *pattern == '#') {
            uint32_t binds = term_binds(term, next);
            printer->binders += binds;
            print(printer, term->args[next++], LEVEL_ANY, *pattern == '#');
            printer->binders -= binds;
        } else {
            text_append(&printer->text, pattern, 1);
        }
    }
}

static void print_arguments(Printer *printer, Term term, size_t first, size_t end, bool integer) {
    for (size_t i = first; i < end; i++) {
        put(printer, i > first ? ", " : "");
        print(printer, term->args[i], LEVEL_ANY, integer);
    }
}

static void print_call(Printer *printer, Term term, bool integer) {
    const char *name = term->kind == CALL ? term->symbol->name : kind_spelling(term->kind);
    bool is_new = term->kind == PRIME || term->kind == MEAN || term->kind == CONVERGES;
    text_format(&printer->text, "%s%s(", is_new && name_is_hidden(name) ? "@" : "", name);
    print_arguments(printer, term, 0, term->count,
                    integer || term->kind == CALL || term->kind == PRIME);
    put(printer, ")");
}

// A[i, j] for a cell. For a store, `sign` stands between that and the value.
static void print_cell(Printer *printer, Term term, const char *sign) {
    print(printer, term->args[0], LEVEL_PRIMARY, false);
    put(printer, "[");
    print_arguments(printer, term, 1, term->count - (term->kind == STORE), true);
    put(printer, sign);
    if (term->kind == STORE)
        print(printer, term->args[term->count - 1], LEVEL_ANY, true);
}

static void print_assignment(Printer *printer, Term term) {
    Term value = term->args[1];
    if (value->kind == STORE && value->args[0] == term->args[0]) {
        print_cell(printer, value, "] <- ");
        return;
    }
    print(printer, term->args[0], LEVEL_PRIMARY, false);
    put(printer, value->kind == FILL ? "[*] <- " : " <- ");
    print(printer, value->kind == FILL ? value->args[0] : value, LEVEL_ANY, true);
}

// Brackets that the grammar does without, where people and languages differ on what is meant.
static bool is_doubtful(Term term, Term arg) {
    if (arg->kind == MOD)
        return true;
    if (KIND_IS(term->kind, ANY_BITWISE))
        return arg->kind == ADD || arg->kind == DIV;
    if (term->kind == IFF)
        return arg->kind == IMPLIES;
    return arg->kind == DIV && term->kind != ADD;
}

static void print_infix(Printer *printer, Term term, Level level, bool integer) {
    integer |= term->kind == DIV || term->kind == MOD || level == LEVEL_BITS;
    for (size_t i = 0; i < term->count; i++) {
        Term arg = term->args[i];
        bool minus = i && term->kind == ADD &&
                     (arg->kind == NEGATE || (arg->kind == NUMBER && mpq_sgn(arg->number) < 0));
        if (minus)
            arg = arg->kind == NEGATE ? arg->args[0] : TERM(NEGATE, arg);
        if (i)
            text_format(&printer->text, " %s ", minus ? "-" : kind_spelling(term->kind));
        bool leans = term->kind == IMPLIES ? i == 1
                                           : i == 0 && level == LEVEL_PRODUCT &&
                                                 (term->kind != MULTIPLY || arg->kind != MULTIPLY);
        Level needed = leans ? level : level + 1;
        bool doubtful = level != LEVEL_COMPARISON && is_doubtful(term, arg);
        print(printer, arg, doubtful ? LEVEL_UNARY : needed, integer);
    }
}

static void print_chain(Printer *printer, Term term) {
    print(printer, term->args[0]->args[0], LEVEL_BITS, false);
    for (size_t i = 0; i < term->count; i++) {
        text_format(&printer->text, " %s ", kind_spelling(term->args[i]->kind));
        print(printer, term->args[i]->args[1], LEVEL_BITS, false);
    }
}

static void print_sample(Printer *printer, Term term) {
    fill(printer, term, "% <-$ {");
    for (size_t i = 1; i < term->count; i++) {
        put(printer, i == 1 ? "" : i % 2 ? ", " : ": ");
        print(printer, term->args[i], LEVEL_ANY, i % 2 == 0);
    }
    put(printer, "}");
}

// For `fill`, or NULL.
static const char *pattern_of(Term term, bool integer) {
    if (term_is_indicator(term))
        return "[%]";
    if (term->kind == IF && term->args[2]->kind == SKIP)
        return "if % then { % }";
    const char *notation = signatures[term->kind].notation;
    bool is_pattern = notation && (!term->count || strpbrk(notation, "%#"));
    return is_pattern && !(term->kind == INTEGER_POWER && integer) ? notation : NULL;
}

static void print_bare(Printer *printer, Term term, Level level, bool integer) {
    if (printer->as_source && term->kind == PRETERM && term->args[1]->kind == PROBABILITY) {
        fill(printer, term, "Pr[%]");
        fill(printer, term->args[1], "(%)");
    } else if (pattern_of(term, integer)) {
        fill(printer, term, pattern_of(term, integer));
    } else if (term->kind == VARIABLE) {
        put(printer, term->symbol->role == ROLE_HOLE ? "?" : term->symbol->name);
    } else if (term->kind == BOUND) {
        put_bound(printer, printer->binders - term->loose);
    } else if (term->kind == CELL || term->kind == STORE) {
        print_cell(printer, term, term->kind == STORE ? " := " : "");
        put(printer, "]");
    } else if (term->kind == ASSIGN) {
        print_assignment(printer, term);
    } else if (term->kind == SAMPLE) {
        print_sample(printer, term);
    } else if (term->kind == NOT || term->kind == NEGATE) {
        put(printer, term->kind == NOT ? "not " : "-");
        print(printer, term->args[0], LEVEL_POWER, integer);
    } else if (level == LEVEL_POWER) {
        print(printer, term->args[0], LEVEL_PRIMARY, integer);
        put(printer, "^");
        print(printer, term->args[1], LEVEL_UNARY, true);
    } else if (level == LEVEL_PRIMARY) {
        print_call(printer, term, integer);
    } else if (term->kind == AND && level == LEVEL_COMPARISON) {
        print_chain(printer, term);
    } else {
        print_infix(printer, term, level, integer);
    }
}

static void print_whole(Printer *printer, Term term, Level level, bool integer) {
    Text number = {0};
    integer &= term->sort == SORT_INTEGER;
    Level own = term->kind == NUMBER ? spell_number(&number, term) : level_of(term, integer);
    put(printer, own < level ? "(" : "");
    if (number.bytes)
        put(printer, number.bytes);
    else
        print_bare(printer, term, own, integer);
    put(printer, own < level ? ")" : "");
    release(number.bytes);
}

static void print(Printer *printer, Term term, Level level, bool integer) {
    const char *name = printer->abbreviations ? map_get(printer->abbreviations, term->id) : NULL;
    if (name) {
        put(printer, name);
        print_bound_names(printer, term->loose);
    } else if (!printer->limit || printer->text.length <= printer->limit) {
        print_whole(printer, term, level, integer);
    }
}

void print_term(Printer *printer, Term term) {
    print(printer, term, LEVEL_ANY, false);
}

void print_spelled_out(Printer *printer, Term term) {
    print_whole(printer, term, LEVEL_ANY, false);
}

char *term_text(Term term) {
    Printer printer = {.as_source = true, .binders = term->loose};
    print_term(&printer, term);
    return printer.text.bytes;
}

char *term_brief(Term term) {
    Printer printer = {.limit = 300, .binders = term->loose};
    print_term(&printer, term);
    if (printer.text.length > printer.limit) {
        printer.text.length = printer.limit;
        put(&printer, " …");
    }
    return printer.text.bytes;
}

char *theorem_text(const Theorem *theorem, const Term *values) {
    Text text = {0};
    text_format(&text, "%s %s", theorem->denied ? "disprove" : "theorem", theorem->name);
    if (theorem->where->kind != TRUTH)
        text_format(&text, " where %s", term_text(theorem->where));
    text_format(&text, ": { %s } %s { %s }", term_text(theorem->pre), term_text(theorem->command),
                term_text(values ? theorem_filled(theorem, values) : theorem->post));
    return text.bytes;
}
