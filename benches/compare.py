"""Times specmill against its peers and against its own targets, as whole processes.

    python3 benches/compare.py ../shared/corpus

It needs cargo, GNU time and Java. It builds and installs everything else in
target/bench, and prints Markdown tables.
"""

import argparse
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = Any

ROOT = Path(__file__).resolve().parent.parent
SCRATCH = ROOT / "target" / "bench"
CORPORA = ("osdi", "discord")
OPENAPI_GENERATOR = "openapi-generator-cli==7.26.0"

# What progenitor's output names.
PROGENITOR_MANIFEST = """\
[package]
name = "by-progenitor"
edition = "2021"

[dependencies]
chrono = { version = "0.4", default-features = false, features = ["serde", "std"] }
futures-core = "0.3"
progenitor-client = "0.16"
serde = { version = "1", features = ["derive"] }
serde_json = "1"

[dependencies.reqwest]
version = "0.13"
default-features = false
features = ["json", "query", "stream"]

# Showing its hundreds of warnings would count against it.
[lints.rust]
warnings = "allow"

[workspace]
"""


@dataclass(frozen=True)
class Job:
    name: str
    command: Sequence[str | Path]
    # Untimed, before each run.
    prepare: Callable[[], object] = lambda: None
    exit_codes: Sequence[int] = (0,)


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    mebibytes: float


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, cwd=ROOT)


def measure(job: Job) -> Cost:
    job.prepare()
    peak, log = SCRATCH / "peak.txt", SCRATCH / "log.txt"
    # A child of this process would inherit its peak memory, so GNU time stands between.
    command = ["time", "-f", "%M", "-o", str(peak), *map(str, job.command)]
    with log.open("w") as output:
        streams = [(os.POSIX_SPAWN_DUP2, output.fileno(), stream) for stream in (1, 2)]
        start = time.perf_counter()
        child = os.posix_spawnp("time", command, os.environ, file_actions=streams)
        _, status, usage = os.wait4(child, 0)
        wall = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in job.exit_codes:
        sys.exit(f"{job.name} failed:\n{log.read_text()[-4000:]}")
    kibibytes = int(peak.read_text().split()[-1])
    return Cost(wall, usage.ru_utime + usage.ru_stime, kibibytes / 1024)


def race(title: str, jobs: Sequence[Job], runs: int) -> None:
    """Prints medians. The jobs take turns, so that a busy machine slows all alike."""
    rounds = [[measure(job) for job in jobs] for _ in range(runs)]
    medians = [
        Cost(
            statistics.median(cost.wall for cost in costs),
            statistics.median(cost.cpu for cost in costs),
            statistics.median(cost.mebibytes for cost in costs),
        )
        for costs in zip(*rounds, strict=True)
    ]
    first = medians[0]
    print(f"\n{title} (median of {runs}, load {os.getloadavg()[0]:.1f})\n")
    print("| | wall | CPU | memory | times the first row: wall, CPU, memory |")
    print("|---|---|---|---|---|")
    for job, cost in zip(jobs, medians, strict=True):
        print(
            f"| {job.name} | {cost.wall * 1000:.0f} ms | {cost.cpu * 1000:.0f} ms "
            f"| {cost.mebibytes:.0f} MiB | {cost.wall / first.wall:.1f}, "
            f"{cost.cpu / first.cpu:.1f}, {cost.mebibytes / first.mebibytes:.1f} |",
            flush=True,
        )


def writing(name: str, out: Path, command: Sequence[str | Path]) -> Job:
    """A job whose every run starts with an empty output folder."""

    def empty() -> None:
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir(parents=True)

    return Job(name, command, empty)


def objects(value: Json) -> Iterator[dict[str, Json]]:
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from objects(item)


def letters(name: Json) -> str:
    """progenitor gives one identifier to names that are alike in this."""
    return re.sub(r"[\W_]", "", str(name)).lower()


def progenitor_takes(operation: Json) -> bool:
    """It knows no multipart, and only one body for success."""
    if "multipart/form-data" in operation.get("requestBody", {}).get("content", {}):
        return False
    bodies = {
        json.dumps(
            response.get("content", {}).get("application/json", {}).get("schema")
        )
        for status, response in operation["responses"].items()
        if status.startswith("2")
    }
    return len(bodies) <= 1


def fit_for_progenitor(source: Path, fitted: Path) -> str:
    """Writes the part of a document that progenitor takes, and says how much it is."""
    # It would give HAL responses as bytes, where specmill gives types.
    text = source.read_text().replace('"application/hal+json":', '"application/json":')
    document = json.loads(text)
    operations = [
        (path, method)
        for path in document["paths"].values()
        for method in path
        if "responses" in path[method]
    ]
    refused = [it for it in operations if not progenitor_takes(it[0][it[1]])]
    for path, method in refused:
        del path[method]
    for schema in objects(document):
        values = schema.get("enum")
        if isinstance(values, list) and len(set(map(letters, values))) < len(values):
            del schema["enum"]
        if isinstance(fields := schema.get("properties"), dict):
            kept = {letters(name): name for name in fields}.values()
            schema["properties"] = {name: fields[name] for name in kept}
    # It names an inline type after its owner and field, even if a schema has that name.
    schemas = document["components"]["schemas"]
    taken = set(map(letters, schemas))
    for owner, schema in schemas.items():
        for name, field in schema.get("properties", {}).items():
            if letters(owner + name) in taken and field.keys() & {"oneOf", "anyOf"}:
                field["title"] = f"{owner} {name} value"
    fitted.write_text(json.dumps(document, indent=2))
    return f"{len(operations) - len(refused)} of {len(operations)} operations"


def invented_word(number: int) -> str:
    return "".join("bdfgklmnpr"[int(digit)] + "a" for digit in f"{number:03}")


def invented_page(number: int, rows: int) -> str:
    """A resource with a table, a link to another page, three routes and examples."""
    kinds: list[tuple[str, Json]] = [
        ("string", "text"),
        ("integer", 7),
        ("boolean", True),
        ("string[]", ["a", "b"]),
        ("datetime", "2020-01-02T03:04:05Z"),
    ]
    fields = {f"field_{number}_{row}": kinds[row % len(kinds)] for row in range(rows)}
    table = "\n".join(
        f"| {name} | {kind} | no | What `{name}` holds, in a few words. |"
        for name, (kind, _) in fields.items()
    )
    example = json.dumps({name: value for name, (_, value) in fields.items()}, indent=2)
    word, parent = invented_word(number), number // 2
    name, route = f"{word.title()} Item", f"/{word}_items"
    return f"""# {name}

## Fields

| Name | Type | Required | Description |
|---|---|---|---|
| parent | [{invented_word(parent).title()} Item](page{parent}.md) | no | The item that holds it. |
{table}

## Get a {name}

`GET {route}/{{id}}`

### Response

```json
{example}
```

## Create a {name}

`POST {route}`

Returns the new {name}.

### Request

```json
{example}
```

## Delete a {name}

`DELETE {route}/{{id}}`

Returns 204 No Content.
"""


@dataclass(frozen=True)
class Bench:
    corpus: Path
    specmill: Path
    runs: int
    slow_runs: int

    def pages(self, name: str) -> Path:
        return self.corpus / name / "pages"

    def generate(self, name: str, spec: Path, out: Path, *flags: str) -> Job:
        return writing(
            name, out, [self.specmill, "generate", spec, "--out", out, *flags]
        )

    def openapi(self, name: str) -> Path:
        out = SCRATCH / name / "openapi"
        flags = ("--only", "openapi", "--openapi-version", "3.0")
        measure(self.generate("specmill", self.pages(name), out, *flags))
        return out / "openapi.json"

    def clients(self, name: str) -> tuple[Job, Job]:
        """Types and a client, by specmill and by progenitor."""
        manifest, target = "benches/progenitor/Cargo.toml", SCRATCH / "progenitor"
        build = ("cargo", "build", "--quiet", "--release", "--locked")
        run(*build, "--manifest-path", manifest, "--target-dir", target)
        ours, theirs = SCRATCH / name / "ours", SCRATCH / name / "theirs" / "src"
        fitted = SCRATCH / name / "fitted.json"
        share = fit_for_progenitor(self.openapi(name), fitted)
        command = (target / "release" / "run-progenitor", fitted, theirs / "lib.rs")
        return (
            self.generate("specmill", self.pages(name), ours, "--only", "types,client"),
            writing(f"progenitor, {share}", theirs, command),
        )

    def progenitor(self) -> None:
        for name in CORPORA:
            race(f"Types and client, {name}", self.clients(name), self.runs)

    def openapi_generator(self) -> None:
        tools = SCRATCH / "venv" / "bin"
        if not tools.exists():
            run(sys.executable, "-m", "venv", tools.parent)
        run(tools / "pip", "install", "--quiet", OPENAPI_GENERATOR)
        for name in CORPORA:
            out, document = SCRATCH / name / "out", self.openapi(name)
            jobs = [self.generate("specmill, everything", self.pages(name), out)]
            for kind in ("rust", "rust-axum"):
                flags = ("-g", kind, "-i", document, "-o", out)
                command = (tools / "openapi-generator-cli", "generate", *flags)
                jobs.append(writing(f"openapi-generator, {kind}", out, command))
            race(f"Everything, {name}", jobs, self.slow_runs)

    def check(self) -> None:
        # The pages have errors, which is exit code 1.
        command = (self.specmill, "check", self.pages("osdi"))
        race("Check, osdi", [Job("specmill", command, exit_codes=(0, 1))], self.runs)

    def scaling(self) -> None:
        def job(pages: int, rows: int) -> Job:
            spec = SCRATCH / "invented" / f"{pages}x{rows}"
            spec.mkdir(parents=True, exist_ok=True)
            for number in range(pages):
                (spec / f"page{number}.md").write_text(invented_page(number, rows))
            name, out = f"{pages} x {rows} rows", spec.parent / "out"
            # A page that is not understood would cost less.
            return self.generate(name, spec, out, "--deny", "warning")

        race("Ten times the pages", [job(50, 20), job(500, 20)], self.slow_runs)
        race("Ten times the rows", [job(1, 1000), job(1, 10000)], self.slow_runs)

    def cargo_check(self) -> None:
        def job(name: str, crate: Path, *flags: str) -> Job:
            place = ("--manifest-path", str(crate / "Cargo.toml"))
            target = ("--target-dir", str(SCRATCH / "check"))
            command = ("cargo", "check", "--quiet", *place, *target, *flags)
            checking = Job(name, command, (crate / "src" / "lib.rs").touch)
            measure(checking)  # Builds the dependencies.
            return checking

        # Incremental state would leave nothing to do after the first run.
        os.environ.update(CARGO_INCREMENTAL="0", CARGO_PROFILE_DEV_DEBUG="false")
        for name in CORPORA:
            ours, theirs = self.clients(name)
            measure(ours)
            measure(theirs)
            (SCRATCH / name / "theirs" / "Cargo.toml").write_text(PROGENITOR_MANIFEST)
            jobs = [
                job(ours.name, SCRATCH / name / "ours", "--features", "client"),
                job(theirs.name, SCRATCH / name / "theirs"),
            ]
            race(f"`cargo check` of types and client, {name}", jobs, self.slow_runs)


PARTS = {
    "progenitor": Bench.progenitor,
    "openapi-generator": Bench.openapi_generator,
    "check": Bench.check,
    "scaling": Bench.scaling,
    "cargo-check": Bench.cargo_check,
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpus", type=Path, help="holds osdi/pages and discord/pages")
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part")
    parser.add_argument("--runs", type=int, default=21, help="of each quick job")
    parser.add_argument("--slow-runs", type=int, default=3, help="of each slow job")
    parser.add_argument("--specmill", type=Path, help="time this program, build none")
    arguments = parser.parse_args()
    for name in CORPORA:
        if not (arguments.corpus / name / "pages").is_dir():
            parser.error(f"{arguments.corpus} has no {name}/pages")
    parts = arguments.only or list(PARTS)
    for tool in ["cargo", "time"] + ["java"] * ("openapi-generator" in parts):
        if shutil.which(tool) is None:
            parser.error(f"`{tool}` is not on PATH")

    SCRATCH.mkdir(parents=True, exist_ok=True)
    specmill = arguments.specmill
    if specmill is None:
        run("cargo", "build", "--release", "--locked", "--target-dir", ROOT / "target")
        specmill = ROOT / "target" / "release" / "specmill"
    corpus = arguments.corpus.resolve()
    bench = Bench(corpus, specmill.resolve(), arguments.runs, arguments.slow_runs)
    for part in parts:
        PARTS[part](bench)


if __name__ == "__main__":
    main()
