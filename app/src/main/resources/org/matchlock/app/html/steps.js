// The steps of the current trail, and the program that they run. Only the rows in view are in the document.

const ROW_HEIGHT = 26;

/** A rule on one line, without the words that introduce it. */
const gist = (rule) => clip((rule.source ?? '').replace(/^(rule|claim|syntax \S+ ::=|[|>])\s*(\[[^\]]*\]\s*:)?/, '').replace(/\s+/g, ' '), 200);

class StepList {
  constructor(graph, cursor) {
    this.graph = graph;
    this.cursor = cursor;
    this.extent = html('div', { class: 'extent' });
    this.view = html('div', { class: 'rows', tabindex: 0, role: 'listbox', 'aria-label': 'Steps', onscroll: () => this.paint() }, this.extent);
    this.finder = html('input', { type: 'search', placeholder: 'Find a rule or a value', 'aria-label': 'Find the next step with this rule or value' });
    this.finder.addEventListener('keydown', (event) => event.key === 'Enter' && this.find(event.shiftKey ? -1 : 1));
    this.finder.addEventListener('input', () => this.finder.removeAttribute('aria-invalid'));
    this.element = panel('steps', 'Steps', this.finder, this.view, graph.shape === 'RUN' && graph.note && html('p', { class: 'note' }, graph.note));
    const by = (offset) => () => cursor.move(cursor.position + offset);
    onKeys(this.view, { ArrowUp: by(-1), ArrowDown: by(1), PageUp: by(-20), PageDown: by(20), Home: by(-Infinity), End: by(Infinity) });
    cursor.listeners.push(() => this.show());
  }

  /** Moves to the next step whose rule, place, condition or new pieces have the text, going round at the ends. */
  find(direction) {
    const wanted = this.finder.value.toLowerCase();
    const { trail, position } = this.cursor;
    const has = (text) => text.toLowerCase().includes(wanted);
    for (let i = 1; i <= trail.length + 1; i++) {
      const at = (position + direction * i + trail.length + 1) % (trail.length + 1);
      if (at === 0) continue;
      const step = this.graph.steps[trail[at - 1]];
      const rule = page.rules[step.rule];
      const changes = this.graph.states[step.to].changes.filter((change) => change.cell !== HEAP);
      if ([rule.name, rule.place, rule.source, step.condition].some(has) || changes.some((change) => change.added.some((piece) => has(page.texts[piece])))) {
        this.cursor.move(at);
        return;
      }
    }
    this.finder.setAttribute('aria-invalid', 'true');
  }

  show() {
    this.extent.style.height = `${(this.cursor.trail.length + 1) * ROW_HEIGHT}px`;
    const top = this.cursor.position * ROW_HEIGHT;
    this.view.scrollTop = Math.min(top - ROW_HEIGHT, Math.max(this.view.scrollTop, top + 2 * ROW_HEIGHT - this.view.clientHeight));
    this.paint();
  }

  paint() {
    const first = Math.floor(this.view.scrollTop / ROW_HEIGHT);
    const last = Math.min(this.cursor.trail.length, first + Math.ceil(window.innerHeight / ROW_HEIGHT));
    this.extent.replaceChildren(...Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => this.row(first + index)));
    this.view.setAttribute('aria-activedescendant', `step-${this.cursor.position}`);
  }

  row(position) {
    const { graph, cursor } = this;
    const step = cursor.trail[position - 1];
    const rule = position ? graph.rule(step) : { name: graph.shape === 'DERIVATION' ? 'claim' : 'start', place: '' };
    const line = graph.states[cursor.stateAt(position)].line;
    const condition = graph.steps[step]?.condition;
    const repeats = cursor.trail === graph.route && graph.loop >= 0 && position > graph.loop;
    const attributes = {
      id: `step-${position}`,
      class: classes('row', repeats && 'repeats'),
      role: 'option',
      title: repeats && 'This step is in the cycle that repeats forever',
      'aria-selected': String(position === cursor.position),
      'aria-posinset': position + 1,
      'aria-setsize': cursor.trail.length + 1,
      onclick: () => cursor.move(position),
    };
    const row = html(
      'div',
      attributes,
      html('span', { class: 'number' }, position),
      html('span', { class: 'name' }, rule.name, repeats && ' ↻'),
      html('span', { class: classes('gist', condition && 'condition') }, condition || gist(rule)),
      html('span', { class: 'muted' }, line ? `line ${line.number}` : rule.place),
    );
    row.style.top = `${position * ROW_HEIGHT}px`;
    return row;
  }
}

/** The user's program, with the lines of the current trail marked. */
class Listing {
  constructor(graph, cursor, program) {
    this.graph = graph;
    this.cursor = cursor;
    this.program = program;
    this.lines = page.programs[program].lines.map((text, index) =>
      html('div', { class: 'line', onclick: () => this.visit(index + 1) }, html('span', { class: 'number' }, index + 1), html('code', { class: /^\s*\/[/*]/.test(text) && 'muted' }, text)),
    );
    this.view = html('div', { class: 'listing', tabindex: 0, 'aria-label': 'Source, with the path marked' }, this.lines);
    this.element = panel('source', page.programs[program].name.replace(/.*[\\/]/, ''), [], this.view);
    cursor.listeners.push(() => this.show());
  }

  lineAt(position) {
    const line = this.graph.states[this.cursor.stateAt(position)].line;
    return line?.program === this.program ? line.number : undefined;
  }

  /** Moves to the trail's next visit to a line. */
  visit(number) {
    const size = this.cursor.trail.length + 1;
    const later = Array.from({ length: size }, (_, index) => (this.cursor.position + 1 + index) % size);
    const position = later.find((at) => this.lineAt(at) === number);
    if (position !== undefined) this.cursor.move(position);
  }

  show() {
    const { trail, position } = this.cursor;
    const visits = Array.from({ length: trail.length + 1 }, (_, at) => this.lineAt(at));
    const visited = new Set(visits);
    const current = visits.slice(0, position + 1).findLast(Boolean) ?? visits.find(Boolean);
    const failing = trail === this.graph.route && this.graph.fails ? visits.findLast(Boolean) : undefined;
    this.lines.forEach((line, index) => {
      line.className = classes('line', visited.has(index + 1) && 'visited', index + 1 === failing && 'failing', index + 1 === current && 'current');
    });
    const top = this.lines[current - 1]?.offsetTop ?? this.view.scrollTop;
    if (top < this.view.scrollTop || top > this.view.scrollTop + this.view.clientHeight - 60) this.view.scrollTop = top - this.view.clientHeight / 2;
  }
}
