// This program is wrong. The proof fails, and Matchlock finds a list on which the run does too.
#include <stdlib.h>

struct node { int value; struct node *next; };

void dispose(struct node *x)
//@ rule <k> $ => return; ...</k> <heap>... list(x)(A) => . ...</heap>
{
  //@ inv <heap>... list(x)(?A) ...</heap>
  for (; x != NULL; x = x->next)
    free(x);
}

//@ var A : Seq
