//! The operations on signatures.

use osdi::{
    server::{Context, Error, signatures::*},
    types::Signature,
};

use super::{Api, Id, query};
use crate::kind::Kind;

impl Signatures for Api {
    async fn list_petition_signatures(
        &self,
        input: ListPetitionSignaturesInput,
        _: Context,
    ) -> Result<ListPetitionSignaturesResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        Ok(ListPetitionSignaturesResponse::ok(&self.list::<Signature>(petition, query!(input)).await?))
    }

    async fn list_person_signatures(
        &self,
        input: ListPersonSignaturesInput,
        _: Context,
    ) -> Result<ListPersonSignaturesResponse, Error> {
        let person = Some(Id(Kind::Person, input.person_id));
        Ok(ListPersonSignaturesResponse::ok(&self.list::<Signature>(person, query!(input)).await?))
    }

    async fn get_petition_signature(
        &self,
        input: GetPetitionSignatureInput,
        _: Context,
    ) -> Result<GetPetitionSignatureResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        Ok(GetPetitionSignatureResponse::ok(&self.get(petition, input.signature_id, input.expand).await?))
    }

    async fn create_petition_signature(
        &self,
        input: CreatePetitionSignatureInput,
        context: Context,
    ) -> Result<CreatePetitionSignatureResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        let posted = self.post(petition, input.body, &context).await?;
        Ok(posted.reply(CreatePetitionSignatureResponse::created, CreatePetitionSignatureResponse::ok))
    }

    async fn update_petition_signature(
        &self,
        input: UpdatePetitionSignatureInput,
        context: Context,
    ) -> Result<UpdatePetitionSignatureResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        Ok(UpdatePetitionSignatureResponse::ok(
            &self.put(petition, input.signature_id, &input.body, &context).await?,
        ))
    }

    async fn delete_petition_signature(
        &self,
        input: DeletePetitionSignatureInput,
        _: Context,
    ) -> Result<DeletePetitionSignatureResponse, Error> {
        let petition = Some(Id(Kind::Petition, input.petition_id));
        Ok(DeletePetitionSignatureResponse::ok(
            &self.delete(petition, Id(Kind::Signature, input.signature_id)).await?,
        ))
    }
}
