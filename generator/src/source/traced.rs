//! Text that knows where each of its bytes came from.

use std::{ops::Range, sync::Arc};

use crate::model::Place;

/// The decoded text of one file, indexed so that a place is found in constant time on lines of any length.
#[derive(Debug)]
pub(crate) struct File {
    pub name: Arc<str>,
    pub text: String,
    line_starts: Vec<usize>,
    /// The number of characters before each multiple of `STRIDE` bytes.
    characters: Vec<usize>,
}

const STRIDE: usize = 128;

fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| **byte & 0xC0 != 0x80).count()
}

impl File {
    pub fn new(name: Arc<str>, text: String) -> Arc<Self> {
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let mut characters = vec![0];
        let mut total = 0;
        for chunk in text.as_bytes().chunks(STRIDE) {
            total += count_characters(chunk);
            characters.push(total);
        }
        Arc::new(Self { name, text, line_starts, characters })
    }

    pub fn place(&self, offset: usize) -> Place {
        let offset = offset.min(self.text.len());
        let line = self.line_starts.partition_point(|start| *start <= offset);
        let column = self.characters_before(offset) - self.characters_before(self.line_starts[line - 1]) + 1;
        Place { file: self.name.clone(), line: line as u32, column: column as u32 }
    }

    fn characters_before(&self, offset: usize) -> usize {
        let chunk = offset / STRIDE;
        let (before, bytes) = (self.characters[chunk], &self.text.as_bytes()[chunk * STRIDE..offset]);
        let has_only_single_bytes = self.characters.get(chunk + 1) == Some(&(before + STRIDE));
        before + if has_only_single_bytes { bytes.len() } else { count_characters(bytes) }
    }
}

/// Text put together from pieces of files.
#[derive(Clone, Debug, Default)]
pub(crate) struct Traced {
    text: String,
    pieces: Vec<Piece>,
}

#[derive(Clone, Debug)]
struct Piece {
    /// Where it starts in the traced text. It runs to the next piece.
    start: usize,
    file: Arc<File>,
    offset: usize,
    /// False for text that stands in for what is at `offset`, all of which has that one place.
    verbatim: bool,
}

impl Piece {
    fn offset_of(&self, at: usize) -> usize {
        self.offset + if self.verbatim { at.saturating_sub(self.start) } else { 0 }
    }
}

impl Traced {
    pub fn of(file: &Arc<File>, range: Range<usize>) -> Self {
        let mut traced = Self::default();
        traced.push_file(file, range);
        traced
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn len(&self) -> usize {
        self.text.len()
    }

    pub fn place(&self, at: usize) -> Place {
        let piece = self.pieces.get(self.piece_at(at));
        piece.map(|piece| piece.file.place(piece.offset_of(at))).unwrap_or_default()
    }

    pub fn slice(&self, range: Range<usize>) -> Self {
        let mut slice = Self::default();
        slice.push_slice(self, range);
        slice
    }

    pub fn push_file(&mut self, file: &Arc<File>, range: Range<usize>) {
        self.push_piece(&file.text[range.clone()], file, range.start, true);
    }

    /// Adds text that replaces what stands at `offset` of `file`.
    pub fn push_for(&mut self, text: &str, file: &Arc<File>, offset: usize) {
        self.push_piece(text, file, offset, false);
    }

    /// Adds text that replaces what stands at `at` of `other`.
    pub fn push_replacement(&mut self, text: &str, other: &Self, at: usize) {
        match other.pieces.get(other.piece_at(at)) {
            Some(piece) => self.push_for(text, &piece.file, piece.offset_of(at)),
            None => self.push_filler(text),
        }
    }

    /// Adds punctuation or padding whose place is of no interest.
    pub fn push_filler(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub fn push(&mut self, other: &Self) {
        self.push_slice(other, 0..other.len());
    }

    pub fn push_slice(&mut self, other: &Self, range: Range<usize>) {
        let mut at = range.start;
        let mut index = other.piece_at(at);
        while at < range.end {
            let end = other.pieces.get(index + 1).map_or(range.end, |next| next.start.min(range.end));
            match other.pieces.get(index) {
                Some(piece) => {
                    self.push_piece(&other.text[at..end], &piece.file, piece.offset_of(at), piece.verbatim)
                }
                None => self.push_filler(&other.text[at..end]),
            }
            at = end;
            index += 1;
        }
    }

    pub fn truncate(&mut self, length: usize) {
        self.text.truncate(length);
        self.pieces.truncate(self.pieces.partition_point(|piece| piece.start < length));
    }

    fn piece_at(&self, at: usize) -> usize {
        self.pieces.partition_point(|piece| piece.start <= at).saturating_sub(1)
    }

    fn push_piece(&mut self, text: &str, file: &Arc<File>, offset: usize, verbatim: bool) {
        let start = self.text.len();
        let continues = self.pieces.last().is_some_and(|last| {
            verbatim && last.verbatim && Arc::ptr_eq(&last.file, file) && last.offset_of(start) == offset
        });
        if !continues && !text.is_empty() {
            self.pieces.push(Piece { start, file: file.clone(), offset, verbatim });
        }
        self.text.push_str(text);
    }
}
