# Every way for a value to travel.
api:
  auth: [{ cookie: SESSION }]
  extra_auth: [{ header: X-App }]
  tolerant_responses: true
types:
  Payment: { add: true, tag: kind, variants: { card: Card, cash: Cash } }
  Reading: { add: true, tag_beside: unit, variants: { steps: integer, word: string } }
  Scalar: { fields: { big: uint64, quoted: decimal_string, local: local_datetime } }
  Load: { fields: { pair: "tuple<decimal, string>", payment: Payment } }
  Gauge: { fields: { reading: Reading, floor: { blank: "" } } }
operations:
  GET /path/{text}/{big}/{float}/{exact}/{moment}/{texts}:
    add: true
    rename: by_path
    resource: relay
    parameters: { big: uint64, float: number, exact: decimal, moment: datetime, texts: "string[]" }
    responses: &nothing { 204: { add: true } }
  GET /files/{path}:
    add: true
    rename: by_rest
    resource: relay
    parameters: { path: { style: slashes } }
    responses: *nothing
  GET /v2/{name}/tags/list:
    add: true
    rename: by_middle
    resource: relay
    parameters: { name: { style: slashes } }
    responses: *nothing
  GET /v2/{name}/blobs/{digest}:
    add: true
    rename: by_both
    resource: relay
    parameters: { name: { style: slashes } }
    responses: *nothing
  GET /headers:
    add: true
    rename: by_header
    resource: relay
    parameters:
      X-Text: { add: true, in: header, type: string }
      X-Texts: { add: true, in: header, type: "string[]" }
      X-Exact: { add: true, in: header, type: decimal }
    responses: *nothing
  GET /query:
    add: true
    rename: by_query
    resource: relay
    parameters:
      word: { add: true, type: string }
      big: { add: true, type: uint64 }
      float: { add: true, type: number }
      exact: { add: true, type: decimal }
      quoted: { add: true, type: decimal_string }
      moment: { add: true, type: datetime }
      local: { add: true, type: local_datetime }
      repeated: { add: true, type: "string[]" }
      brackets: { add: true, type: "string[]", style: brackets }
      indexed: { add: true, type: "string[]", style: indexed }
      commas: { add: true, type: "string[]", style: commas }
      spaces: { add: true, type: "string[]", style: spaces }
      pipes: { add: true, type: "string[]", style: pipes }
      prices: { add: true, type: "decimal[]", style: commas }
      nested: { add: true, type: Load, style: brackets }
      dotted: { add: true, type: Load, style: dots }
      whole: { add: true, type: Load, style: json }
    responses: *nothing
  POST /json:
    add: true
    rename: as_json
    resource: relay
    body: { type: Load, media_type: application/vnd.relay.v2+json }
    responses: { 200: { add: true, type: Load, media_type: application/vnd.relay.v2+json } }
  POST /form:
    add: true
    rename: as_form
    resource: relay
    body: { type: Load, encodings: [form] }
    responses: *nothing
  POST /styled:
    add: true
    rename: as_styled
    resource: relay
    body:
      type: Styled
      encodings: [form]
      fields:
        brackets: { style: brackets }
        indexed: { style: indexed }
        commas: { style: commas }
        dotted: { style: dots }
        quoted: { style: json }
    responses: *nothing
  POST /multipart:
    add: true
    rename: as_multipart
    resource: relay
    body: { type: Packet, encodings: [multipart] }
    responses: *nothing
  POST /bytes:
    add: true
    rename: as_bytes
    resource: relay
    body: { type: file, encodings: [raw] }
    responses: { 200: { add: true, type: file } }
  POST /archive:
    add: true
    rename: store_archive
    resource: relay
    body: { type: file, encodings: [raw] }
    responses: { 200: { add: true, type: file } }
  POST /text:
    add: true
    rename: as_text
    resource: relay
    body: { type: string, encodings: [raw], media_type: text/plain }
    responses: { 200: { add: true, type: string, media_type: text/plain } }
  POST /lines:
    add: true
    rename: as_lines
    resource: relay
    body: { type: "Load[]", encodings: [lines] }
    responses: { 200: { add: true, type: Load, media_type: application/x-ndjson } }
  POST /events:
    add: true
    rename: as_events
    resource: relay
    body: { type: "Load[]" }
    responses: { 200: { add: true, type: Load, media_type: text/event-stream } }
  POST /words:
    add: true
    rename: as_words
    resource: relay
    body: { type: "string[]" }
    responses: { 200: { add: true, type: string, media_type: text/event-stream } }
  POST /gauge:
    add: true
    rename: set_gauge
    resource: relay
    body: { type: Gauge, optional: true }
    responses: { 200: { add: true, type: Gauge, other_media_types: { text/csv: string } } }
  HEAD /bytes:
    add: true
    rename: has_bytes
    resource: relay
    responses: { 200: { add: true } }
