// Figure 2 of "Matching Logic" (Roşu, 2017): read n integers, and print them in reverse.
#include <stdio.h>
#include <stdlib.h>

struct listNode { int val; struct listNode *next; };

void list_read_write(int n)
/*@ rule <k> $ => return; ...</k> <in> A => . ...</in> <out>... . => rev(A) </out>
    if n = len(A) */
{
  int i = 0;
  struct listNode *x = 0;
  /*@ inv <in> ?B ...</in> <heap>... list(x)(?A) ...</heap>
          /\ len(?B) = n - i /\ i <= n /\ A = rev(?A) @ ?B */
  while (i < n) {
    struct listNode *y = x;
    x = (struct listNode *) malloc(sizeof(struct listNode));
    scanf("%d", &(x->val));
    x->next = y;
    i += 1;
  }
  //@ inv <out>... ?A </out> <heap>... list(x)(?B) ...</heap> /\ rev(A) = ?A @ ?B
  while (x) {
    struct listNode *y = x->next;
    printf("%d ", x->val);
    free(x);
    x = y;
  }
}

//@ var A, B : Seq
