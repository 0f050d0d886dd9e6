//! The result of reading a table or a list, before any name is resolved.

use crate::model::{Enum, Field, Location, Shape};

#[derive(Clone, Debug)]
pub(crate) enum Listing {
    /// Fields or parameters, with nesting by dots, brackets, indentation and lists folded into a tree.
    Fields(Vec<Entry>),
    /// Names and descriptions with no types and no marks: fields, values or a glossary, as the context decides.
    Names(Vec<Entry>),
    /// The type of a whole body, from a table with no column of names. The entry has no name.
    Whole(Box<Entry>),
    Values(Enum),
    /// Scalar types that the pages define, each entry named as type cells spell it.
    Scalars(Vec<Entry>),
    /// Plainly about something else: permissions, changes, limits.
    Decoy,
    /// A table whose columns have no known roles.
    Unknown,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Entry {
    /// All but the shape, which comes from `ty` once names are resolved.
    pub field: Field,
    pub ty: TypeExpr,
    /// The row says whether it is required, so `field.required` is not just the default.
    pub states_requirement: bool,
    /// Where the row says that it is sent.
    pub sent_in: Option<SentIn>,
    /// It has no row of its own and is known from dotted names: `address` from `address.city`.
    pub implied: bool,
    /// Its name as its row has it, where that is a path: `address.city`.
    pub path: Option<String>,
    /// The links in its description, which may lead to its type or its values.
    pub mentions: Vec<Reference>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SentIn {
    Parameter(Location),
    Body,
    Form,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Reference {
    /// The name, without array marks, stars or filler words: `Postal Address`.
    pub name: String,
    /// The link's destination as written.
    pub link: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) enum TypeExpr {
    #[default]
    Unstated,
    /// A shape with no name in it.
    Scalar(Shape),
    Array(Box<TypeExpr>),
    Map(Box<TypeExpr>),
    Union(Vec<TypeExpr>),
    Tuple(Vec<TypeExpr>),
    /// A generic type of the pages' own, with what it holds: `Page<Book>`.
    Applied {
        generic: Reference,
        argument: Box<TypeExpr>,
    },
    /// With no entries, a bare "object".
    Object(Vec<Entry>),
    /// With no values where the row says "enum" and lists none.
    Enum(Enum),
    /// A link, or a word that is no built-in type. The pages may define it.
    Named {
        reference: Reference,
        /// What it is if they do not: what the name means as a built-in type, or the rows nested under it.
        fallback: Option<Box<TypeExpr>>,
    },
}
