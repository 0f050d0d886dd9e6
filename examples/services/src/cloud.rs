//! Cloud Application Manager's organizations: a bearer token, sub-lists, and updates that cannot be lost.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, PoisonError},
};

use cam::{
    server::{Attempt, Authenticator, Context, Error, Server, organizations::*},
    types::{self, Instance, Organization, Provider, Workspace},
};
use serde_json::Value;

/// An organization and all that it holds.
#[derive(Default)]
pub struct Tenant {
    pub organization: Organization,
    pub boxes: Vec<types::Box>,
    pub instances: Vec<Instance>,
    pub providers: Vec<Provider>,
    pub workspaces: Vec<Workspace>,
    pub queued_syncs: u32,
}

/// The principal.
#[derive(Clone, Debug)]
pub struct User {
    pub name: String,
    pub organization: String,
}

pub struct Cloud {
    /// By token.
    users: HashMap<String, User>,
    /// By name.
    tenants: Mutex<HashMap<String, Tenant>>,
}

impl Cloud {
    pub fn new(users: HashMap<String, User>, tenants: HashMap<String, Tenant>) -> Arc<Self> {
        Arc::new(Self { users, tenants: Mutex::new(tenants) })
    }

    pub fn router(self: &Arc<Self>) -> axum::Router {
        Server::new(self.clone()).serve_organizations(self.clone()).into_router()
    }

    /// Reads or changes a tenant.
    pub fn tenant<T>(&self, name: &str, visit: impl FnOnce(&mut Tenant) -> T) -> Result<T, Error> {
        let mut tenants = self.tenants.lock().unwrap_or_else(PoisonError::into_inner);
        tenants.get_mut(name).map(visit).ok_or_else(|| Error::not_found("there is no such organization"))
    }
}

impl Authenticator for Cloud {
    type Principal = User;

    async fn authenticate(&self, attempt: Attempt) -> Result<User, Error> {
        let user = self.users.iter().find(|(token, _)| attempt.credential.is_token(token));
        let (_, user) = user.ok_or_else(|| Error::unauthorized("the token is not known"))?;
        let name = attempt.path_parameter("organization_name").unwrap_or_default();
        self.tenant(name, |_| ())?;
        if user.organization != name {
            return Err(Error::forbidden("you are not in this organization"));
        }
        Ok(user.clone())
    }
}

impl Organizations<User> for Cloud {
    async fn get_organization(
        &self,
        input: GetOrganizationInput,
        _: Context<User>,
    ) -> Result<GetOrganizationResponse, Error> {
        self.tenant(&input.organization_name, |tenant| GetOrganizationResponse::ok(&tenant.organization))
    }

    async fn update_organization(
        &self,
        input: UpdateOrganizationInput,
        context: Context<User>,
    ) -> Result<UpdateOrganizationResponse, Error> {
        self.tenant(&input.organization_name, |Tenant { organization, .. }| {
            if !organization.administrators.iter().flatten().any(|name| *name == context.principal.name) {
                return Err(Error::forbidden("only an administrator may change the organization"));
            }
            if input.body.updated.value() != organization.updated.as_ref() {
                return Err(
                    Error::conflict("the organization has changed since you read it").with_field("updated")
                );
            }
            let mut merged = serde_json::to_value(&organization)?;
            merge(&mut merged, serde_json::to_value(&input.body)?);
            let changed: Organization =
                serde_json::from_value(merged).map_err(|error| Error::bad_input(error.to_string()))?;
            *organization = changed
                .with_name(&input.organization_name)
                .with_updated(chrono::Utc::now().naive_utc().to_string());
            Ok(UpdateOrganizationResponse::ok(organization))
        })?
    }

    async fn list_organization_boxes(
        &self,
        input: ListOrganizationBoxesInput,
        _: Context<User>,
    ) -> Result<ListOrganizationBoxesResponse, Error> {
        self.tenant(&input.organization_name, |tenant| ListOrganizationBoxesResponse::ok(&tenant.boxes))
    }

    async fn list_organization_instances(
        &self,
        input: ListOrganizationInstancesInput,
        _: Context<User>,
    ) -> Result<ListOrganizationInstancesResponse, Error> {
        self.tenant(&input.organization_name, |tenant| {
            ListOrganizationInstancesResponse::ok(&tenant.instances)
        })
    }

    async fn list_organization_providers(
        &self,
        input: ListOrganizationProvidersInput,
        _: Context<User>,
    ) -> Result<ListOrganizationProvidersResponse, Error> {
        self.tenant(&input.organization_name, |tenant| {
            ListOrganizationProvidersResponse::ok(&tenant.providers)
        })
    }

    async fn list_organization_workspaces(
        &self,
        input: ListOrganizationWorkspacesInput,
        _: Context<User>,
    ) -> Result<ListOrganizationWorkspacesResponse, Error> {
        self.tenant(&input.organization_name, |tenant| {
            ListOrganizationWorkspacesResponse::ok(&tenant.workspaces)
        })
    }

    async fn sync_groups(
        &self,
        input: SyncGroupsInput,
        _: Context<User>,
    ) -> Result<SyncGroupsResponse, Error> {
        self.tenant(&input.organization_name, |tenant| {
            tenant.queued_syncs += 1;
            SyncGroupsResponse::accepted(&tenant.organization)
        })
    }
}

/// Objects merge, null clears, and anything else replaces.
fn merge(stored: &mut Value, changes: Value) {
    match (stored, changes) {
        (Value::Object(stored), Value::Object(changes)) => {
            for (key, change) in changes {
                if change.is_null() {
                    stored.remove(&key);
                } else {
                    merge(stored.entry(key).or_insert_with(|| serde_json::json!({})), change);
                }
            }
        }
        (stored, change) => *stored = change,
    }
}
