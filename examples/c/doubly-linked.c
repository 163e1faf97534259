// A doubly linked list that is walked and changed at both ends.
#include <stdio.h>
#include <stdlib.h>

//@ include "doubly-linked.mlt"
//@ var A, B : Seq
//@ var f, l : Int

struct node { int value; struct node *previous, *next; };
struct list { struct node *first, *last; };

void push_front(struct list *d, int v)
/*@ rule <k> $ => return; ...</k>
         <heap>... d |-> [f, l], dlseg(f, 0, 0, l)(A) => d |-> [?f, ?l], dlseg(?f, 0, 0, ?l)([v] @ A) ...</heap> */
{
  struct node *added = malloc(sizeof *added);
  added->value = v;
  added->previous = NULL;
  added->next = d->first;
  if (d->first)
    d->first->previous = added;
  else
    d->last = added;
  d->first = added;
}

int pop_back(struct list *d)
/*@ rule <k> $ => return v; ...</k>
         <heap>... d |-> [f, l], dlseg(f, 0, 0, l)(A @ [v]) => d |-> [?f, ?l], dlseg(?f, 0, 0, ?l)(A) ...</heap> */
{
  struct node *back = d->last;
  int v = back->value;
  d->last = back->previous;
  if (d->last)
    d->last->next = NULL;
  else
    d->first = NULL;
  free(back);
  return v;
}

void print_backward(struct list *d)
/*@ rule <k> $ => return; ...</k>
         <heap>... d |-> [f, l], dlseg(f, 0, 0, l)(A) ...</heap> <out>... . => rev(A) </out> */
{
  /*@ inv <heap>... dlseg(f, 0, ?f, p)(?A), dlseg(?f, p, 0, l)(?B) ...</heap> <out>... rev(?B) </out>
          /\ A = ?A @ ?B */
  for (struct node *p = d->last; p; p = p->previous)
    printf("%d\n", p->value);
}
