crate:
  name: cam
  version: 0.1.0
  description: Types, server stubs and a client for Cloud Application Manager's Organizations API
  license: MIT OR Apache-2.0
  keywords: [cam, elasticbox, cloud, organizations, api]
  notice: Generated from an independent description of the API. Its vendor neither wrote nor endorses it.
  workspace_member: true
