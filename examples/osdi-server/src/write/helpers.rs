//! The helpers, which make several changes in one transaction.

use osdi::server::Error;

use super::{
    Changes, Editor, Saved,
    changes::{References, follow},
};
use crate::{
    kind::{Kind, Role},
    store::{Fields, Record, Reference, Term},
};

/// A person, and the tags to put on them.
pub struct Signup {
    pub person: Changes,
    pub tag_names: Vec<String>,
    pub tag_urls: Vec<String>,
}

impl Editor<'_> {
    pub fn sign_up(self, signup: Signup) -> Result<Saved, Error> {
        let tags = self.tags(&signup)?.into_iter().collect::<Result<Vec<_>, _>>()?;
        let saved = self.post(Kind::Person, None, signup.person)?;
        self.tag(&saved.record.reference(), tags)?;
        Ok(saved)
    }

    pub fn sign(self, petition: Reference, signup: Signup, signature: Changes) -> Result<Record, Error> {
        let person = self.sign_up(signup)?.record.reference();
        Ok(self.save(Kind::Signature, signature.fields, joining(petition, person))?.record)
    }

    /// Signs for a caller who could be anyone. It only adds records, and nothing that is stored makes it fail.
    ///
    /// A known person is not even added to: a stranger's email address or identifier on their record would
    /// send later mail, and later matches, astray.
    pub fn sign_anonymously(
        self,
        petition: Reference,
        signup: Signup,
        signature: Changes,
    ) -> Result<(), Error> {
        let (tags, unknown): (Vec<_>, Vec<_>) = self.tags(&signup)?.into_iter().partition(Result::is_ok);
        if !unknown.is_empty() {
            tracing::warn!(count = unknown.len(), "an anonymous signature named tags that do not exist");
        }
        let person = match self.matching(Kind::Person, &signup.person.fields, &References::new())? {
            Some(id) => self.db.get(id)?,
            None => self.add(Kind::Person, signup.person.fields, References::new())?,
        };
        self.tag(&person.reference(), tags.into_iter().flatten())?;

        if self.db.joining(petition.id, person.id)?.is_none() {
            let mut fields = signature.fields;
            let mut unclaimed = Vec::new();
            for identifier in Term::IDENTIFIER.values(&fields) {
                if self.db.find(Kind::Signature, Some(petition.id), Term::IDENTIFIER, identifier)?.is_none() {
                    unclaimed.push(identifier.to_owned());
                }
            }
            fields.insert("identifiers".into(), unclaimed.into());
            self.add(Kind::Signature, fields, joining(petition, person.reference()))?;
        }
        Ok(())
    }

    /// Each tag that is asked for, or the error that says that there is none.
    fn tags(self, signup: &Signup) -> Result<Vec<Result<Reference, Error>>, Error> {
        let unknown =
            |field: String| Error::invalid(field, "names no tag; create it first").with_code("unknown_tag");
        let mut tags = Vec::new();
        for (index, name) in signup.tag_names.iter().enumerate() {
            let tag =
                self.db.find(Kind::Tag, None, Term::TAG_NAME, name)?.map(|id| self.db.get(id)).transpose()?;
            tags.push(tag.map(|tag| tag.reference()).ok_or_else(|| unknown(format!("add_tags[{index}]"))));
        }
        for (index, url) in signup.tag_urls.iter().enumerate() {
            tags.push(
                follow(self.db, url, Kind::Tag)?.ok_or_else(|| unknown(format!("add_tags_uri[{index}]"))),
            );
        }
        Ok(tags)
    }

    fn tag(self, person: &Reference, tags: impl IntoIterator<Item = Reference>) -> Result<(), Error> {
        let mut taggings = tags.into_iter().map(|tag| joining(tag, person.clone()));
        taggings.try_for_each(|references| self.save(Kind::Tagging, Fields::new(), references).map(drop))
    }
}

fn joining(parent: Reference, subject: Reference) -> References {
    [(Role::Parent, Some(parent)), (Role::Subject, Some(subject))].into()
}
