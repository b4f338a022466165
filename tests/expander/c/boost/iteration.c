#if !BOOST_PP_IS_ITERATING
# include <boost/preprocessor/iteration.hpp>
# include <boost/preprocessor/repetition/enum_params.hpp>
# include <boost/preprocessor/slot.hpp>

# define BOOST_PP_ITERATION_PARAMS_1 (3, (1, 12, "iteration.c"))
# include BOOST_PP_ITERATE()

# define BOOST_PP_LOCAL_MACRO(n) case n: return n * n;
# define BOOST_PP_LOCAL_LIMITS (250, 255)
# include BOOST_PP_LOCAL_ITERATE()
#else
# define BOOST_PP_VALUE BOOST_PP_ITERATION() * 1234567 % 1000
# include BOOST_PP_ASSIGN_SLOT(1)
int call(BOOST_PP_ENUM_PARAMS(BOOST_PP_ITERATION(), int a)) { return BOOST_PP_SLOT(1); }
#endif
