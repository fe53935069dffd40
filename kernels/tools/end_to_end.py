"""Starts kernels/lab and uses it as a newcomer would, in headless Chromium.

The arguments go to kernels/lab. The pages as they looked are left in target/e2e/.
"""

from __future__ import annotations

import contextlib
import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Locator, Page, expect, sync_playwright

import explorer_page
import headless
from prepare import ROOT, say

SCREENSHOTS = ROOT / "target" / "e2e"
SECONDS_TO_START = 900  # the first start builds the jar and installs JupyterLab
SECONDS_PER_STEP = 180
CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome"]
CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
SETTINGS = {
    "docmanager-extension/plugin": {"autosave": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}
LONG_SOLVE = "var hard = nearRegular(3000, 5, 1); solve(hard, seconds(3600))"


def status_of(url: str) -> int | None:
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as answer:
            return int(answer.status)
    except urllib.error.HTTPError as error:
        return error.code
    except OSError:
        return None


def private_environment(folder: Path, token: str) -> dict[str, str]:
    """Keeps the test away from the user's own settings, workspaces and running servers."""
    for name, values in SETTINGS.items():
        file = folder / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(values))
    return {
        **os.environ,
        "JUPYTER_TOKEN": token,
        "JUPYTER_CONFIG_DIR": str(folder / "config"),
        "JUPYTER_DATA_DIR": str(folder / "data"),
        "JUPYTERLAB_SETTINGS_DIR": str(folder / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(folder / "workspaces"),
    }


@contextlib.contextmanager
def lab(options: list[str]) -> Iterator[str]:
    """Runs kernels/lab, and gives the address with which a browser is let in."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(24)
    base = f"http://127.0.0.1:{port}"
    command = [str(ROOT / "kernels" / "lab"), *options, "--no-browser", f"--port={port}"]
    log = SCREENSHOTS / "lab.log"
    with tempfile.TemporaryDirectory() as folder, log.open("w") as out:
        environment = private_environment(Path(folder), token)
        server = subprocess.Popen(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=out, stderr=out
        )
        try:
            deadline = time.monotonic() + SECONDS_TO_START
            while status_of(f"{base}/api/contents?token={token}") != 200:
                assert server.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.3)
            assert status_of(f"{base}/api/contents") == 403, "The server asks for no token."
            yield f"{base}/?token={token}"
        finally:
            server.terminate()
            server.wait()


def choose_from_menu(page: Page, menu: str, command: str) -> None:
    page.get_by_role("menuitem", name=menu, exact=True).click()
    page.locator(f'.lm-Menu [data-command="{command}"]').click()


def start_cell(page: Page, code: str) -> Locator:
    """Types code into a new cell at the end, and starts it."""
    cells = page.locator(".jp-Notebook .jp-Cell")
    cell = cells.nth(cells.count())
    # Right after scrolling, the mouse could still hit an explorer's frame.
    page.locator(".jp-Notebook-footer").dispatch_event("click")
    cell.locator(".cm-content").fill(code)
    page.keyboard.press("Control+Enter")
    return cell.locator(".jp-OutputArea")


def run_tutorial(page: Page) -> None:
    expect(page.locator(".jp-Notebook h1")).to_contain_text("First steps")
    # Until its first cell, IJava may not have told this client that it is idle.
    expect(page.get_by_text(re.compile(r"Java \(domset\) \| (Idle|Unknown)"))).to_be_visible()
    choose_from_menu(page, "Edit", "editmenu:clear-all")
    expect(page.locator(".jp-OutputArea-output")).to_have_count(0)
    choose_from_menu(page, "Run", "runmenu:run-all")
    prompts = page.locator(".jp-CodeCell .jp-InputPrompt")
    expect(prompts.last).to_have_text(re.compile(r"\[\d+\]"))
    expect(page.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
    expect(page.locator('[data-mime-type="application/vnd.jupyter.error"]')).to_have_count(0)
    outputs = page.locator(".jp-OutputArea-output")
    expect(outputs.filter(has_text="proved optimal").first).to_be_visible()
    picture = outputs.locator("img").first
    expect(picture).to_be_visible()
    assert picture.evaluate("image => image.naturalWidth") > 100, "The picture is blank."
    picture.scroll_into_view_if_needed()


def interrupt_a_solve(page: Page) -> None:
    output = start_cell(page, LONG_SOLVE)
    expect(output).to_contain_text(re.compile(r"size \d+, lower bound \d+, [\d.]+ s"))
    expect(output).not_to_have_text(output.inner_text())
    expect(output.locator(".jp-OutputArea-output")).to_have_count(1)
    page.screenshot(path=SCREENSHOTS / "progress.png")
    page.locator('.jp-NotebookPanel [data-command="notebook:interrupt-kernel"]').click()
    expect(output).to_contain_text("interrupted")
    best = start_cell(page, 'lastSolution().status() + " " + verify(hard, lastSolution())')
    expect(best).to_contain_text("INTERRUPTED A valid set")
    expect(start_cell(page, "solve(grid(5, 5)).toString()")).to_contain_text("7, proved optimal")


def misspell_a_file(page: Page) -> None:
    output = start_cell(page, 'read("no-such-file.gr")')
    expect(output).to_contain_text("InputException: ")
    assert "org.domset.io" not in output.inner_text(), "The message has a stack trace."


def switch_to_dark_theme(page: Page) -> None:
    page.get_by_role("menuitem", name="Settings", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Theme", exact=True).click()
    page.locator(".lm-Menu").get_by_text("JupyterLab Dark", exact=True).click()
    expect(page.locator("body")).to_have_attribute("data-jp-theme-light", "false")
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
    table = start_cell(page, "table(solve(grid(3, 3)))").locator("table").first
    table.scroll_into_view_if_needed()
    colour = table.locator("td").first.evaluate("cell => getComputedStyle(cell).color")
    assert colour.replace("rgba", "rgb").startswith("rgb(255, 255, 255"), f"Text is {colour}."


def explore_in_the_notebook(page: Page) -> None:
    with explorer_page.nothing_leaves(page, page.url.split("/lab")[0] + "/"):
        output = start_cell(page, explorer_page.CELL)
        output.locator("iframe").scroll_into_view_if_needed()
        expect(output.locator("img")).to_be_hidden()
        explorer_page.use(page, output.frame_locator("iframe"), printed_by_explorer_cell(page))


def printed_by_explorer_cell(page: Page) -> str:
    output = page.locator(".jp-OutputArea").filter(has=page.locator("iframe"))
    return output.locator('[data-mime-type="application/vnd.jupyter.stdout"]').inner_text()


def explore_a_saved_file(page: Page) -> None:
    file = SCREENSHOTS / "explorer.html"
    file.unlink(missing_ok=True)
    expect(start_cell(page, f"save(explorer, {json.dumps(str(file))}); 6 * 7")).to_contain_text(
        "42"
    )
    assert page.context.browser
    with page.context.browser.new_context(offline=True) as reader:
        alone = reader.new_page()
        with explorer_page.nothing_leaves(alone, file.as_uri()):
            alone.goto(file.as_uri())
            explorer_page.use(alone, alone, printed_by_explorer_cell(page))
        alone.screenshot(path=SCREENSHOTS / "explorer.png")


def open_an_untrusted_explorer(page: Page) -> None:
    """Both a notebook from a stranger and one that --refresh stored show the still picture."""
    file = SCREENSHOTS / "output.txt"
    html = "org.domset.view.html.Html.render(explorer).get().content()"
    path = f"java.nio.file.Path.of({json.dumps(str(file))})"
    done = start_cell(page, f"java.nio.file.Files.writeString({path}, {html}); 6 * 7")
    expect(done).to_contain_text("42")
    shown = {"output_type": "display_data", "metadata": {}}
    live, stored = ({**shown, "data": {"text/html": file.read_text("utf-8")}} for _ in range(2))
    headless.tidy_outputs([stored])
    assert not re.search("iframe|script>|<style", json.dumps(stored)), "The page would be stored."
    cell = {"cell_type": "code", "execution_count": 1, "metadata": {}, "source": "explorer"}
    notebook = {"nbformat": 4, "nbformat_minor": 4, "metadata": headless.METADATA}
    notebook["cells"] = [{**cell, "outputs": [live, stored]}]
    (SCREENSHOTS / "untrusted.ipynb").write_text(json.dumps(notebook))
    page.goto(page.url.split("/lab")[0] + "/lab/tree/target/e2e/untrusted.ipynb")
    outputs = page.locator(".jp-Notebook:visible .jp-OutputArea-output")
    expect(outputs.filter(has_text="This is a still picture")).to_have_count(2)
    expect(outputs.locator("img:visible")).to_have_count(2)
    expect(outputs.locator("iframe")).to_have_count(0)
    expect(outputs.first).to_have_text(outputs.last.inner_text())


STEPS = (
    run_tutorial,
    interrupt_a_solve,
    misspell_a_file,
    switch_to_dark_theme,
    explore_in_the_notebook,
    explore_a_saved_file,
    open_an_untrusted_explorer,
)


def main() -> None:
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else CHROMIUM_NAMES
    chromium = next(filter(None, map(shutil.which, names)), None)
    if not chromium:
        sys.exit("kernels/lab: Chromium is not on the PATH. Install it, or set CHROMIUM to it.")
    SCREENSHOTS.mkdir(parents=True, exist_ok=True)
    expect.set_options(timeout=1000 * SECONDS_PER_STEP)
    with lab(sys.argv[1:]) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        page = browser.new_page(viewport={"width": 1400, "height": 1100})
        page.set_default_timeout(1000 * SECONDS_PER_STEP)
        page.goto(address)
        for step in STEPS:
            try:
                step(page)
            finally:
                page.screenshot(path=SCREENSHOTS / f"{step.__name__}.png")
            say(f"ok     {step.__name__.replace('_', ' ')}")


if __name__ == "__main__":
    main()
