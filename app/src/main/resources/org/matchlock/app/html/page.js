// Puts the page together: the list of claims, and the chosen one with its evidence.

const TONES = { proved: 'good', holds: 'good', refuted: 'bad', violated: 'bad', vacuous: 'open', unknown: 'open' };
const SIGNS = { good: '✓', bad: '✗', open: '?' };
const SHORT_DETAIL = 6;

const chip = (verdict, text = verdict) => html('span', { class: `chip ${TONES[verdict] ?? 'plain'}` }, text);

function table({ title, head, rows }) {
  const row = ([first, ...rest]) => html('tr', {}, html('th', { scope: 'row' }, first), rest.map((entry) => html('td', { class: entry === 'true' && 'true' }, entry)));
  const headings = head.length > 0 && html('thead', {}, html('tr', {}, head.map((name) => html('th', { scope: 'col' }, name))));
  return html('div', { class: 'table' }, html('table', {}, html('caption', {}, title), headings, html('tbody', {}, rows.map(row))));
}

/** Evidence in words. What is long, or is also in a table, starts folded. */
function detail({ key, heading, text }) {
  const open = !['countermodel', 'valuation'].includes(key) && text.split('\n').length <= SHORT_DETAIL;
  const title = heading.replace(/:$/, '') || key;
  if (open && !text.includes('\n')) return html('p', {}, html('span', { class: 'muted' }, heading), ' ', html('code', {}, text));
  return html('details', { open }, html('summary', {}, open ? title : `${title}, as text`), html('pre', {}, text));
}

/** The words on a failure that is also drawn. */
function explanation(details) {
  const lines = details.map(({ heading, text }) => (heading ? `${heading} ${text.includes('\n') ? `\n${text}`.replaceAll('\n', '\n  ') : text}` : text));
  return html('details', {}, html('summary', {}, 'Explanation, as text'), html('pre', {}, lines.join('\n')));
}

/** Replaces the content of the element by the graph's views. */
function explore(element, data) {
  const graph = new Graph(data);
  const cursor = new Cursor(graph);
  const drawing = graph.shape !== 'RUN' && new Drawing(graph, cursor);
  const steps = new StepList(graph, cursor);
  const inspector = new Inspector(graph, cursor);
  const line = graph.states.find((state) => state.line)?.line;
  const listing = line && new Listing(graph, cursor, line.program);
  element.className = classes('explorer', listing && 'with-source', !drawing && 'linear');
  element.replaceChildren(...[drawing, listing, steps, inspector].filter(Boolean).map((view) => view.element));
  cursor.move(cursor.position);
}

function showItem(main, item) {
  const explorer = html('div');
  const tabs = item.graphs.map((graph, index) => button(graph.title, () => showGraph(index)));
  const showGraph = (index) => {
    tabs.forEach((tab, other) => tab.setAttribute('aria-pressed', String(other === index)));
    explore(explorer, item.graphs[index]);
  };
  const details = item.details.filter(({ key }) => key !== 'valuation');
  const isFailureDrawn = item.graphs.some((graph) => graph.route.length) && details.length > 0;
  main.replaceChildren();
  fill(main, {}, [
    html('div', { class: 'heading' }, html('h2', {}, item.name), chip(item.verdict), html('span', { class: 'muted' }, item.subtitle)),
    item.reason && html('p', { class: 'reason' }, item.reason),
    html('div', { class: 'evidence' }, item.statement && html('pre', { class: 'statement' }, item.statement), item.tables.map(table)),
    item.heap.length > 0 && panel('still', 'Heap', [], drawHeap(item.heap)),
    html('div', { class: 'words' }, isFailureDrawn ? explanation(details) : details.map(detail)),
    tabs.length > 1 && html('div', { class: 'tabs' }, tabs),
    explorer,
  ]);
  if (tabs.length) showGraph(0);
}

function claimList(choose) {
  const entries = page.items.map((item, index) => {
    const tone = TONES[item.verdict];
    const sign = html('span', { class: `sign ${tone}`, 'aria-hidden': 'true' }, SIGNS[tone]);
    return button([sign, html('span', { class: 'name' }, item.name), html('span', { class: 'muted' }, item.verdict)], () => choose(index), item.name);
  });
  const list = html('nav', { 'aria-label': 'Claims' }, entries);
  const focus = (index) => {
    entries[index]?.focus();
    entries[index]?.click();
  };
  const by = (offset) => () => focus(entries.indexOf(document.activeElement) + offset);
  onKeys(list, { ArrowUp: by(-1), ArrowDown: by(1), Home: () => focus(0), End: () => focus(entries.length - 1) });
  return list;
}

function switchTheme() {
  const root = document.documentElement;
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
}

function start() {
  const main = html('main');
  const choose = (index) => {
    [...list.children].forEach((entry, other) => fill(entry, { 'aria-current': String(other === index), tabindex: other === index ? 0 : -1 }, []));
    showItem(main, page.items[index]);
  };
  const list = claimList(choose);
  const many = page.items.length > 1;
  const totals = [...Map.groupBy(page.items, (item) => item.verdict)].map(([verdict, items]) => chip(verdict, `${items.length} ${verdict}`));
  const keys = html('span', { class: 'muted keys' }, 'Tab to a panel, arrows to move, Enter to fold, / to find');
  document.title = `${page.title} – Matchlock`;
  fill(document.body, {}, [
    html('header', { class: 'bar' }, html('strong', {}, 'Matchlock'), html('h1', {}, page.title), many && totals, keys, button('Light / dark', switchTheme)),
    html('div', { class: 'columns' }, many && list, main),
  ]);
  document.addEventListener('keydown', (event) => {
    const finder = main.querySelector('input[type=search]');
    if (event.key === '/' && finder && event.target !== finder) {
      event.preventDefault();
      finder.focus();
    }
  });
  if (page.items.length) choose(Math.max(0, page.items.findIndex((item) => item.verdict !== 'proved')));
  else main.append(html('p', {}, 'There are no claims.'));
}

start();
