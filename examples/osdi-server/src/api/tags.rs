//! The operations on tags.

use osdi::{
    server::{Context, Error, tags::*},
    types::Tag,
};

use super::{Api, Id, query};
use crate::kind::Kind;

impl Tags for Api {
    async fn list_tags(&self, input: ListTagsInput, _: Context) -> Result<ListTagsResponse, Error> {
        Ok(ListTagsResponse::ok(&self.list::<Tag>(None, query!(input)).await?))
    }

    async fn get_tag(&self, input: GetTagInput, _: Context) -> Result<GetTagResponse, Error> {
        Ok(GetTagResponse::ok(&self.get(None, input.tag_id, input.expand).await?))
    }

    async fn create_tag(&self, input: CreateTagInput, context: Context) -> Result<CreateTagResponse, Error> {
        let posted = self.post(None, input.body, &context).await?;
        Ok(posted.reply(CreateTagResponse::created, CreateTagResponse::ok))
    }

    async fn update_tag(&self, input: UpdateTagInput, context: Context) -> Result<UpdateTagResponse, Error> {
        Ok(UpdateTagResponse::ok(&self.put(None, input.tag_id, &input.body, &context).await?))
    }

    async fn delete_tag(&self, input: DeleteTagInput, _: Context) -> Result<DeleteTagResponse, Error> {
        Ok(DeleteTagResponse::ok(&self.delete(None, Id(Kind::Tag, input.tag_id)).await?))
    }
}
