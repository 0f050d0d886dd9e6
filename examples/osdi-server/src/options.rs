//! The command line and the environment.

use std::{env, net::SocketAddr, path::PathBuf};

use anyhow::ensure;
use uuid::Uuid;

use crate::hal::Urls;

/// An OSDI server for a small campaign.
#[derive(clap::Parser)]
#[command(version)]
pub enum Command {
    /// Serve the API at /api/v1 and its documentation at /docs
    #[command(
        after_help = "The API token is read from OSDI_API_TOKEN. If that is not set, one is made and printed."
    )]
    Serve(Options),
}

#[derive(clap::Args)]
pub struct Options {
    /// The address and port to listen on
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    pub listen: SocketAddr,

    /// The SQLite file, which is created if it is missing
    #[arg(long, value_name = "FILE", default_value = "osdi.db")]
    pub database: PathBuf,

    /// Where clients reach the server, such as https://osdi.example.org [default: http://ADDRESS]
    #[arg(long, value_name = "URL")]
    #[allow(rustdoc::bare_urls, reason = "this is the text of --help")]
    pub base_url: Option<Urls>,

    /// The `system` in the `system:id` identifiers that the server assigns
    #[arg(long, value_name = "NAME", default_value = "osdi_server", value_parser = namespace)]
    pub namespace: String,
}

fn namespace(text: &str) -> Result<String, &'static str> {
    let is_name = !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c));
    is_name.then(|| text.to_owned()).ok_or("use only letters, digits, `_`, `-` and `.`")
}

/// The one API token. It is no option, because other users of a machine can read command lines.
pub struct Token {
    pub secret: String,
    pub is_generated: bool,
}

impl Token {
    pub fn from_environment() -> anyhow::Result<Self> {
        let value = env::var_os("OSDI_API_TOKEN").unwrap_or_default();
        let secret = value.to_string_lossy().trim().to_owned();
        if secret.is_empty() {
            return Ok(Self { secret: Uuid::new_v4().simple().to_string(), is_generated: true });
        }
        ensure!(
            secret.chars().all(|c| c.is_ascii_graphic()),
            "OSDI_API_TOKEN travels in a header, so it must be printable ASCII without spaces"
        );
        Ok(Self { secret, is_generated: false })
    }
}
