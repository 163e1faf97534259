#include <stdio.h>
#include <stdlib.h>
#define LIMIT 10

struct listNode { int val; struct listNode *next; };

void push(struct listNode *x, int v);

int drain(struct listNode *x, int n)
/*@ rule <k> $ => return ?r; ...</k> <heap>... list(x)(A) => . ...</heap>
         <out>... . => A </out> if n >= 0 /\ ~(n = len(A) * 2) */
{
  struct listNode *y;
  //@ inv <heap>... list(x)(?B) ...</heap> <out>... ?C </out> /\ A = ?C @ ?B
  while (x && !(n < 0)) {
    y = x->next;
    printf("%d ", x->val);
    free(x);
    x = y;
  }
  return n > LIMIT ? n / 2 : n % 3;
}

int main() {
  struct listNode *p = (struct listNode *) malloc(sizeof(struct listNode));
  //@ assume <in> [5, 1] </in> <out> . </out>
  scanf("%d", &(p->val));
  p->next = NULL;
  for (int i = 0; i < 2; i++) { if (i) break; else p->val += i; }
  //@ assert <heap> p |-> [?v, 0] </heap> /\ ?v = 5
  return drain(p, 0);
}

//@ var A, B, C : Seq
//@ var r, v : Int
