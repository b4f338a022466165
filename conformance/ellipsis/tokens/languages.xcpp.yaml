dialect: ellipsis
level: published
cases:
  - name: text has no comments
    rules: [language.text]
    compare: lines
    files:
      a.txt: |
        ⎔define A 1
        A /* A */ x://A
    input: '#include "a.txt"'
    expected: |
      1 /* 1 */ x://1
  - name: a hash starts no directive in text
    rules: [language.text]
    compare: lines
    files:
      a.txt: |
        #define A 1
        A
    input: '#include "a.txt"'
    expected: |
      #define A 1
      A
  - name: apostrophes delimit nothing in text
    rules: [language.text]
    compare: lines
    files:
      a.txt: |
        ⎔define A 1
        'A' and A's
    input: '#include "a.txt"'
    expected: |
      '1' and 1's
  - name: strings are not expanded in text
    rules: [language.text]
    files:
      a.txt: |
        ⎔ define WHO Ada
        hi WHO "WHO"
    input: '#include "a.txt"'
    expected: 'hi Ada "WHO"'
  - name: a conditional in text
    rules: [language.text, spell.directive]
    files:
      a.text: |
        ⎔if 2 ≥ 3
        no
        ⎔else
        yes
        ⎔endif
    input: '#include "a.text"'
    expected: 'yes'
  - name: an HTML directive
    rules: [language.html]
    files:
      a.html: |
        <!--# define T Home -->
        <h1>T</h1>
    input: '#include "a.html"'
    expected: '<h1>Home</h1>'
  - name: an HTML conditional
    rules: [language.html]
    files:
      a.html: |
        <!--#if 0-->
        no
        <!--#else-->
        yes
        <!--#endif-->
    input: '#include "a.html"'
    expected: 'yes'
  - name: an ordinary HTML comment is text
    rules: [language.html, spell.directive]
    files:
      a.html: |
        ⎔define A 1
        <!-- A -->
    input: '#include "a.html"'
    expected: '<!-- 1 -->'
  - name: the HTML form is no directive in plain text
    rules: [language.text]
    files:
      a.txt: |
        <!--# error no -->
    input: '#include "a.txt"'
    expected: '<!--# error no -->'
  - name: Markdown takes the HTML form
    rules: [language.choice]
    level: decided
    compare: exact
    files:
      a.md: |
        <!--# define T Home -->
        # T
    input: '#include "a.md"'
    expected: |
      # Home
  - name: an unknown suffix has the language of its includer
    rules: [language.choice]
    level: decided
    compare: lines
    files:
      a.inc: |
        #define B 1
        B
      a.txt: |
        ⎔include "a.inc"
    input: |
      #include "a.inc"
      #include "a.txt"
    expected: |
      1
      #define 1 1
      1
  - name: text keeps its layout
    rules: [language.layout]
    level: decided
    compare: exact
    files:
      a.txt: |
        ⎔define A 1
        a  A	.

           A \
        b
    input: '#include "a.txt"'
    expected: |
      a  1	.

         1 \
      b
  - name: text lets tokens touch
    rules: [language.layout]
    level: decided
    compare: exact
    files:
      a.txt: |
        ⎔define F(x) x
        F(un)F(done)
    input: '#include "a.txt"'
    expected: |
      undone
  - name: a backslash continues a directive in text
    rules: [language.layout]
    level: decided
    compare: exact
    files:
      a.txt: |
        ⎔define A one \
        two
        A
    input: '#include "a.txt"'
    expected: |
      one two
  - name: an HTML directive spans lines and text follows it
    rules: [language.layout]
    level: decided
    compare: exact
    files:
      a.html: |
        <!--# define A
          1 --><p>A</p>
    input: '#include "a.html"'
    expected: |
      <p>1</p>
  - name: an HTML directive that is never closed
    rules: [language.layout]
    level: decided
    files:
      a.html: |
        <!--# define A 1
    input: '#include "a.html"'
    error: {code: XC8001}
  - name: a hash that is no operator stays in a body of HTML
    rules: [language.hash]
    level: decided
    files:
      a.html: |
        <!--#define LINK(x) <a href=#top title=#x>x&#160;</a> -->
        LINK(up)
    input: '#include "a.html"'
    expected: '<a href=#top title="up">up&#160;</a>'
    compare: lines
  - name: hashes at either end of a body of text
    rules: [language.hash]
    level: decided
    files:
      a.md: |
        ⎔define SECTION(x) ### x ##
        ⎔define JOINED(x) x ## s
        SECTION(JOINED(Use))
    input: '#include "a.md"'
    expected: '### Uses ##'
    compare: lines
  - name: a hash that is no operator is still an error in C
    rules: [language.hash]
    level: decided
    input: '#define LINK(x) #top'
    error: {code: XC6102}
  - name: an included text whose lines end in CR
    rules: [language.layout, include.range]
    level: decided
    files:
      a.txt: "left out\r⎔define A 1\rA __LINE__\r"
    input: '#include "a.txt" offset(1)'
    expected: '1 3'
