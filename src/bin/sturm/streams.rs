//! Which standard streams were closed when the command was started.
//!
//! Before `main`, Rust's runtime opens `/dev/null` in place of a closed one. Output would then be lost
//! and input be empty, with no error. So the C runtime is asked to look first.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static INPUT_IS_CLOSED: AtomicBool = AtomicBool::new(false);
static OUTPUT_IS_CLOSED: AtomicBool = AtomicBool::new(false);

pub(crate) fn input_is_closed() -> bool {
    INPUT_IS_CLOSED.load(Relaxed)
}

pub(crate) fn output_is_closed() -> bool {
    OUTPUT_IS_CLOSED.load(Relaxed)
}

#[cfg(unix)]
extern "C" fn look() {
    use std::io::{stdin, stdout};
    use std::os::fd::AsFd;

    INPUT_IS_CLOSED.store(stdin().as_fd().try_clone_to_owned().is_err(), Relaxed);
    OUTPUT_IS_CLOSED.store(stdout().as_fd().try_clone_to_owned().is_err(), Relaxed);
}

// SAFETY: the section holds pointers to C functions, and this one needs nothing that `main` sets up.
#[cfg(unix)]
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static LOOK: extern "C" fn() = look;
