//! Code to copy from the pages: for each operation, a call by curl and one by the generated client.

mod curl;

use std::collections::BTreeMap;

use super::site::Site;
use crate::{
    Error,
    emit::{exchanges::Exchanges, rust::client},
    model::{AuthScheme, Operation, Server},
};

const MOCK_ADDRESS: &str = "127.0.0.1:8080";

pub(super) struct Snippets<'a> {
    site: &'a Site<'a>,
    /// By operation id. Empty where no client is generated.
    rust: BTreeMap<String, String>,
    /// Makes the `client` that they use.
    pub rust_setup: Option<String>,
    exchanges: Exchanges<'a>,
}

impl<'a> Snippets<'a> {
    pub fn new(site: &'a Site<'a>) -> Result<Self, Error> {
        let (model, options) = (site.model, site.options);
        Ok(Self {
            site,
            rust: if options.client { client::snippets(model, options)? } else { BTreeMap::new() },
            rust_setup: options.client.then(|| client::setup_snippet(model, options)).transpose()?,
            exchanges: Exchanges::new(model),
        })
    }

    /// The curl command, and the Rust.
    pub fn of(&self, operation: &Operation) -> (String, Option<String>) {
        let command = curl::command(self.site.model, operation, &self.exchanges);
        (command, self.rust.get(&operation.id).cloned())
    }

    /// Sets the variables that the snippets use.
    pub fn shell_setup(&self) -> String {
        let model = self.site.model;
        let mut setup = self.exports(|server| match model.base_url(server) {
            path if path.is_empty() || path.starts_with('/') => format!("http://{MOCK_ADDRESS}{path}"),
            url => url,
        });
        setup.push_str(match model.auth.first() {
            Some(AuthScheme::Basic) => "\nexport API_USER='your user'\nexport API_PASSWORD='your password'",
            Some(_) => "\nexport API_TOKEN='your-token'",
            None => "",
        });
        for (_, variable) in curl::credentials(model).skip(model.auth.len().min(1)) {
            setup.push_str(&format!("\nexport {variable}='your-token'"));
        }
        setup
    }

    /// Starts the mock, and points the snippets at it.
    pub fn mock_setup(&self) -> Option<String> {
        let exports =
            self.exports(|server| format!("http://{MOCK_ADDRESS}{}", self.site.model.base_path_at(server)));
        let run = "cargo run --example mock --features server";
        self.site.options.server.then(|| format!("{run} \\\n  -- --listen {MOCK_ADDRESS} &\n{exports}"))
    }

    /// A line for each base URL.
    fn exports(&self, url: impl Fn(Option<&Server>) -> String) -> String {
        let model = self.site.model;
        let servers = [None].into_iter().chain(model.servers().into_iter().map(Some));
        let export =
            |server| format!("export {}={}", curl::base_variable(model, server), curl::quoted(&url(server)));
        servers.map(export).collect::<Vec<_>>().join("\n")
    }
}
