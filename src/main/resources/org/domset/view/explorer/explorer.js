const MOST_MATCHES = 8;
const MOST_LINKS = 24;
const PHASE_COLOURS = { GRAPH: "#a3adb6", COVER: "#e69f00", LIFTING: "#56b4e9" };
const LANDMARKS = { INPUT: "Input", KERNEL: "Kernel", RESULT: "Set" };

const element = (id) => document.getElementById(id);
const count = d3.format(",");

/** Fills an element with buttons. Like all text here, theirs is never read as markup. */
function fillWithButtons(id, items, text, action) {
  const parent = d3.select(element(id)).text("");
  parent.selectAll("button").data(items).join("button").text(text).on("click", (_, item) => action(item));
  return parent;
}

/** The controls round the map. */
class Explorer {
  constructor(data) {
    this.data = data;
    this.timeline = new Timeline(data);
    this.map = new GraphMap(element("map"), data, this.timeline, this);
    element("facts").textContent = data.facts;
    d3.select("#notes").selectAll("div").data(data.notes).join("div").text(String);
    this.setUpTools();
    this.setUpSearch();
    this.setUpSlider();
    document.addEventListener("keydown", (event) => this.press(event));
    this.seek(this.timeline.last);
    this.choose(data.centre ?? null);
  }

  setUpTools() {
    element("zoom-in").onclick = () => this.map.zoomBy(2);
    element("zoom-out").onclick = () => this.map.zoomBy(0.5);
    element("fit").onclick = () => this.map.fit();
    element("close").onclick = () => this.choose(null);
    element("lens").onchange = () => this.showNeighbours(this.map.chosen);
    element("screen").hidden = !document.fullscreenEnabled;
    element("screen").onclick = () =>
      document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  }

  setUpSearch() {
    const search = element("search");
    const lowered = this.data.labels.map((label) => label.toLowerCase());
    let matches = [];
    let current = 0;
    const go = (vertex) => {
      element("map").focus();
      this.visit(vertex);
    };
    const list = () => {
      const box = fillWithButtons("matches", matches, (v) => this.data.labels[v], go);
      box.selectAll("button").classed("current", (_, i) => i === current);
      if (!matches.length) box.text("No label here contains that.");
      element("matches").hidden = !search.value;
    };
    search.oninput = search.onfocus = () => {
      const wanted = search.value.trim().toLowerCase();
      const rank = (v) => (this.data.labels[v] === search.value ? -1 : lowered[v].length);
      const found = this.map.all.filter((v) => wanted && lowered[v].includes(wanted));
      matches = found.sort((u, v) => rank(u) - rank(v)).slice(0, MOST_MATCHES);
      current = 0;
      list();
    };
    search.onblur = () => (element("matches").hidden = true);
    element("matches").onmousedown = (event) => event.preventDefault(); // keeps the list open
    search.onkeydown = (event) => {
      const move = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
      if (event.key === "Escape") {
        element("map").focus();
      } else if (event.key === "Enter" && matches.length) {
        go(matches[current]);
      } else if (move && matches.length) {
        event.preventDefault();
        current = (current + move) % matches.length;
        list();
      }
    };
  }

  setUpSlider() {
    const { frames, last } = this.timeline;
    element("timeline").hidden = last === 0;
    element("slider").max = last;
    element("slider").oninput = (event) => this.jump(Number(event.target.value));
    element("back").onclick = () => this.step(-1);
    element("forward").onclick = () => this.step(1);
    element("play").onclick = () => this.togglePlay();
    const landmarks = d3.range(last + 1).filter((at) => frames[at].phase in LANDMARKS);
    fillWithButtons("landmarks", landmarks, (at) => LANDMARKS[frames[at].phase], (at) => this.jump(at));
    const steps = frames.filter((frame) => frame.rule && frame.phase !== "LIFTING");
    const rules = d3.rollups(steps, (group) => group.length, (frame) => frame.rule);
    element("rule").append(new Option("All rules", ""));
    for (const [rule, hits] of rules) element("rule").append(new Option(`${rule} (${count(hits)})`, rule));
    element("rule").hidden = !rules.length;
    this.drawPhases();
  }

  /** Above the slider, the running offset as bars in the colours of the phases. */
  drawPhases() {
    const { frames, last } = this.timeline;
    const bars = Math.min(last, 500);
    const height = d3.scaleLinear([0, d3.max(frames, (frame) => frame.tally) || 1], [0.1, 1]);
    d3.select("#phases")
      .selectAll("rect")
      .data(d3.range(bars).map((bar) => frames[Math.round(((bar + 1) * last) / bars)]))
      .join("rect")
      .attr("x", (_, bar) => (1000 * bar) / bars)
      .attr("width", 1000 / bars)
      .attr("y", (frame) => 1 - height(frame.tally))
      .attr("height", (frame) => height(frame.tally))
      .attr("shape-rendering", "crispEdges")
      .attr("fill", (frame) => PHASE_COLOURS[frame.phase] ?? "#0b3c6f");
  }

  press(event) {
    const { position, last } = this.timeline;
    const stride = Math.ceil(last / 20);
    const action = {
      ArrowLeft: () => this.step(-1),
      ArrowRight: () => this.step(1),
      PageUp: () => this.jump(position - stride),
      PageDown: () => this.jump(position + stride),
      Home: () => this.jump(0),
      End: () => this.jump(last),
      " ": () => this.togglePlay(),
      "+": () => this.map.zoomBy(2),
      "=": () => this.map.zoomBy(2),
      "-": () => this.map.zoomBy(0.5),
      0: () => this.map.fit(),
      "/": () => element("search").select(),
      Escape: () => this.choose(null),
    }[event.key];
    const taken = event.target.matches(event.key === " " ? "#search, select, button, [type=checkbox]" : "#search");
    if (action && !taken && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /** Plays all frames in about 15 seconds, or two a second if they are few. */
  togglePlay() {
    const { position, last } = this.timeline;
    if (this.player) return this.jump(position);
    const start = position === last ? 0 : position;
    element("play").textContent = "Pause";
    this.player = d3.timer((elapsed) => {
      const at = start + Math.floor(elapsed * Math.max(last / 15000, 1 / 500));
      if (at >= last) this.jump(last);
      else if (at !== this.timeline.position) this.seek(at);
    });
  }

  step(direction) {
    this.jump(this.timeline.next(direction, element("rule").value));
    if (element("follow").checked) this.map.reveal(this.timeline.frame.place);
  }

  jump(position) {
    this.player?.stop();
    this.player = null;
    element("play").textContent = "Play";
    this.seek(position);
  }

  seek(position) {
    this.timeline.seek(position);
    const { frame } = this.timeline;
    const lifts = ["LIFTING", "RESULT"].includes(frame.phase);
    element("slider").value = this.timeline.position;
    element("slider").setAttribute("aria-valuetext", frame.heading);
    element("heading").textContent = `${frame.heading}.`;
    element("reason").textContent = frame.text;
    element("tally").textContent = `${lifts ? "selected" : this.data.tally} ${count(frame.tally)}`;
    d3.selectAll("#landmarks button").classed("current", (at) => at === this.timeline.position);
    this.showLegend();
    this.showNeighbours(this.map.chosen);
    this.map.repaint();
  }

  /** Explains the looks that the frame has, and counts the vertices of each. */
  showLegend() {
    const { marks, strokes, removed, added } = this.data;
    const { vertices, edges, frame } = this.timeline;
    const entries = [
      ...marks.map((mark, look) => ({ ...mark, total: look && vertices.counts[look] })).filter((mark) => mark.total),
      ...strokes.filter((stroke, look) => stroke.meaning && edges.counts[look]),
      ...(frame.removed.length ? [removed] : []),
      ...(frame.added.length ? [added] : []),
      ...(frame.place.length ? [HALO] : []),
    ];
    const create = (entry) => {
      const item = d3.create("span");
      const pen = item.append("canvas").attr("width", 40).attr("height", 40).node().getContext("2d");
      pen.scale(2, 2);
      if (entry.shape) {
        drawMark(pen, entry, 10, 10, 6);
      } else {
        useStroke(pen, entry, SCALE_OF_LABELS);
        pen.stroke(new Path2D("M0 10H20"));
      }
      item.append("span");
      return item.node();
    };
    d3.select("#legend")
      .selectChildren()
      .data(entries, (entry) => entry.meaning + entry.shape)
      .join((enter) => enter.append(create))
      .select("span")
      .text((entry) => entry.meaning + (entry.total ? ` (${count(entry.total)})` : ""));
  }

  /** Goes to a vertex, and to a frame that has it if this one does not. */
  visit(vertex) {
    if (!this.timeline.vertices.now[vertex]) {
      const has = ({ marks }) => marks.some((v, i) => i % 2 === 0 && v === vertex);
      this.jump(this.timeline.frames.findIndex(has));
    }
    this.choose(vertex);
    this.map.visit([vertex]);
  }

  /** Shows why a vertex is what it is; null shows none. */
  choose(vertex) {
    element("vertex").hidden = vertex === null;
    this.showNeighbours(vertex);
    if (vertex === null) return;
    const { frames } = this.timeline;
    element("label").textContent = this.data.labels[vertex];
    element("why").textContent = this.data.why[vertex]
      .map((piece) => (typeof piece === "number" ? frames[piece].text : piece))
      .join("");
    this.showLinks("history", "Steps here: ", this.timeline.historyOf(vertex), (at) => frames[at].heading, (at) => {
      this.jump(at);
      this.map.reveal(frames[at].place);
    });
  }

  showNeighbours(vertex) {
    if (vertex === null) return this.map.choose(null, [], null);
    const { marks, labels } = this.data;
    const neighbours = [...this.timeline.around(vertex, 1, Infinity)].slice(1);
    const near = element("lens").checked ? this.timeline.around(vertex, 4, 25) : null;
    this.map.choose(vertex, neighbours, near);
    element("now").textContent = `Its mark here is "${marks[this.timeline.vertices.now[vertex]].meaning}".`;
    this.showLinks("neighbours", "Joined to: ", neighbours, (v) => labels[v], (v) => this.visit(v));
  }

  showLinks(id, title, items, text, action) {
    fillWithButtons(id, items.slice(0, MOST_LINKS), text, action);
    element(id).hidden = !items.length;
    element(id).prepend(title);
    if (items.length > MOST_LINKS) element(id).append(` and ${count(items.length - MOST_LINKS)} more`);
  }

  painted(painting) {
    const hints = [
      painting.view.k < SCALE_OF_LABELS ? "Zoom in for labels." : "",
      "Click a vertex to ask why.",
      painting.isSample ? "Of these many edges, a sample is drawn." : "",
    ];
    element("hint").textContent = hints.join(" ").trim();
  }
}

/** The data is JSON, packed with gzip and written in Base64. */
async function unpack(text) {
  const packed = atob(text);
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const data = await new Response(stream).json();
  data.x = Float32Array.from(data.x, (x) => x / data.unit);
  data.y = Float32Array.from(data.y, (y) => y / data.unit);
  return data;
}

unpack(element("data").textContent).then(
  (data) => new Explorer(data),
  (error) => (element("facts").textContent = `This browser cannot unpack the page (${error}). Try a newer one.`),
);
