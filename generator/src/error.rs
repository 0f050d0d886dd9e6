//! Why specmill could not run.

use std::{fmt, io, path::Path};

use crate::model::Place;

/// Why specmill could not run. Faults in the pages that it can read past are [findings](crate::Finding) instead.
///
/// `Debug` prints the same diagnostic as `Display`, so `main` can return it:
///
/// ```text
/// Error: there is no type `Ordr`
///   --> spec/specmill.yaml:4:3
///   = help: did you mean `Order`?
/// ```
pub struct Error {
    message: String,
    place: Option<Place>,
    help: Option<String>,
    /// Found in the same run, so that one round of edits can mend them all.
    others: Vec<Error>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None, help: None, others: Vec::new() }
    }

    /// `action` is a verb: "read", "write".
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        Self::new(format!("cannot {action} `{}`: {cause}", path.display()))
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.place = Some(place);
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Names the file that the message is about, where it has no place.
    #[cfg(feature = "cli")]
    pub(crate) fn about(mut self, file: &str) -> Self {
        self.message = format!("`{file}`: {}", self.message);
        self
    }

    /// Turns a place within the spec into one that opens from the current folder.
    pub(crate) fn within(mut self, root: &Path) -> Self {
        if let Some(place) = &mut self.place {
            place.file = crate::paths::shown(&root.join(&*place.file)).into();
        }
        self
    }

    /// Fails with all of `errors`, in the order of their places, if there are any.
    pub(crate) fn all(mut errors: Vec<Error>) -> Result<(), Error> {
        errors.sort_by(|a, b| a.place.cmp(&b.place));
        errors.dedup_by(|a, b| a.place == b.place && a.message == b.message);
        let mut errors = errors.into_iter();
        let Some(mut first) = errors.next() else { return Ok(()) };
        first.others.extend(errors);
        Err(first)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.message)?;
        if let Some(place) = &self.place {
            write!(f, "\n  --> {place}")?;
        }
        if let Some(help) = &self.help {
            write!(f, "\n  = help: {help}")?;
        }
        self.others.iter().try_for_each(|other| write!(f, "\n\nerror: {other}"))
    }
}

// A build script's `main` prints its error with `Debug`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
