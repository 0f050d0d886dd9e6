//! The operations on petitions.

use osdi::{
    server::{Context, Error, petitions::*},
    types::Petition,
};

use super::{Api, Id, query};
use crate::kind::Kind;

impl Petitions for Api {
    async fn list_petitions(
        &self,
        input: ListPetitionsInput,
        _: Context,
    ) -> Result<ListPetitionsResponse, Error> {
        Ok(ListPetitionsResponse::ok(&self.list::<Petition>(None, query!(input)).await?))
    }

    async fn list_organization_petitions(
        &self,
        input: ListOrganizationPetitionsInput,
        _: Context,
    ) -> Result<ListOrganizationPetitionsResponse, Error> {
        let organization = Some(Id(Kind::Organization, input.organization_id));
        Ok(ListOrganizationPetitionsResponse::ok(&self.list::<Petition>(organization, query!(input)).await?))
    }

    async fn get_petition(&self, input: GetPetitionInput, _: Context) -> Result<GetPetitionResponse, Error> {
        Ok(GetPetitionResponse::ok(&self.get(None, input.petition_id, input.expand).await?))
    }

    async fn create_petition(
        &self,
        input: CreatePetitionInput,
        context: Context,
    ) -> Result<CreatePetitionResponse, Error> {
        let posted = self.post(None, input.body, &context).await?;
        Ok(posted.reply(CreatePetitionResponse::created, CreatePetitionResponse::ok))
    }

    async fn update_petition(
        &self,
        input: UpdatePetitionInput,
        context: Context,
    ) -> Result<UpdatePetitionResponse, Error> {
        Ok(UpdatePetitionResponse::ok(&self.put(None, input.petition_id, &input.body, &context).await?))
    }

    async fn delete_petition(
        &self,
        input: DeletePetitionInput,
        _: Context,
    ) -> Result<DeletePetitionResponse, Error> {
        Ok(DeletePetitionResponse::ok(&self.delete(None, Id(Kind::Petition, input.petition_id)).await?))
    }
}
