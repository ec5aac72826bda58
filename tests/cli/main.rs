//! Tests of the real binary, run through bash as a user would run it.
#![cfg(unix)]

#[path = "../random/mod.rs"]
mod random;
#[path = "../twin/mod.rs"]
#[allow(unreachable_pub)]
mod twin;

mod any_text;
mod archives;
mod attractors;
mod classical;
mod commands;
mod compress;
mod files;
mod grep;
mod infinite;
mod judging;
mod kit;
mod layouts;
mod limits;
mod lines;
mod manual;
mod meanings;
mod misreads;
mod output;
mod packed;
mod patterns;
mod plain;
mod regex;
mod shapes;
mod shell;
mod slips;
mod sorting;
mod stored;
mod tables;
mod terminal;
mod windows;
mod writing;
