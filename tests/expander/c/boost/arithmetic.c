#include <boost/preprocessor/arithmetic.hpp>
#include <boost/preprocessor/comparison.hpp>
#include <boost/preprocessor/control.hpp>
#include <boost/preprocessor/logical.hpp>
#include <boost/preprocessor/repetition.hpp>
#include <boost/preprocessor/selection.hpp>
#include <boost/preprocessor/tuple/elem.hpp>

#define CELL(z, column, row) BOOST_PP_MUL(row, column)
#define ROW(z, row, size) { BOOST_PP_ENUM_ ## z(size, CELL, row) },
int products[][6] = { BOOST_PP_REPEAT(6, ROW, 6) };

#define GOES_ON(d, pair) BOOST_PP_TUPLE_ELEM(2, 1, pair)
#define EUCLID(d, pair) \
    (GOES_ON(d, pair), BOOST_PP_MOD_D(d, BOOST_PP_TUPLE_ELEM(2, 0, pair), GOES_ON(d, pair)))
int divisor = BOOST_PP_TUPLE_ELEM(2, 0, BOOST_PP_WHILE(GOES_ON, EUCLID, (84, 36)));

int mixed[] = { BOOST_PP_DIV(100, 7), BOOST_PP_SUB(256, 19), BOOST_PP_MAX(9, 31),
                BOOST_PP_IF(BOOST_PP_XOR(BOOST_PP_LESS(3, 4), 0), 1, 2) };
