//! One page of a collection.

use osdi::server::Error;
use serde_json::json;

use super::{Hal, link, urls};
use crate::{
    filter::Filter,
    kind::{Relation, Resource, curie},
    store::{Reference, Scope, Selection},
};

pub const MAX_PAGE_SIZE: i64 = 100;
const DEFAULT_PAGE_SIZE: i64 = 25;

/// The query parameters that every collection takes.
pub struct Query {
    pub page: Option<i64>,
    pub per_page: Option<i64>,
    pub filter: Option<String>,
    pub expand: Option<String>,
}

impl Hal<'_> {
    /// A page of all the records of a kind, or of those that `owner` links to.
    pub fn page<R: Resource>(self, owner: Option<Reference>, query: &Query) -> Result<R::Page, Error> {
        let page = positive("page", query.page.unwrap_or(1))?;
        let per_page = positive("per_page", query.per_page.unwrap_or(DEFAULT_PAGE_SIZE))?.min(MAX_PAGE_SIZE);
        let filter_text = query.filter.as_deref().filter(|text| !text.trim().is_empty());
        let filter = filter_text.map(|text| Filter::parse(text, R::KIND)).transpose()?;

        let (scope, url) = match &owner {
            Some(owner) => (scope::<R>(owner)?, urls::nested(&self.urls.reference(owner), R::KIND)),
            None => (Scope::All, self.urls.collection(R::KIND)),
        };
        let selection = Selection { kind: R::KIND, scope, filter: filter.as_ref().map(Filter::to_sql) };
        let (records, total) = self.db.select(&selection, (page - 1).saturating_mul(per_page), per_page)?;
        let total_pages = (total + per_page - 1) / per_page;

        // Made from the parameters that were understood, so that a token in the query is never repeated.
        let link_to = |page: i64| {
            let mut pairs = form_urlencoded::Serializer::new(format!("page={page}&per_page={per_page}"));
            pairs.extend_pairs(filter_text.map(|text| ("filter", text)));
            pairs.extend_pairs(query.expand.as_ref().map(|list| ("$expand", list)));
            link(&format!("{url}?{}", pairs.finish()))
        };
        let relation = curie(R::KIND.plural());
        let members: Vec<_> = records.iter().map(|record| link(&self.urls.record(record))).collect();
        let mut links = json!({ "self": link_to(page), "curies": self.urls.curies(), &relation: members });
        if page < total_pages {
            links["next"] = link_to(page + 1);
        }
        if page > 1 {
            links["previous"] = link_to((page - 1).min(total_pages.max(1)));
        }

        let mut document = json!({
            "total_pages": total_pages,
            "total_records": total,
            "page": page,
            "per_page": per_page,
            "_links": links,
        });
        document["_embedded"][relation] = self.documents(records, query.expand.as_deref())?.into();
        Ok(serde_json::from_value(document)?)
    }
}

fn scope<R: Resource>(owner: &Reference) -> Result<Scope, Error> {
    let scope = owner.kind.relations().iter().find_map(|relation| match *relation {
        Relation::Many { kind, role } if kind == R::KIND => Some(Scope::Related(role, owner.id)),
        _ => None,
    });
    scope.ok_or_else(|| Error::internal(format!("no relation leads from {:?} to {:?}", owner.kind, R::KIND)))
}

fn positive(name: &str, value: i64) -> Result<i64, Error> {
    if value > 0 {
        Ok(value)
    } else {
        Err(Error::invalid(name, "must be at least 1").with_code("out_of_range"))
    }
}
