//! What a sentence or a title says of tags: "Always `card`", "When `type` is `card`".

use crate::{
    extract::lexicon::Lexicon,
    inflect::last_word,
    model::Literal,
    vocabulary::{Words, fields as words},
};

/// A word, or a name with its dots and dashes.
#[derive(Clone, Debug)]
pub(crate) struct Token {
    pub text: String,
    /// It stands in code or in quotes.
    pub is_marked: bool,
}

/// The tokens of inline Markdown.
pub(crate) fn tokens(markdown: &str) -> Vec<Token> {
    let text = markdown.replace('\\', "").replace('=', " = ");
    let is_inside = |c: char| c.is_alphanumeric() || "_-.:/=".contains(c);
    let (mut tokens, mut rest) = (Vec::new(), text.as_str());
    while let Some(start) = rest.find(is_inside) {
        let end = rest[start..].find(|c| !is_inside(c)).map_or(rest.len(), |length| start + length);
        let is_marked = rest[..start].ends_with(['`', '"', '“', '\'', '‘', '「'])
            && rest[end..].starts_with(['`', '"', '”', '\'', '’', '」']);
        let word = rest[start..end].trim_end_matches(['.', ':', '-']);
        tokens.extend((!word.is_empty()).then(|| Token { text: word.to_owned(), is_marked }));
        rest = &rest[end..];
    }
    tokens
}

impl Token {
    fn is(&self, lists: &[&Words], lexicon: &Lexicon<'_>) -> bool {
        !self.is_marked && lists.iter().any(|list| lexicon.vocabulary.is(list, &self.text.to_lowercase()))
    }
}

pub(crate) fn says(text: &str, list: &Words, lexicon: &Lexicon<'_>) -> bool {
    lexicon.vocabulary.has(list, &text.to_lowercase())
}

pub(crate) fn is_tag_name(name: &str, lexicon: &Lexicon<'_>) -> bool {
    let word = last_word(name.trim_start_matches(['_', '@', '$'])).to_lowercase();
    lexicon.vocabulary.is(words::TAG_NAME, &word)
        || says(&name.replace('_', " "), words::EVENT, lexicon) && word == "name"
}

/// A tag as it is on the wire.
pub(crate) fn literal(text: &str, is_number: bool) -> Literal {
    text.parse().ok().filter(|_| is_number).map_or_else(|| Literal::String(text.to_owned()), Literal::Integer)
}

/// The only value that a description gives its field: "Always `card`", or that value and nothing else.
pub(crate) fn constant(description: &str, lexicon: &Lexicon<'_>) -> Option<String> {
    description.split(". ").find_map(|sentence| {
        let tokens = tokens(sentence);
        let at = tokens.iter().position(|token| token.is_marked)?;
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        let fillers = before
            .iter()
            .rev()
            .take_while(|token| token.is(&[words::VALUES_FILLER, words::EQUALS, words::STRING], lexicon));
        let is_announced = (before.len() - fillers.count()..=before.len()).any(|end| {
            let lead: Vec<_> = before[..end].iter().map(|token| token.text.to_lowercase()).collect();
            let lead = lead.join(" ");
            lexicon.vocabulary.words(words::CONSTANT).any(|word| lead.ends_with(word))
        });
        let is_alone = sentence.len() == description.len() && tokens.len() == 1;
        let is_hedged = |token: &Token| {
            token.is(&[words::OR, words::NEGATION], lexicon)
                || ["if", "when", "unless"].contains(&&*token.text.to_lowercase())
        };
        let is_only = !after.iter().any(|token| token.is_marked) && !tokens.iter().any(is_hedged);
        ((is_announced || is_alone) && is_only).then(|| tokens[at].text.clone())
    })
}

/// The case in which a table or a row applies.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    /// None in "only for `card`".
    pub key: Option<String>,
    pub values: Vec<String>,
}

impl Condition {
    /// "when `type` is `a` or `b`", "for the type `a`", "only for `a`"
    pub fn read(text: &str, lexicon: &Lexicon<'_>) -> Option<Self> {
        let tokens = tokens(text);
        if tokens.iter().any(|token| token.is(&[words::NEGATION], lexicon)) || text.contains("!=") {
            return None;
        }
        let mut starts = (0..tokens.len()).filter(|at| tokens[*at].is(&[words::WHEN], lexicon));
        starts.find_map(|at| Self::after_when(&tokens[at + 1..], lexicon))
    }

    fn after_when(tokens: &[Token], lexicon: &Lexicon<'_>) -> Option<Self> {
        let skipped = |tokens: &[Token], lists: &[&Words]| {
            tokens.iter().take_while(|token| token.is(lists, lexicon)).count()
        };
        let is_article =
            |token: &&Token| !token.is_marked && ["the", "a", "an"].contains(&&*token.text.to_lowercase());
        let tokens = &tokens[tokens.iter().take_while(is_article).count()..];
        let (first, rest) = tokens.split_first()?;
        let rest = &rest[skipped(rest, &[words::FIELD_COLUMN])..];
        let equals = skipped(rest, &[words::EQUALS]);
        let is_keyed = equals > 0
            || is_tag_name(&first.text, lexicon) && rest.first().is_some_and(|next| next.is_marked);
        let (key, mut rest) = match is_keyed {
            true => (Some(first.text.clone()), &rest[equals..]),
            false => (None, Some(tokens).filter(|_| first.is_marked)?),
        };
        let mut values = Vec::new();
        while let [value, after @ ..] = rest {
            values.push(value.text.clone());
            let joiners = skipped(after, &[words::OR, words::AND]);
            rest = &after[joiners..];
            // In "`a`, `size` is 2" the second is no value.
            let is_value = |next: &Token| next.is_marked || joiners > 0 && !value.is_marked;
            let is_subject = rest.get(1).is_some_and(|next| next.is(&[words::EQUALS], lexicon));
            if !rest.first().is_some_and(is_value) || is_subject {
                break;
            }
        }
        (!values.is_empty()).then_some(Self { key, values })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vocabulary::Vocabulary;

    #[test]
    fn a_constant_is_one_value_with_no_exception() {
        let vocabulary = Vocabulary::default();
        let read = |text| constant(text, &Lexicon::new(&vocabulary));
        for text in ["Always `a.b`.", "Its kind. Always set to \"a.b\" here.", "Must be `a.b`", "`a.b`"] {
            assert_eq!(read(text).as_deref(), Some("a.b"), "{text}");
        }
        for text in ["Always `a` or `b`.", "Always `a` if it is paid.", "Not always `a`.", "Such as `a`."] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn a_condition_has_values_and_perhaps_their_key() {
        let vocabulary = Vocabulary::default();
        let read = |text| {
            let read = Condition::read(text, &Lexicon::new(&vocabulary))?;
            Some(format!("{}={}", read.key.unwrap_or_default(), read.values.join(",")))
        };
        assert_eq!(read("When `type` is `a` or `b`, it has:").as_deref(), Some("type=a,b"));
        assert_eq!(read("If the kind field is set to a").as_deref(), Some("kind=a"));
        assert_eq!(read("For the kind `a`, `reading` is:").as_deref(), Some("kind=a"));
        assert_eq!(read("The digits. Only for `a`.").as_deref(), Some("=a"));
        assert_eq!(read("When `type` is not `a`:"), None);
        assert_eq!(read("For each pet:"), None);
    }
}
