// A queue with constant-time operations, specified by an abstraction of its own.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

//@ include "queue.mlt"
//@ var A : Seq

typedef struct node { int value; struct node *next; } Node;
typedef struct { Node *first, *last; } Queue;

Queue *create(void)
//@ rule <k> $ => return ?q; ...</k> <heap>... . => queue(?q)([]) ...</heap>
{
  Queue *q = malloc(sizeof *q);
  q->first = q->last = NULL;
  return q;
}

bool is_empty(Queue *q)
//@ rule <k> $ => return ?empty; ...</k> <heap>... queue(q)(A) ...</heap> if ?empty != 0 <==> A = []
{
  bool empty = q->last == NULL;
  return empty;
}

void enqueue(Queue *q, int v)
//@ rule <k> $ => return; ...</k> <heap>... queue(q)(A => A @ [v]) ...</heap>
{
  Node *added = malloc(sizeof *added);
  added->value = v;
  added->next = NULL;
  if (q->last)
    q->last->next = added;
  else
    q->first = added;
  q->last = added;
}

int dequeue(Queue *q)
//@ rule <k> $ => return v; ...</k> <heap>... queue(q)([v] @ A => A) ...</heap>
{
  Node *front = q->first;
  int v = front->value;
  q->first = front->next;
  if (!q->first)
    q->last = NULL;
  free(front);
  return v;
}

int main(void)
{
  Queue *q = create();
  for (int i = 1; i <= 3; i++)
    enqueue(q, i * i);
  while (!is_empty(q))
    printf("%d\n", dequeue(q));
  free(q);
  //@ assert <heap> . </heap> <out> [1, 4, 9] </out>
  return 0;
}
