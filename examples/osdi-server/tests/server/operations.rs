//! Every operation, through the generated client.

use osdi::{
    Link, Patch,
    client::{Error, Filter},
    types::*,
};

use crate::harness::Server;

fn id(identifiers: &Option<Vec<String>>) -> String {
    identifiers.as_ref().unwrap()[0].strip_prefix("osdi_server:").unwrap().to_owned()
}

fn person(address: &str) -> Person {
    Person::default()
        .with_given_name("Ada")
        .with_email_addresses([EmailAddress::default().with_address(address)])
}

#[tokio::test]
async fn the_generated_client_calls_every_operation() -> Result<(), Error> {
    let server = Server::start();
    let client = server.client();
    assert_eq!(client.get_entry_point().await?.namespace.as_deref(), Some("osdi_server"));

    let created = client.create_person(&person("ada@example.org")).send().await?;
    let ada_link: Link<Person> = created.body.links.clone().unwrap().self_.unwrap();
    assert_eq!((created.status().as_u16(), created.location()), (201, Some(&*ada_link.href)));
    let ada = id(&created.body.identifiers);
    let mut update = PersonUpdate::default().with_family_name("Sample".to_owned());
    update.given_name = Patch::Null;
    let updated = client.update_person(&ada, &update).await?;
    assert_eq!((updated.given_name.as_deref(), updated.family_name.as_deref()), (None, Some("Sample")));
    assert_eq!(client.get_person(&ada).await?, updated);
    assert_eq!(client.follow_link(&ada_link).await?, updated);

    let organization = client.create_organization(&Organization::default().with_organization("FOSL")).await?;
    let group = id(&organization.identifiers);
    client
        .update_organization(&group, &OrganizationUpdate::default().with_summary("Friends".to_owned()))
        .await?;
    assert_eq!(client.get_organization(&group).await?.summary.as_deref(), Some("Friends"));
    assert_eq!(client.list_organizations().await?.total_records, Some(1));

    let organization_link = organization.links.unwrap().self_.unwrap();
    let sponsored =
        Petition::default().with_links(PetitionLinks::default().with_sponsor(organization_link.clone()));
    let petition = id(&client.create_petition(&sponsored).await?.identifiers);
    client.create_petition(&Petition::default()).await?;
    client.update_petition(&petition, &PetitionUpdate::default().with_title("Sundays".to_owned())).await?;
    assert_eq!(client.list_petitions().await?.total_records, Some(2));
    assert_eq!(client.list_organization_petitions(&group).await?.total_records, Some(1));

    let tag = id(&client.create_tag(&Tag::default().with_name("fiend")).await?.identifiers);
    client.update_tag(&tag, &TagUpdate::default().with_name("friend".to_owned())).await?;
    assert_eq!(client.get_tag(&tag).await?.name.as_deref(), Some("friend"));
    assert_eq!(client.list_tags().await?.total_records, Some(1));

    let signed = Signature::default().with_links(SignatureLinks::default().with_person(ada_link.clone()));
    let signature = id(&client.create_petition_signature(&petition, &signed).await?.identifiers);
    let comment = SignatureUpdate::default().with_comments("Please.".to_owned());
    client.update_petition_signature(&petition, &signature, &comment).await?;
    assert_eq!(
        client.get_petition_signature(&petition, &signature).await?.comments.as_deref(),
        Some("Please.")
    );

    let tagged = Tagging::default().with_links(TaggingLinks::default().with_person(ada_link));
    let tagging = id(&client.create_tag_tagging(&tag, &tagged).await?.identifiers);
    assert_eq!(client.list_person_taggings(&ada).await?.total_records, Some(1));
    let moved =
        TaggingUpdate::default().with_links(TaggingLinks::default().with_organization(organization_link));
    client.update_tag_tagging(&tag, &tagging, &moved).await?;
    assert_eq!(client.get_tag_tagging(&tag, &tagging).await?.item_type.as_deref(), Some("osdi:organization"));
    assert_eq!(client.list_organization_taggings(&group).await?.total_records, Some(1));
    assert_eq!(client.list_petition_taggings(&petition).await?.total_records, Some(0));

    let signup = PersonSignupHelper::default()
        .with_person(person("bo@example.org"))
        .with_add_tags(["friend".to_owned()]);
    let bo = client.person_signup_helper(&signup).await?;
    client
        .record_signature_helper(&petition, &RecordSignatureHelper::default().with_person(bo.clone()))
        .await?;
    assert_eq!(client.get_petition(&petition).await?.total_signatures, Some(2));
    assert_eq!(client.list_petition_signatures(&petition).per_page(1).stream().into_vec().await?.len(), 2);
    assert_eq!(client.list_person_signatures(&ada).await?.total_records, Some(1));
    assert_eq!(client.list_tag_taggings(&tag).await?.total_records, Some(2));
    let by_address = client.list_people().filter(Filter::field("email_address").eq("bo@example.org"));
    assert_eq!(by_address.stream().into_vec().await?, [bo]);

    for answer in [
        client.delete_petition_signature(&petition, &signature).await?,
        client.delete_tag_tagging(&tag, &tagging).await?,
        client.delete_tag(&tag).await?,
        client.delete_petition(&petition).await?,
        client.delete_organization(&group).await?,
        client.delete_person(&ada).await?,
    ] {
        assert!(answer.notice.unwrap().ends_with("was deleted."));
    }
    assert!(matches!(client.get_person(&ada).await, Err(Error::NotFound(_))));

    assert_eq!(server.never_served(), [""; 0]);
    Ok(())
}
