// The report's data, as the class Page describes it, and what follows from it.

const page = JSON.parse(document.getElementById('data').textContent);
const FACTS = '#facts';
const HEAP = '#heap';

/** One graph. A run of states without a fork or a join is a segment, which is drawn as one box. */
class Graph {
  constructor(data) {
    Object.assign(this, data);
    this.out = this.states.map(() => []);
    this.into = this.states.map(() => []);
    this.steps.forEach((step, number) => {
      this.out[step.from].push(number);
      this.into[step.to].push(number);
    });
    this.routeSteps = new Set(this.route);
    this.routeStates = new Set(this.route.length ? [0, ...this.route.map((step) => this.steps[step].to)] : []);
    this.fails = this.states.some((state) => state.mark?.tone === 'BAD');
    this.remembered = new Map();
    this.divide();
  }

  /** A state comes after the one that it was first reached from, so one pass will do. */
  divide() {
    this.segments = [];
    this.segmentOf = [];
    this.states.forEach((state, number) => {
      const from = this.parent(number);
      let segment = from < 0 ? undefined : this.segmentOf[from];
      if (!segment || !this.continues(from, number)) {
        const parent = segment;
        segment = { id: this.segments.length, parent, children: [], states: [] };
        parent?.children.push(segment);
        this.segments.push(segment);
      }
      segment.states.push(number);
      this.segmentOf[number] = segment;
    });
    for (const segment of this.segments.toReversed()) {
      segment.first = segment.states[0];
      segment.last = segment.states.at(-1);
      segment.below = segment.children.reduce((sum, child) => sum + child.below + child.states.length, 0);
    }
  }

  continues(from, to) {
    if (this.out[from].length > 1 || this.into[to].length > 1 || this.states[from].mark?.text) return false;
    if (this.shape === 'DERIVATION') return from === 0;
    return from > 0 && !this.isClaim(from) && !this.isClaim(to);
  }

  isClaim(state) {
    return this.shape === 'TREE' && this.rule(this.states[state].by).name.startsWith('claim ');
  }

  parent(state) {
    return this.steps[this.states[state].by]?.from ?? -1;
  }

  rule(step) {
    return page.rules[this.steps[step].rule];
  }

  /** The pieces of each cell. They are replayed from the nearest state that was asked for lately. */
  cells(state) {
    const pending = [];
    let at = state;
    for (; at >= 0 && !this.remembered.has(at); at = this.parent(at)) pending.push(at);
    const cells = new Map(this.remembered.get(at));
    for (const next of pending.reverse()) {
      for (const { cell, separator, start, removed, added } of this.states[next].changes) {
        const old = cells.get(cell)?.pieces ?? [];
        const pieces = old.slice(0, start).concat(added, old.slice(start + removed));
        if (pieces.length) cells.set(cell, { pieces, separator });
        else cells.delete(cell);
      }
    }
    if (this.remembered.size > 500) this.remembered.clear();
    this.remembered.set(state, cells);
    return cells;
  }

  /** The steps from the root through the state, and on while there is no choice; the marked run if that passes it. */
  trail(state) {
    if (this.routeStates.has(state)) return this.route;
    const steps = [];
    for (let at = state; at > 0; at = this.parent(at)) steps.push(this.states[at].by);
    steps.reverse();
    for (let at = state; this.out[at].length === 1; ) {
      const step = this.out[at][0];
      steps.push(step);
      at = this.steps[step].to;
      if (this.states[at].by !== step) break;
    }
    return steps;
  }
}

/** Where the reader is: at a position on a trail of steps, where 0 is before the first. */
class Cursor {
  constructor(graph) {
    this.graph = graph;
    this.listeners = [];
    this.trail = graph.trail(0);
    const start = graph.shape === 'DERIVATION' ? 1 : 0;
    this.position = graph.route.length ? (graph.loop < 0 ? graph.route.length : graph.loop) : start;
  }

  stateAt(position) {
    return position === 0 ? 0 : this.graph.steps[this.trail[position - 1]].to;
  }

  get state() {
    return this.stateAt(this.position);
  }

  get step() {
    return this.trail[this.position - 1];
  }

  move(position) {
    this.position = Math.max(0, Math.min(this.trail.length, position));
    this.listeners.forEach((listener) => listener());
  }

  select(state) {
    this.trail = this.graph.trail(state);
    this.move(state === 0 ? 0 : this.trail.findIndex((step) => this.graph.steps[step].to === state) + 1);
  }

  /** Takes one of the steps out of the current state. */
  follow(step) {
    const to = this.graph.steps[step].to;
    if (this.trail[this.position] === step) this.move(this.position + 1);
    else if (this.graph.states[to].by === step) this.select(to);
    else {
      this.trail = [...this.trail.slice(0, this.position), step];
      this.move(this.trail.length);
    }
  }
}
