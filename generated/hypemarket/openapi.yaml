openapi: "3.1.0"
info:
  title: Hypemarket
  description: Generated from an independent description of the API. Hypemarket neither wrote nor endorses it.
  license:
    name: MIT OR Apache-2.0
    identifier: MIT OR Apache-2.0
  version: "0.1.0"
servers:
  - url: https://hypemarket.example.org
security:
  - bearer: []
tags:
  - name: organizations
    description: An organization is an account that several users share.
    x-displayName: Organizations
paths:
  /organizations.json:
    get:
      operationId: list_organizations
      tags:
        - organizations
      summary: List organizations
      description: |-
        Returns an array of Organization objects: those that the token's user is in. The list is paginated, and a page past the end is empty.

        Needs the scope `read` or `write` and the role `Authenticated user`.
      x-scopes:
        - read
        - write
      x-role: Authenticated user
      parameters:
        - name: page
          in: query
          description: The page to return, counted from 1.
          schema:
            type: integer
            format: int64
      responses:
        "200":
          description: One page of organizations.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    - id: aB3dEf
                      name: Sample Soap Works
                      privacy_setting: public
                      website: https://soap.example.org
                      url: https://hypemarket.example.org/organizations/aB3dEf.json
                      logo_url: https://hypemarket.example.org/logos/aB3dEf.png
                      created_at: "2026-02-03T08:30:00Z"
                      updated_at: "2026-02-03T08:30:00Z"
                    - id: xY7zQr
                      name: Placeholder Tea
                      privacy_setting: private
                      website: https://tea.example.org
                      url: https://hypemarket.example.org/organizations/xY7zQr.json
                      created_at: "2026-02-03T08:30:00Z"
                      updated_at: "2026-02-03T08:30:00Z"
        "401":
          description: There is no valid token, or a `read` token was used to write.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The user's role in the organization is too low.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "422":
          description: A value is not valid, or something still depends on what was to be deleted.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: create_organization
      tags:
        - organizations
      summary: Create an organization
      description: |-
        Creates an organization that the token's user owns. Returns the new Organization object.

        Send the body as `application/json`, or as `multipart/form-data` to upload a logo.

        Needs the scope `write` and the role `Authenticated user`.
      x-scopes:
        - write
      x-role: Authenticated user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateOrganizationRequest"
            examples:
              example_1:
                value:
                  organization:
                    name: Placeholder Tea
                    privacy_setting: private
                    website: https://tea.example.org
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/CreateOrganizationRequest"
            encoding:
              organization:
                style: deepObject
                explode: true
      responses:
        "201":
          description: The new organization.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    id: xY7zQr
                    name: Placeholder Tea
                    privacy_setting: private
                    website: https://tea.example.org
                    url: https://hypemarket.example.org/organizations/xY7zQr.json
                    created_at: "2026-02-03T08:30:00Z"
                    updated_at: "2026-02-03T08:30:00Z"
        "401":
          description: There is no valid token, or a `read` token was used to write.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The user's role in the organization is too low.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "422":
          description: A value is not valid, or something still depends on what was to be deleted.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /organizations/{id}.json:
    get:
      operationId: show_organization
      tags:
        - organizations
      summary: Show an organization
      description: |-
        Returns an Organization object. To a user who is not a member, it does not exist.

        Needs the scope `read` or `write` and the role `Organization member`.
      x-scopes:
        - read
        - write
      x-role: Organization member
      parameters:
        - name: id
          in: path
          required: true
          description: The organization's id.
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: The `ETag` of the copy that you hold.
          schema:
            type: string
      responses:
        "200":
          description: The organization.
          headers:
            ETag:
              description: A mark that changes whenever the organization does.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    id: aB3dEf
                    name: Sample Soap Works
                    privacy_setting: public
                    website: https://soap.example.org
                    url: https://hypemarket.example.org/organizations/aB3dEf.json
                    logo_url: https://hypemarket.example.org/logos/aB3dEf.png
                    created_at: "2026-02-03T08:30:00Z"
                    updated_at: "2026-02-03T08:30:00Z"
        "304":
          description: The copy that you hold is current. There is no body.
        "401":
          description: There is no valid token, or a `read` token was used to write.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The user's role in the organization is too low.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: There is no such organization, or the user is not in it.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "422":
          description: A value is not valid, or something still depends on what was to be deleted.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
    patch:
      operationId: update_organization
      tags:
        - organizations
      summary: Update an organization
      description: |-
        Changes the fields that are sent. Returns the updated Organization object.

        Send the body as `application/json`, or as `multipart/form-data` to upload a logo.

        Needs the scope `write` and the role `Organization admin`.
      x-scopes:
        - write
      x-role: Organization admin
      parameters:
        - name: id
          in: path
          required: true
          description: The organization's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateOrganizationRequest"
            examples:
              example_1:
                value:
                  organization:
                    name: Sample Soap and Candles
                    purge_logo: "1"
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/UpdateOrganizationRequest"
            encoding:
              organization:
                style: deepObject
                explode: true
      responses:
        "200":
          description: The organization as it now is.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    id: aB3dEf
                    name: Sample Soap and Candles
                    privacy_setting: public
                    website: https://soap.example.org
                    url: https://hypemarket.example.org/organizations/aB3dEf.json
                    created_at: "2026-02-03T08:30:00Z"
                    updated_at: "2026-04-14T12:05:41Z"
        "401":
          description: There is no valid token, or a `read` token was used to write.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The user's role in the organization is too low.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: There is no such organization, or the user is not in it.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "422":
          description: A value is not valid, or something still depends on what was to be deleted.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
    delete:
      operationId: delete_organization
      tags:
        - organizations
      summary: Delete an organization
      description: |-
        Deletes an organization that is no longer in use.

        Needs the scope `write` and the role `Organization owner`.
      x-scopes:
        - write
      x-role: Organization owner
      parameters:
        - name: id
          in: path
          required: true
          description: The organization's id.
          schema:
            type: string
      responses:
        "204":
          description: The organization is gone.
        "401":
          description: There is no valid token, or a `read` token was used to write.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The user's role in the organization is too low.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: There is no such organization, or the user is not in it.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "422":
          description: It has campaigns, collabs or a running subscription, and so was kept.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
components:
  schemas:
    CreateOrganizationFields:
      type: object
      required:
        - name
      properties:
        name:
          type: string
          description: The name to show.
        privacy_setting:
          $ref: "#/components/schemas/PrivacySetting"
          description: Who can see the organization. One of `public`, `private` or `restricted`.
        website:
          type: string
          description: The address of the organization's own site.
        logo:
          type: string
          format: binary
          description: An image to use as the logo.
    CreateOrganizationRequest:
      type: object
      required:
        - organization
      properties:
        organization:
          $ref: "#/components/schemas/CreateOrganizationFields"
    Organization:
      type: object
      description: An organization is an account that several users share.
      required:
        - id
        - name
        - privacy_setting
        - url
        - created_at
        - updated_at
      properties:
        id:
          type: string
          description: The organization's id.
        name:
          type: string
          description: The name to show.
        privacy_setting:
          $ref: "#/components/schemas/PrivacySetting"
          description: Who can see the organization. One of `public`, `private` or `restricted`.
        website:
          type: string
          description: The address of the organization's own site.
        url:
          type: string
          description: The organization's address in this API.
        logo_url:
          type: string
          description: Where to fetch the logo. Left out if there is none.
        created_at:
          type: string
          format: date-time
          description: When the organization was created.
        updated_at:
          type: string
          format: date-time
          description: When the organization last changed.
      examples:
        - id: aB3dEf
          name: Sample Soap Works
          privacy_setting: public
          website: https://soap.example.org
          url: https://hypemarket.example.org/organizations/aB3dEf.json
          logo_url: https://hypemarket.example.org/logos/aB3dEf.png
          created_at: "2026-02-03T08:30:00Z"
          updated_at: "2026-02-03T08:30:00Z"
    PrivacySetting:
      type: string
      enum:
        - public
        - private
        - restricted
      description: Who can see the organization. One of `public`, `private` or `restricted`.
    UpdateOrganizationFields:
      type: object
      properties:
        name:
          type:
            - string
            - "null"
          description: The name to show.
        privacy_setting:
          anyOf:
            - $ref: "#/components/schemas/PrivacySetting"
            - type: "null"
          description: Who can see the organization. One of `public`, `private` or `restricted`.
        website:
          type:
            - string
            - "null"
          description: The address of the organization's own site.
        logo:
          type:
            - string
            - "null"
          format: binary
          description: An image to use as the logo.
        purge_logo:
          type:
            - string
            - "null"
          description: Send `"1"` to take the logo away.
    UpdateOrganizationRequest:
      type: object
      properties:
        organization:
          $ref: "#/components/schemas/UpdateOrganizationFields"
  responses:
    Error:
      description: The request failed.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: true
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
