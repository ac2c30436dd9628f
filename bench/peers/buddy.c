/* Builds a diagram with BuDDy from postfix code on standard input, and prints milliseconds, nodes and models. */
#include <bdd.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int argc, char **argv) {
  static BDD stack[256];
  struct timespec start, end;
  char word[16];
  int top = 0;
  if (argc < 2) return 1;
  clock_gettime(CLOCK_MONOTONIC, &start);
  bdd_init(1000000, 100000);
  bdd_setmaxincrease(10000000);
  bdd_gbc_hook(NULL);
  bdd_setvarnum(atoi(argv[1]));
  while (scanf("%15s", word) == 1) {
    if (word[0] == 'x') {
      stack[top++] = bdd_ithvar(atoi(word + 1));
      continue;
    }
    BDD right = stack[--top], left = word[0] == '~' ? bddtrue : stack[--top];
    int connective = word[0] == '&' ? bddop_and : word[0] == '|' ? bddop_or : bddop_imp;
    stack[top++] = bdd_addref(word[0] == '~' ? bdd_not(right) : bdd_apply(left, right, connective));
    bdd_delref(left);
    bdd_delref(right);
  }
  double models = bdd_satcount(stack[0]);
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%f %d %.0f\n", (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6, bdd_nodecount(stack[0]), models);
  return 0;
}
