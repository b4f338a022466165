// `defer STATEMENT` postpones a statement until control leaves the enclosing braces.
// The marks below are turned into labels and jumps once the translation is complete.
#pragma once

#define defer __ELLIPSIS_DEFER__

// The first statement of a function that returns a value past a `defer`.
#define DEFER_TYPE(...) __ELLIPSIS_DEFER_TYPE__(__VA_ARGS__)

// What that function is about to return. It is not an lvalue.
#define defer_return_value ((void)0, __ellipsis_returned.value)

// For code written for implementations in which the plain statements do not unwind.
#define defer_break break
#define defer_continue continue
