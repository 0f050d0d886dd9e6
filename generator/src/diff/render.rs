//! A diff as text, Markdown or JSON.

use serde_json::json;

use super::{Breaks, Bump, Change, Diff, code};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// For the terminal
    Text,
    /// For a changelog or a pull request
    Markdown,
    /// One object, with the bump and the changes
    Json,
}

impl Diff {
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => self.list(
                |title| format!("{title}:\n"),
                |change| {
                    format!("  {}\n{}", change.message, line(details(change, str::to_owned), "      ", "\n"))
                },
            ),
            Format::Markdown => self.list(
                |title| format!("### {title}\n\n"),
                |change| format!("- {}{}\n", change.message, line(details(change, |at| code(at)), " (", ")")),
            ),
            Format::Json => {
                let changes: Vec<_> = self.changes.iter().map(to_json).collect();
                format!("{:#}\n", json!({ "bump": self.bump, "changes": changes }))
            }
        }
    }

    fn list(&self, heading: impl Fn(&str) -> String, item: impl Fn(&Change) -> String) -> String {
        let mut text = String::new();
        for changes in self.changes.chunk_by(|a, b| a.breaks.any() == b.breaks.any()) {
            text += &heading(if changes[0].breaks.any() { "Breaking changes" } else { "Compatible changes" });
            text.extend(changes.iter().map(&item));
            text.push('\n');
        }
        let breaking = self.changes.iter().filter(|change| change.breaks.any()).count();
        let counts = format!("{breaking} breaking, {} compatible", self.changes.len() - breaking);
        text + &match self.bump {
            Bump::None => "Version bump: none (nothing changed)\n".to_owned(),
            Bump::Patch => "Version bump: patch (only descriptions, examples or order changed)\n".to_owned(),
            Bump::Minor => format!("Version bump: minor ({counts})\n"),
            Bump::Major => format!("Version bump: major ({counts})\n"),
        }
    }
}

/// What the change breaks, and where it stands.
fn details(change: &Change, quote: impl Fn(&str) -> String) -> String {
    let breaks = match change.breaks {
        Breaks { wire: true, rust: true } => Some("breaks the wire and the Rust API"),
        Breaks { wire: true, rust: false } => Some("breaks the wire"),
        Breaks { wire: false, rust: true } => Some("breaks the Rust API"),
        Breaks { wire: false, rust: false } => None,
    };
    let place = change.place.as_ref().map(|place| {
        let at = quote(&format!("{}:{}", place.file, place.line));
        if change.in_old { format!("was at {at}") } else { format!("at {at}") }
    });
    breaks.map(str::to_owned).into_iter().chain(place).collect::<Vec<_>>().join("; ")
}

fn line(text: String, before: &str, after: &str) -> String {
    if text.is_empty() { text } else { format!("{before}{text}{after}") }
}

fn to_json(change: &Change) -> serde_json::Value {
    let place = change.place.as_ref();
    json!({
        "kind": change.kind,
        "message": change.message,
        "breaks_wire": change.breaks.wire,
        "breaks_rust": change.breaks.rust,
        "side": if change.in_old { "old" } else { "new" },
        "file": place.map(|place| &place.file),
        "line": place.map(|place| place.line),
        "column": place.map(|place| place.column),
    })
}
