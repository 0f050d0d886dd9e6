//! Random values go from the generated client to the generated server, and back, in every encoding.
//!
//! Each arrives as it was, by `Debug`, which shows a decimal's scale and a float's every digit. Or else the client
//! refuses it, and sends nothing.

use std::{cell::Cell, fmt::Debug};

use proptest::{
    collection::{btree_map, vec},
    option,
    prelude::*,
    sample::select,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::api::{
    DateTime, Decimal, DecimalString, File, LocalDateTime,
    client::{Client, Error, http_builder},
    types::{Load, Packet, Styled},
};

const CASES: u32 = 48;

/// `call` sends a value, and gives the parts that the handler's input must then show.
fn holds<T: Debug>(
    values: impl Strategy<Value = T>,
    call: impl AsyncFn(&Client, &T) -> Result<Vec<String>, Error>,
) {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    let server = runtime.block_on(super::server::serve());
    let http = http_builder().no_proxy().tls_certs_only([]).pool_max_idle_per_host(0).build().unwrap();
    let client = Client::builder().base_url(&server.origin).http_client(http).retries(0).build().unwrap();
    let config = Config { cases: CASES, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]));
    let arrived = Cell::new(0);
    let outcome = runner.run(&values, |value| {
        match (runtime.block_on(call(&client, &value)), server.seen.take()) {
            (Ok(parts), Some(input)) => {
                for part in parts {
                    prop_assert!(input.contains(&part), "{part} arrived as {input}");
                }
                arrived.set(arrived.get() + 1);
            }
            (Err(Error::Invalid(_)), None) => {}
            (result, input) => prop_assert!(false, "{result:?}, and the handler had {input:?}"),
        }
        Ok(())
    });
    outcome.unwrap_or_else(|error| panic!("{error}"));
    assert!(arrived.get() >= CASES / 4, "the client refused all but {}", arrived.get());
}

/// Optional fields as the input shows them.
macro_rules! optional {
    ($($name:ident),*) => { vec![$(format!("{}: Some({:?})", stringify!($name), $name)),*] };
}

/// Holds that an answer is what was sent, and gives that as the input's body.
fn echoed(sent: &impl Debug, answer: &impl Debug) -> Vec<String> {
    assert_eq!(format!("{answer:?}"), format!("{sent:?}"));
    vec![format!("body: {sent:?}")]
}

fn text() -> BoxedStrategy<String> {
    #[rustfmt::skip]
    const AWKWARD: &[&str] = &[
        ",", " ", "|", "/", ".", "..", "+", "%", "%20", "%22", "&", "=", "?", "#", ";", "[", "]", "[]", "[0]", "\r", "\n",
        "\r\n", "\t", "\0", "\"", "'", "\\", "å", "日本", "🦀", "\u{feff}", "\u{2028}", "null", "true", "1", "1.50", "[1]",
        "{}", "$file", r#"{"$file":"a"}"#, "--", "data:", "a",
    ];
    let awkward = vec(select(AWKWARD), 0..4).prop_map(|pieces| pieces.concat());
    prop_oneof![3 => "[a-z]{1,5}", 4 => awkward, 1 => vec(any::<char>(), 0..6).prop_map(String::from_iter)]
        .boxed()
}

fn texts() -> BoxedStrategy<Vec<String>> {
    prop_oneof![1 => Just(Vec::new()), 9 => vec(text(), 1..4)].boxed()
}

fn float() -> BoxedStrategy<f64> {
    prop_oneof![any::<u64>().prop_map(f64::from_bits), -1e3..1e3, select(&[0.0, -0.0, 1e21, 5e-324][..])]
        .prop_filter("JSON has no such number", |float| float.is_finite())
        .boxed()
}

fn big() -> BoxedStrategy<u64> {
    prop_oneof![any::<u64>(), Just(u64::MAX), Just(0)].boxed()
}

fn decimal() -> BoxedStrategy<Decimal> {
    let digits = prop_oneof![-(1_i128 << 95)..1 << 95, (-999_i128..999).prop_map(|digits| digits * 10)];
    let decimal = |(digits, places)| rust_decimal::Decimal::from_i128_with_scale(digits, places).into();
    (digits, prop_oneof![0_u32..4, 0_u32..=28]).prop_map(decimal).boxed()
}

fn moment() -> BoxedStrategy<DateTime> {
    let moment = |(seconds, nanos, minutes): (i64, u32, i32)| {
        let offset = chrono::FixedOffset::east_opt(minutes * 60).unwrap();
        chrono::DateTime::from_timestamp(seconds, nanos).unwrap().with_timezone(&offset)
    };
    (-60_000_000_000_i64..250_000_000_000, prop_oneof![Just(0), 0_u32..1_000_000_000], -720..840)
        .prop_map(moment)
        .boxed()
}

/// JSON text, which is the only way for a decimal to keep its digits.
fn scalars() -> BoxedStrategy<String> {
    let parts = (text(), any::<i64>(), big(), float(), decimal(), decimal(), any::<bool>(), moment());
    let json = |(text, whole, big, float, exact, quoted, flag, moment): (
        _,
        _,
        _,
        _,
        Decimal,
        Decimal,
        _,
        DateTime,
    )| {
        let others = json!({
            "text": text, "whole": whole, "big": big, "float": float, "quoted": quoted.to_string(), "flag": flag,
            "day": moment.date_naive(), "moment": moment, "local": moment.naive_local(),
        });
        format!(r#"{{"exact":{exact},{}"#, &others.to_string()[1..])
    };
    parts.prop_map(json).boxed()
}

/// Neither it nor its map is empty, since pairs of names and values cannot say that.
fn load() -> BoxedStrategy<Load> {
    let json = |value: Value| value.to_string();
    let members = vec![
        ("scalars", scalars()),
        ("rows", vec(scalars(), 1..3).prop_map(|rows| format!("[{}]", rows.join(","))).boxed()),
        ("texts", texts().prop_map(move |texts| json(json!(texts))).boxed()),
        ("labels", btree_map(text(), text(), 1..3).prop_map(move |labels| json(json!(labels))).boxed()),
        ("pair", (decimal(), text()).prop_map(|(exact, text)| format!("[{exact},{}]", json!(text))).boxed()),
        (
            "payment",
            prop_oneof![
                text().prop_map(move |number| json(json!({ "kind": "card", "number": number }))),
                decimal().prop_map(|amount| format!(r#"{{"kind":"cash","amount":{amount}}}"#)),
            ]
            .boxed(),
        ),
    ];
    let members: Vec<_> = members
        .into_iter()
        .map(|(key, value)| option::of(value.prop_map(move |value| format!(r#""{key}":{value}"#))))
        .collect();
    let members = members.prop_map(|members| members.into_iter().flatten().collect::<Vec<_>>());
    members
        .prop_filter("empty", |members| !members.is_empty())
        .prop_map(|members| read(&format!("{{{}}}", members.join(","))))
        .boxed()
}

fn read<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap()
}

fn bytes() -> BoxedStrategy<Vec<u8>> {
    prop_oneof![vec(any::<u8>(), 0..64), text().prop_map(String::into_bytes)].boxed()
}

/// A part with no name is a form's file input with nothing chosen.
fn file() -> BoxedStrategy<File> {
    let file = |(bytes, name): (Vec<u8>, String)| {
        File::new(bytes).with_name(name + "a").with_content_type("image/png")
    };
    (bytes(), text()).prop_map(file).boxed()
}

#[test]
fn in_a_path() {
    let values = (text(), big(), float(), decimal(), moment(), texts());
    holds(values, async |client, (text, big, float, exact, moment, texts)| {
        client.by_path(text, *big, *float, *exact, *moment, texts).await?;
        let numbers = format!("big: {big}, float: {float:?}, exact: {exact:?}");
        Ok(vec![format!("text: {text:?}, {numbers}, moment: {moment:?}, texts: {texts:?}")])
    });
}

#[test]
fn in_a_path_with_slashes() {
    let path = || vec(text(), 1..4).prop_map(|segments| segments.join("/"));
    holds(path(), async |client, path| {
        client.by_rest(path).await?;
        Ok(vec![format!("path: {path:?}")])
    });
    holds((path(), text()), async |client, (name, digest)| {
        client.by_both(name, digest).await?;
        Ok(vec![format!("name: {name:?}, digest: {digest:?}")])
    });
}

#[test]
fn in_headers() {
    // To HTTP, the spaces around a header's value are no part of it, and the server takes an empty one for none.
    let whole = || text().prop_filter("no value", |text| !text.is_empty() && text.trim_ascii() == text);
    holds(
        (text().prop_filter("no value", |text| !text.is_empty()), decimal()),
        async |client, (x_text, x_exact)| {
            client.by_header().x_text(x_text).x_exact(*x_exact).await?;
            Ok(optional!(x_text, x_exact))
        },
    );
    holds(vec(whole(), 1..3), async |client, x_texts| {
        client.by_header().x_texts(x_texts).await?;
        Ok(optional!(x_texts))
    });
}

#[test]
fn as_scalars_in_a_query() {
    let values = (text(), big(), float(), decimal(), moment(), vec(decimal(), 1..3));
    holds(values, async |client, (word, big, float, exact, moment, prices)| {
        let (quoted, local): (DecimalString, LocalDateTime) = ((*exact).into(), moment.naive_local());
        let call = client.by_query().word(word).big(*big).float(*float).exact(*exact).quoted(quoted);
        call.moment(*moment).local(local).prices(prices).await?;
        Ok(optional!(word, big, float, exact, quoted, moment, local, prices))
    });
}

macro_rules! in_a_query {
    ($($style:ident: $values:ident),*) => {$(
        holds($values(), async |client, $style| {
            client.by_query().$style($style).await?;
            Ok(optional!($style))
        });
    )*};
}

#[test]
fn as_lists_in_a_query() {
    in_a_query!(repeated: texts, brackets: texts, indexed: texts, commas: texts, spaces: texts, pipes: texts);
}

#[test]
fn as_objects_in_a_query() {
    in_a_query!(nested: load, dotted: load, whole: load);
}

#[test]
fn as_json() {
    holds(load(), async |client, load| Ok(echoed(load, &client.as_json(load).await?)));
}

#[test]
fn as_a_form() {
    holds(load(), async |client, load| {
        client.as_form(load).await?;
        Ok(vec![format!("body: {load:?}")])
    });
    let styled = prop_oneof![
        texts().prop_map(|texts| Styled::new().with_brackets(texts.clone()).with_indexed(texts)),
        texts().prop_map(|texts| Styled::new().with_commas(texts)),
        load().prop_map(|load| Styled::new().with_dotted(load)),
        load().prop_map(|load| Styled::new().with_quoted(load)),
    ];
    holds(styled, async |client, styled| {
        client.as_styled(styled).await?;
        Ok(vec![format!("body: {styled:?}")])
    });
}

#[test]
fn as_multipart() {
    holds((load(), file(), vec(file(), 1..3)), async |client, (load, cover, sheets)| {
        let packet =
            Packet::new().with_load(load.clone()).with_cover(cover.clone()).with_sheets(sheets.clone());
        client.as_multipart(&packet).await?;
        Ok(vec![format!("{packet:?}"), format!("{:?}", super::echo::contents(&packet))])
    });
}

#[test]
fn as_bytes_and_text() {
    holds(bytes(), async |client, bytes| {
        assert_eq!(*client.as_bytes(&File::new(bytes.clone())).await?, *bytes);
        Ok(Vec::new())
    });
    holds(text(), async |client, text| Ok(echoed(text, &client.as_text(text).await?)));
}

#[test]
fn as_lines() {
    holds(vec(load(), 0..4), async |client, loads| {
        Ok(echoed(loads, &client.as_lines(loads).stream().into_vec().await?))
    });
}

#[test]
fn as_events() {
    holds(vec(load(), 0..4), async |client, loads| {
        Ok(echoed(loads, &client.as_events(loads).stream().into_vec().await?))
    });
    // The server refuses to send a carriage return, which no event can hold.
    let words = vec(text().prop_map(|text| text.replace('\r', "")), 0..4);
    holds(words, async |client, words| Ok(echoed(words, &client.as_words(words).stream().into_vec().await?)));
}
