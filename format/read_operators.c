// Operators, from the loosest to the tightest.
#include "bounds.h"
#include "failure.h"
#include "reader.h"
#include "version.h"

typedef Term Level(Reader *reader);

// Reads one level and checks its sort, so that a wrong one is blamed at its start.
static Term operand(Reader *reader, Level *level, Sort sort) {
    size_t start = reader->lexer.token.start;
    reader_enter(reader);
    Term term = level(reader);
    reader_leave(reader);
    reader->lexer.blame = start;
    return term_as(term, sort);
}

static void add_operand(const Reader *reader, Terms *operands, Term term) {
    size_t limit = reader->in_certificate ? MAX_STEP_OPERANDS : MAX_OPERANDS;
    REQUIRE(operands->count < limit, "this passes the limit of %zu operands in a row", limit);
    PUSH(*operands, term);
}

// φ and ψ and χ, or the same with `or`, as one term.
static Term read_chain(Reader *reader, Kind kind, Level *level) {
    size_t start = reader->lexer.token.start;
    Term first = level(reader);
    if (!lexer_at(&reader->lexer, kind_spelling(kind)))
        return first;
    reader->lexer.blame = start;
    Terms args = {0};
    PUSH(args, term_as(first, SORT_FORMULA));
    while (lexer_accept(&reader->lexer, kind_spelling(kind)))
        add_operand(reader, &args, operand(reader, level, SORT_FORMULA));
    return term_collect(kind, &args);
}

static Term read_unary(Reader *reader) {
    if (lexer_accept(&reader->lexer, "-"))
        return TERM(NEGATE, operand(reader, read_unary, SORT_REAL));
    size_t start = reader->lexer.token.start;
    Term base = read_primary(reader);
    if (!lexer_accept(&reader->lexer, "^"))
        return base;
    Term exponent = operand(reader, read_unary, SORT_REAL);
    if (base->kind == NUMBER && mpq_sgn(base->number) > 0 && exponent->kind == NUMBER &&
        exponent->sort == SORT_REAL) {
        format_needs_second("a fraction as an exponent");
        return TERM(ROOT, base, exponent);
    }
    exponent = term_as(exponent, SORT_INTEGER);
    reader->lexer.blame = start;
    return reader_make(reader, POWER, 2, (Term[]){base, exponent});
}

// The one of these operators that stands here, which is then passed. NUMBER if none does.
#define ACCEPT_OPERATOR(lexer, ...) accept_operator(lexer, (const Kind[]){__VA_ARGS__, NUMBER})
static Kind accept_operator(Lexer *lexer, const Kind *kinds) {
    while (*kinds != NUMBER && !lexer_accept(lexer, kind_spelling(*kinds)))
        kinds++;
    return *kinds;
}

static Term read_product(Reader *reader) {
    size_t start = reader->lexer.token.start;
    Term first = read_unary(reader);
    Terms factors = {0};
    for (;;) {
        Kind kind = ACCEPT_OPERATOR(&reader->lexer, MULTIPLY, DIVIDE, DIV, MOD);
        reader->lexer.blame = start;
        if (kind != MULTIPLY && factors.count)
            first = term_collect(MULTIPLY, &factors);
        if (kind == NUMBER)
            return first;
        Sort sort = kind == MULTIPLY || kind == DIVIDE ? SORT_REAL : SORT_INTEGER;
        first = term_as(first, sort);
        Term next = operand(reader, read_unary, sort);
        if (kind != MULTIPLY) {
            first = reader_make(reader, kind, 2, (Term[]){first, next});
            continue;
        }
        if (!factors.count)
            PUSH(factors, first);
        add_operand(reader, &factors, next);
    }
}

static Term read_sum(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    Term first = read_product(reader);
    if (!lexer_at(lexer, "+") && !lexer_at(lexer, "-"))
        return first;
    Terms summands = {0};
    PUSH(summands, first);
    for (bool minus; (minus = lexer_accept(lexer, "-")) || lexer_accept(lexer, "+");) {
        Term next = operand(reader, read_product, SORT_REAL);
        add_operand(reader, &summands, minus ? TERM(NEGATE, next) : next);
    }
    lexer->blame = start;
    return term_collect(ADD, &summands);
}

// The bit operator that stands here, or NULL.
static const char *bit_operator(const Lexer *lexer) {
    static const char *const signs[] = {"xor", "&", "bitor", "<<", ">>"};
    for (size_t i = 0; i < LENGTH(signs); i++)
        if (lexer_at(lexer, signs[i]))
            return signs[i];
    return NULL;
}

static Term read_bits(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    Term term = read_sum(reader);
    const char *sign = bit_operator(lexer);
    if (!sign)
        return term;
    lexer->blame = start;
    Kind kind = *sign == 'x' ? XOR : *sign == '&' ? BIT_AND : *sign == 'b' ? BIT_OR : NUMBER;
    if (kind != XOR)
        format_needs_second("a bit operator other than 'xor'");
    REQUIRE(term->sort != SORT_FORMULA || kind != BIT_AND, "'&' joins integers; write 'and'");
    Terms args = {0};
    PUSH(args, term = term_as(term, SORT_INTEGER));
    while (lexer_accept(lexer, sign))
        add_operand(reader, &args, operand(reader, read_sum, SORT_INTEGER));
    if (kind != NUMBER)
        term = reader_make(reader, kind, args.count, args.items);
    for (size_t i = 1; kind == NUMBER && i < args.count; i++) {
        Term power = reader_make(reader, POWER, 2, (Term[]){term_long(2), args.items[i]});
        term = reader_make(reader, *sign == '<' ? MULTIPLY : DIV, 2,
                           (Term[]){term_as(term, SORT_INTEGER), power});
    }
    release((void *)args.items);
    lexer->blame = lexer->token.start;
    REQUIRE(!bit_operator(lexer), "'%s' and '%s' stand side by side; put brackets around one", sign,
            lexer->token.spelling);
    return term;
}

Term read_operand(Reader *reader) {
    return operand(reader, read_bits, SORT_REAL);
}

// NUMBER if no comparison follows.
static Kind accept_comparison(Lexer *lexer) {
    if (lexer_at(lexer, "<-") && lexer->input->text.bytes[lexer->token.start] == '<') {
        lexer_seek(lexer, lexer->token.start + 1); // X<-1 is X < -1
        return LESS;
    }
    return ACCEPT_OPERATOR(lexer, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST);
}

static Term read_comparison(Reader *reader) {
    size_t start = reader->lexer.token.start;
    Term left = read_bits(reader);
    Terms links = {0};
    for (Kind kind; (kind = accept_comparison(&reader->lexer)) != NUMBER;) {
        Term right = read_operand(reader);
        reader->lexer.blame = start;
        add_operand(reader, &links, TERM(kind, left, right));
        left = right;
    }
    return links.count ? term_collect(AND, &links) : left;
}

static Term read_negation(Reader *reader) {
    if (lexer_accept(&reader->lexer, "not"))
        return TERM(NOT, operand(reader, read_negation, SORT_FORMULA));
    return read_comparison(reader);
}

static Term read_conjunction(Reader *reader) {
    return read_chain(reader, AND, read_negation);
}

static Term read_implication(Reader *reader) {
    size_t start = reader->lexer.token.start;
    Term left = read_chain(reader, OR, read_conjunction);
    if (!lexer_accept(&reader->lexer, "->"))
        return left;
    Term right = operand(reader, read_implication, SORT_FORMULA);
    reader->lexer.blame = start;
    return TERM(IMPLIES, left, right);
}

Term read_any(Reader *reader) {
    size_t start = reader->lexer.token.start;
    reader_enter(reader);
    Term term = read_implication(reader);
    while (lexer_accept(&reader->lexer, "<->")) {
        Term right = operand(reader, read_implication, SORT_FORMULA);
        reader->lexer.blame = start;
        term = TERM(IFF, term, right);
    }
    reader_leave(reader);
    reader->lexer.blame = start;
    return term;
}

Term read_sort(Reader *reader, Sort sort) {
    return term_as(read_any(reader), sort);
}
