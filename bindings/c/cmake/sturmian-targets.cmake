# The targets, for the build tree and for an installation alike. The including file sets
# sturmian_include_dir, sturmian_library_dir, sturmian_dll_dir, sturmian_abi and sturmian_scope.

# The names are Cargo's. sturmian_linked is the file that a program links to use the shared library,
# and sturmian_system_libraries are those that Rust's standard library needs.
if(WIN32)
    set(sturmian_shared "${sturmian_dll_dir}/sturmian.dll")
    set(sturmian_system_libraries kernel32 ntdll userenv ws2_32 dbghelp)
    if(MSVC)
        set(sturmian_static "${sturmian_library_dir}/sturmian.lib")
        set(sturmian_linked "${sturmian_library_dir}/sturmian.dll.lib")
    else()
        set(sturmian_static "${sturmian_library_dir}/libsturmian.a")
        set(sturmian_linked "${sturmian_library_dir}/libsturmian.dll.a")
    endif()
else()
    set(sturmian_static "${sturmian_library_dir}/libsturmian.a")
    set(sturmian_shared "${sturmian_library_dir}/libsturmian${CMAKE_SHARED_LIBRARY_SUFFIX}")
    set(sturmian_linked "${sturmian_shared}")
    if(APPLE)
        set(sturmian_soname "libsturmian.${sturmian_abi}.dylib")
        set(sturmian_system_libraries "")
    else()
        set(sturmian_soname "libsturmian.so.${sturmian_abi}")
        set(sturmian_system_libraries pthread ${CMAKE_DL_LIBS} m)
    endif()
endif()

add_library(sturmian::static STATIC IMPORTED ${sturmian_scope})
set_target_properties(sturmian::static PROPERTIES
    IMPORTED_LOCATION "${sturmian_static}"
    INTERFACE_INCLUDE_DIRECTORIES "${sturmian_include_dir}"
    INTERFACE_LINK_LIBRARIES "${sturmian_system_libraries}")

add_library(sturmian::shared SHARED IMPORTED ${sturmian_scope})
set_target_properties(sturmian::shared PROPERTIES
    IMPORTED_LOCATION "${sturmian_shared}"
    INTERFACE_INCLUDE_DIRECTORIES "${sturmian_include_dir}")
if(WIN32)
    set_property(TARGET sturmian::shared PROPERTY IMPORTED_IMPLIB "${sturmian_linked}")
elseif(APPLE)
    set_property(TARGET sturmian::shared PROPERTY IMPORTED_SONAME "@rpath/${sturmian_soname}")
else()
    set_property(TARGET sturmian::shared PROPERTY IMPORTED_SONAME "${sturmian_soname}")
endif()

if(BUILD_SHARED_LIBS)
    add_library(sturmian::sturmian ALIAS sturmian::shared)
else()
    add_library(sturmian::sturmian ALIAS sturmian::static)
endif()
