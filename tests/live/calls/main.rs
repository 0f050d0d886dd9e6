//! Makes the ten calls of the server that its argument names, and prints the number of each that was right.

mod node_red;
mod prometheus;
mod registry;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn passed(call: u8) {
    println!("{call}");
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Outcome {
    let base_url = std::env::var("BASE_URL")?;
    match &*std::env::args().nth(1).unwrap_or_default() {
        "prometheus" => prometheus::call(&base_url).await,
        "registry" => registry::call(&base_url).await,
        "node-red" => node_red::call(&base_url).await,
        other => Err(format!("no server is called {other:?}").into()),
    }
}
