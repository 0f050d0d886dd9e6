use std::sync::Arc;

use cam::{
    client::{Client, Error, http_builder},
    types::{self, Instance, Organization, OrganizationUpdate, Provider, Workspace},
};
use services_example::cloud::{Cloud, Tenant, User};

/// A client with this token. `admin` and `member` are in the organization `north`, and `outsider` is not.
async fn start(token: &str) -> (Client, Arc<Cloud>) {
    let users = [("admin", "north"), ("member", "north"), ("outsider", "south")];
    let users =
        users.map(|(name, of)| (name.to_owned(), User { name: name.into(), organization: of.into() }));
    let organization = Organization::new().with_name("north").with_updated("2026-02-03 08:30:00.000000");
    let north = Tenant {
        organization: organization.with_release("4.0").with_administrators(["admin".to_owned()]),
        boxes: vec![types::Box::new().with_name("a box")],
        instances: vec![Instance::new().with_name("an instance")],
        providers: vec![Provider::new().with_name("a provider")],
        workspaces: vec![Workspace::new().with_name("a workspace")],
        queued_syncs: 0,
    };
    let cloud = Cloud::new(users.into(), [("north".to_owned(), north)].into());
    let (base_url, http) = (super::listen(cloud.router()).await, http_builder().no_proxy().build().unwrap());
    (Client::builder().base_url(base_url).token(token).http_client(http).build().unwrap(), cloud)
}

#[tokio::test]
async fn the_bearer_token_and_the_release_header_are_sent_and_demanded() {
    let (client, _) = start("member").await;
    assert_eq!(client.get_organization("north").await.unwrap().name.unwrap(), "north");

    let url = client.base_url().join("/services/organizations/north").unwrap();
    let plain = || http_builder().no_proxy().build().unwrap().get(url.clone());
    let release = ("ElasticBox-Release", "4.0");
    assert_eq!(
        plain().bearer_auth("member").header(release.0, release.1).send().await.unwrap().status(),
        200
    );
    assert_eq!(plain().header(release.0, release.1).send().await.unwrap().status(), 401);
    let refused = plain().bearer_auth("member").send().await.unwrap();
    assert_eq!(refused.status(), 400);
    assert!(refused.text().await.unwrap().contains(release.0));
}

#[tokio::test]
async fn an_outsider_is_forbidden() {
    let (client, _) = start("outsider").await;
    assert!(matches!(client.get_organization("north").await, Err(Error::Forbidden(_))));
    assert!(matches!(client.list_organization_boxes("north").await, Err(Error::Forbidden(_))));
    assert!(matches!(client.get_organization("west").await, Err(Error::NotFound(_))));
}

#[tokio::test]
async fn the_four_lists_are_served() {
    let (client, _) = start("member").await;
    let names = [
        client.list_organization_boxes("north").await.unwrap().remove(0).name,
        client.list_organization_instances("north").await.unwrap().remove(0).name,
        client.list_organization_providers("north").await.unwrap().remove(0).name,
        client.list_organization_workspaces("north").await.unwrap().remove(0).name,
    ];
    assert_eq!(names.map(Option::unwrap), ["a box", "an instance", "a provider", "a workspace"]);
}

#[tokio::test]
async fn a_stale_update_is_a_conflict() {
    let (client, _) = start("admin").await;
    let read = client.get_organization("north").await.unwrap();
    let update = OrganizationUpdate::new().with_display_name("North").with_updated(read.updated.unwrap());
    let changed = client.update_organization("north", &update).await.unwrap();
    assert_eq!((changed.display_name.as_deref(), changed.release), (Some("North"), read.release));
    assert!(matches!(client.update_organization("north", &update).await, Err(Error::Conflict(_))));

    let (member, _) = start("member").await;
    assert!(matches!(member.update_organization("north", &update).await, Err(Error::Forbidden(_))));
}

#[tokio::test]
async fn a_sync_is_accepted() {
    let (client, cloud) = start("admin").await;
    assert_eq!(client.sync_groups("north").send().await.unwrap().status(), 202);
    assert_eq!(cloud.tenant("north", |tenant| tenant.queued_syncs).unwrap(), 1);
}
