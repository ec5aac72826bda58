//! Generated commands, given to the released binary and to a new one. `.ci/guard-release` runs
//! them, and lists the variables of the environment that are read here.

mod case;
mod commands;
mod coverage;
mod promise;
mod words;

use std::env;

use self::case::Program;
use self::coverage::Coverage;
use self::words::Generator;
use crate::random::Random;
use crate::shell::Shell;

const COMMANDS: usize = 10_000;

/// How many broken promises are shown in full.
const SHOWN: usize = 3;

#[test]
#[ignore = "it needs the released binary in RELEASED_STURM"]
fn output_and_status_are_those_of_the_release() {
    let shell = Shell::new();
    let released = Program::new(&env::var("RELEASED_STURM").expect("RELEASED_STURM"), &shell);
    let new = env::var("NEW_STURM").unwrap_or(env!("CARGO_BIN_EXE_sturm").to_owned());
    let new = Program::new(&new, &shell);
    let is_strict = env::var("GUARD_STRICT").is_ok_and(|value| !["", "0"].contains(&&*value));

    let mut coverage = Coverage::of(&released);
    let mut generator = Generator::new(Random(1), &released);
    let mut broken = Vec::new();
    for _ in 0..COMMANDS {
        let mut case = generator.case();
        coverage.vary_spelling(&mut case, &mut generator.random);
        let (old, now) = (released.run(&case), new.run(&case));
        coverage.count(&case, old.status);
        if let Some(breach) = promise::breach(&case, &old, &now, is_strict) {
            broken.push(format!("{case}\n{breach}"));
        }
    }
    let shown = broken[..broken.len().min(SHOWN)].join("\n\n");
    assert!(broken.is_empty(), "{} of {COMMANDS} commands differ:\n\n{shown}", broken.len());
    coverage.check();
}
