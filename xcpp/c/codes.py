"""The diagnostics of the C preprocessor."""

from xcpp.codes import Code

UNCLOSED_COMMENT = Code("XC6001", "A comment or a raw string is never closed")
UNKNOWN_DIRECTIVE = Code("XC6002", "An unknown directive in a group that is not skipped")
MALFORMED_DIRECTIVE = Code("XC6003", "A directive lacks an operand, or has a wrong or extra one")
UNBALANCED_CONDITIONAL = Code("XC6004", "An `#if` is never closed, or a clause is out of place")
ERROR_DIRECTIVE = Code("XC6005", "`#error` is reached")
BAD_NAME = Code("XC6006", "A universal character name cannot be part of a name")

BAD_PARAMETERS = Code("XC6101", "A parameter list is malformed or repeats a name")
BAD_REPLACEMENT = Code("XC6102", "`#`, `##`, `__VA_ARGS__` or `__VA_OPT__` is misplaced")
REDEFINITION = Code("XC6103", "A macro is defined again, differently")
RESERVED_NAME = Code("XC6104", "`defined` or a predefined name is defined or undefined")
POISONED = Code("XC6105", "A poisoned name is used")

ARGUMENT_COUNT = Code("XC6201", "A macro is given the wrong number of arguments")
UNCLOSED_CALL = Code("XC6202", "The arguments of a macro are never closed")
INVALID_PASTE = Code("XC6203", "`##` or `#` does not give one valid token")
BAD_OPERATOR = Code("XC6204", "`_Pragma`, a `__has_` operator or `SOURCE_DATE_EPOCH` is misused")

EXPRESSION_SYNTAX = Code("XC6301", "A condition or a constant in it is malformed")
DIVISION_BY_ZERO = Code("XC6302", "Division by zero in a condition")
OVERFLOW = Code("XC6303", "A constant or a signed result is too large for its type")

WARNING_DIRECTIVE = Code("XC9601", "Warning: `#warning` is reached")
UNCLOSED_QUOTE = Code("XC9602", "Warning: a quote is not closed on its line")
RAW_STRING = Code("XC9603", "Warning: C has no raw strings")
EXCUSED = Code("XC9604", "Warning: the compiler accepts what the standard forbids")
