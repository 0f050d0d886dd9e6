//! Handlers that keep what they are given, and send it back where they answer with a body.

use futures_util::stream;

use super::api::server::{Context, Error, Event, Upload, axum::body::Body, relay::*};
use super::api::types::Packet;
use crate::served::{Seen, handlers};

/// What `Debug` leaves out of its files.
pub fn contents(packet: &Packet) -> Vec<&[u8]> {
    packet.cover.iter().chain(packet.sheets.iter().flatten()).map(|file| &*file.bytes).collect()
}

impl Relay for Seen {
    handlers! {
        by_path(input: ByPathInput) -> ByPathResponse = ByPathResponse::no_content();
        by_rest(input: ByRestInput) -> ByRestResponse = ByRestResponse::no_content();
        by_middle(input: ByMiddleInput) -> ByMiddleResponse = ByMiddleResponse::no_content();
        by_both(input: ByBothInput) -> ByBothResponse = ByBothResponse::no_content();
        by_header(input: ByHeaderInput) -> ByHeaderResponse = ByHeaderResponse::no_content();
        by_query(input: ByQueryInput) -> ByQueryResponse = ByQueryResponse::no_content();
        as_json(input: AsJsonInput) -> AsJsonResponse = AsJsonResponse::ok(&input.body);
        as_form(input: AsFormInput) -> AsFormResponse = AsFormResponse::no_content();
        as_styled(input: AsStyledInput) -> AsStyledResponse = AsStyledResponse::no_content();
        as_bytes(input: AsBytesInput) -> AsBytesResponse = AsBytesResponse::ok(input.body.bytes);
        as_text(input: AsTextInput) -> AsTextResponse = AsTextResponse::ok(input.body);
        has_bytes(input: HasBytesInput) -> HasBytesResponse = HasBytesResponse::ok();
        as_lines(input: AsLinesInput) -> AsLinesResponse =
            AsLinesResponse::ok_streamed(stream::iter(input.body.into_iter().map(Ok)));
        as_events(input: AsEventsInput) -> AsEventsResponse =
            AsEventsResponse::ok_streamed(stream::iter(input.body.into_iter().map(Event::new).map(Ok)));
        as_words(input: AsWordsInput) -> AsWordsResponse =
            AsWordsResponse::ok_streamed(stream::iter(input.body.into_iter().map(Event::new).map(Ok)));
    }

    async fn as_multipart(&self, input: AsMultipartInput, _: Context) -> Result<AsMultipartResponse, Error> {
        self.keep(&(&input, contents(&input.body)));
        Ok(AsMultipartResponse::no_content())
    }

    /// Answers each chunk with its size, as soon as it has it.
    async fn store_archive_streamed(
        &self,
        input: StoreArchiveInput<Upload>,
        _: Context,
    ) -> Result<StoreArchiveResponse, Error> {
        let sizes = stream::try_unfold(input.body, |mut upload| async {
            let chunk = upload.chunk().await.map_err(|error| error.to_string())?;
            Ok::<_, String>(chunk.map(|chunk| (format!("{} bytes;", chunk.len()), upload)))
        });
        Ok(StoreArchiveResponse::ok_streamed(Body::from_stream(sizes)))
    }

    async fn set_gauge(&self, input: SetGaugeInput, context: Context) -> Result<SetGaugeResponse, Error> {
        self.keep(&input);
        match (input.body, context.wanted_media_type()) {
            (_, "text/csv") => Ok(SetGaugeResponse::ok_csv("name\nå\n")),
            (Some(gauge), _) => Ok(SetGaugeResponse::ok(&gauge)),
            (None, _) => Err(Error::not_found("no gauge")),
        }
    }
}
