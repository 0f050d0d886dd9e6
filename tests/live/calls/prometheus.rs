use prometheus_api::{client::Client, types::GetQueryQueryDataResult as Found};

use crate::{Outcome, passed};

pub async fn call(base_url: &str) -> Outcome {
    let client = Client::builder().base_url(base_url).build()?;

    let found = client.get_query("demo_temp").await?.data.unwrap().result;
    let Some(Found::Vector(samples)) = found else { panic!("{found:?}") };
    let now = samples[0].value.as_ref().unwrap().0.floor();
    let rooms =
        samples.into_iter().map(|it| format!("{} {}", it.metric.unwrap()["room"], it.value.unwrap().1));
    assert_eq!(sorted(rooms), ["attic 21.5", "cellar 12"]);
    passed(1);

    let (start, end) = ((now - 2.0).to_string(), now.to_string());
    let matrix = client.get_query_range("demo_temp", &start, &end, &1.0.into()).await?.data.unwrap();
    assert_eq!(matrix.result_type.as_deref(), Some("matrix"));
    let attic = matrix.result.unwrap().remove(0).values.unwrap();
    assert_eq!(attic, [now - 2.0, now - 1.0, now].map(|time| (time, "21.5".to_owned())));
    passed(2);

    let found = client.get_query("1+1").await?.data.unwrap().result;
    assert!(matches!(&found, Some(Found::Scalar((time, sum))) if *time >= now && sum == "2"), "{found:?}");
    passed(3);

    let series = client.get_series(&["demo_temp".into()]).await?.data.unwrap();
    assert_eq!(sorted(series.iter().map(|labels| labels["room"].clone())), ["attic", "cellar"]);
    passed(4);

    assert!(client.list_labels().await?.data.unwrap().contains(&"room".to_owned()));
    passed(5);

    assert_eq!(client.list_label_values("room").await?.data.unwrap(), ["attic", "cellar"]);
    passed(6);

    let group = client.list_rules().await?.data.unwrap().groups.unwrap().remove(0);
    assert_eq!((group.name.as_deref(), group.rules.unwrap().len()), (Some("demo"), 4));
    passed(7);

    assert!(client.get_status_buildinfo().await?.data.unwrap().version.unwrap().starts_with("2."));
    passed(8);

    assert!(!client.create_admin_tsdb_snapshot().await?.data.unwrap().name.unwrap().is_empty());
    passed(9);

    assert_eq!(client.delete_series(&["demo_junk".into()]).send().await?.status(), 204);
    passed(10);
    Ok(())
}

fn sorted(texts: impl Iterator<Item = String>) -> Vec<String> {
    let mut texts: Vec<_> = texts.collect();
    texts.sort();
    texts
}
