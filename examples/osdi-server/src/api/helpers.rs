//! The two helpers.

use osdi::{
    server::{Context, Error, person_signup::*, record_signature::*},
    types::{PersonSignupHelper, Signature},
};
use serde_json::Value;

use super::{Api, Id};
use crate::{
    kind::Kind,
    write::{Changes, Signup},
};

/// The keys that ask a helper for more work. Only the tags are acted on.
pub const ACTIONS: &[&str] =
    &["add_tags", "add_tags_uri", "add_lists", "add_lists_uri", "add_questions_responses_uri", "triggers"];

impl PersonSignup for Api {
    async fn person_signup_helper(
        &self,
        input: PersonSignupHelperInput,
        context: Context,
    ) -> Result<PersonSignupHelperResponse, Error> {
        let signup = signup(input.body, context.json().map(|json| &json["person"]))?;
        let person = self.write(|editor, hal| hal.resource(editor.sign_up(signup)?.record, None)).await?;
        Ok(PersonSignupHelperResponse::ok(&person))
    }
}

impl RecordSignature for Api {
    async fn record_signature_helper(
        &self,
        input: RecordSignatureHelperInput,
        context: Context<Option<()>>,
    ) -> Result<RecordSignatureHelperResponse, Error> {
        // The body is a signup and a signature in one object.
        let mut signature = Changes::new(Kind::Signature, &input.body, context.json())?;
        let keys = ACTIONS.iter().copied().chain(["person"]);
        let helper: Value = keys.filter_map(|key| signature.fields.remove_entry(key)).collect();
        let signup = signup(serde_json::from_value(helper)?, context.json().map(|json| &json["person"]))?;

        let (petition, has_token) = (Id(Kind::Petition, input.petition_id), context.principal.is_some());
        let work = self.write(move |editor, hal| {
            let petition = petition.find(editor.db)?;
            if has_token {
                hal.resource(editor.sign(petition, signup, signature)?, None)
            } else {
                editor.sign_anonymously(petition, signup, signature).map(|()| Signature::default())
            }
        });
        Ok(RecordSignatureHelperResponse::ok(&work.await?))
    }
}

/// `json` is what the helper's person was read from.
pub fn signup(helper: PersonSignupHelper, json: Option<&Value>) -> Result<Signup, Error> {
    let asks_for_more = helper.add_lists.is_some()
        || helper.add_lists_uri.is_some()
        || helper.add_questions_responses_uri.is_some()
        || helper.triggers.is_some();
    if asks_for_more {
        tracing::warn!(
            "a helper was asked for lists, questions or triggers, which this server leaves undone"
        );
    }
    let person =
        helper.person.ok_or_else(|| Error::invalid("person", "is required").with_code("missing_field"))?;
    Ok(Signup {
        person: Changes::new(Kind::Person, &person, json)?,
        tag_names: helper.add_tags.unwrap_or_default(),
        tag_urls: helper.add_tags_uri.unwrap_or_default(),
    })
}
