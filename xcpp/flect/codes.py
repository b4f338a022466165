"""The diagnostics of Flect."""

from xcpp.codes import Code

UNKNOWN_DIRECTIVE = Code("XC7001", "An unknown directive, or a stray backslash")
UNCLOSED_TOKEN = Code("XC7002", "A string or a comment is never closed")
MALFORMED_DIRECTIVE = Code("XC7003", "A directive or its condition is malformed")
MISPLACED_CLAUSE = Code("XC7004", "`\\elif`, `\\else` or `\\endif` has no `\\if` that takes it")
UNCLOSED_IF = Code("XC7005", "An `\\if` has no `\\endif`")
RESERVED_NAME = Code("XC7006", "A name that starts with `Flect_` is defined or undefined")
ALREADY_DEFINED = Code("XC7007", "`\\define` is given a name that is defined")
NOT_DEFINED = Code("XC7008", "`\\undef` is given a name that is not defined")
ERROR_DIRECTIVE = Code("XC7009", "`\\error` is reached")
BAD_PREDEFINITION = Code("XC7010", "`-D` is given something other than a name")
