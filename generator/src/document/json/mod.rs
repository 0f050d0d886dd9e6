//! JSON as people write it in examples.

mod blanks;
mod containers;
mod mending;
mod notes;
mod scalars;
pub(crate) mod schema;
mod strings;
#[cfg(test)]
mod tests;

pub(crate) use self::notes::Note;
use self::{mending::Fault, notes::Notes};
use super::{Code, codes};
use crate::{
    finding::Finding,
    model::{Node, Place},
};

/// What [`read`] made of a piece of code.
#[derive(Debug, Default)]
pub(crate) struct Reading {
    /// None where it is broken past certain repair.
    pub node: Option<Node>,
    /// The offset in the code's text just after the value.
    pub end: usize,
    /// Errors and duplicate keys, each at its exact spot.
    pub findings: Vec<Finding>,
    /// It has type names, `<placeholders>` or schemas where values should be: a sketch of a shape, not an example.
    pub sketch: bool,
}

/// Reads the value that starts at byte `start`. Members with no braces around them are read as a partial object.
pub(crate) fn read(code: &Code, start: usize) -> Reading {
    read_with(code, start, false).0
}

/// The value at `start` if it is a sketch, with a note for each of its members and items.
pub(crate) fn read_sketch(code: &Code, start: usize) -> Option<(Node, Vec<Note>)> {
    let (reading, notes) = read_with(code, start, true);
    Some((reading.node.filter(|_| reading.sketch)?, notes))
}

fn read_with(code: &Code, start: usize, takes_notes: bool) -> (Reading, Vec<Note>) {
    let start = code.text.ceil_char_boundary(start);
    let (mut reader, node) = Reader::read(code, start, takes_notes);
    if reader.has_placeholders {
        reader.findings.retain(|finding| finding.code != codes::INVALID_JSON || node.is_none());
    } else if let Some(node) = node.as_ref().filter(|_| !takes_notes) {
        reader.attach_repair(start, node);
    }
    let reading = Reading {
        end: if node.is_some() { reader.at } else { code.text.len() },
        sketch: reader.has_placeholders
            || reader.type_names > 1 && reader.type_names * 2 > reader.strings
            || node.as_ref().is_some_and(schema::describes_shape),
        node,
        findings: reader.findings,
    };
    (reading, reader.notes.unwrap_or_default().all)
}

/// The text is broken past certain repair. A finding says where.
struct Broken;

/// Past this many faults, the text is not JSON at all.
const MOST_FAULTS: usize = 200;

struct Reader<'a> {
    code: &'a Code,
    text: &'a str,
    at: usize,
    /// An offset with its line and its column within that line, from which the next place is counted.
    mark: (usize, usize, usize),
    findings: Vec<Finding>,
    faults: Vec<Fault>,
    depth: usize,
    /// How many more brackets the rest of the text opens than it closes, where that is known.
    imbalance: isize,
    suspects_brackets: bool,
    has_placeholders: bool,
    /// How many values are strings, and how many of those name a type.
    strings: usize,
    type_names: usize,
    notes: Option<Notes>,
}

impl<'a> Reader<'a> {
    fn new(code: &'a Code, at: usize, imbalance: isize) -> Self {
        Self {
            code,
            text: &code.text,
            at,
            mark: (0, 0, 0),
            findings: Vec::new(),
            faults: Vec::new(),
            depth: 0,
            imbalance,
            suspects_brackets: false,
            has_placeholders: false,
            strings: 0,
            type_names: 0,
            notes: None,
        }
    }

    fn read(code: &'a Code, start: usize, takes_notes: bool) -> (Self, Option<Node>) {
        let new =
            |imbalance| Self { notes: takes_notes.then(Notes::default), ..Self::new(code, start, imbalance) };
        let mut reader = new(0);
        let mut node = reader.document();
        // Knowing that a bracket is missing or surplus, a second reading can find it by the indentation.
        if reader.suspects_brackets {
            reader = new(containers::imbalance(&code.text[start..]));
            node = reader.document();
        }
        (reader, node.ok())
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn eat(&mut self, wanted: &[char]) -> bool {
        let found = self.peek().filter(|c| wanted.contains(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    /// Counts on from the last place asked for, so that all places together take one pass over the text.
    fn place(&mut self, offset: usize) -> Place {
        let (from, mut line, mut column) = self.mark;
        if offset < from {
            return self.code.place_at(offset);
        }
        let passed = &self.text[from..offset];
        let last_line = match passed.rsplit_once('\n') {
            Some((lines, last)) => {
                line += lines.bytes().filter(|byte| *byte == b'\n').count() + 1;
                column = 0;
                last
            }
            None => passed,
        };
        column += last_line.chars().count();
        self.mark = (offset, line, column);
        let mut place = self.code.lines.get(line).unwrap_or(&self.code.place).clone();
        place.column += column as u32;
        place
    }

    /// Reports a fault that can be read past. One of each kind is enough for a line.
    fn fault(&mut self, offset: usize, message: &str, help: &str) -> Result<(), Broken> {
        let place = self.place(offset);
        let repeats = |last: &Finding| last.message == message && last.place.line == place.line;
        if !self.findings.last().is_some_and(repeats) {
            self.findings.push(Finding::new(codes::INVALID_JSON, &place, message).with_help(help));
        }
        self.faults.push(Fault { finding: self.findings.len() - 1, splices: Vec::new() });
        if self.faults.len() > MOST_FAULTS { Err(Broken) } else { Ok(()) }
    }

    fn give_up<T>(&mut self, offset: usize, message: &str, help: &str) -> Result<T, Broken> {
        self.fault(offset, message, help).and(Err(Broken))
    }
}
