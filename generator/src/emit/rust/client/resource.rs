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
        operations::{Content, Endpoint, Group, borrowed, number, option, response_doc, status_name},
    },
    Shared, fixed_headers,
    method::{Input, Signature, decoder},
    servers,
};
use crate::model::{Body, Encoding, Location, Operation, Paging, Shape, placeholders};

const IMPORTS: &[&str] = &[
    "reqwest::Method",
    "super::Call",
    "super::Client",
    "super::Error",
    "super::Filter",
    "super::Items",
    "super::Linked",
    "super::Response",
    "super::runtime::Encoding",
    "super::runtime::Paging",
    "super::runtime::Payload",
    "super::runtime::SERVERS",
    "super::runtime::response",
];

/// Names that the module uses without importing them.
const IMPLIED: &[&str] = &["None", "Ok", "Option", "Result", "Some", "String", "Vec"];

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
            methods.extend(self.method(endpoint, &signature));
            calls.extend([self.call(endpoint, &signature), self.linked_stream(endpoint, &signature)]);
        }
        let imports = IMPORTS.iter().map(|&path| path.into()).collect();
        Module { imports, items: quote!(impl Client { #methods } #calls), ..group.empty_module(self.cx) }
    }

    fn method(&self, endpoint: &Endpoint, signature: &Signature) -> TokenStream {
        let (cx, operation) = (self.cx, endpoint.operation);
        let (output, decode) = decoder(cx, signature.output);
        let mut arguments: Vec<_> = signature.required.iter().map(|input| input.declaration(cx)).collect();
        let in_path = |input: &&Input| input.parameter.location == Location::Path;
        let path_arguments = placeholders(&operation.path).map(|name| {
            match signature.required.iter().filter(in_path).find(|input| input.parameter.field.name == name) {
                Some(Input { name, .. }) => quote!(&#name),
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
            steps.extend(self.body(body));
        }
        if matches!(signature.output, Content::Text | Content::Bytes) {
            let documented =
                signature.successes.first().and_then(|(response, _)| response.media_type.as_ref());
            let accept = documented.map_or("*/*".to_owned(), |name| format!("{name}, */*;q=0.1"));
            steps.extend(quote!(.accepting(#accept)));
        }
        let others: Vec<_> = signature.other_successes().into_iter().map(number).collect();
        steps.extend((!others.is_empty()).then(|| quote!(.with_other_successes(&[#(#others),*]))));

        let (name, marker, doc) =
            (&endpoint.client_method, marker(endpoint), method_doc(cx, endpoint, signature));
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

    fn body(&self, body: &Body) -> TokenStream {
        let encoding = match body.encoding() {
            Encoding::Form => quote!(Form),
            Encoding::Multipart => quote!(Multipart),
            _ if body.encodings.contains(&Encoding::Multipart) => quote!(JsonOrMultipart),
            _ => quote!(Json),
        };
        let (step, usual) = match Content::of_request(self.cx, body) {
            Content::Bytes => (quote!(.with_payload(Payload::file(body))), Encoding::Raw.media_type()),
            Content::Text => (quote!(.with_payload(Payload::text(body))), "text/plain"),
            _ if body.encoding() == Encoding::Raw => {
                (quote!(.with_body(Encoding::#encoding, body)), Encoding::Json.media_type())
            }
            _ => (quote!(.with_body(Encoding::#encoding, body)), body.encoding().media_type()),
        };
        // A range such as `image/*` is no type to send.
        let own = body.media_type.iter().filter(|own| *own != usual && !own.contains('*'));
        quote!(#step #(.with_media_type(#usual, #own))*)
    }

    fn call(&self, endpoint: &Endpoint, signature: &Signature) -> TokenStream {
        let (cx, marker) = (self.cx, marker(endpoint));
        let (output, _) = decoder(cx, signature.output);
        let mut methods: TokenStream = signature.optional.iter().map(|input| setter(cx, input)).collect();
        if let (Some(paging), Some(item)) = (&endpoint.operation.paging, &signature.item) {
            methods.extend(stream(cx, endpoint.operation, paging, item));
        }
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
        let (Some(paging), Some(item), Content::Json(page)) =
            (&endpoint.operation.paging, &signature.item, signature.output)
        else {
            return quote!();
        };
        let page = self.cx.resolve(page);
        let is_own = matches!(page, Shape::Named(id) if self.cx.rust_path(id).is_none());
        if !(self.shared.has_links && is_own && self.linked.insert(page)) {
            return quote!();
        }
        let (page, stream) = (self.cx.ty(page), stream(self.cx, endpoint.operation, paging, item));
        quote!(impl Call<#page, Linked> { #stream })
    }
}

fn marker(endpoint: &Endpoint) -> Ident {
    let imported = IMPORTS.iter().filter_map(|path| path.rsplit("::").next());
    let taken = imported.chain(IMPLIED.iter().copied()).any(|name| endpoint.stem == name);
    endpoint.type_name(if taken || endpoint.stem.to_string().ends_with("Outcome") { "Operation" } else { "" })
}

fn method_doc(cx: &Context, endpoint: &Endpoint, signature: &Signature) -> TokenStream {
    let mut doc = endpoint.doc();
    for Input { name, parameter, .. } in &signature.required {
        if !parameter.field.description.is_empty() {
            doc = doc.description(&format!("`{}`: {}", bare(name), parameter.field.description));
        }
    }
    let mut offers: Vec<String> =
        signature.optional.iter().map(|input| format!("`{}`", bare(&input.name))).collect();
    offers.extend(signature.item.as_ref().map(|_| "`stream`".into()));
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

fn stream(cx: &Context, operation: &Operation, paging: &Paging, item: &Shape) -> TokenStream {
    let (doc, item, items) =
        (doc::comment("Every item, from this page to the last."), cx.ty(item), &paging.items);
    let next_link = option(paging.next_link.as_ref().map(|keys| quote!(&[#(#keys),*])));
    let page_parameter = option(paging.page_parameter.as_ref().map(|name| {
        let field =
            operation.parameters.iter().map(|parameter| &parameter.field).find(|field| field.name == *name);
        let least = field.and_then(|field| {
            field.default.as_ref().and_then(|default| default.as_i64()).or(field.constraints.minimum)
        });
        let first = if least == Some(0) { quote!(0) } else { quote!(1) };
        quote!((#name, #first))
    }));
    quote! {
        #doc
        pub fn stream(self) -> Items<#item> {
            self.walk_pages(&Paging { items: &[#(#items),*], next_link: #next_link, page_parameter: #page_parameter })
        }
    }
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
