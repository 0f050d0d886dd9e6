//! What a reference says once about its marks: "A star after a name means that the field is required."

use super::phrase::{Flat, Phrase};
use crate::{
    document::{Block, Page, Text},
    model::Place,
    vocabulary::{Vocabulary, Words, fields as words},
};

/// What holds in every table and list that has no word of its own on the matter.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Legend {
    /// What a star on a name means.
    pub star: Option<Stated<Star>>,
    /// Whether a field with no mark is required.
    pub unmarked_required: Option<Stated<bool>>,
    /// That is said of parameters, and so not of the fields of an answer.
    pub only_parameters: bool,
    /// By [`Sign`], whether a field that has it is required.
    pub signs: [Option<Stated<bool>>; 2],
}

/// A mark on a name that means nothing until a legend explains it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Bold,
    Dagger,
}

impl Sign {
    pub(super) const ALL: [Self; 2] = [Self::Bold, Self::Dagger];

    pub(super) fn words(self) -> &'static Words {
        match self {
            Self::Bold => words::BOLD,
            Self::Dagger => words::DAGGER,
        }
    }

    /// Whether a sentence calls the fields with this sign required: "Required ones are in bold", "† Optional".
    fn explained(self, sentence: Phrase<'_>) -> Option<bool> {
        let clause = sentence.split(&[','], &[words::AND]).into_iter().find(|part| part.has(self.words()))?;
        let is_plain = |hit| matches!(sentence.slice(hit).lower(), "in" | "with");
        let is_legend = (sentence.says(words::FIELD_COLUMN) || clause.word_count() <= 6)
            && sentence.prose_hits(words::CONDITION).all(is_plain)
            && ![words::NEGATION, words::ONE_OF, words::OR].iter().any(|list| clause.says(list))
            && clause.says(words::REQUIRED) != clause.says(words::OPTIONAL);
        is_legend.then(|| clause.says(words::REQUIRED))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Star {
    Required,
    Optional,
    Nothing,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stated<T> {
    pub meaning: T,
    /// In the pages, or in a config.
    pub place: Place,
}

impl Legend {
    pub const NONE: &'static Self =
        &Self { star: None, unmarked_required: None, only_parameters: false, signs: [None, None] };

    pub(super) fn meaning_of(&self, sign: Sign) -> Option<bool> {
        self.signs[sign as usize].as_ref().map(|stated| stated.meaning)
    }

    /// What the pages state in sentences that lead in to no one table. Where they disagree, nothing holds.
    pub fn of(pages: &[Page], vocabulary: &Vocabulary) -> Self {
        let mut found = Vec::new();
        for page in pages {
            for (index, block) in page.blocks.iter().enumerate() {
                let is_table = |block: Option<&Block>| matches!(block, Some(Block::Table(_)));
                let (before, after) = (page.blocks[..index].last(), page.blocks.get(index + 1));
                let texts = match block {
                    _ if is_table(before) || is_table(after) => continue,
                    Block::Paragraph(lines) if !matches!(after, Some(Block::List(_))) => {
                        vec![Text::join(lines.clone())]
                    }
                    Block::List(items) => items.iter().map(|item| item.text.clone()).collect(),
                    _ => continue,
                };
                found.extend(
                    texts
                        .iter()
                        .map(|text| Self::in_text(text, vocabulary))
                        .filter(|legend| legend != Self::NONE),
                );
            }
        }
        Self {
            star: agreed(found.iter().filter_map(|legend| legend.star.clone())),
            unmarked_required: agreed(found.iter().filter_map(|legend| legend.unmarked_required.clone())),
            only_parameters: found.iter().any(|legend| legend.only_parameters),
            signs: Sign::ALL
                .map(|sign| agreed(found.iter().filter_map(|legend| legend.signs[sign as usize].clone()))),
        }
    }

    /// What one paragraph states.
    pub(super) fn in_text(text: &Text, vocabulary: &Vocabulary) -> Self {
        let flat = Flat::new(text, vocabulary);
        let mut legend = Self::default();
        if !flat.phrase().has(words::REQUIRED) && !flat.phrase().has(words::OPTIONAL) {
            return legend;
        }
        for sentence in flat.phrase().sentences().into_iter().flat_map(|sentence| sentence.split(&[';'], &[]))
        {
            let place = text.place.clone();
            if let Some(meaning) = unmarked_required(sentence) {
                legend.unmarked_required = Some(Stated { meaning, place: place.clone() });
                legend.only_parameters = sentence.prose_hits(words::FIELD_COLUMN).count()
                    == sentence.prose_hits(words::PARAMETERS).count();
            }
            for sign in Sign::ALL {
                if let Some(meaning) = sign.explained(sentence) {
                    legend.signs[sign as usize] = Some(Stated { meaning, place: place.clone() });
                }
            }
            if let Some(meaning) = star(sentence) {
                legend.star = Some(Stated { meaning, place });
            }
        }
        legend
    }
}

fn agreed<T: PartialEq>(mut statements: impl Iterator<Item = Stated<T>>) -> Option<Stated<T>> {
    let first = statements.next()?;
    statements.all(|other| other.meaning == first.meaning).then_some(first)
}

/// Whether the first mark that a phrase names is "required".
fn first_mark(phrase: Phrase<'_>) -> Option<bool> {
    let start = |list| phrase.hits(list).next().map(|hit| hit.start);
    match (start(words::REQUIRED), start(words::OPTIONAL)) {
        (Some(required), Some(optional)) => Some(required < optional),
        (None, None) => None,
        (required, _) => Some(required.is_some()),
    }
}

fn star(sentence: Phrase<'_>) -> Option<Star> {
    let names_star = sentence.says(words::STAR) || sentence.text().matches(['*', '＊']).count() == 1;
    let is_about_marks = sentence.says(words::MARKED) && sentence.says(words::FIELD_COLUMN);
    if !names_star || !is_about_marks || sentence.says(words::VALUES) {
        return None;
    }
    // "Optional unless marked with a star" and "without a star, optional" say what its absence means.
    let is_required = match sentence.prose_hits(words::UNLESS_MARKED).next() {
        Some(_) => !unmarked_required(sentence)?,
        None if sentence.says(words::CONDITIONAL)
            || sentence
                .prose_hits(words::CONDITION)
                .any(|hit| matches!(sentence.slice(hit).lower(), "if" | "when" | "unless" | "without")) =>
        {
            return None;
        }
        None => first_mark(sentence)?,
    };
    Some(if is_required { Star::Required } else { Star::Optional })
}

/// "All fields are required unless marked optional", "Unless noted, parameters are optional".
fn unmarked_required(sentence: Phrase<'_>) -> Option<bool> {
    let unless = sentence.prose_hits(words::UNLESS_MARKED).next()?;
    let main = match sentence.before(unless.start) {
        before if first_mark(before).is_some() => before,
        _ => sentence
            .after(unless.end)
            .split_once(&[','])
            .map_or(sentence.after(unless.start), |(_, main)| main),
    };
    let copula = main.prose_hits(words::COPULA).next()?;
    let (subject, predicate) = (main.before(copula.start), main.after(copula.end).bare());
    let is_general = subject.word_count() <= 6
        && subject.says(words::FIELD_COLUMN)
        && (subject.says(words::EVERY) || subject.lower().ends_with('s'))
        && !subject.lower().contains("following")
        && first_mark(subject).is_none();
    let is_plain =
        predicate.word_count() <= 3 && !predicate.says(words::NEGATION) || predicate.is(words::OPTIONAL);
    first_mark(predicate).filter(|_| is_general && is_plain)
}
