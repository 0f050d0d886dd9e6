//! The generated traits, implemented. The six resources behave alike, so each operation is a line or two
//! over the generic ones here.

mod entry_point;
mod helpers;
mod organizations;
mod people;
mod petitions;
mod signatures;
mod taggings;
mod tags;

use std::sync::Arc;

use osdi::{
    server::{Attempt, Context, Cors, Error, Reply, Server},
    types::NoticeResponse,
};

use crate::{
    hal::{Hal, Query, Urls},
    kind::{Kind, Resource, Role},
    store::{Db, Record, Reference, Store},
    write::{Changes, Editor, Saved},
};

const BODY_LIMIT: usize = 1 << 20;

#[derive(Clone)]
pub struct Api {
    store: Arc<Store>,
    urls: Arc<Urls>,
    namespace: Arc<str>,
}

/// A record as a path names it.
struct Id(Kind, String);

/// What a post made, or merged into.
enum Posted<R> {
    Created { body: R, location: String },
    Merged(R),
}

impl Api {
    pub fn new(store: Arc<Store>, urls: Urls, namespace: String) -> Self {
        Self { store, urls: Arc::new(urls), namespace: namespace.into() }
    }

    /// Serves every operation to callers who have `token`.
    pub fn into_server(self, token: String) -> Server {
        let authenticate = move |attempt: Attempt| {
            let is_right = attempt.credential.is_token(&token);
            async move { if is_right { Ok(()) } else { Err(Error::unauthorized("the token is wrong")) } }
        };
        let api = Arc::new(self);
        Server::new(authenticate)
            .accept_nulls()
            .rewrite_body(people::unwrap_person)
            .body_limit(BODY_LIMIT)
            .cors(Cors::OpenOperations)
            .serve_entry_point(Arc::clone(&api))
            .serve_people(Arc::clone(&api))
            .serve_organizations(Arc::clone(&api))
            .serve_petitions(Arc::clone(&api))
            .serve_signatures(Arc::clone(&api))
            .serve_tags(Arc::clone(&api))
            .serve_taggings(Arc::clone(&api))
            .serve_person_signup(Arc::clone(&api))
            .serve_record_signature(api)
    }

    async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(Hal) -> Result<T, Error> + Send + 'static,
    ) -> Result<T, Error> {
        let urls = Arc::clone(&self.urls);
        self.store.read(move |db| work(Hal { db, urls: &urls })).await
    }

    async fn write<T: Send + 'static>(
        &self,
        work: impl FnOnce(Editor, Hal) -> Result<T, Error> + Send + 'static,
    ) -> Result<T, Error> {
        let (urls, namespace) = (Arc::clone(&self.urls), Arc::clone(&self.namespace));
        self.store.write(move |db| work(Editor { db, namespace: &namespace }, Hal { db, urls: &urls })).await
    }

    async fn list<R: Resource>(&self, owner: Option<Id>, query: Query) -> Result<R::Page, Error> {
        self.read(move |hal| hal.page::<R>(owner.map(|id| id.find(hal.db)).transpose()?, &query)).await
    }

    async fn get<R: Resource>(
        &self,
        parent: Option<Id>,
        id: String,
        expand: Option<String>,
    ) -> Result<R, Error> {
        self.read(move |hal| hal.resource(Id(R::KIND, id).load(hal.db, parent)?, expand.as_deref())).await
    }

    async fn post<R: Resource>(
        &self,
        parent: Option<Id>,
        body: R,
        context: &Context,
    ) -> Result<Posted<R>, Error> {
        let changes = Changes::new(R::KIND, &body, context.json())?;
        self.write(move |editor, hal| {
            let parent = parent.map(|id| id.find(editor.db)).transpose()?;
            Posted::new(editor.post(R::KIND, parent, changes)?, hal)
        })
        .await
    }

    async fn put<R: Resource>(
        &self,
        parent: Option<Id>,
        id: String,
        body: &R::Update,
        context: &Context,
    ) -> Result<R, Error> {
        let changes = Changes::new(R::KIND, body, context.json())?;
        self.write(move |editor, hal| {
            let record = Id(R::KIND, id).load(editor.db, parent)?;
            hal.resource(editor.put(record, changes)?, None)
        })
        .await
    }

    async fn delete(&self, parent: Option<Id>, id: Id) -> Result<NoticeResponse, Error> {
        let notice = format!("The {} was deleted.", id.0.name());
        self.store.write(move |db| Ok(db.delete(id.load(db, parent)?.id)?)).await?;
        Ok(NoticeResponse::default().with_notice(notice))
    }
}

impl Id {
    fn find(&self, db: Db) -> Result<Reference, Error> {
        db.by_uuid(self.0, &self.1)?.ok_or_else(|| self.not_found())
    }

    /// A signature or a tagging is found only under its own parent.
    fn load(&self, db: Db, parent: Option<Id>) -> Result<Record, Error> {
        let parent = parent.map(|id| id.find(db)).transpose()?;
        let record = db.get(self.find(db)?.id)?;
        if record.references.get(&Role::Parent) == parent.as_ref() {
            Ok(record)
        } else {
            Err(self.not_found())
        }
    }

    fn not_found(&self) -> Error {
        Error::not_found(format!("there is no such {}", self.0.name()))
    }
}

impl<R: Resource> Posted<R> {
    fn new(Saved { record, is_new }: Saved, hal: Hal) -> Result<Self, Error> {
        let location = hal.urls.record(&record);
        let body = hal.resource(record, None)?;
        Ok(if is_new { Self::Created { body, location } } else { Self::Merged(body) })
    }

    /// Answers with one of an operation's two constructors.
    fn reply<I>(self, created: fn(&R) -> Reply<I>, ok: fn(&R) -> Reply<I>) -> Reply<I> {
        match self {
            Self::Created { body, location } => created(&body).with_header("Location", location),
            Self::Merged(body) => ok(&body),
        }
    }
}

/// The input of each list is a type of its own, with the same four parameters.
macro_rules! query {
    ($input:ident) => {
        crate::hal::Query {
            page: $input.page,
            per_page: $input.per_page,
            filter: $input.filter,
            expand: $input.expand,
        }
    };
}
use query;
