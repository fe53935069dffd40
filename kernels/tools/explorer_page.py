"""Uses the page of an explorer as a reader would, in a notebook's frame or as a file."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator

from playwright.sync_api import FrameLocator, Locator, Page, expect

LABEL = '</script><b>&"'

# A map of streets, one of whose vertices has that label. The cell prints what the page must say.
CELL = r"""
var label = "</script><b>&\"";
var streets = roadLike(600, 2).graph();
var names = new ArrayList<String>();
for (int v = 0; v < streets.vertexCount(); v++) names.add(v == 100 ? label : "v" + v);
var leaveAKernel = allRules().minus("SmallExact", "Exchange", "ArticulationPoint");
var solved = solve(Instance.of(label, streets.withLabels(names)), leaveAKernel);
System.out.println(solved.why(label));
System.out.println(solved.reduction().get().kernel().columnCount());
System.out.println(solved.size());
var explorer = explore(solved);
explorer
"""


@contextlib.contextmanager
def nothing_leaves(page: Page, own: str) -> Iterator[None]:
    """Fails if a frame asks for anything, or the page for more than what starts with `own`."""
    faults: list[str] = []
    listeners = {
        "request": lambda request: (
            (request.frame == page.main_frame and request.url.startswith((own, "data:")))
            or faults.append(request.url)
        ),
        "console": lambda line: "Content Security" in line.text and faults.append(line.text),
    }
    for event, listener in listeners.items():
        page.on(event, listener)
    yield
    for event, listener in listeners.items():
        page.remove_listener(event, listener)
    assert not faults, f"The page tried to load or run: {faults}"


def settled(canvas: Locator) -> tuple[float, str]:
    """The scale and the pixels, once the map has come to rest."""
    expect(canvas).to_have_attribute("aria-busy", "false")
    scale, pixels = canvas.evaluate("map => [d3.zoomTransform(map).k, map.toDataURL()]")
    return scale, pixels


def zoom_and_pan(page: Page, root: Page | FrameLocator) -> None:
    canvas = root.locator("#map")
    whole, _ = settled(canvas)
    expect(root.locator("#hint")).to_contain_text("Zoom in for labels")
    canvas.click(position={"x": 300, "y": 15})
    canvas.hover()
    page.mouse.wheel(0, -1500)
    expect(root.locator("#hint")).not_to_contain_text("Zoom in for labels")
    near, before = settled(canvas)
    assert near > 2 * whole, f"The wheel took the scale from {whole} to {near}."
    canvas.drag_to(canvas, source_position={"x": 300, "y": 99}, target_position={"x": 99, "y": 70})
    assert settled(canvas)[1] != before, "Dragging moved nothing."
    root.locator("#fit").click()
    expect(root.locator("#hint")).to_contain_text("Zoom in for labels")
    assert abs(settled(canvas)[0] - whole) < 1e-6, "Fit does not show the whole."


def search_and_click(root: Page | FrameLocator, why: str) -> None:
    canvas = root.locator("#map")
    root.locator("#search").fill("no such label")
    expect(root.locator("#matches")).to_contain_text("No label")
    root.locator("#search").fill("<B>")
    expect(root.locator("#matches button")).to_have_text([LABEL, f"[{LABEL}]"])  # and its row
    root.locator("#search").press("Enter")
    expect(root.locator("#label")).to_have_text(LABEL)
    settled(canvas)
    canvas.press("Escape")
    expect(root.locator("#vertex")).to_be_hidden()
    canvas.click()  # in the middle, where the search has put the vertex
    expect(root.locator("#vertex")).to_be_visible()
    expect(root.locator("#label")).to_have_text(LABEL)
    expect(root.locator("#why")).to_have_text(why)
    expect(root.locator("h1")).to_have_text(LABEL)
    expect(root.locator("b")).to_have_count(0)


def slide(root: Page | FrameLocator, columns: str, size: str) -> None:
    canvas, slider, heading = (root.locator(name) for name in ("#map", "#slider", "#heading"))
    expect(root.locator("#tally")).to_have_text(f"selected {size}")
    _, at_the_end = settled(canvas)
    slider.press("Home")
    expect(heading).to_have_text("The input.")
    expect(root.locator("#legend")).to_have_text("free: nothing is decided (600)")
    assert settled(canvas)[1] != at_the_end, "The input looks like the set."
    slider.press("End")
    assert settled(canvas)[1] == at_the_end, "Going back and forth changed the picture."
    slider.click(position={"x": slider.evaluate("bar => 0.3 * bar.clientWidth"), "y": 8})
    expect(heading).to_have_text(re.compile(r"Step \d+, \w+"))
    root.get_by_role("button", name="Kernel").click()
    expect(root.locator("#legend").get_by_text(f"column ({columns})", exact=True)).to_be_visible()
    slider.press("Home")
    slider.press("ArrowRight")
    expect(heading).to_contain_text("Step 1, ")
    expect(root.locator("#legend")).to_contain_text("where the step acts")
    settled(canvas)


def use(page: Page, root: Page | FrameLocator, printed: str) -> None:
    why, columns, size = printed.strip().splitlines()
    zoom_and_pan(page, root)
    search_and_click(root, why)
    slide(root, columns, size)
