// Places the segments of a graph in rows, each as near below its parent as its neighbours allow.

/** The rows of the segments that no fold hides. Each gets a row, and an x in columns. */
function arrange(root, folded, isTree) {
  const rows = [];
  root.x = 0;
  for (let row = [root]; row.length; ) {
    row.forEach((segment) => (segment.row = rows.length));
    rows.push(row);
    const families = row.filter((segment) => !folded.has(segment) && segment.children.length);
    row = families.flatMap((segment) => segment.children);
    // In a graph the first parents get most of the children, so rows that followed them would drift left.
    if (isTree) spread(families);
    else row.forEach((segment, index, all) => (segment.x = index - (all.length - 1) / 2));
  }
  return rows;
}

/** Families that would overlap are pooled, and a pool is centred on what its members wish for. */
function spread(families) {
  const pools = [];
  for (const parent of families) {
    const size = parent.children.length;
    let pool = { members: [...parent.children], wishes: size * (parent.x - (size - 1) / 2) };
    while (pools.length && leftEnd(pools.at(-1)) + pools.at(-1).members.length > leftEnd(pool)) {
      const before = pools.pop();
      before.wishes += pool.wishes - pool.members.length * before.members.length;
      pool.members.forEach((member) => before.members.push(member));
      pool = before;
    }
    pools.push(pool);
  }
  for (const pool of pools) pool.members.forEach((member, index) => (member.x = leftEnd(pool) + index));
}

const leftEnd = (pool) => pool.wishes / pool.members.length;

/** The segments to fold at first, so that about so many show, and the whole marked run. */
function foldedAtFirst(graph, budget) {
  const folded = new Set(graph.segments.filter((segment) => segment.children.length));
  let shown = 1;
  for (let row = [graph.segments[0]]; ; ) {
    const next = row.flatMap((segment) => segment.children);
    shown += next.length;
    if (!next.length || (shown > budget && row[0].parent)) break;
    row.forEach((segment) => folded.delete(segment));
    row = next;
  }
  for (const segment of new Set([...graph.routeStates].map((state) => graph.segmentOf[state]))) unfoldAbove(segment, folded);
  return folded;
}

/** Whether that changed anything. */
function unfoldAbove(segment, folded) {
  const before = folded.size;
  for (let above = segment.parent; above && folded.size; above = above.parent) folded.delete(above);
  return folded.size < before;
}
