use node_red_api::{
    client::{Client, Error},
    types::{
        CreateAuthTokenRequest,
        GetActiveFlowConfigurationResponseOrGetActiveFlowConfigurationItemList as Flows,
        RevokeAccessTokenRequest, SingleFlowConfiguration,
    },
};

use crate::{Outcome, passed};

pub async fn call(base_url: &str) -> Outcome {
    let builder = Client::builder().base_url(base_url);
    let stranger = builder.clone().build()?;

    let login = stranger.get_active_authentication_scheme().await?;
    assert_eq!((login.r#type.as_deref(), login.prompts.unwrap().len()), (Some("credentials"), 2));
    passed(1);

    let asking = CreateAuthTokenRequest::new().with_client_id("node-red-admin").with_grant_type("password");
    let asking = asking.with_scope("*").with_username("tester").with_password("test-only");
    let granted = stranger.create_auth_token(&asking).await?;
    assert!(granted.expires_in > Some(0) && granted.token_type.as_deref() == Some("Bearer"));
    let token = granted.access_token.unwrap();
    let client = builder.token(&token).build()?;
    passed(2);

    let settings = client.get_runtime_settings().await?;
    assert_eq!([settings.version.unwrap(), settings.user.unwrap().username.unwrap()], ["4.0.9", "tester"]);
    passed(3);

    let flows = client.get_active_flow_configuration().await?;
    let Flows::GetActiveFlowConfigurationItemList(nodes) = flows else { panic!("{flows:?}") };
    assert!(nodes.into_iter().map(|node| node.id.unwrap()).eq(["tab1", "n1"]));
    passed(4);

    let flow = |label: &str| SingleFlowConfiguration::new().with_label(label).with_nodes([""; 0]);
    let id = client.add_flow_to_active_configuration(&flow("Second")).await?.id.unwrap();
    passed(5);

    assert_eq!(client.get_flow_configuration(&id).await?.label.as_deref(), Some("Second"));
    passed(6);

    assert_eq!(client.update_flow_configuration(&id, &flow("Renamed")).await?.id.as_ref(), Some(&id));
    assert_eq!(client.get_flow_configuration(&id).await?.label.as_deref(), Some("Renamed"));
    passed(7);

    assert_eq!(client.delete_flow_configuration(&id).send().await?.status(), 204);
    passed(8);

    let sets = client.list_installed_nodes().await?;
    assert_eq!(sets.iter().filter_map(|set| set.name.as_ref()).count(), 37);
    passed(9);

    let revoking = RevokeAccessTokenRequest::new().with_token(token);
    assert_eq!(client.revoke_access_token(&revoking).send().await?.status(), 200);
    assert!(matches!(client.get_runtime_settings().await, Err(Error::Unauthorized(_))));
    passed(10);
    Ok(())
}
