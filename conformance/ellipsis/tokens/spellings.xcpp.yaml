dialect: ellipsis
level: published
cases:
  - name: the neutral introducer in C
    rules: [spell.directive]
    input: |
      ⎔ define A 1
        ⎔define B 2
      A B
    expected: '1 2'
  - name: a discarded line
    rules: [spell.directive]
    input: |
      a
      ⎔⎔ it's /* gone
      b /* c */
    expected: 'a b'
  - name: comparisons
    rules: [spell.operator]
    input: |
      #if 1 ≤ 1 ∧ 2 ≥ 1 ∧ 1 ≠ 2 ∧ 3 ≡ 3 ∧ ¬0 ∧ (0 ∨ 1) ∧ ¬(1 ∧ 0) ∧ ¬(2 ≤ 1)
      yes
      #endif
    expected: 'yes'
  - name: arithmetic
    rules: [spell.operator, builtin.evaluate]
    input: '__EVALUATE__(7 × 6 ∕ 2 − 1) __EVALUATE__(1 ◀ 4 ▶ 1) __EVALUATE__(6 ∩ 3 ∪ 8) __EVALUATE__(∁1 ∩ 7)'
    expected: '20 8 10 6'
  - name: the ellipsis and the join
    rules: [spell.operator]
    input: |
      #define F(a, …) a ⨝ _t __VA_ARGS__
      F(size, x, y)
    expected: 'size_t x, y'
  - name: C output is ASCII
    rules: [spell.output]
    level: decided
    input: '⟦nodiscard⟧ a ≤ b ∨ c − −d "≤"'
    expected: '[[nodiscard]] a <= b || c - -d "≤"'
  - name: respelled operators do not join
    rules: [spell.output]
    level: decided
    input: '−−x'
    expected: '- - x'
  - name: a directive for a later preprocessor
    rules: [spell.output]
    level: decided
    compare: lines
    input: |
      #define N 3
      %%define SIZE N
    expected: |
      #define SIZE 3
  - name: text keeps its operators
    rules: [spell.output]
    level: decided
    compare: exact
    files:
      a.txt: |
        ⎔define A 1
        A ≤ 2 … %%
    input: '#include "a.txt"'
    expected: |
      1 ≤ 2 … %%
