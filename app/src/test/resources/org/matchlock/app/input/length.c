// The length of a list.
#include <stdlib.h>

struct listNode { int val; struct listNode *next; };

int length(struct listNode *x)
//@ rule <k> $ => return len(A); ...</k> <heap>... list(x)(A) ...</heap>
{
  int rest;
  if (x == NULL) return 0;
  rest = length(x->next);
  /* One more than the rest. */
  return rest - -1;
}

//@ var A : Seq
