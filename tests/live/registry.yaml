types:
  Blob:
    add: true
    fields: { mediaType: string, size: integer, digest: string }
  Image:
    add: true
    fields: { schemaVersion: integer, mediaType: string, config: Blob, layers: "Blob[]" }
  GetTagListResponse:
    fields: { tags: "string[]" }
operations:
  update_manifest:
    body: { type: Image, media_type: application/vnd.docker.distribution.manifest.v2+json }
  get_manifest:
    responses: { 200: { type: Image, media_type: application/vnd.docker.distribution.manifest.v2+json } }
