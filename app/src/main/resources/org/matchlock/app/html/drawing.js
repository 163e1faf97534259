// Draws a graph. Only what is in view is in the document, so its size does not matter.

const MEASURES = {
  TREE: { width: 156, height: 42, column: 200, row: 84, budget: 80 },
  DERIVATION: { width: 216, height: 42, column: 236, row: 76, budget: 40 },
  GRAPH: { width: 84, height: 26, column: 108, row: 62, budget: 200 },
};
const MARGIN = 28;
const LETTER = 6.7;
const MOST_LINKS = 3000;

class Drawing {
  constructor(graph, cursor) {
    this.graph = graph;
    this.cursor = cursor;
    this.size = MEASURES[graph.shape];
    this.folded = foldedAtFirst(graph, this.size.budget);
    this.links = this.findLinks();
    this.canvas = svg('svg');
    this.extent = html('div', { class: 'extent' }, this.canvas);
    const label = `${graph.title}. Arrow keys move, and Enter folds.`;
    this.view = html('div', { class: 'drawing', tabindex: 0, role: 'tree', 'aria-label': label }, this.extent);
    this.view.addEventListener('scroll', () => this.paint());
    this.element = panel('picture', graph.title, this.tools(), this.view, graph.note && html('p', { class: 'note' }, graph.note));
    this.listen();
  }

  tools() {
    const states = this.graph.states.length;
    const size = this.graph.shape === 'GRAPH' ? `${count(states, 'state')}, ${count(this.graph.steps.length, 'transition')}` : count(states - 1, 'step');
    return [
      html('span', { class: 'muted grow' }, size),
      button('Unfold all', () => this.refold([])),
      button('Fold others', () => this.refold(this.graph.segments.filter((segment) => segment.children.length))),
      button('−', () => this.zoom(0.8), 'Zoom out'),
      button('+', () => this.zoom(1.25), 'Zoom in'),
    ];
  }

  listen() {
    const beside = (offset) => () => this.choose(this.rows[this.current.row][this.rows[this.current.row].indexOf(this.current) + offset]);
    const onTrail = (segment) => this.cursor.trail.includes(this.graph.states[segment.first].by);
    onKeys(this.view, {
      ArrowUp: () => this.choose(this.current.parent),
      ArrowDown: () => this.choose(this.current.children.find(onTrail) ?? this.current.children[0]),
      ArrowLeft: beside(-1),
      ArrowRight: beside(1),
      Home: () => this.choose(this.graph.segments[0]),
      Enter: () => this.toggle(this.current),
      ' ': () => this.toggle(this.current),
      '-': () => this.zoom(0.8),
      '+': () => this.zoom(1.25),
    });
    this.cursor.listeners.push(() => this.show());
    new ResizeObserver(() => this.rows && this.view.isConnected && this.show(true)).observe(this.view);
  }

  /** The steps between segments, one for each pair. */
  findLinks() {
    const links = new Map();
    this.graph.steps.forEach((step, number) => {
      const [from, to] = [this.graph.segmentOf[step.from], this.graph.segmentOf[step.to]];
      if (step.to !== to.first) return;
      const key = `${from.id} ${to.id}`;
      if (!links.has(key)) links.set(key, { from, to, steps: [] });
      links.get(key).steps.push(number);
    });
    return [...links.values()];
  }

  get current() {
    return this.graph.segmentOf[this.cursor.state];
  }

  choose(segment) {
    if (segment) this.cursor.select(segment.last);
  }

  toggle(segment) {
    if (!segment.children.length) return;
    if (!this.folded.delete(segment)) this.folded.add(segment);
    this.rows = undefined;
    this.choose(segment);
  }

  refold(segments) {
    this.folded = new Set(segments);
    this.show(true);
  }

  zoom(factor) {
    this.scale = Math.max(0.2, Math.min(2, this.scale * factor));
    this.show(true);
  }

  /** Brings the current segment into view. */
  show(anew = false) {
    const moved = unfoldAbove(this.current, this.folded) || anew || !this.rows;
    if (moved) this.measure();
    const { x, y } = this.point(this.current);
    const view = this.view;
    const [left, top] = [x * this.scale - view.scrollLeft, y * this.scale - view.scrollTop];
    const room = (this.size.column / 2) * this.scale;
    if (moved || left < room || left > view.clientWidth - room) view.scrollLeft = x * this.scale - view.clientWidth / 2;
    if (moved || top < MARGIN || top > view.clientHeight - 70) view.scrollTop = y * this.scale - view.clientHeight * 0.6;
    this.paint();
  }

  measure() {
    this.rows = arrange(this.graph.segments[0], this.folded, this.graph.shape !== 'GRAPH');
    this.shown = new Set(this.rows.flat());
    const least = this.rows.reduce((x, row) => Math.min(x, row[0].x), 0);
    const most = this.rows.reduce((x, row) => Math.max(x, row.at(-1).x), 0);
    const width = (most - least + 1) * this.size.column + 2 * MARGIN;
    // At first it shrinks to fit, as long as it stays legible.
    this.scale ??= width * 0.65 < this.view.clientWidth ? Math.min(1, (this.view.clientWidth - 12) / width) : 1;
    const height = (this.rows.length - 1) * this.size.row + this.size.height + 2 * MARGIN;
    this.origin = (Math.max(width, this.view.clientWidth / this.scale) - (most + least) * this.size.column) / 2;
    this.extent.style.width = `${width * this.scale}px`;
    this.extent.style.height = `${height * this.scale}px`;
  }

  /** The middle of the top of a segment's box. */
  point(segment) {
    return { x: this.origin + segment.x * this.size.column, y: MARGIN + segment.row * this.size.row };
  }

  paint() {
    if (!this.rows) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.view;
    const [left, top, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map((length) => length / this.scale);
    const crosses = (a, b) =>
      Math.max(a.x, b.x) > left - this.size.column && Math.min(a.x, b.x) < left + width + this.size.column &&
      Math.max(a.y, b.y) > top - this.size.row && Math.min(a.y, b.y) < top + height + this.size.row;
    const isIn = (segment) => crosses(this.point(segment), this.point(segment));
    const trail = new Set(this.cursor.trail.slice(0, this.cursor.position));
    const links = this.links
      .filter(({ from, to }) => this.shown.has(from) && this.shown.has(to) && !this.folded.has(from))
      .filter(({ from, to }) => crosses(this.point(from), this.point(to)))
      .map((link) => ({ ...link, kind: this.kindOf(link, trail) }))
      .filter((link) => link.kind !== 'cross' || isIn(link.from) || isIn(link.to))
      .sort((a, b) => LINK_ORDER.indexOf(a.kind) - LINK_ORDER.indexOf(b.kind))
      .slice(-MOST_LINKS);
    this.canvas.replaceChildren();
    fill(this.canvas, { viewBox: `${left} ${top} ${width} ${height}`, width: clientWidth, height: clientHeight }, [
      svg('defs', {}, LINK_ORDER.map((kind) => arrowhead(`to-${kind}`))),
      links.map((link) => this.curve(link)),
      links.map((link) => this.caption(link)),
      [...this.shown].filter(isIn).map((segment) => this.box(segment)),
    ]);
    this.view.setAttribute('aria-activedescendant', `segment-${this.current.id}`);
  }

  kindOf(link, trail) {
    if (link.steps.some((step) => this.graph.routeSteps.has(step))) {
      return this.graph.fails ? 'route' : 'trail';
    }
    if (link.steps.some((step) => trail.has(step))) return 'trail';
    if (link.from === this.current) return 'next';
    return link.to.parent === link.from ? 'tree' : 'cross';
  }

  curve({ from, to, kind }) {
    const [a, b] = [this.point(from), this.point(to)];
    const { width, height, row } = this.size;
    let d;
    if (to.row > from.row) {
      const bend = (row - height) * 0.6;
      d = `M${a.x} ${a.y + height}C${a.x} ${a.y + height + bend} ${b.x} ${b.y - bend} ${b.x} ${b.y}`;
    } else {
      // A step back leaves and arrives at the side, so as not to be mistaken for one forward.
      const side = b.x >= a.x ? 1 : -1;
      const bulge = side * Math.min(90, 30 + 10 * (from.row - to.row));
      const apart = Math.abs(b.x - a.x) > width * 1.2 ? -1 : 1;
      const [start, end] = [a.x + (side * width) / 2, b.x + (apart * side * width) / 2];
      d = `M${start} ${a.y + height * 0.65}C${start + bulge} ${a.y + height * 0.9} ${end + apart * bulge} ${b.y + height * 0.1} ${end} ${b.y + height * 0.35}`;
    }
    return svg('path', { d, class: `link ${kind}`, 'marker-end': `url(#to-${kind})` });
  }

  /** A tree shows the condition of each branch, and a state graph the rules on the runs that matter. */
  caption({ from, to, kind, steps }) {
    const step = steps.find((each) => this.graph.routeSteps.has(each)) ?? steps[0];
    const named = this.graph.shape === 'GRAPH' && kind !== 'tree' && kind !== 'cross' && to.row > from.row;
    const text = named ? this.graph.rule(step).name.replace(/^rule$/, '') : this.graph.steps[step].condition;
    const [a, b] = [this.point(from), this.point(to)];
    const x = named ? (a.x + b.x) / 2 : b.x;
    const y = named ? (a.y + this.size.height + b.y) / 2 + 3 : b.y - 13;
    return text && svg('text', { x, y, class: `caption ${kind}` }, clip(text, Math.floor(this.size.column / LETTER) - 1), svg('title', {}, text));
  }

  box(segment) {
    const { x, y } = this.point(segment);
    const { width, height } = this.size;
    const mark = this.graph.states[segment.last].mark;
    const lines = this.words(segment, mark);
    const isFolded = this.folded.has(segment);
    const attributes = {
      id: `segment-${segment.id}`,
      class: classes('box', mark?.tone.toLowerCase(), segment === this.current && 'current'),
      transform: `translate(${x} ${y})`,
      role: 'treeitem',
      'aria-level': segment.row + 1,
      'aria-label': lines.join(', '),
      'aria-expanded': segment.children.length ? String(!isFolded) : undefined,
      onclick: () => this.choose(segment),
    };
    const toggle = (event) => {
      event.stopPropagation();
      this.toggle(segment);
    };
    return svg(
      'g',
      attributes,
      svg('title', {}, lines.join('\n')),
      svg('rect', { x: -width / 2, width, height, rx: lines.length > 1 ? 8 : height / 2 }),
      lines.map((line, index) => svg('text', { y: 17 + 16 * index, class: index ? 'second' : 'first' }, clip(line, Math.floor(width / LETTER) - 1))),
      segment.children.length > 0 &&
        svg(
          'g',
          { class: classes('fold', isFolded && 'closed'), transform: `translate(0 ${height + 2})`, onclick: toggle },
          svg('title', {}, isFolded ? `Unfold ${count(segment.below, 'more step')}` : 'Fold'),
          svg('circle', { r: 7 }),
          svg('path', { d: isFolded ? 'M-3.5 0h7M0 -3.5v7' : 'M-3.5 0h7' }),
        ),
    );
  }

  words(segment, mark) {
    const graph = this.graph;
    const length = segment.states.length;
    if (graph.shape === 'GRAPH') return [mark?.text || (length > 1 ? count(length, 'state') : `#${segment.last}`)];
    const step = graph.states[segment.last].by;
    if (graph.shape === 'DERIVATION') return [graph.rule(step).name, page.texts[graph.cells(segment.last).get('conclusion').pieces[0]]];
    if (step < 0) return ['start', mark?.text ?? 'initial state'];
    const line = segment.states.map((state) => graph.states[state].line).findLast(Boolean);
    const rule = graph.rule(step);
    const extent = length > 1 ? count(length, 'step') : graph.isClaim(segment.last) ? rule.name.replace(/^claim .*\./, 'claim ') : rule.name;
    const place = line ? `line ${line.number}` : rule.place;
    return mark ? [mark.text, extent] : [extent, place];
  }
}

/** From the faintest, which is drawn first. */
const LINK_ORDER = ['cross', 'tree', 'next', 'trail', 'route'];
