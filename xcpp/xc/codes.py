"""The diagnostics of Xc++."""

from xcpp.codes import Code

UNKNOWN_DIRECTIVE = Code("XC1001", "An unknown directive, or a stray `@`")
UNCLOSED_COMMENT = Code("XC1002", "A comment or a raw string is never closed")
UNCLOSED_BRACKET = Code("XC1003", "A bracket or a back-quote is never closed")
MALFORMED_DIRECTIVE = Code("XC1004", "A directive is not written as its grammar asks")
MISPLACED_CLAUSE = Code("XC1005", "`@else`, `@elseif` or `@between` follows nothing that takes it")
DUPLICATE_NAME = Code("XC1006", "Two parameters or loop variables have one name")
ARGUMENT_COUNT = Code("XC1007", "A macro is given the wrong number of arguments")
BAD_LOOP_LIST = Code("XC1008", "A `@for` list is not a list, or a tuple has the wrong size")
BAD_ASSIGNMENT = Code("XC1009", "`@let` assigns to an unknown name or to a macro with parameters")
BAD_DATA = Code("XC1010", "The operand of `@data` is not a list or a dict")

UNDEFINED_NAME = Code("XC2001", "A name in an expression is not defined")
EXPRESSION_SYNTAX = Code("XC2002", "An expression or a literal is malformed")
TYPE_MISMATCH = Code("XC2003", "A value has the wrong type, or cannot be converted")
DIVISION_BY_ZERO = Code("XC2004", "Division by zero")
OVERFLOW = Code("XC2005", "A number is too large for its type")
DOMAIN = Code("XC2006", "A shift count, an exponent or a function's argument is out of range")

ASSERTION_FAILED = Code("XC3001", "`@assert` is given a false condition")
EXPECTED_FAILURE = Code("XC3002", "The operand of `@assertfails` does not fail")
EXPLICIT_FAILURE = Code("XC3003", "`@fail` is reached")
PYTHON_ERROR = Code("XC3004", "Python code has a syntax error or raises an exception")
IMPORT_CYCLE = Code("XC3005", "Files import each other in a cycle")
BAD_PATH = Code("XC3006", "`@relativepath` is given a relative path, or two different drives")

UNEXPANDED_IN_C_LINE = Code("XC9001", "Warning: a `#` line holds a directive or a parameter")
COMMENT_SWALLOWS_CODE = Code(
    "XC9002", "Warning: a macro's `//` comment or `#` line takes in the code after it"
)
LONE_CARRIAGE_RETURNS = Code("XC9003", "Warning: a file's lines end in CR alone, so it is one line")
NAME_IN_C_LINE = Code("XC9004", "Warning: a `#` line needs a name that only Xc++ knows")
FUSED_TOKENS = Code("XC9005", "Warning: a translation and its neighbour make one token of two")
EXPANDED_SUFFIX = Code("XC9006", "Warning: the suffix of a literal is expanded")
DIVIDED_TEMPLATE = Code("XC9007", "Warning: a template's comma divides items or arguments")
HIDDEN_PUNCTUATION = Code(
    "XC9008", "Warning: an apostrophe, `//` or `{` hides a comma or a bracket"
)
C_LINE_IN_LIST = Code("XC9009", "Warning: a `#` line becomes part of an item of a list")
LOOKS_OCTAL = Code("XC9010", "Warning: a number that C++ reads as octal is read as decimal")
MISSPELT_CLAUSE = Code("XC9011", "Warning: `@else if`, or an `else` with no `@`")
BODY_CUT_SHORT = Code("XC9012", "Warning: a body ends with its line, but seems to go on")
LOST_BRACES = Code("XC9013", "Warning: an initialiser list loses its braces")
UNUSED_DEFINITION = Code("XC9014", "Warning: a definition ends, unused, with an `@if` or a loop")
CAPTURED_MEMBER = Code("XC9015", "Warning: a caller's parameter replaces a member's name")
STRAY_BACK_QUOTE = Code("XC9016", "Warning: back-quotes reach the output")
C_LINE_AFTER_CODE = Code("XC9017", "Warning: a `#` line lands after code on its line")
DEFINITION_IN_C_GROUP = Code("XC9018", "Warning: `#if` is used to choose an Xc++ definition")
UNEXPANDED_IN_F_STRING = Code("XC9019", "Warning: an f-string names what only Xc++ knows")
PYTHON_STRING_IN_CODE = Code("XC9020", "Warning: a string of a Python list reaches the output")
