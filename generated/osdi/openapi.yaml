openapi: "3.1.0"
info:
  title: OSDI
  description: |-
    An API for a campaign's supporters: people and organizations, the petitions that they sign, and the tags that sort them. It follows version 1.2.0 of the Open Supporter Data Interface (OSDI).

    These pages describe one implementation. They are not the OSDI standard and do not speak for its authors. The standard is published at [https://opensupporter.github.io/osdi-docs/](https://opensupporter.github.io/osdi-docs/).

    This describes one implementation of OSDI. It is not the standard.
    Copyright © 2018 OSDI. This software or document includes material
    copied from or derived from the Open Supporter Data Interface specification,
    https://github.com/opensupporter/osdi-docs
  license:
    name: MIT OR Apache-2.0
    identifier: MIT OR Apache-2.0
  version: "0.1.0"
servers:
  - url: https://osdi.example.org/api/v1
security:
  - header_OSDI-API-Token: []
  - query_osdi-api-token: []
tags:
  - name: entry_point
    description: The root of the API. It says what the server is and links to each of its collections.
    x-displayName: Entry Point
  - name: organizations
    description: |-
      A group that the campaign works with, such as a union, a charity or a committee.

      Its link relation is `osdi:organization`, and that of a collection is `osdi:organizations`.
    x-displayName: Organization
  - name: people
    description: |-
      A supporter, volunteer or other individual whom the campaign knows.

      Its link relation is `osdi:person`, and that of a collection is `osdi:people`.
    x-displayName: Person
  - name: person_signup
    description: |-
      Adds or updates a person and tags them, in one request.

      Its link relation is `osdi:person_signup_helper`. The entry point links to it.
    x-displayName: Person Signup Helper
  - name: petitions
    description: |-
      A demand, addressed to one or more targets, that people can sign.

      Its link relation is `osdi:petition`, and that of a collection is `osdi:petitions`.
    x-displayName: Petition
  - name: record_signature
    description: |-
      Signs a petition and adds or updates the signer, in one request.

      Its link relation is `osdi:record_signature_helper`. Each petition links to its own.
    x-displayName: Record Signature Helper
  - name: signatures
    description: |-
      One person's support for one petition.

      Its link relation is `osdi:signature`, and that of a collection is `osdi:signatures`.
    x-displayName: Signature
  - name: taggings
    description: |-
      One use of a tag, on a person, an organization or a petition.

      Its link relation is `osdi:tagging`, and that of a collection is `osdi:taggings`.
    x-displayName: Tagging
  - name: tags
    description: |-
      A label for people, organizations and petitions. A tagging puts it on a record.

      Its link relation is `osdi:tag`, and that of a collection is `osdi:tags`.
    x-displayName: Tag
paths:
  /:
    get:
      operationId: get_entry_point
      tags:
        - entry_point
      summary: Retrieving the entry point
      description: Returns the server's details and its top-level links.
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/EntryPoint"
              examples:
                example_1:
                  value:
                    motd: Phone bank on Thursday at six.
                    max_pagesize: 100
                    vendor_name: Example Cooperative
                    product_name: Example Supporter Server
                    osdi_version: "1.2.0"
                    namespace: example
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                      docs:
                        href: https://osdi.example.org/docs/
                        title: Documentation
                      osdi:people:
                        href: https://osdi.example.org/api/v1/people
                        title: People
                      osdi:organizations:
                        href: https://osdi.example.org/api/v1/organizations
                        title: Organizations
                      osdi:petitions:
                        href: https://osdi.example.org/api/v1/petitions
                        title: Petitions
                      osdi:tags:
                        href: https://osdi.example.org/api/v1/tags
                        title: Tags
                      osdi:person_signup_helper:
                        href: https://osdi.example.org/api/v1/people/person_signup_helper
                        title: Sign a person up
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /organizations:
    get:
      operationId: list_organizations
      tags:
        - organizations
      summary: Retrieving a collection of organizations
      description: Lists organizations, a page at a time.
      parameters:
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/OrganizationPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations
                      osdi:organizations:
                        - href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:organizations:
                        - identifiers:
                            - example:c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                            - field_app:77
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          organization: FOSL
                          legal_status: c3
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                            osdi:petitions:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_organization
      tags:
        - organizations
      summary: Creating an organization
      description: Adds an organization, unless one already has an identifier that is sent.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Organization"
            examples:
              example_1:
                value:
                  identifiers:
                    - field_app:77
                  organization: FOSL
                  legal_status: c3
              example_2:
                value:
                  identifiers:
                    - field_app:77
                  source: coalition-meeting
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      - field_app:77
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    organization: FOSL
                    legal_status: c3
                    source: coalition-meeting
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:petitions:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      - field_app:77
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    organization: FOSL
                    legal_status: c3
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:petitions:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /organizations/{organization_id}:
    get:
      operationId: get_organization
      tags:
        - organizations
      summary: Retrieving an organization
      description: Returns one organization.
      parameters:
        - name: organization_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      - field_app:77
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    organization: FOSL
                    legal_status: c3
                    origin_system: Field App
                    summary: Friends of Sampleton Library
                    description: Neighbours who raise money for books and run the summer reading club.
                    site_url: https://library.example.org/
                    logo_image_url: https://library.example.org/logo.png
                    party_identification: None
                    source: coalition-meeting
                    languages_spoken:
                      - en-US
                    browser_url: https://www.example.org/partners/fosl
                    administrative_url: https://admin.example.org/organizations/77
                    postal_addresses:
                      - primary: true
                        address_type: Mailing
                        address_lines:
                          - PO Box 100
                        locality: Sampleton
                        region: OR
                        postal_code: "97201"
                    email_addresses:
                      - primary: true
                        address: friends@example.org
                    phone_numbers:
                      - primary: true
                        number: "15035550110"
                    profiles:
                      - provider: Example Social
                        handle: fosl
                    custom_fields:
                      meets: first Monday
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:petitions:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_organization
      tags:
        - organizations
      summary: Updating an organization
      description: Changes the fields that are sent and leaves the rest alone.
      parameters:
        - name: organization_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrganizationUpdate"
            examples:
              example_1:
                value:
                  summary: Friends of Sampleton Library
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      - field_app:77
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    organization: FOSL
                    legal_status: c3
                    summary: Friends of Sampleton Library
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:petitions:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_organization
      tags:
        - organizations
      summary: Deleting an organization
      description: Removes an organization and its taggings. The petitions that it sponsored stay, with no sponsor.
      parameters:
        - name: organization_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The organization was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /people:
    get:
      operationId: list_people
      tags:
        - people
      summary: Retrieving a collection of people
      description: Lists people, a page at a time.
      parameters:
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/PersonPage"
              examples:
                example_1:
                  value:
                    total_pages: 3
                    total_records: 3
                    page: 2
                    per_page: 1
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people?page=2&per_page=1
                      next:
                        href: https://osdi.example.org/api/v1/people?page=3&per_page=1
                      previous:
                        href: https://osdi.example.org/api/v1/people?page=1&per_page=1
                      osdi:people:
                        - href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:people:
                        - identifiers:
                            - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          given_name: Bo
                          family_name: Placeholder
                          email_addresses:
                            - primary: true
                              address: bo@example.org
                          custom_fields: {}
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                            osdi:signatures:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
                example_2:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people?filter=email_address%20eq%20%27bo@example.org%27&$expand=osdi:taggings
                      osdi:people:
                        - href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:people:
                        - identifiers:
                            - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          given_name: Bo
                          family_name: Placeholder
                          email_addresses:
                            - primary: true
                              address: bo@example.org
                          custom_fields: {}
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                            osdi:signatures:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
                          "_embedded":
                            osdi:taggings:
                              - identifiers:
                                  - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                                created_date: "2026-03-02T09:15:00Z"
                                modified_date: "2026-03-02T09:15:00Z"
                                item_type: osdi:person
                                "_links":
                                  self:
                                    href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                                  osdi:tag:
                                    href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                                  osdi:person:
                                    href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_person
      tags:
        - people
      summary: Creating a person
      description: Adds a person, unless one already has an identifier or, failing that, an email address that is sent. The fields may also be wrapped in an object under the key `person`, as some clients send them.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Person"
            examples:
              example_1:
                value:
                  given_name: Bo
                  family_name: Placeholder
                  email_addresses:
                    - primary: true
                      address: bo@example.org
              example_2:
                value:
                  email_addresses:
                    - address: bo@example.org
                  phone_numbers:
                    - number: "15035550177"
                      number_type: Mobile
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Person"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                    phone_numbers:
                      - number: "15035550177"
                        number_type: Mobile
                    custom_fields: {}
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Person"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                    custom_fields: {}
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /people/{person_id}:
    get:
      operationId: get_person
      tags:
        - people
      summary: Retrieving a person
      description: Returns one person.
      parameters:
        - name: person_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Person"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:a10c4e1a-52b7-4d09-8f36-7a1e5c9b20a1
                      - field_app:4021
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    origin_system: Field App
                    given_name: Ada
                    additional_name: Quinn
                    family_name: Sample
                    honorific_prefix: Dr.
                    honorific_suffix: DVM
                    gender: Female
                    gender_identity: Woman
                    additional_gender_identities:
                      - Genderfluid
                    gender_pronouns:
                      subject: She
                      object: Her
                      posessive: Hers
                    party_identification: Independent
                    parties:
                      - identification: Independent
                        last_verified_date: "2026-03-02T09:15:00Z"
                        active: true
                    source: spring-fair
                    ethnicities:
                      - Hispanic
                    languages_spoken:
                      - en-US
                      - es
                    preferred_language: es
                    browser_url: https://www.example.org/supporters/ada
                    administrative_url: https://admin.example.org/people/4021
                    birthdate:
                      year: 1988
                      month: 4
                      day: 17
                    employer: Example Animal Clinic
                    occupation: Veterinarian
                    work_title: Head of Surgery
                    work_department: Small Animals
                    employer_address:
                      venue: Sample Plaza
                      address_lines:
                        - "400 Placeholder Road"
                      locality: Sampleton
                      region: OR
                    postal_addresses:
                      - primary: true
                        address_type: Home
                        address_lines:
                          - "12 Example Lane"
                          - Flat 3
                        locality: Sampleton
                        region: OR
                        postal_code: "97201"
                        country: US
                        language: en
                        location:
                          latitude: 45.5075
                          longitude: -122.6897
                          accuracy: Approximate
                        status: Verified
                        last_verified_date: "2026-03-02T09:15:00Z"
                    email_addresses:
                      - primary: true
                        address: ada@example.org
                        address_type: personal
                        status: subscribed
                    phone_numbers:
                      - primary: true
                        number: "15035550142"
                        extension: "12"
                        description: Front desk
                        number_type: Work
                        operator: Example Telecom
                        country: US
                        sms_capable: false
                        do_not_call: false
                    profiles:
                      - provider: Example Social
                        id: "88117"
                        url: https://social.example.org/ada
                        handle: ada
                    custom_fields:
                      shirt_size: M
                      can_drive: "yes"
                    division_info:
                      - id: state
                        name: State
                        divisions:
                          - id: OR
                            name: Oregon
                            ocd_id: ocd-division/country:us/state:or
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/a10c4e1a-52b7-4d09-8f36-7a1e5c9b20a1
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/people/a10c4e1a-52b7-4d09-8f36-7a1e5c9b20a1/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/people/a10c4e1a-52b7-4d09-8f36-7a1e5c9b20a1/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_person
      tags:
        - people
      summary: Updating a person
      description: Changes the fields that are sent and leaves the rest alone.
      parameters:
        - name: person_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PersonUpdate"
            examples:
              example_1:
                value:
                  given_name: Beau
                  custom_fields:
                    shirt_size: L
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Person"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    given_name: Beau
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                    custom_fields:
                      shirt_size: L
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_person
      tags:
        - people
      summary: Deleting a person
      description: Removes a person, along with their signatures and taggings.
      parameters:
        - name: person_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The person was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /people/person_signup_helper:
    post:
      operationId: person_signup_helper
      tags:
        - person_signup
      summary: Signing a person up
      description: Looks for the person by identifier and then by email address. A match is merged with what is sent; otherwise a person is added. Either way the response is the person. If any part fails, nothing is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PersonSignupHelper"
            examples:
              example_1:
                value:
                  person:
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                  add_tags:
                    - no-such-tag
              example_2:
                value:
                  person:
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                    phone_numbers:
                      - number: "15035550177"
                        number_type: Mobile
                  add_tags:
                    - library-supporter
                  osdi:control:
                    return_response: true
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Person"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                    phone_numbers:
                      - number: "15035550177"
                        number_type: Mobile
                    custom_fields: {}
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
              examples:
                example_1:
                  value:
                    osdi:error:
                      request_type: atomic
                      response_code: 400
                      resource_status:
                        - resource: osdi:person_signup_helper
                          response_code: 400
                          error_descriptions:
                            - error_code: unknown_tag
                              description: "`add_tags[0]` names no tag; create it first"
                              properties:
                                - add_tags[0]
                              reference_code: req-5821
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions:
    get:
      operationId: list_petitions
      tags:
        - petitions
      summary: Retrieving a collection of petitions
      description: Lists petitions, a page at a time.
      parameters:
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/PetitionPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions
                      osdi:petitions:
                        - href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:petitions:
                        - identifiers:
                            - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            - field_app:305
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          name: library-sundays
                          title: Open the library on Sundays
                          target:
                            - name: Sampleton Town Council
                          total_signatures: 1
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            osdi:sponsor:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                            osdi:signatures:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                            osdi:record_signature_helper:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_petition
      tags:
        - petitions
      summary: Creating a petition
      description: Adds a petition, unless one already has an identifier that is sent. Name its sponsor or creator by link.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Petition"
            examples:
              example_1:
                value:
                  identifiers:
                    - field_app:305
                  name: library-sundays
                  title: Open the library on Sundays
                  target:
                    - name: Sampleton Town Council
                  "_links":
                    osdi:sponsor:
                      href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
              example_2:
                value:
                  identifiers:
                    - field_app:305
                  target:
                    - name: Library Board
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Petition"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      - field_app:305
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    name: library-sundays
                    title: Open the library on Sundays
                    target:
                      - name: Sampleton Town Council
                      - name: Library Board
                    total_signatures: 1
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:sponsor:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                      osdi:record_signature_helper:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Petition"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      - field_app:305
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    name: library-sundays
                    title: Open the library on Sundays
                    target:
                      - name: Sampleton Town Council
                    total_signatures: 0
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:sponsor:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                      osdi:record_signature_helper:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /organizations/{organization_id}/petitions:
    get:
      operationId: list_organization_petitions
      tags:
        - petitions
      summary: Retrieving an organization's petitions
      description: Lists the petitions that one organization sponsors.
      parameters:
        - name: organization_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/PetitionPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/petitions
                      osdi:petitions:
                        - href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:petitions:
                        - identifiers:
                            - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            - field_app:305
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          name: library-sundays
                          title: Open the library on Sundays
                          target:
                            - name: Sampleton Town Council
                          total_signatures: 1
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            osdi:sponsor:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                            osdi:signatures:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                            osdi:record_signature_helper:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions/{petition_id}:
    get:
      operationId: get_petition
      tags:
        - petitions
      summary: Retrieving a petition
      description: Returns one petition.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Petition"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      - field_app:305
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    name: library-sundays
                    title: Open the library on Sundays
                    target:
                      - name: Sampleton Town Council
                    origin_system: Field App
                    summary: Weekend hours for people who work all week.
                    description: "<p>Many of us can only get to the library at the weekend.</p>"
                    petition_text: Please fund Sunday opening in next year's budget.
                    browser_url: https://www.example.org/sundays
                    administrative_url: https://admin.example.org/petitions/305
                    featured_image_url: https://www.example.org/sundays.jpg
                    share_url: https://www.example.org/sundays
                    total_shares: 60
                    share_options:
                      - facebook_share:
                          title: Books on Sundays
                          description: Ask the council for weekend hours.
                          image: https://www.example.org/sundays.jpg
                          share_url: https://www.example.org/sundays?source=facebook
                          total_shares: 31
                        twitter_share:
                          message: I want my library open on Sundays.
                          share_url: https://www.example.org/sundays?source=twitter
                          total_shares: 17
                        email_share:
                          subject: Will you sign too?
                          body: I just asked for Sunday hours at the library.
                          share_url: https://www.example.org/sundays?source=email
                          total_shares: 12
                    total_signatures: 1
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:sponsor:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                      osdi:record_signature_helper:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_petition
      tags:
        - petitions
      summary: Updating a petition
      description: Changes the fields that are sent and leaves the rest alone.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PetitionUpdate"
            examples:
              example_1:
                value:
                  title: Open the library every day
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Petition"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      - field_app:305
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    name: library-sundays
                    title: Open the library every day
                    target:
                      - name: Sampleton Town Council
                    total_signatures: 1
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:sponsor:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
                      osdi:signatures:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                      osdi:record_signature_helper:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/record_signature_helper
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_petition
      tags:
        - petitions
      summary: Deleting a petition
      description: Removes a petition, along with its signatures and taggings. The people who signed it stay.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The petition was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions/{petition_id}/record_signature_helper:
    post:
      operationId: record_signature_helper
      tags:
        - record_signature
      summary: Recording a signature
      description: Looks for the signer by identifier and then by email address, adds them if they are new, and signs for them. The response is the signature. If any part fails, nothing is stored.
      security:
        - header_OSDI-API-Token: []
        - query_osdi-api-token: []
        - {}
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecordSignatureHelper"
            examples:
              example_1:
                value:
                  person:
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                  identifiers:
                    - field_app:9150
                  origin_system: Field App
                  action_date: "2026-03-01T14:05:00-08:00"
                  comments: Sunday is my only day off.
                  referrer_data:
                    source: march-newsletter
                    referrer: ada-sample
                    website: news.example.org
                    url: https://news.example.org/march
                  add_tags_uri:
                    - https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
              example_2:
                value:
                  person:
                    given_name: Bo
                    family_name: Placeholder
                    email_addresses:
                      - primary: true
                        address: bo@example.org
                  comments: Sunday is my only day off.
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Signature"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      - field_app:9150
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    origin_system: Field App
                    action_date: "2026-03-01T14:05:00-08:00"
                    comments: Sunday is my only day off.
                    referrer_data:
                      source: march-newsletter
                      referrer: ada-sample
                      website: news.example.org
                      url: https://news.example.org/march
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      osdi:petition:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
                example_2:
                  value: {}
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions/{petition_id}/signatures:
    get:
      operationId: list_petition_signatures
      tags:
        - signatures
      summary: Retrieving a collection of signatures
      description: Lists the signatures on one petition.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/SignaturePage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures
                      osdi:signatures:
                        - href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:signatures:
                        - identifiers:
                            - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          action_date: "2026-03-01T14:05:00-08:00"
                          comments: Sunday is my only day off.
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                            osdi:petition:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            osdi:person:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_petition_signature
      tags:
        - signatures
      summary: Creating a signature
      description: Signs a petition for an existing person, who is named by link. For a signer who may be new, use the record signature helper.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Signature"
            examples:
              example_1:
                value:
                  action_date: "2026-03-01T14:05:00-08:00"
                  comments: Sunday is my only day off.
                  "_links":
                    osdi:person:
                      href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
              example_2:
                value:
                  comments: My children would come too.
                  "_links":
                    osdi:person:
                      href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Signature"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    action_date: "2026-03-01T14:05:00-08:00"
                    comments: My children would come too.
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      osdi:petition:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Signature"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    action_date: "2026-03-01T14:05:00-08:00"
                    comments: Sunday is my only day off.
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      osdi:petition:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /people/{person_id}/signatures:
    get:
      operationId: list_person_signatures
      tags:
        - signatures
      summary: Retrieving a person's signatures
      description: Lists one person's signatures, on all petitions.
      parameters:
        - name: person_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/SignaturePage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/signatures
                      osdi:signatures:
                        - href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:signatures:
                        - identifiers:
                            - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          action_date: "2026-03-01T14:05:00-08:00"
                          comments: Sunday is my only day off.
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                            osdi:petition:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                            osdi:person:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions/{petition_id}/signatures/{signature_id}:
    get:
      operationId: get_petition_signature
      tags:
        - signatures
      summary: Retrieving a signature
      description: Returns one signature.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: signature_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Signature"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      - field_app:9150
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    origin_system: Field App
                    action_date: "2026-03-01T14:05:00-08:00"
                    comments: Sunday is my only day off.
                    referrer_data:
                      source: march-newsletter
                      referrer: ada-sample
                      website: news.example.org
                      url: https://news.example.org/march
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      osdi:petition:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_petition_signature
      tags:
        - signatures
      summary: Updating a signature
      description: Changes the fields that are sent and leaves the rest alone.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: signature_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignatureUpdate"
            examples:
              example_1:
                value:
                  comments: My children would come too.
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Signature"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    action_date: "2026-03-01T14:05:00-08:00"
                    comments: My children would come too.
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/signatures/e50c4e1a-52b7-4d09-8f36-7a1e5c9b20e5
                      osdi:petition:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_petition_signature
      tags:
        - signatures
      summary: Deleting a signature
      description: Takes a signature off its petition. The signer stays.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: signature_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The signature was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /tags/{tag_id}/taggings:
    get:
      operationId: list_tag_taggings
      tags:
        - taggings
      summary: Retrieving a collection of taggings
      description: Lists the uses of one tag.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/TaggingPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
                      osdi:taggings:
                        - href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:taggings:
                        - identifiers:
                            - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          item_type: osdi:person
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                            osdi:tag:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                            osdi:person:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_tag_tagging
      tags:
        - taggings
      summary: Creating a tagging
      description: "Puts the tag on a record. A link to the record is enough: the server works out `item_type` from it."
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Tagging"
            examples:
              example_1:
                value:
                  "_links":
                    osdi:person:
                      href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
              example_2:
                value:
                  origin_system: Field App
                  item_type: osdi:person
                  "_links":
                    osdi:person:
                      href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tagging"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    origin_system: Field App
                    item_type: osdi:person
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      osdi:tag:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tagging"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    item_type: osdi:person
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      osdi:tag:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /people/{person_id}/taggings:
    get:
      operationId: list_person_taggings
      tags:
        - taggings
      summary: Retrieving a person's taggings
      description: Lists the taggings on one person.
      parameters:
        - name: person_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/TaggingPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2/taggings
                      osdi:taggings:
                        - href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:taggings:
                        - identifiers:
                            - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          item_type: osdi:person
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                            osdi:tag:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                            osdi:person:
                              href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /organizations/{organization_id}/taggings:
    get:
      operationId: list_organization_taggings
      tags:
        - taggings
      summary: Retrieving an organization's taggings
      description: Lists the taggings on one organization.
      parameters:
        - name: organization_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/TaggingPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3/taggings
                      osdi:taggings:
                        - href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/280c4e1a-52b7-4d09-8f36-7a1e5c9b2028
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:taggings:
                        - identifiers:
                            - example:280c4e1a-52b7-4d09-8f36-7a1e5c9b2028
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          item_type: osdi:organization
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/280c4e1a-52b7-4d09-8f36-7a1e5c9b2028
                            osdi:tag:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                            osdi:organization:
                              href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /petitions/{petition_id}/taggings:
    get:
      operationId: list_petition_taggings
      tags:
        - taggings
      summary: Retrieving a petition's taggings
      description: Lists the taggings on one petition.
      parameters:
        - name: petition_id
          in: path
          required: true
          schema:
            type: string
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/TaggingPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4/taggings
                      osdi:taggings:
                        - href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/390c4e1a-52b7-4d09-8f36-7a1e5c9b2039
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:taggings:
                        - identifiers:
                            - example:390c4e1a-52b7-4d09-8f36-7a1e5c9b2039
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          item_type: osdi:petition
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/390c4e1a-52b7-4d09-8f36-7a1e5c9b2039
                            osdi:tag:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                            osdi:petition:
                              href: https://osdi.example.org/api/v1/petitions/d40c4e1a-52b7-4d09-8f36-7a1e5c9b20d4
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /tags/{tag_id}/taggings/{tagging_id}:
    get:
      operationId: get_tag_tagging
      tags:
        - taggings
      summary: Retrieving a tagging
      description: Returns one tagging.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
        - name: tagging_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tagging"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    item_type: osdi:person
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      osdi:tag:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:person:
                        href: https://osdi.example.org/api/v1/people/b20c4e1a-52b7-4d09-8f36-7a1e5c9b20b2
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_tag_tagging
      tags:
        - taggings
      summary: Updating a tagging
      description: Changes the fields that are sent and leaves the rest alone. A link to another record moves the tag there.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
        - name: tagging_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TaggingUpdate"
            examples:
              example_1:
                value:
                  item_type: osdi:organization
                  "_links":
                    osdi:organization:
                      href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tagging"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    item_type: osdi:organization
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings/170c4e1a-52b7-4d09-8f36-7a1e5c9b2017
                      osdi:tag:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:organization:
                        href: https://osdi.example.org/api/v1/organizations/c30c4e1a-52b7-4d09-8f36-7a1e5c9b20c3
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_tag_tagging
      tags:
        - taggings
      summary: Deleting a tagging
      description: Takes the tag off the record. Both stay.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
        - name: tagging_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The tagging was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /tags:
    get:
      operationId: list_tags
      tags:
        - tags
      summary: Retrieving a collection of tags
      description: Lists tags, a page at a time.
      parameters:
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
        - name: per_page
          in: query
          description: How many records to put on a page. The server lowers it to its `max_pagesize`.
          schema:
            type: integer
            format: int64
        - name: filter
          in: query
          description: An OData expression that records must match.
          schema:
            type: string
          x-odata-filter: true
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/TagPage"
              examples:
                example_1:
                  value:
                    total_pages: 1
                    total_records: 1
                    page: 1
                    per_page: 25
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags
                      osdi:tags:
                        - href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      curies:
                        - name: osdi
                          href: https://osdi.example.org/docs/rels.html#{rel}
                          templated: true
                    "_embedded":
                      osdi:tags:
                        - identifiers:
                            - example:f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                          created_date: "2026-03-02T09:15:00Z"
                          modified_date: "2026-03-02T09:15:00Z"
                          name: library-supporter
                          "_links":
                            self:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                            osdi:taggings:
                              href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_tag
      tags:
        - tags
      summary: Creating a tag
      description: Adds a tag, unless one already has the name or an identifier that is sent.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Tag"
            examples:
              example_1:
                value:
                  name: library-supporter
              example_2:
                value:
                  name: library-supporter
                  description: Backs longer library hours.
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tag"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    name: library-supporter
                    description: Backs longer library hours.
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
        "201":
          description: Created
          headers:
            Location:
              schema:
                type: string
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tag"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    name: library-supporter
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
  /tags/{tag_id}:
    get:
      operationId: get_tag
      tags:
        - tags
      summary: Retrieving a tag
      description: Returns one tag.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
        - name: $expand
          in: query
          description: The relations to embed in each record, separated by commas.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tag"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-02T09:15:00Z"
                    origin_system: Field App
                    name: library-supporter
                    description: Backs longer library hours.
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_tag
      tags:
        - tags
      summary: Updating a tag
      description: Changes the fields that are sent and leaves the rest alone.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TagUpdate"
            examples:
              example_1:
                value:
                  name: library-friend
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Tag"
              examples:
                example_1:
                  value:
                    identifiers:
                      - example:f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                    created_date: "2026-03-02T09:15:00Z"
                    modified_date: "2026-03-09T16:40:00Z"
                    name: library-friend
                    "_links":
                      self:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6
                      osdi:taggings:
                        href: https://osdi.example.org/api/v1/tags/f60c4e1a-52b7-4d09-8f36-7a1e5c9b20f6/taggings
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_tag
      tags:
        - tags
      summary: Deleting a tag
      description: Removes a tag and its taggings. What was tagged stays.
      parameters:
        - name: tag_id
          in: path
          required: true
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/NoticeResponse"
              examples:
                example_1:
                  value:
                    notice: The tag was deleted.
        "400":
          description: The body, a parameter or the filter is not valid.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "403":
          description: The token does not permit this request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: There is no such record.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "409":
          description: Another record already has an identifier, a name or a link that must be unique.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "413":
          description: The body is too large.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "500":
          description: The server failed.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        default:
          $ref: "#/components/responses/Error"
components:
  schemas:
    Control:
      type: object
      description: Options that travel with a write and are never stored.
      properties:
        return_response:
          type: boolean
          description: Send `false` to let the server leave the record's fields out of its answer. Defaults to true.
          default: true
    ControlUpdate:
      type: object
      description: Changes to `Control`. A field that is left out stays as it is, and null clears it.
      properties:
        return_response:
          type:
            - boolean
            - "null"
          description: Send `false` to let the server leave the record's fields out of its answer. Defaults to true.
    EmailAddress:
      type: object
      description: An email address and whether it takes mail.
      properties:
        primary:
          type: boolean
          description: Whether this is the main email address. At most one in a list is.
        address:
          type: string
          description: The address itself.
        address_type:
          $ref: "#/components/schemas/EmailAddressType"
          description: What the address is used for. One of "personal", "work", "other", or another value.
        status:
          $ref: "#/components/schemas/EmailAddressStatus"
          description: Whether mail may be sent here. One of "subscribed", "unsubscribed", "bouncing" or "spam complaints".
    EmailAddressStatus:
      type: string
      enum:
        - subscribed
        - unsubscribed
        - bouncing
        - spam complaints
      description: Whether mail may be sent here. One of "subscribed", "unsubscribed", "bouncing" or "spam complaints".
    EmailAddressType:
      type: string
      x-extensible-enum:
        - personal
        - work
        - other
      description: |-
        What the address is used for. One of "personal", "work", "other", or another value.

        Known values, beside which others are allowed:

        - `"personal"`
        - `"work"`
        - `"other"`
    EntryPoint:
      type: object
      description: The root of the API. It says what the server is and links to each of its collections.
      properties:
        motd:
          type: string
          description: A message from the server's operator.
        max_pagesize:
          type: integer
          format: int64
          description: The most records that the server puts on a page.
        vendor_name:
          type: string
          description: Who makes the server.
        product_name:
          type: string
          description: What the server is called.
        osdi_version:
          type: string
          description: The version of OSDI that the server follows.
        namespace:
          type: string
          description: The `system` part of the identifiers that this server assigns.
        "_links":
          $ref: "#/components/schemas/EntryPointLinks"
          description: Links to related resources.
    EntryPointLinks:
      type: object
      description: Links to related resources, in `_links` of `EntryPoint`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: The entry point itself.
          x-link-target: EntryPoint
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where the documentation of each relation prefix is.
        docs:
          $ref: "#/components/schemas/Link"
          description: The API's documentation, for people to read.
        osdi:people:
          $ref: "#/components/schemas/Link"
          description: All people.
          x-link-target: PersonPage
        osdi:organizations:
          $ref: "#/components/schemas/Link"
          description: All organizations.
          x-link-target: OrganizationPage
        osdi:petitions:
          $ref: "#/components/schemas/Link"
          description: All petitions.
          x-link-target: PetitionPage
        osdi:tags:
          $ref: "#/components/schemas/Link"
          description: All tags.
          x-link-target: TagPage
        osdi:person_signup_helper:
          $ref: "#/components/schemas/Link"
          description: Where to post a signup.
        osdi:events:
          $ref: "#/components/schemas/Link"
          description: All events.
        osdi:forms:
          $ref: "#/components/schemas/Link"
          description: All forms.
        osdi:fundraising_pages:
          $ref: "#/components/schemas/Link"
          description: All fundraising pages.
        osdi:donations:
          $ref: "#/components/schemas/Link"
          description: All donations.
        osdi:lists:
          $ref: "#/components/schemas/Link"
          description: All lists.
        osdi:queries:
          $ref: "#/components/schemas/Link"
          description: All saved queries.
        osdi:questions:
          $ref: "#/components/schemas/Link"
          description: All survey questions.
        osdi:metadata:
          $ref: "#/components/schemas/Link"
          description: The server's metadata.
        osdi:share_pages:
          $ref: "#/components/schemas/Link"
          description: All share pages.
    Error:
      type: object
      description: |-
        Why a request failed.

        Its link relation is `osdi:error`, and the body of every error response holds it under that key.
      properties:
        request_type:
          $ref: "#/components/schemas/ErrorRequestType"
          description: Whether the request had to succeed or fail as a whole. One of "atomic" or "non-atomic".
        response_code:
          type: integer
          format: int64
          description: The HTTP status of the whole request.
        resource_status:
          type: array
          items:
            $ref: "#/components/schemas/ErrorResourceStatus"
          description: The outcome for each resource that the request touched. An atomic request has just one.
    ErrorDescription:
      type: object
      description: One thing that went wrong.
      properties:
        error_code:
          type: string
          description: A fixed code for programs to act on.
        description:
          type: string
          description: An explanation for people to read.
        properties:
          type: array
          items:
            type: string
          description: The paths of the fields at fault.
        hint:
          type: string
          description: How to put it right.
        reference_code:
          type: string
          description: What to quote to the server's operator, who can find it in the logs.
    ErrorRequestType:
      type: string
      enum:
        - atomic
        - non-atomic
      description: Whether the request had to succeed or fail as a whole. One of "atomic" or "non-atomic".
    ErrorResourceStatus:
      type: object
      description: The outcome for one resource.
      properties:
        resource:
          type: string
          description: The resource's link relation, such as `osdi:person`.
        response_code:
          type: integer
          format: int64
          description: The HTTP status for this resource alone.
        error_descriptions:
          type: array
          items:
            $ref: "#/components/schemas/ErrorDescription"
          description: What went wrong with it.
    ErrorResponse:
      type: object
      description: Holds `Error` under `osdi:error`.
      properties:
        osdi:error:
          $ref: "#/components/schemas/Error"
    NoticeResponse:
      type: object
      properties:
        notice:
          type: string
          description: A sentence that confirms the deletion.
    Organization:
      type: object
      description: |-
        A group that the campaign works with, such as a union, a charity or a committee.

        Its link relation is `osdi:organization`, and that of a collection is `osdi:organizations`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        organization:
          type: string
          description: The name that the organization usually goes by.
        legal_status:
          $ref: "#/components/schemas/OrganizationLegalStatus"
          description: The organization's legal form. One of "unofficial", "llc", "sole prop", "c3", "c4", "pac", or another value.
        summary:
          type: string
          description: The organization in a line; the place to spell out an abbreviated name.
        description:
          type: string
          description: The organization at more length.
        site_url:
          type: string
          description: The organization's own website.
        logo_image_url:
          type: string
          description: A public image of the organization's logo.
        party_identification:
          $ref: "#/components/schemas/PersonPartyIdentification"
          description: The political party that the organization is formally tied to. One of "None", "Democratic", "Republican", "Independent", or another value.
        source:
          type: string
          description: How the campaign came to know the organization.
        languages_spoken:
          type: array
          items:
            type: string
          description: The languages that the organization works in, as RFC 5646 tags.
        browser_url:
          type: string
          description: The organization's public page on the campaign's site.
        administrative_url:
          type: string
          description: The page where staff manage this record.
        postal_addresses:
          type: array
          items:
            $ref: "#/components/schemas/PostalAddress"
          description: Street and mailing addresses.
        email_addresses:
          type: array
          items:
            $ref: "#/components/schemas/EmailAddress"
          description: Email addresses.
        phone_numbers:
          type: array
          items:
            $ref: "#/components/schemas/PhoneNumber"
          description: Telephone numbers.
        profiles:
          type: array
          items:
            $ref: "#/components/schemas/Profile"
          description: Accounts on online services.
        custom_fields:
          type: object
          additionalProperties:
            type:
              - string
              - "null"
          description: The campaign's own data, by name.
          x-also-reads:
            - number
            - boolean
        "_embedded":
          $ref: "#/components/schemas/OrganizationEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/OrganizationLinks"
          description: Links to related resources.
    OrganizationEmbedded:
      type: object
      description: Related records that are sent inside the organization on request.
      properties:
        osdi:petitions:
          type: array
          items:
            $ref: "#/components/schemas/Petition"
          description: The petitions that the organization sponsors.
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Tagging"
          description: The organization's taggings.
    OrganizationLegalStatus:
      type: string
      x-extensible-enum:
        - unofficial
        - llc
        - sole prop
        - c3
        - c4
        - pac
      description: |-
        The organization's legal form. One of "unofficial", "llc", "sole prop", "c3", "c4", "pac", or another value.

        Known values, beside which others are allowed:

        - `"unofficial"`
        - `"llc"`
        - `"sole prop"`
        - `"c3"`
        - `"c4"`
        - `"pac"`
    OrganizationLinks:
      type: object
      description: Links to related resources, in `_links` of `Organization`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This organization.
          x-link-target: Organization
        osdi:petitions:
          $ref: "#/components/schemas/Link"
          description: The petitions that the organization sponsors.
          x-link-target: PetitionPage
        osdi:taggings:
          $ref: "#/components/schemas/Link"
          description: The organization's taggings.
          x-link-target: TaggingPage
        osdi:signatures:
          $ref: "#/components/schemas/Link"
          description: The organization's signatures, on systems where organizations can sign.
          x-link-target: SignaturePage
        osdi:modified_by:
          $ref: "#/components/schemas/Link"
          description: Who last changed this record.
          x-link-target: Person
        osdi:events:
          $ref: "#/components/schemas/Link"
          description: The events that the organization sponsors.
        osdi:donations:
          $ref: "#/components/schemas/Link"
          description: The organization's donations.
        osdi:submissions:
          $ref: "#/components/schemas/Link"
          description: The forms that the organization filled in.
        osdi:attendances:
          $ref: "#/components/schemas/Link"
          description: The organization's attendances at events.
        osdi:outreaches:
          $ref: "#/components/schemas/Link"
          description: The organization's messages to the targets of advocacy campaigns.
        osdi:answers:
          $ref: "#/components/schemas/Link"
          description: The organization's answers to survey questions.
        osdi:items:
          $ref: "#/components/schemas/Link"
          description: The organization's places on lists.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    OrganizationPage:
      type: object
      description: One page of a collection of `Organization`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/OrganizationPageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/OrganizationPageEmbedded"
          description: Related resources sent along.
    OrganizationPageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `OrganizationPage`.
      properties:
        osdi:organizations:
          type: array
          items:
            $ref: "#/components/schemas/Organization"
          description: The items on this page.
    OrganizationPageLinks:
      type: object
      description: Links to related resources, in `_links` of `OrganizationPage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: OrganizationPage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: OrganizationPage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: OrganizationPage
        osdi:organizations:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    OrganizationUpdate:
      type: object
      description: Changes to `Organization`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        organization:
          type:
            - string
            - "null"
          description: The name that the organization usually goes by.
        legal_status:
          anyOf:
            - $ref: "#/components/schemas/OrganizationLegalStatus"
            - type: "null"
          description: The organization's legal form. One of "unofficial", "llc", "sole prop", "c3", "c4", "pac", or another value.
        summary:
          type:
            - string
            - "null"
          description: The organization in a line; the place to spell out an abbreviated name.
        description:
          type:
            - string
            - "null"
          description: The organization at more length.
        site_url:
          type:
            - string
            - "null"
          description: The organization's own website.
        logo_image_url:
          type:
            - string
            - "null"
          description: A public image of the organization's logo.
        party_identification:
          anyOf:
            - $ref: "#/components/schemas/PersonPartyIdentification"
            - type: "null"
          description: The political party that the organization is formally tied to. One of "None", "Democratic", "Republican", "Independent", or another value.
        source:
          type:
            - string
            - "null"
          description: How the campaign came to know the organization.
        languages_spoken:
          type:
            - array
            - "null"
          items:
            type: string
          description: The languages that the organization works in, as RFC 5646 tags.
        browser_url:
          type:
            - string
            - "null"
          description: The organization's public page on the campaign's site.
        administrative_url:
          type:
            - string
            - "null"
          description: The page where staff manage this record.
        postal_addresses:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PostalAddress"
          description: Street and mailing addresses.
        email_addresses:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/EmailAddress"
          description: Email addresses.
        phone_numbers:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PhoneNumber"
          description: Telephone numbers.
        profiles:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/Profile"
          description: Accounts on online services.
        custom_fields:
          type:
            - object
            - "null"
          additionalProperties:
            type:
              - string
              - "null"
          description: The campaign's own data, by name.
          x-also-reads:
            - number
            - boolean
        "_links":
          anyOf:
            - $ref: "#/components/schemas/OrganizationLinks"
            - type: "null"
          description: Links to related resources.
    Person:
      type: object
      description: |-
        A supporter, volunteer or other individual whom the campaign knows.

        Its link relation is `osdi:person`, and that of a collection is `osdi:people`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        given_name:
          type: string
          description: The first name.
        additional_name:
          type: string
          description: A middle name, or another that is neither first nor last.
        family_name:
          type: string
          description: The last name.
        honorific_prefix:
          type: string
          description: A title that goes before the name.
        honorific_suffix:
          type: string
          description: Letters that go after the name.
        gender:
          $ref: "#/components/schemas/PersonGender"
          description: The broad category nearest to the person's gender. One of "Female", "Male" or "Other".
        gender_identity:
          type: string
          description: The person's gender, in their own words.
        additional_gender_identities:
          type: array
          items:
            type: string
          description: Further words that the person uses for their gender.
        gender_pronouns:
          $ref: "#/components/schemas/PersonGenderPronouns"
          description: The pronouns that the person goes by.
        party_identification:
          $ref: "#/components/schemas/PersonPartyIdentification"
          description: The political party that the person identifies with. One of "None", "Democratic", "Republican", "Independent", or another value.
        parties:
          type: array
          items:
            $ref: "#/components/schemas/PersonParty"
          description: Party registrations, current and former.
        source:
          type: string
          description: How the campaign came to know the person.
        ethnicities:
          type: array
          items:
            type: string
          description: The ethnic groups that the person belongs to.
        languages_spoken:
          type: array
          items:
            type: string
          description: The languages that the person speaks, as RFC 5646 tags.
        preferred_language:
          type: string
          description: The language to address the person in, as an RFC 5646 tag.
        browser_url:
          type: string
          description: The person's public page.
        administrative_url:
          type: string
          description: The page where staff manage this record.
        birthdate:
          $ref: "#/components/schemas/PersonBirthdate"
          description: When the person was born.
        employer:
          type: string
          description: Who the person works for.
        occupation:
          type: string
          description: The person's line of work.
        work_title:
          type: string
          description: The person's job title.
        work_department:
          type: string
          description: The person's department at work.
        employer_address:
          $ref: "#/components/schemas/PostalAddress"
          description: Where the employer is.
        postal_addresses:
          type: array
          items:
            $ref: "#/components/schemas/PostalAddress"
          description: Street and mailing addresses.
        email_addresses:
          type: array
          items:
            $ref: "#/components/schemas/EmailAddress"
          description: Email addresses.
        phone_numbers:
          type: array
          items:
            $ref: "#/components/schemas/PhoneNumber"
          description: Telephone numbers.
        profiles:
          type: array
          items:
            $ref: "#/components/schemas/Profile"
          description: Accounts on online services.
        custom_fields:
          type: object
          additionalProperties:
            type:
              - string
              - "null"
          description: The campaign's own data, by name.
          x-also-reads:
            - number
            - boolean
        division_info:
          type: array
          items:
            $ref: "#/components/schemas/PersonDivisionInfo"
          description: The political districts that the person lives in, by kind.
        "_embedded":
          $ref: "#/components/schemas/PersonEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/PersonLinks"
          description: Links to related resources.
    PersonBirthdate:
      type: object
      description: A date of birth, of which any part may be unknown.
      properties:
        year:
          type: integer
          format: int64
          description: The year, in full.
        month:
          type: integer
          format: int64
          description: The month, where January is 1.
        day:
          type: integer
          format: int64
          description: The day of the month.
    PersonBirthdateUpdate:
      type: object
      description: Changes to `PersonBirthdate`. A field that is left out stays as it is, and null clears it.
      properties:
        year:
          type:
            - integer
            - "null"
          format: int64
          description: The year, in full.
        month:
          type:
            - integer
            - "null"
          format: int64
          description: The month, where January is 1.
        day:
          type:
            - integer
            - "null"
          format: int64
          description: The day of the month.
    PersonDivision:
      type: object
      description: A state, county, ward or other political district.
      properties:
        id:
          type: string
          description: The district's id among those of its kind.
        name:
          type: string
          description: The district's name.
        ocd_id:
          type: string
          description: The district's Open Civic Data identifier.
    PersonDivisionInfo:
      type: object
      description: The districts of one kind, such as counties, that apply to a person.
      properties:
        id:
          type: string
          description: The id of this kind of district.
        name:
          type: string
          description: The name of this kind of district.
        divisions:
          type: array
          items:
            $ref: "#/components/schemas/PersonDivision"
          description: The districts.
    PersonEmbedded:
      type: object
      description: Related records that are sent inside the person on request.
      properties:
        osdi:signatures:
          type: array
          items:
            $ref: "#/components/schemas/Signature"
          description: The person's signatures.
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Tagging"
          description: The person's taggings.
    PersonGender:
      type: string
      enum:
        - Female
        - Male
        - Other
      description: The broad category nearest to the person's gender. One of "Female", "Male" or "Other".
    PersonGenderPronouns:
      type: object
      description: The words to use for a person in generated text.
      properties:
        subject:
          $ref: "#/components/schemas/PersonGenderPronounsSubject"
          description: The form for a sentence's subject. One of "She", "He", "They", or another value.
        object:
          $ref: "#/components/schemas/PersonGenderPronounsObject"
          description: The form for a sentence's object. One of "Her", "Him", "Them", or another value.
        posessive:
          $ref: "#/components/schemas/PersonGenderPronounsPosessive"
          description: The possessive form; the key is spelt as OSDI spells it. One of "Hers", "His", "Theirs", or another value.
    PersonGenderPronounsObject:
      type: string
      x-extensible-enum:
        - Her
        - Him
        - Them
      description: |-
        The form for a sentence's object. One of "Her", "Him", "Them", or another value.

        Known values, beside which others are allowed:

        - `"Her"`
        - `"Him"`
        - `"Them"`
    PersonGenderPronounsPosessive:
      type: string
      x-extensible-enum:
        - Hers
        - His
        - Theirs
      description: |-
        The possessive form; the key is spelt as OSDI spells it. One of "Hers", "His", "Theirs", or another value.

        Known values, beside which others are allowed:

        - `"Hers"`
        - `"His"`
        - `"Theirs"`
    PersonGenderPronounsSubject:
      type: string
      x-extensible-enum:
        - She
        - He
        - They
      description: |-
        The form for a sentence's subject. One of "She", "He", "They", or another value.

        Known values, beside which others are allowed:

        - `"She"`
        - `"He"`
        - `"They"`
    PersonGenderPronounsUpdate:
      type: object
      description: Changes to `PersonGenderPronouns`. A field that is left out stays as it is, and null clears it.
      properties:
        subject:
          anyOf:
            - $ref: "#/components/schemas/PersonGenderPronounsSubject"
            - type: "null"
          description: The form for a sentence's subject. One of "She", "He", "They", or another value.
        object:
          anyOf:
            - $ref: "#/components/schemas/PersonGenderPronounsObject"
            - type: "null"
          description: The form for a sentence's object. One of "Her", "Him", "Them", or another value.
        posessive:
          anyOf:
            - $ref: "#/components/schemas/PersonGenderPronounsPosessive"
            - type: "null"
          description: The possessive form; the key is spelt as OSDI spells it. One of "Hers", "His", "Theirs", or another value.
    PersonLinks:
      type: object
      description: Links to related resources, in `_links` of `Person`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This person.
          x-link-target: Person
        osdi:signatures:
          $ref: "#/components/schemas/Link"
          description: The person's signatures.
          x-link-target: SignaturePage
        osdi:taggings:
          $ref: "#/components/schemas/Link"
          description: The person's taggings.
          x-link-target: TaggingPage
        osdi:modified_by:
          $ref: "#/components/schemas/Link"
          description: Who last changed this record.
          x-link-target: Person
        osdi:donations:
          $ref: "#/components/schemas/Link"
          description: The person's donations.
        osdi:submissions:
          $ref: "#/components/schemas/Link"
          description: The forms that the person filled in.
        osdi:attendances:
          $ref: "#/components/schemas/Link"
          description: The person's attendances at events.
        osdi:outreaches:
          $ref: "#/components/schemas/Link"
          description: The person's messages to the targets of advocacy campaigns.
        osdi:answers:
          $ref: "#/components/schemas/Link"
          description: The person's answers to survey questions.
        osdi:items:
          $ref: "#/components/schemas/Link"
          description: The person's places on lists.
        osdi:record_canvass_helper:
          $ref: "#/components/schemas/Link"
          description: Where to record a canvass of the person.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    PersonPage:
      type: object
      description: One page of a collection of `Person`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/PersonPageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/PersonPageEmbedded"
          description: Related resources sent along.
    PersonPageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `PersonPage`.
      properties:
        osdi:people:
          type: array
          items:
            $ref: "#/components/schemas/Person"
          description: The items on this page.
    PersonPageLinks:
      type: object
      description: Links to related resources, in `_links` of `PersonPage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: PersonPage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: PersonPage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: PersonPage
        osdi:people:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    PersonParty:
      type: object
      description: A registration with a political party.
      properties:
        identification:
          $ref: "#/components/schemas/PersonPartyIdentification"
          description: The party. One of "None", "Democratic", "Republican", "Independent", or another value.
        last_verified_date:
          type: string
          format: date-time
          description: When the registration was last confirmed.
        active:
          type: boolean
          description: Whether the registration still stands.
    PersonPartyIdentification:
      type: string
      x-extensible-enum:
        - None
        - Democratic
        - Republican
        - Independent
      description: |-
        The political party that the person identifies with. One of "None", "Democratic", "Republican", "Independent", or another value.

        Known values, beside which others are allowed:

        - `"None"`
        - `"Democratic"`
        - `"Republican"`
        - `"Independent"`
    PersonSignupHelper:
      type: object
      description: |-
        Adds or updates a person and tags them, in one request.

        Its link relation is `osdi:person_signup_helper`. The entry point links to it.
      properties:
        person:
          $ref: "#/components/schemas/Person"
          description: The person who is signing up. A request that names no one is answered 400.
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        add_tags:
          type: array
          items:
            type: string
          description: Names of existing tags to put on the person.
        add_tags_uri:
          type: array
          items:
            type: string
          description: URLs of existing tags to put on the person.
        add_lists:
          type: array
          items:
            type: string
          description: Names of existing lists that the person should join.
        add_lists_uri:
          type: array
          items:
            type: string
          description: URLs of existing lists that the person should join.
        add_questions_responses_uri:
          type: array
          items:
            $ref: "#/components/schemas/QuestionResponse"
          description: The person's answers to survey questions.
        triggers:
          $ref: "#/components/schemas/Triggers"
          description: Automatic replies to send to the person.
    PersonUpdate:
      type: object
      description: Changes to `Person`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        given_name:
          type:
            - string
            - "null"
          description: The first name.
        additional_name:
          type:
            - string
            - "null"
          description: A middle name, or another that is neither first nor last.
        family_name:
          type:
            - string
            - "null"
          description: The last name.
        honorific_prefix:
          type:
            - string
            - "null"
          description: A title that goes before the name.
        honorific_suffix:
          type:
            - string
            - "null"
          description: Letters that go after the name.
        gender:
          anyOf:
            - $ref: "#/components/schemas/PersonGender"
            - type: "null"
          description: The broad category nearest to the person's gender. One of "Female", "Male" or "Other".
        gender_identity:
          type:
            - string
            - "null"
          description: The person's gender, in their own words.
        additional_gender_identities:
          type:
            - array
            - "null"
          items:
            type: string
          description: Further words that the person uses for their gender.
        gender_pronouns:
          anyOf:
            - $ref: "#/components/schemas/PersonGenderPronounsUpdate"
            - type: "null"
          description: The pronouns that the person goes by.
        party_identification:
          anyOf:
            - $ref: "#/components/schemas/PersonPartyIdentification"
            - type: "null"
          description: The political party that the person identifies with. One of "None", "Democratic", "Republican", "Independent", or another value.
        parties:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PersonParty"
          description: Party registrations, current and former.
        source:
          type:
            - string
            - "null"
          description: How the campaign came to know the person.
        ethnicities:
          type:
            - array
            - "null"
          items:
            type: string
          description: The ethnic groups that the person belongs to.
        languages_spoken:
          type:
            - array
            - "null"
          items:
            type: string
          description: The languages that the person speaks, as RFC 5646 tags.
        preferred_language:
          type:
            - string
            - "null"
          description: The language to address the person in, as an RFC 5646 tag.
        browser_url:
          type:
            - string
            - "null"
          description: The person's public page.
        administrative_url:
          type:
            - string
            - "null"
          description: The page where staff manage this record.
        birthdate:
          anyOf:
            - $ref: "#/components/schemas/PersonBirthdateUpdate"
            - type: "null"
          description: When the person was born.
        employer:
          type:
            - string
            - "null"
          description: Who the person works for.
        occupation:
          type:
            - string
            - "null"
          description: The person's line of work.
        work_title:
          type:
            - string
            - "null"
          description: The person's job title.
        work_department:
          type:
            - string
            - "null"
          description: The person's department at work.
        employer_address:
          anyOf:
            - $ref: "#/components/schemas/PostalAddressUpdate"
            - type: "null"
          description: Where the employer is.
        postal_addresses:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PostalAddress"
          description: Street and mailing addresses.
        email_addresses:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/EmailAddress"
          description: Email addresses.
        phone_numbers:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PhoneNumber"
          description: Telephone numbers.
        profiles:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/Profile"
          description: Accounts on online services.
        custom_fields:
          type:
            - object
            - "null"
          additionalProperties:
            type:
              - string
              - "null"
          description: The campaign's own data, by name.
          x-also-reads:
            - number
            - boolean
        division_info:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PersonDivisionInfo"
          description: The political districts that the person lives in, by kind.
        "_links":
          anyOf:
            - $ref: "#/components/schemas/PersonLinks"
            - type: "null"
          description: Links to related resources.
    Petition:
      type: object
      description: |-
        A demand, addressed to one or more targets, that people can sign.

        Its link relation is `osdi:petition`, and that of a collection is `osdi:petitions`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        name:
          type: string
          description: What staff call the petition.
        title:
          type: string
          description: The headline that the public sees.
        summary:
          type: string
          description: A paragraph of plain text for listings.
        description:
          type: string
          description: The case for signing. It may hold HTML.
        petition_text:
          type: string
          description: The letter that signers put their names to.
        browser_url:
          type: string
          description: The petition's public page.
        administrative_url:
          type: string
          description: The page where staff manage the petition.
        featured_image_url:
          type: string
          description: A public image to show with the petition.
        total_signatures:
          type: integer
          format: int64
          description: How many signatures the petition has now.
          readOnly: true
        target:
          type: array
          items:
            $ref: "#/components/schemas/PetitionTarget"
          description: Whom the petition is addressed to.
        share_url:
          type: string
          description: The page that supporters share, unless a share option names another.
        total_shares:
          type: integer
          format: int64
          description: How many times the petition has been shared, on all channels.
        share_options:
          type: array
          items:
            $ref: "#/components/schemas/PetitionShareOption"
          description: Suggested wordings for sharing. Several may be given, to rotate or compare.
        "_embedded":
          $ref: "#/components/schemas/PetitionEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/PetitionLinks"
          description: Links to related resources.
    PetitionEmailShare:
      type: object
      description: A suggested email to a friend.
      properties:
        subject:
          type: string
          description: The email's subject.
        body:
          type: string
          description: The email's text.
        share_url:
          type: string
          description: The page that the email links to.
        total_shares:
          type: integer
          format: int64
          description: How many times the email has been sent.
    PetitionEmbedded:
      type: object
      description: Related records that are sent inside the petition on request.
      properties:
        osdi:signatures:
          type: array
          items:
            $ref: "#/components/schemas/Signature"
          description: The petition's signatures.
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Tagging"
          description: The petition's taggings.
        osdi:creator:
          $ref: "#/components/schemas/Person"
          description: Who started the petition.
        osdi:sponsor:
          $ref: "#/components/schemas/Organization"
          description: The organization behind the petition.
    PetitionFacebookShare:
      type: object
      description: A suggested Facebook post.
      properties:
        title:
          type: string
          description: The post's headline.
        description:
          type: string
          description: The text under the headline.
        image:
          type: string
          description: The URL of the post's picture.
        share_url:
          type: string
          description: The page that the post links to.
        total_shares:
          type: integer
          format: int64
          description: How many times the post has been shared.
    PetitionLinks:
      type: object
      description: Links to related resources, in `_links` of `Petition`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This petition.
          x-link-target: Petition
        osdi:signatures:
          $ref: "#/components/schemas/Link"
          description: The petition's signatures.
          x-link-target: SignaturePage
        osdi:taggings:
          $ref: "#/components/schemas/Link"
          description: The petition's taggings.
          x-link-target: TaggingPage
        osdi:creator:
          $ref: "#/components/schemas/Link"
          description: Who started the petition.
          x-link-target: Person
        osdi:sponsor:
          $ref: "#/components/schemas/Link"
          description: The organization behind the petition.
          x-link-target: Organization
        osdi:modified_by:
          $ref: "#/components/schemas/Link"
          description: Who last changed this record.
          x-link-target: Person
        osdi:record_signature_helper:
          $ref: "#/components/schemas/Link"
          description: Where to post a signature together with its signer.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    PetitionPage:
      type: object
      description: One page of a collection of `Petition`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/PetitionPageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/PetitionPageEmbedded"
          description: Related resources sent along.
    PetitionPageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `PetitionPage`.
      properties:
        osdi:petitions:
          type: array
          items:
            $ref: "#/components/schemas/Petition"
          description: The items on this page.
    PetitionPageLinks:
      type: object
      description: Links to related resources, in `_links` of `PetitionPage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: PetitionPage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: PetitionPage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: PetitionPage
        osdi:petitions:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    PetitionShareOption:
      type: object
      description: One suggested wording for each channel.
      properties:
        facebook_share:
          $ref: "#/components/schemas/PetitionFacebookShare"
          description: The wording for Facebook.
        twitter_share:
          $ref: "#/components/schemas/PetitionTwitterShare"
          description: The wording for Twitter.
        email_share:
          $ref: "#/components/schemas/PetitionEmailShare"
          description: The wording for email.
    PetitionTarget:
      type: object
      description: A person or body that a petition is addressed to.
      properties:
        name:
          type: string
          description: The target's name.
    PetitionTwitterShare:
      type: object
      description: A suggested tweet.
      properties:
        message:
          type: string
          description: The tweet's text.
        share_url:
          type: string
          description: The page that the tweet links to.
        total_shares:
          type: integer
          format: int64
          description: How many times the tweet has been sent.
    PetitionUpdate:
      type: object
      description: Changes to `Petition`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        name:
          type:
            - string
            - "null"
          description: What staff call the petition.
        title:
          type:
            - string
            - "null"
          description: The headline that the public sees.
        summary:
          type:
            - string
            - "null"
          description: A paragraph of plain text for listings.
        description:
          type:
            - string
            - "null"
          description: The case for signing. It may hold HTML.
        petition_text:
          type:
            - string
            - "null"
          description: The letter that signers put their names to.
        browser_url:
          type:
            - string
            - "null"
          description: The petition's public page.
        administrative_url:
          type:
            - string
            - "null"
          description: The page where staff manage the petition.
        featured_image_url:
          type:
            - string
            - "null"
          description: A public image to show with the petition.
        target:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PetitionTarget"
          description: Whom the petition is addressed to.
        share_url:
          type:
            - string
            - "null"
          description: The page that supporters share, unless a share option names another.
        total_shares:
          type:
            - integer
            - "null"
          format: int64
          description: How many times the petition has been shared, on all channels.
        share_options:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/PetitionShareOption"
          description: Suggested wordings for sharing. Several may be given, to rotate or compare.
        "_links":
          anyOf:
            - $ref: "#/components/schemas/PetitionLinks"
            - type: "null"
          description: Links to related resources.
    PhoneNumber:
      type: object
      description: A telephone number and how it may be used.
      properties:
        primary:
          type: boolean
          description: Whether this is the main number. At most one in a list is.
        number:
          type: string
          description: The digits alone, starting with the country's calling code.
          x-also-reads:
            - integer
        extension:
          type: string
          description: What to dial once the call connects.
        description:
          type: string
          description: A note about the number.
        number_type:
          $ref: "#/components/schemas/PhoneNumberType"
          description: The kind of line. One of "Home", "Work", "Mobile", "Other", "Daytime", "Evening", "Fax", or another value.
        operator:
          type: string
          description: The carrier that serves the number.
        country:
          type: string
          description: The two-letter ISO 3166-1 code of the country.
        sms_capable:
          type: boolean
          description: Whether the number takes text messages.
        do_not_call:
          type: boolean
          description: Whether the number is on the United States' do-not-call list.
    PhoneNumberType:
      type: string
      x-extensible-enum:
        - Home
        - Work
        - Mobile
        - Other
        - Daytime
        - Evening
        - Fax
      description: |-
        The kind of line. One of "Home", "Work", "Mobile", "Other", "Daytime", "Evening", "Fax", or another value.

        Known values, beside which others are allowed:

        - `"Home"`
        - `"Work"`
        - `"Mobile"`
        - `"Other"`
        - `"Daytime"`
        - `"Evening"`
        - `"Fax"`
    PostalAddress:
      type: object
      description: A street or mailing address.
      properties:
        primary:
          type: boolean
          description: Whether this is the main address. At most one in a list is.
        address_type:
          $ref: "#/components/schemas/PostalAddressType"
          description: What the address is used for. One of "Home", "Work" or "Mailing".
        venue:
          type: string
          description: The name of the building or site.
        address_lines:
          type: array
          items:
            type: string
          description: The street part of the address, a line an item.
        locality:
          type: string
          description: The city, town or village.
        region:
          type: string
          description: The state or province, as the part of its ISO 3166-2 code after the hyphen.
        postal_code:
          type: string
          description: The ZIP code or postcode.
        country:
          type: string
          description: The two-letter ISO 3166-1 code of the country.
        language:
          type: string
          description: The ISO 639 code of the language that the address is written in.
        location:
          $ref: "#/components/schemas/PostalAddressLocation"
          description: Where the address is on the map.
        status:
          $ref: "#/components/schemas/PostalAddressStatus"
          description: How far the address can be trusted. One of "Potential", "Verified", "Bad" or "Past".
        last_verified_date:
          type: string
          format: date-time
          description: When the address was last confirmed.
    PostalAddressLocation:
      type: object
      description: Where the address is on the map.
      properties:
        latitude:
          type: number
          format: double
          description: Degrees north of the equator; negative for south.
        longitude:
          type: number
          format: double
          description: Degrees east of Greenwich; negative for west.
        accuracy:
          $ref: "#/components/schemas/PostalAddressLocationAccuracy"
          description: How exact the coordinates are. One of "Rooftop" or "Approximate".
    PostalAddressLocationAccuracy:
      type: string
      enum:
        - Rooftop
        - Approximate
      description: How exact the coordinates are. One of "Rooftop" or "Approximate".
    PostalAddressLocationUpdate:
      type: object
      description: Changes to `PostalAddressLocation`. A field that is left out stays as it is, and null clears it.
      properties:
        latitude:
          type:
            - number
            - "null"
          format: double
          description: Degrees north of the equator; negative for south.
        longitude:
          type:
            - number
            - "null"
          format: double
          description: Degrees east of Greenwich; negative for west.
        accuracy:
          anyOf:
            - $ref: "#/components/schemas/PostalAddressLocationAccuracy"
            - type: "null"
          description: How exact the coordinates are. One of "Rooftop" or "Approximate".
    PostalAddressStatus:
      type: string
      enum:
        - Potential
        - Verified
        - Bad
        - Past
      description: How far the address can be trusted. One of "Potential", "Verified", "Bad" or "Past".
    PostalAddressType:
      type: string
      enum:
        - Home
        - Work
        - Mailing
      description: What the address is used for. One of "Home", "Work" or "Mailing".
    PostalAddressUpdate:
      type: object
      description: Changes to `PostalAddress`. A field that is left out stays as it is, and null clears it.
      properties:
        primary:
          type:
            - boolean
            - "null"
          description: Whether this is the main address. At most one in a list is.
        address_type:
          anyOf:
            - $ref: "#/components/schemas/PostalAddressType"
            - type: "null"
          description: What the address is used for. One of "Home", "Work" or "Mailing".
        venue:
          type:
            - string
            - "null"
          description: The name of the building or site.
        address_lines:
          type:
            - array
            - "null"
          items:
            type: string
          description: The street part of the address, a line an item.
        locality:
          type:
            - string
            - "null"
          description: The city, town or village.
        region:
          type:
            - string
            - "null"
          description: The state or province, as the part of its ISO 3166-2 code after the hyphen.
        postal_code:
          type:
            - string
            - "null"
          description: The ZIP code or postcode.
        country:
          type:
            - string
            - "null"
          description: The two-letter ISO 3166-1 code of the country.
        language:
          type:
            - string
            - "null"
          description: The ISO 639 code of the language that the address is written in.
        location:
          anyOf:
            - $ref: "#/components/schemas/PostalAddressLocationUpdate"
            - type: "null"
          description: Where the address is on the map.
        status:
          anyOf:
            - $ref: "#/components/schemas/PostalAddressStatus"
            - type: "null"
          description: How far the address can be trusted. One of "Potential", "Verified", "Bad" or "Past".
        last_verified_date:
          type:
            - string
            - "null"
          format: date-time
          description: When the address was last confirmed.
    Profile:
      type: object
      description: An account on a social network or another online service.
      properties:
        provider:
          type: string
          description: The name of the service.
        id:
          type: string
          description: The service's own id for the account.
        url:
          type: string
          description: The account's public page.
        handle:
          type: string
          description: The account's user name, with no leading `@`.
    QuestionResponse:
      type: object
      description: An answer to one survey question.
      properties:
        question:
          type: string
          description: The URL of the question.
        responses:
          type: array
          items:
            type: string
          description: The keys of the choices picked, for a question that offers choices.
        value:
          type: string
          description: The written answer, for a question that asks for text.
    RecordSignatureHelper:
      type: object
      description: |-
        Signs a petition and adds or updates the signer, in one request.

        Its link relation is `osdi:record_signature_helper`. Each petition links to its own.
      properties:
        person:
          $ref: "#/components/schemas/Person"
          description: The person who is signing. A request that names no one is answered 400.
        identifiers:
          type: array
          items:
            type: string
          description: Names for the signature in each system that knows it, written `system:id`. The server adds its own.
        origin_system:
          type: string
          description: The name of the system that first made the signature.
        action_date:
          type: string
          format: date-time
          description: When the person signed, which may be before the record was made.
        comments:
          type: string
          description: What the signer added in their own words.
        referrer_data:
          $ref: "#/components/schemas/ReferrerData"
          description: How the signer came to the petition.
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        add_tags:
          type: array
          items:
            type: string
          description: Names of existing tags to put on the person.
        add_tags_uri:
          type: array
          items:
            type: string
          description: URLs of existing tags to put on the person.
        add_lists:
          type: array
          items:
            type: string
          description: Names of existing lists that the person should join.
        add_lists_uri:
          type: array
          items:
            type: string
          description: URLs of existing lists that the person should join.
        add_questions_responses_uri:
          type: array
          items:
            $ref: "#/components/schemas/QuestionResponse"
          description: The person's answers to survey questions.
        triggers:
          $ref: "#/components/schemas/Triggers"
          description: Automatic replies to send to the person.
    ReferrerData:
      type: object
      description: How a signer came to the petition.
      properties:
        source:
          type: string
          description: The tracking code of the link that the signer followed.
        referrer:
          type: string
          description: The code of the person or group that passed the petition on.
        website:
          type: string
          description: The domain of the site that the signer came from.
        url:
          type: string
          description: The full address of the page that the signer came from.
    ReferrerDataUpdate:
      type: object
      description: Changes to `ReferrerData`. A field that is left out stays as it is, and null clears it.
      properties:
        source:
          type:
            - string
            - "null"
          description: The tracking code of the link that the signer followed.
        referrer:
          type:
            - string
            - "null"
          description: The code of the person or group that passed the petition on.
        website:
          type:
            - string
            - "null"
          description: The domain of the site that the signer came from.
        url:
          type:
            - string
            - "null"
          description: The full address of the page that the signer came from.
    Signature:
      type: object
      description: |-
        One person's support for one petition.

        Its link relation is `osdi:signature`, and that of a collection is `osdi:signatures`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        action_date:
          type: string
          format: date-time
          description: When the person signed, which may be before the record was made.
        comments:
          type: string
          description: What the signer added in their own words.
        referrer_data:
          $ref: "#/components/schemas/ReferrerData"
          description: How the signer came to the petition.
        "_embedded":
          $ref: "#/components/schemas/SignatureEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/SignatureLinks"
          description: Links to related resources.
    SignatureEmbedded:
      type: object
      description: Related records that are sent inside the signature on request.
      properties:
        osdi:person:
          $ref: "#/components/schemas/Person"
          description: Who signed.
        osdi:petition:
          $ref: "#/components/schemas/Petition"
          description: The petition that was signed.
    SignatureLinks:
      type: object
      description: Links to related resources, in `_links` of `Signature`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This signature.
          x-link-target: Signature
        osdi:person:
          $ref: "#/components/schemas/Link"
          description: Who signed.
          x-link-target: Person
        osdi:petition:
          $ref: "#/components/schemas/Link"
          description: The petition that was signed.
          x-link-target: Petition
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    SignaturePage:
      type: object
      description: One page of a collection of `Signature`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/SignaturePageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/SignaturePageEmbedded"
          description: Related resources sent along.
    SignaturePageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `SignaturePage`.
      properties:
        osdi:signatures:
          type: array
          items:
            $ref: "#/components/schemas/Signature"
          description: The items on this page.
    SignaturePageLinks:
      type: object
      description: Links to related resources, in `_links` of `SignaturePage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: SignaturePage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: SignaturePage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: SignaturePage
        osdi:signatures:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    SignatureUpdate:
      type: object
      description: Changes to `Signature`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        action_date:
          type:
            - string
            - "null"
          format: date-time
          description: When the person signed, which may be before the record was made.
        comments:
          type:
            - string
            - "null"
          description: What the signer added in their own words.
        referrer_data:
          anyOf:
            - $ref: "#/components/schemas/ReferrerDataUpdate"
            - type: "null"
          description: How the signer came to the petition.
        "_links":
          anyOf:
            - $ref: "#/components/schemas/SignatureLinks"
            - type: "null"
          description: Links to related resources.
    Tag:
      type: object
      description: |-
        A label for people, organizations and petitions. A tagging puts it on a record.

        Its link relation is `osdi:tag`, and that of a collection is `osdi:tags`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        name:
          type: string
          description: What the tag is called. Helpers find a tag by this name.
        description:
          type: string
          description: What the tag means. It may hold HTML.
        "_embedded":
          $ref: "#/components/schemas/TagEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/TagLinks"
          description: Links to related resources.
    TagEmbedded:
      type: object
      description: Related records that are sent inside the tag on request.
      properties:
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Tagging"
          description: The uses of the tag.
        osdi:creator:
          $ref: "#/components/schemas/Person"
          description: Who made the tag.
    TagLinks:
      type: object
      description: Links to related resources, in `_links` of `Tag`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This tag.
          x-link-target: Tag
        osdi:taggings:
          $ref: "#/components/schemas/Link"
          description: The uses of the tag.
          x-link-target: TaggingPage
        osdi:creator:
          $ref: "#/components/schemas/Link"
          description: Who made the tag.
          x-link-target: Person
        osdi:modified_by:
          $ref: "#/components/schemas/Link"
          description: Who last changed this record.
          x-link-target: Person
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    TagPage:
      type: object
      description: One page of a collection of `Tag`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/TagPageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/TagPageEmbedded"
          description: Related resources sent along.
    TagPageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `TagPage`.
      properties:
        osdi:tags:
          type: array
          items:
            $ref: "#/components/schemas/Tag"
          description: The items on this page.
    TagPageLinks:
      type: object
      description: Links to related resources, in `_links` of `TagPage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: TagPage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: TagPage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: TagPage
        osdi:tags:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    TagUpdate:
      type: object
      description: Changes to `Tag`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        name:
          type:
            - string
            - "null"
          description: What the tag is called. Helpers find a tag by this name.
        description:
          type:
            - string
            - "null"
          description: What the tag means. It may hold HTML.
        "_links":
          anyOf:
            - $ref: "#/components/schemas/TagLinks"
            - type: "null"
          description: Links to related resources.
    Tagging:
      type: object
      description: |-
        One use of a tag, on a person, an organization or a petition.

        Its link relation is `osdi:tagging`, and that of a collection is `osdi:taggings`.
      properties:
        identifiers:
          type: array
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        created_date:
          type: string
          format: date-time
          description: When the server first stored this record.
          readOnly: true
        modified_date:
          type: string
          format: date-time
          description: When this record last changed on the server.
          readOnly: true
        osdi:control:
          $ref: "#/components/schemas/Control"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type: string
          description: The name of the system that first made this record.
        item_type:
          type: string
          description: The relation of the link to the tagged record, such as `osdi:person`.
        "_embedded":
          $ref: "#/components/schemas/TaggingEmbedded"
          description: The related records that `$expand` asked for.
          readOnly: true
        "_links":
          $ref: "#/components/schemas/TaggingLinks"
          description: Links to related resources.
    TaggingEmbedded:
      type: object
      description: Related records that are sent inside the tagging on request.
      properties:
        osdi:tag:
          $ref: "#/components/schemas/Tag"
          description: The tag.
        osdi:person:
          $ref: "#/components/schemas/Person"
          description: The tagged record, if it is a person.
        osdi:organization:
          $ref: "#/components/schemas/Organization"
          description: The tagged record, if it is an organization.
        osdi:petition:
          $ref: "#/components/schemas/Petition"
          description: The tagged record, if it is a petition.
    TaggingLinks:
      type: object
      description: Links to related resources, in `_links` of `Tagging`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This tagging.
          x-link-target: Tagging
        osdi:tag:
          $ref: "#/components/schemas/Link"
          description: The tag.
          x-link-target: Tag
        osdi:person:
          $ref: "#/components/schemas/Link"
          description: The tagged record, if it is a person.
          x-link-target: Person
        osdi:organization:
          $ref: "#/components/schemas/Link"
          description: The tagged record, if it is an organization.
          x-link-target: Organization
        osdi:petition:
          $ref: "#/components/schemas/Link"
          description: The tagged record, if it is a petition.
          x-link-target: Petition
        osdi:event:
          $ref: "#/components/schemas/Link"
          description: The tagged record, if it is an event.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    TaggingPage:
      type: object
      description: One page of a collection of `Tagging`.
      properties:
        total_pages:
          type: integer
          format: int64
          description: How many pages the matching records fill.
        total_records:
          type: integer
          format: int64
          description: How many records match, over all pages.
        page:
          type: integer
          format: int64
          description: The number of this page, counted from 1.
        per_page:
          type: integer
          format: int64
          description: The most records that a page holds.
        "_links":
          $ref: "#/components/schemas/TaggingPageLinks"
          description: Links to related resources.
        "_embedded":
          $ref: "#/components/schemas/TaggingPageEmbedded"
          description: Related resources sent along.
    TaggingPageEmbedded:
      type: object
      description: Related resources sent along, in `_embedded` of `TaggingPage`.
      properties:
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Tagging"
          description: The items on this page.
    TaggingPageLinks:
      type: object
      description: Links to related resources, in `_links` of `TaggingPage`.
      properties:
        self:
          $ref: "#/components/schemas/Link"
          description: This page.
          x-link-target: TaggingPage
        next:
          $ref: "#/components/schemas/Link"
          description: The next page.
          x-link-target: TaggingPage
        previous:
          $ref: "#/components/schemas/Link"
          description: The page before this one.
          x-link-target: TaggingPage
        osdi:taggings:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: A link to each item on this page.
        curies:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Where each prefix of a relation is documented.
    TaggingUpdate:
      type: object
      description: Changes to `Tagging`. A field that is left out stays as it is, and null clears it.
      properties:
        identifiers:
          type:
            - array
            - "null"
          items:
            type: string
          description: Names for this record in each system that knows it, written `system:id`. The server adds its own.
        osdi:control:
          anyOf:
            - $ref: "#/components/schemas/ControlUpdate"
            - type: "null"
          description: Options for how the server handles this request.
          writeOnly: true
        origin_system:
          type:
            - string
            - "null"
          description: The name of the system that first made this record.
        item_type:
          type:
            - string
            - "null"
          description: The relation of the link to the tagged record, such as `osdi:person`.
        "_links":
          anyOf:
            - $ref: "#/components/schemas/TaggingLinks"
            - type: "null"
          description: Links to related resources.
    Trigger:
      type: object
      description: One automatic reply.
      properties:
        enabled:
          type: boolean
          description: Whether to send the reply.
        identifiers:
          type: array
          items:
            type: string
          description: Which prepared reply to send, written `system:id`.
    Triggers:
      type: object
      description: The automatic replies to send, by channel.
      properties:
        autoresponse:
          $ref: "#/components/schemas/Trigger"
          description: A reply by email.
        sms_response:
          $ref: "#/components/schemas/Trigger"
          description: A reply by text message.
        call_response:
          $ref: "#/components/schemas/Trigger"
          description: A reply by telephone.
    Link:
      type: object
      description: A HAL link.
      required:
        - href
      properties:
        href:
          type: string
          description: "Where the link leads: a URL, or a URI template."
        templated:
          type: boolean
          description: Whether `href` is a URI template.
        name:
          type: string
          description: Tells apart links that have the same relation.
        title:
          type: string
          description: A label for people to read.
  responses:
    Error:
      description: The request failed.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
  securitySchemes:
    header_OSDI-API-Token:
      type: apiKey
      in: header
      name: OSDI-API-Token
    query_osdi-api-token:
      type: apiKey
      in: query
      name: osdi-api-token
