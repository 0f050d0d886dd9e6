# Makes a clean crate of the whole OSDI standard, from your own checkout of
# https://github.com/opensupporter/osdi-docs (written against commit ea51c38):
#
#   specmill generate osdi-docs --config spec/osdi-standard.yaml --out osdi-standard
crate:
  name: osdi-standard
  description: Types, server stubs and a client for the Open Supporter Data Interface
  keywords: [osdi, hal, campaign, api]
  notice: |-
    Copyright © 2018 OSDI. This software or document includes material
    copied from or derived from the Open Supporter Data Interface specification,
    https://github.com/opensupporter/osdi-docs

# Drafts, walk-throughs and pages about the project: they define no resource.
exclude:
  - "*_profile.md"
  - misc/**
  - scenarios/**
  - docheader.md
  - gotv_transportation.md
  - interactions.md
  - resource-template.md

types:
  ApiEntryPoint: { rename: EntryPoint }
  QuestionResponse2: { rename: QuestionChoice }
  PhoneNumber:
    fields:
      primary: boolean
      number: { also_reads: [integer] }
  Person:
    fields:
      origin_system: { add: true, type: string }
      occupation: { add: true, type: string }
  Organization:
    fields:
      origin_system: { add: true, type: string }
  PostalAddress:
    fields:
      occupation: { drop: true }

  # Slips in examples, which would otherwise become fields.
  Canvass:
    fields:
      input_tinput_typeype: { drop: true }
  AdvocacyCampaign:
    fields:
      total_signatures: { drop: true }
  PersonLinks:
    fields:
      osdi:attendance: { drop: true }
  OrganizationLinks:
    fields:
      osdi:attendance: { drop: true }
  SignatureLinks:
    fields:
      osdi:petitions: { drop: true }
  AttendancePageLinks:
    fields:
      osdi:submissions: { drop: true }
  FundraisingPageLinks:
    fields:
      osdi:record_donations_helper: { drop: true }
  PhonebankResultLinks:
    fields:
      osdi:phone-bank: { drop: true }
  ScriptPageEmbedded:
    fields:
      osdi:scipts: { drop: true }
  ScriptQuestionPageEmbedded:
    fields:
      osdi:scipt_questions: { drop: true }
  ScriptQuestionLinks:
    fields:
      osdi:question: link<Question>

  # Their examples have times that are not RFC 3339, which would make these strings.
  CanvassingEffort:
    fields: { start_time: datetime, end_time: datetime }
  Phonebank:
    fields: { start_time: datetime, end_time: datetime }
  Donation:
    fields: { credited_date: datetime }
  RecordDonationHelper:
    fields: { credited_date: datetime }

# Faults of the pages, each read as meant. `specmill check` without this config lists them.
allow:
  - broken-type-link
  - duplicate-key
  - example-not-attached
  - invalid-json
  - misspelt-type
  - route-typo
  - table-not-attached
  - unknown-key
  - unknown-link
  - unusable-example
  - wrong-type
