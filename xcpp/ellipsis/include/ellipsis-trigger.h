// With NAME bound to X, makes X a word to write before a block: it yields X_START, and the
// brace that closes the block is followed by X_CLOSE(). Include this once for each such word.
#ifndef NAME
# error ellipsis-trigger.h needs NAME
#endif
#include_directives ⟨ellipsis-private-scopes.dirs⟩

// Each word has a counter for each brace level, which is set while its block is open.
#define __ELLIPSIS_TRIGGER(word) word##_START __ELLIPSIS_ENTER(__ellipsis_##word, __BRACE_LEVEL__)
#define __ELLIPSIS_RELEASE(word) __ELLIPSIS_CLOSE(__ellipsis_##word, __BRACE_LEVEL__, word##_CLOSE)
#define __ELLIPSIS_CLOSE(family, level, close) \
  __ELLIPSIS_WHEN(__ELLIPSIS_SERIAL(__INSTANT__, family, level))( \
    __ELLIPSIS_QUIETLY(__ELLIPSIS_SERIAL(__CLEAR__, family, level)) close())

#bind __ELLIPSIS_WORD __ELLIPSIS_REPLACEMENT__(NAME)
#expand ⸤gather } __ELLIPSIS_RELEASE⸥(__ELLIPSIS_WORD)
#expand ⸤define⸥ __ELLIPSIS_WORD ⸤__ELLIPSIS_TRIGGER⸥(__ELLIPSIS_WORD)
