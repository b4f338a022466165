"""`defer` and `__LOC`, by what the compiled output does."""

import shutil
import subprocess

import pytest

import xcpp

pytestmark = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")

PRELUDE = """\
%%include <stdio.h>
%%include <stdlib.h>
#include <ellipsis-defer.h>
#define SAY(text) fputs(#text " ", stdout)
"""
STRICT = ["-std=c11", "-Wall", "-Wextra", "-Wshadow", "-Werror", "-O1"]


@pytest.fixture
def build(tmp_path):
    def build(source, **options):
        output = xcpp.expand(PRELUDE + source, dialect="ellipsis", **options)
        command = ["gcc", *STRICT, "-x", "c", "-", "-o", tmp_path / "program"]
        return subprocess.run(command, input=output, capture_output=True, text=True, timeout=60)

    return build


BEHAVIOURS = {
    "falling off the end, last first": (
        "int main(void) { defer SAY(a); defer { SAY(b); SAY(c); } SAY(d); }",
        "d b c a",
    ),
    "an early return runs only what was reached": (
        """void f(int n) { defer SAY(a); if (n) return; defer SAY(b); SAY(c); }
        int main(void) { f(1); f(0); }""",
        "a c b a",
    ),
    "nested blocks": (
        """void f(int n) {
            DEFER_TYPE();
            defer SAY(outer);
            { defer SAY(middle); { { defer SAY(inner); if (n) return; } SAY(x); } }
            SAY(y);
        }
        int main(void) { f(0); f(1); }""",
        "inner x middle y outer inner middle outer",
    ),
    "the value is computed first, and can be read": (
        """int f(int n) {
            DEFER_TYPE(int);
            if (n < 0) return -1;
            defer printf("%d,%d ", defer_return_value, n);
            defer n = 0;
            if (n == 1) { defer SAY(one); return SAY(comma), 10; } else return n * 2;
        }
        int main(void) { for (int n = -1; n < 3; n++) printf("=%d ", f(n)); }""",
        "=-1 0,0 =0 comma one 10,0 =10 4,0 =4",
    ),
    "values of any type": (
        """struct pair { int a, b; };
        struct pair f(void) { DEFER_TYPE(struct pair); defer SAY(f); return (struct pair){1, 2}; }
        int (*g(void))(const char *) {
            DEFER_TYPE(int (*)(const char *)); defer SAY(g); return puts;
        }
        int main(void) { DEFER_TYPE(void); printf("%d ", f().b); g()("called"); }""",
        "f 2 g called",
    ),
    "values that cannot be assigned": (
        """struct fixed { const int a; char b; };
        typedef const double real;
        struct fixed f(void) {
            DEFER_TYPE(struct fixed);
            defer printf("%d ", defer_return_value.a);
            return (struct fixed){4, 'x'};
        }
        double g(void) { DEFER_TYPE(real); defer SAY(g); return 5; }
        int main(void) { printf("%c ", f().b); printf("%.1f", g()); }""",
        "4 x g 5.0",
    ),
    "jumps behind a later preprocessor's macros, and behind attributes": (
        """%%define FOREVER for (;;)
        %%define TWICE(i) for (int i = 0; i < 2; i++)
        void f(int n) {
            defer SAY(f);
            FOREVER { if (n == 0) return; break; }
            TWICE(i) if (n == 1) return;
            FOREVER if (n == 2) return; else break;
            SAY(on);
            end: __attribute__((unused)) return;
        }
        int main(void) { for (int n = 0; n < 4; n++) f(n); }""",
        "f f f on f",
    ),
    "a last jump that a later preprocessor removes": (
        """void f(void) {
            { defer SAY(a);
        %%ifdef NEVER
              return;
        %%endif
            }
            SAY(b);
        }
        int main(void) { f(); }""",
        "a b",
    ),
    "a computed goto that passes no defer": (
        """int main(void) {
            defer SAY(a);
            void *to = &&there;
            goto *to;
            SAY(never);
            there: SAY(b);
        }""",
        "b a",
    ),
    "break and continue": (
        """int main(void) {
            defer SAY(end);
            for (int i = 0; i < 9; i++) {
                defer printf("%d ", i);
                if (i == 0) continue;
                switch (i) {
                case 1: { defer SAY(one); defer SAY(two); break; }
                default: { defer SAY(more); continue; }
                }
                while (1) if (i > 5) SAY(never); else break;
                do { defer SAY(do); continue; } while (0);
                defer SAY(last);
                defer_break;
            }
            SAY(after);
        }""",
        "0 two one do last 1 after end",
    ),
    "goto": (
        """int main(void) {
            int n = 0;
            again: {
                defer SAY(a);
                goto within;
                SAY(never);
                within: { defer SAY(b); if (!n++) goto again; goto out; }
            }
            SAY(never);
            out: SAY(out);
        }""",
        "b a b a out",
    ),
    "goto back over one defer of several": (
        """int main(void) {
            int n = 0;
            defer SAY(a);
            again: defer SAY(b);
            if (n++ < 2) goto again;
            defer SAY(c);
        }""",
        "b b c b a",
    ),
    "a deferred statement has its own loops, defers and names": (
        """int main(void) {
            int *seen = 0;
            defer if (seen) printf("%d ", *seen); else SAY(never);
            defer { defer SAY(a); for (;;) { defer SAY(b); break; } }
            int later = 7, sized[later];
            seen = &later;
            (void)sized;
        }""",
        "b a 7",
    ),
    "from macros": (
        """#define BLOCK(statements) do { statements } while (0)
        #define TRY(x) ({ if (!(x)) ⸤return⸥ 5; 0; })
        %%define TWICE(i) for (int i = 0; i < 2; i++)
        int f(void) {
            DEFER_TYPE(int);
            defer SAY(f);
            BLOCK(defer SAY(a); SAY(b););
            TWICE(i) { defer SAY(c); if (i) break; }
            return TRY(0) + 1;
        }
        int main(void) { printf("%d", f()); }""",
        "b a c c f 5",
    ),
    "exit from the first deferred statement": (
        """int main(void) {
            DEFER_TYPE(int);
            defer { printf("%d", defer_return_value); exit(0); }
            defer SAY(a);
            return 3;
        }""",
        "a 3",
    ),
}


@pytest.mark.parametrize("name", BEHAVIOURS)
def test_deferred_statements_run_in_order(build, tmp_path, name):
    source, printed = BEHAVIOURS[name]
    compiled = build(source, line_directives=True)
    assert not compiled.returncode, compiled.stderr
    assert subprocess.check_output([tmp_path / "program"], text=True, timeout=10).strip() == printed


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("goto in; { defer SAY(a); in: SAY(b); }", "goto may not jump past a defer"),
        ("goto past; defer SAY(a); past: SAY(b);", "goto may not jump past a defer"),
        ("defer { in: SAY(a); } goto in;", "goto may not jump past a defer, or into one"),
        ("switch (rand()) { case 0:; defer SAY(a); case 1: SAY(b); }", "may not jump past"),
        ("void *p = &&out; { defer SAY(a); goto *p; } out:;", "computed goto may not leave"),
        ("void *p = &&in; goto *p; { defer SAY(a); in:; }", "goto may not jump past a defer"),
        ("defer SAY(a); goto hidden;", "cannot see the label"),
        ("defer SAY(a); void nested(void) { return; } nested();", "cannot tell which statement"),
        ("for (;;) { defer break; }", "break may not leave"),
        ("for (;;) { defer { switch (0) { default: continue; } } }", "continue may not leave"),
        ("DEFER_TYPE(int); defer return 1;", "return may not leave"),
        ("defer SAY(a); return 1;", "declare DEFER_TYPE"),
        ("if (rand()) { } else defer SAY(a);", "must stand directly in a block"),
        ("DEFER_TYPE(int); defer defer_return_value = 1;", "assign"),
    ],
)
def test_the_compiler_rejects_what_is_forbidden_at_its_line(build, body, reason):
    compiled = build(f"int main(void) {{\n{body}\n}}\n", line_directives=True)
    assert compiled.returncode
    errors = [line for line in compiled.stderr.splitlines() if "error" in line and reason in line]
    assert errors, compiled.stderr
    assert errors[0].startswith("<input>:6:")


def test_local_names_compile_and_refer_to_the_right_variables(build, tmp_path):
    compiled = build("""#include <ellipsis-loc.h>
    int last(int __LOC_NEW, int v[__LOC()]) { int __LOC_NEW = 1; return v[__LOC(0, 1) - __LOC()]; }
    int main(void) {
        int __LOC_NEW = 1, __LOC_NEW = 2;
        { int __LOC_NEW = 3; printf("%d %d ", __LOC(), __LOC(1, 1)); }
        printf("%d", last(__LOC(), (int[]){8, 9}));
    }""")
    assert not compiled.returncode, compiled.stderr
    assert subprocess.check_output([tmp_path / "program"], text=True, timeout=10) == "3 1 9"
