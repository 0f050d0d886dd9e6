//! The base URLs other than the API's own, as the client knows them.

use proc_macro2::TokenStream;
use quote::quote;

use super::super::operations::number;
use crate::model::{Model, Server};

/// The runtime's `SERVERS`, if the API has any.
pub(super) fn table(model: &Model, servers: &[&Server]) -> Option<TokenStream> {
    let entries = servers.iter().map(|server| {
        let (name, base_path) = (server.name(), &server.base_path);
        let trusted = server
            .origin
            .as_ref()
            .is_none_or(|other| model.origin.as_ref().is_some_and(|own| is_kin(own, other)));
        quote!(Server { name: #name, base_path: #base_path, trusted: #trusted })
    });
    (!servers.is_empty()).then(|| quote!(pub(crate) const SERVERS: &[Server] = &[#(#entries),*];))
}

/// One entry of that table.
pub(super) fn entry(servers: &[&Server], server: &Server) -> TokenStream {
    let index = number(servers.partition_point(|other| *other < server) as u64);
    quote!(&SERVERS[#index])
}

/// Whether `other` is in the domain of `own`, and as well protected: `files.example.com` for `api.example.com`.
fn is_kin(own: &str, other: &str) -> bool {
    let (Some((own_scheme, own)), Some((scheme, other))) = (own.split_once("://"), other.split_once("://"))
    else {
        return false;
    };
    let [own, other] = [own, other].map(|host| host.split(':').next().unwrap_or(host));
    let is_name = own.ends_with(|letter: char| letter.is_alphabetic());
    // `co.uk` and its like belong to nobody.
    let is_domain =
        |parent: &&str| parent.split_once('.').is_some_and(|(label, rest)| label.len() > 3 || rest.len() > 2);
    let domain = own.split_once('.').map(|(_, parent)| parent).filter(is_domain).unwrap_or(own);
    let is_inside = other.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'));
    (scheme == own_scheme || scheme == "https") && (other == own || (is_name && is_inside))
}

#[cfg(test)]
mod tests {
    use super::is_kin;

    #[test]
    fn only_the_apis_own_domain_is_trusted() {
        for (own, other, expected) in [
            ("https://api.example.com", "https://files.example.com", true),
            ("https://api.example.com", "https://example.com", true),
            ("https://example.com", "https://files.example.com:8443", true),
            ("https://api.example.com", "http://files.example.com", false),
            ("https://api.example.com", "https://notexample.com", false),
            ("https://example.com", "https://other.com", false),
            ("https://example.co.uk", "https://other.co.uk", false),
            ("http://192.0.2.1", "http://193.0.2.1", false),
        ] {
            assert_eq!(is_kin(own, other), expected, "{own} {other}");
        }
    }
}
