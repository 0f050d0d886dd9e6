//! Each case has a client of its own type, so only a macro can set them all up.

/// The builder of a case's client, for a `Script`. It reads no proxy settings and no certificates.
#[allow(unused_macros, reason = "`CASES` may leave out the tests that use it")]
macro_rules! client_for {
    ($($api:ident)::+, $script:expr) => {
        $($api)::+::client::Client::builder()
            .base_url(&$script.origin)
            .http_client($($api)::+::client::http_builder().no_proxy().tls_certs_only([]).build().unwrap())
    };
}
