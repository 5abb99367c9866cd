// Chains of elliptic curves, from PARI. Its header has a file to itself, as it takes many names.
#include "numeric/primality.h"

#include "base/process.h"

#include <pari/pari.h>

enum {
    LONGEST_PRIME_BITS = 2048,
    FIRST_STACK_BYTES = 1 << 23,
    MOST_STACK_BYTES = 1 << 30,
    TABLED_PRIMES = 1 << 16
};

// PARI must leave alone GMP's allocator and the signals, and use no threads.
static void start_pari(void) {
    if (!this_process.has_pari) {
        pari_init_opts(FIRST_STACK_BYTES, TABLED_PRIMES, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
        paristack_setsize(FIRST_STACK_BYTES, MOST_STACK_BYTES);
        pari_mt_nbthreads = 1;
        DEBUGMEM = 0;
    }
    this_process.has_pari = true;
    setrand(gen_1);
}

static Term term_of(GEN integer) {
    mpz_t value;
    mpz_init_set_str(value, itostr(integer), 10);
    Term term = term_mpz(value);
    mpz_clear(value);
    return term;
}

// PARI's link is [n, t, s, a, point], for a curve with n + 1 - t = s * q points.
static CurveLink link_of(GEN link) {
    GEN n = gel(link, 1), cofactor = gel(link, 3), a = gel(link, 4);
    GEN q = diviiexact(subii(addiu(n, 1), gel(link, 2)), cofactor);
    GEN point = FpE_mul(gel(link, 5), cofactor, a, n);
    return (CurveLink){term_of(n), term_of(q), term_of(a), term_of(gel(point, 1)),
                       term_of(gel(point, 2))};
}

bool curve_chain(Term prime, CurveChain *chain) {
    size_t bits = mpz_sizeinbase(mpq_numref(prime->number), 2);
    if (bits <= 64 || bits > LONGEST_PRIME_BITS)
        return bits <= 64;
    start_pari();
    pari_sp mark = avma;
    GEN links = primecert(strtoi(mpz_get_str(NULL, 10, mpq_numref(prime->number))), 0);
    for (long i = 1; typ(links) == t_VEC && i < lg(links); i++)
        PUSH(*chain, link_of(gel(links, i)));
    set_avma(mark);
    return chain->count;
}
