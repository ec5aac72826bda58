cmake_minimum_required(VERSION 3.20)
project(check_divsufsort LANGUAGES CXX)

find_package(sturmian 0.1 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(divsufsort REQUIRED IMPORTED_TARGET libdivsufsort)

add_executable(check_divsufsort check_divsufsort.cpp)
target_compile_features(check_divsufsort PRIVATE cxx_std_11)
target_link_libraries(check_divsufsort PRIVATE sturmian::sturmian PkgConfig::divsufsort)
