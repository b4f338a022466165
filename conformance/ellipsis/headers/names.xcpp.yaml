# The spellings are unspecified, so SEEN tells names apart by counting the uses of each.
dialect: ellipsis
level: published
cases:
  - name: the newest name and the one before
    rules: [header.loc, counter.macro]
    level: decided
    input: |
      #include_directives ⟨ellipsis-loc.h⟩
      #define SEEN(name) COUNT(name)
      #define COUNT(name) __INCREMENT__(name ## _uses)
      SEEN(__LOC_NEW) SEEN(__LOC_NEW) SEEN(__LOC()) SEEN(__LOC(0)) SEEN(__LOC(1))
    expected: '1 1 2 3 2'
  - name: inner braces have their own names
    rules: [header.loc, counter.macro]
    level: decided
    input: |
      #include_directives ⟨ellipsis-loc.h⟩
      #define SEEN(name) COUNT(name)
      #define COUNT(name) __INCREMENT__(name ## _uses)
      SEEN(__LOC_NEW) { SEEN(__LOC_NEW) SEEN(__LOC()) } { SEEN(__LOC_NEW) } SEEN(__LOC())
    expected: '1 { 1 2 } { 1 } 2'
  - name: a name of the outer braces
    rules: [header.name-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-loc.h⟩
      #define SEEN(name) COUNT(name)
      #define COUNT(name) __INCREMENT__(name ## _uses)
      SEEN(__LOC_NEW) { SEEN(__LOC_NEW) { SEEN(__LOC(0, 2)) SEEN(__LOC(0, 2)) SEEN(__LOC(0, 1)) } }
    expected: '1 { 1 { 2 3 2 } }'
  - name: a name that these braces lack
    rules: [header.name-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-loc.h⟩
      { __LOC_NEW } { __LOC() }
    error: {code: XC6005}
  - name: braces that do not exist
    rules: [header.name-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-loc.h⟩
      __LOC_NEW __LOC(0, 1)
    error: {code: XC6005}
  - name: unique names
    rules: [header.unique, counter.macro]
    level: decided
    input: |
      #include_directives ⟨ellipsis-unique.dirs⟩
      #define SEEN(name) COUNT(name)
      #define COUNT(name) __INCREMENT__(name ## _uses)
      SEEN(UNIQ_NEW) SEEN(UNIQ_NEW) SEEN(UNIQ()) SEEN(UNIQ())
    expected: '1 1 2 3'
  - name: explicit scopes
    rules: [header.name-details, header.unique]
    level: decided
    input: |
      #include_directives ⟨ellipsis-unique.dirs⟩
      #define SEEN(name) COUNT(name)
      #define COUNT(name) __INCREMENT__(name ## _uses)
      SEEN(UNIQ_NEW) UNIQ_UP SEEN(UNIQ_NEW) SEEN(UNIQ(0, 1)) UNIQ_DOWN
      UNIQ_UP SEEN(UNIQ_NEW) UNIQ_DOWN SEEN(UNIQ())
    expected: '1 1 2 1 3'
  - name: unique names in HTML
    rules: [header.unique, counter.macro]
    level: decided
    files:
      a.html: |
        ⎔include_directives ⟨ellipsis-unique.dirs⟩
        ⎔define SEEN(name) COUNT(name)
        ⎔define COUNT(name) __INCREMENT__(name ## _uses)
        <a>SEEN(UNIQ_NEW) SEEN(UNIQ())</a>
    input: '#include "a.html"'
    expected: '<a>1 2</a>'
  - name: closing the outermost scope
    rules: [header.name-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-unique.dirs⟩
      UNIQ_DOWN
    error: {code: XC6005}
