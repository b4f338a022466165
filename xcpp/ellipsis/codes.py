"""The diagnostics that eĿlipsis adds to those of C."""

from xcpp.codes import Code

UNBALANCED_BRACKET = Code("XC8001", "A keep bracket or an HTML directive lacks its partner")
BAD_GENERATED_DIRECTIVE = Code("XC8002", "`#expand`, a prefix or a suffix makes a conditional")
BAD_LIST = Code("XC8003", "`#scatter` is given something other than a list")
BAD_TAIL = Code("XC8004", "`__VA_TAIL__` is misplaced, or names no variadic macro")
BAD_COUNTER = Code("XC8005", "A counter is not a name, or does not hold an integer")
BAD_UNIT = Code("XC8006", "A unit or project name is not made of identifiers")

PROJECT_NOT_PASSED = Code("XC9801", "Warning: `__PROJECT__` is set, but was not passed")
