//! The C interface of `sturmian`. It only converts, and `include/sturmian.h` documents it.
//!
//! Each exported function is safe to call if its pointers are as that header says. It checks them
//! for null first, and then works with references alone.

mod arrays;
mod compress;
mod generate;
mod measures;
mod pointers;
mod recognize;
mod search;
mod status;
mod word;
