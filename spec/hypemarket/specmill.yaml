crate:
  name: hypemarket
  version: 0.1.0
  description: Types, server stubs and a client for Hypemarket's Organizations API
  license: MIT OR Apache-2.0
  keywords: [hypemarket, organizations, api, client, server]
  notice: Generated from an independent description of the API. Hypemarket neither wrote nor endorses it.
  workspace_member: true
