//! Standard output and standard error: colour where it is wanted, and no panic on a closed pipe.

use std::io::{self, IsTerminal, Write};

use anstream::{ColorChoice, adapter::strip_str};
use clap::builder::styling::{AnsiColor, Style};

use crate::Error;

pub(super) const GOOD: Style = AnsiColor::Green.on_default().bold();
pub(super) const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub(super) const BAD: Style = AnsiColor::BrightRed.on_default().bold();

/// A line with its label aligned as Cargo aligns them.
pub(super) fn status(style: Style, label: &str, text: &str) -> String {
    format!("{style}{label:>10}{style:#} {}\n", printable(text))
}

/// Text from the pages must not steer the terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

/// For people. Styles are taken out unless this is a terminal and `NO_COLOR` is unset.
pub(super) fn print(text: &str) -> Result<(), Error> {
    let stream = anstream::stdout();
    match stream.current_choice() {
        // The stream would take the styles out too, but with a system call for each line.
        ColorChoice::Never => print_data(&strip_str(text).to_string()),
        _ => write_all(stream.lock(), text),
    }
}

/// For programs: byte for byte.
pub(super) fn print_data(text: &str) -> Result<(), Error> {
    write_all(io::stdout().lock(), text)
}

/// Lines of the pages: byte for byte, unless they would reach a terminal.
pub(super) fn print_quoted(text: &str) -> Result<(), Error> {
    match io::stdout().is_terminal() {
        true => print_data(&printable(&text.replace("\r\n", "\n").replace('\t', "    "))),
        false => print_data(text),
    }
}

/// To standard error. If that fails, there is nowhere left to say so.
pub(super) fn print_aside(text: &str) {
    _ = write_all(anstream::stderr().lock(), text);
}

pub(super) fn error_text(error: &Error) -> String {
    let label = format!("{BAD}error{BAD:#}: ");
    format!("{label}{}\n", printable(&error.to_string()).replace("\n\nerror: ", &format!("\n\n{label}")))
}

pub(super) fn show_error(error: &Error) {
    print_aside(&error_text(error));
}

pub(super) fn show_warning(warning: &Error) {
    print_aside(&format!("{DOUBTFUL}warning{DOUBTFUL:#}: {}\n", printable(&warning.to_string())));
}

fn write_all(mut stream: impl Write, text: &str) -> Result<(), Error> {
    match stream.write_all(text.as_bytes()).and_then(|()| stream.flush()) {
        // A reader such as `head` has seen enough; the exit status still tells the result.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// `word` as a POSIX shell needs it written.
pub(super) fn quoted(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_./,=:+@".contains(c));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
