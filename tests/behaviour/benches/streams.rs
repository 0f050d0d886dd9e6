//! The peak memory of a generated client that reads a 1 GiB download, and 1 GiB of an endless event stream.
//!
//! `CASES=harbour cargo bench -p behaviour --profile dev --bench streams`. It reads `/proc`, so it needs Linux.

use std::{
    env, fs,
    io::{self, BufRead, BufReader, Write},
    net::TcpListener,
    process::Command,
    thread,
    time::{Duration, Instant},
};

mod api {
    include!(concat!(env!("OUT_DIR"), "/client-harbour.rs"));
}

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const GIBIBYTE: u64 = 1 << 30;
const MOST_BYTES: u64 = 50_000_000;
const EVENT_SIZE: usize = 4000;

fn main() -> Outcome {
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [role, what, origin] if role == "client" => client(what, origin),
        // `cargo test` runs benchmarks too, without this flag.
        arguments if arguments.iter().any(|argument| argument == "--bench") => {
            ["download", "events"].into_iter().try_for_each(measure)
        }
        _ => Ok(()),
    }
}

/// The client has a process to itself, so that the peak is its own.
fn measure(what: &'static str) -> Outcome {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let origin = format!("http://{}", listener.local_addr()?);
    thread::spawn(move || serve(&listener, what));
    let status = Command::new(env::current_exe()?).args(["client", what, &origin]).status()?;
    if status.success() { Ok(()) } else { Err(format!("{what} failed").into()) }
}

/// Writes as fast as the client reads. The events end only when it hangs up.
fn serve(listener: &TcpListener, what: &str) -> io::Result<()> {
    let (mut stream, _) = listener.accept()?;
    BufReader::new(&stream).lines().map_while(Result::ok).find(String::is_empty);
    if what == "download" {
        write!(stream, "HTTP/1.1 200 OK\r\ncontent-length: {GIBIBYTE}\r\n\r\n")?;
        let block = vec![0xff; 1 << 20];
        return (0..GIBIBYTE >> 20).try_for_each(|_| stream.write_all(&block));
    }
    write!(stream, "HTTP/1.1 200 OK\r\ncontent-type: text/event-stream\r\n\r\n")?;
    let name = "n".repeat(EVENT_SIZE);
    (0u64..).try_for_each(|id| {
        stream.write_all(format!("data: {{\"id\":{id},\"name\":\"{name}\"}}\n\n").as_bytes())
    })
}

#[tokio::main(flavor = "current_thread")]
async fn client(what: &str, origin: &str) -> Outcome {
    let http = api::client::http_builder().no_proxy().build()?;
    // A stream may take longer than the timeout.
    let builder = api::client::Client::builder().timeout(Duration::from_secs(5));
    let (client, start) = (builder.base_url(origin).http_client(http).build()?, Instant::now());
    let mut read = 0;
    if what == "download" {
        read = client.plans().as_png().send_streaming().await?.copy_to(tokio::io::sink()).await?;
    } else {
        let mut boats = client.arrivals().stream();
        for id in 0..GIBIBYTE.div_ceil(EVENT_SIZE as u64) {
            let boat = boats.try_next().await?.ok_or("the events ended")?;
            assert_eq!(u64::try_from(boat.id)?, id);
            read += boat.name.map_or(0, |name| name.len() as u64);
        }
    }
    let peak = peak_memory()?;
    println!("{what}: {read} bytes in {:.0?}, peak RSS {:.1} MB", start.elapsed(), peak as f64 / 1e6);
    assert!(read >= GIBIBYTE && peak < MOST_BYTES);
    Ok(())
}

fn peak_memory() -> Outcome<u64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).ok_or("no VmHWM")?;
    Ok(peak.trim().trim_end_matches(" kB").parse::<u64>()? * 1024)
}
