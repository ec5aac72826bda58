/* Threads share a word whose tables are not yet made, and each keeps its own last error. */

#define _POSIX_C_SOURCE 200809L

#include <pthread.h>

#include "check.h"
#include "twin.h"

#define THREADS 4

static sturm_word *word;
static text letters;
static uint64_t sa[MOST_LETTERS];
static pthread_barrier_t together;

static void *query(void *argument) {
    size_t number = *(size_t *)argument;
    uint64_t value, starts[MOST_LETTERS + 1];
    char position[32];
    CHECK(*sturm_last_error() == '\0');
    pthread_barrier_wait(&together);
    for (size_t i = number; i < 400; i++) {
        const uint8_t *pattern = letters.at + i;
        size_t length = 1 + i % 90;
        uint8_t letter;
        OK(sturm_count(word, pattern, length, &value));
        CHECK(value == twin_locate(&letters, pattern, length, -1, starts));
        OK(sturm_sa(word, i, 1, &value));
        CHECK(value == sa[i]);
        OK(sturm_extract(word, i, 1, &letter));
        CHECK(letter == *pattern);
    }
    CHECK(sturm_lce(word, 0, 777 + number, &value) == STURM_OUT_OF_RANGE);
    pthread_barrier_wait(&together);
    sprintf(position, "%zu", 777 + number);
    SAYS(position);
    if (number == 0) OK(sturm_close(word));
    return NULL;
}

void test_threads(void) {
    const text fib = twin_standard("11111111111111");
    pthread_t threads[THREADS];
    size_t numbers[THREADS];
    letters = twin_window(&fib, 3, 600);
    twin_sa(&letters, sa);
    word = open_word("fib:40[3..603]");
    CHECK(sturm_close(NULL) == STURM_NULL);
    CHECK(pthread_barrier_init(&together, NULL, THREADS) == 0);
    for (size_t i = 0; i < THREADS; i++) {
        numbers[i] = i;
        CHECK(pthread_create(&threads[i], NULL, query, &numbers[i]) == 0);
    }
    for (size_t i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    CHECK(pthread_barrier_destroy(&together) == 0);
    SAYS("null pointer");
}
