//! `specmill generate --watch`.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::mpsc::{self, Receiver},
    time::{Duration, Instant},
};

use notify::{Event, RecursiveMode, Watcher};

use super::{
    Verdict,
    args::Generate,
    generate::generate_one,
    targets::{Target, list_file, targets},
    terminal::{self, GOOD, status},
};
use crate::{Error, paths};

/// An editor's save is several events, and a checkout is many. They are gathered for this long.
const SETTLING: Duration = Duration::from_millis(80);

/// Runs until it is interrupted. Once it has started, no fault in a page or a config ends it.
pub(super) fn watch(arguments: &Generate) -> Result<Verdict, Error> {
    let mut current = targets(arguments)?;
    if let Some(absent) = current.iter().find(|target| !target.spec.spec.exists()) {
        return Err(Error::new(format!("there is no spec `{}` to watch", paths::shown(&absent.spec.spec))));
    }
    let cannot_watch = |cause: notify::Error| Error::new(format!("cannot watch for changes: {cause}"));
    let (sender, events) = mpsc::channel();
    let mut watcher = notify::recommended_watcher(sender).map_err(cannot_watch)?;
    let mut last_said = BTreeMap::new();
    loop {
        let mut said = String::new();
        let mut say_if_new = |about: &Path, news: String, rest: &str, always: bool| {
            if last_said.insert(about.to_owned(), news.clone()).as_ref() != Some(&news) || always {
                said += &(news + rest);
            }
        };
        let fault = targets(arguments).map(|listed| current = listed).err();
        say_if_new(Path::new(""), fault.as_ref().map(terminal::error_text).unwrap_or_default(), "", false);

        // Watching starts before reading, so no save is missed, and anew each time, as a folder may be replaced.
        let places = Places::new(&current, list_file(arguments));
        for (folder, mode) in places.folders() {
            match watcher.watch(folder, mode) {
                Err(cause) if folder.exists() => return Err(cannot_watch(cause)),
                _ => {}
            }
        }
        for target in &current {
            match generate_one(target, arguments) {
                Ok(report) => {
                    say_if_new(&target.out, report.about_pages, &report.about_files, report.changed_files)
                }
                Err(error) => say_if_new(&target.out, terminal::error_text(&error), "", false),
            }
        }
        if !said.is_empty() {
            terminal::print(&(said + &status(GOOD, "Watching", "for changes; press Ctrl-C to stop\n")))?;
        }
        wait_for_change(&events, &places)?;
    }
}

/// Where changes matter, as resolved paths.
struct Places {
    roots: Vec<PathBuf>,
    configs: Vec<PathBuf>,
    outputs: Vec<PathBuf>,
}

impl Places {
    fn new(targets: &[Target], list: Option<&Path>) -> Self {
        let configs = targets.iter().filter_map(|target| target.spec.config.as_deref()).chain(list);
        Self {
            roots: targets.iter().map(|target| paths::resolved(paths::root_of(&target.spec.spec))).collect(),
            configs: configs.map(paths::resolved).collect(),
            outputs: targets.iter().map(|target| paths::resolved(&target.out)).collect(),
        }
    }

    /// Editors save by replacing a file, and checkouts replace folders, so what is watched is their parents.
    fn folders(&self) -> impl Iterator<Item = (&Path, RecursiveMode)> {
        let parents = self.roots.iter().chain(&self.configs).filter_map(|path| path.parent());
        let parents = parents.filter(|parent| !self.roots.iter().any(|root| parent.starts_with(root)));
        let roots = self.roots.iter().map(|root| (root.as_path(), RecursiveMode::Recursive));
        parents.map(|parent| (parent, RecursiveMode::NonRecursive)).chain(roots)
    }

    fn matter(&self, path: &Path) -> bool {
        let is_input_of = |root: &PathBuf| {
            let is_output = |out: &PathBuf| out != root && out.starts_with(root) && path.starts_with(out);
            let is_busy = |inside: &Path| inside.starts_with(".git") || inside.starts_with("target");
            path.strip_prefix(root).is_ok_and(|inside| !is_busy(inside))
                && !self.outputs.iter().any(is_output)
        };
        self.configs.iter().any(|config| config == path) || self.roots.iter().any(is_input_of)
    }
}

fn wait_for_change(events: &Receiver<notify::Result<Event>>, places: &Places) -> Result<(), Error> {
    let is_change = |event: notify::Result<Event>| match event {
        Ok(event) if event.need_rescan() => true,
        Ok(event) => !event.kind.is_access() && event.paths.iter().any(|path| places.matter(path)),
        // Events may have been lost.
        Err(_) => true,
    };
    if !events.iter().any(is_change) {
        return Err(Error::new("the system stopped reporting changes"));
    }
    let settled = Instant::now() + SETTLING;
    while settled.checked_duration_since(Instant::now()).is_some_and(|left| events.recv_timeout(left).is_ok())
    {
    }
    Ok(())
}
