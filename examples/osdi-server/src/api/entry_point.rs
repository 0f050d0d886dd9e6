//! The entry point.

use osdi::{
    Link,
    server::{Context, Error, entry_point::*},
    types::{self, EntryPointLinks},
};

use super::Api;
use crate::{hal::MAX_PAGE_SIZE, kind::Kind};

impl EntryPoint for Api {
    async fn get_entry_point(
        &self,
        _: GetEntryPointInput,
        _: Context,
    ) -> Result<GetEntryPointResponse, Error> {
        let urls = &self.urls;
        let links = EntryPointLinks::default()
            .with_self(urls.entry_point())
            .with_curies(urls.curies())
            .with_docs(Link::new(urls.docs()).with_title("Documentation"))
            .with_people(Link::new(urls.collection(Kind::Person)).with_title("People"))
            .with_organizations(Link::new(urls.collection(Kind::Organization)).with_title("Organizations"))
            .with_petitions(Link::new(urls.collection(Kind::Petition)).with_title("Petitions"))
            .with_tags(Link::new(urls.collection(Kind::Tag)).with_title("Tags"))
            .with_person_signup_helper(Link::new(urls.person_signup_helper()).with_title("Sign a person up"));
        let entry_point = types::EntryPoint::default()
            .with_motd("Follow the links to reach every record.")
            .with_max_pagesize(MAX_PAGE_SIZE)
            .with_vendor_name("specmill")
            .with_product_name(env!("CARGO_PKG_NAME"))
            .with_osdi_version("1.2.0")
            .with_namespace(&*self.namespace)
            .with_links(links);
        Ok(GetEntryPointResponse::ok(&entry_point))
    }
}
