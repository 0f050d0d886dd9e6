//! A server that checks each request against the reference and answers with the reference's examples.
//!
//! `cargo run --example mock --features server -- --listen 127.0.0.1:8080`

use std::process::ExitCode;


const USAGE: &str = "usage: mock [--listen ADDRESS:PORT] [--verbatim]

  --listen    where to serve (127.0.0.1:8080); port 0 takes a free one
  --verbatim  leave links as the examples have them, instead of leading them here";

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let (mut address, mut mock) = ("127.0.0.1:8080".to_owned(), Mock { verbatim: false });
    let arguments = std::env::args().skip(1);
    let mut arguments = arguments.flat_map(|text| text.splitn(2, '=').map(str::to_owned).collect::<Vec<_>>()).peekable();
    while let Some(argument) = arguments.next() {
        match &*argument {
            "--listen" if arguments.peek().is_some() => address = arguments.next().unwrap_or_default(),
            "--verbatim" => mock.verbatim = true,
            "--help" | "-h" => {
                println!("{USAGE}");
                return ExitCode::SUCCESS;
            }
            _ => {
                eprintln!("cannot use `{argument}`\n{USAGE}");
                return ExitCode::from(2);
            }
        }
    }
    let serve = async {
        let listener = tokio::net::TcpListener::bind(&address).await?;
        println!("listening on http://{}{}", listener.local_addr()?, server::BASE_PATH);
        axum::serve(listener, mock.into_router()).await
    };
    if let Err(error) = serve.await {
        eprintln!("cannot serve on {address}: {error}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

/// Implements every resource. It stores nothing, and takes any credential as good.
pub struct Mock {
    /// Leave links as the examples have them.
    pub verbatim: bool,
}

impl Mock {
    /// The whole API, open to pages of any origin.
    pub fn into_router(self) -> axum::Router {
        let no_such_path = || async { server::Error::not_found("there is no such path") };
        let router = serve(self.into()).cors(server::Cors::AllOperations).into_router();
        router.fallback(no_such_path)
    }
}
