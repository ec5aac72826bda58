//! Names the shared library, so that a program records that name and not the path it was linked by.

fn main() {
    let argument = match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("windows") => return,
        Ok("macos") => "-Wl,-install_name,@rpath/libsturmian.dylib",
        _ => "-Wl,-soname,libsturmian.so",
    };
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-arg-cdylib={argument}");
}
