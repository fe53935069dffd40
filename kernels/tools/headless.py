"""Runs notebooks through Jupyter without a browser, to check them or to store their outputs."""

from __future__ import annotations

import json
import os
import re
import secrets
import shutil
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path
from typing import Any

from prepare import ROOT, say

Json = dict[str, Any]

AT_ONCE = 2
SECONDS_PER_CELL = 300
MOST_BYTES = 1_000_000
STAND_IN = "stand-in"  # in the name of every stand-in
LIVE = re.compile(r"<!--live-->.*?<!--/live-->", re.DOTALL)  # as view/html/Html.java marks it
METADATA = {
    "kernelspec": {"display_name": "Java (domset)", "language": "java", "name": "domset"},
    "language_info": {
        "codemirror_mode": "java",
        "file_extension": ".jshell",
        "mimetype": "text/x-java-source",
        "name": "Java",
        "pygments_lexer": "java",
    },
}


def code_cells(notebook: Json) -> list[Json]:
    return [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]


def failures(notebook: Json) -> list[str]:
    """The errors and standard error of a run."""
    for number, cell in enumerate(code_cells(notebook), 1):
        outputs = cell["outputs"]
        errors = ["\n".join(o["traceback"]) for o in outputs if o["output_type"] == "error"]
        errors += ["stderr: " + "".join(o["text"]) for o in outputs if o.get("name") == "stderr"]
        if errors:
            plain = re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(errors))
            return [f"code cell {number}:\n{''.join(cell['source'])}\n{plain}"]
    return []


def tidy_outputs(outputs: list[Json]) -> list[Json]:
    """Drops ended progress lines and explorers' pages, and joins text that arrived in pieces."""
    kept: list[Json] = []
    for output in outputs:
        if "text/html" in output.get("data", {}):
            still = LIVE.sub("", "".join(output["data"]["text/html"]))
            output["data"]["text/html"] = still.splitlines(True)
        if "data" in output and not any("".join(value) for value in output["data"].values()):
            continue
        if "text" in output and kept and kept[-1].get("name") == output["name"]:
            kept[-1]["text"] = "".join([*kept[-1]["text"], *output["text"]]).splitlines(True)
        else:
            kept.append(output)
    return kept


def stored_form(notebook: Json) -> str:
    """The notebook without what belongs to one run or one machine."""
    notebook["metadata"] = METADATA
    for cell in code_cells(notebook):
        cell["metadata"].pop("execution", None)
        cell["outputs"] = tidy_outputs(cell["outputs"])
    return json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n"


def reasons_not_to_store(notebook: Json, text: str) -> list[str]:
    outputs = json.dumps([cell["outputs"] for cell in code_cells(notebook)], ensure_ascii=False)
    reasons = []
    if STAND_IN in outputs:
        reasons.append("It ran on a stand-in. Set DOMSET_INSTANCES, or allow downloads.")
    folders = [str(ROOT), str(Path.home()), os.environ.get("DOMSET_INSTANCES", "")]
    reasons += [f"An output holds the path {f}." for f in folders if f[1:] and f + "/" in outputs]
    if len(text.encode()) >= MOST_BYTES:
        reasons.append(f"It takes {len(text.encode())} bytes. Keep it below {MOST_BYTES}.")
    return reasons


def seconds_of(notebook: Json) -> float:
    stamps = [t for c in code_cells(notebook) for t in c["metadata"].get("execution", {}).values()]
    times = [datetime.strptime(stamp[:19], "%Y-%m-%dT%H:%M:%S") for stamp in stamps]
    return (max(times) - min(times)).total_seconds() if times else 0


def judge(path: Path, executed: Path, store: bool) -> bool:
    """Reports on one notebook, and stores its fresh outputs if that is asked for."""
    if not executed.exists():
        say(f"FAILED        {path.name}\nJupyter did not finish it.")
        return False
    notebook = json.loads(executed.read_text(encoding="utf-8"))
    seconds = seconds_of(notebook)
    problems = failures(notebook)
    if store and not problems:
        text = stored_form(notebook)
        problems = reasons_not_to_store(notebook, text)
        if not problems:
            partial = path.with_name(f".domset-{secrets.token_hex(8)}")
            partial.write_text(text, encoding="utf-8")
            partial.replace(path)
    verdict = "FAILED" if problems else "stored" if store else "ok"
    say("\n".join([f"{verdict:6} {seconds:3.0f} s  {path.name}", *problems]))
    return not problems


def place_to_run(path: Path, folder: Path) -> Path:
    """Ours run in a copy, so that they neither use nor replace the user's files in out/."""
    if path.parent != ROOT / "notebooks":
        return path
    if not (folder / "notebooks").exists():
        (folder / "notebooks").mkdir()
        (folder / "instances").symlink_to(ROOT / "instances")
    return Path(shutil.copy(path, folder / "notebooks"))


def run_batch(jupyter: str, paths: list[Path], store: bool) -> bool:
    """Jupyter is slow to start, so one process runs several notebooks, each in a fresh kernel."""
    with tempfile.TemporaryDirectory() as folder:
        places = [str(place_to_run(path, Path(folder))) for path in paths]
        command = [jupyter, "execute", *places, f"--output={folder}/{{notebook_name}}"]
        command += ["--kernel_name=domset", "--allow-errors", f"--timeout={SECONDS_PER_CELL}"]
        command += ["--Application.log_level=ERROR"]
        quiet = {**os.environ, "PYTHONWARNINGS": "ignore"}
        printed = subprocess.run(command, capture_output=True, text=True, env=quiet).stderr.strip()
        passed = [judge(path, Path(folder, path.name), store) for path in paths]
    if printed:
        say(f"FAILED: Jupyter or a kernel wrote to standard error:\n{printed}")
    return all(passed) and not printed


def run_all(jupyter: str, paths: list[Path], store: bool) -> bool:
    """Runs the notebooks, and says whether all went well."""
    say(f"Running {len(paths)} notebook(s). The results follow at the end.")
    batches = [paths[i::AT_ONCE] for i in range(min(AT_ONCE, len(paths)))]
    with ThreadPoolExecutor(AT_ONCE) as pool:
        return all(list(pool.map(lambda batch: run_batch(jupyter, batch, store), batches)))
