//! Security schemes, and who may call an operation.

use super::{Object, Set, names::spell, object, schemas::code};
use crate::model::{Access, AuthScheme, Model};

pub(super) fn schemes(model: &Model) -> Object {
    model
        .auth
        .iter()
        .chain(&model.also_auth)
        .map(|scheme| (name(scheme), definition(scheme).into()))
        .collect()
}

/// Any one is enough, and each names all that must be sent together.
pub(super) fn requirements(model: &Model) -> Vec<Object> {
    let with_others = |scheme: Option<&AuthScheme>| {
        let schemes = scheme.into_iter().chain(&model.also_auth);
        schemes.map(|scheme| (name(scheme), Vec::<Object>::new().into())).collect()
    };
    match &model.auth[..] {
        [] if !model.also_auth.is_empty() => vec![with_others(None)],
        schemes => schemes.iter().map(|scheme| with_others(Some(scheme))).collect(),
    }
}

/// Scopes and roles are extensions: OpenAPI 3.0 has scopes for OAuth flows alone, and neither version has roles.
pub(super) fn restrict(operation: &mut Object, access: &Access, model: &Model) {
    let mut alternatives = if access.open { requirements(model) } else { Vec::new() };
    if !alternatives.is_empty() {
        alternatives.push(Object::new());
        operation.set("security", alternatives);
    }
    operation.set_filled("x-scopes", access.scopes.clone());
    operation.set_filled("x-role", access.role.clone());
}

/// The same as the extensions, for readers whose viewer hides those.
pub(super) fn sentence(access: &Access) -> String {
    let scopes: Vec<_> = access.scopes.iter().map(|scope| code(scope)).collect();
    let scopes = (!scopes.is_empty()).then(|| format!("the scope {}", scopes.join(" or ")));
    let role = access.role.as_ref().map(|role| format!("the role {}", code(role)));
    let needs: Vec<_> = scopes.into_iter().chain(role).collect();
    if needs.is_empty() { String::new() } else { format!("Needs {}.", needs.join(" and ")) }
}

fn name(scheme: &AuthScheme) -> String {
    match scheme {
        AuthScheme::Bearer => "bearer".to_owned(),
        AuthScheme::Basic => "basic".to_owned(),
        AuthScheme::Header(name) => format!("header_{}", spell(name)),
        AuthScheme::Query(name) => format!("query_{}", spell(name)),
        AuthScheme::Prefixed(word) => format!("authorization_{}", spell(word)),
        AuthScheme::Cookie(name) => format!("cookie_{}", spell(name)),
    }
}

fn definition(scheme: &AuthScheme) -> Object {
    let http = |scheme: &str| object([("type", "http".into()), ("scheme", scheme.into())]);
    let key = |location: &str, name: &str| {
        object([("type", "apiKey".into()), ("in", location.into()), ("name", name.into())])
    };
    match scheme {
        AuthScheme::Bearer => http("bearer"),
        AuthScheme::Basic => http("basic"),
        AuthScheme::Header(name) => key("header", name),
        AuthScheme::Query(name) => key("query", name),
        AuthScheme::Prefixed(word) => {
            let mut definition = key("header", "Authorization");
            definition.set("description", format!("The word {}, a space, and the token.", code(word)));
            definition.set("x-prefix", word.as_str());
            definition
        }
        AuthScheme::Cookie(name) => key("cookie", name),
    }
}
