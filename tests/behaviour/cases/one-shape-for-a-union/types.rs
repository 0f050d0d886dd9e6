use serde_json::from_str;

use super::api::types::{Finding, FineOrFineList, GetLookupResponse};

#[test]
fn the_kind_says_what_was_found() {
    let found = |json: &str| {
        let answer: GetLookupResponse = from_str(json).unwrap();
        assert_eq!(serde_json::to_string(&answer).unwrap(), json);
        answer.found.unwrap()
    };
    // An empty object would fit a book too.
    assert!(matches!(found(r#"{"kind":"shelf","found":{}}"#), Finding::Shelf(_)));
    assert!(
        matches!(found(r#"{"kind":"book","found":{"title":"Emma"}}"#), Finding::Book(book) if book.title.is_some())
    );
    assert!(
        matches!(found(r#"{"kind":"matches","found":[{},{}]}"#), Finding::Matches(books) if books.len() == 2)
    );
    assert_eq!(found(r#"{"kind":"count","found":3}"#), Finding::Unrecognized(3.into()));
}

#[test]
fn fines_are_one_object_or_an_array() {
    let FineOrFineList::Fine(fine) = from_str(r#"{"card":"c1"}"#).unwrap() else { panic!("not one fine") };
    assert_eq!(fine.card.as_deref(), Some("c1"));
    assert_eq!(from_str::<FineOrFineList>(r#"[{"card":"c1"}]"#).unwrap(), vec![fine].into());
}
