//! The operations on organizations.

use osdi::{
    server::{Context, Error, organizations::*},
    types::Organization,
};

use super::{Api, Id, query};
use crate::kind::Kind;

impl Organizations for Api {
    async fn list_organizations(
        &self,
        input: ListOrganizationsInput,
        _: Context,
    ) -> Result<ListOrganizationsResponse, Error> {
        Ok(ListOrganizationsResponse::ok(&self.list::<Organization>(None, query!(input)).await?))
    }

    async fn get_organization(
        &self,
        input: GetOrganizationInput,
        _: Context,
    ) -> Result<GetOrganizationResponse, Error> {
        Ok(GetOrganizationResponse::ok(&self.get(None, input.organization_id, input.expand).await?))
    }

    async fn create_organization(
        &self,
        input: CreateOrganizationInput,
        context: Context,
    ) -> Result<CreateOrganizationResponse, Error> {
        let posted = self.post(None, input.body, &context).await?;
        Ok(posted.reply(CreateOrganizationResponse::created, CreateOrganizationResponse::ok))
    }

    async fn update_organization(
        &self,
        input: UpdateOrganizationInput,
        context: Context,
    ) -> Result<UpdateOrganizationResponse, Error> {
        Ok(UpdateOrganizationResponse::ok(
            &self.put(None, input.organization_id, &input.body, &context).await?,
        ))
    }

    async fn delete_organization(
        &self,
        input: DeleteOrganizationInput,
        _: Context,
    ) -> Result<DeleteOrganizationResponse, Error> {
        Ok(DeleteOrganizationResponse::ok(
            &self.delete(None, Id(Kind::Organization, input.organization_id)).await?,
        ))
    }
}
