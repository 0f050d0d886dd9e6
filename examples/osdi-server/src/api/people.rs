//! The operations on people.

use osdi::{
    server::{Context, Error, Operation, people::*},
    types::{Person, PersonSignupHelper},
};
use serde_json::Value;

use super::{Api, Id, Posted, helpers, query};
use crate::{kind::Kind, write::Signup};

impl People for Api {
    async fn list_people(&self, input: ListPeopleInput, _: Context) -> Result<ListPeopleResponse, Error> {
        Ok(ListPeopleResponse::ok(&self.list::<Person>(None, query!(input)).await?))
    }

    async fn get_person(&self, input: GetPersonInput, _: Context) -> Result<GetPersonResponse, Error> {
        Ok(GetPersonResponse::ok(&self.get(None, input.person_id, input.expand).await?))
    }

    async fn create_person(
        &self,
        input: CreatePersonInput,
        context: Context,
    ) -> Result<CreatePersonResponse, Error> {
        let signup = signup(input.body, context.json())?;
        let posted = self.write(|editor, hal| Posted::new(editor.sign_up(signup)?, hal)).await?;
        Ok(posted.reply(CreatePersonResponse::created, CreatePersonResponse::ok))
    }

    async fn update_person(
        &self,
        input: UpdatePersonInput,
        context: Context,
    ) -> Result<UpdatePersonResponse, Error> {
        Ok(UpdatePersonResponse::ok(&self.put(None, input.person_id, &input.body, &context).await?))
    }

    async fn delete_person(
        &self,
        input: DeletePersonInput,
        _: Context,
    ) -> Result<DeletePersonResponse, Error> {
        Ok(DeletePersonResponse::ok(&self.delete(None, Id(Kind::Person, input.person_id)).await?))
    }
}

/// Clients written for Action Network post `{"person": …}` to the collection.
pub fn unwrap_person(operation: &Operation, body: &mut Value) {
    if operation.id == "create_person"
        && let Value::Object(outer) = body
        && let Some(Value::Object(person)) = outer.get("person").cloned()
    {
        outer.remove("person");
        outer.extend(person);
    }
}

/// Those clients also send the helper's actions here, which must not be stored as a vendor's fields.
fn signup(mut person: Person, json: Option<&Value>) -> Result<Signup, Error> {
    let actions: Value =
        helpers::ACTIONS.iter().filter_map(|&key| person.unknown_fields.remove_entry(key)).collect();
    let helper: PersonSignupHelper = serde_json::from_value(actions)
        .map_err(|error| Error::bad_input(format!("a helper action is not valid: {error}")))?;
    helpers::signup(helper.with_person(person), json)
}
