# Builds the two libraries with Cargo, and installs them with the header and the package files.
cmake_minimum_required(VERSION 3.20)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(sturmian VERSION ${version} LANGUAGES C)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

find_program(STURMIAN_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
set(STURMIAN_TARGET_DIR "${PROJECT_BINARY_DIR}/target" CACHE PATH "Cargo's target directory")

set(sturmian_include_dir "${PROJECT_SOURCE_DIR}/include")
set(sturmian_library_dir "${STURMIAN_TARGET_DIR}/release")
set(sturmian_scope GLOBAL)
include(cmake/sturmian-targets.cmake)

# It always runs, since only Cargo knows what is out of date.
add_custom_target(sturmian_cargo ALL
    COMMAND "${STURMIAN_CARGO}" build --release --locked --target-dir "${STURMIAN_TARGET_DIR}"
    BYPRODUCTS "${sturmian_static}" "${sturmian_shared}"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    USES_TERMINAL VERBATIM)
add_dependencies(sturmian::static sturmian_cargo)
add_dependencies(sturmian::shared sturmian_cargo)

# Both package files find the rest from where they are, so the prefix may change.
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/sturmian")
configure_package_config_file(cmake/sturmian-config.cmake.in sturmian-config.cmake
    INSTALL_DESTINATION "${package_dir}"
    PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
write_basic_package_version_file(sturmian-config-version.cmake COMPATIBILITY AnyNewerVersion)
file(RELATIVE_PATH include_from_library_dir
    "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN sturmian_system_libraries " " private_libraries)
configure_file(cmake/sturmian.pc.in sturmian.pc @ONLY)

install(FILES include/sturmian.h TYPE INCLUDE)
install(FILES "${sturmian_static}" "${sturmian_shared}" TYPE LIB)
install(FILES "${PROJECT_BINARY_DIR}/sturmian.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES
    cmake/sturmian-targets.cmake
    "${PROJECT_BINARY_DIR}/sturmian-config.cmake"
    "${PROJECT_BINARY_DIR}/sturmian-config-version.cmake"
    DESTINATION "${package_dir}")
