//! Access to a Unix time as a time. The field itself stays the number that is sent.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{scope::File, structs::Member};
use crate::{
    emit::rust::{
        names::bare,
        shapes::{Presence, Scope},
    },
    model::{Shape, TimeUnit},
};

pub(super) fn accessor(file: &File, member: &Member) -> Option<TokenStream> {
    let name = &member.name;
    // A setter may have the name that such a field's accessor would get.
    let is_free = member.user_type.is_none() && !bare(name).starts_with("with_");
    let unit = member.field.constraints.unix_time.filter(|_| is_free)?;
    let convert = match file.cx.resolve(&member.field.shape) {
        Shape::Integer | Shape::Unsigned => file.foreign("support", "unix_time"),
        Shape::Number => file.foreign("support", "fractional_unix_time"),
        _ => return None,
    };
    let count = match member.presence {
        Presence::Required => quote!(self.#name),
        Presence::Nullable | Presence::Optional => quote!(self.#name?),
        Presence::Patch => quote!(self.#name.into_value()?),
    };
    let per_second = Literal::u32_unsuffixed(match unit {
        TimeUnit::Seconds => 1,
        TimeUnit::Milliseconds => 1_000,
        TimeUnit::Microseconds => 1_000_000,
        TimeUnit::Nanoseconds => 1_000_000_000,
    });
    let doc = format!(" `{}` as a time, if it has a value that this system can hold.", bare(name));
    let method = format_ident!("{}_as_time", bare(name).trim_end_matches('_'));
    let (option, time) = (file.prelude("option", "Option"), file.foreign("std::time", "SystemTime"));
    Some(quote! {
        #[doc = #doc]
        pub fn #method(&self) -> #option<#time> {
            #convert(#count, #per_second)
        }
    })
}
