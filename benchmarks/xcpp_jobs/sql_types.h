#pragma once
@$SCHEMA = "shop"
@nakeddef column_type(KIND, CPP, SQL) =
{
    @[@quote(@def+) cpp_@@KIND = CPP]
    @[@quote(@def+) sql_@@KIND = SQL]
}
column_type(i32, int32_t, INTEGER)
column_type(i64, int64_t, BIGINT)
column_type(real, double, DOUBLE PRECISION)
column_type(text, std::string, TEXT)
column_type(flag, bool, BOOLEAN)
column_type(stamp, Timestamp, TIMESTAMP)
@def+ cpp_of(KIND) = @[cpp_@@KIND]
@def+ sql_of(KIND) = @[sql_@@KIND]
