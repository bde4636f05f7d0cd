//! The manners of the program: help, version, completions, colour and pipes.

use std::process::{Command, Stdio};

use crate::cli::{NECKLACE, answer};

const COMMANDS: [&str; 9] = [
    "prove",
    "fibre",
    "reduce",
    "compare",
    "intersect",
    "count",
    "compute",
    "report",
    "archive",
];

#[test]
#[cfg(unix)]
fn every_example_in_the_help_runs() {
    let shell = crate::cli::docs::Shell::new();
    for command in &COMMANDS[1..] {
        let help = answer(&format!("{command} --help"));
        let lines = help.lines().filter(|line| line.starts_with("  necklace "));
        let examples = Vec::from_iter(lines);
        assert!(!examples.is_empty(), "{command} has no example");
        for example in examples {
            let (success, output) = shell.run(example);
            assert!(success, "{example}: {output}");
        }
    }
}

#[test]
fn completions_know_every_command() {
    for shell in ["bash", "zsh", "fish"] {
        let script = answer(&format!("completions {shell}"));
        assert!(COMMANDS.iter().all(|command| script.contains(command)));
    }
}

#[test]
fn the_version_is_the_packages() {
    let expected = format!("necklace {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(answer("--version"), expected);
}

#[test]
fn no_color_wins() {
    let coloured = |variables: &[(&str, &str)]| {
        let mut command = Command::new(NECKLACE);
        command.arg("--help").env_remove("NO_COLOR");
        let output = command.envs(variables.iter().copied()).output().unwrap();
        output.stdout.contains(&0x1b)
    };
    assert!(coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn a_closed_pipe_is_no_error() {
    for line in ["fibre --p 13 --l 7 --j 6 --all", "completions zsh", "-h"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(NECKLACE);
        command.args(line.split(' ')).stdout(writer);
        let output = command.stderr(Stdio::piped()).output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{line}"
        );
    }
}
