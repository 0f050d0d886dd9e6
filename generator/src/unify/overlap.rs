//! The one test of sameness: an object's keys against a type's.

/// So many shared keys are no accident, as `id`, `name` and `url` can be.
const TELLING_COUNT: usize = 4;

/// How a set of keys stands to the keys of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    Unrelated,
    /// Enough to confirm a type that a link, a name or a heading points to.
    Related,
    /// Enough on the keys alone.
    Same,
}

/// The counts that decide a [`Likeness`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Overlap {
    /// The keys that are both shown and the type's.
    pub shared: usize,
    pub shown: usize,
    /// The keys that the type has.
    pub known: usize,
}

impl Overlap {
    /// `has` says whether the type has a key. Links and annotations stand on any type, and are not counted.
    pub fn of<'k>(
        shown: impl IntoIterator<Item = &'k str>,
        has: impl Fn(&str) -> bool,
        known: usize,
    ) -> Self {
        let mut overlap = Self { known, ..Self::default() };
        for key in shown {
            if !matches!(key, "_links" | "_embedded") && !key.starts_with('@') {
                overlap.shown += 1;
                overlap.shared += usize::from(has(key));
            } else if has(key) {
                overlap.known = overlap.known.saturating_sub(1);
            }
        }
        overlap
    }

    /// Whether two tables are copies of one, but for a stray row.
    pub fn is_repetition(self) -> bool {
        self.shared >= TELLING_COUNT && self.shared * 10 >= self.shown.max(self.known) * 9
    }

    /// Whether an object is plainly something else than the type that it is given as an example of.
    pub fn is_mismatch(self) -> bool {
        self.shared * 2 < self.shown && (self.shared == 0 || self.shared * 2 < self.known)
    }

    /// An object that shows no keys contradicts nothing, so it is related to any type.
    pub fn likeness(self) -> Likeness {
        let Self { shared, shown, known } = self;
        let is_equal = shared > 1 && shared == shown && shared == known;
        let is_close = shared >= TELLING_COUNT && shared * 4 >= shown * 3 && shared * 4 >= known;
        if is_equal || is_close {
            Likeness::Same
        } else if shared * 2 >= shown + usize::from(shared == 1)
            || (shared > 2 || shared > 1 && shared == known) && shared * 2 >= known
        {
            Likeness::Related
        } else {
            Likeness::Unrelated
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Likeness::*, *};

    fn likeness(shown: &str, known: &str) -> Likeness {
        let known: Vec<_> = known.split_whitespace().collect();
        Overlap::of(shown.split_whitespace(), |key| known.contains(&key), known.len()).likeness()
    }

    #[test]
    fn keys_alone_must_be_all_the_same_or_many() {
        assert_eq!(likeness("id name", "id name"), Same);
        assert_eq!(likeness("a b c d x", "a b c d e f g"), Same);
        assert_eq!(likeness("id name", "id name url"), Related);
        assert_eq!(likeness("data", "data"), Related);
        assert_eq!(likeness("a b c d", "a b c d e f g h i j k l m n o p q"), Related);
    }

    #[test]
    fn half_of_either_side_confirms_a_type() {
        assert_eq!(likeness("a b x y", "a b c d e"), Related);
        assert_eq!(likeness("a x", "a b c d e"), Unrelated);
        assert_eq!(likeness("a b c v w x y z", "a b c d"), Related);
        assert_eq!(likeness("", "a b"), Related);
        assert_eq!(likeness("a x y", "a b c"), Unrelated);
        assert_eq!(likeness("x", ""), Unrelated);
    }

    #[test]
    fn links_and_annotations_tell_nothing() {
        assert_eq!(likeness("a b _links _embedded @odata.type", "a b _links"), Same);
        assert_eq!(likeness("x _links _embedded", "a _links _embedded"), Unrelated);
    }
}
