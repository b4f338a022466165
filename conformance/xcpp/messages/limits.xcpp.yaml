# Translations that would not end, and large ones that must.
cases:
  - name: endless recursion is an error
    rules: [error.limits]
    level: extension
    input: |
      @def int k = k+1
      k
    error: {code: XC5001}

  - name: assertfails does not catch a limit
    rules: [error.limits, assert.fails-recovery]
    level: extension
    input: |
      @def m = m
      @assertfails(m)
    error: {code: XC5001}

  - name: an endless loop is an error
    rules: [error.limits, while.syntax]
    level: extension
    input: |
      @while (true) {}
    error: {code: XC5002}

  - name: a string that doubles without end is an error
    rules: [error.limits, while.syntax, let.compound]
    level: extension
    input: |
      @let string s = "0123456789"
      @while (true) {@let s += @str(s)}
    error: {code: XC5003}

  - name: a recursion may be a thousand deep
    rules: [error.limits]
    level: extension
    input: |
      @def int sum(int n) = @if (n == 0) {0} @else {n + sum(n-1)}
      sum(1000)
    expected: |
      500500

  - name: a loop may have ten thousand iterations
    rules: [error.limits, while.syntax]
    level: extension
    input: |
      @let int i = 0
      @while (i < 10000) {@let i = i+1}
      i
    expected: |
      10000

  - name: a loop of ten thousand iterations may have a long body
    rules: [error.limits, while.syntax, function.len]
    level: extension
    input: |
      @let int i = 10000
      @(len(@str(@while (i < 20000) {i,i,i,i,i,i,i,i,i,i,i,i,@let i = i+1})))
    expected: |
      720000

  - name: a macro that wraps its own name is endless
    rules: [error.limits]
    level: extension
    input: |-
      @def max(a, b) = std::max(a, b)
      max(1, 2)
    error: {code: XC5001}
    says: ["without end"]

  - name: a for may have ten thousand items
    rules: [error.limits, for.expand-first, let.compound]
    level: extension
    input: |
      @let int i = 0
      @let int sum = 0
      @for (n in [@while (i < 10000) {i,@let i += 1}]) {@let sum += n}
      sum
    expected: |
      49995000

  - name: ten thousand lines of raw strings may be indented
    rules: [error.limits, layout.indent-amount, loop.join, function.len]
    level: extension
    input: |
      @let int i = 0
      @def table =
      {
          x
            @while (i < 10000)
            {
                R"(row)"
                @let i = i+1
            }
      }
      @(len(@str(table)))
    expected: |
      110001
