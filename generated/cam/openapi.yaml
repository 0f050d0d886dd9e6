openapi: "3.1.0"
info:
  title: Cloud Application Manager
  description: |-
    The Organizations API of Cloud Application Manager, which deploys applications to several clouds. It reads and changes an organization's settings, and lists its boxes, instances, providers and workspaces.

    This is an independent description, not the vendor's own reference.

    Generated from an independent description of the API. Its vendor neither wrote nor endorses it.
  license:
    name: MIT OR Apache-2.0
    identifier: MIT OR Apache-2.0
  version: "0.1.0"
servers:
  - url: https://cam.example.org
security:
  - bearer: []
tags:
  - name: organizations
    description: Read and change an organization, and list what it holds.
    x-displayName: Organizations
paths:
  /services/organizations/{organization_name}:
    get:
      operationId: get_organization
      tags:
        - organizations
      summary: Get an organization
      description: Get an organization.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "200":
          description: The organization.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    schema: http://elasticbox.net/schemas/organization
                    name: sample-co
                    display_name: Sample Co
                    icon: null
                    theme:
                      logo: /images/sample-co.png
                      accent: null
                      css: /styles/sample-co.css
                    created: "2026-02-03 08:30:00.000000"
                    updated: "2026-04-14 12:05:41.250000"
                    administrators:
                      - ada
                    domains:
                      - example.org
                    deleted: null
                    setup: true
                    release: "4.0"
                    members:
                      - id: ada
                        type: workspace
                        role: administrator
                    authentication:
                      password: false
                      github: false
                      google: true
                      ldap: true
                      ldap_config:
                        ldap_group_sync: true
                        sources:
                          - host: ldap://directory.example.org
                            group_dn_filter: ou=teams,dc=example,dc=org
                            email_field: mail
                    ldap_groups:
                      - dn: cn=web,ou=teams,dc=example,dc=org
                        name: web
                    ldap_last_sync_completed: "2026-02-03 08:30:00.000000"
                    features:
                      cost_center: true
                      reporting: false
                    providers:
                      - type: Amazon Web Services
                        enabled: true
                        description: Virtual machines for the web team
                        pricing:
                          - platform: Linux Compute
                            region: eu-west-1
                            flavor: t3.small
                            price: 21
                    tags:
                      - name: team
                        type: Custom
                        value: web
                      - name: deployer
                        type: User ID
                        value: null
                    cost_centers:
                      - name: websites
                        enforce: true
                        workspaces:
                          - ada
                        quotas:
                          - provider: "00000000-0000-4000-8000-0000000000a1"
                            cost: 500
                            resources:
                              cpu: 16
                              ram:
                                quantity: "64"
                                unit: Gb
                              disk:
                                quantity: "2"
                                unit: Tb
                            allocated:
                              - instance_id: i-sample
                                instances: 1
                                service_type: Linux Compute
                                flavor: t3.small
                                region: eu-west-1
                                started: "2026-04-14 12:05:41.250000"
                    itsm:
                      servicenow:
                        enabled: false
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
    put:
      operationId: update_organization
      tags:
        - organizations
      summary: Update an organization
      description: Update an organization. Only its administrators may. Send `updated` as you last read it, so that a change made by someone else in the meantime is not lost. A field that is left out stays as it is.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrganizationUpdate"
            examples:
              example_1:
                value:
                  schema: http://elasticbox.net/schemas/organization
                  name: sample-co
                  display_name: Sample Company
                  icon: null
                  theme: null
                  created: "2026-02-03 08:30:00.000000"
                  updated: "2026-04-14 12:05:41.250000"
                  administrators:
                    - ada
                  domains:
                    - example.org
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
                    schema: http://elasticbox.net/schemas/organization
                    name: sample-co
                    display_name: Sample Company
                    icon: null
                    theme: null
                    created: "2026-02-03 08:30:00.000000"
                    updated: "2026-04-15 09:00:12.500000"
                    administrators:
                      - ada
                    domains:
                      - example.org
                    setup: true
        "400":
          description: The body is missing, incomplete or invalid. The response says how.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "409":
          description: "`updated` is stale. Fetch the organization and try again with its current value."
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /services/organizations/{organization_name}/boxes:
    get:
      operationId: list_organization_boxes
      tags:
        - organizations
      summary: List an organization's boxes
      description: List an organization's boxes.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "200":
          description: The boxes.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Box"
              examples:
                example_1:
                  value:
                    - schema: http://elasticbox.net/schemas/boxes/policy
                      id: "00000000-0000-4000-8000-0000000000b2"
                      uri: /services/boxes/00000000-0000-4000-8000-0000000000b2
                      name: small-linux
                      organization: sample-co
                      owner: ada
                      members:
                        - workspace: web
                          role: read
                      visibility: organization
                      created: "2026-02-03 08:30:00.000000"
                      updated: "2026-02-03 08:30:00.000000"
                      deleted: null
                      automatic_updates: "off"
                      provider_id: "00000000-0000-4000-8000-0000000000a1"
                      profile:
                        datacenter: sample-1
                        group:
                          - Web
                        template: sample-linux
                        instances: 1
                        cpus: 2
                        memory: 8
                        public_ip: true
                        pricing_info:
                          hourly_price: 5000000
                          estimated_monthly: 3600000000
                          factor: 100000000
                      claims:
                        - linux
                      readme:
                        url: /files/small-linux.md
                        content_type: text/markdown
                        length: 420
                        upload_date: "2026-02-03 08:30:00.000000"
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /services/organizations/{organization_name}/instances:
    get:
      operationId: list_organization_instances
      tags:
        - organizations
      summary: List an organization's instances
      description: List an organization's instances.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "200":
          description: The instances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Instance"
              examples:
                example_1:
                  value:
                    - schema: http://elasticbox.net/schemas/instance
                      id: i-sample
                      uri: /services/instances/i-sample
                      name: website
                      owner: ada
                      created: "2026-04-14 12:05:41.250000"
                      updated: "2026-04-14 12:05:41.250000"
                      state: done
                      operation:
                        event: deploy
                        workspace: ada
                        created: "2026-04-14 12:05:41.250000"
                      box: "00000000-0000-4000-8000-0000000000c3"
                      boxes:
                        - schema: http://elasticbox.net/schemas/boxes/script
                          id: "00000000-0000-4000-8000-0000000000c3"
                          name: web-server
                          requirements:
                            - linux
                          events:
                            pre_install:
                              url: /files/prepare.sh
                              length: 96
                              destination_path: scripts
                          version:
                            box: "00000000-0000-4000-8000-0000000000c3"
                            number:
                              major: 1
                              minor: 2
                              patch: 0
                            workspace: ada
                      policy_box:
                        id: "00000000-0000-4000-8000-0000000000b2"
                        name: small-linux
                        claims:
                          - linux
                      service:
                        id: svc-sample
                        type: Linux Compute
                        machines:
                          - name: website-1
                            state: done
                      variables:
                        - name: site_name
                          type: Text
                          value: www.example.org
                      tags:
                        - web
                      is_deploy_only: false
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /services/organizations/{organization_name}/providers:
    get:
      operationId: list_organization_providers
      tags:
        - organizations
      summary: List an organization's providers
      description: List an organization's providers.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "200":
          description: The providers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Provider"
              examples:
                example_1:
                  value:
                    - id: "00000000-0000-4000-8000-0000000000a1"
                      uri: /services/providers/00000000-0000-4000-8000-0000000000a1
                      name: web-account
                      description: Hosts the public websites
                      type: Amazon Web Services
                      state: ready
                      owner: ada
                      created: "2026-02-03 08:30:00.000000"
                      updated: "2026-02-03 08:30:00.000000"
                      deleted: null
                      services:
                        - name: Linux Compute
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /services/organizations/{organization_name}/workspaces:
    get:
      operationId: list_organization_workspaces
      tags:
        - organizations
      summary: List an organization's workspaces
      description: List an organization's workspaces.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "200":
          description: The workspaces.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Workspace"
              examples:
                example_1:
                  value:
                    - schema: http://elasticbox.net/schemas/workspaces/personal
                      id: ada
                      uri: /services/workspaces/ada
                      type: personal
                      name: Ada
                      last_name: Sample
                      email: ada@example.org
                      icon: null
                      organization: sample-co
                      group_dns:
                        - cn=web,ou=teams,dc=example,dc=org
                      favorites:
                        - id: web
                          type: team_workspace
                      created: "2026-02-03 08:30:00.000000"
                      updated: "2026-04-14 12:05:41.250000"
                      deleted: null
                      last_login: "2026-04-14 12:05:41.250000"
                      take_tour: false
                      clc_username: null
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "403":
          description: The caller is outside the organization.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
  /organizations/{organization_name}/sync_groups:
    put:
      operationId: sync_groups
      tags:
        - organizations
      summary: Sync an organization's LDAP groups
      description: Sync an organization's LDAP groups. The work is queued and may take minutes; `ldap_last_sync_completed` changes once it has succeeded. This path alone does not start with `/services`.
      parameters:
        - name: organization_name
          in: path
          required: true
          description: The organization's `name`.
          schema:
            type: string
        - name: ElasticBox-Release
          in: header
          required: true
          schema:
            type: string
            const: "4.0"
      responses:
        "202":
          description: The sync is queued.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Organization"
              examples:
                example_1:
                  value:
                    schema: http://elasticbox.net/schemas/organization
                    name: sample-co
                    display_name: Sample Co
                    icon: null
                    theme: null
                    created: "2026-02-03 08:30:00.000000"
                    updated: "2026-04-14 12:05:41.250000"
                    administrators:
                      - ada
                    domains:
                      - example.org
                    setup: true
                    authentication:
                      password: false
                      github: false
                      google: true
                      ldap: true
                      ldap_config:
                        ldap_group_sync: true
                        sources:
                          - host: ldap://directory.example.org
                            group_dn_filter: ou=teams,dc=example,dc=org
                            email_field: mail
                    ldap_groups: []
                    ldap_last_sync_completed: null
        "401":
          description: The token is missing or wrong.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        "404":
          description: No organization has this name.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: true
        default:
          $ref: "#/components/responses/Error"
components:
  schemas:
    Allocation:
      type: object
      description: An instance's share of a quota.
      required:
        - instance_id
        - instances
        - service_type
        - flavor
        - region
        - started
      properties:
        instance_id:
          type: string
          description: The instance's id.
        instances:
          type: integer
          format: int64
          description: How many machines it runs.
        service_type:
          type: string
          description: The kind of service.
        flavor:
          type: string
          description: The machine size.
        region:
          type: string
          description: The region that it runs in.
        started:
          type: string
          description: When it was deployed.
        terminated:
          type: string
          description: When it was shut down for good.
    Authentication:
      type: object
      description: The sign-in methods, each on or off, and their settings.
      properties:
        password:
          type: boolean
          description: Whether users may sign in with a password.
        github:
          type: boolean
          description: Whether users may sign in through GitHub.
        google:
          type: boolean
          description: Whether users may sign in through Google.
        clc:
          type: boolean
          description: Whether users may sign in through CenturyLink Cloud.
        saml:
          type: boolean
          description: Whether users may sign in through SAML.
        saml_config:
          type: object
          additionalProperties: true
          description: The SAML settings.
        ldap:
          type: boolean
          description: Whether users may sign in through LDAP.
        ldap_config:
          $ref: "#/components/schemas/LdapConfig"
          description: The LDAP settings.
        username:
          type:
            - string
            - "null"
          description: A user name kept with these settings.
    AuthenticationUpdate:
      type: object
      description: Changes to `Authentication`. A field that is left out stays as it is, and null clears it.
      properties:
        password:
          type:
            - boolean
            - "null"
          description: Whether users may sign in with a password.
        github:
          type:
            - boolean
            - "null"
          description: Whether users may sign in through GitHub.
        google:
          type:
            - boolean
            - "null"
          description: Whether users may sign in through Google.
        clc:
          type:
            - boolean
            - "null"
          description: Whether users may sign in through CenturyLink Cloud.
        saml:
          type:
            - boolean
            - "null"
          description: Whether users may sign in through SAML.
        saml_config:
          type:
            - object
            - "null"
          additionalProperties: true
          description: The SAML settings.
        ldap:
          type:
            - boolean
            - "null"
          description: Whether users may sign in through LDAP.
        ldap_config:
          anyOf:
            - $ref: "#/components/schemas/LdapConfigUpdate"
            - type: "null"
          description: The LDAP settings.
        username:
          type:
            - string
            - "null"
          description: A user name kept with these settings.
    Box:
      type: object
      description: A reusable recipe for deploying software, or a policy that says where it runs.
      properties:
        schema:
          type: string
          description: The URI of the object's schema, which starts with `http://elasticbox.net/schemas/boxes`.
        id:
          type: string
          description: The box's id.
        uri:
          type: string
          description: The API path of the box.
        name:
          type: string
          description: The box's name.
        description:
          type: string
          description: What the box is for.
        organization:
          type: string
          description: The name of the box's organization.
        owner:
          type: string
          description: The workspace that owns the box.
        members:
          type: array
          items:
            $ref: "#/components/schemas/BoxMember"
          description: Who else has access.
        visibility:
          $ref: "#/components/schemas/BoxVisibility"
          description: Who can see the box. One of `public`, `organization` or `workspace`.
        created:
          type: string
          description: When the box was created.
        updated:
          type: string
          description: When the box last changed.
        deleted:
          type:
            - string
            - "null"
          description: When the box was deleted, if it was.
        auto_update:
          type: boolean
          description: Whether the box follows changes to what it depends on.
        automatic_updates:
          type: string
          description: Which updates are applied unasked, such as `off`.
        provider_id:
          type: string
          description: The id of the provider that the box deploys to.
        profile:
          $ref: "#/components/schemas/Profile"
          description: The machines that a policy box asks for.
        claims:
          type: array
          items:
            type: string
          description: What a policy box offers.
        requirements:
          type: array
          items:
            type: string
          description: What the box needs a policy to offer.
        categories:
          type: array
          items:
            type: string
          description: The catalog headings that the box is listed under.
        variables:
          type: array
          items:
            $ref: "#/components/schemas/Variable"
          description: The box's settings.
        events:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Script"
          description: The box's scripts, by lifecycle event, such as `pre_install`.
        readme:
          $ref: "#/components/schemas/Readme"
          description: The box's documentation.
        icon:
          type: string
          description: The URI of the box's icon.
        icon_metadata:
          $ref: "#/components/schemas/IconMetadata"
          description: How the icon is drawn.
        version:
          $ref: "#/components/schemas/BoxVersion"
          description: Which published version this is.
        draft_from:
          type: string
          description: The id of the version that this one was drafted from.
    BoxMember:
      type: object
      description: A workspace with access to a box.
      properties:
        workspace:
          type: string
          description: The workspace's id.
        role:
          type: string
          description: What it may do, such as `read`.
    BoxVersion:
      type: object
      description: A published version of a box.
      properties:
        box:
          type: string
          description: The id of the box that this is a version of.
        number:
          $ref: "#/components/schemas/VersionNumber"
          description: The version's number.
        workspace:
          type: string
          description: The workspace that published it.
        description:
          type: string
          description: What changed.
    BoxVisibility:
      type: string
      enum:
        - public
        - organization
        - workspace
      description: Who can see the box. One of `public`, `organization` or `workspace`.
    CostCenter:
      type: object
      description: A budget that several workspaces share.
      properties:
        name:
          type: string
          description: The cost center's name.
        enforce:
          type: boolean
          description: Whether a deployment that would break a quota is refused.
        workspaces:
          type: array
          items:
            type: string
          description: The names of the workspaces that draw on it.
        quotas:
          type: array
          items:
            $ref: "#/components/schemas/Quota"
          description: Its limits, by provider.
    DiskSize:
      type: object
      description: An amount of storage.
      required:
        - quantity
        - unit
      properties:
        quantity:
          type: string
          description: How many units.
        unit:
          $ref: "#/components/schemas/DiskSizeUnit"
          description: The unit. One of `Mb`, `Gb` or `Tb`.
    DiskSizeUnit:
      type: string
      enum:
        - Mb
        - Gb
        - Tb
      description: The unit. One of `Mb`, `Gb` or `Tb`.
    Favorite:
      type: object
      description: A workspace or organization that a user has marked.
      properties:
        id:
          type: string
          description: Its id.
        type:
          type: string
          description: What it is, such as `team_workspace`.
    Features:
      type: object
      description: Parts of the product, each `true` if the organization has it.
      properties:
        admin_boxes:
          type: boolean
          description: Admin boxes.
        alm:
          type: boolean
          description: Application lifecycle management.
        analytics:
          type: boolean
          description: Analytics.
        aware_duplicate_arns:
          type: boolean
          description: Awareness of duplicate AWS resource names.
        aws_reseller:
          type: boolean
          description: Resale of AWS accounts.
        azure_reseller:
          type: boolean
          description: Resale of Azure accounts.
        cost_center:
          type: boolean
          description: Cost centers.
        custom_pricing:
          type: boolean
          description: The organization's own price lists.
        delegate_managed_os:
          type: boolean
          description: Delegation of managed operating systems.
        ignore_velocity_templates:
          type: boolean
          description: Skipping of Velocity templates.
        managed_clc_provider:
          type: boolean
          description: Managed CenturyLink Cloud providers.
        managed_provider:
          type: boolean
          description: Managed providers.
        monitoring:
          type: boolean
          description: Monitoring.
        net_x:
          type: boolean
          description: The NetX network service.
        onboard_checklist:
          type: boolean
          description: The checklist for newcomers.
        provider_sharing:
          type: boolean
          description: Sharing of providers between workspaces.
        reporting:
          type: boolean
          description: Reports.
        safehaven_dr:
          type: boolean
          description: SafeHaven disaster recovery.
        safehaven_migration:
          type: boolean
          description: SafeHaven migration.
        show_unregistered_resources:
          type: boolean
          description: Display of cloud resources that are not registered.
        sync_corporate_groups:
          type: boolean
          description: Syncing of corporate groups.
        ucpe:
          type: boolean
          description: Universal customer premises equipment.
        validate_emails:
          type: boolean
          description: Confirmation of users' email addresses.
    FeaturesUpdate:
      type: object
      description: Changes to `Features`. A field that is left out stays as it is, and null clears it.
      properties:
        admin_boxes:
          type:
            - boolean
            - "null"
          description: Admin boxes.
        alm:
          type:
            - boolean
            - "null"
          description: Application lifecycle management.
        analytics:
          type:
            - boolean
            - "null"
          description: Analytics.
        aware_duplicate_arns:
          type:
            - boolean
            - "null"
          description: Awareness of duplicate AWS resource names.
        aws_reseller:
          type:
            - boolean
            - "null"
          description: Resale of AWS accounts.
        azure_reseller:
          type:
            - boolean
            - "null"
          description: Resale of Azure accounts.
        cost_center:
          type:
            - boolean
            - "null"
          description: Cost centers.
        custom_pricing:
          type:
            - boolean
            - "null"
          description: The organization's own price lists.
        delegate_managed_os:
          type:
            - boolean
            - "null"
          description: Delegation of managed operating systems.
        ignore_velocity_templates:
          type:
            - boolean
            - "null"
          description: Skipping of Velocity templates.
        managed_clc_provider:
          type:
            - boolean
            - "null"
          description: Managed CenturyLink Cloud providers.
        managed_provider:
          type:
            - boolean
            - "null"
          description: Managed providers.
        monitoring:
          type:
            - boolean
            - "null"
          description: Monitoring.
        net_x:
          type:
            - boolean
            - "null"
          description: The NetX network service.
        onboard_checklist:
          type:
            - boolean
            - "null"
          description: The checklist for newcomers.
        provider_sharing:
          type:
            - boolean
            - "null"
          description: Sharing of providers between workspaces.
        reporting:
          type:
            - boolean
            - "null"
          description: Reports.
        safehaven_dr:
          type:
            - boolean
            - "null"
          description: SafeHaven disaster recovery.
        safehaven_migration:
          type:
            - boolean
            - "null"
          description: SafeHaven migration.
        show_unregistered_resources:
          type:
            - boolean
            - "null"
          description: Display of cloud resources that are not registered.
        sync_corporate_groups:
          type:
            - boolean
            - "null"
          description: Syncing of corporate groups.
        ucpe:
          type:
            - boolean
            - "null"
          description: Universal customer premises equipment.
        validate_emails:
          type:
            - boolean
            - "null"
          description: Confirmation of users' email addresses.
    IconMetadata:
      type: object
      description: How a box's icon is drawn.
      properties:
        image:
          type: string
          description: The URI of the picture.
        border:
          type: string
          description: The colour of the border.
        fill:
          type: string
          description: The colour of the background.
    Instance:
      type: object
      description: A deployment of a box.
      properties:
        schema:
          type: string
          description: The URI of the object's schema, `http://elasticbox.net/schemas/instance`.
        id:
          type: string
          description: The instance's id.
        uri:
          type: string
          description: The API path of the instance.
        name:
          type: string
          description: The instance's name.
        owner:
          type: string
          description: The workspace that owns the instance.
        members:
          type: array
          items: {}
          description: Who else has access.
        created:
          type: string
          description: When the instance was created.
        updated:
          type: string
          description: When the instance last changed.
        state:
          type: string
          description: How the latest operation stands, such as `done`.
        operation:
          $ref: "#/components/schemas/InstanceOperation"
          description: The latest operation.
        box:
          type: string
          description: The id of the box deployed most recently.
        boxes:
          type: array
          items:
            $ref: "#/components/schemas/Box"
          description: The boxes that make up the instance.
        policy_box:
          $ref: "#/components/schemas/Box"
          description: The policy that it was deployed under.
        service:
          $ref: "#/components/schemas/Service"
          description: What runs it in the cloud.
        bindings:
          type: array
          items: {}
          description: Its connections to other instances.
        variables:
          type: array
          items:
            $ref: "#/components/schemas/Variable"
          description: The settings that it was deployed with.
        tags:
          type: array
          items:
            type: string
          description: Its labels.
        auto_update:
          type: boolean
          description: Whether the instance follows changes to what it depends on.
        automatic_updates:
          type: string
          description: Which updates are applied unasked, such as `off`.
        is_deploy_only:
          type: boolean
          description: Whether deploying is all that can be done with it.
    InstanceOperation:
      type: object
      description: Something that was done to an instance.
      properties:
        event:
          type: string
          description: What was done, such as `deploy`.
        workspace:
          type: string
          description: The workspace that asked for it.
        created:
          type: string
          description: When it was asked for.
    Itsm:
      type: object
      description: Connections to IT service management tools.
      properties:
        servicenow:
          $ref: "#/components/schemas/ServiceNow"
          description: The connection to ServiceNow.
    ItsmUpdate:
      type: object
      description: Changes to `Itsm`. A field that is left out stays as it is, and null clears it.
      properties:
        servicenow:
          anyOf:
            - $ref: "#/components/schemas/ServiceNowUpdate"
            - type: "null"
          description: The connection to ServiceNow.
    LdapConfig:
      type: object
      description: How the organization uses LDAP.
      properties:
        ldap_group_sync:
          type: boolean
          description: Whether groups are copied from the directory. Defaults to `false`.
          default: false
        sources:
          type: array
          items:
            $ref: "#/components/schemas/LdapSource"
          description: The directories to ask.
    LdapConfigUpdate:
      type: object
      description: Changes to `LdapConfig`. A field that is left out stays as it is, and null clears it.
      properties:
        ldap_group_sync:
          type:
            - boolean
            - "null"
          description: Whether groups are copied from the directory. Defaults to `false`.
        sources:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/LdapSource"
          description: The directories to ask.
    LdapGroup:
      type: object
      description: A group copied from a directory.
      properties:
        dn:
          type: string
          description: The group's distinguished name.
        name:
          type: string
          description: The name shown to users.
    LdapSource:
      type: object
      description: One directory server.
      required:
        - host
      properties:
        host:
          type: string
          description: The server's host name or IP address.
        groups_dn:
          type: string
          description: The distinguished name of a group.
        group_dn_filter:
          type: string
          description: The entry under which groups are looked for.
        email_field:
          type: string
          description: The attribute that holds a user's email address.
        ldap_search_user:
          type: string
          description: The service account that looks users up as they sign in.
        ldap_search_password:
          type: string
          description: That account's password.
    Machine:
      type: object
      description: A server in a service.
      properties:
        name:
          type: string
          description: The machine's name.
        state:
          type: string
          description: How its latest operation stands.
        workflow:
          type: array
          items: {}
          description: The steps of that operation.
    Member:
      type: object
      description: A workspace or directory group with a role in an organization.
      properties:
        id:
          type: string
          description: The workspace's id, or the group's distinguished name.
        type:
          type: string
          description: The kind of member, such as `workspace` or `ldap`.
        role:
          type: string
          description: What the member may do, such as `administrator`.
    MemorySize:
      type: object
      description: An amount of memory.
      required:
        - quantity
        - unit
      properties:
        quantity:
          type: string
          description: How many units.
        unit:
          $ref: "#/components/schemas/MemorySizeUnit"
          description: The unit. One of `Mb` or `Gb`.
    MemorySizeUnit:
      type: string
      enum:
        - Mb
        - Gb
      description: The unit. One of `Mb` or `Gb`.
    Organization:
      type: object
      description: A company's account, with its sign-in methods, clouds and budgets.
      properties:
        schema:
          type: string
          description: The URI of the object's schema, `http://elasticbox.net/schemas/organization`.
        name:
          type: string
          description: The name that stands for the organization in paths.
        display_name:
          type: string
          description: The name shown to users.
        icon:
          type:
            - string
            - "null"
          description: The URI of the organization's icon.
        theme:
          anyOf:
            - $ref: "#/components/schemas/Theme"
            - type: "null"
          description: The organization's own look for the web interface.
        created:
          type: string
          description: When the organization was created.
        updated:
          type: string
          description: When the organization last changed. Send it back unaltered with an update.
        deleted:
          type:
            - string
            - "null"
          description: When the organization was deleted, if it was.
        setup:
          type: boolean
          description: Whether the appliance has been set up and can be used.
          readOnly: true
        release:
          type: string
          description: The API release that the organization is on.
        administrators:
          type: array
          items:
            type: string
          description: The users who may manage the organization.
        members:
          type: array
          items:
            $ref: "#/components/schemas/Member"
          description: The workspaces and groups that hold a role in the organization.
        domains:
          type: array
          items:
            type: string
          description: The organization's domain names.
        federated_to:
          type: array
          items:
            type: string
          description: The names of the organizations that this one is federated to.
        authentication:
          $ref: "#/components/schemas/Authentication"
          description: How users may sign in.
        ldap_groups:
          type: array
          items:
            $ref: "#/components/schemas/LdapGroup"
          description: The groups copied from the directory.
        ldap_last_sync_completed:
          type:
            - string
            - "null"
          description: When groups were last copied with success. It has no value while syncing is off.
        features:
          $ref: "#/components/schemas/Features"
          description: Which parts of the product are switched on.
        providers:
          type: array
          items:
            $ref: "#/components/schemas/ProviderSetting"
          description: The kinds of cloud that the organization can turn on.
        tags:
          type: array
          items:
            $ref: "#/components/schemas/Tag"
          description: The tags put on each instance that the organization deploys.
        cost_centers:
          type: array
          items:
            $ref: "#/components/schemas/CostCenter"
          description: The organization's budgets.
        default_costcenter:
          type: string
          description: The id of the cost center used when none is chosen.
        webhooks:
          type: array
          items: {}
          description: The webhooks attached to the organization.
        plugins:
          type: array
          items: {}
          description: The plugins attached to the organization.
        itsm:
          $ref: "#/components/schemas/Itsm"
          description: Connections to IT service management tools.
        account_type:
          type: string
          description: The kind of customer account, such as `Billable`.
        account_status:
          type: string
          description: The standing of the customer account, such as `Active`.
        account_installed_product:
          type: string
          description: The product recorded on the customer account.
        billing_account_number:
          type: string
          description: The account that is billed.
        clc_alias:
          type: string
          description: The organization's CenturyLink Cloud alias.
        remedy_account_id:
          type: string
          description: The organization's id in Remedy.
        vantive_id:
          type: string
          description: The organization's id in Vantive.
    OrganizationUpdate:
      type: object
      description: Changes to `Organization`. A field that is left out stays as it is, and null clears it.
      properties:
        schema:
          type:
            - string
            - "null"
          description: The URI of the object's schema, `http://elasticbox.net/schemas/organization`.
        name:
          type:
            - string
            - "null"
          description: The name that stands for the organization in paths.
        display_name:
          type:
            - string
            - "null"
          description: The name shown to users.
        icon:
          type:
            - string
            - "null"
          description: The URI of the organization's icon.
        theme:
          anyOf:
            - $ref: "#/components/schemas/ThemeUpdate"
            - type: "null"
          description: The organization's own look for the web interface.
        created:
          type:
            - string
            - "null"
          description: When the organization was created.
        updated:
          type:
            - string
            - "null"
          description: When the organization last changed. Send it back unaltered with an update.
        deleted:
          type:
            - string
            - "null"
          description: When the organization was deleted, if it was.
        release:
          type:
            - string
            - "null"
          description: The API release that the organization is on.
        administrators:
          type:
            - array
            - "null"
          items:
            type: string
          description: The users who may manage the organization.
        members:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/Member"
          description: The workspaces and groups that hold a role in the organization.
        domains:
          type:
            - array
            - "null"
          items:
            type: string
          description: The organization's domain names.
        federated_to:
          type:
            - array
            - "null"
          items:
            type: string
          description: The names of the organizations that this one is federated to.
        authentication:
          anyOf:
            - $ref: "#/components/schemas/AuthenticationUpdate"
            - type: "null"
          description: How users may sign in.
        ldap_groups:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/LdapGroup"
          description: The groups copied from the directory.
        ldap_last_sync_completed:
          type:
            - string
            - "null"
          description: When groups were last copied with success. It has no value while syncing is off.
        features:
          anyOf:
            - $ref: "#/components/schemas/FeaturesUpdate"
            - type: "null"
          description: Which parts of the product are switched on.
        providers:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/ProviderSetting"
          description: The kinds of cloud that the organization can turn on.
        tags:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/Tag"
          description: The tags put on each instance that the organization deploys.
        cost_centers:
          type:
            - array
            - "null"
          items:
            $ref: "#/components/schemas/CostCenter"
          description: The organization's budgets.
        default_costcenter:
          type:
            - string
            - "null"
          description: The id of the cost center used when none is chosen.
        webhooks:
          type:
            - array
            - "null"
          items: {}
          description: The webhooks attached to the organization.
        plugins:
          type:
            - array
            - "null"
          items: {}
          description: The plugins attached to the organization.
        itsm:
          anyOf:
            - $ref: "#/components/schemas/ItsmUpdate"
            - type: "null"
          description: Connections to IT service management tools.
        account_type:
          type:
            - string
            - "null"
          description: The kind of customer account, such as `Billable`.
        account_status:
          type:
            - string
            - "null"
          description: The standing of the customer account, such as `Active`.
        account_installed_product:
          type:
            - string
            - "null"
          description: The product recorded on the customer account.
        billing_account_number:
          type:
            - string
            - "null"
          description: The account that is billed.
        clc_alias:
          type:
            - string
            - "null"
          description: The organization's CenturyLink Cloud alias.
        remedy_account_id:
          type:
            - string
            - "null"
          description: The organization's id in Remedy.
        vantive_id:
          type:
            - string
            - "null"
          description: The organization's id in Vantive.
    Price:
      type: object
      description: The price of a machine size in a region.
      properties:
        schema:
          type: string
          description: The URI of the object's schema.
        platform:
          type: string
          description: The kind of machine, such as `Linux Compute`.
        region:
          type: string
          description: The cloud's region.
        flavor:
          type: string
          description: The machine size.
        price:
          type: integer
          format: int64
          description: What the machine costs.
    PricingInfo:
      type: object
      description: A cost estimate, in whole numbers scaled by `factor`.
      properties:
        provider_type:
          type: string
          description: The kind of cloud that the estimate is for.
        hourly_price:
          type: integer
          format: int64
          description: The scaled cost of an hour.
        estimated_monthly:
          type: integer
          format: int64
          description: The scaled cost of a month.
        factor:
          type: integer
          format: int64
          description: What to divide the costs by.
    Profile:
      type: object
      description: The machines that a policy deploys.
      properties:
        schema:
          type: string
          description: The URI of the object's schema.
        datacenter:
          type: string
          description: The data center to deploy in.
        group:
          type: array
          items:
            type: string
          description: The server group to join.
        network:
          type: string
          description: The network to attach to.
        server_type:
          type: string
          description: The class of server.
        template:
          type: string
          description: The operating system image.
        instances:
          type: integer
          format: int64
          description: How many machines.
        cpus:
          type: integer
          format: int64
          description: How many processors each has.
        memory:
          type: integer
          format: int64
          description: How much memory each has.
        disks:
          type: array
          items: {}
          description: Extra disks.
        public_ip:
          type: boolean
          description: Whether each gets a public address.
        managed_os:
          type: boolean
          description: Whether the operating system is managed for you.
        pricing_info:
          $ref: "#/components/schemas/PricingInfo"
          description: What the machines are likely to cost.
    Provider:
      type: object
      description: A cloud account that an organization has registered.
      properties:
        schema:
          type: string
          description: The URI of the object's schema, which depends on the kind of cloud.
        id:
          type: string
          description: The provider's id.
        uri:
          type: string
          description: The API path of the provider.
        name:
          type: string
          description: The provider's name.
        description:
          type: string
          description: What the account is for.
        type:
          type: string
          description: The kind of cloud.
        icon:
          type: string
          description: The URI of the provider's icon.
        state:
          type: string
          description: How the provider stands, such as `ready`.
        owner:
          type: string
          description: The workspace that owns the provider.
        members:
          type: array
          items: {}
          description: Who else has access.
        created:
          type: string
          description: When the provider was created.
        updated:
          type: string
          description: When the provider last changed.
        deleted:
          type:
            - string
            - "null"
          description: When the provider was deleted, if it was.
        services:
          type: array
          items:
            $ref: "#/components/schemas/ProviderService"
          description: What can be deployed there.
        service:
          $ref: "#/components/schemas/Service"
          description: The service tied to the provider.
        providers:
          type: array
          items:
            $ref: "#/components/schemas/ProviderSetting"
          description: The kinds of cloud that the organization can turn on.
    ProviderService:
      type: object
      description: A kind of service that a provider offers.
      properties:
        name:
          type: string
          description: The service's name, such as `Linux Compute`.
    ProviderSetting:
      type: object
      description: Whether an organization may use a kind of cloud, and at what prices.
      properties:
        type:
          $ref: "#/components/schemas/ProviderSettingType"
          description: The kind of cloud. One of `Amazon Web Services`, `Amazon Web Services GovCloud`, `CenturyLink`, `CenturyLink DCC Foundation`, `Cloudstack`, `Google Compute`, `Microsoft Azure`, `Openstack`, `Rackspace`, `SoftLayer`, `VMware vCloud Director`, `VMware vSphere`, or another value.
        enabled:
          type: boolean
          description: Whether providers of this kind can be registered and deployed to.
        description:
          type: string
          description: What this cloud offers, in brief.
        pricing:
          type: array
          items:
            $ref: "#/components/schemas/Price"
          description: Prices of Linux and Windows machines. Only Amazon Web Services has them.
    ProviderSettingType:
      type: string
      x-extensible-enum:
        - Amazon Web Services
        - Amazon Web Services GovCloud
        - CenturyLink
        - CenturyLink DCC Foundation
        - Cloudstack
        - Google Compute
        - Microsoft Azure
        - Openstack
        - Rackspace
        - SoftLayer
        - VMware vCloud Director
        - VMware vSphere
      description: |-
        The kind of cloud. One of `Amazon Web Services`, `Amazon Web Services GovCloud`, `CenturyLink`, `CenturyLink DCC Foundation`, `Cloudstack`, `Google Compute`, `Microsoft Azure`, `Openstack`, `Rackspace`, `SoftLayer`, `VMware vCloud Director`, `VMware vSphere`, or another value.

        Known values, beside which others are allowed:

        - `"Amazon Web Services"`
        - `"Amazon Web Services GovCloud"`
        - `"CenturyLink"`
        - `"CenturyLink DCC Foundation"`
        - `"Cloudstack"`
        - `"Google Compute"`
        - `"Microsoft Azure"`
        - `"Openstack"`
        - `"Rackspace"`
        - `"SoftLayer"`
        - `"VMware vCloud Director"`
        - `"VMware vSphere"`
    Quota:
      type: object
      description: What a cost center may use at one provider.
      required:
        - provider
        - cost
      properties:
        provider:
          type: string
          description: The provider's id.
        cost:
          type: integer
          format: int64
          description: The spending limit.
        resources:
          $ref: "#/components/schemas/QuotaResources"
          description: The hardware limits.
        allocated:
          type: array
          items:
            $ref: "#/components/schemas/Allocation"
          description: The instances that count against the quota.
    QuotaResources:
      type: object
      description: Limits on hardware.
      required:
        - cpu
        - ram
        - disk
      properties:
        cpu:
          type: integer
          format: int64
          description: How many processors.
        ram:
          $ref: "#/components/schemas/MemorySize"
          description: How much memory.
        disk:
          $ref: "#/components/schemas/DiskSize"
          description: How much storage.
    Readme:
      type: object
      description: A box's documentation file.
      properties:
        url:
          type: string
          description: Where to download the file.
        content_type:
          type: string
          description: Its media type.
        length:
          type: integer
          format: int64
          description: Its size in bytes.
        upload_date:
          type: string
          description: When it was uploaded.
    Script:
      type: object
      description: A script that runs on a lifecycle event.
      properties:
        url:
          type: string
          description: Where to download the script.
        content_type:
          type: string
          description: Its media type.
        length:
          type: integer
          format: int64
          description: Its size in bytes.
        destination_path:
          type: string
          description: The folder that it is put in on the machine.
    Service:
      type: object
      description: The cloud resources behind an instance.
      properties:
        id:
          type: string
          description: The service's id.
        type:
          type: string
          description: The kind of service, such as `Linux Compute`.
        machines:
          type: array
          items:
            $ref: "#/components/schemas/Machine"
          description: Its machines.
    ServiceNow:
      type: object
      description: A connection to ServiceNow.
      properties:
        enabled:
          type: boolean
          description: Whether the connection is on.
    ServiceNowUpdate:
      type: object
      description: Changes to `ServiceNow`. A field that is left out stays as it is, and null clears it.
      properties:
        enabled:
          type:
            - boolean
            - "null"
          description: Whether the connection is on.
    Tag:
      type: object
      description: A label for deployed instances.
      properties:
        name:
          type: string
          description: The label's name.
        type:
          $ref: "#/components/schemas/TagType"
          description: Where the label's value comes from. One of `Box`, `Box name`, `Workspace`, `Provider`, `Environment`, `Email`, `User ID`, `Service Instance ID`, `Service ID`, `Workspace ID`, `Instance ID` or `Custom`.
        value:
          type:
            - string
            - "null"
          description: The value of a custom label. Other labels have none.
    TagType:
      type: string
      enum:
        - Box
        - Box name
        - Workspace
        - Provider
        - Environment
        - Email
        - User ID
        - Service Instance ID
        - Service ID
        - Workspace ID
        - Instance ID
        - Custom
      description: Where the label's value comes from. One of `Box`, `Box name`, `Workspace`, `Provider`, `Environment`, `Email`, `User ID`, `Service Instance ID`, `Service ID`, `Workspace ID`, `Instance ID` or `Custom`.
    Theme:
      type: object
      description: Branding for the web interface.
      properties:
        logo:
          type: string
          description: The URI of the logo.
        accent:
          type:
            - string
            - "null"
          description: The accent colour.
        css:
          type: string
          description: The URI of a style sheet.
    ThemeUpdate:
      type: object
      description: Changes to `Theme`. A field that is left out stays as it is, and null clears it.
      properties:
        logo:
          type:
            - string
            - "null"
          description: The URI of the logo.
        accent:
          type:
            - string
            - "null"
          description: The accent colour.
        css:
          type:
            - string
            - "null"
          description: The URI of a style sheet.
    Variable:
      type: object
      description: A setting of a box or an instance.
      properties:
        name:
          type: string
          description: The variable's name.
        type:
          type: string
          description: The kind of value, such as `Text` or `Options`.
        value:
          type: string
          description: The current value.
        options:
          type: string
          description: The values to choose from, separated by commas.
        required:
          type: boolean
          description: Whether a deployment needs a value for it.
        scope:
          type: string
          description: The dotted path of the inner box that it belongs to.
        visibility:
          type: string
          description: Who can see it, such as `internal`.
    VersionNumber:
      type: object
      description: A version number in three parts.
      properties:
        major:
          type: integer
          format: int64
          description: The first part.
        minor:
          type: integer
          format: int64
          description: The second part.
        patch:
          type: integer
          format: int64
          description: The third part.
    Workspace:
      type: object
      description: The place where a user or a team keeps boxes, instances and providers.
      properties:
        schema:
          type: string
          description: The URI of the object's schema, which depends on the kind of workspace.
        id:
          type: string
          description: The workspace's id, which is also its user's name.
        uri:
          type: string
          description: The API path of the workspace.
        type:
          type: string
          description: The kind of workspace, such as `personal` or `team`.
        name:
          type: string
          description: The user's first name, or the team's name.
        last_name:
          type: string
          description: The user's last name.
        email:
          type: string
          description: The user's email address.
        icon:
          type:
            - string
            - "null"
          description: The URI of the user's picture.
        organization:
          type: string
          description: The name of the workspace's organization.
        costcenter:
          type: string
          description: The cost center that the workspace was given at creation.
        members:
          type: array
          items: {}
          description: The workspaces that make up a team.
        group_dns:
          type: array
          items:
            type: string
          description: The user's directory groups, by distinguished name.
        favorites:
          type: array
          items:
            $ref: "#/components/schemas/Favorite"
          description: What the user has marked as a favorite.
        created:
          type: string
          description: When the workspace was created.
        updated:
          type: string
          description: When the workspace last changed.
        deleted:
          type:
            - string
            - "null"
          description: When the workspace was deleted, if it was.
        last_login:
          type: string
          description: When the user last signed in.
        email_validated_at:
          type: string
          description: When the user confirmed their email address.
        validate_email_id:
          type: string
          description: The code made for confirming the email address.
        reset_password_id:
          type: string
          description: The code made for resetting the password.
        take_tour:
          type: boolean
          description: Whether the user has had the introductory tour.
        add_provider:
          type: boolean
          description: The user's flag for adding a provider.
        deploy_instance:
          type: boolean
          description: The user's flag for deploying an instance.
        support_user_created:
          type: boolean
          description: Whether a support account exists for the user.
        clc_alias:
          type: string
          description: The CenturyLink Cloud alias that the workspace is billed to.
        clc_username:
          type:
            - string
            - "null"
          description: The user's name at CenturyLink Cloud.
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
