mod agreement;

use super::*;
use crate::kind::Kind;

fn parse(text: &str) -> Filter {
    Filter::parse(text, Kind::Person).unwrap()
}

#[test]
fn spellings_of_one_filter() {
    for (text, same) in [
        ("birthdate.year EQ '1980'", "birthdate/year eq 1980"),
        ("first_name eq 'A'andlast_name eq 'B'", "given_name eq 'A' and family_name eq 'B'"),
        ("address.postal_code eq 02134", "postal_code eq '02134'"),
        ("email_addresses/address eq 'a'", "email_address eq 'a'"),
        ("identifiers eq 'a:1'", "identifier eq 'a:1'"),
        ("created ge '2013-11-17T18:27:35-05'", "created_date ge '2013-11-17T23:27:35Z'"),
        ("modified gt 2014-03-25", "modified_date gt '2014-03-25T05:30:00.000+05:30'"),
        ("modified gt '2014-03-25T10:00'", "modified_date gt '2014-03-25T10:00:00Z'"),
        ("given_name re '/^a/i'", "given_name regexp '(?i)^a'"),
        ("near('10011-1234', '1.609344km')", "near('10011', '1 mile')"),
        (
            "source eq 'a' or source eq 'b' and source eq 'c'",
            "source eq 'a' or (source eq 'b' and source eq 'c')",
        ),
    ] {
        assert_eq!(parse(text), parse(same), "{text}");
    }
}

#[test]
fn faults_are_placed_and_explained() {
    for (text, position, problem) in [
        ("given_name", 11, "expected one of eq"),
        ("given_name eq", 14, "expected a value"),
        ("given_name eq Ada", 15, "single quotes"),
        ("given_name eq \"Ada\"", 15, "single quotes"),
        ("given_name = 'Ada'", 12, "compare with eq"),
        ("given_name eq 'Zoë' and source eq 'x", 35, "never closed"),
        ("(source eq 'x'", 15, "`)`"),
        ("source eq 'x')", 14, "the end"),
        ("source eq 'x' and", 18, "expected a field"),
        ("givn_name eq 'Ada'", 1, "no field `givn_name`"),
        ("birthdate/yaer eq 1", 1, "no field"),
        ("postal_addresses/locality eq 'x'", 1, "postal_code"),
        ("target_name eq 'x'", 1, "no field"),
        ("birthdate eq 1", 14, "only be compared with null"),
        ("birthdate/year like '1'", 16, "expected one of"),
        ("birthdate/year gt 'old'", 19, "expected a number"),
        ("custom_fields/age gt 30", 22, "single quotes"),
        ("created_date gt '2014-13-01'", 17, "expected a date"),
        ("given_name re '/(/'", 15, "unclosed group"),
        ("given_name re '((a{99}){99}){99}'", 15, "size limit"),
        ("near('00000', '5 miles')", 6, "ZIP code"),
        ("near('10011', '5 parsecs')", 15, "miles or km"),
        ("near('10011')", 13, "expected the form"),
    ] {
        let invalid = Filter::parse(text, Kind::Person).unwrap_err();
        assert!(invalid.position == position && invalid.problem.contains(problem), "{text}: {invalid}");
    }
}

#[test]
fn limits_admit_their_own_value_and_no_more() {
    type OfSize = fn(usize) -> String;
    let cases: [(usize, OfSize); 4] = [
        (MAX_LENGTH, |n| format!("source eq '{}'", "é".repeat(n - 12))),
        (MAX_DEPTH, |n| format!("{}source eq 'x'{}", "(".repeat(n), ")".repeat(n))),
        (MAX_DEPTH, |n| "not ".repeat(n) + "source eq 'x'"),
        (MAX_PATTERNS, |n| vec!["source re 'x'"; n].join(" or ")),
    ];
    for (limit, filter) in cases {
        parse(&filter(limit));
        assert!(Filter::parse(&filter(limit + 1), Kind::Person).unwrap_err().problem.contains("at most"));
    }
}

#[test]
fn nothing_that_a_client_wrote_reaches_the_text_of_the_sql() {
    let sql = parse("custom_fields/marker eq 'marker''; --' or region like 'marker' or x:marker re 'marker'")
        .to_sql();
    assert!(!sql.sql.contains("marker"), "{}", sql.sql);
    assert_eq!(sql.sql.matches('?').count(), sql.parameters.len());
}
