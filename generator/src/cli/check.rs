//! `specmill check`.

use super::{
    Verdict, accepted,
    args::{Check, Format},
    findings::{self, Detail},
    summary::{self, count},
    terminal::{self, BAD, GOOD, quoted, status},
};
use crate::{Builder, Checked, Error, Finding, finding::near_miss, fix, paths, pipeline::codes::all_codes};

pub(super) fn check(arguments: &Check) -> Result<Verdict, Error> {
    arguments.code.iter().try_for_each(|code| require_known(code))?;
    let builder = arguments.spec.builder();
    let mut checked = builder.load()?.check()?;
    // A fault in this file stops the command before it changes a page.
    if let Some(file) = arguments.accepted.as_ref().filter(|_| arguments.fix) {
        accepted::sift(file, &checked)?;
    }
    let mut closing = mend(arguments, &builder, &mut checked)?;

    let (new, gone) = match (&arguments.save_accepted, &arguments.accepted) {
        (Some(file), _) => {
            accepted::save(file, &checked)?;
            let (all, file) = (count(checked.findings().len(), "finding"), paths::shown(file));
            let command = format!("{} --accepted {}", arguments.spec.check_command(), quoted(&file));
            closing += &status(
                GOOD,
                "Accepted",
                &format!("{all} in {file}; to fail only on others, run: {command}"),
            );
            (Vec::new(), 0)
        }
        (None, Some(file)) => accepted::sift(file, &checked)?,
        (None, None) => (checked.findings().iter().collect(), 0),
    };
    if let Some(file) = arguments.accepted.as_ref().filter(|_| gone > 0) {
        let command =
            format!("{} --save-accepted {}", arguments.spec.check_command(), quoted(&paths::shown(file)));
        let gone = count(gone, "accepted finding");
        closing += &status(GOOD, "Gone", &format!("{gone}; to keep them from coming back, run: {command}"));
    }

    let fails = |finding: &&Finding| finding.severity() >= arguments.deny;
    let (shown, hidden): (Vec<&Finding>, Vec<_>) = new.iter().partition(|finding| {
        arguments.severity.is_none_or(|least| finding.severity() >= least)
            && (arguments.code.is_empty() || arguments.code.iter().any(|code| code == finding.code()))
    });
    if !hidden.is_empty() {
        let text = format!("{} by the filters", count(hidden.len(), "finding"));
        closing += &match hidden.into_iter().filter(fails).count() {
            0 => status(GOOD, "Hidden", &text),
            failing => status(BAD, "Hidden", &format!("{text}; the check fails on {failing} of them")),
        };
    }
    show(arguments, &shown, &checked, &(summary::with_findings(&checked, &new) + &closing))?;

    let content = checked.require_content();
    if let Err(nothing) = content {
        let help = "specmill reads tables or lists of fields, routes like `GET /books` and JSON examples; \
                    `specmill init DIR` writes a page that shows them";
        terminal::show_error(&nothing.help(help));
        return Ok(Verdict::Failed);
    }
    Ok(Verdict::failed_if(new.iter().any(fails)))
}

fn require_known(code: &str) -> Result<(), Error> {
    let mut names: Vec<_> = all_codes().map(|code| code.name).collect();
    if names.contains(&code) {
        return Ok(());
    }
    names.sort_unstable();
    let help = match near_miss(code, names.iter().copied()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("the codes are {}", names.join(", ")),
    };
    Err(Error::new(format!("no finding has the code `{code}`")).help(help))
}

/// Makes the repairs, shows them or counts them, and gives the line that says so.
fn mend(arguments: &Check, builder: &Builder, checked: &mut Checked) -> Result<String, Error> {
    if !arguments.fix && !arguments.dry_run {
        return Ok(if arguments.format == Format::Text {
            offer(arguments, builder, checked)
        } else {
            String::new()
        });
    }
    let plan = fix::plan(builder, checked, arguments.add_rows)?;
    let amount = match plan.mended {
        0 => "nothing; no finding has a certain repair".to_owned(),
        mended => format!("{} in {}", count(mended, "finding"), count(plan.pages.changed(), "file")),
    };
    if arguments.dry_run {
        terminal::print_quoted(&plan.pages.diff())?;
        return Ok(status(GOOD, "Would mend", &amount));
    }
    plan.pages.write()?;
    if let Some(mended) = plan.checked {
        *checked = mended;
    }
    Ok(status(GOOD, "Mended", &amount))
}

fn offer(arguments: &Check, builder: &Builder, checked: &Checked) -> String {
    match fix::most_mended(builder, checked) {
        Ok(0) | Err(_) => String::new(),
        Ok(most) => {
            let (amount, command) = (count(most, "finding"), arguments.spec.check_command());
            status(GOOD, "Mendable", &format!("up to {amount}; to mend, run: {command} --fix"))
        }
    }
}

fn show(arguments: &Check, shown: &[&Finding], checked: &Checked, summary: &str) -> Result<(), Error> {
    let read = &checked.read;
    match arguments.format {
        // The diff is all that standard output has.
        _ if arguments.dry_run => {}
        Format::Text => {
            let detail = if arguments.verbose { Detail::Full } else { Detail::Fitting };
            return terminal::print(&(findings::text(shown, read, detail) + summary));
        }
        Format::Json => terminal::print_data(&findings::json(shown))?,
        Format::Github => terminal::print_data(&findings::github(shown, read))?,
    }
    terminal::print_aside(summary);
    Ok(())
}
