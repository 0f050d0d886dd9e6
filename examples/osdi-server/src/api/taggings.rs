//! The operations on taggings.

use osdi::{
    server::{Context, Error, taggings::*},
    types::Tagging,
};

use super::{Api, Id, query};
use crate::kind::Kind;

impl Taggings for Api {
    async fn list_tag_taggings(
        &self,
        input: ListTagTaggingsInput,
        _: Context,
    ) -> Result<ListTagTaggingsResponse, Error> {
        let tag = Some(Id(Kind::Tag, input.tag_id));
        Ok(ListTagTaggingsResponse::ok(&self.list::<Tagging>(tag, query!(input)).await?))
    }

    async fn list_person_taggings(
        &self,
        input: ListPersonTaggingsInput,
        _: Context,
    ) -> Result<ListPersonTaggingsResponse, Error> {
        let person = Some(Id(Kind::Person, input.person_id));
        Ok(ListPersonTaggingsResponse::ok(&self.list::<Tagging>(person, query!(input)).await?))
    }

    async fn list_organization_taggings(
        &self,
        input: ListOrganizationTaggingsInput,
        _: Context,
    ) -> Result<ListOrganizationTaggingsResponse, Error> {
        let organization = Some(Id(Kind::Organization, input.organization_id));
        Ok(ListOrganizationTaggingsResponse::ok(&self.list::<Tagging>(organization, query!(input)).await?))
    }

    async fn list_petition_taggings(
        &self,
        input: ListPetitionTaggingsInput,
        _: Context,
    ) -> Result<ListPetitionTaggingsResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        Ok(ListPetitionTaggingsResponse::ok(&self.list::<Tagging>(petition, query!(input)).await?))
    }

    async fn get_tag_tagging(
        &self,
        input: GetTagTaggingInput,
        _: Context,
    ) -> Result<GetTagTaggingResponse, Error> {
        let tag = Some(Id(Kind::Tag, input.tag_id));
        Ok(GetTagTaggingResponse::ok(&self.get(tag, input.tagging_id, input.expand).await?))
    }

    async fn create_tag_tagging(
        &self,
        input: CreateTagTaggingInput,
        context: Context,
    ) -> Result<CreateTagTaggingResponse, Error> {
        let tag = Some(Id(Kind::Tag, input.tag_id));
        let posted = self.post(tag, input.body, &context).await?;
        Ok(posted.reply(CreateTagTaggingResponse::created, CreateTagTaggingResponse::ok))
    }

    async fn update_tag_tagging(
        &self,
        input: UpdateTagTaggingInput,
        context: Context,
    ) -> Result<UpdateTagTaggingResponse, Error> {
        let tag = Some(Id(Kind::Tag, input.tag_id));
        Ok(UpdateTagTaggingResponse::ok(&self.put(tag, input.tagging_id, &input.body, &context).await?))
    }

    async fn delete_tag_tagging(
        &self,
        input: DeleteTagTaggingInput,
        _: Context,
    ) -> Result<DeleteTagTaggingResponse, Error> {
        let tag = Some(Id(Kind::Tag, input.tag_id));
        Ok(DeleteTagTaggingResponse::ok(&self.delete(tag, Id(Kind::Tagging, input.tagging_id)).await?))
    }
}
