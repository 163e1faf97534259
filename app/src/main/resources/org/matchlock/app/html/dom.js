// Builds elements. Text only ever becomes text nodes, so nothing that a user wrote is read as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const classes = (...names) => names.filter(Boolean).join(' ');

const button = (label, action, title) => html('button', { type: 'button', onclick: action, title }, label);

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const clip = (text, width) => (text.length > width ? text.slice(0, width - 1) + '…' : text);

/** A titled panel. The tools stand beside the title. */
const panel = (kind, title, tools, ...content) =>
  html('section', { class: `panel ${kind}` }, html('header', {}, html('h3', {}, title), tools), content);

/** An arrowhead that paths can name. */
const arrowhead = (id) =>
  svg(
    'marker',
    { id, class: id, viewBox: '0 0 8 8', refX: 7, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: 'userSpaceOnUse', orient: 'auto' },
    svg('path', { d: 'M0 .5L8 4L0 7.5z' }),
  );

/** Runs the action that a table gives for a key, in place of the browser's. */
function onKeys(element, actions) {
  element.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (action && !event.ctrlKey && !event.altKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
}
