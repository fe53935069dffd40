const MILLISECONDS_PER_FRAME = 12;
const SCALE_OF_A_VISIT = 64;

/**
 * The canvas, with pan and zoom. It always shows the last finished painting, moved to where the
 * view now is, so it follows the hand however long the next painting takes.
 */
class GraphMap {
  constructor(canvas, data, timeline, listener) {
    Object.assign(this, { canvas, data, timeline, listener });
    this.view = d3.zoomIdentity;
    this.spare = document.createElement("canvas");
    this.finished = null;
    this.unfinished = null;
    this.chosen = null;
    this.chosenNeighbours = [];
    this.near = null;
    this.glides = 0;
    this.pointed = null;
    this.all = d3.range(data.x.length);
    this.tree = d3.quadtree(this.all, (v) => data.x[v], (v) => data.y[v]);
    this.zoom = d3
      .zoom()
      .clickDistance(4)
      .filter((event) => !event.button && (event.type !== "wheel" || this.ownsWheel(event)))
      .on("zoom", (event) => {
        this.view = event.transform;
        this.hasMoved ||= Boolean(event.sourceEvent);
        this.repaint();
      });
    this.selection = d3
      .select(canvas)
      .call(this.zoom)
      .on("pointerdown", () => canvas.focus({ preventScroll: true }))
      .on("click", (event) => listener.choose(this.vertexAt(d3.pointer(event))))
      .on("pointermove", (event) => this.point(this.vertexAt(d3.pointer(event))))
      .on("pointerleave", () => this.point(null));
    new ResizeObserver(() => this.resize()).observe(canvas);
  }

  /** In a notebook the wheel scrolls past the page until that is clicked. */
  ownsWheel(event) {
    return window.parent === window || event.ctrlKey || document.hasFocus();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height) return;
    const centre = this.hasMoved && this.width && this.view.invert([this.width / 2, this.height / 2]);
    Object.assign(this, { width, height });
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    const whole = this.viewOf(this.all, 110);
    this.zoom.scaleExtent([whole.k / 2, 400]);
    if (centre) this.selection.call(this.zoom.translateTo, ...centre);
    else this.selection.call(this.zoom.transform, whole);
    if (!centre && this.chosen !== null) this.visit([this.chosen]);
  }

  /** The view that has some vertices in its middle, at no more than a scale. */
  viewOf(vertices, scale) {
    const [left = 0, right = 0] = d3.extent(vertices, (v) => this.data.x[v]);
    const [top = 0, bottom = 0] = d3.extent(vertices, (v) => this.data.y[v]);
    const k = Math.min(scale, (this.width - 70) / (right - left), (this.height - 70) / (bottom - top));
    return d3.zoomIdentity
      .translate(this.width / 2, this.height / 2)
      .scale(Math.max(k, 1e-4))
      .translate(-(left + right) / 2, -(top + bottom) / 2);
  }

  glide() {
    this.hasMoved = true;
    this.refresh();
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.glides++;
    const glide = this.selection.transition().duration(still ? 0 : 350);
    return glide.on("end interrupt cancel", () => this.glides--);
  }

  zoomBy(factor) {
    this.glide().call(this.zoom.scaleBy, factor);
  }

  fit() {
    this.glide().call(this.zoom.transform, this.viewOf(this.all, 110));
  }

  /** Goes near enough to some vertices to read their labels. */
  visit(vertices) {
    this.glide().call(this.zoom.transform, this.viewOf(vertices, Math.max(this.view.k, SCALE_OF_A_VISIT)));
  }

  /** The same, unless they can be read already. */
  reveal(vertices) {
    const inside = ([x, y]) => x > 20 && y > 20 && x < this.width - 20 && y < this.height - 20;
    const readable = this.view.k >= SCALE_OF_LABELS && vertices.every((v) => inside(this.at(v)));
    if (vertices.length && !readable) this.visit(vertices);
  }

  at(vertex) {
    return this.view.apply([this.data.x[vertex], this.data.y[vertex]]);
  }

  /** The nearest vertex within reach of a point, among those that are drawn; or null. */
  vertexAt(point) {
    const [x, y] = this.view.invert(point);
    let reach = (radiusAt(this.view.k) + 6) / this.view.k;
    let nearest = null;
    this.tree.visit((cell, left, top, right, bottom) => {
      for (let leaf = cell.length ? null : cell; leaf; leaf = leaf.next) {
        const distance = Math.hypot(this.data.x[leaf.data] - x, this.data.y[leaf.data] - y);
        if (distance < reach && this.timeline.vertices.now[leaf.data]) {
          [nearest, reach] = [leaf.data, distance];
        }
      }
      return left > x + reach || right < x - reach || top > y + reach || bottom < y - reach;
    });
    return nearest;
  }

  point(vertex) {
    this.pointed = vertex;
    this.canvas.classList.toggle("pointing", vertex !== null);
    this.refresh();
  }

  /** Points out a vertex and its edges. If `near` is a set of vertices, all others are faded. */
  choose(vertex, neighbours, near) {
    if (near || this.near) this.repaint();
    Object.assign(this, { chosen: vertex, chosenNeighbours: neighbours, near });
    this.refresh();
  }

  /** Asks for a new painting. */
  repaint() {
    this.isStale = true;
    this.refresh();
  }

  refresh() {
    this.canvas.setAttribute("aria-busy", "true");
    this.request ??= requestAnimationFrame(() => this.draw());
  }

  draw() {
    this.request = null;
    if (!this.width) return;
    if (this.isStale && !this.unfinished) {
      this.isStale = false;
      Object.assign(this.spare, { width: this.canvas.width, height: this.canvas.height });
      this.unfinished = new Painting(this.data, this.timeline, this.view, this.spare, this.near);
    }
    if (this.unfinished?.advance(MILLISECONDS_PER_FRAME)) {
      this.spare = this.finished?.canvas ?? document.createElement("canvas");
      [this.finished, this.unfinished] = [this.unfinished, null];
      this.listener.painted(this.finished);
    }
    const pen = this.canvas.getContext("2d");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.fillStyle = PAPER;
    pen.fillRect(0, 0, this.width, this.height);
    if (this.finished) {
      const { canvas, view, width, height } = this.finished;
      const growth = this.view.k / view.k;
      pen.drawImage(canvas, ...this.view.apply(view.invert([0, 0])), growth * width, growth * height);
    }
    this.drawStep(pen);
    this.drawChoice(pen);
    if (this.isStale || this.unfinished || this.glides) this.refresh();
    else this.canvas.setAttribute("aria-busy", "false");
  }

  /** Highlights the place of the step: from afar by a ring, and from near with its roles. */
  drawStep(pen) {
    const { place, roles, removed, added } = this.timeline.frame;
    if (!place.length) return;
    const radius = radiusAt(this.view.k);
    const circle = d3.packEnclose(place.map((v) => this.at(v)).map(([x, y]) => ({ x, y, r: 1 })));
    if (this.view.k < SCALE_OF_LABELS) this.drawCircle(pen, [circle.x, circle.y], circle.r + 12, RING);
    pen.globalCompositeOperation = "multiply";
    pen.fillStyle = HIGHLIGHT;
    pen.beginPath();
    for (const [x, y] of place.map((v) => this.at(v))) {
      pen.moveTo(x, y);
      pen.arc(x, y, 1.5 * radius + 4, 0, 2 * Math.PI);
    }
    pen.fill();
    pen.globalCompositeOperation = "source-over";
    if (this.view.k < SCALE_OF_SHAPES) return;
    this.drawEdges(pen, removed, this.data.removed);
    this.drawEdges(pen, added, this.data.added);
    this.drawGhosts(pen, [...place, ...removed]);
    const tags = new Map();
    for (const [role, vertices] of Object.entries(roles)) {
      if (vertices.length > 5) continue;
      for (const v of vertices) tags.set(v, tags.has(v) ? `${tags.get(v)}, ${role}` : role);
    }
    pen.font = `italic bold ${FONT}`;
    for (const [v, tag] of tags) {
      const [x, y] = this.at(v);
      drawText(pen, shorten(tag), x, y - 1.5 * radius - 6, "#8a3d00");
    }
  }

  /** What the step has just taken away is still shown with it. */
  drawGhosts(pen, vertices) {
    const radius = radiusAt(this.view.k);
    pen.font = FONT;
    for (const v of new Set(vertices.filter((vertex) => !this.timeline.vertices.now[vertex]))) {
      const [x, y] = this.at(v);
      drawMark(pen, this.data.marks[0], x, y, radius);
      if (this.view.k >= SCALE_OF_LABELS) drawText(pen, shorten(this.data.labels[v]), x, y + labelDrop(radius), MUTED);
    }
  }

  drawChoice(pen) {
    const radius = 1.25 * radiusAt(this.view.k) + 2.5;
    if (this.chosen !== null) {
      const ends = this.chosenNeighbours.flatMap((v) => [this.chosen, v]);
      this.drawEdges(pen, ends, { colour: INK, width: 2, dashes: [] });
    }
    for (const v of [this.chosen, this.pointed].filter((vertex) => vertex !== null)) {
      const [x, y] = this.at(v);
      this.drawCircle(pen, [x, y], radius, v === this.chosen ? RING : INK);
      if (this.view.k < SCALE_OF_LABELS) {
        pen.font = `bold ${FONT}`;
        drawText(pen, shorten(this.data.labels[v]), x, y + radius + 13, INK);
      }
    }
  }

  /** Draws edges, given as pairs of ends, up to the rims of their vertices. */
  drawEdges(pen, ends, stroke) {
    const rim = radiusAt(this.view.k) + 1;
    useStroke(pen, stroke, this.view.k);
    for (let i = 0; i < ends.length; i += 2) {
      const [from, to] = [this.at(ends[i]), this.at(ends[i + 1])];
      const share = Math.min(0.5, rim / Math.hypot(from[0] - to[0], from[1] - to[1]));
      const along = d3.interpolateArray(from, to);
      pen.beginPath();
      pen.moveTo(...along(share));
      pen.lineTo(...along(1 - share));
      pen.stroke();
    }
    pen.setLineDash([]);
  }

  drawCircle(pen, [x, y], radius, colour) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.lineWidth = 2;
    pen.strokeStyle = colour;
    pen.stroke();
  }
}
