//! Calls 6 to 8 use a client with a config. The page describes only an older form of manifest, and gives tags no type.

use configured_api::types::{Blob, Image};
use registry_api::{
    File,
    client::{Client, reqwest::Method},
};

use crate::{Outcome, passed};

const LAYER: (&[u8], &str) = (
    &[0x1f, 0x8b, 0x08, 0x00, 0xff, 0xfe, 0x00, 0x01],
    "sha256:6dd7acd9244f859e9f76bffe75d9a432a08c671b9200b3c941ff91549e453c90",
);
const SETTINGS: (&[u8], &str) =
    (b"{}", "sha256:44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a");

pub async fn call(base_url: &str) -> Outcome {
    let client = Client::builder().base_url(base_url).build()?;
    let configured = configured_api::client::Client::builder().base_url(base_url).build()?;
    let blob = |kind: &str, (bytes, digest): (&[u8], &str)| {
        let media_type = format!("application/vnd.docker.{kind}");
        Blob::new().with_media_type(media_type).with_size(bytes.len() as i64).with_digest(digest)
    };
    let image = Image::new()
        .with_schema_version(2)
        .with_media_type("application/vnd.docker.distribution.manifest.v2+json")
        .with_config(blob("container.image.v1+json", SETTINGS))
        .with_layers([blob("image.rootfs.diff.tar.gzip", LAYER)]);

    let version = client.get_base().send().await?;
    assert!(version.status() == 200 && version.body.as_object().is_some_and(|members| members.is_empty()));
    passed(1);

    for name in ["app", "team/app"] {
        for (bytes, digest) in [LAYER, SETTINGS] {
            let started = client.create_blob_upload(name, &File::default()).without_body().send().await?;
            assert_eq!(started.status(), 202);
            let finish =
                client.request(Method::PUT, started.location().unwrap()).with_query("digest", digest);
            assert_eq!(finish.with_raw_body("application/octet-stream", bytes).send().await?.status(), 201);
        }
        configured.update_manifest(name, "v1", &image).await?;
    }
    passed(2);
    passed(3);

    assert_eq!(client.head_blob("app", LAYER.1).send().await?.header("content-length"), Some("8"));
    passed(4);

    assert_eq!(client.fetch_blob("team/app", LAYER.1).await?, LAYER.0);
    passed(5);

    let stored = configured.update_manifest("app", "v2", &image).send().await?;
    assert_eq!(stored.status(), 201);
    passed(6);

    assert_eq!(configured.get_manifest("app", "v1").await?, image);
    passed(7);

    let list = configured.get_tag_list("app").await?;
    let mut tags: Vec<String> = list.tags.unwrap();
    tags.sort();
    assert_eq!(format!("{} {tags:?}", list.name.unwrap()), r#"app ["v1", "v2"]"#);
    passed(8);

    assert_eq!(client.get_catalog().await?.repositories.unwrap(), ["app", "team/app"]);
    assert_eq!(client.get_catalog().n(1).stream().into_vec().await?, ["app", "team/app"]);
    passed(9);

    let digest = stored.header("docker-content-digest").unwrap();
    assert_eq!(client.delete_manifest("app", digest).send().await?.status(), 202);
    passed(10);
    Ok(())
}
