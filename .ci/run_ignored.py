"""Runs the ignored tests of several test programs at a time.

    cargo test --no-run --message-format json | run_ignored.py JOBS

Prints each program's output whole when it ends, and exits with 1 if any failed.
"""

import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any


def passes(artifact: dict[str, Any]) -> bool:
    """Runs one program in its package's folder, as cargo would."""
    start = time.monotonic()
    ran = subprocess.run(
        [artifact["executable"], "--ignored"],
        cwd=Path(artifact["manifest_path"]).parent,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if ran.returncode != 0 or "\nrunning 0 tests" not in ran.stdout:
        source, seconds = artifact["target"]["src_path"], time.monotonic() - start
        print(f"--> {source}: {seconds:.0f}s{ran.stdout}", flush=True)
    return ran.returncode == 0


def main(jobs: int) -> int:
    """Returns the exit status."""
    messages = map(json.loads, sys.stdin)
    programs = [it for it in messages if it.get("executable") and it["profile"]["test"]]
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(passes, programs))
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
