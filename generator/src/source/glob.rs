//! The patterns of `exclude`.

/// Whether `pattern` matches `path` or a folder that holds it. As in `.gitignore`, a pattern with no `/` but at
/// its end matches at any depth.
pub(super) fn matches(pattern: &str, path: &str) -> bool {
    let pattern = pattern.replace('\\', "/");
    let pattern = pattern.trim_end_matches('/');
    let mut parts = if pattern.contains('/') { Vec::new() } else { vec!["**"] };
    parts.extend(pattern.split('/').filter(|part| !matches!(*part, "" | ".")));
    parts.push("**");
    let names: Vec<_> = path.split('/').collect();
    !pattern.is_empty()
        && wildcard(&parts, &names, |part| *part == "**", |part, name| name_matches(part, name))
}

fn name_matches(pattern: &str, name: &str) -> bool {
    let (pattern, name): (Vec<_>, Vec<_>) = (pattern.chars().collect(), name.chars().collect());
    wildcard(&pattern, &name, |c| *c == '*', |wanted, found| *wanted == '?' || wanted == found)
}

/// Goes back only to the last star, so no pattern takes exponential time.
fn wildcard<T>(
    pattern: &[T],
    items: &[T],
    is_star: impl Fn(&T) -> bool,
    fits: impl Fn(&T, &T) -> bool,
) -> bool {
    let (mut wanted, mut found, mut last_star) = (0, 0, None);
    while found < items.len() {
        match (pattern.get(wanted), last_star) {
            (Some(part), _) if is_star(part) => {
                wanted += 1;
                last_star = Some((wanted, found));
            }
            (Some(part), _) if fits(part, &items[found]) => (wanted, found) = (wanted + 1, found + 1),
            (_, Some((after_star, tried))) => {
                (wanted, found) = (after_star, tried + 1);
                last_star = Some((wanted, found));
            }
            (_, None) => return false,
        }
    }
    pattern[wanted..].iter().all(is_star)
}
