//! Output that is not ready, and the files that `--repair` replaces.

use std::io::{Read, Write};
use std::process::Stdio;

use crate::shell::Shell;
use crate::twin;

#[test]
fn a_slow_reader_of_a_non_blocking_pipe_gets_each_line_once() {
    let shell = Shell::new();
    let patterns = "abaab\nb\n".repeat(8);
    shell.write("patterns", &patterns);
    let (mut reader, writer) = std::io::pipe().unwrap();
    rustix::fs::fcntl_setfl(&writer, rustix::fs::OFlags::NONBLOCK).unwrap();
    let mut child = shell
        .command("sturm grep -f - fib:20")
        .stdin(Stdio::piped())
        .stdout(writer)
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(patterns.as_bytes()).unwrap();
    let (mut output, mut block) = (Vec::new(), [0; 5000]);
    while let count @ 1.. = reader.read(&mut block).unwrap() {
        output.extend_from_slice(&block[..count]);
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    assert!(child.wait().unwrap().success());
    assert!(output == shell.out("sturm grep -f patterns fib:20").as_bytes());
}

#[test]
fn repair_follows_links_keeps_modes_and_spares_what_it_must_not_replace() {
    let shell = Shell::new();
    shell.out("mkdir d; echo old > d/real; chmod 640 d/real; ln -s d/real g.R; ln -s d/new g.C");
    shell.finds(
        "sturm grammar fib:9 --repair g; readlink g.R g.C; ls -l d/real | cut -c 1-10",
        "d/real\nd/new\n-rw-r-----\n",
    );
    assert_eq!(
        twin::suffixes::expand_repair(&shell.read("d/real"), &shell.read("d/new")),
        twin::word(&[1; 9])
    );
    shell.fails(
        "echo old > r.C; chmod 444 r.C; sturm grammar fib:9 --repair r",
        &["r.C", "read-only"],
    );
    shell.fails("mkfifo f.R; sturm grammar fib:9 --repair f", &["f.R", "not a regular file"]);
    shell.finds("ls -A; cat r.C", "d\nf.R\ng.C\ng.R\nr.C\nold\n");
}

#[test]
fn a_signal_leaves_both_files_old_or_both_new_and_nothing_else() {
    let shell = Shell::new();
    // The signal is sent as soon as a temporary file shows.
    let script = "echo old > g.R; echo old > g.C; sturm grammar 1x2e6 --repair g & \
        while kill -0 $! && ! compgen -G '.tmp*'; do :; done >/dev/null 2>&1; kill $! 2>/dev/null; wait; ls -A";
    assert_eq!(shell.run(script).stdout, "g.C\ng.R\n");
    assert_eq!(shell.read("g.R") == b"old\n", shell.read("g.C") == b"old\n");
}

#[test]
fn the_layout_of_bigrepair_has_bytes_as_its_letters() {
    let shell = Shell::new();
    shell.out("sturm grammar 'fib:12[5..200]' --repair g --layout bigrepair");
    let rules = shell.read("g.R");
    assert_eq!(rules[..4], 256u32.to_le_bytes());
    // It is Navarro's layout with the map of all 256 bytes left out.
    let mapped = [&rules[..4], &(0..=255).collect::<Vec<u8>>(), &rules[4..]].concat();
    assert_eq!(
        twin::suffixes::expand_repair(&mapped, &shell.read("g.C")),
        twin::word(&[1; 12])[5..200]
    );
}
