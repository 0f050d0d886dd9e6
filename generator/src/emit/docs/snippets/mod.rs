//! Code to copy from the pages: for each operation, a call by curl and one by the generated client.

mod curl;
mod sample;

use std::collections::BTreeMap;

use super::site::Site;
use crate::model::{AuthScheme, Operation};

const MOCK_ADDRESS: &str = "127.0.0.1:8080";

pub(super) struct Snippets<'a> {
    site: &'a Site<'a>,
    /// By operation id. Empty where no client is generated.
    rust: BTreeMap<String, String>,
}

impl<'a> Snippets<'a> {
    pub fn new(site: &'a Site<'a>) -> Self {
        Self { site, rust: BTreeMap::new() }
    }

    /// The curl command, and the Rust.
    pub fn of(&self, operation: &Operation) -> (String, Option<String>) {
        let command = curl::command(self.site.model, operation, self.site.examples_of_operation(operation));
        (command, self.rust.get(&operation.id).cloned())
    }

    /// Sets the variables that the curl commands use.
    pub fn shell_setup(&self) -> String {
        let model = self.site.model;
        let origin = model.origin.clone().unwrap_or_else(|| format!("http://{MOCK_ADDRESS}"));
        let mut setup = format!("export BASE_URL={}", curl::quoted(&(origin + &model.base_path)));
        setup.push_str(match model.auth.first() {
            Some(AuthScheme::Basic) => "\nexport API_USER='your user'\nexport API_PASSWORD='your password'",
            Some(_) => "\nexport API_TOKEN='your-token'",
            None => "",
        });
        setup
    }

    /// Starts the mock, and points the curl commands at it.
    pub fn mock_setup(&self) -> Option<String> {
        let url = curl::quoted(&format!("http://{MOCK_ADDRESS}{}", self.site.model.base_path));
        let run = "cargo run --example mock --features server";
        self.site
            .options
            .server
            .then(|| format!("{run} \\\n  -- --listen {MOCK_ADDRESS} &\nexport BASE_URL={url}"))
    }

    /// Makes the `client` that the Rust snippets use.
    pub fn rust_setup(&self) -> Option<String> {
        None
    }
}
