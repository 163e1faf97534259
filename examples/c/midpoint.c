// Both functions are right for unbounded integers. With --overflow, only the second is.

int naive_midpoint(int low, int high)
//@ rule <k> $ => return (low + high) / 2; ...</k> if 0 <= low /\ low <= high
{
  return (low + high) / 2;
}

int midpoint(int low, int high)
//@ rule <k> $ => return (low + high) / 2; ...</k> if 0 <= low /\ low <= high
{
  return low + (high - low) / 2;
}
