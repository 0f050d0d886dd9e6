//! How the server copes with ten times the people.
//!
//! ```text
//! cargo bench -p osdi-server --bench people -- "$PWD/people.csv"
//! ```
//!
//! One server is given OSDI's sample file through the signup helper, and a second ten copies of it. Reads then
//! alternate between the two, so that whatever else the machine is doing weighs on both alike.

#[allow(dead_code, reason = "shared with the tests")]
#[path = "../tests/server/harness.rs"]
mod harness;

use std::{
    collections::HashMap,
    env, fs,
    sync::Arc,
    time::{Duration, Instant},
};

use anyhow::{Context as _, Result, ensure};
use osdi::types::{EmailAddress, Person, PersonBirthdate, PersonSignupHelper, PostalAddress};
use reqwest::Method;
use tokio::task::JoinSet;

use crate::harness::Server;

const CONNECTIONS: usize = 16;
const SAMPLES: usize = 2000;
const WARM_UP: usize = 200;

type Row = HashMap<String, String>;

struct Loaded {
    server: Server,
    /// The id and email address from each signup.
    people: Vec<(String, String)>,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    // `cargo test --all-targets` runs this too, without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let path =
        env::args().skip(1).find(|argument| argument != "--bench").context("give the path of people.csv")?;
    let mut file =
        csv::Reader::from_path(&path).with_context(|| format!("cannot read {path}; is it absolute?"))?;
    let rows: Arc<[Row]> = file.deserialize().collect::<Result<_, _>>()?;

    println!("| Signups | People | Signups a second | p50 | p99 |\n|---|---|---|---|---|");
    let servers = [load(&rows, 1).await?, load(&rows, 10).await?];

    println!("\n| Read | Small p50 | Small p99 | Large p50 | Large p99 | Ratio of p50 | Ratio of p99 |");
    println!("|---|---|---|---|---|---|---|");
    compare("one person", &servers, |id, _| format!("people/{id}")).await?;
    compare("the first page", &servers, |_, _| "people".to_owned()).await?;
    compare("`email_address` filter", &servers, |_, address| {
        let filter = format!("email_address eq '{}'", address.replace('\'', "''"));
        form_urlencoded::Serializer::for_suffix("people?".to_owned(), "people?".len())
            .append_pair("filter", &filter)
            .finish()
    })
    .await?;

    let [small, large] =
        servers.each_ref().map(|loaded| peak_memory(&loaded.server).unwrap_or("unknown".into()));
    println!("\nPeak resident memory: {small} and {large}.");
    Ok(())
}

async fn load(rows: &Arc<[Row]>, copies: usize) -> Result<Loaded> {
    let (server, count, start) = (Server::start(), rows.len() * copies, Instant::now());
    let mut connections = JoinSet::new();
    for first in 0..CONNECTIONS {
        let (client, rows) = (server.client(), Arc::clone(rows));
        connections.spawn(async move {
            let mut done = Vec::new();
            for n in (first..count).step_by(CONNECTIONS) {
                let row = &rows[n % rows.len()];
                // The file repeats addresses, and those rows would be merged into one person.
                let address = row["Email"].replace('@', &format!("+{n}@"));
                let signup = PersonSignupHelper::default().with_person(person(row, &address)?);
                let start = Instant::now();
                let identifiers = client.person_signup_helper(&signup).await?.identifiers.unwrap_or_default();
                let (_, id) =
                    identifiers.first().and_then(|own| own.split_once(':')).context("no identifier")?;
                done.push(((id.to_owned(), address), start.elapsed()));
            }
            anyhow::Ok(done)
        });
    }
    let done = connections.join_all().await.into_iter().collect::<Result<Vec<_>>>()?;
    let rate = count as f64 / start.elapsed().as_secs_f64();
    let (people, times) = done.into_iter().flatten().unzip();
    let ([p50, p99], total) = (percentiles(times), server.total("people").await);
    println!("| {count} | {total} | {rate:.0} | {p50:.2} ms | {p99:.2} ms |");
    Ok(Loaded { server, people })
}

fn person(row: &Row, email: &str) -> Result<Person> {
    let birthdate = PersonBirthdate::default()
        .with_year(row["YoB"].parse::<i64>()?)
        .with_month(row["MoB"].parse::<i64>()?)
        .with_day(row["DoB"].parse::<i64>()?);
    let home = PostalAddress::default()
        .with_address_lines([row["Address"].clone()])
        .with_locality(&row["City"])
        .with_region(&row["State"])
        .with_postal_code(&row["Zip"]);
    Ok(Person::default()
        .with_given_name(&row["First"])
        .with_additional_name(&row["Middle"])
        .with_family_name(&row["Last"])
        .with_birthdate(birthdate)
        .with_postal_addresses([home])
        .with_email_addresses([EmailAddress::default().with_address(email)])
        .with_custom_fields([("household".to_owned(), Some(row["Household ID"].clone()))]))
}

/// Times one request at a time, each about another person, from sending it to its last byte.
async fn compare(name: &str, servers: &[Loaded; 2], target: fn(&str, &str) -> String) -> Result<()> {
    let mut times = [Vec::new(), Vec::new()];
    for n in 0..WARM_UP + SAMPLES {
        // Each goes first half the time.
        for index in [n % 2, 1 - n % 2] {
            let (Loaded { server, people }, times) = (&servers[index], &mut times[index]);
            // A large prime step visits people all over the database.
            let (id, address) = &people[n * 104_729 % people.len()];
            let (request, start) = (server.request(Method::GET, &target(id, address)), Instant::now());
            let body = request.send().await?.error_for_status()?.text().await?;
            times.extend((n >= WARM_UP).then(|| start.elapsed()));
            ensure!(body.contains("\"family_name\""), "{name} found no one: {body}");
        }
    }
    let [[small50, small99], [large50, large99]] = times.map(percentiles);
    let (ratio50, ratio99) = (large50 / small50, large99 / small99);
    println!(
        "| {name} | {small50:.2} ms | {small99:.2} ms | {large50:.2} ms | {large99:.2} ms | {ratio50:.2} | {ratio99:.2} |"
    );
    Ok(())
}

/// The median and the 99th percentile, in milliseconds.
fn percentiles(mut times: Vec<Duration>) -> [f64; 2] {
    times.sort_unstable();
    [50, 99].map(|percent| times[times.len() * percent / 100].as_secs_f64() * 1000.0)
}

/// Only Linux tells.
fn peak_memory(server: &Server) -> Option<String> {
    let status = fs::read_to_string(format!("/proc/{}/status", server.process.id())).ok()?;
    let kilobytes: f64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(format!("{:.1} MB", kilobytes * 1024.0 / 1e6))
}
