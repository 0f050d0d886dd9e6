//! The crates that generated code may name, and which of them it does.

use std::collections::{BTreeMap, BTreeSet};

use super::module::Printed;

/// A crate on crates.io.
#[derive(Debug)]
pub(super) struct Known {
    pub name: &'static str,
    pub version: &'static str,
    pub default_features: bool,
    /// Those that every use needs. A module asks for others with `crate_features`.
    pub features: &'static [&'static str],
}

const fn known(name: &'static str, version: &'static str, features: &'static [&'static str]) -> Known {
    Known { name, version, default_features: true, features }
}

const fn minimal(name: &'static str, version: &'static str, features: &'static [&'static str]) -> Known {
    Known { name, version, default_features: false, features }
}

/// Each version is the oldest that `tests/floors.rs` builds with.
const KNOWN: &[Known] = &[
    minimal("axum", "0.8", &[]),
    minimal("base64", "0.23", &["std"]),
    minimal("chrono", "0.4.38", &["serde", "std"]),
    known("form_urlencoded", "1.2", &[]),
    known("futures-core", "0.3.31", &[]),
    known("http-body-util", "0.1.2", &[]),
    known("httpdate", "1", &[]),
    known("multer", "3", &[]),
    known("percent-encoding", "2.3", &[]),
    // reqwest's own crypto provider. ring compiles faster, but rustls deprecates it, and panics beside the other.
    minimal("reqwest", "0.13", &["rustls"]),
    minimal("rust_decimal", "1.36", &["std"]),
    known("serde", "1.0.194", &["derive"]),
    // Without this feature, one float in nine changes on reading.
    known("serde_json", "1.0.118", &["float_roundtrip"]),
    known("tokio", "1.28.1", &[]),
];

/// What the code needs of one crate.
#[derive(Debug)]
pub(super) struct Need {
    pub known: &'static Known,
    pub features: BTreeSet<&'static str>,
    /// Code that no Cargo feature hides names it.
    pub always: bool,
    /// The Cargo features whose code names it.
    pub wanted_by: BTreeSet<&'static str>,
}

/// By the crate's name.
pub(super) type Needs = BTreeMap<&'static str, Need>;

/// Adds the crates that a module and its children name. `gate` is the features that hide its parent.
pub(super) fn collect(module: &Printed, gate: &'static [&'static str], needs: &mut Needs) {
    let gate = if module.features.is_empty() { gate } else { module.features };
    for known in KNOWN {
        let asked = || module.crate_features.iter().filter(|(name, _)| *name == known.name);
        let path = known.name.replace('-', "_");
        let is_child = module.children.iter().any(|child| child.name == path);
        if (module.roots.contains(&path) && !is_child) || asked().next().is_some() {
            let need = needs.entry(known.name).or_insert_with(|| Need {
                known,
                features: known.features.iter().copied().collect(),
                always: false,
                wanted_by: BTreeSet::new(),
            });
            need.features.extend(asked().map(|(_, feature)| *feature));
            need.always |= gate.is_empty();
            need.wanted_by.extend(gate);
        }
    }
    module.children.iter().for_each(|child| collect(child, gate, needs));
}
