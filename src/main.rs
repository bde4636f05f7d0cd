//! The `necklace` command.

fn main() -> std::process::ExitCode {
    necklaces::cli::run(std::env::args_os()).into()
}
