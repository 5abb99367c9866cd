// The allocator, the containers and failures.
#include "failure.h"
#include "reading.h"

#include <unistd.h>

TestSuite(memory, .init = start_test, .timeout = 60);

enum { EXHAUSTED = 42 };

static void exhausted(void) {
    _exit(EXHAUSTED);
}

Test(memory, the_limit_counts_all_live_blocks, .exit_code = EXHAUSTED) {
    memory_configure(1000, exhausted);
    allocate(600, 1);
    allocate(600, 1);
}

Test(memory, a_size_that_overflows_is_refused, .exit_code = EXHAUSTED) {
    memory_configure(SIZE_MAX / 2, exhausted);
    allocate(SIZE_MAX / 2 + 2, 2);
}

Test(memory, numbers_count_towards_the_limit, .exit_code = EXHAUSTED) {
    memory_configure(1000, exhausted);
    mpz_t number;
    mpz_init2(number, 100000);
}

Test(memory, released_blocks_do_not_count) {
    memory_configure(1000, exhausted);
    release(reallocate(allocate(600, 1), 900, 1));
    allocate(600, 1);
    release_all();
    const char *block = allocate(600, 1);
    cr_expect(block[0] == 0 && block[599] == 0);
}

Test(memory, terms_start_anew_after_they_are_forgotten) {
    uint32_t id = expression_of("X + 1", false)->id;
    terms_forget();
    release_all();
    cr_expect(!name_is_taken("X"));
    cr_expect(expression_of("X + 1", false)->id == id);
}

Test(memory, a_map_keeps_the_last_value_of_each_key) {
    static const char values[2] = {0};
    Map map = {0};
    for (uint64_t key = 1; key <= 10000; key++)
        map_put(&map, key << 32, values);
    map_put(&map, 1ULL << 32, values + 1);
    cr_expect(map.count == 10000 && !map_get(&map, 1));
    for (uint64_t key = 1; key <= 10000; key++)
        cr_assert(map_get(&map, key << 32) == values + (key == 1));
    map_clear(&map);
    cr_expect(!map_get(&map, 1ULL << 32));
}

static void give_up(void *context) {
    fail("inner %s", (const char *)context);
}

static void pass_on(void *context) {
    fail("outer, %s", attempt(give_up, context));
}

Test(memory, a_failure_ends_the_innermost_attempt) {
    cr_expect_str_eq(attempt(pass_on, "work"), "outer, inner work");
}
