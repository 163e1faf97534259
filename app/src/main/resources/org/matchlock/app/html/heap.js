// Draws a heap as boxes and arrows: variables on the left, and what they lead to further right.

const WORD_HEIGHT = 22;
const HEAP_GAP = { across: 56, down: 14 };

function drawHeap(numbers) {
  const boxes = numbers.map((number) => ({ ...page.boxes[number] }));
  // An abstraction at zero is empty, and every null would point to it.
  const targets = boxes.filter((box) => box.address && !(box.kind === 'REGION' && box.address === '0'));
  const byAddress = new Map(targets.map((box) => [box.address, box]));
  for (const box of boxes) {
    box.heading = box.kind === 'REGION' ? `${box.title} ${box.address}` : box.title || box.address;
    box.targets = box.fields.map((field) => byAddress.get(field));
    box.width = Math.max(48, 22 + LETTER * Math.min(26, Math.max(box.heading.length, ...box.fields.map((field) => field.length))));
    box.height = WORD_HEIGHT * (box.kind === 'NAME' ? 1 : 1 + box.fields.length);
  }
  const { width, height } = placeBoxes(heapColumns(boxes));
  const lanes = new Map();
  const label = boxes.map((box) => `${box.heading}: ${box.fields.join(', ')}`).join('; ');
  return html(
    'div',
    { class: 'heap', tabindex: 0 },
    svg('svg', { width, height, role: 'img', 'aria-label': `Heap. ${label}` }, svg('defs', {}, arrowhead('to-heap')), boxes.map(heapBox), boxes.map((box) => pointers(box, lanes))),
  );
}

/** Each box stands right of the first one that points to it. Chains are followed before variables that join them midway. */
function heapColumns(boxes) {
  const names = boxes.filter((box) => box.kind === 'NAME');
  const others = boxes.filter((box) => box.kind !== 'NAME');
  const pointedTo = new Set(others.flatMap((box) => box.targets));
  const columns = [names];
  for (const start of [...others.filter((box) => !pointedTo.has(box)), ...others]) {
    for (let wave = [start], column = 1; wave.length; column++) {
      wave = [...new Set(wave)].filter((box) => box && !box.column);
      for (const box of wave) {
        box.column = column;
        (columns[column] ??= []).push(box);
      }
      wave = wave.flatMap((box) => box.targets);
    }
  }
  return columns.filter((column) => column.length);
}

function placeBoxes(columns) {
  let [x, height] = [HEAP_GAP.down, 0];
  for (const column of columns) {
    let y = HEAP_GAP.down;
    for (const box of column) {
      Object.assign(box, { x, y: Math.max(y, box.level ?? 0) });
      box.targets.forEach((target) => target && box.kind !== 'NAME' && (target.level ??= box.y));
      y = box.y + box.height + HEAP_GAP.down;
    }
    x += Math.max(...column.map((box) => box.width)) + HEAP_GAP.across;
    height = Math.max(height, y);
  }
  return { width: x, height: height + 20 };
}

function heapBox(box) {
  const word = (text, row, kind) => svg('text', { x: 8, y: row * WORD_HEIGHT + 15, class: kind }, clip(text, 26), svg('title', {}, text));
  const rule = (row) => svg('path', { d: `M0 ${row * WORD_HEIGHT}h${box.width}` });
  return svg(
    'g',
    { class: `cell ${box.kind.toLowerCase()}`, transform: `translate(${box.x} ${box.y})` },
    svg('rect', { width: box.width, height: box.height, rx: box.kind === 'NODE' ? 3 : 11 }),
    word(box.heading, 0, 'address'),
    box.kind !== 'NAME' && box.fields.map((field, index) => [rule(index + 1), word(field, index + 1)]),
  );
}

/** The lanes keep apart the detours to different boxes. */
function pointers(box, lanes) {
  return box.targets.map((target, index) => {
    if (!target) return undefined;
    const [x, y] = [box.x + box.width, box.y + WORD_HEIGHT * (box.kind === 'NAME' ? 0.5 : index + 1.5)];
    const [endX, endY] = [target.x, target.y + WORD_HEIGHT / 2];
    const isDirect = target.column === (box.column ?? 0) + 1;
    if (!isDirect && !lanes.has(target)) lanes.set(target, lanes.size % 4);
    const under = Math.max(box.y + box.height, target.y + target.height) + 6 + 6 * lanes.get(target);
    const reach = HEAP_GAP.across / 2;
    // A pointer that does not go to the next column passes beneath the boxes.
    const d =
      isDirect
        ? `M${x} ${y}C${x + reach} ${y} ${endX - reach} ${endY} ${endX} ${endY}`
        : `M${x} ${y}C${x + reach} ${y} ${x + reach} ${under} ${x + (endX > x ? 1.5 * reach : 0)} ${under}` +
          `H${endX - (endX > x ? 1.5 * reach : 0)}C${endX - reach} ${under} ${endX - reach} ${endY} ${endX} ${endY}`;
    return [svg('circle', { cx: x, cy: y, r: 2.5, class: 'tail' }), svg('path', { d, class: 'pointer', 'marker-end': 'url(#to-heap)' })];
  });
}
