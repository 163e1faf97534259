// Functions to generate tests for. Only one needs a contract, to keep its list from being empty.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int value;
  struct node *next;
};

struct node *insert(struct node *list, int value) {
  if (list != NULL && list->value < value) {
    list->next = insert(list->next, value);
    return list;
  }
  struct node *first = malloc(sizeof(struct node));
  first->value = value;
  first->next = list;
  return first;
}

struct node *without(struct node *list, int value) {
  if (list == NULL || list->value > value) {
    return list;
  }
  if (list->value == value) {
    struct node *rest = list->next;
    free(list);
    return rest;
  }
  list->next = without(list->next, value);
  return list;
}

int smallest(struct node *x)
//@ rule <k> $ => return a; ...</k> <heap>... list(x)([a] @ A) ...</heap> if isSorted([a] @ A)
{
  return x->value;
}

// The sum may overflow, which the generator reports.
int mean(int a, int b) {
  if ((a + b) % 2 != 0) {
    printf("%d is odd\n", a + b);
  }
  return (a + b) / 2;
}

//@ var A : Seq
