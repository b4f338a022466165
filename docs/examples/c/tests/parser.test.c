#include "enums.h"
#define ANSWERS(X) X(YES, "agreed") X(NO, "refused")
// xcpp: end of prelude
ENUM_PARSER(answer, ANSWERS)
