//! An OSDI server on the stubs that specmill generates. The README says how to run it.
//!
//! A request passes from `http` through the generated router to `api`, which reads with `filter` and `hal`,
//! or changes records by the rules in `write`. Both end in `store`.

mod api;
mod filter;
mod geo;
mod hal;
mod http;
mod kind;
mod options;
mod store;
mod write;

use std::{sync::Arc, time::Duration};

use anyhow::Context as _;
use clap::Parser as _;
use tokio::{net::TcpListener, sync::oneshot};

use crate::{
    api::Api,
    hal::Urls,
    options::{Command, Options, Token},
    store::Store,
};

/// How long the requests under way may take once the server is told to stop.
const GRACE: Duration = Duration::from_secs(10);

fn main() -> anyhow::Result<()> {
    let Command::Serve(options) = Command::parse();
    tracing_subscriber::fmt().with_writer(std::io::stderr).with_target(false).init();

    let token = Token::from_environment()?;
    let store = Store::open(&options.database)
        .with_context(|| format!("cannot open the database {}", options.database.display()))?;
    let store = Arc::new(store);
    // The runtime ends first, so the store is dropped here, where waiting for its writer blocks no one.
    tokio::runtime::Runtime::new()?.block_on(serve(options, token, Arc::clone(&store)))
}

async fn serve(options: Options, token: Token, store: Arc<Store>) -> anyhow::Result<()> {
    let stop = stop_signal()?;
    let listener = TcpListener::bind(options.listen)
        .await
        .with_context(|| format!("cannot listen on {}", options.listen))?;
    let address = listener.local_addr()?;
    let urls = options.base_url.unwrap_or_else(|| Urls::local(address));

    if token.is_generated {
        println!("OSDI_API_TOKEN is not set, so the token for this run is {}", token.secret);
    }
    println!("Listening on {address}; the entry point is {}", urls.entry_point());

    let router = http::router(Api::new(store, urls, options.namespace), token.secret);
    let (drain, draining) = oneshot::channel();
    let server = axum::serve(listener, router).with_graceful_shutdown(async {
        draining.await.ok();
    });
    let deadline = async {
        stop.await;
        tracing::info!("stopping");
        drain.send(()).ok();
        tokio::time::sleep(GRACE).await;
    };
    tokio::select! {
        result = server.into_future() => result?,
        () = deadline => tracing::warn!("cut off the requests that were still under way"),
    }
    Ok(())
}

#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
