//! Any text to a Rust identifier, and a set of texts to identifiers that differ.

use std::{collections::HashSet, fmt::Write};

use heck::ToSnakeCase;
use proc_macro2::{Ident, Span};

/// What an identifier names, which decides its case and what stands before a leading digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Type,
    Variant,
    /// Also an argument or a method.
    Field,
    Constant,
    /// Also a file's name, so ASCII only and never raw.
    Module,
}

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop",
    "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "self", "static",
    "struct", "super", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use", "virtual",
    "where", "while", "yield",
];

/// Windows cannot hold files with these names.
const DEVICES: &[&str] = &["aux", "con", "nul", "prn"];

/// Longer symbols stand before their beginnings.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("<=", "less or equal"), (">=", "greater or equal"), ("!=", "not equal"), ("=", "equal"), ("<", "less"),
    (">", "greater"), ("!", "not"), ("+", "plus"), ("-", "minus"), ("*", "star"), ("/", "slash"),
    ("\\", "backslash"), ("@", "at"), ("#", "hash"), ("$", "dollar"), ("%", "percent"), ("&", "and"),
    ("|", "or"), ("^", "caret"), ("~", "tilde"), ("?", "question"), (".", "dot"), (",", "comma"),
    (":", "colon"), (";", "semicolon"), ("_", "underscore"), ("[]", "list"),
];

/// The identifier for a text that has no rivals.
pub(crate) fn ident(style: Style, text: &str) -> Ident {
    to_ident(&spell(style, text))
}

/// An identifier for each text, none of them `reserved` and no two alike.
///
/// Where two texts have one spelling, the earlier keeps it. The other's identifier is made from its own
/// text and not from a count, so a third rival renames neither.
pub(crate) fn distinct(style: Style, texts: &[&str], reserved: &[&str]) -> Vec<Ident> {
    let mut taken: HashSet<String> = reserved.iter().map(|&name| name.to_owned()).collect();
    let plain: Vec<Option<String>> =
        texts.iter().map(|text| Some(spell(style, text)).filter(|name| taken.insert(name.clone()))).collect();
    let settle = |(name, text): (Option<String>, &&str)| {
        let name = name.unwrap_or_else(|| {
            let mut names = alternatives(text).map(|text| spell(style, &text));
            names.find(|name| taken.insert(name.clone())).expect("there is no end to the alternatives")
        });
        to_ident(&name)
    };
    plain.into_iter().zip(texts).map(settle).collect()
}

/// An identifier without its `r#`, to build a longer one from.
pub(crate) fn bare(ident: &Ident) -> String {
    let name = ident.to_string();
    name.strip_prefix("r#").map(str::to_owned).unwrap_or(name)
}

fn to_ident(name: &str) -> Ident {
    if KEYWORDS.contains(&name) {
        Ident::new_raw(name, Span::call_site())
    } else {
        Ident::new(name, Span::call_site())
    }
}

fn alternatives(text: &str) -> impl Iterator<Item = String> {
    let upper = text.chars().any(char::is_uppercase);
    let case = match text.chars().find(|c| c.is_alphabetic()) {
        _ if !upper => "value",
        Some(first) if first.is_lowercase() => "camel",
        _ if text.chars().any(char::is_lowercase) => "title",
        _ => "upper",
    };
    // FNV-1a, because the standard hasher may change between releases.
    let hash =
        text.bytes().fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    let numbered = (u64::from(hash % 10_000)..).map(move |number| format!("{text} {number}"));
    let has_symbols = text.contains(|c: char| c.is_ascii_punctuation() && c != '_') || text.starts_with('_');
    has_symbols.then(|| name_symbols(text)).into_iter().chain([format!("{text} {case}")]).chain(numbered)
}

fn name_symbols(mut text: &str) -> String {
    let mut named = String::new();
    while let Some(next) = text.chars().next() {
        let inner_underscore = next == '_' && named.ends_with(char::is_alphanumeric);
        match SYMBOLS.iter().find(|(symbol, _)| !inner_underscore && text.starts_with(symbol)) {
            Some((symbol, name)) => {
                named.extend([" ", name, " "]);
                text = &text[symbol.len()..];
            }
            None => {
                named.push(next);
                text = &text[next.len_utf8()..];
            }
        }
    }
    named
}

fn spell(style: Style, text: &str) -> String {
    let mut words = words(style, text);
    if words.starts_with(|c: char| c.is_ascii_digit()) {
        let noun = match style {
            Style::Type => "type_",
            Style::Variant | Style::Constant => "value_",
            Style::Field | Style::Module => "n",
        };
        words.insert_str(0, noun);
    }
    match style {
        Style::Type if words == "self" => "SelfType".to_owned(),
        Style::Variant if words == "self" => "SelfValue".to_owned(),
        Style::Type | Style::Variant => upper_camel(&words),
        Style::Constant => words.to_uppercase(),
        Style::Field if matches!(&*words, "self" | "crate" | "super") => words + "_",
        Style::Module if KEYWORDS.contains(&&*words) || DEVICES.contains(&&*words) => words + "_",
        Style::Field | Style::Module => words,
    }
}

/// The text in snake case, with only letters that identifiers may have.
fn words(style: Style, text: &str) -> String {
    let signed = text.starts_with(['+', '-']) && text[1..].starts_with(|c: char| c.is_ascii_digit());
    let wordless = !text.contains(char::is_alphanumeric);
    let named;
    let text = if signed || wordless || text.starts_with(['<', '>', '=', '!']) {
        named = name_symbols(text);
        &named
    } else {
        text
    };
    let mut usable = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_ascii() || (style != Style::Module && is_identifier_letter(c)) {
            usable.push(c);
        } else if c.is_alphanumeric() || wordless {
            let _ = write!(usable, " u{:x} ", u32::from(c));
        } else {
            usable.push(' ');
        }
    }
    let words = usable.to_snake_case();
    if words.is_empty() { "empty".to_owned() } else { words }
}

/// Letters of widely used scripts that rustc takes as they are, in either case.
fn is_identifier_letter(c: char) -> bool {
    matches!(c,
        'À'..='Ö' | 'Ø'..='ö' | 'ø'..='į' | 'Ĵ'..='ķ' | 'Ĺ'..='ľ' | 'Ł'..='ň' | 'Ŋ'..='ž'
        | 'Α'..='Ρ' | 'Σ'..='Ω' | 'ά'..='ί' | 'α'..='ώ' | 'Ё'..='Ќ' | 'Ў'..='я' | 'ё'..='ќ'
        | 'ぁ'..='ん' | 'ァ'..='ヶ' | 'ー' | '一'..='龥' | '가'..='힣')
}

fn upper_camel(words: &str) -> String {
    let mut name = String::with_capacity(words.len());
    for word in words.split('_') {
        let mut letters = word.chars();
        let Some(first) = letters.next() else { continue };
        // `1.5` must not read as `15`.
        if first.is_ascii_digit() && name.ends_with(|c: char| c.is_ascii_digit()) {
            name.push('_');
        }
        name.extend(first.to_uppercase().chain(letters));
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    fn all(style: Style, texts: &[&str]) -> String {
        distinct(style, texts, &[]).iter().map(Ident::to_string).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn fields_are_snake_case_identifiers() {
        let texts = ["type", "gen", "self", "2fa", "@odata.type", "page[size]", "_links", "+1", "名前", ""];
        assert_eq!(
            all(Style::Field, &texts),
            "r#type r#gen self_ n2fa odata_type page_size links plus_1 名前 empty"
        );
    }

    #[test]
    fn variants_name_their_symbols() {
        let texts = ["=", "<", ">=", "1.5", "15", "self", "name", "-name", "👍"];
        assert_eq!(
            all(Style::Variant, &texts),
            "Equal Less GreaterOrEqual Value1_5 Value15 SelfValue Name MinusName U1f44d"
        );
    }

    #[test]
    fn a_third_rival_renames_neither_of_the_others() {
        assert_eq!(all(Style::Field, &["foo_bar", "fooBar"]), "foo_bar foo_bar_camel");
        assert_eq!(
            all(Style::Field, &["foo_bar", "FooBar", "fooBar"]),
            "foo_bar foo_bar_title foo_bar_camel"
        );
    }

    #[test]
    fn modules_are_portable_file_names() {
        assert_eq!(all(Style::Module, &["mod", "aux", "频道"]), "mod_ aux_ u9891_u9053");
    }
}
