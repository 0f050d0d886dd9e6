//! HTTP basic authentication.

use base64::Engine as _;

use super::Credential;

pub(crate) fn decode(encoded: &str) -> Option<Credential> {
    let pair = String::from_utf8(base64::prelude::BASE64_STANDARD.decode(encoded).ok()?).ok()?;
    let (user, password) = pair.split_once(':')?;
    Some(Credential::Basic { user: user.into(), password: password.into() })
}
