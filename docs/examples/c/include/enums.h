/* Enumerations that know their own names, by X-macros.
 *
 * A list is a macro that applies its argument to each (name, description):
 *
 *     #define COLOURS(X) X(RED, "stop") X(GREEN, "go")
 *     ENUM_DECLARE(colour, COLOURS)
 *     ENUM_DEFINE(colour, COLOURS)
 */
#ifndef ENUMS_H
#define ENUMS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifdef ENUM_DESCRIPTIONS
#error descriptions are on by default; define ENUM_NO_DESCRIPTIONS to turn them off
#endif

#define ENUM_MEMBER_(name, description) name,
#define ENUM_ONE_(name, description) +1
#define ENUM_NAME_CASE_(name, description) case name: return #name;
#define ENUM_DESCRIPTION_CASE_(name, description) case name: return description;
#define ENUM_MATCH_(name, description) if (!strcmp(text, #name)) { *value = name; return true; }

#define ENUM_LOOKUP_(function, type, list, entry) \
    const char *function(enum type value) { switch (value) { list(entry) } return "?"; }

#define ENUM_COUNT(list) (0 list(ENUM_ONE_))
#define ENUM_DECLARE(type, list) enum type { list(ENUM_MEMBER_) };

/* Defines TYPE_parse(), which says whether the text is the name of a member. */
#define ENUM_PARSER(type, list) \
    bool type##_parse(const char *text, enum type *value) { list(ENUM_MATCH_) return false; }

/* Declares TYPE_set, which has a bit for each member. */
#define ENUM_SET(type, list)                                                   \
    _Static_assert(ENUM_COUNT(list) <= 8, #type " has too many members for a set"); \
    typedef uint8_t type##_set;

/* Defines TYPE_name() and, unless ENUM_NO_DESCRIPTIONS is defined, TYPE_description(). */
#ifdef ENUM_NO_DESCRIPTIONS
#define ENUM_DEFINE(type, list) ENUM_LOOKUP_(type##_name, type, list, ENUM_NAME_CASE_)
#else
#define ENUM_DEFINE(type, list)                            \
    ENUM_LOOKUP_(type##_name, type, list, ENUM_NAME_CASE_) \
    ENUM_LOOKUP_(type##_description, type, list, ENUM_DESCRIPTION_CASE_)
#endif

#endif
