//! Seeded property tests. Each filter is generated together with its meaning as a plain closure over JSON,
//! which shares nothing with the parser or the SQL.

use std::{cmp::Ordering, fmt, rc::Rc};

use chrono::{DateTime, FixedOffset};
use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};
use serde_json::{Value, json};

use crate::{
    filter::Filter,
    kind::Kind,
    store::{Db, Record, Scope, Selection, in_memory},
};

const TEXTS: &[&str] = &["ada", "Ada", "ADA", "bo", "o'neil", "Émile", "émile", "100%", "a_a", "10", "9"];
const OPERATORS: &[&str] = &["eq", "ne", "gt", "ge", "lt", "le"];
/// ZIP codes, each with roughly how many miles it is from the first.
const ZIPS: &[(&str, i32)] = &[("10011", 0), ("10003", 1), ("19103", 82), ("20024", 205), ("97201", 2440)];

#[derive(Clone)]
struct Case {
    text: String,
    holds: Rc<dyn Fn(&Value) -> bool>,
}

impl fmt::Debug for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

fn case(text: String, holds: impl Fn(&Value) -> bool + 'static) -> Case {
    Case { text, holds: Rc::new(holds) }
}

/// `order` is `None` for a value that is missing or of another type.
fn satisfies(order: Option<Ordering>, operator: &str) -> bool {
    match operator {
        "eq" => order.is_some_and(Ordering::is_eq),
        "ne" => !order.is_some_and(Ordering::is_eq),
        "gt" => order.is_some_and(Ordering::is_gt),
        "ge" => order.is_some_and(Ordering::is_ge),
        "lt" => order.is_some_and(Ordering::is_lt),
        _ => order.is_some_and(Ordering::is_le),
    }
}

/// The values of a field: one, perhaps null, or else one for each item of a virtual field's array.
fn values<'a>(person: &'a Value, field: &str) -> Vec<&'a Value> {
    let items =
        |array: &str, key| person[array].as_array().into_iter().flatten().map(|item| &item[key]).collect();
    match field {
        "email_address" => items("email_addresses", "address"),
        "region" => items("postal_addresses", "region"),
        "postal_code" => items("postal_addresses", "postal_code"),
        path => vec![path.split(['/', '.']).fold(person, |value, key| &value[key])],
    }
}

fn any_value(text: String, field: &'static str, holds: impl Fn(&Value) -> bool + 'static) -> Case {
    case(text, move |person| values(person, field).into_iter().any(&holds))
}

/// Every twelve hours over a few days, in one of several time zones.
fn instant() -> impl Strategy<Value = DateTime<FixedOffset>> {
    (0..6_i64, select(&[-5, 0, 9][..])).prop_map(|(step, hours)| {
        let instant = DateTime::from_timestamp(1_395_705_600 + step * 43_200, 0).unwrap();
        instant.with_timezone(&FixedOffset::east_opt(hours * 3600).unwrap())
    })
}

fn text_test() -> impl Strategy<Value = Case> {
    let fields = select(&["given_name", "custom_fields/team", "acme:any", "email_address", "region"][..]);
    let operators = select([OPERATORS, &["like", "re"]].concat());
    (fields, operators, select(TEXTS)).prop_map(|(field, operator, literal)| {
        let written = if operator == "re" { format!("/^{literal}/") } else { literal.to_owned() };
        any_value(format!("{field} {operator} '{}'", written.replace('\'', "''")), field, move |value| {
            let lowered = value.as_str().map(|text| text.to_lowercase().cmp(&literal.to_lowercase()));
            match operator {
                "re" => value.as_str().is_some_and(|text| text.starts_with(literal)),
                "like" => satisfies(lowered, "eq"),
                _ if field == "email_address" => satisfies(lowered, operator),
                _ => satisfies(value.as_str().map(|text| text.cmp(literal)), operator),
            }
        })
    })
}

fn test() -> impl Strategy<Value = Case> {
    let numbers = select(&["birthdate/month", "birthdate.month", "acme:any"][..]);
    let number = (numbers, select(OPERATORS), -1..8).prop_map(|(field, operator, halves)| {
        let literal = f64::from(halves) / 2.0;
        let order = move |value: &Value| value.as_f64()?.partial_cmp(&literal);
        any_value(format!("{field} {operator} {literal}"), field, move |value| {
            satisfies(order(value), operator)
        })
    });
    let dates = select(&["created_date", "employer_address/last_verified_date"][..]);
    let formats = select(&["%Y-%m-%dT%H:%M:%S%:z", "%Y-%m-%dT%H:%M:%S%:::z"][..]);
    let date =
        (dates, select(OPERATORS), instant(), formats).prop_map(|(field, operator, literal, format)| {
            let order =
                move |value: &Value| Some(DateTime::parse_from_rfc3339(value.as_str()?).ok()?.cmp(&literal));
            let text = format!("{field} {operator} '{}'", literal.format(format));
            any_value(text, field, move |value| satisfies(order(value), operator))
        });
    let boolean = any::<bool>().prop_map(|literal| {
        any_value(format!("acme:any eq {literal}"), "acme:any", move |value| *value == literal)
    });
    let null =
        (select(&["given_name", "acme:any", "region"][..]), any::<bool>()).prop_map(|(field, is_null)| {
            let text = format!("{field} {} null", if is_null { "eq" } else { "ne" });
            case(text, move |person| values(person, field).iter().all(|value| value.is_null()) == is_null)
        });
    let near = select(&[5, 100, 300][..]).prop_map(|radius| {
        let is_near = move |value: &Value| ZIPS.iter().any(|&(zip, miles)| value == zip && miles <= radius);
        any_value(format!("near('10011', '{radius} miles')"), "postal_code", is_near)
    });
    prop_oneof![6 => text_test(), 2 => number, 2 => date, 1 => boolean, 1 => null, 1 => near]
}

fn filter() -> impl Strategy<Value = Case> {
    test().prop_recursive(3, 12, 4, |inner| {
        // Written without parentheses of its own, so that precedence is tested.
        let any_of_all = vec(vec(inner.clone(), 1..3), 1..3).prop_map(|groups| {
            let all =
                |group: &Vec<Case>| group.iter().map(|case| &*case.text).collect::<Vec<_>>().join(" and ");
            let text = format!("({})", groups.iter().map(all).collect::<Vec<_>>().join(" or "));
            case(text, move |person| groups.iter().any(|group| group.iter().all(|case| (case.holds)(person))))
        });
        let not =
            inner.prop_map(|inner| case(format!("not {}", inner.text), move |person| !(inner.holds)(person)));
        prop_oneof![3 => any_of_all, 1 => not]
    })
}

fn person() -> impl Strategy<Value = Value> {
    let text = || select(TEXTS);
    let anything = prop_oneof![
        text().prop_map(Value::from),
        (0..4).prop_map(Value::from),
        any::<bool>().prop_map(Value::from),
        select(vec![json!(null), json!(1.5), json!(["ada"]), json!({})]),
    ];
    let address =
        (text(), select(ZIPS)).prop_map(|(region, (zip, _))| json!({ "region": region, "postal_code": zip }));
    let email = text().prop_map(|address| json!({ "address": address }));
    let scalars = (option::of(text()), option::of(text()), option::of(1..4), option::of(instant()));
    (scalars, anything, vec(address, 0..3), vec(email, 0..3), instant()).prop_map(
        |((name, team, month, verified), anything, addresses, emails, created)| {
            json!({
                "created_date": created,
                "given_name": name,
                "custom_fields": { "team": team },
                "birthdate": { "month": month },
                "employer_address": { "last_verified_date": verified },
                "acme:any": anything,
                "postal_addresses": addresses,
                "email_addresses": emails,
            })
        },
    )
}

fn insert(db: Db, person: &Value) -> i64 {
    let mut record = Record::new(Kind::Person);
    record.created = serde_json::from_value(person["created_date"].clone()).unwrap();
    record.fields = serde_json::from_value(person.clone()).unwrap();
    db.insert(&mut record).unwrap();
    record.id
}

fn selected(db: Db, filter: &Filter) -> Vec<i64> {
    let selection = Selection { kind: Kind::Person, scope: Scope::All, filter: Some(filter.to_sql()) };
    db.select(&selection, 0, 100).unwrap().0.iter().map(|record| record.id).collect()
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() })]

    #[test]
    fn sql_agrees_with_evaluation_in_memory(people in vec(person(), 12), cases in vec(filter(), 5)) {
        in_memory(|db| {
            let ids: Vec<_> = people.iter().map(|person| insert(db, person)).collect();
            for case in cases {
                let matching = ids.iter().zip(&people).filter(|(_, person)| (case.holds)(person));
                let expected: Vec<_> = matching.map(|(id, _)| *id).collect();
                assert_eq!(selected(db, &Filter::parse(&case.text, Kind::Person).unwrap()), expected, "{case:?}");
            }
        });
    }

    #[test]
    fn a_damaged_filter_runs_or_is_refused_at_a_position_inside_it(
        case in filter(),
        edits in vec((any::<prop::sample::Index>(), 0..4_usize, "[ -~é\\x00]{0,3}"), 1..3),
    ) {
        let mut characters: Vec<char> = case.text.chars().collect();
        for (index, removed, inserted) in edits {
            let start = index.index(characters.len());
            characters.splice(start..(start + removed).min(characters.len()), inserted.chars());
        }
        match Filter::parse(&String::from_iter(&characters), Kind::Person) {
            Ok(filter) => prop_assert!(in_memory(|db| selected(db, &filter)).is_empty()),
            Err(invalid) => prop_assert!((1..=characters.len() + 1).contains(&invalid.position)),
        }
    }
}
