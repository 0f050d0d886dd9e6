//! Hypemarket's organizations: token scopes, roles, ETags, pages and logos.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use hypemarket::{
    DateTime, File, Patch,
    server::{Attempt, Authenticator, Context, Error, Server, organizations::*},
    types::{Organization, PrivacySetting},
};

const PAGE_SIZE: usize = 25;

/// What a user may do in an organization. Each role can do all that the one before it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Member,
    Admin,
    Owner,
}

/// The principal: whom a token acts for.
#[derive(Debug)]
pub struct User(String);

#[derive(Default)]
pub struct Market {
    /// The user and the scope of each token.
    tokens: HashMap<String, (String, String)>,
    store: Mutex<Store>,
}

#[derive(Default)]
struct Store {
    accounts: Vec<Account>,
    last_id: u64,
}

/// An organization, and what the API does not show of it.
#[derive(Clone)]
pub struct Account {
    pub organization: Organization,
    pub members: HashMap<String, Role>,
    pub logo: Option<File>,
    pub campaigns: u32,
    version: u64,
}

impl Market {
    pub fn with_token(mut self, token: &str, user: &str, scope: &str) -> Self {
        self.tokens.insert(token.into(), (user.into(), scope.into()));
        self
    }

    pub fn router(self: &Arc<Self>) -> axum::Router {
        Server::new(self.clone()).serve_organizations(self.clone()).into_router()
    }

    /// Reads or changes an account.
    pub fn account<T>(&self, id: &str, visit: impl FnOnce(&mut Account) -> T) -> Result<T, Error> {
        let mut store = self.store();
        store
            .accounts
            .iter_mut()
            .find(|account| account.organization.id == id)
            .map(visit)
            .ok_or_else(not_found)
    }

    fn store(&self) -> MutexGuard<'_, Store> {
        self.store.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Scopes and roles come from the reference, so no handler checks them.
impl Authenticator for Market {
    type Principal = User;

    async fn authenticate(&self, attempt: Attempt) -> Result<User, Error> {
        let token = self.tokens.iter().find(|(token, _)| attempt.credential.is_token(token));
        let (_, (user, scope)) = token.ok_or_else(|| Error::unauthorized("the token is not known"))?;
        if !attempt.allows_scopes([scope]) {
            return Err(Error::unauthorized("the token may only read"));
        }
        if let Some(id) = attempt.path_parameter("id") {
            let held =
                self.account(id, |account| account.members.get(user).copied())?.ok_or_else(not_found)?;
            let needed = match attempt.operation.role {
                Some("Organization member") => Role::Member,
                Some("Organization admin") => Role::Admin,
                _ => Role::Owner,
            };
            if held < needed {
                return Err(Error::forbidden(format!("this needs the role {needed:?}")));
            }
        }
        Ok(User(user.clone()))
    }
}

impl Organizations<User> for Market {
    async fn list_organizations(
        &self,
        input: ListOrganizationsInput,
        context: Context<User>,
    ) -> Result<ListOrganizationsResponse, Error> {
        let before = usize::try_from(input.page.unwrap_or(1)).ok().and_then(|page| page.checked_sub(1));
        let before = before.ok_or_else(|| Error::invalid("page", "must be at least 1"))?;
        let store = self.store();
        let own = store.accounts.iter().filter(|account| account.members.contains_key(&context.principal.0));
        let page = own.skip(before.saturating_mul(PAGE_SIZE)).take(PAGE_SIZE);
        Ok(ListOrganizationsResponse::ok(
            &page.map(|account| account.organization.clone()).collect::<Vec<_>>(),
        ))
    }

    async fn show_organization(
        &self,
        input: ShowOrganizationInput,
        _: Context<User>,
    ) -> Result<ShowOrganizationResponse, Error> {
        self.account(&input.id, |account| {
            ShowOrganizationResponse::ok(&account.organization).with_etag(account.version)
        })
    }

    async fn create_organization(
        &self,
        input: CreateOrganizationInput,
        context: Context<User>,
    ) -> Result<CreateOrganizationResponse, Error> {
        let fields = input.body.organization;
        let (name, privacy) =
            (name(Some(fields.name))?, fields.privacy_setting.unwrap_or(PrivacySetting::Private));
        let mut store = self.store();
        store.last_id += 1;
        let id = format!("org{}", store.last_id);
        let mut organization =
            Organization::new(&id, name, privacy, format!("/organizations/{id}.json"), now(), now());
        organization.website = fields.website;
        let members = [(context.principal.0, Role::Owner)].into();
        let mut account = Account { organization, members, logo: None, campaigns: 0, version: 1 };
        account.set_logo(fields.logo);
        let response = CreateOrganizationResponse::created(&account.organization);
        store.accounts.push(account);
        Ok(response)
    }

    async fn update_organization(
        &self,
        input: UpdateOrganizationInput,
        _: Context<User>,
    ) -> Result<UpdateOrganizationResponse, Error> {
        let changes = input.body.organization.unwrap_or_default();
        self.account(&input.id, |account| {
            if !changes.name.is_absent() {
                account.organization.name = name(changes.name.into_value())?;
            }
            if let Patch::Value(privacy) = changes.privacy_setting {
                account.organization.privacy_setting = privacy;
            }
            changes.website.apply_to(&mut account.organization.website);
            if !changes.logo.is_absent() || changes.purge_logo.value().is_some_and(|purge| purge == "1") {
                account.set_logo(changes.logo.into_value());
            }
            account.organization.updated_at = now();
            account.version += 1;
            Ok(UpdateOrganizationResponse::ok(&account.organization))
        })?
    }

    async fn delete_organization(
        &self,
        input: DeleteOrganizationInput,
        _: Context<User>,
    ) -> Result<DeleteOrganizationResponse, Error> {
        let accounts = &mut self.store().accounts;
        let index =
            accounts.iter().position(|account| account.organization.id == input.id).ok_or_else(not_found)?;
        if accounts[index].campaigns > 0 {
            return Err(Error::unprocessable("the organization still has campaigns"));
        }
        accounts.remove(index);
        Ok(DeleteOrganizationResponse::no_content())
    }
}

impl Account {
    fn set_logo(&mut self, logo: Option<File>) {
        self.organization.logo_url = logo.as_ref().map(|_| format!("/logos/{}", self.organization.id));
        self.logo = logo;
    }
}

fn name(name: Option<String>) -> Result<String, Error> {
    name.filter(|name| !name.trim().is_empty())
        .ok_or_else(|| Error::invalid("organization.name", "must not be blank"))
}

fn not_found() -> Error {
    Error::not_found("there is no such organization")
}

fn now() -> DateTime {
    chrono::Utc::now().into()
}
