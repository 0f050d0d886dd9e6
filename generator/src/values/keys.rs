//! Tells a map from an object by its keys.

use crate::{
    model::Node,
    vocabulary::examples::{FILE_EXTENSIONS, LANGUAGES},
};

/// Whether the objects' keys are values in their own right: ids, dates, locales, paths.
pub(crate) fn are_data<'a>(objects: impl Iterator<Item = &'a Node> + Clone) -> bool {
    let keys = || objects.clone().flat_map(Node::members).map(|(key, _)| key.as_str());
    let Some(first) = keys().next() else { return false };
    // `it` and `no` are languages too, so it takes two different ones.
    let is_translated = || keys().all(is_locale) && keys().any(|key| key != first);
    keys().all(is_data) || is_translated() || keys().any(|key| key.starts_with('<') && key.ends_with('>'))
}

fn is_data(key: &str) -> bool {
    let count = |test: fn(&u8) -> bool| key.bytes().filter(test).count();
    let digits = count(u8::is_ascii_digit);
    let is_number_or_date = digits > 0 && count(u8::is_ascii_alphabetic) <= 2 && digits * 2 >= key.len();
    let is_id = digits >= 4 && key.len() >= 8;
    let is_address =
        key.find('@').is_some_and(|at| at > 0 && key[at..].contains('.') && !key.contains("@odata"));
    let is_file = key
        .rsplit_once('.')
        .is_some_and(|(stem, extension)| !stem.is_empty() && FILE_EXTENSIONS.contains(&extension));
    is_number_or_date
        || is_id
        || is_address
        || is_file
        || key.contains(['/', ' '])
        || (key.len() > 2 && is_locale(key))
}

fn is_locale(key: &str) -> bool {
    let (language, region) = key.split_once(['-', '_']).unwrap_or((key, "US"));
    LANGUAGES.contains(&language) && region.len() == 2 && region.bytes().all(|byte| byte.is_ascii_uppercase())
}
