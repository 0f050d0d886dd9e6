//! One resource: its methods of `Client`, and what each one's call can be told and asked.

use std::collections::HashSet;

use heck::ToUpperCamelCase;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        doc::{self, Doc, code},
        module::Module,
        names::bare,
        operations::{Content, Endpoint, Group, borrowed, number, response_doc, status_name},
    },
    Shared, fixed_headers,
    method::{Input, Signature, decoder},
    offers, request, series, servers,
};
use crate::model::{Location, Shape, placeholders};

/// A marker gives way to the names of types here, so any further type is named by its module.
const IMPORTS: &[&str] = &[
    "reqwest::Method",
    "super::Call",
    "super::Client",
    "super::Error",
    "super::Filter",
    "super::Items",
    "super::Linked",
    "super::Response",
    "super::runtime::api::SERVERS",
    "super::runtime::payload::Payload",
];

/// The modules of the runtime that methods may name.
const RUNTIME_MODULES: &[&str] = &["arrivals", "framing", "page", "path", "response", "style"];

/// The other names that no marker has.
const RESERVED: &[&str] = &["Encoding", "None", "Ok", "Option", "Paging", "Result", "Some", "String", "Vec"];

pub(super) struct Resources<'a> {
    cx: &'a Context<'a>,
    shared: &'a Shared<'a>,
    /// The types of page whose links already have a stream.
    linked: HashSet<&'a Shape>,
}

impl<'a> Resources<'a> {
    pub fn new(cx: &'a Context<'a>, shared: &'a Shared<'a>) -> Self {
        Self { cx, shared, linked: HashSet::new() }
    }

    pub fn module(&mut self, group: &Group<'a>) -> Module {
        let (mut methods, mut calls) = (TokenStream::new(), TokenStream::new());
        for endpoint in &group.endpoints {
            let signature = Signature::of(self.cx, endpoint);
            let (names, offers): (Vec<_>, TokenStream) =
                offers::of(self.cx, endpoint.operation, &signature, &marker(endpoint)).into_iter().unzip();
            methods.extend(self.method(endpoint, &signature, &names));
            calls.extend([self.call(endpoint, &signature, offers), self.linked_stream(endpoint, &signature)]);
        }
        let items = quote!(impl Client { #methods } #calls);
        // An argument may have such a name too, and needs no import.
        let text = items.to_string();
        let modules = RUNTIME_MODULES.iter().filter(|name| text.contains(&format!("{name} :: ")));
        let modules = modules.map(|name| format!("super::runtime::{name}").into());
        let imports = IMPORTS.iter().map(|&path| path.into()).chain(modules).collect();
        Module { imports, items, ..group.empty_module(self.cx) }
    }

    fn method(&self, endpoint: &Endpoint, signature: &Signature, offers: &[Ident]) -> TokenStream {
        let (cx, operation) = (self.cx, endpoint.operation);
        let (output, decode) = decoder(cx, signature.output);
        let mut arguments: Vec<_> = signature.required.iter().map(|input| input.declaration(cx)).collect();
        let in_path = |input: &&Input| input.parameter.location == Location::Path;
        let path_arguments = placeholders(&operation.path).map(|name| {
            match signature.required.iter().filter(in_path).find(|input| input.parameter.field.name == name) {
                Some(input) => input.in_path(),
                None => {
                    let parameter = operation.parameters.iter().find(|own| own.field.name == name);
                    let fixed = parameter.and_then(|own| own.fixed.as_deref()).unwrap_or(name);
                    quote!(&#fixed)
                }
            }
        });

        let mut steps: TokenStream =
            signature.required.iter().filter(|input| !in_path(input)).map(Input::setting).collect();
        for (name, value) in
            fixed_headers(operation).filter(|header| !self.shared.fixed_headers.contains(header))
        {
            steps.extend(quote!(.with_header(#name, #value)));
        }
        for parameter in operation.parameters.iter().filter(|own| own.location == Location::Query) {
            let name = &parameter.field.name;
            steps.extend(parameter.fixed.as_ref().map(|value| quote!(.with_fixed_query(#name, #value))));
        }
        if let Some(body) = &operation.body {
            let ty = borrowed(cx, &body.shape);
            arguments.push(quote!(body: #ty));
        }
        steps.extend(request::body(cx, operation));
        steps.extend(request::accept(operation, signature));
        let statuses = signature.successes.iter().map(|(response, _)| response.status);
        let redirects: Vec<_> = statuses.filter(|status| *status >= 300).map(number).collect();
        steps.extend((!redirects.is_empty()).then(|| quote!(.with_documented_redirects(&[#(#redirects),*]))));
        let others: Vec<_> = signature.other_successes().into_iter().map(number).collect();
        steps.extend((!others.is_empty()).then(|| quote!(.with_other_successes(&[#(#others),*]))));

        let (name, marker, doc) =
            (&endpoint.client_method, marker(endpoint), method_doc(cx, endpoint, signature, offers));
        let (method, path) = (format_ident!("{}", operation.method.as_str()), &operation.path);
        let deprecated = operation.deprecated.then(|| quote!(#[deprecated]));
        let (start, server) = match &operation.server {
            Some(server) => (quote!(start_call_at), vec![servers::entry(&self.shared.servers, server)]),
            None => (quote!(start_call), Vec::new()),
        };
        quote! {
            #doc
            #deprecated
            pub fn #name(&self, #(#arguments),*) -> Call<#output, #marker> {
                self.#start(#(#server,)* Method::#method, #path, &[#(#path_arguments),*], #decode) #steps
            }
        }
    }

    fn call(&self, endpoint: &Endpoint, signature: &Signature, offers: TokenStream) -> TokenStream {
        let (cx, marker) = (self.cx, marker(endpoint));
        let (output, _) = decoder(cx, signature.output);
        let mut methods: TokenStream = signature.optional.iter().map(|input| setter(cx, input)).collect();
        methods.extend(offers);
        if endpoint.is_conditional() {
            let doc = doc::comment(
                "Sends it with the `ETag` of the copy that you hold, and gives `None` if that is current.",
            );
            methods.extend(quote! {
                #doc
                pub async fn if_none_match(self, etag: &str) -> Result<Option<Response<#output>>, Error> {
                    self.send_unless(etag).await
                }
            });
        }
        let (outcome, outcome_method) = outcome(cx, endpoint, signature).unzip();
        methods.extend(outcome_method);
        let methods = (!methods.is_empty()).then(|| quote!(impl Call<#output, #marker> { #methods }));
        let doc = format!("Marks a [`Call`] of [`Client::{}`].", bare(&endpoint.client_method));
        let doc = Doc::default().markdown(&doc).into_tokens();
        quote! {
            #doc
            pub enum #marker {}
            #methods
            #outcome
        }
    }

    /// A link to a page can be walked as the operation that gives such pages is.
    fn linked_stream(&mut self, endpoint: &Endpoint, signature: &Signature<'a>) -> TokenStream {
        let (Some(paging), Content::Json(page)) = (&endpoint.operation.paging, signature.output) else {
            return quote!();
        };
        let page = self.cx.resolve(page);
        let is_own = matches!(page, Shape::Named(id) if self.cx.rust_path(id).is_none());
        if !(self.shared.has_links && is_own && self.linked.insert(page)) {
            return quote!();
        }
        let (page, stream) = (self.cx.ty(page), series::pages(self.cx, endpoint.operation, paging, page));
        quote!(impl Call<#page, Linked> { #stream })
    }
}

fn marker(endpoint: &Endpoint) -> Ident {
    let imported = IMPORTS.iter().filter_map(|path| path.rsplit("::").next());
    let taken = imported.chain(RESERVED.iter().copied()).any(|name| endpoint.stem == name);
    endpoint.type_name(if taken || endpoint.stem.to_string().ends_with("Outcome") { "Operation" } else { "" })
}

fn method_doc(cx: &Context, endpoint: &Endpoint, signature: &Signature, offers: &[Ident]) -> TokenStream {
    let mut doc = endpoint.doc();
    for Input { name, parameter, .. } in &signature.required {
        if !parameter.field.description.is_empty() {
            doc = doc.description(&format!("`{}`: {}", bare(name), parameter.field.description));
        }
    }
    let names = signature.optional.iter().map(|input| &input.name).chain(offers);
    let mut offers: Vec<String> = names.map(|name| format!("`{}`", bare(name))).collect();
    offers.extend(endpoint.is_conditional().then(|| "`if_none_match`".into()));
    if !offers.is_empty() {
        doc = doc.markdown(&format!("The call also has {}.", offers.join(", ")));
    }
    let others: Vec<String> = signature.other_successes().iter().map(u16::to_string).collect();
    if !others.is_empty() {
        doc = doc.markdown(&format!(
            "{} has another body: the call's `outcome` reads every success.",
            others.join(" or ")
        ));
    }
    for response in endpoint.operation.responses.iter().filter(|response| response.status >= 400) {
        let own = response.shape.as_ref().filter(|shape| cx.model.error_shape.as_ref() != Some(shape));
        let body = match own {
            Some(Shape::Named(id)) => format!(" (with `types::{}`)", cx.names.ty(id)),
            _ => String::new(),
        };
        if !(body.is_empty() && response.description.is_empty()) {
            doc = doc.description(&format!("Fails with {}{body}: {}", response.status, response.description));
        }
    }
    doc.into_tokens()
}

fn setter(cx: &Context, input: &Input) -> TokenStream {
    let field = &input.parameter.field;
    let doc = Doc::default()
        .description(&field.description)
        .or(|| format!("Sets {}.", code(&field.name)))
        .into_tokens();
    let deprecated = field.deprecated.then(|| quote!(#[deprecated]));
    let (name, declaration, setting) = (&input.name, input.declaration(cx), input.setting());
    quote!(#doc #deprecated pub fn #name(self, #declaration) -> Self { self #setting })
}

/// Where successes differ in their bodies: an enum of them, and the method that gives it.
fn outcome(cx: &Context, endpoint: &Endpoint, signature: &Signature) -> Option<(TokenStream, TokenStream)> {
    signature.other_successes().first()?;
    let name = endpoint.type_name("Outcome");
    let (mut variants, mut arms) = (Vec::new(), Vec::new());
    for (index, (response, content)) in signature.successes.iter().enumerate() {
        let variant = format_ident!("{}", status_name(response.status).to_upper_camel_case());
        let (doc, status, (ty, decode)) =
            (response_doc(response).into_tokens(), number(response.status), decoder(cx, *content));
        let pattern = if index == 0 { quote!(_) } else { quote!(#status) };
        if *content == Content::Nothing {
            variants.push(quote!(#doc #variant));
            arms.push(quote!(#pattern => Ok(#name::#variant)));
        } else {
            variants.push(quote!(#doc #variant(#ty)));
            arms.push(quote!(#pattern => #decode(raw).map(#name::#variant)));
        }
    }
    arms.rotate_left(1);
    let doc = Doc::default()
        .markdown(&format!("The successes of [`Client::{}`].", bare(&endpoint.client_method)))
        .into_tokens();
    let method_doc = doc::comment("Sends it, and reads the body that goes with the status.");
    let definition = quote!(#doc #[derive(Clone, Debug)] #[non_exhaustive] pub enum #name { #(#variants,)* });
    let method = quote! {
        #method_doc
        pub async fn outcome(self) -> Result<Response<#name>, Error> {
            self.send_as(|raw| match raw.status().as_u16() { #(#arms,)* }).await
        }
    };
    Some((definition, method))
}
