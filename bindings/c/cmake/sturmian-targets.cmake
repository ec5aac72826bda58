# The targets, for the build tree and for an installation alike. The including file sets
# sturmian_include_dir, sturmian_library_dir and sturmian_scope.

set(sturmian_static "${sturmian_library_dir}/libsturmian.a")
set(sturmian_shared "${sturmian_library_dir}/libsturmian${CMAKE_SHARED_LIBRARY_SUFFIX}")
# What Rust's standard library needs.
set(sturmian_system_libraries -lpthread -ldl -lm)

add_library(sturmian::static STATIC IMPORTED ${sturmian_scope})
set_target_properties(sturmian::static PROPERTIES
    IMPORTED_LOCATION "${sturmian_static}"
    INTERFACE_INCLUDE_DIRECTORIES "${sturmian_include_dir}"
    INTERFACE_LINK_LIBRARIES "${sturmian_system_libraries}")

add_library(sturmian::shared SHARED IMPORTED ${sturmian_scope})
set_target_properties(sturmian::shared PROPERTIES
    IMPORTED_LOCATION "${sturmian_shared}"
    INTERFACE_INCLUDE_DIRECTORIES "${sturmian_include_dir}")

if(BUILD_SHARED_LIBS)
    add_library(sturmian::sturmian ALIAS sturmian::shared)
else()
    add_library(sturmian::sturmian ALIAS sturmian::static)
endif()
