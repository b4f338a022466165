#include <stdio.h>

#include "enums.h"

#define COLOURS(X) X(RED, "stop") X(GREEN, "go")
ENUM_DECLARE(colour, COLOURS)
ENUM_DEFINE(colour, COLOURS)
ENUM_PARSER(colour, COLOURS)

int main(void) {
    enum colour colour;
    if (colour_parse("GREEN", &colour))
        printf("%s means %s\n", colour_name(colour), colour_description(colour));
    return colour_parse("BLUE", &colour);
}
