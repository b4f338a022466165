#include <cstdint>
#include <cstring>
#include <ostream>
struct Info { const char* label; int at; int length; };
<%!
def align(o, a): return (o + a - 1) // a * a
%>
<%def name="member(T, F, C)">\
% if C > 1:
${T} ${F}[${C}];\
% else:
${T} ${F};\
% endif
</%def>\
<%def name="show(K, X)">\
% if K == "en":
to_string(${X})\
% else:
+${X}\
% endif
</%def>\
<%def name="put(F, O, B)">std::memcpy(p + ${O}, &m.${F}, ${B});</%def>\
% for E, VALUES in ENUMS:
enum class ${E} : int32_t {
% for K, V in VALUES:
    ${K} = ${V},
% endfor
};
inline const char* to_string(${E} e) {
    switch (e) {
% for K, V in VALUES:
    case ${E}::${K}: return "${E}::${K}";
% endfor
    }
    return "?";
}
% endfor
% for S, ID, FIELDS in STRUCTS:
struct ${S} {
    static constexpr uint32_t tag = ${hex((ID * 40503) % 65536)};
% for T, F, K, Z, C in FIELDS:
    ${member(T, F, C)}
% endfor
};
<% off = 0 %>\
constexpr Info ${S}_info[] = {
% for T, F, K, Z, C in FIELDS:
<% off = align(off, Z) %>\
    {"${F}", ${off}, ${Z * C}},
<% off += Z * C %>\
% endfor
};
static_assert(sizeof(${S}) <= ${align(off, 8)}, "${S} is ${off} bytes");
inline void encode(const ${S}& m, char* p) {
<% off = 0 %>\
% for T, F, K, Z, C in FIELDS:
    ${put(F, off, Z * C)}
<% off += Z * C %>\
% endfor
}
inline void print(std::ostream& os, const ${S}& m) {
% for T, F, K, Z, C in FIELDS:
    os << " ${F}=";
% if C > 1:
    for (int i = 0; i < ${C}; ++i)
        os << ${show(K, "m." + F + "[i]")};
% else:
    os << ${show(K, "m." + F)};
% endif
% endfor
}
% endfor
