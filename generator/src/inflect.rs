//! English singulars and plurals, for naming types and operations.

/// Words that are the same in both numbers.
#[rustfmt::skip]
const UNCOUNTABLE: &[&str] = &[
    "analytics", "aws", "chassis", "config", "cors", "data", "dns", "equipment", "feedback", "gps", "https",
    "info", "information", "ios", "kubernetes", "media", "metadata", "mms", "news", "os", "series", "sms",
    "software", "species", "staff", "telemetry", "tls",
];

/// Singular and plural, where the rules below would get one from the other wrong.
#[rustfmt::skip]
const IRREGULAR: &[(&str, &str)] = &[
    ("analysis", "analyses"), ("api", "apis"), ("axis", "axes"), ("child", "children"), ("cpu", "cpus"),
    ("crisis", "crises"), ("criterion", "criteria"), ("diagnosis", "diagnoses"), ("echo", "echoes"),
    ("emoji", "emojis"), ("foot", "feet"), ("gpu", "gpus"), ("half", "halves"), ("hero", "heroes"),
    ("index", "indices"), ("knife", "knives"), ("leaf", "leaves"), ("life", "lives"), ("man", "men"),
    ("matrix", "matrices"), ("menu", "menus"), ("mouse", "mice"), ("person", "people"), ("quiz", "quizzes"),
    ("shelf", "shelves"), ("sku", "skus"), ("thesis", "theses"), ("vertex", "vertices"), ("woman", "women"),
];

/// Singulars that end in `s` and take `es`, beside those in `ss`.
const ENDING_IN_S: &[&str] = &[
    "alias", "atlas", "bias", "bonus", "bus", "campus", "canvas", "census", "gas", "lens", "status", "virus",
];

/// Singulars whose final `e` looks like part of a plural ending.
#[rustfmt::skip]
const ENDING_IN_E: &[&str] = &[
    "ache", "avalanche", "cache", "calorie", "cookie", "headache", "movie", "niche", "pie", "selfie", "tie",
    "tranche", "zombie",
];

/// The name with its last word in the singular: `postal_addresses` gives `postal_address`.
pub(crate) fn singular(name: &str) -> String {
    with_last_word(name, singular_word)
}

/// The name with its last word in the plural: `SalesPerson` gives `SalesPeople`.
pub(crate) fn plural(name: &str) -> String {
    with_last_word(name, plural_word)
}

/// The last word of a name in snake case, camel case or plain words.
pub(crate) fn last_word(name: &str) -> &str {
    let mut start = 0;
    let mut letters = name.char_indices().peekable();
    let mut previous = ' ';
    while let Some((index, letter)) = letters.next() {
        // The `L` of `URLs` starts no word, but the `L` of `IDList` does.
        let ends_acronym =
            letters.peek().is_some_and(|(at, next)| next.is_lowercase() && &name[*at..] != "s");
        if !letter.is_alphanumeric() {
            start = index + letter.len_utf8();
        } else if letter.is_uppercase() && (!previous.is_uppercase() || ends_acronym) {
            start = index;
        }
        previous = letter;
    }
    &name[start..]
}

fn with_last_word(name: &str, inflect: fn(&str) -> String) -> String {
    let word = last_word(name);
    if word.len() < 2 || !word.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return name.to_owned();
    }
    let lower = word.to_ascii_lowercase();
    let inflected = inflect(&lower);
    if inflected == lower {
        return name.to_owned();
    }
    let kept = lower.bytes().zip(inflected.bytes()).take_while(|(old, new)| old == new).count();
    let mut ending = inflected[kept..].to_owned();
    if ending != "s" && word.bytes().all(|byte| byte.is_ascii_uppercase()) {
        ending.make_ascii_uppercase();
    }
    format!("{}{ending}", &name[..name.len() - word.len() + kept])
}

fn singular_word(word: &str) -> String {
    if let Some((one, _)) = IRREGULAR.iter().find(|(one, many)| word == *one || word == *many) {
        return (*one).to_owned();
    }
    let is_singular = word.len() < 3
        || UNCOUNTABLE.contains(&word)
        || ENDING_IN_S.contains(&word)
        || ["ss", "us", "sis"].iter().any(|ending| word.ends_with(ending));
    let Some(stem) = word.strip_suffix('s').filter(|_| !is_singular) else { return word.to_owned() };
    if ENDING_IN_E.contains(&stem) {
        return stem.to_owned();
    }
    if let Some(root) = stem.strip_suffix("ie") {
        return format!("{root}y");
    }
    let takes_es = |root: &&str| {
        ENDING_IN_S.contains(root)
            || ["ss", "sh", "ch", "x", "zz", "status"].iter().any(|ending| root.ends_with(ending))
    };
    stem.strip_suffix('e').filter(takes_es).unwrap_or(stem).to_owned()
}

fn plural_word(word: &str) -> String {
    if UNCOUNTABLE.contains(&word) || singular_word(word) != word {
        return word.to_owned();
    }
    if let Some((_, many)) = IRREGULAR.iter().find(|(one, _)| word == *one) {
        return (*many).to_owned();
    }
    match word.strip_suffix('y') {
        Some(root) if !root.ends_with(['a', 'e', 'o', 'u']) => format!("{root}ies"),
        _ if ["s", "sh", "ch", "x", "z"].iter().any(|ending| word.ends_with(ending)) => format!("{word}es"),
        _ => format!("{word}s"),
    }
}

/// What stays the same however a name is spelt: `Postal Addresses`, `postal_address`, `PostalAddress`.
pub(crate) fn key(name: &str) -> String {
    let mut name = singular(name.trim());
    if name.is_ascii() {
        name.retain(|c| c.is_ascii_alphanumeric());
        name.make_ascii_lowercase();
        return name;
    }
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_number_gives_the_other_and_keeps_itself() {
        let pairs = "person:people address:addresses status:statuses canvass:canvasses query:queries \
            alias:aliases cache:caches metadata:metadata box:boxes branch:branches key:keys response:responses \
            release:releases cookie:cookies size:sizes id:ids uri:uris sku:skus child:children \
            postal_address:postal_addresses SalesPerson:SalesPeople webHook:webHooks URL:URLs \
            IDList:IDLists ENTRY:ENTRIES shop:shops archive:archives 名前:名前 v2:v2";
        for (one, many) in pairs.split_whitespace().filter_map(|pair| pair.split_once(':')) {
            assert_eq!([singular(many), singular(one)], [one, one]);
            assert_eq!([plural(one), plural(many)], [many, many]);
        }
    }

    #[test]
    fn only_the_last_word_changes() {
        assert_eq!(singular("Sales Orders"), "Sales Order");
        assert_eq!(singular("shop:line-items"), "shop:line-item");
        assert_eq!(plural(""), "");
    }
}
