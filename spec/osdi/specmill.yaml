crate:
  name: osdi
  version: 0.1.0
  description: Types, server stubs and a client for the people, petitions and tags of an OSDI API
  license: MIT OR Apache-2.0
  keywords: [osdi, hal, campaign, petition, api]
  notice: |-
    This describes one implementation of OSDI. It is not the standard.
    Copyright © 2018 OSDI. This software or document includes material
    copied from or derived from the Open Supporter Data Interface specification,
    https://github.com/opensupporter/osdi-docs
  workspace_member: true

types:
  PhoneNumber:
    fields:
      # Some clients send the digits as a JSON number.
      number: { also_reads: [integer] }
  # Some clients do not turn their own values into text.
  Person:
    fields:
      custom_fields: { also_reads: [number, boolean] }
  Organization:
    fields:
      custom_fields: { also_reads: [number, boolean] }
