//! What a config says about reading the pages.

use super::{codes::all_codes, habits::Habits};
use crate::{
    Error,
    config::{Config, required_route},
    extract,
    vocabulary::Vocabulary,
};

/// Finds the faults that show without the pages, and gives what the config says about reading them.
pub(super) fn reading_options(config: &Config, habits: &mut Habits) -> Result<extract::Options, Error> {
    let mut errors = config.package.faults();
    errors.append(&mut habits.errors);
    let reading = std::mem::take(&mut habits.settings);
    let mut options = extract::Options { fallback_title: "API".to_owned(), reading, ..Default::default() };
    for (key, words) in &config.vocabulary {
        if !Vocabulary::keys().any(|known| known == &**key) {
            errors.push(key.unknown("there is no word list", Vocabulary::keys()));
        }
        words.iter().for_each(|word| options.vocabulary.add(key, word));
    }
    for allowance in &config.allow {
        let names = || all_codes().map(|code| code.name);
        if !names().any(|name| name == &*allowance.code) {
            errors.push(allowance.code.unknown("no finding has the code", names()));
        }
    }
    for (wrong, right) in &config.routes {
        match required_route(wrong).and_then(|wrong| Ok((wrong, required_route(right)?))) {
            Ok(correction) => options.route_corrections.push(correction),
            Err(error) => errors.push(error),
        }
    }
    Error::all(errors).map(|()| options)
}
