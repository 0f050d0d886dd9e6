//! Names for types, from titles and wire names.

use std::ops::Range;

use heck::{ToSnakeCase, ToUpperCamelCase};

use super::{
    lexicon::{Lexicon, Term, Terms, is_ideographic},
    page::Title,
};
use crate::inflect::{plural, singular};

pub(super) fn camel(name: &str) -> String {
    // The `s` of "APIs" starts no word.
    let is_plural_acronym = |word: &str| {
        word.strip_suffix('s')
            .is_some_and(|acronym| acronym.len() > 1 && acronym.bytes().all(|b| b.is_ascii_uppercase()))
    };
    let words = name
        .split(' ')
        .map(|word| if is_plural_acronym(word) { word.to_lowercase() } else { word.to_owned() });
    words.collect::<Vec<_>>().join(" ").to_upper_camel_case()
}

pub(super) fn snake(name: &str) -> String {
    name.to_snake_case()
}

/// A wire name without its namespace: `orders` for `shop:orders`.
pub(super) fn local(name: &str) -> &str {
    name.rsplit([':', '.']).find(|part| !part.is_empty()).unwrap_or(name)
}

/// `owner` and `name` as one name, without saying a word twice.
pub(super) fn qualified(owner: &str, name: &str) -> String {
    let name = camel(name);
    // Each `toy` of `PetToys` is a `PetToy`.
    if owner.ends_with(&plural(&name)) && singular(owner) != owner {
        return singular(owner);
    }
    let overlap = owner
        .match_indices(char::is_uppercase)
        .map(|(at, _)| at)
        .find(|at| name.strip_prefix(&owner[*at..]).is_some_and(|rest| rest.starts_with(char::is_uppercase)));
    format!("{}{name}", &owner[..overlap.unwrap_or(owner.len())])
}

/// The thing that a title names: `Pet` for "The Pet object". Empty for "Fields" or "Common properties".
pub(super) fn subject(title: &Title, lexicon: &Lexicon<'_>) -> String {
    // A title in another script often gives the name in Latin letters too.
    if title.text.contains(is_ideographic) {
        let latin =
            title.text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').max_by_key(|word| word.len());
        if let Some(latin) = latin.filter(|word| word.len() > 2 && !lexicon.is(Term::InBody, word)) {
            return latin.to_owned();
        }
    }
    // "Site: Pet" and "Pet - Site API" both name a pet.
    let start = title.lower.rfind(": ").map_or(0, |colon| colon + 2);
    let (text, head) = (&title.text[start..], &title.lower[start..]);
    let head = head.split(['(', '（', '|']).next().unwrap_or_default();
    let head = head.split_once(" - ").filter(|(_, site)| site.contains("api")).map_or(head, |(head, _)| head);
    let head = head.strip_suffix(".json").unwrap_or(head);
    // `Page<T>`
    let head = ["<t>", "[t]"].iter().find_map(|parameter| head.strip_suffix(parameter)).unwrap_or(head);
    let words: Vec<_> = lexicon.scan(head).collect();
    let generic = [Term::TypeWord, Term::Members, Term::MemberKind, Term::Filler, Term::Parts];
    let is_generic = words.iter().all(|(_, terms)| terms.any(&generic))
        && words.iter().any(|(_, terms)| terms.any(&[Term::Members, Term::Parts]));
    // "Field object" is about a field.
    let names_field = match &words[..] {
        [(_, first), (_, second), ..] => first.has(Term::Members) && second.has(Term::TypeWord),
        _ => false,
    };
    let names_part =
        title.is_part && title.terms.any(&[Term::TypeWord, Term::Members, Term::Parameters, Term::Example]);
    if is_generic && !names_field || names_part {
        return String::new();
    }
    match without_markers(&words, text, head) {
        [] => String::new(),
        named @ [(first, _), ..] => text[first.start..named[named.len() - 1].0.end].to_owned(),
    }
}

/// A title's words without its number, its article and the words that only say that it names a type.
fn without_markers<'w>(
    words: &'w [(Range<usize>, Terms)],
    text: &str,
    lower: &str,
) -> &'w [(Range<usize>, Terms)] {
    let numbered = |word: &Range<usize>| {
        lower[word.clone()].bytes().all(|b| b.is_ascii_digit())
            && lower[word.end..].starts_with(['.', ' ', ')'])
    };
    let mut named = words;
    while let [(word, terms), rest @ ..] = named
        && !rest.is_empty()
        && (terms.has(Term::Filler) || numbered(word))
    {
        named = rest;
    }
    if let [(word, terms), (next, _), ..] = named
        && terms.has(Term::TypePrefix)
        && text[word.clone()].starts_with(char::is_lowercase)
        && text[next.clone()].starts_with(char::is_uppercase)
    {
        named = &named[1..];
    }
    // In this order, for "Pet Field Structure" is about a pet field.
    let whole = named.len();
    for suffix in [&[Term::Members, Term::Parameters][..], &[Term::TypeWord]] {
        while let [rest @ .., (_, terms)] = named
            && terms.any(suffix)
        {
            named = rest;
        }
    }
    if let [rest @ .., (word, terms)] = named
        && terms.has(Term::WeakTypeWord)
        // "Yoga class properties" has said already that it is about a type.
 && named.len() == whole
        && !rest.is_empty()
        && text[word.clone()].starts_with(char::is_lowercase)
    {
        named = rest;
    }
    named
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vocabulary::Vocabulary;

    #[test]
    fn titles_give_their_subject() {
        let vocabulary = Vocabulary::default();
        let lexicon = Lexicon::new(&vocabulary);
        for (title, expected) in [
            ("The Pet object", "Pet"),
            ("2.1 Pet Food Structure (beta)", "Pet Food"),
            ("Pet resource type", "Pet"),
            ("Link Types", "Link Types"),
            ("Pet Field Structure", "Pet Field"),
            ("Shop: Pets", "Pets"),
            ("pet_status.json", "pet_status"),
            ("宠物对象(Pet)", "Pet"),
            ("Common Fields", ""),
            ("Resource shape", ""),
        ] {
            assert_eq!(subject(&Title::new(title, &lexicon), &lexicon), expected);
        }
    }

    #[test]
    fn qualified_names_do_not_stutter() {
        assert_eq!(qualified("Pet", "pet_status"), "PetStatus");
        assert_eq!(qualified("PetPhoneNumber", "number_type"), "PetPhoneNumberType");
        assert_eq!(qualified("PetToys", "toy"), "PetToy");
        assert_eq!(qualified("Pet", "petition"), "PetPetition");
    }
}
