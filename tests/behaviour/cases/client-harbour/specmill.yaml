api:
  auth: [bearer]
  extra_auth: [header: X-Harbour, query: app, cookie: berth]
  error_type: Problem
types:
  Problem: { add: true, fields: { reason: { add: true, type: string, required: true } } }
  Window: { add: true, fields: { size: { add: true, type: integer }, ids: { add: true, type: "integer[]" } } }
  Search: { add: true, fields: { fee: { add: true, type: decimal }, after: { add: true, type: string } } }
  Meta: { add: true, fields: { next: { add: true, type: string }, total: { add: true, type: integer } } }
  Fleet:
    add: true
    fields:
      boats: { add: true, type: "Boat[]" }
      meta: { add: true, type: Meta }
      more: { add: true, type: boolean }
operations:
  GET /styles/{ids}:
    add: true
    rename: styles
    parameters:
      ids: { type: "string[]" }
      repeated: { add: true, type: "string[]" }
      brackets: { add: true, type: "string[]", style: brackets }
      indexed: { add: true, type: "string[]", style: indexed }
      commas: { add: true, type: "string[]", style: commas }
      spaces: { add: true, type: "string[]", style: spaces }
      pipes: { add: true, type: "string[]", style: pipes }
      dots: { add: true, type: Window, style: dots }
      json: { add: true, type: Search, style: json }
      X-Decks: { add: true, in: header, type: "string[]" }
      with_raw_body: { add: true, type: boolean }
    responses: { 204: none }
  POST /permits:
    add: true
    rename: request
    body:
      encodings: [form]
      optional: true
      fields:
        fee: { add: true, type: decimal }
        decks: { add: true, type: "string[]", style: brackets }
        ids: { add: true, type: "integer[]", style: commas }
        crew: { add: true, type: "Boat[]" }
        search: { add: true, type: Search, style: json }
        photo: { add: true, type: file }
    responses: { 204: none }
  POST /imports:
    add: true
    rename: import
    body: { type: "Boat[]", encodings: [lines] }
    responses: { 204: none }
  POST /sign-in:
    add: true
    rename: sign_in
    responses: { 204: none, 302: { add: true } }
  POST /boats:
    add: true
    rename: launch
    responses: { 200: "Boat[]", 302: { add: true } }
  GET /plans:
    add: true
    rename: plans
    parameters:
      Accept: { add: true, in: header, fixed: application/vnd.harbour.v2+json }
    responses:
      200: { type: Boat, other_media_types: { image/png: file, application/x-ndjson: Boat } }
  GET /arrivals:
    add: true
    rename: arrivals
    responses: { 200: { type: Boat, media_type: text/event-stream } }
  GET /log:
    add: true
    rename: log
    responses: { 200: { type: string, media_type: text/event-stream } }
  GET /by-offset:
    add: true
    rename: by_offset
    parameters: { skip: { add: true, type: integer } }
    responses: { 200: Fleet }
    paging: { items: [boats], offset_parameter: skip, total: [meta, total] }
  GET /by-number:
    add: true
    rename: by_number
    parameters: { page: { add: true, type: integer } }
    responses: { 200: Fleet }
    paging: { items: [boats], page_parameter: page, has_more: [more] }
  GET /by-last-item:
    add: true
    rename: by_last_item
    parameters: { after: { add: true, type: integer } }
    responses: { 200: Fleet }
    paging: { items: [boats], cursor: { parameter: after, last_item: [id] }, has_more: [more] }
  GET /by-header:
    add: true
    rename: by_header
    parameters: { X-After: { add: true, in: header } }
    responses: { 200: "Boat[]" }
    paging: { items: [], cursor: { parameter: X-After, header: X-Next } }
  POST /by-body:
    add: true
    rename: by_body
    body: Search
    responses: { 200: Fleet }
    paging: { items: [boats], cursor: { parameter: after, body: [meta, next] }, has_more: [more] }
  POST /by-form:
    add: true
    rename: by_form
    body: { type: Search, encodings: [form] }
    responses: { 200: Fleet }
    paging: { items: [boats], cursor: { parameter: after, body: [meta, next] } }
