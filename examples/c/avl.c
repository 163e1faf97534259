// Insertion into an AVL tree keeps it ordered and balanced, and adds exactly one value.
#include <stdlib.h>

//@ var T : Tree

typedef struct avl { int key, levels; struct avl *low, *high; } *Avl;

int levels(Avl t)
//@ rule <k> $ => return height(T); ...</k> <heap>... htree(t)(T) ...</heap> if isHeightTree(heights(T))
{
  return t ? t->levels : 0;
}

// Functions without a contract are executed at each call.
Avl join(Avl low, Avl t, Avl high)
{
  int a = levels(low), b = levels(high);
  t->low = low;
  t->high = high;
  t->levels = 1 + (a < b ? b : a);
  return t;
}

Avl rebalance(Avl low, Avl t, Avl high)
{
  int lean = levels(high) - levels(low);
  if (lean > 1) {
    Avl inner = high->low, outer = high->high;
    if (levels(inner) <= levels(outer))
      return join(join(low, t, inner), high, outer);
    Avl left = inner->low, right = inner->high;
    left = join(low, t, left);
    return join(left, inner, join(right, high, outer));
  }
  if (lean < -1) {
    Avl inner = low->high, outer = low->low;
    if (levels(inner) <= levels(outer))
      return join(outer, low, join(inner, t, high));
    Avl left = inner->low, right = inner->high;
    left = join(outer, low, left);
    return join(left, inner, join(right, t, high));
  }
  return join(low, t, high);
}

Avl add(Avl t, int key)
/*@ rule <k> $ => return ?t; ...</k> <heap>... htree(t)(T) => htree(?t)(?T) ...</heap>
    if isAvl(T) /\ isAvl(?T) /\ tree2mset(values(?T)) = tree2mset(values(T)) U {key}
       /\ height(T) <= height(?T) /\ height(?T) <= height(T) + 1 */
{
  if (!t) {
    t = malloc(sizeof *t);
    t->key = key;
    return join(NULL, t, NULL);
  }
  Avl low = t->low, high = t->high;
  if (key < t->key)
    low = add(low, key);
  else
    high = add(high, key);
  return rebalance(low, t, high);
}
