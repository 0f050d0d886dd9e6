//! The `specmill` command. Its code is in the library, behind the `cli` feature.

fn main() -> std::process::ExitCode {
    specmill::run_command()
}
