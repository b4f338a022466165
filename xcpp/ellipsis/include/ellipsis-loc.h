// Identifiers that are unique in the translation, and are found by their place in the braces.
//   __LOC_NEW         a new identifier, which belongs to the innermost open braces
//   __LOC(back, out)  the newest but `back` of the braces `out` levels outward; 0 by default
#pragma once
#include_directives ⟨ellipsis-private-scopes.dirs⟩

#gather { __ELLIPSIS_ENTER(__ellipsis_loc, __BRACE_LEVEL__)

#define __LOC_NEW __ELLIPSIS_NEW(__ellipsis_loc, __BRACE_LEVEL__)
#define __LOC(...) __ELLIPSIS_OLD(__ellipsis_loc, __BRACE_LEVEL__, __VA_ARGS__, , )
