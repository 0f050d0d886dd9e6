use reqwest::Method;

use crate::peer::{Script, json, reply};

fn cookies(script: &Script) -> Vec<Option<String>> {
    script.requests().iter().map(|request| request.header("cookie").map(str::to_owned)).collect()
}

#[tokio::test]
async fn signing_in_opens_a_session_even_by_a_redirect() {
    let signed_in = ["set-cookie: theme=dark", "set-cookie: WEAVE=abc123; path=/", "location: /home"];
    let script = Script::new([reply(303, &signed_in, ""), json("[]")]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.request(Method::POST, "session/open").await.unwrap();
    client.clone().list_spools().await.unwrap();
    let session = Some("WEAVE=abc123".to_owned());
    assert_eq!(cookies(&script), [None, session.clone(), session]);
}

#[tokio::test]
async fn the_token_is_the_cookie_until_the_server_replaces_it_or_takes_it_back() {
    for end in ["WEAVE=", "WEAVE=x; Max-Age=0", "WEAVE=x; expires=Thu, 01-Jan-1970 00:00:01 GMT"] {
        let set = |cookie: &str| reply(200, &[&format!("set-cookie: {cookie}")], "[]");
        let script = Script::new([set("WEAVE=new; Max-Age=60"), set(end)]).await;
        let client = client_for!(super::api, script).token("old").build().unwrap();
        for _ in 0..3 {
            client.list_spools().await.unwrap();
        }
        assert_eq!(cookies(&script), [Some("WEAVE=old".into()), Some("WEAVE=new".into()), None], "{end}");
    }
}
