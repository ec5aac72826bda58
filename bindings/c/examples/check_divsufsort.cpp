// Checks libdivsufsort's suffix array of a WORD, by default a prefix of the Fibonacci word.
// The right answer comes in pages, so the check needs almost no memory beyond the sorter's.
//
// Usage: check_divsufsort [WORD]

#include <divsufsort.h>
#include <sturmian.h>

#include <algorithm>
#include <iostream>
#include <limits>
#include <memory>
#include <stdexcept>
#include <vector>

namespace {

using Word = std::unique_ptr<sturm_word, decltype(&sturm_close)>;

void check(sturm_status status) {
    if (status != STURM_OK) throw std::runtime_error(sturm_last_error());
}

Word open_word(const char *description) {
    sturm_word *word;
    check(sturm_open(description, &word));
    return Word(word, sturm_close);
}

Word respell(const Word &word, uint8_t for_smaller, uint8_t for_larger) {
    sturm_word *respelled;
    check(sturm_respell(word.get(), for_smaller, for_larger, &respelled));
    return Word(respelled, sturm_close);
}

bool sorts_correctly(const Word &word) {
    uint64_t length;
    check(sturm_length(word.get(), &length));
    if (length == 0 || length > uint64_t(std::numeric_limits<saidx_t>::max())) {
        throw std::runtime_error("libdivsufsort takes from 1 to 2^31 - 1 letters");
    }
    std::vector<uint8_t> text(length);
    check(sturm_extract(word.get(), 0, text.size(), text.data()));

    std::vector<saidx_t> theirs(length);
    if (divsufsort(text.data(), theirs.data(), saidx_t(length)) != 0) {
        throw std::runtime_error("libdivsufsort failed");
    }

    std::vector<uint64_t> ours(1 << 16);
    for (uint64_t from = 0; from < length; from += ours.size()) {
        const size_t n = std::min<uint64_t>(ours.size(), length - from);
        check(sturm_sa(word.get(), from, n, ours.data()));
        for (size_t i = 0; i < n; i++) {
            if (uint64_t(theirs[from + i]) != ours[i]) {
                std::cout << "entry " << from + i << " is " << theirs[from + i]
                          << ", and should be " << ours[i] << '\n';
                return false;
            }
        }
    }
    std::cout << "all " << length << " entries agree\n";
    return true;
}

}  // namespace

int main(int argc, char **argv) {
    try {
        const Word word = open_word(argc > 1 ? argv[1] : "fib[..10^6]");
        // The second text has the other order of the letters, and the two extreme bytes.
        return sorts_correctly(word) && sorts_correctly(respell(word, 255, 0)) ? 0 : 1;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
