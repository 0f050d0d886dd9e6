//! Forms and multipart bodies.

use axum::body::{Body, Bytes};

use super::Error;
use super::input::{Decoding, json};
use super::pairs::{self, Entry, Json, Pair, Styles};
use super::shape::Shape;
use super::text::{self, Charset};
use crate::support::File;

/// Goes by what the body looks like, because curl and browsers send JSON as a form or as text.
pub(crate) fn decode<'a>(
    shape: &'a Shape,
    styles: Styles,
    media_type: Option<&'a str>,
    bytes: &'a Bytes,
) -> Decoding<'a> {
    Box::pin(async move {
        let is_json = matches!(bytes.trim_ascii_start().first(), None | Some(b'{' | b'[' | 0xef));
        // multer knows only `form-data`, whose parts are laid out as those of `related` and `mixed` are.
        let parameters = media_type.and_then(|name| name.split_once(';')).map(|(_, rest)| rest);
        let boundary = parameters.and_then(|rest| multer::parse_boundary(format!("multipart/form-data;{rest}")).ok());
        let pairs = match boundary {
            Some(boundary) if !is_json => multipart(bytes.clone(), boundary).await?,
            None if !is_json && bytes.contains(&b'=') => urlencoded(bytes, Charset::of(media_type)?)?,
            _ => return json(shape, media_type, bytes),
        };
        Ok(whole(shape, styles, &pairs).into())
    })
}

fn urlencoded(bytes: &[u8], charset: Charset) -> Result<Vec<Pair>, Error> {
    let pairs = charset.pairs(bytes).into_iter();
    pairs.map(|pair| pair.map(|(name, text)| (name, text.into())).map_err(|name| text::not_utf8(&name))).collect()
}

async fn multipart(bytes: Bytes, boundary: String) -> Result<Vec<Pair>, Error> {
    let malformed =
        |error: multer::Error| Error::malformed(format!("the multipart body is malformed: {error}"));
    let unescaped = |name: &str| name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
    let mut parts = multer::Multipart::new(Body::from(bytes).into_data_stream(), boundary);
    let (mut pairs, mut usual) = (Vec::new(), Charset::Utf8);
    while let Some(part) = parts.next_field().await.map_err(malformed)? {
        let name = unescaped(part.name().unwrap_or_default());
        let mut file = File::default();
        file.name = part.file_name().map(unescaped);
        file.content_type = part.content_type().map(ToString::to_string);
        file.bytes = part.bytes().await.map_err(malformed)?.into();
        let text = match file.name.as_deref() {
            // A browser's file input with nothing chosen.
            Some("") if file.bytes.is_empty() => continue,
            Some(_) => None,
            None => match file.content_type.as_deref().map(|own| text::parameter(own, "charset")) {
                Some(Some(own)) => Charset::named(own)?.decode(&file.bytes),
                Some(None) => Charset::Utf8.decode(&file.bytes),
                None => usual.decode(&file.bytes),
            },
        };
        match text {
            // RFC 7578 §4.6.
            Some(text) if name == "_charset_" => usual = Charset::named(&text)?,
            Some(text) => pairs.push((name, text.into())),
            None => pairs.push((name, serde_json::to_value(&file)?)),
        }
    }
    Ok(pairs)
}

fn whole(shape: &Shape, styles: Styles, pairs: &[Pair]) -> Json {
    let mut named = Vec::new();
    for (name, value) in pairs {
        // The reference may list `tags[]` or `page[size]` as one name.
        let before = named.len();
        named.extend(shape.fields().iter().filter_map(|field| {
            let rest = pairs::within(field, pairs::style_of(styles, field.name), name)?;
            Some((format!("[{}]{rest}", field.name), value))
        }));
        if named.len() == before {
            let (outer, rest) = name.split_at(name.find('[').filter(|at| *at > 0).unwrap_or(name.len()));
            named.push((format!("[{outer}]{rest}"), value));
        }
    }
    let entries: Vec<Entry<'_>> = named.iter().map(|(name, value)| (&**name, *value)).collect();
    let whole = |shape: &Shape| whole(shape, styles, pairs);
    let chosen = match shape.resolved() {
        Shape::Union(options) => pairs::first_fit(options, whole),
        Shape::Tagged(tagged) => pairs::variant(tagged, &entries).as_ref().map(whole),
        Shape::Array(_) | Shape::Tuple(_) if !entries.is_empty() => Some(pairs::array(shape, &entries, 0)),
        _ => None,
    };
    chosen.unwrap_or_else(|| pairs::object(shape.resolved(), styles, &entries, 0))
}
