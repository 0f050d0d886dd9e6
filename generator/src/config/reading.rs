//! `reading`: the habits of a reference, stated or overruled.

use serde::Deserialize;

use super::{Entries, OrShort, Placed};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ReadingEdit {
    pub base_url: Option<Placed>,
    pub method: Option<Placed>,
    pub media_type: Option<Placed>,
    pub inputs: Option<Placed>,
    pub envelope: Option<Placed>,
    pub arrays: Option<Placed>,
    pub put: Option<Placed>,
    pub common: Option<Entries<OrShort<CommonInput>>>,
    pub star: Option<Placed>,
    pub unmarked: Option<Placed>,
    pub titles: Entries<Placed>,
    /// By `FILE:LINE`.
    pub blocks: Entries<Placed>,
    pub folders: Entries<ReadingEdit>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CommonInput {
    #[serde(rename = "in")]
    pub location: Placed,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    #[serde(default)]
    pub required: bool,
}

impl From<Placed> for CommonInput {
    fn from(location: Placed) -> Self {
        Self { location, shape: None, required: false }
    }
}

impl ReadingEdit {
    /// Adds what `later` says.
    pub fn merge(&mut self, later: Self) {
        let settings = [
            (&mut self.base_url, later.base_url),
            (&mut self.method, later.method),
            (&mut self.media_type, later.media_type),
            (&mut self.inputs, later.inputs),
            (&mut self.envelope, later.envelope),
            (&mut self.arrays, later.arrays),
            (&mut self.put, later.put),
            (&mut self.star, later.star),
            (&mut self.unmarked, later.unmarked),
        ];
        settings.into_iter().for_each(|(own, later)| *own = later.or(own.take()));
        self.common = later.common.or(self.common.take());
        self.titles.0.extend(later.titles.0);
        self.blocks.0.extend(later.blocks.0);
        self.folders.0.extend(later.folders.0);
    }
}
