//! What the figures were measured on.

use std::process::Command;
use std::{env, fs, thread};

fn first_line(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    Some(String::from_utf8_lossy(&output.stdout).lines().next()?.to_owned())
}

fn linux_processor() -> Option<String> {
    let info = fs::read_to_string("/proc/cpuinfo").ok()?;
    let field = |name: &str| {
        let mut fields = info.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim())
    };
    let name = field("model name")?;
    // A virtual machine may give only the brand, and then the numbers tell the generation.
    Some(match (field("cpu family"), field("model")) {
        (Some(family), Some(model)) => format!("{name} (family {family}, model {model})"),
        _ => name.to_owned(),
    })
}

/// A Markdown list of the processor, the compiler and the standard tools.
pub(crate) fn describe() -> String {
    let unknown = || "unknown".to_owned();
    let processor = linux_processor()
        .or_else(|| first_line("sysctl", &["-n", "machdep.cpu.brand_string"]))
        .unwrap_or_else(unknown);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let compiler = first_line("rustc", &["--version"]).unwrap_or_else(unknown);
    let [wc, grep] =
        ["wc", "grep"].map(|tool| first_line(tool, &["--version"]).unwrap_or_else(unknown));
    format!(
        "- Processor: {processor}, {cores} available cores, {} {}\n\
         - Compiler: {compiler}\n\
         - Tools: {wc}; {grep}\n",
        env::consts::ARCH,
        env::consts::OS,
    )
}
