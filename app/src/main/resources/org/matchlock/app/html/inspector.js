// The current step: its rule as written, the cells that it changed, the heap, and where one can go from here.

const CONTEXT_PIECES = 4;

class Inspector {
  constructor(graph, cursor) {
    this.graph = graph;
    this.cursor = cursor;
    this.whole = html('input', { type: 'checkbox', onchange: () => this.show() });
    this.title = html('span', { 'aria-live': 'polite' });
    this.body = html('div', { class: 'body', tabindex: 0 });
    const toggle = graph.shape !== 'DERIVATION' && html('label', {}, this.whole, 'Whole state');
    this.element = panel('inspector', this.title, toggle, this.body);
    cursor.listeners.push(() => this.show());
  }

  show() {
    const { graph, cursor } = this;
    const step = graph.steps[cursor.step];
    const rule = step && page.rules[step.rule];
    const mark = graph.states[cursor.state].mark;
    const hadFocus = this.body.contains(document.activeElement);
    this.title.replaceChildren();
    fill(this.title, {}, [
      step ? `Step ${cursor.position}: ${rule.name}` : 'Start',
      rule?.place && html('span', { class: 'muted' }, rule.place),
      mark?.text && html('span', { class: `chip ${mark.tone.toLowerCase()}` }, mark.text),
    ]);
    this.body.replaceChildren();
    fill(this.body, {}, [
      rule?.source && html('pre', { class: 'rule' }, rule.source),
      graph.shape === 'DERIVATION' ? this.conclusion() : this.state(step, mark),
      this.exits(),
    ]);
    if (hadFocus) this.body.focus();
  }

  conclusion(state = this.cursor.state) {
    return html('p', { class: 'formula' }, page.texts[this.graph.cells(state).get('conclusion').pieces[0]]);
  }

  state(step, mark) {
    const before = step ? this.graph.cells(step.from) : undefined;
    const after = this.graph.cells(this.cursor.state);
    const names = [...new Set([...after.keys(), ...(before?.keys() ?? [])])].filter((name) => name !== HEAP && name !== FACTS);
    const isChanged = (name) => String(before.get(name)?.pieces) !== String(after.get(name)?.pieces);
    // Where a branch ends, all of the state matters.
    const whole = this.whole.checked || !before || Boolean(mark?.text);
    const shown = [...names, FACTS].filter((name) => (whole && after.has(name)) || (before && isChanged(name)));
    return [
      step?.condition && html('p', { class: 'taken' }, 'Taken if ', html('code', {}, step.condition)),
      shown.length === 0 && html('p', { class: 'muted' }, 'No cell changes.'),
      html('dl', { class: 'cells' }, shown.map((name) => this.cell(name, before ? before.get(name) : after.get(name), after.get(name), whole))),
      after.has(HEAP) && [html('h4', {}, 'Heap'), drawHeap(after.get(HEAP).pieces)],
    ];
  }

  cell(name, before, after, whole) {
    const parts = difference(before?.pieces ?? [], after?.pieces ?? []);
    const separator = (after ?? before).separator.trim();
    const isNear = (index) => parts.slice(Math.max(0, index - CONTEXT_PIECES), index + CONTEXT_PIECES + 1).some((part) => part.tag !== 'span');
    const content = parts.map(({ tag, piece }, index) => {
      if (!whole && !isNear(index)) return (index === 0 || isNear(index - 1)) && html('span', { class: 'muted' }, '…');
      const joins = separator && index < parts.length - 1 && !(tag === 'del' && parts[index + 1].tag === 'ins');
      return [html(tag, { class: 'piece' }, page.texts[piece]), joins && html('span', { class: 'muted' }, separator)];
    });
    const changed = parts.some((part) => part.tag !== 'span');
    return [html('dt', { class: changed && 'changed' }, name === FACTS ? 'where' : `<${name}>`), html('dd', {}, content)];
  }

  exits() {
    const { graph, cursor } = this;
    const exits = graph.out[cursor.state];
    const isDerivation = graph.shape === 'DERIVATION';
    if (exits.length < (isDerivation ? 1 : 2) && !(graph.shape === 'GRAPH' && exits.length)) return undefined;
    const label = (step) => {
      const { to, condition } = graph.steps[step];
      const detail = isDerivation ? this.conclusion(to).textContent : graph.shape === 'GRAPH' ? `→ #${to}` : condition;
      return [graph.rule(step).name, ' ', html('code', {}, clip(detail, 160))];
    };
    return [html('h4', {}, isDerivation ? 'Premises' : 'Next'), html('div', { class: 'exits' }, exits.map((step) => button(label(step), () => cursor.follow(step))))];
  }
}

/** The pieces of both versions of a cell in order, each with the element that shows whether it stayed, went or came. */
function difference(before, after) {
  const remaining = new Map();
  after.forEach((piece) => remaining.set(piece, (remaining.get(piece) ?? 0) + 1));
  const parts = [];
  let next = after.length - 1;
  const take = (tag) => {
    remaining.set(after[next], remaining.get(after[next]) - 1);
    parts.push({ tag, piece: after[next--] });
  };
  // From the back, since computations change at the front.
  for (let old = before.length - 1; old >= 0; old--) {
    const stays = remaining.get(before[old]) > 0;
    const awaited = (piece) => old > 0 && before.lastIndexOf(piece, old - 1) >= 0;
    while (next >= 0 && after[next] !== before[old] && (stays || !awaited(after[next]))) take('ins');
    if (stays) take('span');
    else parts.push({ tag: 'del', piece: before[old] });
  }
  while (next >= 0) take('ins');
  return parts.reverse();
}
