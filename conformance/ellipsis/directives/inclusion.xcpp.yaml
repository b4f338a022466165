dialect: ellipsis
level: published
cases:
  - name: only the directives
    rules: [include.variants]
    files:
      a.h: |
        #define A 1
        text
    input: |
      #include_directives "a.h"
      A
    expected: '1'
  - name: the whole source
    rules: [include.variants]
    files:
      a.h: |
        #define A 1
        text
    input: |
      #include_source "a.h"
      A
    expected: 'text 1'
  - name: include_source does not expand its line
    rules: [include.variants]
    files:
      a.h: |
        #define A 1
        text
    input: |
      #define H "a.h"
      #include_source H
    error: {code: XC6003}
  - name: include_directives does not expand its line
    rules: [include.variants]
    files:
      a.h: |
        #define A 1
        text
    input: |
      #define H "a.h"
      #include_directives H
    error: {code: XC6003}
  - name: embed_resource does not expand its line
    rules: [include.variants]
    files:
      d.bin: 'ABCD'
    input: |
      #define limit other
      #embed_resource "d.bin" limit(2)
    expected: '65, 66'
  - name: dropped text is not expanded
    rules: [include.muted]
    level: decided
    files:
      a.h: |
        #define A 1
        text
      b.h: |
        __INCREMENT__(c)
        #include "a.h"
        #pragma x
        #embed "a.h"
    input: |
      #include_directives "b.h"
      __INSTANT__(c) A
    expected: '0 1'
  - name: angle brackets
    rules: [include.name]
    files:
      l.h: |
        a
        b
        c
    input: |
      #include "./"
      #include ⟨l.h⟩
      #include 〈l.h〉
    expected: 'a b c a b c'
  - name: empty names
    rules: [include.name]
    input: |
      #include ""
      #include <>
      #include ⟨ ⟩
      x
    expected: 'x'
  - name: a directory extends the path
    rules: [include.name]
    files:
      sub/s.h: |
        found
    input: |
      #include "sub/"
      #include ⟨s.h⟩
    expected: 'found'
  - name: a directory is relative to its file
    rules: [include.directory]
    level: decided
    files:
      sub/setup.h: |
        #include "lib/"
      sub/lib/s.h: |
        inner
      lib/s.h: |
        outer
    input: |
      #include "sub/setup.h"
      #include <s.h>
    expected: 'inner'
  - name: directories are searched in order
    rules: [include.directory]
    level: decided
    files:
      one/s.h: |
        first
      one/two/s.h: |
        second
      one/two/t.h: |
        nested
    input: |
      #include "one/"
      #include <two/>
      #include <s.h>
      #include <t.h>
    expected: 'first nested'
  - name: a prefix binds for the file
    rules: [include.affix, directive.bind]
    files:
      t.h: |
        T v;
    input: |
      #include_source "t.h" __prefix__(bind T long)
      T
    expected: 'long v; T'
  - name: several prefixes
    rules: [include.affix]
    files:
      t.h: |
        T v;
    input: |
      #include_source "t.h" __prefix__(bind T long) __prefix__(define v w)
      T v
    expected: 'long w; T w'
  - name: a suffix runs afterwards
    rules: [include.affix]
    files:
      t.h: |
        T v;
    input: |
      #include_source "t.h" __suffix__(define T int)
      T
    expected: 'T v; int'
  - name: plain include expands its attributes
    rules: [include.affix]
    files:
      t.h: |
        T v;
    input: |
      #define U T
      #include "t.h" __prefix__(bind U long)
    expected: 'long v;'
  - name: plain include passes a variadic definition on
    rules: [include.affix]
    files:
      f.h: |
        F(1, 2)
    input: |
      #include "f.h" __prefix__(bind F(...) [__VA_ARGS__])
    expected: '[1, 2]'
  - name: a prefix of an empty name
    rules: [include.affix, include.name]
    input: |
      #include_source "" __prefix__(define A 1)
      A
    expected: '1'
  - name: a length in lines
    rules: [include.range]
    files:
      l.h: |
        a
        b
        c
    input: '#include "l.h" __length__(2)'
    expected: 'a b'
  - name: an offset in lines
    rules: [include.range]
    files:
      l.h: |
        a
        b
        c
    input: '#include "l.h" __offset__(2)'
    expected: 'c'
  - name: an offset in bytes
    rules: [include.range]
    files:
      d.bin: 'ABCD'
    input: '#embed "d.bin" __offset__(3)'
    expected: '68'
  - name: a length in bytes
    rules: [include.range]
    files:
      d.bin: 'ABCD'
    input: '#embed "d.bin" __length__(1)'
    expected: '65'
  - name: the offset applies first
    rules: [include.attribute]
    level: decided
    files:
      l.h: |
        a
        b
        c
    input: '#include "l.h" limit(1) offset(3 - 2)'
    expected: 'b'
  - name: an offset past the end
    rules: [include.attribute]
    level: decided
    files:
      l.h: |
        a
        b
        c
      d.bin: 'ABCD'
    input: |
      #include "l.h" offset(9)
      #embed "d.bin" offset(9) if_empty(none)
    expected: 'none'
  - name: lines keep their numbers
    rules: [include.attribute]
    level: decided
    files:
      n.h: |
        /* never closed

        __LINE__
    input: '#include "n.h" offset(2)'
    expected: '3'
  - name: a suffix sees the bindings of a prefix
    rules: [include.attribute]
    level: decided
    input: |
      #include_source "" suffix(expand define B A) prefix(bind A 1) prefix(gather A 2)
      A B
    expected: 'A 1 2'
  - name: an unknown attribute
    rules: [include.attribute]
    level: decided
    files:
      l.h: |
        a
        b
        c
    input: '#include "l.h" colour(red)'
    error: {code: XC6003}
  - name: two lengths
    rules: [include.attribute]
    level: decided
    files:
      l.h: |
        a
        b
        c
    input: '#include "l.h" limit(1) length(1)'
    error: {code: XC6003}
  - name: a thousand levels
    rules: [include.recursion, builtin.depth]
    level: decided
    files:
      sub/r.h: |
        #if __INCLUDE_DEPTH__ < 1000
        # expand include_directives __FILE__
        #else
        # expand define DEEPEST __INCLUDE_DEPTH__
        #endif
    input: |
      #include_directives "sub/r.h"
      DEEPEST
    expected: '1000'
  - name: the Fibonacci numbers that fit in 64 bits
    rules: [include.recursion, directive.gather, directive.bind-scope, builtin.evaluate-form]
    level: decided
    files:
      fibonacci.h: |
        #ifndef ALL
        # bind A() 0U
        # bind B() 1U
        # bind ALL() 0U, 1U
        # expand include_directives __FILE__
        __NARGS__(ALL()): ALL()
        #elif B() ≤ -1U - A()
        # undef SUM
        # expand bind SUM() __EVALUATE__(A() + B())
        # expand gather ALL , SUM()
        # undef A
        # expand bind A() B()
        # undef B
        # expand bind B() SUM()
        # expand include_directives __FILE__
        #endif
    input: |
      #include "fibonacci.h"
      ALL()
    expected: |
      94:
      0U, 1U, 1U, 2U, 3U, 5U, 8U, 13U, 21U, 34U, 55U, 89U, 144U, 233U, 377U, 610U, 987U, 1597U,
      2584U, 4181U, 6765U, 10946U, 17711U, 28657U, 46368U, 75025U, 121393U, 196418U, 317811U,
      514229U, 832040U, 1346269U, 2178309U, 3524578U, 5702887U, 9227465U, 14930352U, 24157817U,
      39088169U, 63245986U, 102334155U, 165580141U, 267914296U, 433494437U, 701408733U,
      1134903170U, 1836311903U, 2971215073U, 4807526976U, 7778742049U, 12586269025U,
      20365011074U, 32951280099U, 53316291173U, 86267571272U, 139583862445U, 225851433717U,
      365435296162U, 591286729879U, 956722026041U, 1548008755920U, 2504730781961U,
      4052739537881U, 6557470319842U, 10610209857723U, 17167680177565U, 27777890035288U,
      44945570212853U, 72723460248141U, 117669030460994U, 190392490709135U, 308061521170129U,
      498454011879264U, 806515533049393U, 1304969544928657U, 2111485077978050U,
      3416454622906707U, 5527939700884757U, 8944394323791464U, 14472334024676221U,
      23416728348467685U, 37889062373143906U, 61305790721611591U, 99194853094755497U,
      160500643816367088U, 259695496911122585U, 420196140727489673U, 679891637638612258U,
      1100087778366101931U, 1779979416004714189U, 2880067194370816120U, 4660046610375530309U,
      7540113804746346429U, 12200160415121876738U
      ALL()
