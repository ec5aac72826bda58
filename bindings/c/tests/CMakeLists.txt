# The tests, once for each library. They use the source tree as a parent project does.
cmake_minimum_required(VERSION 3.20)
project(sturmian_tests LANGUAGES C)

add_subdirectory(.. sturmian)
find_package(Threads REQUIRED)

foreach(kind static shared)
    add_executable(test_${kind}
        main.c twin.c words.c huge.c any_text.c sorting.c generate.c errors.c threads.c)
    target_compile_options(test_${kind} PRIVATE -std=c99 -pedantic -Wall -Wextra -Werror -O1 -g)
    target_link_libraries(test_${kind} PRIVATE sturmian::${kind} Threads::Threads)
endforeach()
