//! `necklace-check`: audits an archive, and says what it proves.

fn main() -> std::process::ExitCode {
    necklace_check::cli::run(std::env::args_os().skip(1).collect()).into()
}
