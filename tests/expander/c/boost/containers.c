#include <boost/preprocessor.hpp>

#define COLOURS (red)(green)(blue)
#define NAME(r, data, i, item) BOOST_PP_COMMA_IF(i) BOOST_PP_STRINGIZE(BOOST_PP_CAT(data, item))
const char *names[] = { BOOST_PP_SEQ_FOR_EACH_I(NAME, dark_, COLOURS) };

#define PAIR(r, pair) BOOST_PP_SEQ_CAT(pair);
BOOST_PP_SEQ_FOR_EACH_PRODUCT(PAIR, ((light_)(dark_))(COLOURS))

#define APPLY(s, state, item) item(state)
BOOST_PP_SEQ_FOLD_RIGHT(APPLY, x, BOOST_PP_SEQ_INSERT(BOOST_PP_SEQ_REVERSE(COLOURS), 1, grey))
BOOST_PP_LIST_ENUM(BOOST_PP_LIST_APPEND(BOOST_PP_VARIADIC_TO_LIST(a, b), (c, BOOST_PP_NIL)))
BOOST_PP_ARRAY_REPLACE(BOOST_PP_ARRAY_PUSH_FRONT((2, (p, q)), o), 1, (x, y))
BOOST_PP_STRINGIZE((BOOST_PP_SEQ_ENUM(COLOURS)) BOOST_PP_ENUM_BINARY_PARAMS(3, T, *v))

#define AREA_1(side) side * side
#define AREA_2(width, height) width * height
#define AREA(...) BOOST_PP_OVERLOAD(AREA_, __VA_ARGS__)(__VA_ARGS__)
AREA(2) + AREA(3, 4) + BOOST_PP_IS_BEGIN_PARENS(()) + BOOST_PP_REMOVE_PARENS((5))
