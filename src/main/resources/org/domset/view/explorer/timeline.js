/** The looks of all vertices, or of all edges, which the frames change. Look 0 is "absent". */
class Looks {
  /** `changes` has, for each frame, pairs of an index and its new look. */
  constructor(size, changes) {
    this.changes = changes;
    this.now = new Uint8Array(size);
    this.counts = new Int32Array(256);
    this.counts[0] = size;
    this.firstChange = new Int32Array(changes.length + 1);
    changes.forEach((pairs, frame) => {
      this.firstChange[frame + 1] = this.firstChange[frame] + pairs.length / 2;
    });
    this.replaced = new Uint8Array(this.firstChange[changes.length]);
  }

  apply(frame) {
    const pairs = this.changes[frame];
    for (let i = 0; i < pairs.length; i += 2) {
      this.replaced[this.firstChange[frame] + i / 2] = this.now[pairs[i]];
      this.set(pairs[i], pairs[i + 1]);
    }
  }

  undo(frame) {
    const pairs = this.changes[frame];
    for (let i = pairs.length - 2; i >= 0; i -= 2) {
      this.set(pairs[i], this.replaced[this.firstChange[frame] + i / 2]);
    }
  }

  set(index, look) {
    this.counts[this.now[index]]--;
    this.counts[look]++;
    this.now[index] = look;
  }
}

/** The state of the drawing at one frame. Moving costs as much as the changes on the way. */
class Timeline {
  constructor(data) {
    this.frames = data.frames;
    this.ends = data.ends;
    this.strokes = data.strokes;
    this.vertices = new Looks(data.labels.length, data.frames.map((frame) => frame.marks));
    this.edges = new Looks(data.ends.length / 2, data.frames.map((frame) => frame.strokes));
    this.last = data.frames.length - 1;
    this.position = -1;
  }

  get frame() {
    return this.frames[this.position];
  }

  seek(position) {
    const target = Math.max(0, Math.min(this.last, position));
    while (this.position < target) {
      this.position++;
      this.vertices.apply(this.position);
      this.edges.apply(this.position);
    }
    while (this.position > target) {
      this.vertices.undo(this.position);
      this.edges.undo(this.position);
      this.position--;
    }
  }

  /** The next frame in a direction that belongs to a rule, or to any if none is given. */
  next(direction, rule) {
    for (let at = this.position + direction; this.frames[at]; at += direction) {
      if (!rule || this.frames[at].rule === rule) return at;
    }
    return this.position;
  }

  /** The frames of the steps and liftings that took place at a vertex. */
  historyOf(vertex) {
    return d3.range(this.frames.length).filter((at) => this.frames[at].place.includes(vertex));
  }

  /** The vertices within a number of present edges of one. It stops early if they get many. */
  around(vertex, radius, many) {
    const found = new Set([vertex]);
    const reached = new Uint8Array(this.vertices.now.length);
    for (let step = 0; step < radius && found.size < many; step++) {
      for (const v of found) reached[v] = 1;
      for (let i = 0; i < this.ends.length; i++) {
        if (reached[this.ends[i]] && this.strokes[this.edges.now[i >> 1]].exists) {
          found.add(this.ends[i ^ 1]);
        }
      }
    }
    return found;
  }
}
