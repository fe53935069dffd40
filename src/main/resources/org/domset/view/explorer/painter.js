const INK = "#1f2933";
const MUTED = "#737e88";
const PAPER = "#fff";
const HIGHLIGHT = "#fff09e";
const RING = "#d55e00";
const HALO = { meaning: "where the step acts", shape: "circle", fill: HIGHLIGHT, outline: HIGHLIGHT };
const FONT = "12px Helvetica, Arial, sans-serif";

// A scale is the number of pixels between two vertices that are close neighbours.
const SCALE_OF_SHAPES = 13;
const SCALE_OF_LABELS = 38;

/** So many vertices or edges are drawn between two looks at the clock. */
const BATCH = 1000;

/** Of edges that are longer than this in all, in pixels, a sample is drawn. */
const MOST_INK = 1.5e6;

const radiusAt = (scale) => Math.max(0.55, Math.min(11, 0.2 * scale, 1.6 + 0.12 * scale));
const labelDrop = (radius) => 1.25 * radius + 13;

/** Draws a vertex as the still pictures do. */
function drawMark(pen, mark, x, y, radius) {
  const outline = (size) => {
    pen.beginPath();
    if (mark.shape === "diamond") {
      pen.rotate(Math.PI / 4);
      d3.symbolSquare.draw(pen, 3.1 * size * size);
    } else if (mark.shape === "square") {
      d3.symbolSquare.draw(pen, 3.2 * size * size);
    } else {
      d3.symbolCircle.draw(pen, Math.PI * size * size);
    }
  };
  pen.save();
  pen.translate(x, y);
  pen.lineWidth = radius < 6 || mark.gone ? 1 : 1.4;
  pen.strokeStyle = mark.outline;
  pen.setLineDash(mark.gone && radius > 5 ? [2, 1.5] : []);
  outline(mark.shape === "ring" ? 1.25 * radius : mark.gone ? 0.7 * radius : radius);
  pen.fillStyle = mark.shape === "ring" ? PAPER : mark.fill;
  pen.fill();
  pen.stroke();
  if (mark.shape === "ring") {
    outline(0.9 * radius);
    pen.fillStyle = mark.fill;
    pen.fill();
  }
  pen.restore();
}

/** Sets the pen for a kind of edge. From afar, dashes would be noise. */
function useStroke(pen, stroke, scale) {
  const near = scale >= SCALE_OF_LABELS;
  pen.strokeStyle = stroke.colour;
  pen.lineWidth = near ? stroke.width : Math.min(1, stroke.width * (0.3 + scale / 20));
  pen.setLineDash(near ? stroke.dashes : []);
}

function drawText(pen, text, x, y, colour) {
  pen.textAlign = "center";
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeStyle = PAPER;
  pen.strokeText(text, x, y);
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

/** The middle of a long label gives way, as names often differ at the end. */
function shorten(label) {
  const letters = [...label];
  return letters.length <= 24 ? label : `${letters.slice(0, 15).join("")}…${letters.slice(-8).join("")}`;
}

/** One picture of the graph, at one frame and from one point of view. It is painted in batches. */
class Painting {
  /** If `near` is a set of vertices, all others are faded. */
  constructor(data, timeline, view, canvas, near) {
    this.data = data;
    this.view = view;
    this.canvas = canvas;
    this.pen = canvas.getContext("2d", { willReadFrequently: true });
    this.marks = timeline.vertices.now.slice();
    this.strokes = timeline.edges.now.slice();
    this.isKernel = timeline.frame.phase === "KERNEL";
    this.width = canvas.width / devicePixelRatio;
    this.height = canvas.height / devicePixelRatio;
    this.x = Float32Array.from(data.x).map((x) => view.applyX(x));
    this.y = Float32Array.from(data.y).map((y) => view.applyY(y));
    this.isSample = false;
    this.batches = this.paint(near);
  }

  /** Paints for about so many milliseconds, and says whether the picture is finished. */
  advance(milliseconds) {
    const end = performance.now() + milliseconds;
    while (!this.batches.next().done) {
      this.pen.getImageData(0, 0, 1, 1); // or the browser would put the work off
      if (performance.now() > end) return false;
    }
    return true;
  }

  *paint(near) {
    const { ends } = this.data;
    this.pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.cover(PAPER);
    yield* this.paintGraph();
    if (near) {
      this.cover("#ffffffe4");
      const isNear = (edge) => near.has(ends[2 * edge]) && near.has(ends[2 * edge + 1]);
      this.marks = this.marks.map((look, v) => (near.has(v) ? look : 0));
      this.strokes = this.strokes.map((look, edge) => (isNear(edge) ? look : 0));
      yield* this.paintGraph();
    }
  }

  cover(colour) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(0, 0, this.width, this.height);
  }

  *paintGraph() {
    yield* this.paintEdges();
    const visible = this.data.marks.map(() => []);
    this.marks.forEach((look, v) => {
      if (look && this.inView(v, v)) visible[look].push(v);
    });
    const looks = d3.range(1, visible.length);
    const ordered = d3.sort(looks, (look) => !this.isFaint(this.data.marks[look]));
    for (const look of ordered) yield* this.paintVertices(this.data.marks[look], visible[look]);
    if (this.view.k >= SCALE_OF_LABELS) {
      this.paintLabels(ordered.reverse().flatMap((look) => visible[look]));
    }
  }

  /** What is settled steps back, so that the kernel stands out. */
  isFaint(mark) {
    return mark.gone || (this.isKernel && mark.shape === "ring");
  }

  /** Whether the box between two vertices meets the canvas. */
  inView(u, v) {
    const { x, y } = this;
    const margin = 20;
    return (
      Math.max(x[u], x[v]) > -margin && Math.min(x[u], x[v]) < this.width + margin &&
      Math.max(y[u], y[v]) > -margin && Math.min(y[u], y[v]) < this.height + margin
    );
  }

  *paintEdges() {
    const { pen, x, y } = this;
    const { ends, strokes } = this.data;
    const visible = strokes.map(() => []);
    const ink = strokes.map(() => 0);
    this.strokes.forEach((look, edge) => {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      if (look && this.inView(u, v)) {
        visible[look].push(edge);
        ink[look] += Math.min(this.width, Math.abs(x[u] - x[v]) + Math.abs(y[u] - y[v]));
      }
    });
    for (const [look, edges] of visible.entries()) {
      const stride = Math.ceil(ink[look] / MOST_INK);
      const crowding = Math.min(ink[look], MOST_INK) / (this.width * this.height);
      this.isSample ||= stride > 1;
      useStroke(pen, strokes[look], crowding > 0.1 ? Math.min(this.view.k, 20) : this.view.k);
      pen.globalAlpha = Math.min(1, 0.2 / crowding) * (strokes[look].faint ? 0.6 : 1);
      for (let i = 0; stride > 0 && i < edges.length; i += stride) {
        const u = ends[2 * edges[i]];
        const v = ends[2 * edges[i] + 1];
        pen.beginPath();
        pen.moveTo(x[u], y[u]);
        pen.lineTo(x[v], y[v]);
        pen.stroke();
        if ((i / stride + 1) % BATCH === 0) yield;
      }
    }
    pen.setLineDash([]);
    pen.globalAlpha = 1;
  }

  *paintVertices(mark, vertices) {
    const { pen, x, y } = this;
    const faint = this.isFaint(mark);
    const radius = radiusAt(this.view.k);
    const emphasis = faint ? 0.8 : mark.shape === "ring" ? 1.4 : 1;
    const dot = Math.max(emphasis * radius, this.isKernel && !faint ? 1.2 : 0);
    pen.globalAlpha = faint && !mark.gone ? 0.25 : 1;
    pen.fillStyle = mark.dot;
    for (const [i, v] of vertices.entries()) {
      if (this.view.k >= SCALE_OF_SHAPES) {
        drawMark(pen, mark, x[v], y[v], radius);
      } else if (dot < 1.5 || mark.shape === "square") {
        pen.fillRect(x[v] - dot, y[v] - dot, 2 * dot, 2 * dot);
      } else {
        pen.beginPath();
        pen.arc(x[v], y[v], dot, 0, 2 * Math.PI);
        pen.fill();
      }
      if ((i + 1) % BATCH === 0) yield;
    }
    pen.globalAlpha = 1;
  }

  /** Writes each label below its vertex, unless an earlier one is in the way. */
  paintLabels(vertices) {
    const { pen } = this;
    const written = [];
    pen.font = FONT;
    for (const v of vertices) {
      const text = shorten(this.data.labels[v]);
      const half = pen.measureText(text).width / 2 + 2;
      const x = this.x[v];
      const y = this.y[v] + labelDrop(radiusAt(this.view.k));
      if (!written.some((o) => Math.abs(o.y - y) < 12 && Math.abs(o.x - x) < o.half + half)) {
        written.push({ x, y, half });
        drawText(pen, text, x, y, this.isFaint(this.data.marks[this.marks[v]]) ? MUTED : INK);
      }
    }
  }
}
