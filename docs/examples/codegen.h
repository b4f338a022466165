// Code generators. Import this file; its own translation supplies the #includes that they need.
#pragma once

#include <optional>
#include <ostream>
#include <string_view>

@// Parameters start with an underscore because scope is dynamic: a parameter called `name` would
@// also rewrite `value.name` in any macro that the body invokes.

@// ENUM(Colour, [Red, Green]) declares the enum, to_string(Colour) and parse_Colour(text).
@def+ ENUM(_Type, _values) =
{
    enum class _Type { @for (_value in _values) {_value} @between(, ) };

    constexpr std::string_view to_string(_Type value)
    {
        switch (value)
        {
            @for (_value in _values)
            {
                case _Type::_value: return @str(_value);
            }
        }
        return "?";
    }

    constexpr std::optional<_Type> parse_@@_Type(std::string_view text)
    {
        @for (_value in _values)
        {
            if (text == @str(_value)) return _Type::_value;
        }
        return std::nullopt;
    }

    inline std::ostream& operator<<(std::ostream& out, _Type value)
    {
        return out << to_string(value);
    }
}

@// RECORD(Point, [(int, x), (int, y)]) declares the struct, and a serialiser: Point{x=1, y=2}.
@def+ RECORD(_Type, _fields) =
{
    struct _Type
    {
        @for ((_T, _field) in _fields)
        {
            _T _field{};
        }
    };

    inline std::ostream& operator<<(std::ostream& out, const _Type& record)
    {
        out << @str(_Type) << "{";
        @for ((_T, _field) in _fields)
        {
            out << @str(_field=) << record._field
        } @between( << ", ";);
        return out << "}";
    }
}

@// TABLE(int, squares, 4, square) is an array of square(0) to square(3), eight to a line.
@def+ TABLE(_T, _array, int _size, _entry) =
{
    @if (_size < 1) {@fail("a table needs at least one entry")}
    @let int _index = 0
    constexpr _T _array[_size] = {
        @while (_index < _size)
        {
            @let int _stop = _index + 8 < _size ? _index + 8 : _size
            @while (_index < _stop) {@[_entry(_index)],@let _index += 1} @between( )
        }
    };
}
