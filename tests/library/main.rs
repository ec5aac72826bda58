//! Tests of the library through its public interface.

#[path = "../checks/mod.rs"]
mod checks;
#[path = "../twin/mod.rs"]
#[allow(unreachable_pub)]
mod twin;

mod exhaustive;
