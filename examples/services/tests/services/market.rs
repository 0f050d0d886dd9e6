use std::sync::Arc;

use hypemarket::{
    File,
    client::{Client, Error, http_builder},
    types::{
        CreateOrganizationFields, CreateOrganizationRequest, Organization, UpdateOrganizationFields,
        UpdateOrganizationRequest,
    },
};
use serde_json::{Value, json};
use services_example::market::{Market, Role};

struct Running {
    market: Arc<Market>,
    base_url: String,
}

impl Running {
    async fn start() -> Self {
        let market =
            Market::default().with_token("first", "first", "write").with_token("first-read", "first", "read");
        let market = Arc::new(market.with_token("second", "second", "write"));
        Self { base_url: super::listen(market.router()).await, market }
    }

    fn client(&self, token: &str) -> Client {
        let http = http_builder().no_proxy().build().unwrap();
        Client::builder().base_url(&self.base_url).token(token).http_client(http).build().unwrap()
    }

    async fn create(&self) -> Organization {
        self.client("first").create_organization(&new(CreateOrganizationFields::new("Soap"))).await.unwrap()
    }
}

fn new(fields: CreateOrganizationFields) -> CreateOrganizationRequest {
    CreateOrganizationRequest::new(fields)
}

fn change(fields: UpdateOrganizationFields) -> UpdateOrganizationRequest {
    UpdateOrganizationRequest::new().with_organization(fields)
}

fn rename(name: &str) -> UpdateOrganizationRequest {
    change(UpdateOrganizationFields::new().with_name(name))
}

#[tokio::test]
async fn the_creator_becomes_the_owner() {
    let running = Running::start().await;
    let body = new(CreateOrganizationFields::new("Soap"));
    let created = running.client("first").create_organization(&body).send().await.unwrap();
    assert_eq!((created.status().as_u16(), &*created.body.name), (201, "Soap"));
    let members = running.market.account(&created.body.id, |account| account.members.clone()).unwrap();
    assert_eq!(members, [("first".to_owned(), Role::Owner)].into());
}

#[tokio::test]
async fn a_read_token_cannot_write() {
    let running = Running::start().await;
    let (id, reader) = (running.create().await.id, running.client("first-read"));
    assert_eq!(reader.show_organization(&id).await.unwrap().name, "Soap");
    assert!(matches!(reader.update_organization(&id, &rename("Tea")).await, Err(Error::Unauthorized(_))));
    assert!(matches!(running.client("unknown").show_organization(&id).await, Err(Error::Unauthorized(_))));
}

#[tokio::test]
async fn each_operation_needs_its_role() {
    let running = Running::start().await;
    let (id, second) = (running.create().await.id, running.client("second"));
    let join =
        |role| running.market.account(&id, |account| account.members.insert("second".into(), role)).unwrap();
    assert!(matches!(second.show_organization(&id).await, Err(Error::NotFound(_))));
    assert_eq!(second.list_organizations().await.unwrap(), []);
    join(Role::Member);
    second.show_organization(&id).await.unwrap();
    assert!(matches!(second.update_organization(&id, &rename("Tea")).await, Err(Error::Forbidden(_))));
    join(Role::Admin);
    assert_eq!(second.update_organization(&id, &rename("Tea")).await.unwrap().name, "Tea");
    assert!(matches!(second.delete_organization(&id).await, Err(Error::Forbidden(_))));
}

#[tokio::test]
async fn an_unchanged_organization_is_not_sent_again() {
    let running = Running::start().await;
    let (id, client) = (running.create().await.id, running.client("first"));
    let held = client.show_organization(&id).send().await.unwrap();
    let refresh = || client.show_organization(&id).if_none_match(held.etag().unwrap());
    assert!(refresh().await.unwrap().is_none());
    client.update_organization(&id, &rename("Tea")).await.unwrap();
    assert_eq!(refresh().await.unwrap().unwrap().body.name, "Tea");
}

#[tokio::test]
async fn a_stream_walks_every_page() {
    let client = Running::start().await.client("first");
    let names: Vec<String> = (0..52).map(|number| format!("Shop {number}")).collect();
    for name in &names {
        client.create_organization(&new(CreateOrganizationFields::new(name))).await.unwrap();
    }
    assert_eq!(client.list_organizations().page(3).await.unwrap().len(), 2);
    let all = client.list_organizations().stream().into_vec().await.unwrap();
    assert_eq!(all.into_iter().map(|organization| organization.name).collect::<Vec<_>>(), names);
}

#[tokio::test]
async fn a_logo_is_uploaded_and_purged() {
    let running = Running::start().await;
    let (id, client) = (running.create().await.id, running.client("first"));
    let stored = || running.market.account(&id, |account| account.logo.clone()).unwrap();
    let logo = File::new(*b"\x89PNG\r\n\x1a\n").with_name("logo.png").with_content_type("image/png");

    let upload = change(UpdateOrganizationFields::new().with_name("Tea").with_logo(logo.clone()));
    let uploaded = client.update_organization(&id, &upload).await.unwrap();
    assert_eq!((&*uploaded.name, uploaded.logo_url.is_some(), stored()), ("Tea", true, Some(logo)));

    let purge = change(UpdateOrganizationFields::new().with_purge_logo("1"));
    assert_eq!((client.update_organization(&id, &purge).await.unwrap().logo_url, stored()), (None, None));
}

#[tokio::test]
async fn a_value_outside_the_enum_gets_422_with_its_path() {
    let client = Running::start().await.client("first");
    let body =
        serde_json::from_value(json!({ "organization": { "name": "Soap", "privacy_setting": "secret" } }));
    let Err(Error::Unprocessable(answer)) = client.create_organization(&body.unwrap()).await else {
        panic!()
    };
    assert_eq!(answer.json::<Value>().unwrap()["field"], "organization.privacy_setting");
}

#[tokio::test]
async fn a_delete_waits_for_the_last_campaign() {
    let running = Running::start().await;
    let (id, client) = (running.create().await.id, running.client("first"));
    running.market.account(&id, |account| account.campaigns = 1).unwrap();
    assert!(matches!(client.delete_organization(&id).await, Err(Error::Unprocessable(_))));
    running.market.account(&id, |account| account.campaigns = 0).unwrap();
    assert_eq!(client.delete_organization(&id).send().await.unwrap().status(), 204);
    assert!(matches!(client.show_organization(&id).await, Err(Error::NotFound(_))));
}
