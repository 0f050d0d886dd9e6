use std::collections::HashSet;

use super::{operations::Term, *};

#[test]
fn lists_have_keys_of_their_own_and_words_in_lower_case() {
    assert_eq!(Vocabulary::keys().collect::<HashSet<_>>().len(), Vocabulary::keys().count());
    for list in lists() {
        assert!(list.includes.iter().all(|included| included.includes.is_empty()), "{}", list.key);
        for word in list.words {
            assert_eq!(*word, word.trim().to_lowercase());
        }
    }
}

#[test]
fn only_whole_words_are_found_longest_first() {
    let text = "defaults to defaulted";
    let hits = Vocabulary::default().scan(text);
    let found = hits.iter().filter(|hit| hit.list == fields::DEFAULT.id).map(|hit| &text[hit.start..hit.end]);
    assert_eq!(found.collect::<Vec<_>>(), ["defaults to", "defaults"]);
    assert!(!Vocabulary::default().has(fields::DEFAULT, "is_default"));
}

#[test]
fn every_released_key_adds_to_a_list() {
    for key in include_str!("released_keys.txt").split_whitespace() {
        let mut vocabulary = Vocabulary::default();
        vocabulary.add(key, "Zork");
        assert!(Vocabulary::keys().any(|known| known == key) && !vocabulary.scan("zork").is_empty(), "{key}");
    }
}

#[test]
fn an_added_word_reaches_its_list_by_an_alias_and_the_lists_that_include_it() {
    let mut vocabulary = Vocabulary::default();
    vocabulary.add("location_query", "Suche");
    vocabulary.add("word_list", "Reihe");
    assert!(vocabulary.has(Term::InQuery.words(), "in der suche"));
    assert!(vocabulary.is(Term::Many.words(), "reihe") && vocabulary.is(fields::ARRAY, "reihe"));
}
