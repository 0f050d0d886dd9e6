//! What can be wrong with an answer as a whole. `check::answers` has the flaws of its values.
#![expect(dead_code, reason = "`ALL` is for the findings about pages")]

crate::finding::codes! {
    WRONG_STATUS = Error "wrong-status";
    WRONG_MEDIA_TYPE = Error "wrong-media-type";
    MISSING_HEADER = Error "missing-header";
    MISSING_BODY = Error "missing-body";
    INVALID_JSON = Error "invalid-json";
    BROKEN_LINK = Error "broken-link";
    NO_ANSWER = Error "no-answer";
    /// The pages are silent on a status, a media type or a body, and the server's is not the usual one.
    UNSTATED = Warning "unstated";
    /// A record can still be read after it was deleted.
    NOT_DELETED = Warning "not-deleted";
}
