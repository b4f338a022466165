prelude: |
  @import "codegen.h"
  @def int square(int n) = n * n
cases:
  - name: a table wraps after eight entries
    input: |
      TABLE(int, squares, 2 * 5, square)
    expected: |
      constexpr int squares[10] = {
          0, 1, 4, 9, 16, 25, 36, 49,
          64, 81,
      };

  - name: a table cannot be empty
    input: TABLE(int, nothing, 0, square)
    error: {match: at least one entry}

  - name: back-quotes let a field's type have a comma
    compare: tokens
    input: RECORD(Row, [(`Pair<int, int>`, cell)])
    expected: |
      struct Row { Pair<int, int> cell{}; };
      inline std::ostream& operator<<(std::ostream& out, const Row& record)
      { out << "Row" << "{"; out << "cell=" << record.cell; return out << "}"; }

  - name: malformed uses are refused
    assertfails:
      - RECORD(Point, [(int, x), y])
      - ENUM(Colour, Red, Green)

  - name: the helper macro squares
    assert:
      - square(-3) == 9
